//! Which hosts are this machine, and which addresses are on the public internet.

use std::net::IpAddr;

use ipnet::IpNet;
use url::{Host, Url};

/// IANA's special-purpose ranges, and multicast. In IPv6, only those within global unicast.
const SPECIAL: &str = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 \
    172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.31.196.0/24 192.52.193.0/24 192.88.99.0/24 \
    192.168.0.0/16 192.175.48.0/24 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 \
    2001::/23 2001:db8::/32 2002::/16 2620:4f:8000::/48 3fff::/20";

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

/// An IPv6 address that stands for an IPv4 one never is.
pub fn is_public(address: IpAddr) -> bool {
    let is_in = |range: &str| range.parse::<IpNet>().is_ok_and(|range| range.contains(&address));
    (address.is_ipv4() || is_in("2000::/3")) && !SPECIAL.split(' ').any(is_in)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn public_among(addresses: &str) -> Vec<&str> {
        addresses.split_whitespace().filter(|it| it.parse().map_or(true, is_public)).collect()
    }

    #[test]
    fn no_special_address_is_public() {
        let special = "0.0.0.0 0.1.2.3 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1
            127.255.0.1 169.254.169.254 172.16.0.0 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1
            192.168.1.1 198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1
            255.255.255.255 :: ::1 ::127.0.0.1 ::ffff:10.0.0.1 ::ffff:1.1.1.1 64:ff9b::a00:1 100::1
            2001::1 2001:db8::1 2002:a00:1:: 3fff::1 5f00::1 fc00::1 fd00:ec2::254 fe80::1 ff02::1";
        assert_eq!(public_among(special), [""; 0]);
    }

    #[test]
    fn the_addresses_beside_the_special_ranges_are_public() {
        let public = "1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255
            172.32.0.0 192.169.0.0 198.20.0.0 223.255.255.255 2001:200::1 2606:4700::1 2a00::1";
        assert_eq!(public_among(public), Vec::from_iter(public.split_whitespace()));
    }

    #[test]
    fn every_range_can_be_read() {
        assert!(SPECIAL.split(' ').all(|range| range.parse::<IpNet>().is_ok()));
    }
}

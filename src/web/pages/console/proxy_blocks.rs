//! The proxies' blocks of `docs/protecting.md`, filled in for one app.

use std::net::{Ipv4Addr, SocketAddr};

use super::prelude::*;
use crate::domain::is_loopback;
use crate::flows::App;
use crate::flows::plumbing::apps::Protected;

const BLOCKS: [(&str, &str); 3] = [
    ("Caddy", include_str!("../../../../public/proxies/Caddyfile")),
    ("nginx", include_str!("../../../../public/proxies/nginx.conf")),
    ("Traefik", include_str!("../../../../public/proxies/traefik.yml")),
];

/// None for an app without a URL.
pub fn section(app: &App, it: &Protected) -> Option<AnyView> {
    let base = it.terms.url.as_ref()?;
    let (url, listen) = (base.url(), app.settings.listen);
    let (host, port, is_https) =
        (url.host_str()?, url.port_or_known_default()?, url.scheme() == "https");
    let vestibule = if listen.ip().is_unspecified() {
        SocketAddr::from((Ipv4Addr::LOCALHOST, listen.port()))
    } else {
        listen
    };
    let (interface, bind) =
        if is_loopback(url) { ("127.0.0.1:", "\tbind 127.0.0.1\n\n") } else { ("", "") };
    let listen = match is_https {
        true => format!(
            "listen {interface}{port} ssl;\n    ssl_certificate /etc/ssl/{host}.crt;\n    ssl_certificate_key /etc/ssl/{host}.key;"
        ),
        false => format!("listen {interface}{port};"),
    };
    let values = [
        ("%NAME%", it.name.as_str()),
        ("%VESTIBULE%", &vestibule.to_string()),
        ("%HOST%", host),
        ("%ORIGIN%", base.origin()),
        ("%LISTEN%", &listen),
        ("%BIND%", bind),
        ("%TLS%", if is_https { ", tls: {}" } else { "" }),
    ];
    let blocks = BLOCKS.map(|(proxy, block)| {
        let text =
            values.iter().fold(block.to_owned(), |text, (place, value)| text.replace(place, value));
        view! { <details><summary>{proxy}</summary><pre class="copy">{text}</pre></details> }
    });
    let lead = t!("console-proxy-lead");
    Some(view! { <p class="lead">{lead}</p> {blocks} }.into_any())
}

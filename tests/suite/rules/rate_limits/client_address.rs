//! Whose address a limit goes by.

use super::*;

#[tokio::test]
async fn behind_a_proxy_each_client_has_its_own_limit_however_its_address_is_written() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let proxy = server.anonymous();
    use_up_posts(&from(&proxy, "203.0.113.7")).await;

    for (header, value, is_same_client) in [
        ("x-forwarded-for", "203.0.113.7:51234", true),
        ("x-forwarded-for", "::ffff:203.0.113.7", true),
        ("x-forwarded-for", "203.0.113.7, 10.1.2.3", true),
        ("x-forwarded-for", "198.51.100.1,203.0.113.7", true),
        ("x-real-ip", "203.0.113.7", true),
        ("forwarded", "for=198.51.100.1, proto=https;For=\"203.0.113.7:80\"", true),
        ("x-forwarded-for", "203.0.113.8", false),
        ("x-forwarded-for", "203.0.113.7, 198.51.100.1", false),
        ("x-forwarded-for", "unknown", false),
    ] {
        assert_eq!(is_limited(&proxy.with_header(header, value)).await, is_same_client, "{value}");
    }
}

#[tokio::test]
async fn an_ipv6_client_is_its_whole_64_network() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let proxy = server.anonymous();
    use_up_posts(&from(&proxy, "2001:db8:0:1::1")).await;

    assert!(is_limited(&from(&proxy, "[2001:db8:0:1:ffff::2]:443")).await);
    assert!(!is_limited(&from(&proxy, "2001:db8:0:2::1")).await);
}

#[tokio::test]
async fn an_untrusted_proxy_is_ignored_and_the_operator_is_warned() {
    let server = TestServer::binary(Installation::new("").await).await;
    use_up_posts(&from(&server.anonymous(), "203.0.113.7")).await;

    assert!(is_limited(&from(&server.anonymous(), "203.0.113.8")).await);
    assert!(server.process().line_with("trusted_proxies").await.contains("127.0.0.1"));
}

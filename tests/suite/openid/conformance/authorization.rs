//! The authorization endpoint, with `query` and with `form_post`.

use super::*;

/// `response-type-missing`
#[tokio::test]
async fn only_the_response_type_code_is_offered() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        assert_eq!(wiki.refusal(&stage.browser, &[("response_type", "")]).await, "invalid_request");
        for other in ["token", "id_token", "code id_token", "none"] {
            assert_eq!(
                wiki.refusal(&stage.browser, &[("response_type", other)]).await,
                "unsupported_response_type"
            );
        }
    }
}

/// `ensure-request-without-nonce-succeeds-for-code-flow`
#[tokio::test]
async fn the_nonce_is_optional() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let claims = wiki.sign_in(&stage.browser, &[("nonce", "")]).await.claims();
        assert!(claims["sub"].is_string() && claims.get("nonce").is_none());
    }
}

/// `alternate-happy-flow`
#[tokio::test]
async fn the_order_of_scopes_and_parameters_does_not_matter() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let url = wiki.url(&[("scope", "email openid")]);
        let reversed: Vec<_> = url.split_once('?').unwrap().1.rsplit('&').collect();
        let reply = stage.browser.get(&format!("/oauth/authorize?{}", reversed.join("&"))).await;
        assert_eq!(wiki.finish(&reply).await.claims()["email"], ADA);
    }
}

/// `display-page`, `display-popup`, `ensure-request-with-unknown-parameter-succeeds`, `ui-locales`,
/// `claims-locales`, `ensure-request-with-acr-values-succeeds`
#[tokio::test]
async fn parameters_that_mean_nothing_here_are_passed_over() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        for extra in [
            ("display", "page"),
            ("display", "popup"),
            ("extra", "foobar"),
            ("ui_locales", "se"),
            ("claims_locales", "se"),
            ("acr_values", "1 2"),
        ] {
            let claims = wiki.sign_in(&stage.browser, &[extra]).await.claims();
            assert!(claims["sub"].is_string() && claims.get("acr").is_none());
        }
    }
}

/// `login-hint`
#[tokio::test]
async fn a_login_hint_fills_the_address_in() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let (browser, url) = (stage.browser(), wiki.url(&[("login_hint", BOB)]));
        let page = browser.open(&url).await.assert_contains("<strong>Wiki</strong>");
        assert_eq!(page.input("email").unwrap()["value"], BOB);
        wiki.finish(&browser.sign_in_at(&url, ADA).await).await;
    }
}

/// `ensure-registered-redirect-uri`
#[tokio::test]
async fn an_unregistered_redirect_uri_gets_our_own_page() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        for uri in [
            "",
            "https://wiki.example.org/",
            "https://wiki.example.org/callback/",
            "https://wiki.example.org/callback?a=1",
            "https://wiki.example.org/callback#a",
            "https://wiki.example.org/callback/../callback",
            "https://WIKI.example.org/callback",
            "http://wiki.example.org/callback",
            "https://wiki.example.org:8443/callback",
            "https://wiki.example.org.example.net/callback",
            LOOPBACK,
        ] {
            for more in [&[][..], SILENT, &[("response_type", "token")]] {
                stage
                    .browser
                    .get(&wiki.at(uri).url(more))
                    .await
                    .assert_dead_end("is not registered");
            }
        }
    }
}

/// `ensure-post-request-succeeds`
#[tokio::test]
async fn another_site_may_post_the_request() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let form = wiki.url(&[]).split_once('?').unwrap().1.to_owned();
        let post = stage
            .anonymous()
            .request(Method::POST, "/oauth/authorize")
            .body("application/x-www-form-urlencoded", form);
        let reply = post
            .header("origin", "https://wiki.example.org")
            .header("sec-fetch-site", "cross-site")
            .await;
        assert_eq!(reply.header("set-cookie"), None);
        assert_eq!(
            wiki.finish(&stage.browser.settle(reply).await).await.claims()["nonce"],
            "the-nonce"
        );
    }
}

/// `request-uri-unsigned-supported-correctly-or-rejected-as-unsupported`,
/// `unsigned-request-object-supported-correctly-or-rejected-as-unsupported`
#[tokio::test]
async fn request_objects_are_refused_by_name() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let peer = Peer::start().await;
        assert_eq!(
            wiki.refusal(&stage.browser, &[("request", "e30.e30.")]).await,
            "request_not_supported"
        );
        assert_eq!(
            wiki.refusal(&stage.browser, &[("request_uri", &peer.origin)]).await,
            "request_uri_not_supported"
        );
        assert_eq!(peer.requests(), 0);
    }
}

/// `ensure-request-object-with-redirect-uri`
#[tokio::test]
async fn a_request_object_does_not_mend_a_wrong_redirect_uri() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let object =
            jwt::with_claims("eyJhbGciOiJub25lIn0.e30.", &json!({ "redirect_uri": CALLBACK }));
        let url = wiki.at("https://wiki.example.org/other").url(&[("request", &object)]);
        stage.browser.get(&url).await.assert_dead_end("is not registered");
    }
}

/// `claims-essential`
#[tokio::test]
async fn a_claim_can_be_asked_for_by_name() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let tokens = wiki
            .sign_in(&stage.browser, &[("claims", r#"{"userinfo":{"name":{"essential":true}}}"#)])
            .await;
        let info = stage.userinfo(&tokens).await.json();
        assert_eq!((&info["name"], info.get("email")), (&json!("Ada"), None));
    }
}

/// `ensure-request-with-valid-pkce-succeeds`
#[tokio::test]
async fn a_confidential_client_may_use_pkce() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let code = wiki.code(&stage.browser, PKCE).await;
        wiki.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
        wiki.redeem(&code, &[("code_verifier", VERIFIER)]).await.assert_status(200);
    }
}

//! Back-channel logout.

use super::*;

const QUEUED: &str = "queue WHERE kind = 'logout'";

async fn start() -> (Stage, Peer) {
    let peer = Peer::start().await;
    (Stage::with(&peer.hearing_for("wiki")).await, peer)
}

/// `backchannel-rp-initiated-logout`
#[tokio::test]
async fn a_sign_out_posts_one_signed_logout_token() {
    let (stage, peer) = start().await;
    let (tokens, _) = (stage.grant(&[]).await, stage.grant(&[]).await);
    let fields = [("id_token_hint", &*tokens.id()), ("post_logout_redirect_uri", FAREWELL)];
    stage.browser.get(&with_query("/oauth/logout", &fields)).await.assert_redirect(FAREWELL);

    let token = peer.logout_token().await;
    let claims = stage.verified(&token, "wiki").await;
    assert_eq!(
        claims["events"],
        json!({ "http://schemas.openid.net/event/backchannel-logout": {} })
    );
    assert_eq!(
        [&claims["sub"], &claims["sid"]],
        [&tokens.claims()["sub"], &tokens.claims()["sid"]]
    );
    assert!(claims["jti"].is_string() && claims["iat"].is_u64() && claims.get("nonce").is_none());
    assert_eq!(jwt::header(&token)["typ"], "logout+jwt");
    assert_eq!(jwt::lifetime(&token), 120);
    stage.anonymous().get("/oauth/userinfo").bearer(&token).await.assert_status(401);
    assert_eq!(
        stage.wiki.refusal(&stage.browser, &[("id_token_hint", &token)]).await,
        "invalid_request"
    );
    stage.db.wait_for_none(QUEUED).await;
    assert_eq!(peer.requests(), 0);
}

#[tokio::test]
async fn the_app_is_told_however_the_grant_ends() {
    let (stage, peer) = start().await;
    for way in [
        "sign-out",
        "everywhere",
        "password",
        "theft",
        "device",
        "withdraw",
        "reset",
        "user deactivate",
        "user delete",
    ] {
        let browser = stage.signed_in_browser(ADA).await;
        let tokens = stage.wiki.sign_in(&browser, &[]).await;
        let sid = jwt::claims(&tokens.access())["sid"].as_str().unwrap().to_owned();
        match way {
            "sign-out" => drop(browser.submit("/logout", &[]).await),
            "everywhere" => drop(browser.submit("/account/devices/sign-out-all", &[]).await),
            "device" => drop(browser.submit("/account/devices/sign-out", &[("id", &sid)]).await),
            "withdraw" => {
                drop(browser.submit("/account/withdraw", &[("id", "wiki confidential wiki")]).await)
            }
            "password" => {
                drop(browser.submit("/account/password", &[("password", PASSWORD)]).await)
            }
            "theft" => {
                stage.userinfo(&stage.wiki.refreshed(&tokens).await).await;
                stage.advance_after_mail(seconds(11)).await;
                stage.wiki.refresh(&tokens, &[]).await;
            }
            "reset" => stage.reset_password(ADA, PASSWORD).await,
            "user delete" => drop(stage.json_of(&format!("{way} {ADA} --yes")).await),
            _ => drop([
                stage.json_of(&format!("{way} {ADA}")).await,
                stage.json_of(&format!("user activate {ADA}")).await,
            ]),
        }
        assert_eq!(jwt::claims(&peer.logout_token().await)["sid"], tokens.claims()["sid"], "{way}");
        stage.assert_ended(&stage.wiki, &tokens).await;
    }
}

#[tokio::test]
async fn a_deleted_app_is_told_too() {
    let (stage, peer) = (Stage::start().await, Peer::start().await);
    let blog = stage
        .create("blog", CALLBACK, &format!("--backchannel-logout-uri {}/out", peer.origin))
        .await;
    let tokens = blog.sign_in(&stage.browser, OFFLINE).await;
    stage.json_of("app delete blog").await;
    assert_eq!(
        stage.verified(&peer.logout_token().await, "blog").await["sid"],
        tokens.claims()["sid"]
    );
}

#[tokio::test]
async fn an_offline_grant_hears_of_a_sign_out_and_lives_on() {
    let (stage, peer) = start().await;
    let tokens = stage.grant(OFFLINE).await;
    stage.browser.submit("/logout", &[]).await.assert_status(303);
    assert_eq!(jwt::claims(&peer.logout_token().await)["sid"], tokens.claims()["sid"]);
    stage.wiki.refreshed(&tokens).await;
}

#[tokio::test]
async fn a_logout_token_is_sent_again_after_an_outage_but_not_after_a_refusal() {
    let (mut stage, peer) = start().await;
    peer.answer(503, &[], "");
    stage.grant(&[]).await;
    stage.browser.submit("/logout", &[]).await.assert_status(303);
    let first = peer.logout_token().await;
    stage.db.wait_for_some(&format!("{QUEUED} AND last_error IS NOT NULL")).await;

    stage.server.stop().await;
    peer.answer(400, &[], "");
    stage.advance(hours(1));
    stage.server.restart().await;

    stage.db.wait_for_none(QUEUED).await;
    assert!(
        jwt::claims(&peer.logout_token().await)["iat"].as_u64()
            > jwt::claims(&first)["exp"].as_u64()
    );
}

#[tokio::test]
async fn an_app_that_hangs_holds_up_neither_the_sign_out_nor_another_app() {
    let (slow, quick) = (Peer::start().await, Peer::start().await);
    let stage = Stage::with(&(slow.hearing_for("tool") + &quick.hearing_for("wiki"))).await;
    slow.hang();
    stage.grant(&[]).await;
    // The later grant is told first.
    stage.tool.sign_in(&stage.browser, &[]).await;

    stage.browser.submit("/logout", &[]).await.assert_status(303);

    assert_eq!(jwt::claims(&slow.logout_token().await)["aud"], "tool");
    assert_eq!(jwt::claims(&quick.logout_token().await)["aud"], "wiki");
    assert_eq!(stage.db.count(&format!("{QUEUED} AND last_error IS NOT NULL")).await, 0);
}

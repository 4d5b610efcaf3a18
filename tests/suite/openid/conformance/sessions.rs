//! When a user must sign in again, with `query` and with `form_post`.

use super::*;

/// `prompt-login`, `max-age-1`
#[tokio::test]
async fn a_sign_in_is_repeated_when_the_app_asks() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        for demand in [("prompt", "login"), ("max_age", "1"), ("max_age", "0")] {
            let before = wiki.sign_in(&stage.browser, &[]).await.claims();
            stage.advance(seconds(2));
            let after = wiki
                .finish(&stage.browser.sign_in_at(&wiki.url(&[demand]), ADA).await)
                .await
                .claims();
            assert!(after["auth_time"].as_u64() > before["auth_time"].as_u64());
            assert_eq!(after["sub"], before["sub"]);
        }
    }
}

/// `prompt-none-not-logged-in`
#[tokio::test]
async fn a_silent_request_shows_a_stranger_no_page() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        assert_eq!(wiki.refusal(&stage.browser(), SILENT).await, "login_required");
        assert_eq!(
            wiki.refusal(&stage.browser, &[("prompt", "none login")]).await,
            "invalid_request"
        );
        assert_eq!(
            wiki.refusal(&stage.browser, &[("prompt", "none"), ("max_age", "0")]).await,
            "login_required"
        );
    }
}

/// `prompt-none-logged-in`, `max-age-10000`, `id-token-hint`
#[tokio::test]
async fn a_sign_in_that_is_good_enough_is_not_repeated() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let first = wiki.sign_in(&stage.browser, &[]).await;
        stage.advance(minutes(20));
        for more in
            [SILENT, &[("max_age", "10000")], &[("prompt", "none"), ("id_token_hint", &first.id())]]
        {
            let again = wiki.sign_in(&stage.browser, more).await.claims();
            assert!(again["auth_time"].is_u64());
            assert_eq!(
                [&again["sub"], &again["auth_time"]],
                [&first.claims()["sub"], &first.claims()["auth_time"]]
            );
        }
    }
}

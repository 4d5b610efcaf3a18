//! Sessions of all five ways in, passwords, and browsers that signed in before.

use super::*;
use crate::harness::{Owner, User};
use crate::release::scene::Scene;

fn refresh(old: &Opened, session: &Value) -> Request {
    old.api("refresh", json!({ "refreshToken": session["refreshToken"] }))
}

fn org_refresh(old: &Opened, session: &Value) -> Request {
    old.anonymous().org("refresh", json!({ "refreshToken": session["refreshToken"] }))
}

/// A post that needs the access and CSRF tokens.
fn guarded_post(old: &Opened, token: &Value, csrf_token: &Value) -> Request {
    let post = old.api("verify-password", json!({ "password": PASSWORD }));
    post.bearer(text(token)).header("x-csrf-token", text(csrf_token))
}

#[tokio::test]
async fn a_page_session_shows_the_account_and_can_be_ended() {
    each_release(async |old| {
        let browser = || old.browser_with(&old.held["sessions"]["pages"]);

        assert_signed_in_as(&browser(), REGULAR).await;

        browser().submit("/logout", &[]).await.assert_status(303);
        assert!(!browser().is_signed_in().await);
    })
    .await;
}

#[tokio::test]
async fn a_token_api_session_takes_its_access_csrf_and_refresh_tokens() {
    each_release(async |old| {
        let (session, other) = (&old.held["sessions"]["token"], &old.held["sessions"]["signedOut"]);

        assert_eq!(old.me(session).await.string("/user/email"), REGULAR);
        guarded_post(&old, &session["token"], &other["csrfToken"]).await.assert_status(403);
        guarded_post(&old, &session["token"], &session["csrfToken"]).await.assert_status(200);
        let next = User::new(&old.anonymous(), &refresh(&old, session).await);
        assert_eq!(next.me().await.string("/user/email"), REGULAR);
    })
    .await;
}

#[tokio::test]
async fn a_cookie_api_session_takes_both_its_cookies() {
    each_release(async |old| {
        let device = old.device_with(&old.held["sessions"]["cookie"]);
        let first = device.access_token();

        assert_eq!(device.me().await.string("/data/user/email"), REGULAR);
        device.refresh().await.assert_status(200);
        assert_ne!(device.access_token(), first);
        assert_eq!(device.me().await.string("/data/user/email"), REGULAR);
    })
    .await;
}

#[tokio::test]
async fn a_code_api_token_works_though_its_key_is_retired() {
    each_release(async |old| {
        let verified = old.anonymous().code_verify(text(&old.held["sessions"]["code"])).await;

        assert_eq!(verified.string("/user/username"), LOGIN_NAME);
    })
    .await;
}

#[tokio::test]
async fn an_org_api_session_takes_its_access_and_refresh_tokens() {
    each_release(async |old| {
        let session = &old.held["sessions"]["org"];

        let account = old.get_as(&session["accessToken"], "/api/v1/account").await;
        assert_eq!(account.string("/user/email"), REGULAR);
        let next = Owner::new(&old.anonymous(), &org_refresh(&old, session).await);
        assert_eq!(next.account().await.string("/user/email"), REGULAR);
    })
    .await;
}

#[tokio::test]
async fn a_just_replaced_token_gets_the_successor_that_the_release_gave() {
    each_release(async |old| {
        let (token, cookie) = (&old.held["refreshed"]["token"], &old.held["refreshed"]["cookie"]);
        let (before, after) = (&token["before"], &token["after"]);
        // Past the grace, this rests on the successor's never having been used.
        old.advance(minutes(6));

        guarded_post(&old, &before["token"], &before["csrfToken"]).await.assert_status(200);
        assert_nothing_lost("the successor", after, &refresh(&old, before).await.json());
        guarded_post(&old, &after["token"], &after["csrfToken"]).await.assert_status(200);
        refresh(&old, after).await.assert_status(200);

        let (late, current) =
            (old.device_with(&cookie["before"]), old.device_with(&cookie["after"]));
        late.refresh().await.assert_status(200);
        assert_eq!(late.refresh_token(), current.refresh_token());
        current.me().await.assert_status(200);
        current.refresh().await.assert_status(200);
    })
    .await;
}

#[tokio::test]
async fn a_just_replaced_org_api_token_is_refused_and_ends_nothing() {
    each_release(async |old| {
        let session = &old.held["refreshed"]["org"];

        org_refresh(&old, &session["before"]).await.assert_status(401);

        old.get_as(&session["after"]["accessToken"], "/api/v1/account").await.assert_status(200);
        org_refresh(&old, &session["after"]).await.assert_status(200);
    })
    .await;
}

#[tokio::test]
async fn a_replaced_token_whose_successor_was_used_still_counts_as_stolen() {
    each_release(async |old| {
        let session = &old.held["refreshed"]["tokenInUse"];
        old.advance(minutes(6));

        refresh(&old, &session["before"]).await.assert_status(401);

        old.me(&session["after"]).await.assert_status(401);
    })
    .await;
}

#[tokio::test]
async fn whoever_was_signed_out_or_deactivated_stays_so() {
    each_release(async |old| {
        let session = &old.held["sessions"]["signedOut"];

        old.me(session).await.assert_status(401);
        refresh(&old, session).await.assert_status(401);
        let refused = old.anonymous().org_login(DEACTIVATED, PASSWORD).await;
        refused.assert_code(401, "ACCOUNT_DEACTIVATED");
    })
    .await;
}

#[tokio::test]
async fn the_password_signs_in_by_all_five_ways() {
    each_release(async |old| {
        let client = old.anonymous();

        client.login(REGULAR, SECOND_PASSWORD).await.assert_status(401);
        assert_password(&old, REGULAR, PASSWORD).await;
        old.browser().sign_in(REGULAR, PASSWORD).await.assert_redirect("/account");
        old.device().login(REGULAR, PASSWORD).await.assert_status(200);
        client.code_login(LOGIN_NAME, PASSWORD).await.assert_status(200);
        client.org_login(REGULAR, PASSWORD).await.assert_status(200);
    })
    .await;
}

#[tokio::test]
async fn a_known_browser_is_spared_when_strangers_have_locked_the_account() {
    each_release(async |mut old| {
        old.scene.turn_rate_limits_on().await;
        let from = |client: Client, n: u16| {
            client.with_header("x-forwarded-for", &format!("2001:db8:{n:x}::1"))
        };
        // Each guess is a new client's, so only the limit on the account can stop them.
        for n in 2..1000 {
            if from(old.anonymous(), n).login(REGULAR, "a guess").await.status == 429 {
                break;
            }
        }

        from(old.browser(), 1).sign_in(REGULAR, PASSWORD).await.assert_status(429);
        let known = from(old.browser_with(&old.held["sessions"]["knownBrowser"]), 1);
        known.sign_in(REGULAR, PASSWORD).await.assert_redirect("/account");
    })
    .await;
}

#[tokio::test]
async fn each_session_counts_as_one_step() {
    each_release(async |old| {
        assert!(old.db.count("sessions WHERE proved_at >= started_at").await > 0);
        assert_eq!(old.db.count("sessions WHERE two_step_at IS NOT NULL").await, 0);
    })
    .await;
}

/// Schema 5 set the time to 0 when two-step sign-in was turned on in another session.
#[tokio::test]
async fn a_backdated_session_gets_its_time_back_and_must_still_be_proved_again() {
    for (backdating, status) in [("1 = 0", 200), ("1 = 1", 303)] {
        let installation = Installation::new("").await;
        let data = Release::named("schema-5").data_for(&installation);
        data.restore(&installation).await;
        data.wind_back(&installation);
        let backdate = format!("UPDATE sessions SET confirmed_at = 0 WHERE {backdating}");
        installation.db.execute(&backdate).await;

        let scene = Scene::on(installation, "").await;

        assert_eq!(scene.db.count("sessions WHERE proved_at = 0").await, 0);
        let browser = scene.browser_with(&data.json("held.json")["sessions"]["pages"]);
        browser.get("/account/password").await.assert_status(status);
    }
}

//! Apps that sign people in through OpenID Connect.

use super::*;
use crate::openid::party::Party;

#[tokio::test]
async fn a_page_session_signs_in_to_a_new_app_and_any_grants_go_on() {
    each_release(async |old| {
        old.json_of(&format!("app create new --public --redirect-uri {APP_CALLBACK}")).await;
        let browser = old.browser_with(&old.held["sessions"]["pages"]);

        let tokens = Party::new(&old, "new", None, APP_CALLBACK)
            .sign_in(&browser, &[("scope", "openid email")])
            .await;

        assert_eq!(tokens.claims()["email"], REGULAR);
        // Schema 5 had none.
        if old.held.get("grants").is_some() {
            assert_grants_work(&old).await;
        }
    })
    .await;
}

pub async fn assert_grants_work(old: &Opened) {
    let (held, stranger) = (&old.held["grants"], &old.held["grants"]["stranger"]);
    old.get_as(&held["tokens"]["access_token"], "/oauth/userinfo").await.assert_status(200);
    let refresh = [
        ("grant_type", "refresh_token"),
        ("refresh_token", text(&held["tokens"]["refresh_token"])),
    ];
    let blog = Party::new(old, "blog", held["secret"].as_str(), APP_CALLBACK);
    blog.post("/oauth/token", &refresh, &[]).await.assert_status(200);
    let stranger =
        Party::new(old, text(&stranger["client_id"]), stranger["client_secret"].as_str(), "");
    stranger.revoke("no such token").await.assert_status(200);
}

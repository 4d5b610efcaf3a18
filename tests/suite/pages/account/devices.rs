//! The list of devices, signing them out, and recent activity.

use super::*;

const FIREFOX: &str =
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:130.0) Gecko/20100101 Firefox/130.0";

/// The id on the button of the device whose row has `text`.
async fn device(browser: &Client, text: &str) -> String {
    let devices = section(browser, "Devices").await;
    let (_, row) = devices.split_once(text).unwrap_or_else(|| panic!("no {text} in {devices}"));
    row.split("value=\"").nth(1).unwrap().split('"').next().unwrap().into()
}

async fn session_on(server: &TestServer, channel: &str) -> String {
    let query =
        format!("SELECT sid FROM sessions WHERE channel = '{channel}' ORDER BY started_at DESC");
    server.db.column(&query).await.remove(0)
}

async fn sign_out(browser: &Client, id: &str) -> Reply {
    browser.submit("/account/devices/sign-out", &[("id", id)]).await
}

/// Signs Ada in on every API. Gives each one's channel, and a client and path that need its session.
async fn apps(server: &TestServer) -> [(&'static str, Client, &'static str); 4] {
    let app = server.anonymous();
    let bearer = |token: String| app.with_header("authorization", &format!("Bearer {token}"));
    let (spa, owner) =
        (server.signed_in_device(ADA).await.browser, server.signed_in_owner(ADA).await);
    let code = app.code_login(ADA, PASSWORD).await;
    [
        ("token", bearer(server.logged_in(ADA).await.token), "/api/auth/me"),
        ("cookie", spa, "/user/me"),
        ("code", bearer(code.string("/token")), "/api/auth/verify"),
        ("org", bearer(owner.access_token), "/api/v1/account"),
    ]
}

#[tokio::test]
async fn every_api_is_in_one_list_and_each_session_ends_at_its_next_request() {
    let (server, browser) = signed_in().await;

    for (channel, app, path) in apps(&server).await {
        app.get(path).await.assert_status(200);
        let id = session_on(&server, channel).await;
        assert!(section(&browser, "Devices").await.contains(&id), "{channel}");

        sign_out(&browser, &id).await.assert_redirect("/account?notice=device-signed-out");

        assert_eq!(app.get(path).await.status, 401, "{channel} is still signed in");
        assert!(!section(&browser, "Devices").await.contains(&id));
    }
}

#[tokio::test]
async fn another_browser_is_listed_by_name_and_can_be_signed_out() {
    let (server, browser) = signed_in().await;
    let other = server.browser().with_header("user-agent", FIREFOX);
    other.sign_in(ADA, PASSWORD).await.assert_status(303);

    sign_out(&browser, &device(&browser, "Firefox on Windows").await).await.assert_status(303);

    assert!(!other.is_signed_in().await);
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn this_device_comes_first_and_signs_itself_out() {
    let (server, browser) = signed_in().await;
    let app = server.logged_in(ADA).await;
    let devices = section(&browser, "Devices").await;
    assert!(devices.find("This device").unwrap() < devices.find("App").unwrap());
    assert!(!devices.contains("API"), "{devices}");

    let signed_out = sign_out(&browser, &device(&browser, "This device").await).await;

    signed_out.assert_redirect("/login?notice=signed-out");
    assert!(!browser.is_signed_in().await);
    app.me().await.assert_status(200);
}

#[tokio::test]
async fn idle_sessions_show_their_age_and_expired_ones_are_not_listed() {
    let (server, browser) = signed_in().await;
    apps(&server).await;

    server.advance(days(8));

    let devices = section(&browser, "Devices").await;
    assert!(devices.contains(&session_on(&server, "org").await));
    assert!(!devices.contains(&session_on(&server, "cookie").await));
    assert!(devices.contains("Active 8 days ago"), "{devices}");
}

#[tokio::test]
async fn one_user_can_neither_see_nor_end_the_session_of_another() {
    let (server, ada) = signed_in().await;
    server.verified_user(BOB).await;
    let (bob, id) = (server.signed_in_browser(BOB).await, device(&ada, "This device").await);

    for id in [&id, "nonsense", ""] {
        sign_out(&bob, id).await.assert_status(400).assert_contains("not signed in to your");
    }

    assert!(!bob.get("/account").await.text.contains(&id));
    assert!(ada.is_signed_in().await);
}

#[tokio::test]
async fn signing_out_everywhere_ends_every_session_of_that_user_alone() {
    let (server, browser) = signed_in().await;
    let (apps, laptop) = (apps(&server).await, server.signed_in_browser(ADA).await);
    let bystander = server.verified_user(BOB).await;

    let signed_out = browser.submit("/account/devices/sign-out-all", &[]).await;

    browser.follow(&signed_out).await.assert_contains("Every device is signed out.");
    assert!(!browser.is_signed_in().await && !laptop.is_signed_in().await);
    for (channel, app, path) in apps {
        assert_eq!(app.get(path).await.status, 401, "{channel} is still signed in");
    }
    bystander.me().await.assert_status(200);
}

#[tokio::test]
async fn recent_activity_is_the_users_own_newest_first() {
    let (server, browser) = signed_in().await;
    let guesser = server.anonymous().with_header("user-agent", FIREFOX);
    guesser.login(ADA, NEW_PASSWORD).await.assert_status(401);
    server.verified_user(BOB).await;

    let activity = section(&browser, "Recent activity").await;

    let order =
        ["Failed sign-in", "Firefox on Windows", "Signed in", "Address verified", "created"];
    assert!(order.map(|text| activity.find(text).expect(text)).is_sorted(), "{activity}");
    assert_eq!(activity.matches("Account created").count(), 1);
}

#[tokio::test]
async fn recent_activity_keeps_to_the_last_ten_events() {
    let (server, browser) = signed_in().await;
    for _ in 0..10 {
        server.logged_in(ADA).await;
    }

    let activity = section(&browser, "Recent activity").await;

    assert_eq!(activity.matches("Signed in").count(), 10);
    assert!(!activity.contains("Account created"));
}

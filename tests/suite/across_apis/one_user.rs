//! Every way in leads to the same user and the same list of sessions.

use super::*;

/// The id on the account page's button that signs out the device named after `door`.
fn listed_id(page: &Reply, door: Door) -> String {
    let label = format!("Sign out {door:?}Client");
    let mut buttons = page.elements("button").into_iter();
    buttons.find(|button| button.get("aria-label") == Some(&label)).expect(&label)["value"].clone()
}

fn sign_out(browser: &Client, id: &str) -> Request {
    browser.submit("/account/devices/sign-out", &[("id", id)])
}

#[tokio::test]
async fn one_user_goes_through_the_pages_and_all_four_apis_and_ends_each_session_from_one_list() {
    let server = TestServer::start().await;
    let other_node = server.second_node().await;
    let browser = server.browser();
    let page = browser.follow(&browser.sign_up(ADA, PASSWORD).await).await;
    browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await.assert_status(303);
    let mut sessions = enter_all(&server, ADA).await;
    for session in &sessions {
        session.door.identify(&other_node, &session.access).await.assert_contains(ADA);
    }
    assert_eq!(server.db.count("users").await, 1);

    while let Some(session) = sessions.pop() {
        let id = listed_id(&browser.get("/account").await, session.door);
        sign_out(&browser, &id).await.assert_status(303);

        session.assert_ended(&other_node).await;
        assert!(!browser.get("/account").await.text.contains(&id));
        for remaining in &sessions {
            remaining.assert_live(&other_node).await;
        }
    }
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn the_cookie_api_lists_and_ends_the_same_sessions() {
    let server = TestServer::start().await;
    let sessions = everywhere(&server, ADA).await;
    let device = server.signed_in_device(ADA).await;
    let listed = device.sessions().await;
    assert_eq!(listed.len(), DOORS.len() + 1);

    for session in sessions {
        let name = format!("{:?}Client", session.door);
        let entry = listed.iter().find(|entry| entry["deviceName"] == name).expect(&name);
        assert_eq!(entry["device"].is_string(), session.door == Door::Cookie);
        session.assert_live(&server).await;
        device.revoke(entry["id"].as_str().unwrap()).await.assert_status(200);
        session.assert_ended(&server).await;
    }
}

#[tokio::test]
async fn another_user_can_neither_see_nor_end_any_of_the_sessions() {
    let server = TestServer::start().await;
    let sessions = everywhere(&server, ADA).await;
    let adas_page = Door::Pages.identify(&server, &sessions[0].access).await;
    server.verified_user(BOB).await;
    let (browser, device) =
        (server.signed_in_browser(BOB).await, server.signed_in_device(BOB).await);
    let seen = browser.get("/account").await.text + &json!(device.sessions().await).to_string();

    for door in DOORS {
        let id = listed_id(&adas_page, door);
        assert!(!seen.contains(&id));
        sign_out(&browser, &id).await.assert_contains("not signed in to your account");
        device.revoke(&id).await.assert_status(401);
    }
    device.post("logoutAll", json!({})).await.assert_status(200);

    for session in sessions {
        session.assert_live(&server).await;
    }
}

#[tokio::test]
async fn every_session_outlives_a_restart_and_a_change_of_the_clients_address() {
    let mut server = TestServer::with("trusted_proxies = ['127.0.0.1']").await;
    let sessions = everywhere(&server, ADA).await;

    server.restart().await;

    for session in sessions {
        let asking = session.door.identify(&server, &session.access);
        for request in [asking].into_iter().chain(session.refreshing(&server)) {
            request.header("x-forwarded-for", "192.0.2.7").await.assert_status(200);
        }
    }
}

#[tokio::test]
async fn a_failing_database_is_a_503_at_every_door_and_signs_no_one_out() {
    let server = TestServer::start().await;
    let sessions = everywhere(&server, ADA).await;
    server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    for session @ Session { door, access, refresh } in &sessions {
        let leaving = refresh.as_ref().filter(|_| *door == Door::Org).unwrap_or(access);
        let requests = [door.identify(&server, access), door.logout(&server, leaving)];
        for request in requests.into_iter().chain(session.refreshing(&server)) {
            assert_eq!(request.await.assert_status(503).cookie("refresh_token"), None);
        }
        door.login(&server, ADA, PASSWORD).await.assert_status(503);
    }

    server.db.execute("ALTER TABLE users_away RENAME TO users").await;
    for session in sessions {
        session.assert_live(&server).await;
    }
}

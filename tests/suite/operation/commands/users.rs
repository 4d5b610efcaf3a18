//! `vestibule user`

use super::{assert_refused, column};
use crate::harness::*;

async fn create(server: &TestServer, arguments: &[&str], input: &str) -> Finished {
    let file = server.folder().join("input");
    std::fs::write(&file, input).unwrap();
    let mut command = server.command(&[&["user", "create"], arguments].concat());
    Finished::of(command.stdin(std::fs::File::open(file).unwrap())).await
}

#[tokio::test]
async fn a_created_user_is_verified_and_signs_in_with_the_piped_password() {
    let server = TestServer::start().await;
    let password = " pässwörd with spaces ";

    let arguments = [ADA, "--name", "Ada King", "--type", "regu"];
    let run = create(&server, &arguments, &format!("{password}\r\n")).await;

    assert_eq!(run.stdout, format!("Created user 1: {ADA}\n"), "{run:?}");
    server.browser().sign_in(ADA, password).await.assert_redirect("/account");
    let shown = server.json_of("user show 1").await;
    let facts = ["name", "type", "verified", "hasPassword"].map(|field| shown[field].clone());
    assert_eq!(json!(facts), json!(["Ada King", "REGU", true, true]));
}

#[tokio::test]
async fn a_user_created_without_a_password_gets_in_by_a_reset() {
    let server = TestServer::start().await;

    server.json_of(&format!("user create {ADA} --no-password")).await;

    assert_eq!(server.json_of("user show 1").await["hasPassword"], false);
    server.reset_password(ADA, PASSWORD).await;
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn creating_refuses_a_weak_password_a_taken_address_and_a_password_argument() {
    let server = TestServer::with("password.min_length = 12").await;
    server.unverified_user(BOB).await;

    for (arguments, input, cause) in [
        (&[ADA][..], "", "standard input"),
        (&[ADA], "Harbour-42!\n", "at least 12 characters"),
        (&[ADA], "aaaaaaaaaaaa\n", "too common"),
        (&["BOB@example.com"], PASSWORD, "already has an account"),
        (&["ada"], PASSWORD, "invalid value"),
        (&[ADA, "--type", "admin"], PASSWORD, "SUBS, REGU"),
        (&[ADA, "--password", PASSWORD], "", "unexpected argument"),
    ] {
        let run = create(&server, arguments, input).await;
        assert!(!run.succeeded && run.stderr.contains(cause), "{arguments:?}: {run:?}");
    }

    assert_eq!(server.db.count("users").await, 1);
}

#[tokio::test]
async fn the_list_is_searched_literally_and_says_when_there_is_more() {
    let server = TestServer::start().await;
    for address in [ADA, BOB, "a_a@example.com"] {
        server.json_of(&format!("user create {address} --no-password")).await;
    }

    for (options, ids) in [
        ("--search BOB", json!([2])),
        ("--search a_a", json!([3])),
        ("--search %", json!([])),
        ("--after 1 --limit 1", json!([2])),
    ] {
        assert_eq!(column(&server.json_of(&format!("user list {options}")).await, "id"), ids);
    }

    let page = server.run(&["user", "list", "--limit", "2"]).await;
    assert!(page.stdout.lines().count() == 3 && page.stderr.contains("--after 2"), "{page:?}");
    assert_eq!(server.run(&["user", "list", "--limit", "3"]).await.stderr, "");
}

#[tokio::test]
async fn a_user_is_shown_by_address_id_or_uuid_with_sessions_and_no_secret() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.signed_in_browser(ADA).await;

    let shown = server.json_of("user show ADA@example.com").await;

    assert_eq!(column(&shown["sessions"], "channel"), json!(["pages", "token"]));
    for reference in ["1", shown["uuid"].as_str().unwrap()] {
        assert_eq!(server.json_of(&format!("user show {reference}")).await["email"], ADA);
    }
    let text = server.run(&["user", "show", "1"]).await.stdout;
    assert!(text.contains(ADA) && text.contains("pages") && !text.contains("argon2"), "{text}");
    assert_refused(&server, "user show 2", "there is no user 2").await;
    assert_refused(&server, "user show ada", "not an address, an id or a UUID").await;
}

#[tokio::test]
async fn what_deactivation_ends_stays_ended_after_activation() {
    let server = TestServer::start().await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let (reset, bob) = (server.reset_mail(ADA).await, server.verified_user(BOB).await);

    assert_eq!(server.json_of(&format!("user deactivate {ADA}")).await["active"], false);

    ada.me().await.assert_status(401);
    server.anonymous().login(ADA, PASSWORD).await.assert_code(401, "AUTH_ACCOUNT_DEACTIVATED");
    assert_eq!(server.db.count(&format!("proofs WHERE email = '{ADA}'")).await, 0);

    assert_eq!(server.json_of(&format!("user activate {ADA}")).await["active"], true);

    ada.me().await.assert_status(401);
    ada.refresh().await.assert_status(401);
    assert!(!browser.is_signed_in().await);
    server.anonymous().reset(ADA, &reset.code(), NEW_PASSWORD).await.assert_status(400);
    server.logged_in(ADA).await;
    bob.me().await.assert_status(200);
}

#[tokio::test]
async fn signing_a_user_out_ends_their_sessions_and_no_one_elses() {
    let server = TestServer::start().await;
    let (ada, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    let bob = server.verified_user(BOB).await;

    assert_eq!(server.json_of(&format!("user sign-out {ADA}")).await["sessionsEnded"], 2);

    ada.me().await.assert_status(401);
    assert!(!browser.is_signed_in().await);
    bob.me().await.assert_status(200);
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn a_new_type_shows_at_the_next_request() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    server.json_of(&format!("user set-type {ADA} REGU")).await;

    ada.me().await.assert_status(200).assert_contains("\"REGU\"");
}

#[tokio::test]
async fn deletion_needs_a_yes_and_then_leaves_nothing_of_the_user() {
    let server = TestServer::start().await;
    server.registration_code(ADA).await;
    let owner = server.org_user(ADA).await;
    server.reset_mail(ADA).await;

    assert_refused(&server, &format!("user delete {ADA}"), "--yes").await;
    owner.account().await.assert_status(200);

    let deleted = server.json_of(&format!("user delete {ADA} --yes")).await;

    owner.account().await.assert_status(401);
    for table in ["users", "sessions", "proofs", "organizations"] {
        assert_eq!(server.db.count(table).await, 0, "{table}");
    }
    let events = server.json_of("audit --event deleted").await;
    assert_eq!(column(&events, "detail"), json!([deleted["uuid"]]));
    assert!(!server.db.dump().await.contains(ADA));
}

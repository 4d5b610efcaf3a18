//! Who gets a legacy record, and what a second import leaves alone.

use super::*;

const ADAS_ROW: &str = "id,email,email_verified,group,discount_percent,exempt_until\n\
    7,ada@example.com,true,Members,20,2999-01-01\n";

#[tokio::test]
async fn a_verified_user_gets_the_record_and_keeps_their_password() {
    let server = TestServer::start().await;
    server.verified_user(FIRST).await;

    assert_reports(import(&server, SAMPLE).await, "Linked to existing users: 1");

    server.anonymous().login(FIRST, FIRST_PASSWORD).await.assert_status(401);
    let user = user_of(&server, FIRST, PASSWORD).await;
    assert_eq!((&user["legacyUserId"], &user["username"]), (&json!(101), &json!("Ada")));
    assert_eq!(user["promotion"]["name"], "Members");
    assert_reports(import(&server, SAMPLE).await, "Already imported: 5");
}

#[tokio::test]
async fn someone_who_merely_registered_the_address_gets_nothing_and_its_owner_gets_all() {
    let server = TestServer::start().await;
    let squatter = server.unverified_user(ADA).await;

    for _ in 0..2 {
        assert_reports(import(&server, ADAS_ROW).await, "Waiting for proof of the mailbox: 1");
    }

    let seen = squatter.me().await.assert_status(200).json();
    assert!(seen["user"]["legacyUserId"].is_null() && seen["user"]["promotion"].is_null());
    assert_eq!(server.db.count("users WHERE exempt_until IS NOT NULL").await, 0);

    server.reset_password(ADA, NEW_PASSWORD).await;

    squatter.me().await.assert_status(401);
    let owner = user_of(&server, ADA, NEW_PASSWORD).await;
    assert_eq!(owner["legacyUserId"], 7);
    assert_eq!(owner["promotion"]["name"], "Members");
    assert_eq!(server.db.count("users WHERE exempt_until IS NOT NULL").await, 1);
}

#[tokio::test]
async fn verifying_by_api_hands_a_waiting_record_to_the_registrant_only_with_their_session() {
    for is_own_session in [true, false] {
        let server = TestServer::start().await;
        let registrant = server.unverified_user(ADA).await;
        import(&server, ADAS_ROW).await;

        let verify = server.anonymous().verify(ADA, &server.mail_to(ADA).await.code());
        let verify = if is_own_session { verify.bearer(&registrant.token) } else { verify };
        verify.await.assert_status(200);

        let status = if is_own_session { 200 } else { 401 };
        registrant.me().await.assert_status(status);
        server.anonymous().login(ADA, PASSWORD).await.assert_status(status);
        assert_eq!(server.db.count("users WHERE legacy_user_id = 7").await, 1);
    }
}

#[tokio::test]
async fn a_waiting_record_goes_to_a_user_whom_the_operator_creates() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    import(&server, ADAS_ROW).await;
    server.db.execute("DELETE FROM users").await;

    let run = server.run(&["user", "create", ADA, "--no-password"]).await;

    assert!(run.succeeded, "{run:?}");
    server.reset_password(ADA, NEW_PASSWORD).await;
    let owner = user_of(&server, ADA, NEW_PASSWORD).await;
    assert_eq!(owner["legacyUserId"], 7);
    assert_eq!(owner["promotion"]["name"], "Members");
    assert!(owner["subscriptionExemptionEndsAt"].is_string());
}

#[tokio::test]
async fn a_waiting_record_goes_to_a_user_who_moves_to_its_address() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    server.verified_user(BOB).await;
    import(&server, ADAS_ROW).await;

    change_address(&server, &server.signed_in_browser(BOB).await, ADA).await.assert_status(303);

    assert_eq!(user_of(&server, ADA, PASSWORD).await["legacyUserId"], 7);
}

#[tokio::test]
async fn a_record_whose_squatter_has_gone_becomes_a_user_at_the_next_import() {
    let server = TestServer::start().await;
    server.unverified_user(FIRST).await;
    import(&server, SAMPLE).await;
    server.db.execute("DELETE FROM users WHERE legacy_user_id IS NULL").await;

    assert_reports(import(&server, SAMPLE).await, "Imported: 1");

    assert_eq!(user_of(&server, FIRST, FIRST_PASSWORD).await["legacyUserId"], 101);
}

#[tokio::test]
async fn importing_again_undoes_neither_a_new_password_nor_a_new_address() {
    let server = with_sample().await;
    server.reset_password(FIRST, NEW_PASSWORD).await;
    let browser = browser_of(&server, FIRST, NEW_PASSWORD).await;
    change_address(&server, &browser, ADA).await.assert_status(303);
    server.verified_user(FIRST).await;

    assert_reports(import(&server, SAMPLE).await, "Already imported: 5");

    assert_eq!(user_of(&server, ADA, NEW_PASSWORD).await["legacyUserId"], 101);
    assert!(user_of(&server, FIRST, PASSWORD).await["legacyUserId"].is_null());
    let second_record = import(&server, ADAS_ROW).await;
    assert_refuses(&second_record, &["row 2 refused", "has another legacy record"]);
}

#[tokio::test]
async fn a_deleted_user_leaves_nothing_personal_and_is_not_brought_back() {
    let server = with_sample().await;
    delete_account(&server, FIRST, FIRST_PASSWORD).await;

    assert_reports(import(&server, SAMPLE).await, "Deleted here, and left so: 1");
    let renamed = import(&server, SAMPLE.replace(FIRST, ADA)).await;

    assert_refuses(&renamed, &["row 2 refused: id `101` has already come with another address"]);
    assert_eq!(server.db.count("users").await, 4);
    let dump = server.db.dump().await;
    for trace in [FIRST, "| first |", "Müller", "| 101 |"] {
        assert!(!dump.contains(trace), "{trace}");
    }
}

#[tokio::test]
async fn an_address_change_cannot_delete_an_imported_user_who_is_unverified() {
    let (server, fourth) = (with_sample().await, "fourth@example.com");
    server.verified_user(ADA).await;

    let reply = change_address(&server, &server.signed_in_browser(ADA).await, fourth).await;

    reply.assert_contains("belongs to another account");
    server.anonymous().login(fourth, "slate-meadow-09").await.assert_status(403);
}

#[tokio::test]
async fn a_taken_login_name_costs_the_newcomer_only_that_name() {
    let server = TestServer::start().await;
    server.code_user("First", ADA).await;

    let run = import(&server, SAMPLE).await;

    assert!(run.stderr.contains("row 2: the login name `first` is taken"), "{run:?}");
    assert_reports(run, "Imported: 5");
    user_of(&server, FIRST, FIRST_PASSWORD).await;
    server.anonymous().code_login("first", PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn an_address_counts_as_verified_only_if_the_file_or_the_operator_says_so() {
    let installation = Installation::new("").await;
    import(&installation, "email\nada@example.com\n").await;
    let file = "email,verified\nbob@example.com,\neve@example.com,no\n";
    import_with(&installation, file, &["--assume-verified"]).await;

    let verified = installation.db.column("SELECT email FROM users WHERE verified_at > 0").await;
    assert_eq!(verified, [BOB]);
    assert_eq!(installation.db.count("users WHERE legacy_user_id = id").await, 3);
}

#[tokio::test]
async fn a_user_who_was_switched_off_stays_so() {
    let server = TestServer::start().await;
    let hash = bcrypt::hash(PASSWORD, 4).unwrap();
    import(&server, format!("email,password,verified,is_active\n{ADA},{hash},t,f\n")).await;

    server.browser().sign_in(ADA, PASSWORD).await.assert_contains("deactivated");
}

#[tokio::test]
async fn the_operator_is_told_when_a_switched_off_user_has_an_account_here() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.verified_user(BOB).await;

    let run = import(&server, format!("email,active\n{ADA},no\n{BOB},yes\n")).await;

    assert!(run.stderr.contains(&format!("row 2: {ADA} is inactive in the file")), "{run:?}");
    assert!(!run.stderr.contains(BOB), "{run:?}");
    assert_reports(run, "Linked to existing users: 2");
}

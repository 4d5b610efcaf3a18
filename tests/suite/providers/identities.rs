//! Who a provider says that someone is: their subject, address and name.

use super::*;

#[tokio::test]
async fn the_identity_is_the_subject_whatever_address_comes_with_it() {
    let stage = Stage::start().await;
    stage.verified_user(BOB).await;
    let ada = stage.google("register", &vouched(ADA)).await.json()["user"]["id"].clone();
    for email in [json!(BOB), json!("new@example.com"), Value::Null] {
        let reply = stage.google("login", &with(vouched(ADA), json!({ "email": email }))).await;
        let user = &reply.assert_status(200).json()["user"];
        assert_eq!((&user["id"], &user["email"]), (&ada, &json!(ADA)));
    }
}

#[tokio::test]
async fn one_subject_at_two_providers_is_two_people() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    let bob = stage.signed_in("apple", &vouched(BOB)).await;
    assert!(!bob.get("/account").await.assert_contains(BOB).text.contains(ADA));
}

#[tokio::test]
async fn microsoft_users_of_different_tenants_are_different_people() {
    let stage = Stage::start().await;
    let other = json!({ "tid": "22222222-2222-4222-8222-222222222222" });
    stage.signed_in("microsoft", &vouched(ADA)).await;
    let claiming = with(with(vouched(ADA), other.clone()), json!({ "xms_edov": null }));
    stage.sign_in(&stage.browser(), "microsoft", &claiming).await.assert_redirect(PROVE);
    let bob = stage.signed_in("microsoft", &with(vouched(BOB), other)).await;
    assert!(!bob.get("/account").await.assert_contains(BOB).text.contains(ADA));
}

#[tokio::test]
async fn a_private_github_address_is_the_primary_one_and_the_login_stands_in_for_a_name() {
    let stage = Stage::start().await;
    let person = json!({ "sub": "9007199254740993", "email": ADA, "email_verified": true });
    stage.signed_in("github", &person).await;
    assert_eq!(stage.db.rows("SELECT email, display_name FROM users").await, [[ADA, "octo"]]);
    assert_eq!(stage.db.column("SELECT subject FROM identities").await, ["9007199254740993"]);
}

#[tokio::test]
async fn without_an_address_no_account_is_made_and_the_reply_says_why() {
    let stage = Stage::start().await;
    let person = json!({ "sub": "1" });
    let page = stage.sign_in(&stage.browser(), "apple", &person).await;
    page.assert_contains("did not share an email address");
    stage.google("register", &person).await.assert_code(400, "PROVIDER_EMAIL_MISSING");
    stage.org_sign_in("microsoft", &person).await.assert_code(400, "PROVIDER_EMAIL_MISSING");
    stage.assert_no_one_was_made().await;
}

#[tokio::test]
async fn a_providers_name_stays_text_and_an_unusable_one_stops_no_sign_in() {
    let stage = Stage::start().await;
    let marked = with(vouched(ADA), json!({ "name": "<b>愛</b>" }));
    let page = stage.signed_in("google", &marked).await.get("/account").await;
    assert!(!page.text.contains("<b>"));
    assert_eq!(page.input("name").unwrap()["value"], "<b>愛</b>");
    let broken = json!({ "sub": "2", "name": "a\u{0}b", "given_name": 7, "family_name": null });
    let reply = stage.google("register", &with(vouched(BOB), broken)).await;
    assert_eq!(reply.string("/user/username"), "bob");
}

#[tokio::test]
async fn a_tab_or_line_break_in_a_providers_name_becomes_a_space() {
    let stage = Stage::start().await;
    let person = with(vouched(ADA), json!({ "name": "Ada\tAugusta\r\nKing" }));

    let registered = stage.google("register", &person).await;

    assert_eq!(registered.string("/user/username"), "Ada Augusta King");
}

//! When a provider's word for an address opens an account, and what happens when it does not.

use super::*;

const PROVE: &str = "/login?email=ada%40example.com&notice=prove-to-link";

#[tokio::test]
async fn a_first_sign_in_joins_an_account_only_if_the_provider_is_authoritative() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    stage.verified_user(GMAIL).await;
    let cases = [
        ("google", json!({ "email": GMAIL, "email_verified": true }), true),
        ("google", json!({ "email": "Ada@GMail.com", "email_verified": "true" }), true),
        ("google", json!({ "email_verified": true, "hd": "example.com" }), true),
        ("google", json!({ "email_verified": true }), false),
        ("google", json!({ "email_verified": true, "hd": "" }), false),
        ("google", json!({ "email_verified": false, "hd": "example.com" }), false),
        ("google", json!({ "email": GMAIL, "email_verified": false }), false),
        ("apple", json!({ "email_verified": true }), true),
        ("apple", json!({ "email_verified": "true" }), true),
        ("apple", json!({ "email_verified": "false" }), false),
        ("apple", json!({}), false),
        ("microsoft", json!({ "xms_edov": true }), true),
        ("microsoft", json!({ "xms_edov": "1" }), true),
        ("microsoft", json!({ "xms_edov": false }), false),
        ("microsoft", json!({ "email_verified": true }), false),
        ("microsoft", json!({ "email": null, "preferred_username": ADA, "xms_edov": true }), false),
        ("github", json!({ "email_verified": true }), true),
        ("github", json!({ "email_verified": false }), false),
        ("acme", vouched(ADA), false),
    ];
    for (at, (provider, claims, joins)) in cases.into_iter().enumerate() {
        let person = with(json!({ "sub": at.to_string(), "email": ADA }), claims);
        let browser = stage.browser();
        let reply = stage.sign_in(&browser, provider, &person).await;
        assert_eq!(browser.is_signed_in().await, joins, "{provider} {person}");
        assert_eq!(reply.location().ends_with("prove-to-link"), !joins, "{provider} {person}");
    }
    assert_eq!(stage.db.count("users").await, 2);
}

#[tokio::test]
async fn a_trusted_provider_is_believed_unless_it_calls_the_address_unverified() {
    let stage = Stage::with("oidc.acme.trust_email = true").await;
    stage.verified_user(ADA).await;
    stage.sign_in(&stage.browser(), "acme", &unproved(ADA)).await.assert_redirect(PROVE);
    stage.signed_in("acme", &vouched(ADA)).await;
    stage.signed_in("acme", &json!({ "sub": "3", "email": ADA })).await;
}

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
async fn a_new_account_with_an_unproved_address_verifies_by_code_and_keeps_its_identity() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    let asked = browser.follow(&stage.sign_in(&browser, "microsoft", &unproved(ADA)).await).await;
    assert_eq!(asked.url.path(), "/verify-email");
    assert!(!browser.is_signed_in().await);
    let code = stage.mail_about(ADA, "Verify").await.code();
    browser.fill(&asked, &[("code", &code)]).await.assert_redirect("/account?notice=verified");
    stage.signed_in("microsoft", &unproved(ADA)).await;
}

#[tokio::test]
async fn the_token_api_has_such_an_account_verify_before_it_signs_in() {
    let stage = Stage::start().await;
    let registered = stage.google("register", &unproved(ADA)).await.assert_status(201);
    assert_eq!(registered.json()["user"]["verifiedAt"], Value::Null);
    stage.google("login", &unproved(ADA)).await.assert_code(403, "AUTH_EMAIL_NOT_VERIFIED");
    let code = stage.mail_about(ADA, "Verify").await.code();
    stage.anonymous().verify(ADA, &code).await.assert_status(200);
    stage.google("login", &unproved(ADA)).await.assert_status(200);
}

#[tokio::test]
async fn a_password_user_who_comes_through_an_authoritative_provider_keeps_everything() {
    let stage = Stage::start().await;
    let ada = stage.verified_user(ADA).await;
    let reply = stage.google("login", &vouched(ADA)).await.assert_status(200);
    assert_eq!(reply.json()["user"]["id"], ada.id);
    assert_eq!(reply.string("/user/username"), "Ada");
    stage.mail_about(ADA, "Google was linked").await;
    ada.me().await.assert_status(200);
    stage.logged_in(ADA).await;
}

#[tokio::test]
async fn a_password_user_who_comes_through_another_provider_signs_in_once_to_link_it() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let browser = stage.browser();
    let page = browser.follow(&stage.sign_in(&browser, "microsoft", &unproved(ADA)).await).await;
    browser.fill(&page, &[("password", NEW_PASSWORD)]).await.assert_contains("do not match");
    assert_eq!(stage.db.count("identities").await, 0);
    let asked = browser.follow(&browser.fill(&page, &[("password", PASSWORD)]).await).await;
    browser.fill(&asked, &[]).await.assert_redirect("/account?notice=linked");
    stage.signed_in("microsoft", &unproved(ADA)).await;
    assert_eq!(stage.db.count("users").await, 1);
}

#[tokio::test]
async fn someone_with_no_password_proves_the_account_through_its_first_provider() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    let browser = stage.browser();
    stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);
    let proved = stage.sign_in(&browser, "google", &vouched(ADA)).await;
    let asked = browser.follow(&proved).await;
    browser.fill(&asked, &[]).await.assert_redirect("/account?notice=linked");
    stage.signed_in("microsoft", &unproved(ADA)).await;
}

#[tokio::test]
async fn a_link_left_waiting_in_a_shared_browser_needs_the_owners_yes() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    let browser = stage.browser();
    stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);

    let fields = [("email", ADA), ("password", PASSWORD), ("next", "/reference")];
    let asked = browser.follow(&browser.submit("/login", &fields).await).await;
    let asked = asked.assert_contains("Link Microsoft?");
    browser
        .fill(&asked, &[])
        .header("sec-fetch-site", "cross-site")
        .without_header("origin")
        .await
        .assert_status(403);
    let next = [("next", "/reference")];
    browser.submit("/account/decline-link", &next).await.assert_redirect("/reference");

    browser.fill(&asked, &[]).await.assert_redirect("/reference");
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn an_address_that_only_folds_into_anothers_opens_no_account() {
    let stage = Stage::start().await;
    stage.verified_user("kay@example.com").await;
    for provider in BUILT_IN {
        let reply = stage.org_sign_in(provider, &vouched("\u{212a}ay@example.com")).await;
        reply.assert_code(400, "PROVIDER_EMAIL_MISSING");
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
async fn a_waiting_link_goes_to_no_other_account_and_does_not_wait_long() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    stage.verified_user(BOB).await;
    for (email, wait) in [(BOB, minutes(0)), (ADA, minutes(31))] {
        let browser = stage.browser();
        stage.sign_in(&browser, "microsoft", &unproved(ADA)).await.assert_redirect(PROVE);
        stage.advance(wait);
        browser.sign_in(email, PASSWORD).await.assert_redirect("/account");
    }
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn the_apis_answer_409_and_mail_the_owner_how_to_link_a_few_times_a_day() {
    let stage = Stage::with("rate_limits.enabled = true").await;
    stage.verified_user(ADA).await;
    for _ in 0..2 {
        stage.google("login", &unproved(ADA)).await.assert_code(409, "AUTH_EMAIL_EXISTS");
        stage.org_sign_in("microsoft", &unproved(ADA)).await.assert_code(409, "EMAIL_EXISTS");
    }
    let advice = stage.mail_about(ADA, "Signing in with Microsoft").await;
    assert_eq!(advice.link(), stage.public_url() + "/account");
    assert_eq!(stage.all_mail_to(ADA).await.len(), 2);
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn an_authoritative_provider_takes_an_unverified_account_from_whoever_registered_it() {
    let stage = Stage::start().await;
    let squatter = stage.unverified_user(ADA).await;
    let reply = stage.sign_in(&stage.browser(), "google", &vouched(ADA)).await;
    reply.assert_redirect("/account?notice=cleared");
    squatter.me().await.assert_status(401);
    stage.anonymous().login(ADA, PASSWORD).await.assert_status(401);
    stage.mail_about(ADA, "Choose a password").await;
    assert_eq!(stage.db.column("SELECT display_name FROM users").await, ["Ada King"]);
}

#[tokio::test]
async fn an_identity_that_only_claimed_an_address_is_dropped_when_the_owner_proves_it() {
    let stage = Stage::start().await;
    for (email, subject) in [(ADA, "1"), (BOB, "2")] {
        let squatter = with(unproved(email), json!({ "sub": subject }));
        stage.google("register", &squatter).await.assert_status(201);
        if email == ADA {
            stage.org_sign_in("github", &vouched(ADA)).await.assert_status(200);
        } else {
            stage.reset_password(BOB, PASSWORD).await;
        }
        stage.google("login", &squatter).await.assert_code(409, "AUTH_EMAIL_EXISTS");
    }
}

#[tokio::test]
async fn signing_up_and_then_using_a_provider_in_the_same_browser_keeps_the_password() {
    let stage = Stage::start().await;
    let browser = stage.browser();
    browser.sign_up(ADA, PASSWORD).await.assert_status(303);
    stage.sign_in(&browser, "google", &vouched(ADA)).await.assert_redirect("/account");
    stage.logged_in(ADA).await;
}

#[tokio::test]
async fn a_deactivated_user_gets_in_through_no_provider() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    stage.deactivate(ADA).await;
    for provider in ["google", "github"] {
        let page = stage.sign_in(&stage.browser(), provider, &vouched(ADA)).await;
        page.assert_status(403).assert_contains("deactivated");
        stage.org_sign_in(provider, &vouched(ADA)).await.assert_code(401, "ACCOUNT_DEACTIVATED");
    }
    stage.google("login", &vouched(ADA)).await.assert_code(401, "AUTH_ACCOUNT_DEACTIVATED");
    assert_eq!(stage.db.count("identities").await, 1);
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

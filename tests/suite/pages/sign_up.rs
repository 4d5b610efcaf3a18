//! `/register` and `/verify-email`

use super::*;

#[tokio::test]
async fn the_code_signs_in_the_browser_that_signed_up() {
    let server = TestServer::start().await;
    let browser = server.browser();
    let page = sign_up(&browser, ADA).await.assert_contains(ADA);
    assert!(page.input("password").is_none());
    assert!(!browser.is_signed_in().await);

    let reply = browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await;

    browser.follow(&reply).await.assert_contains("Your address is verified").assert_contains(ADA);
    assert_eq!(browser.cookies().get("vestibule_sign_up"), None);
}

#[tokio::test]
async fn errors_stand_beside_their_fields_and_all_but_the_password_stays() {
    let server = TestServer::start().await;
    let typed = [("name", "A\tda \"<i>"), ("email", "not an address"), ("password", "x7!kq2z")];

    let page = server.browser().submit("/register", &typed).await.assert_status(400);

    let error = |field| page.field_error(field).unwrap();
    assert_eq!(error("name"), "A name must not contain control characters.");
    assert_eq!(error("email"), "Enter an email address, like name@example.com.");
    assert_eq!(error("password"), "The password must be at least 8 characters long.");
    assert_eq!(page.input("name").unwrap()["value"], typed[0].1);
    assert_eq!(page.input("email").unwrap()["value"], typed[1].1);
    assert!(!page.text.contains("x7!kq2z") && !page.text.contains("<i>"));
    assert_eq!(server.db.count("users").await, 0);
}

#[tokio::test]
async fn a_verified_address_is_reported_as_taken() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    let page = server.browser().sign_up(ADA, NEW_PASSWORD).await.assert_status(400);

    assert!(page.field_error("email").unwrap().contains("already has an account"));
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_wrong_code_can_be_corrected() {
    let server = TestServer::start().await;
    let browser = server.browser();
    let (page, code) = (sign_up(&browser, ADA).await, server.mail_to(ADA).await.code());

    let page = browser.fill(&page, &[("code", other_than(&code))]).await.assert_status(400);
    assert!(page.field_error("code").unwrap().contains("wrong"));
    assert!(!browser.is_signed_in().await);

    browser.fill(&page, &[("code", &code)]).await.assert_status(303);
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_mail_scanner_consumes_nothing() {
    let server = TestServer::start().await;
    let (browser, scanner) = (server.browser(), server.anonymous());
    sign_up(&browser, ADA).await;
    let link = server.mail_to(ADA).await.link();

    scanner.request(Method::HEAD, &link).await.assert_status(200);
    scanner.get(&link).await.assert_contains(ADA).assert_contains("<button");
    assert_eq!(server.db.count("users WHERE verified_at IS NULL").await, 1);

    let page = browser.get(&link).await;
    assert!(page.input("password").is_none());
    browser.fill(&page, &[]).await.assert_status(303);
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn another_browser_must_give_the_password_with_the_link() {
    let server = TestServer::start().await;
    sign_up(&server.browser(), ADA).await;
    let phone = server.browser();
    let page = phone.get(&server.mail_to(ADA).await.link()).await;
    assert!(page.link("Not yours, or forgotten? Reset it").starts_with("/forgot-password"));

    for password in ["", NEW_PASSWORD] {
        let refused = phone.fill(&page, &[("password", password)]).await.assert_status(400);
        assert!(refused.field_error("password").is_some());
    }
    assert_eq!(server.db.count("users WHERE verified_at IS NULL").await, 1);

    phone.fill(&page, &[("password", PASSWORD)]).await.assert_status(303);
    assert!(phone.is_signed_in().await);
}

#[tokio::test]
async fn another_browser_must_give_the_password_with_the_code() {
    let server = TestServer::start().await;
    let app = server.unverified_user(ADA).await;
    let (browser, code) = (server.browser(), server.mail_to(ADA).await.code());
    let page = browser.get("/verify-email").await;

    let page = browser.fill(&page, &[("email", ADA), ("code", &code)]).await.assert_status(400);
    assert_eq!(page.field_error("password").unwrap(), "Enter your password.");

    browser.fill(&page, &[("password", PASSWORD)]).await.assert_status(303);
    assert!(browser.is_signed_in().await);
    app.me().await.assert_status(200);
}

#[tokio::test]
async fn a_double_click_on_sign_up_makes_one_account_and_one_mail() {
    let server = TestServer::start().await;
    let browser = server.browser();
    browser.get("/register").await;

    let click = || browser.sign_up(ADA, PASSWORD).into_future();
    let (first, second) = tokio::join!(click(), click());

    assert_eq!(first.location(), second.location());
    let mails = server.all_mail_to(ADA).await;
    assert_eq!((server.db.count("users").await, mails.len()), (1, 1));
    browser.fill(&browser.follow(&second).await, &[("code", &mails[0].code())]).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_double_click_on_the_code_ends_on_the_account_page() {
    let server = TestServer::start().await;
    let browser = server.browser();
    let (page, code) = (sign_up(&browser, ADA).await, server.mail_to(ADA).await.code());

    assert_repeats_succeed(&browser, &page, &[("code", &code)]).await;
}

#[tokio::test]
async fn a_double_click_on_the_link_in_another_browser_ends_on_the_account_page() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let browser = server.browser();
    let page = browser.get(&server.mail_to(ADA).await.link()).await;

    assert_repeats_succeed(&browser, &page, &[("password", PASSWORD)]).await;
}

#[tokio::test]
async fn a_used_link_is_gone_for_others_and_leads_its_user_on() {
    let server = TestServer::start().await;
    let browser = server.browser();
    sign_up(&browser, ADA).await;
    let link = server.mail_to(ADA).await.link();
    browser.submit(&link, &[]).await.assert_status(303);

    browser.get(&link).await.assert_redirect("/account");
    let other = server.browser();
    other.get(&link).await.assert_status(410).assert_contains("This link no longer works");
    other.submit(&link, &[]).await.assert_status(410);
    assert!(!other.is_signed_in().await);
}

#[tokio::test]
async fn a_code_page_left_open_overnight_can_ask_for_a_new_code() {
    let server = TestServer::start().await;
    let browser = server.browser();
    sign_up(&browser, ADA).await;
    server.all_mail_to(ADA).await;
    server.advance(days(2));

    let resent = browser.submit("/verify-email/resend", &[("email", ADA)]).await;

    let page = browser.follow(&resent).await.assert_contains("A new code is on its way.");
    browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_typo_in_the_address_is_mended_by_starting_again() {
    let server = TestServer::start().await;
    let browser = server.browser();
    assert_eq!(sign_up(&browser, "ada@exmaple.com").await.link("Start again"), "/register");

    let page = sign_up(&browser, ADA).await;
    browser.fill(&page, &[("code", &server.mail_to(ADA).await.code())]).await;

    browser.get("/account").await.assert_contains(ADA);
}

#[tokio::test]
async fn unusual_addresses_survive_every_redirect_and_get_their_mail() {
    let server = TestServer::start().await;
    for (typed, envelope) in [
        ("ada+tag&x=1#y@example.com", "ada+tag&x=1#y@example.com"),
        ("o'neil%41@example.com", "o'neil%41@example.com"),
        ("ada@bücher.example", "ada@xn--bcher-kva.example"),
        ("用户@example.com", "用户@example.com"),
    ] {
        let browser = server.browser();
        let page = sign_up(&browser, typed).await;
        assert_eq!(page.input("email").unwrap()["value"], typed);
        let code = server.mail_to(envelope).await.code();
        browser.fill(&page, &[("code", &code)]).await.assert_status(303);

        let page = forget_password(&server.browser(), typed).await;
        assert_eq!(page.input("email").unwrap()["value"], typed);
    }
}

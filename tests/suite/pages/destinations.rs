//! `next` survives each journey, and never leads to a site that is not allowed.

use super::*;

const ALLOWED: &str = "allowed_origins = ['https://app.example']";
const NEXT: &str = "https://app.example/cart?item=1&note=a%20b#top";

fn login_towards(next: &str) -> String {
    format!("/login?{}", serde_urlencoded::to_string([("next", next)]).unwrap())
}

#[tokio::test]
async fn it_survives_a_failed_sign_in() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let browser = server.browser();
    let page = browser.get(&login_towards(NEXT)).await;

    let page = browser.fill(&page, &[("email", ADA), ("password", NEW_PASSWORD)]).await;

    browser.fill(&page, &[("password", PASSWORD)]).await.assert_redirect(NEXT);
}

#[tokio::test]
async fn it_survives_signing_up_by_code_or_by_a_link_in_another_browser() {
    let server = TestServer::with(ALLOWED).await;
    let sign_up = async |browser: &Client, email| {
        let login = browser.get(&login_towards(NEXT)).await;
        let form = browser.get(&login.link("Create an account")).await;
        let typed = [("name", "Ada"), ("email", email), ("password", PASSWORD)];
        (browser.follow(&browser.fill(&form, &typed).await).await, server.mail_to(email).await)
    };

    let browser = server.browser();
    let (page, mail) = sign_up(&browser, ADA).await;
    browser.fill(&page, &[("code", &mail.code())]).await.assert_redirect(NEXT);

    let (phone, (_, mail)) = (server.browser(), sign_up(&server.browser(), BOB).await);
    let page = phone.get(&mail.link()).await;
    phone.fill(&page, &[("password", PASSWORD)]).await.assert_redirect(NEXT);
}

#[tokio::test]
async fn it_survives_a_reset_by_a_link_in_another_browser() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let (browser, phone) = (server.browser(), server.browser());
    let login = browser.get(&login_towards(NEXT)).await;
    let form = browser.get(&login.link("Forgot your password?")).await;
    browser.fill(&form, &[("email", ADA)]).await;

    let page = phone.get(&server.mail_to(ADA).await.link()).await;

    phone.fill(&page, &[("password", NEW_PASSWORD)]).await.assert_redirect(NEXT);
}

#[tokio::test]
async fn a_second_sign_in_tab_goes_straight_on() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    browser.get(&login_towards(NEXT)).await.assert_redirect(NEXT);
    browser.get(&login_towards("/account?tab=é")).await.assert_redirect("/account?tab=%C3%A9");
    browser.get("/register").await.assert_redirect("/account");
}

#[tokio::test]
async fn any_other_site_is_dropped_for_the_account_page() {
    let server = TestServer::with(ALLOWED).await;
    server.verified_user(ADA).await;
    let signed_in = server.signed_in_browser(ADA).await;

    for next in [
        "https://other.example",
        "//other.example",
        "/\\other.example",
        "/\t/other.example",
        "https://app.example.other.example",
        "https://app.example@other.example",
        "https://app.example:8443/",
        "http://app.example",
        "javascript:alert(1)",
    ] {
        signed_in.get(&login_towards(next)).await.assert_redirect("/account");
        let typed = [("email", ADA), ("password", PASSWORD), ("next", next)];
        server.browser().submit("/login", &typed).await.assert_redirect("/account");
    }
}

#[tokio::test]
async fn whatever_it_holds_a_browser_stays_on_this_site() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    let home = url::Url::parse(&server.public_url()).unwrap();
    let pieces = ["/", "/", "\\", ".", "..", "%2f", "\r\n", "\0", "@", "?", "http:", "b.example"];
    let mut rng = fastrand::Rng::with_seed(3);

    for _ in 0..200 {
        let tail: String = (0..rng.usize(1..7)).map(|_| pieces[rng.usize(..12)]).collect();
        let reply = browser.get(&login_towards(&format!("/{tail}"))).await;
        assert_eq!(home.join(reply.location()).unwrap().origin(), home.origin(), "/{tail}");
    }
}

//! An app that the session cookie cannot reach. Each host's cookies are in a jar of their own.

use super::*;

async fn start() -> (TestServer, Client) {
    let server = TestServer::with("apps.blog.url = 'https://blog.example.net'").await;
    server.json_of(&format!("app create wiki --url {WIKI}")).await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    (server, browser)
}

fn visit(at_app: &Client, url: &str) -> Request {
    ask(at_app, "redirect=true", url).header("accept", "text/html")
}

/// The URL with a code, which a signed-in `browser` is sent back to.
async fn way_back(at_app: &Client, browser: &Client) -> String {
    let sent = visit(at_app, &format!("{WIKI}/notes?a=1")).await.assert_status(302);
    browser.get(sent.location()).await.assert_status(303).location().into()
}

/// Gives the jar of the wiki's host.
pub async fn enter(server: &TestServer, browser: &Client) -> Client {
    let at_app = server.browser();
    let back = visit(&at_app, &way_back(&at_app, browser).await).await;
    assert_eq!(back.location(), format!("{WIKI}/notes?a=1"));
    at_app
}

#[tokio::test]
async fn its_cookie_opens_that_app_alone_and_ends_with_the_session() {
    let (server, browser) = start().await;
    let at_app = enter(&server, &browser).await;
    assert_eq!(visit(&at_app, WIKI).await.header("x-vestibule-email"), Some(ADA));

    let pass = at_app.cookies().get("__Host-vestibule_app_wiki").unwrap();
    let names = ["__Host-vestibule_app_blog", SESSION_COOKIE];
    let moved = server
        .anonymous()
        .with_header("cookie", &names.map(|name| format!("{name}={pass}")).join("; "));
    ask(&moved, "app=blog", "https://blog.example.net").await.assert_status(401);
    ask(&moved, "", "https://other.example").await.assert_status(401);
    moved.get("/account").await.assert_status(303);
    ask(&server.anonymous(), "", WIKI).bearer(&pass).await.assert_status(401);

    browser.submit("/logout", &[]).await.assert_status(303);
    visit(&at_app, WIKI).await.assert_status(302);
}

#[tokio::test]
async fn a_block_that_names_another_hosts_app_ends_on_a_page_and_not_in_a_loop() {
    let (server, _) = start().await;

    let asked = ask(&server.browser(), "app=wiki&redirect=true", "https://blog.example.net");

    asked.header("accept", "text/html").await.assert_status(403).assert_contains("not set up");
}

#[tokio::test]
async fn a_code_works_once_briefly_for_its_app_and_in_the_browser_that_asked() {
    let (server, browser) = start().await;
    let (at_app, thief) = (server.browser(), server.browser());
    visit(&thief, WIKI).await.assert_status(302);

    let stolen = way_back(&at_app, &browser).await;
    visit(&thief, &stolen).await.assert_status(403).assert_contains("Try again");
    visit(&at_app, &stolen).await.assert_status(403);

    let misplaced = way_back(&at_app, &browser).await.replace(WIKI, "https://blog.example.net");
    visit(&at_app, &misplaced).await.assert_status(403);

    let late = way_back(&at_app, &browser).await;
    server.advance(minutes(2));
    visit(&at_app, &late).await.assert_status(403);

    visit(&at_app, WIKI).await.assert_status(302);
}

#[tokio::test]
async fn its_cookie_does_not_open_an_app_that_was_made_again() {
    let (server, browser) = start().await;
    let at_app = enter(&server, &browser).await;

    run(&server, &["app delete wiki", &format!("app create wiki --url {WIKI}")]).await;

    visit(&at_app, WIKI).await.assert_status(302);
}

#[tokio::test]
async fn a_change_passes_from_the_apps_own_origin_only() {
    let (server, browser) = start().await;
    let at_app = enter(&server, &browser).await;

    for (origin, status) in [(WIKI, 200), ("https://blog.example.net", 403)] {
        let post = ask(&at_app, "", WIKI).header("x-forwarded-method", "POST");
        post.header("origin", origin).await.assert_status(status);
    }
}

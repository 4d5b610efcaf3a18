//! The pages, as a browser without JavaScript meets them.

mod account;
mod appearance;
mod destinations;
mod magic_links;
mod reset;
mod sign_in;
mod sign_up;

use crate::harness::*;

/// Signs up, and gives the page that asks for the code.
async fn sign_up(browser: &Client, email: &str) -> Reply {
    let form = browser.get("/register").await;
    let typed = [("name", "Ada"), ("email", email), ("password", PASSWORD)];
    browser.follow(&browser.fill(&form, &typed).await).await
}

/// Asks for a reset, and gives the page that asks for the code.
async fn forget_password(browser: &Client, email: &str) -> Reply {
    let form = browser.get("/forgot-password").await;
    browser.follow(&browser.fill(&form, &[("email", email)]).await).await
}

/// Submits a form twice: at once, and then once more after those replies have come.
async fn assert_repeats_succeed(browser: &Client, page: &Reply, typed: &[(&str, &str)]) {
    let click = || browser.fill(page, typed).into_future();
    let (first, second) = tokio::join!(click(), click());
    for reply in [first, second, click().await] {
        assert!(reply.location().starts_with("/account"), "{reply:?}");
    }
    assert!(browser.is_signed_in().await);
}

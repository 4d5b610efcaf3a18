//! `vestibule import` and `vestibule export`, run as the real binary beside a server.

mod access;
mod barred;
mod export;
mod files;
mod hashes;
mod lost_rows;
mod numbers;
mod organizations;
mod ownership;
mod resaved;
mod runs;
mod systems;
mod update;

use crate::harness::*;

const SAMPLE: &str = include_str!("legacy-users.csv");
/// The sample's first user.
const FIRST: &str = "first@example.com";
const FIRST_PASSWORD: &str = "plum-river-81";

pub async fn import(to: &Installation, file: impl AsRef<[u8]>) -> Finished {
    import_with(to, file, &[]).await
}

async fn import_with(to: &Installation, file: impl AsRef<[u8]>, options: &[&str]) -> Finished {
    std::fs::write(to.folder().join("users"), file).unwrap();
    to.run(&[&["import", "users"], options].concat()).await
}

/// It succeeded, with this line in its summary.
#[track_caller]
fn assert_reports(run: Finished, line: &str) {
    assert!(run.succeeded && run.stdout.lines().any(|found| found == line), "{line:?}: {run:#?}");
}

/// It failed, and said each of these.
#[track_caller]
fn assert_refuses(run: &Finished, messages: &[&str]) {
    assert!(!run.succeeded, "{run:#?}");
    for message in messages {
        assert!(run.stderr.contains(message), "no {message:?} in\n{}", run.stderr);
    }
}

async fn with_sample() -> TestServer {
    let server = TestServer::without_rate_limits().await;
    assert_reports(import(&server, SAMPLE).await, "Imported: 5");
    server
}

/// The user object that a sign-in answers with.
async fn user_of(server: &TestServer, email: &str, password: &str) -> Value {
    server.anonymous().login(email, password).await.assert_status(200).json()["user"].clone()
}

async fn browser_of(server: &TestServer, email: &str, password: &str) -> Client {
    let browser = server.browser();
    browser.sign_in(email, password).await.assert_redirect("/account");
    browser
}

async fn delete_account(server: &TestServer, email: &str, password: &str) {
    let browser = browser_of(server, email, password).await;
    browser.submit("/account/delete", &[]).await.assert_redirect("/login?notice=deleted");
}

async fn change_address(server: &TestServer, browser: &Client, to: &str) -> Reply {
    browser.submit("/account/email", &[("email", to)]).await.assert_status(303);
    let code = server.all_mail_to(to).await.pop().unwrap().code();
    browser.submit("/account/email/confirm", &[("email", to), ("code", &code)]).await
}

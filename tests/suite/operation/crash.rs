//! `kill -9` in the middle of work: what was acknowledged has happened.

use std::cell::RefCell;
use std::sync::Arc;
use std::time::Duration;

use crate::harness::*;

/// What clients have been told.
#[derive(Default)]
struct Promises {
    accounts: Vec<String>,
    signed_out: Vec<String>,
    refresh_token: String,
    refreshes: usize,
}

/// Signs up, and signs the new session out, until the server is gone.
async fn come_and_go(client: &Client, name: &str, promises: &RefCell<Promises>) -> Option<()> {
    for n in 0..1000 {
        let address = format!("{name}.{n}@example.com");
        let registered = client.register(&address, PASSWORD).attempt().await?;
        let user = User::new(client, &registered.assert_status(201));
        promises.borrow_mut().accounts.push(address);
        user.post("/api/auth/logout", json!({})).attempt().await?.assert_status(200);
        promises.borrow_mut().signed_out.push(user.token);
    }
    None
}

/// Refreshes one session through every crash. A lost rotation would make its token unknown.
async fn keep_refreshing(client: &Client, promises: &RefCell<Promises>) -> Option<()> {
    loop {
        let body = json!({ "refreshToken": promises.borrow().refresh_token });
        let reply = client.post("/api/auth/refresh", body).attempt().await?.assert_status(200);
        let mut promises = promises.borrow_mut();
        promises.refresh_token = reply.string("/refreshToken");
        promises.refreshes += 1;
    }
}

#[tokio::test]
async fn twenty_kills_lose_no_account_revocation_refresh_or_mail() {
    let installation = Arc::new(Installation::new("rate_limits.enabled = false").await);
    let mut server = TestServer::on(Arc::clone(&installation)).await;
    let refresh_token = server.verified_user(ADA).await.refresh_token;
    server.stop().await;
    let promises = RefCell::new(Promises { refresh_token, ..Promises::default() });
    let counts = || (promises.borrow().signed_out.len(), promises.borrow().refreshes);
    let mut random = fastrand::Rng::with_seed(6);

    for round in 0..20 {
        let mut binary = TestServer::binary(Arc::clone(&installation)).await;
        let (client, before) = (binary.anonymous(), counts());
        let kill = async {
            let is_busy = async || (counts().0 > before.0 && counts().1 > before.1).then_some(());
            eventually("work to be acknowledged", is_busy).await;
            // So that each kill lands at another point in the work.
            tokio::time::sleep(Duration::from_millis(random.u64(0..60))).await;
            binary.stop().await;
        };
        let names = [format!("one{round}"), format!("two{round}")];
        tokio::join!(
            kill,
            come_and_go(&client, &names[0], &promises),
            come_and_go(&client, &names[1], &promises),
            keep_refreshing(&client, &promises),
        );
    }

    // Past the lease on any mail that a killed server was sending.
    server.advance(minutes(1));
    server.restart().await;
    let (client, promises) = (server.anonymous(), promises.into_inner());
    for address in &promises.accounts {
        client.verify(address, &server.mail_to(address).await.code()).await.assert_status(200);
    }
    for token in &promises.signed_out {
        client.get("/api/auth/me").bearer(token).await.assert_status(401);
    }
    let body = json!({ "refreshToken": promises.refresh_token });
    client.post("/api/auth/refresh", body).await.assert_status(200);
}

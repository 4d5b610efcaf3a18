//! Passkeys and two-step sign-in.

mod changes;
mod codes;
pub mod key;
mod operator;
mod passkeys;
pub mod phone;
mod proof;
mod providers;
mod waiting;
mod ways_in;

use crate::harness::*;
use phone::Phone;

/// A server on which Ada has two-step sign-in, and a code that she has not used.
async fn enrolled() -> (TestServer, Phone) {
    let server = TestServer::without_rate_limits().await;
    server.verified_user(ADA).await;
    let phone = Phone::enrol(&server, ADA).await;
    (server, phone)
}

/// Passes the first step on the Token API.
async fn mfa_token(server: &TestServer, email: &str) -> String {
    server.anonymous().login(email, PASSWORD).await.assert_status(401).string("/mfaToken")
}

fn verify(server: &TestServer, token: &str, code: &str) -> Request {
    server.anonymous().post("/api/auth/mfa/verify", json!({ "mfaToken": token, "code": code }))
}

/// Tries both steps as Ada.
async fn try_code(server: &TestServer, code: &str) -> Reply {
    verify(server, &mfa_token(server, ADA).await, code).await
}

/// Ada has been mailed about `subject`, and `event` is in the audit trail once.
async fn assert_announced(server: &TestServer, subject: &str, event: &str) {
    server.mail_about(ADA, subject).await;
    assert_eq!(server.db.count(&format!("audit_events WHERE event = '{event}'")).await, 1);
}

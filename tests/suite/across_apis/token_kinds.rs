//! No kind of token is accepted as another kind, or by another API.

use super::*;

/// Where a token can be offered.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Slot {
    Access(Door),
    Refresh(Door),
    VerifyLink,
    ResetLink,
    MagicLink,
}

/// One user's live tokens, each with the one slot that it belongs in.
async fn tokens(server: &TestServer, sessions: &[Session]) -> Vec<(Slot, String)> {
    let mut tokens = Vec::new();
    for Session { door, access, refresh } in sessions {
        tokens.push((Slot::Access(*door), access.clone()));
        tokens.extend(refresh.clone().map(|token| (Slot::Refresh(*door), token)));
    }
    server.anonymous().org("magic-link", json!({ "email": ADA })).await.assert_status(200);
    tokens.push((Slot::MagicLink, server.mail_about(ADA, "sign-in link").await.token()));
    tokens.push((Slot::ResetLink, server.reset_mail(ADA).await.token()));
    server.unverified_user(BOB).await;
    tokens.push((Slot::VerifyLink, server.mail_to(BOB).await.token()));
    tokens
}

impl Slot {
    /// Whether any route of this slot takes `token`.
    async fn takes(self, server: &TestServer, token: &str) -> bool {
        let body = json!({ "token": token, "newPassword": NEW_PASSWORD });
        let (page, routes): (_, &[_]) = match self {
            Self::Access(door) => return door.admits(server, token).await,
            Self::Refresh(door) => {
                return is_success(door.refresh(server, token).unwrap().await, 401);
            }
            Self::VerifyLink => {
                ("verify-email", &["/auth/verifyEmail", "/api/v1/auth/verify-email"])
            }
            Self::ResetLink => {
                ("reset-password", &["/auth/resetPassword", "/api/v1/auth/reset-password"])
            }
            Self::MagicLink => ("magic-link", &["/api/v1/auth/magic-link/verify"]),
        };
        let mut taken = is_success(server.browser().get(&format!("/{page}/{token}")).await, 410);
        for route in routes {
            taken |= is_success(server.anonymous().post(route, body.clone()).await, 400);
        }
        taken
    }
}

#[track_caller]
fn is_success(reply: Reply, refusal: u16) -> bool {
    assert!([200, refusal].contains(&reply.status), "{reply:?}");
    reply.status == 200
}

#[tokio::test]
async fn every_token_works_in_its_own_place_and_in_no_other() {
    let server = TestServer::without_rate_limits().await;
    let tokens = tokens(&server, &everywhere(&server, ADA).await).await;
    assert_eq!(tokens.len(), 11);

    for (kind, token) in &tokens {
        for (slot, _) in tokens.iter().filter(|(slot, _)| slot != kind) {
            assert!(!slot.takes(&server, token).await, "{kind:?} passed as {slot:?}");
        }
    }

    // None of that was taken for theft, or used anything up.
    for (kind, token) in &tokens {
        assert!(kind.takes(&server, token).await, "{kind:?} no longer works");
    }
}

#[tokio::test]
async fn no_door_signs_out_or_refreshes_the_session_of_another() {
    let server = TestServer::without_rate_limits().await;
    let sessions = everywhere(&server, ADA).await;

    for Session { door: own, access, refresh } in &sessions {
        for token in [access].into_iter().chain(refresh) {
            let path = |door: &Door| if *door == Door::Code { Door::Token } else { *door };
            for door in DOORS.iter().filter(|door| path(door) != path(own)) {
                assert!(door.logout(&server, token).await.status < 500);
            }
            if *own != Door::Token {
                let by_header = server.anonymous().post("/api/auth/refresh", json!({}));
                by_header.bearer(token).await.assert_status(401);
            }
        }
    }

    for session in sessions {
        session.assert_live(&server).await;
    }
}

#[tokio::test]
async fn a_jwt_that_we_did_not_sign_opens_and_ends_nothing() {
    let server = TestServer::without_rate_limits().await;
    let (sessions, bobs) = (everywhere(&server, ADA).await, everywhere(&server, BOB).await);
    let key = server.anonymous().get("/.well-known/jwks.json").await.json()["keys"][0].to_string();
    let mut checked = 0;

    for (session, bobs) in sessions.iter().zip(&bobs) {
        let door = session.door;
        let refresh = session.refresh.as_ref().zip(bobs.refresh.as_ref());
        let pairs = [(Slot::Access(door), (&session.access, &bobs.access))].into_iter();
        let pairs = pairs.chain(refresh.map(|pair| (Slot::Refresh(door), pair)));
        for (slot, (token, bobs)) in pairs.filter(|(_, (token, _))| token.contains('.')) {
            let mut longer = jwt::claims(token);
            longer["exp"] = json!(server.unix_time() + days(365).as_secs());
            let mut forged = jwt::forgeries(token, key.as_bytes());
            forged.push(jwt::with_claims(token, &longer));
            forged.push(jwt::with_claims(bobs, &jwt::claims(token)));
            forged.push(RsaKey::FIRST.sign(&jwt::claims(token)));
            for token in forged {
                assert!(!slot.takes(&server, &token).await, "{slot:?} took {token}");
                assert!(door.logout(&server, &token).await.status < 500);
            }
            checked += 1;
        }
    }

    assert_eq!(checked, 4);
    for session in sessions.iter().chain(&bobs) {
        session.assert_live(&server).await;
    }
}

#[tokio::test]
async fn another_installations_tokens_are_worth_nothing() {
    let (ours, theirs) = (TestServer::start().await, TestServer::start().await);
    everywhere(&ours, ADA).await;

    for session in everywhere(&theirs, ADA).await {
        session.assert_ended(&ours).await;
    }
}

#[tokio::test]
async fn a_registration_code_and_a_verification_code_do_not_stand_in_for_each_other() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let verification = server.mail_to(ADA).await.code();
    let (client, registration) = (server.anonymous(), server.registration_code(ADA).await);

    client.code_register("ada", ADA, &verification).await.assert_status(400);
    client.verify(ADA, &registration).await.assert_status(400);

    client.verify(ADA, &verification).await.assert_status(200);
}

#[tokio::test]
async fn the_database_holds_no_token_of_any_kind() {
    let server = TestServer::start().await;
    let tokens = tokens(&server, &everywhere(&server, ADA).await).await;

    let dump = server.db.dump().await;

    for (kind, token) in tokens {
        assert!(!dump.contains(token.rsplit('.').next().unwrap()), "{kind:?} is stored");
    }
}

#[tokio::test]
async fn a_browser_cookie_is_no_bearer_token_nor_the_reverse() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);

    let cookie = browser.cookies().get(SESSION_COOKIE).unwrap();
    browser.get("/api/auth/me").await.assert_status(401);
    browser.get("/api/auth/me").bearer(&cookie).await.assert_status(401);
    browser.post("/api/auth/refresh", json!({})).bearer(&cookie).await.assert_status(401);

    let other = server.browser();
    other.cookies().set(&format!("{SESSION_COOKIE}={}", app.token));
    assert!(!other.is_signed_in().await);
}

//! What a mobile app can do with an account, in JSON alone.

mod account;
mod apple_notices;
mod guards;
mod links;
mod well_known;

use crate::factors::phone::{Phone, STEP, from_base32};
use crate::harness::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

impl User {
    async fn account(&self) -> Value {
        self.call("GET account").await.assert_status(200).json()
    }

    fn send(&self, route: &str, body: Value) -> Request {
        self.call(route).json(body)
    }
}

/// Reads an offered key into an authenticator app.
fn scan(server: &TestServer, offer: &Reply) -> Phone {
    let seed = from_base32(&offer.string("/secret"));
    Phone { seed, recovery_codes: Vec::new(), browser: server.anonymous() }
}

/// Turns two-step sign-in on, and moves time past the code that did it.
async fn enrol(server: &TestServer, user: &User) -> Phone {
    let offer = user.call("POST mfa/setup").await.assert_status(200);
    let phone = scan(server, &offer);
    let first = json!({ "state": offer.string("/state"), "code": phone.code(server) });
    let codes =
        user.send("POST mfa/enable", first).await.assert_status(200).json()["recoveryCodes"].take();
    server.advance_after_mail(seconds(STEP)).await;
    Phone { recovery_codes: serde_json::from_value(codes).unwrap(), ..phone }
}

/// Someone who has signed up through Apple, and has no password.
async fn apple_user(stage: &Stage, email: &str) -> User {
    let reply = stage.api("apple/callback", stage.apple_body("register", &vouched(email))).await;
    User::new(&stage.anonymous(), &reply.assert_status(201))
}

//! Every way in stops at the second step, and ends as it usually does after it.

use super::*;
use crate::providers::stage::{Stage, VERIFIER};
use crate::providers::{stand_in, vouched};

#[derive(Clone, Copy, Debug)]
enum Way {
    Password,
    MagicLink,
    MagicCode,
    Provider(&'static str),
    GooglePkce,
    Verification,
    Reset,
}

const WAYS_IN: [(Door, Way); 24] = [
    (Door::Pages, Way::Password),
    (Door::Pages, Way::MagicLink),
    (Door::Pages, Way::MagicCode),
    (Door::Pages, Way::Provider("google")),
    (Door::Pages, Way::Provider("apple")),
    (Door::Pages, Way::Provider("microsoft")),
    (Door::Pages, Way::Provider("github")),
    (Door::Pages, Way::Verification),
    (Door::Pages, Way::Reset),
    (Door::Token, Way::Password),
    (Door::Token, Way::Provider("google")),
    (Door::Token, Way::Provider("apple")),
    (Door::Token, Way::GooglePkce),
    (Door::Token, Way::Verification),
    (Door::Token, Way::Reset),
    (Door::Cookie, Way::Password),
    (Door::Cookie, Way::Verification),
    (Door::Cookie, Way::Reset),
    (Door::Code, Way::Password),
    (Door::Org, Way::Password),
    (Door::Org, Way::MagicLink),
    (Door::Org, Way::Provider("github")),
    (Door::Org, Way::Verification),
    (Door::Org, Way::Reset),
];

#[tokio::test]
async fn no_way_in_issues_a_session_before_the_second_step() {
    let stage = Stage::start().await;
    for (row, (door, way)) in WAYS_IN.into_iter().enumerate() {
        println!("{door:?}, {way:?}");
        let email = format!("user{row}@example.com");
        let mut person = vouched(&email);
        person["sub"] = json!((1000 + row).to_string());
        stage.verified_user(&email).await;
        let usual = first_step(&stage, &stage.device(), door, way, &person).await;
        let phone = Phone::enrol(&stage, &email).await;
        let (device, before) = (stage.device(), sessions(&stage).await);

        let stopped = first_step(&stage, &device, door, way, &person).await;

        assert!(sessions(&stage).await.iter().all(|sid| before.contains(sid)));
        assert!(!device.browser.is_signed_in().await);
        device.me().await.assert_status(401);

        let passed = second_step(&device.browser, door, stopped, &phone.code(&stage)).await;

        assert_eq!(passed.status, usual.status, "{passed:?}");
        if door != Door::Pages {
            assert_eq!(field_names(&passed.json()), field_names(&usual.json()));
        }
        identify(&device, door, &passed).await.assert_status(200).assert_contains(&email);
    }
}

async fn first_step(stage: &Stage, device: &Device, door: Door, way: Way, person: &Value) -> Reply {
    let (browser, email) = (&device.browser, person["email"].as_str().unwrap());
    match (door, way) {
        (Door::Pages, Way::MagicLink | Way::MagicCode) => {
            let asked = browser.submit("/magic-link", &[("email", email)]).await;
            let mail = stage.mail_about(email, "sign-in link").await;
            return match way {
                Way::MagicLink => browser.fill(&browser.get(&mail.link()).await, &[]).await,
                _ => browser.fill(&browser.follow(&asked).await, &[("code", &mail.code())]).await,
            };
        }
        (_, Way::MagicLink | Way::MagicCode) => {
            browser.org("magic-link", json!({ "email": email })).await.assert_status(200);
            let token = stage.mail_about(email, "sign-in link").await.token();
            return browser.org("magic-link/verify", json!({ "token": token })).await;
        }
        (Door::Pages, Way::Provider(name)) => return stage.sign_in(browser, name, person).await,
        (Door::Org, Way::Provider(name)) => return stage.org_sign_in(name, person).await,
        (_, Way::Provider("google")) => return stage.google("login", person).await,
        (_, Way::Provider(_)) => {
            return stage.api("apple/callback", stage.apple_body("login", person)).await;
        }
        (_, Way::GooglePkce) => return google_pkce(stage, person).await,
        (_, Way::Verification) => {
            let mail = verification_mail(stage, email).await;
            let token = json!({ "token": mail.token() });
            match door {
                Door::Pages => return open_with_password(browser, &mail).await,
                Door::Org => return browser.org("verify-email", token).await,
                Door::Cookie => device.post("verifyEmail", token).await.assert_status(200),
                _ => browser.verify(email, &mail.code()).await.assert_status(200),
            };
        }
        (Door::Pages, Way::Reset) => {
            browser.submit("/forgot-password", &[("email", email)]).await.assert_status(303);
            return open_with_password(browser, &stage.mail_about(email, "Reset").await).await;
        }
        (_, Way::Reset) => {
            let mail = stage.reset_mail(email).await;
            let body = json!({ "token": mail.token(), "newPassword": PASSWORD });
            let reset = match door {
                Door::Org => browser.org("reset-password", body),
                Door::Cookie => device.post("resetPassword", body),
                _ => browser.reset(email, &mail.code(), PASSWORD),
            };
            reset.await.assert_status(200);
        }
        (_, Way::Password) => {}
    }
    // A route that signs no one in is followed by the password.
    let login = match door {
        Door::Pages => browser.sign_in(email, PASSWORD),
        Door::Token => browser.login(email, PASSWORD),
        Door::Cookie => device.login(email, PASSWORD),
        Door::Code => browser.code_login(email, PASSWORD),
        Door::Org => browser.org_login(email, PASSWORD),
    };
    login.await
}

async fn second_step(browser: &Client, door: Door, stopped: Reply, code: &str) -> Reply {
    let (prefix, kind) = match door {
        Door::Pages => {
            let page = browser.follow(&stopped.assert_redirect("/login/second-step")).await;
            return browser.fill(&page, &[("otp", code)]).await;
        }
        Door::Token | Door::Code => ("/api/auth", "code"),
        Door::Cookie => ("/auth", "type"),
        Door::Org => ("/api/v1/auth", "code"),
    };
    let mut refusal = json!({
        "message": "Enter the code from your authenticator app, or a recovery code",
        kind: "MFA_REQUIRED", "mfaToken": "<opaque>",
    });
    if door == Door::Cookie {
        refusal["success"] = json!(false);
    }
    let token = stopped.assert_shape(401, refusal).string("/mfaToken");
    browser.post(&format!("{prefix}/mfa/verify"), json!({ "mfaToken": token, "code": code })).await
}

fn identify(device: &Device, door: Door, passed: &Reply) -> Request {
    let browser = &device.browser;
    match door {
        Door::Pages => browser.get("/account"),
        Door::Token => User::new(browser, passed).me(),
        Door::Cookie => device.me(),
        Door::Code => browser.code_verify(&passed.string("/token")),
        Door::Org => Owner::new(browser, passed).account(),
    }
}

/// No route makes a verified address unverified again, so the database is told to.
async fn verification_mail(server: &TestServer, email: &str) -> Mail {
    let unverify = format!("UPDATE users SET verified_at = NULL WHERE email = '{email}'");
    server.db.execute(&unverify).await;
    server.browser().submit("/verify-email/resend", &[("email", email)]).await.assert_status(303);
    server.mail_about(email, "Verify").await
}

async fn open_with_password(browser: &Client, mail: &Mail) -> Reply {
    browser.fill(&browser.get(&mail.link()).await, &[("password", PASSWORD)]).await
}

async fn google_pkce(stage: &Stage, person: &Value) -> Reply {
    let uri = "com.googleusercontent.apps.123456789:redirect";
    let challenge = stand_in::challenge(VERIFIER);
    let request =
        json!({ "client_id": "google-ios", "redirect_uri": uri, "code_challenge": challenge });
    let body = json!({
        "code": stage.code(request, person), "codeVerifier": VERIFIER,
        "redirectUri": uri, "mode": "login", "platform": "ios",
    });
    stage.api("google/callback-pkce", body).await
}

async fn sessions(server: &TestServer) -> Vec<String> {
    server.db.column("SELECT sid FROM sessions").await
}

/// `value` with nothing left but its structure.
fn field_names(value: &Value) -> Value {
    let fields = value.as_object().into_iter().flatten();
    fields.map(|(name, inner)| (name.clone(), field_names(inner))).collect()
}

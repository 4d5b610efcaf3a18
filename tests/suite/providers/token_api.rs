//! The Token API's provider routes, in the contract's own words.

use super::stand_in::challenge;
use super::*;

const WEB_URI: &str = "https://app.example/auth/google/callback";
const NATIVE_URI: &str = "com.googleusercontent.apps.123456789:redirect";
const PKCE: &str = "google/callback-pkce";
const EXCHANGE_FAILED: &str = "Failed to exchange authorization code";
const NO_GOOGLE_USER: &str = "No account found with this Google email. Please register first.";

fn pkce_body(stage: &Stage, mode: &str, platform: &str, uri: &str) -> Value {
    let (client, challenge) = (format!("google-{platform}"), challenge(VERIFIER));
    let request = json!({ "client_id": client, "redirect_uri": uri, "code_challenge": challenge });
    json!({
        "code": stage.code(request, &vouched(GMAIL)), "codeVerifier": VERIFIER,
        "redirectUri": uri, "mode": mode, "platform": platform,
    })
}

fn callback_body(stage: &Stage, person: &Value) -> Value {
    let code = stage.code(json!({ "client_id": "google-web", "redirect_uri": WEB_URI }), person);
    json!({ "code": code, "mode": "register", "redirectUri": WEB_URI })
}

fn exists(message: &str) -> Value {
    titled("Email already exists", message, "AUTH_EMAIL_EXISTS")
}

#[tokio::test]
async fn a_google_id_token_registers_once_and_then_logs_in() {
    let stage = Stage::start().await;
    let ada = vouched(GMAIL);
    let unknown = titled("User not found", NO_GOOGLE_USER, "AUTH_GOOGLE_USER_NOT_FOUND");
    stage.google("login", &ada).await.assert(404, unknown);
    stage.assert_no_one_was_made().await;

    let registered = stage.google("register", &ada).await.assert_status(201).json();
    let expected = json!({
        "username": "Ada King", "firstName": "Ada", "lastName": "King", "email": GMAIL,
        "authTypeCode": "GOOG", "authTypeName": "Google OAuth", "lastLoginAt": null,
        "updatedAt": null,
    });
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&registered["user"][field], value, "{field}");
    }
    assert!(registered["user"]["verifiedAt"].is_string());
    assert_eq!(registered["expiresIn"], 1800);

    let taken = exists("Email address is already registered. Please use login instead.");
    stage.google("register", &ada).await.assert(409, taken);
    let user = User::new(&stage.anonymous(), &stage.google("login", &ada).await.assert_status(200));
    let reply = user.post("/api/auth/verify-password", json!({ "password": PASSWORD })).await;
    let message = "Password verification is not available for Google accounts";
    reply.assert(400, json!({ "message": message }));
    user.refreshed().await.me().await.assert_status(200);
}

#[tokio::test]
async fn register_mode_on_a_password_account_is_a_conflict_and_links_nothing() {
    let stage = Stage::start().await;
    stage.verified_user(GMAIL).await;
    stage.google("register", &vouched(GMAIL)).await.assert_code(409, "AUTH_EMAIL_EXISTS");
    let reply = stage.api("apple/callback", stage.apple_body("register", &vouched(GMAIL))).await;
    reply.assert_code(409, "AUTH_EMAIL_EXISTS");
    assert_eq!(stage.db.count("identities").await, 0);
}

#[tokio::test]
async fn a_google_token_may_be_addressed_to_any_of_our_clients() {
    let stage = Stage::start().await;
    stage.google("register", &vouched(GMAIL)).await.assert_status(201);
    for (platform, audience) in [("ios", "google-ios"), ("android", "google-web")] {
        let person = with(vouched(GMAIL), json!({ "azp": format!("google-{platform}") }));
        let token = stage.id_token(audience, &person);
        let body = json!({ "googleIdToken": token, "platform": platform });
        stage.api("google/login", body).await.assert_status(200);
    }
    for (body, code) in [
        (json!({}), "VALIDATION_ERROR"),
        (json!({ "googleIdToken": 7 }), "VALIDATION_ERROR"),
        (json!({ "googleIdToken": "a.b.c", "platform": "tv" }), "INVALID_PLATFORM"),
    ] {
        stage.api("google/login", body).await.assert_code(400, code);
    }
}

#[tokio::test]
async fn each_callback_names_its_missing_parameters_and_a_wrong_mode() {
    let stage = Stage::start().await;
    for (route, prefix, required) in [
        ("google/callback", "GOOGLE_AUTH", "code, mode, and redirectUri"),
        (PKCE, "PKCE", "code, codeVerifier, redirectUri, and mode"),
        ("apple/callback", "APPLE", "code, nonce, redirectUri, and mode"),
    ] {
        let names = required.split(", ").map(|name| name.trim_start_matches("and "));
        let whole: Value = names.clone().map(|name| (name, "x")).collect();
        let (message, code) =
            (format!("{required} are required"), format!("{prefix}_MISSING_PARAMS"));
        let missing = titled("Missing required parameters", &message, &code);
        for name in names {
            for value in [Value::Null, json!("")] {
                let body = with(whole.clone(), json!({ name: value }));
                stage.api(route, body).await.assert(400, missing.clone());
            }
        }
        let (message, code) =
            ("mode must be 'login' or 'register'", format!("{prefix}_INVALID_MODE"));
        stage.api(route, whole).await.assert(400, titled("Invalid mode", message, &code));
    }
    assert!(stage.stand_in.records().exchanges.is_empty());
}

#[tokio::test]
async fn the_google_callback_trades_a_code_once_for_a_token_that_registers() {
    let stage = Stage::start().await;
    let body = callback_body(&stage, &vouched(GMAIL));
    let message = "Google authentication successful";
    let reply = stage.api("google/callback", body.clone()).await;
    let reply = reply.assert_shape(200, json!({ "googleIdToken": "<jwt>", "message": message }));
    stage.assert_no_one_was_made().await;
    stage.api("google/register", reply.json()).await.assert_status(201);

    let code = "GOOGLE_AUTH_TOKEN_EXCHANGE_FAILED";
    let used = titled(EXCHANGE_FAILED, "Google authentication failed", code);
    stage.api("google/callback", body).await.assert(400, used);
    let no_profile = titled(
        "Failed to retrieve user information",
        "Could not get user profile from Google",
        "GOOGLE_AUTH_USER_INFO_FAILED",
    );
    stage.api("google/callback", callback_body(&stage, &json!({}))).await.assert(400, no_profile);
}

#[tokio::test]
async fn the_pkce_callback_registers_and_logs_in_with_each_platforms_client() {
    let stage = Stage::start().await;
    let call = |mode, platform, uri| stage.api(PKCE, pkce_body(&stage, mode, platform, uri));
    let unknown = titled("User not found", NO_GOOGLE_USER, "AUTH_GOOGLE_USER_NOT_FOUND");
    call("login", "web", WEB_URI).await.assert(404, unknown);
    call("register", "android", NATIVE_URI).await.assert_status(201);
    let taken = exists("An account with this Google email already exists. Please sign in instead.");
    call("register", "web", WEB_URI).await.assert(409, taken);
    call("login", "web", WEB_URI).await.assert_status(200);
    call("login", "ios", "com.googleusercontent.apps.42:/oauth").await.assert_status(200);
}

#[tokio::test]
async fn the_pkce_callback_refuses_a_wrong_verifier_and_a_used_code() {
    let stage = Stage::start().await;
    let failed = titled(EXCHANGE_FAILED, "Token exchange failed", "PKCE_TOKEN_EXCHANGE_FAILED");
    let body = || pkce_body(&stage, "register", "web", WEB_URI);
    let wrong = with(body(), json!({ "codeVerifier": "short" }));
    stage.api(PKCE, wrong).await.assert(400, failed.clone());
    let good = body();
    stage.api(PKCE, good.clone()).await.assert_status(201);
    stage.api(PKCE, with(good, json!({ "mode": "login" }))).await.assert(400, failed);
}

#[tokio::test]
async fn a_redirect_uri_must_fit_its_platforms_patterns() {
    let stage = Stage::with("google.ios.redirect_uris = ['my.app:/a', 'my.app:/b/*']").await;
    let message = "Redirect URI does not match expected pattern for platform";
    let invalid = titled("Invalid redirect URI", message, "PKCE_INVALID_REDIRECT_URI");
    for (platform, uri) in [
        ("web", NATIVE_URI),
        ("web", "https://app.example.evil.example/callback"),
        ("android", WEB_URI),
        ("ios", NATIVE_URI),
        ("ios", "my.app:/a/more"),
    ] {
        let body = pkce_body(&stage, "login", platform, uri);
        stage.api(PKCE, body).await.assert(400, invalid.clone());
    }
    assert!(stage.stand_in.records().exchanges.is_empty());
    stage.api(PKCE, pkce_body(&stage, "register", "ios", "my.app:/a")).await.assert_status(201);
    stage.api(PKCE, pkce_body(&stage, "login", "ios", "my.app:/b/c")).await.assert_status(200);
}

#[tokio::test]
async fn the_apple_callback_registers_once_and_then_logs_in() {
    let stage = Stage::start().await;
    let call = |mode, platform| {
        let body = with(stage.apple_body(mode, &vouched(ADA)), json!({ "platform": platform }));
        stage.api("apple/callback", body)
    };
    let message = "No account found with this Apple ID. Please register first.";
    let unknown = titled("User not found", message, "AUTH_APPLE_USER_NOT_FOUND");
    call("login", "web").await.assert(404, unknown);
    let reply = call("register", "web").await.assert_status(201);
    assert_eq!(reply.string("/user/authTypeCode"), "APPE");
    assert_eq!(reply.string("/user/authTypeName"), "Apple OAuth");
    let taken = exists("An account with this Apple email already exists. Please sign in instead.");
    call("register", "web").await.assert(409, taken);
    call("login", "android").await.assert_status(200);
}

#[tokio::test]
async fn the_apple_callback_needs_a_fresh_code_and_its_nonce_whatever_token_comes_with_them() {
    let stage = Stage::start().await;
    let ada = with(vouched(ADA), json!({ "nonce": NONCE }));
    let token = |changes| stage.id_token("apple-web", &with(ada.clone(), changes));
    let used = with(stage.apple_body("register", &ada), json!({ "idToken": token(json!({})) }));
    stage.api("apple/callback", used.clone()).await.assert_status(201);

    let message = "Failed to verify Apple ID token";
    let invalid = titled("Invalid Apple ID token", message, "APPLE_INVALID_ID_TOKEN");
    for change in [
        json!({ "code": used["code"], "idToken": used["idToken"] }),
        json!({ "nonce": "another" }),
        json!({ "redirectUri": FRONTEND }),
        json!({ "idToken": "not.a.token" }),
        json!({ "idToken": token(json!({ "sub": "someone-else" })) }),
        json!({ "idToken": token(json!({ "aud": "apple-ios" })) }),
        json!({ "idToken": token(json!({ "nonce": "another" })) }),
    ] {
        let body = with(stage.apple_body("login", &ada), change);
        stage.api("apple/callback", body).await.assert(401, invalid.clone());
    }
}

#[tokio::test]
async fn too_many_attempts_get_the_contracts_429() {
    let stage = Stage::with("rate_limits.enabled = true").await;
    for _ in 0..60 {
        stage.api(PKCE, json!({})).await.assert_status(400);
    }
    let message = "Too many OAuth attempts from this IP, please try again later.";
    for route in [PKCE, "apple/callback", "google/callback", "google/login", "google/register"] {
        let limited = titled("Too many OAuth attempts", message, "RATE_LIMIT_EXCEEDED");
        let reply = stage.api(route, json!({})).await.assert(429, limited);
        assert!(reply.header("retry-after").is_some());
    }
}

//! What else decides who gets in: second steps, providers, groups and side files.

use ring::hmac;

use super::systems::{EXPORTS, exported, sample};
use super::*;
use crate::providers::stage::Stage;

const KEY: &str = "twenty-bytes-of-seed";

/// A Keycloak user whose password is [`PASSWORD`], with `more` in place of the usual.
pub fn person(email: &str, more: Value) -> Value {
    let mut user = json!({
        "id": format!("the-old-id-of-{email}"), "username": email.split('@').next(), "email": email,
        "emailVerified": true, "enabled": true, "realmRoles": [], "groups": [],
        "credentials": [password(PASSWORD)],
    });
    user.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    user
}

pub fn password(text: &str) -> Value {
    use base64::prelude::{BASE64_STANDARD as BASE64, Engine};
    let (mut hash, rounds) = ([0; 32], 100.try_into().unwrap());
    ring::pbkdf2::derive(
        ring::pbkdf2::PBKDF2_HMAC_SHA256,
        rounds,
        b"some salt",
        text.as_bytes(),
        &mut hash,
    );
    let secret = json!({ "value": BASE64.encode(hash), "salt": BASE64.encode("some salt") });
    let data = json!({ "hashIterations": 100, "algorithm": "pbkdf2-sha256" });
    json!({ "type": "password", "secretData": secret.to_string(), "credentialData": data.to_string() })
}

pub fn with_otp(kind: &str, digits: u32, period: u32, algorithm: &str) -> Value {
    let data =
        json!({ "subType": kind, "digits": digits, "period": period, "algorithm": algorithm });
    let otp = json!({
        "type": "otp", "secretData": json!({ "value": KEY }).to_string(), "credentialData": data.to_string(),
    });
    json!({ "totp": true, "credentials": [password(PASSWORD), otp] })
}

pub fn at(provider: &str, subject: &str) -> Value {
    json!({ "federatedIdentities": [{ "identityProvider": provider, "userId": subject }] })
}

pub fn realm(users: &[Value]) -> String {
    json!({ "realm": "old", "users": users }).to_string()
}

pub async fn groups_of(server: &Installation, email: &str) -> String {
    server
        .db
        .column(&format!("SELECT group_names FROM users WHERE email = '{email}'"))
        .await
        .remove(0)
}

#[tokio::test]
async fn an_authenticator_keeps_its_digits_period_and_algorithm() {
    let server = TestServer::start().await;
    let file = realm(&[person(ADA, with_otp("totp", 8, 60, "HmacSHA256"))]);
    assert_reports(import(&server, file).await, "  with an authenticator: 1");
    assert!(!server.db.dump().await.contains(KEY));

    let tag = hmac::sign(
        &hmac::Key::new(hmac::HMAC_SHA256, KEY.as_bytes()),
        &(server.unix_time() / 60).to_be_bytes(),
    );
    let number = u32::from_be_bytes(
        *tag.as_ref()[usize::from(tag.as_ref()[31] & 15)..].first_chunk().unwrap(),
    );
    let code = format!("{:08}", (number & 0x7fff_ffff) % 100_000_000);
    for (code, status) in [(&code[2..], 401), (&code, 200), (&code, 401)] {
        let token = server.anonymous().login(ADA, PASSWORD).await.string("/mfaToken");
        let body = json!({ "mfaToken": token, "code": code });
        server.anonymous().post("/api/auth/mfa/verify", body).await.assert_status(status);
    }
}

#[tokio::test]
async fn a_second_step_that_cannot_come_is_refused_by_name_until_the_operator_waives_it() {
    let cases = [
        (with_otp("hotp", 6, 30, "HmacSHA1"), "the subType `hotp`"),
        (with_otp("totp", 4, 30, "HmacSHA1"), "digits of `4`"),
        (with_otp("totp", 6, 0, "HmacSHA1"), "a period of `0`"),
        (with_otp("totp", 6, 30, "HmacMD5"), "the algorithm `HmacMD5`"),
        (json!({ "totp": true }), "`totp` gives"),
        (json!({ "credentials": [{ "type": "webauthn" }] }), "`credentials.webauthn` gives"),
    ];
    let users = (0..)
        .zip(&cases)
        .map(|(n, (more, _))| person(&format!("user{n}@example.com"), more.clone()));
    let (server, file) = (TestServer::start().await, realm(&Vec::from_iter(users)));

    assert_refuses(&import(&server, &file).await, &cases.map(|(_, why)| why));
    assert_eq!(server.db.count("users").await, 0);

    let run = import_with(&server, file, &["--without-second-step"]).await;
    assert!(run.stderr.contains("user0@example.com comes in without the second step"), "{run:?}");
    server.logged_in("user0@example.com").await;
}

#[tokio::test]
async fn a_reset_does_not_get_past_an_unverified_users_authenticator() {
    let server = TestServer::start().await;
    let mut user = person(ADA, with_otp("totp", 6, 30, "HmacSHA1"));
    user["emailVerified"] = false.into();
    assert_reports(import(&server, realm(&[user])).await, "Imported: 1");

    server.anonymous().reset(ADA, &server.reset_mail(ADA).await.code(), NEW_PASSWORD).await;

    assert_eq!(server.db.count("sessions").await, 0);
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(401).string("/mfaToken");
}

#[tokio::test]
async fn second_steps_in_other_tables_come_along_where_the_file_has_them() {
    let installation = Installation::new("").await;
    let device = |model: &str, user: u32, confirmed: bool| {
        let fields = json!({
            "user": user, "confirmed": confirmed, "key": hex::encode(KEY), "step": 30, "t0": 0, "digits": 6,
        });
        json!({ "model": model, "pk": user, "fields": fields })
    };
    let mut dump: Vec<Value> = serde_json::from_str(&sample("django.json")).unwrap();
    dump.rotate_left(2);
    let totp = "otp_totp.totpdevice";
    dump.extend([
        device(totp, 1, true),
        device(totp, 2, false),
        device("otp_yubikey.device", 3, true),
    ]);
    assert_refuses(
        &import(&installation, json!(dump).to_string()).await,
        &["`otp_yubikey.device` gives edda"],
    );
    let key = "JBSWY3DPEHPK3PXP";
    for table in [
        format!(
            "Email,PasswordHash,SecurityStamp,TwoFactorEnabled,AuthenticatorKey\n{ADA},,,1,{key}\n{BOB},,,0,{key}\n"
        ),
        format!("email,encrypted_password,raw_app_meta_data,totp_secret\n{NEW_ADDRESS},,,{key}\n"),
    ] {
        assert_reports(import(&installation, table).await, "Refused: 0");
    }

    let held = installation
        .db
        .column("SELECT email FROM users JOIN authenticators ON id = user_id ORDER BY id")
        .await;
    assert_eq!(held, ["farid.falkner49@example.com", ADA, NEW_ADDRESS]);
    assert_eq!(groups_of(&installation, &held[0]).await, "editors,support");
}

#[tokio::test]
async fn a_provider_opens_the_imported_account_whatever_address_it_now_tells() {
    let stage = Stage::with(
        "oidc.corp.issuer = '{url}'\noidc.corp.client_id = 'corp'\noidc.corp.client_secret = 's'",
    )
    .await;
    let providers = json!([
        { "alias": "gmail", "providerId": "google" },
        { "alias": "github", "providerId": "github", "config": { "baseUrl": "https://git.example" } },
    ]);
    let users = [
        person(ADA, at("gmail", "1001")),
        person(BOB, at("github", "7")),
        person(NEW_ADDRESS, at("sso", "s-1")),
    ];
    let file = format!(
        r#"{{"realm": "old", "users": {}, "identityProviders": {providers}}}"#,
        json!(users)
    );

    assert_refuses(
        &import_with(&stage, &file, &["--provider=sso=nowhere"]).await,
        &["`nowhere` is not google"],
    );
    let run = import_with(&stage, &file, &["--provider=sso=corp"]).await;

    assert!(run.stdout.contains("sign-in with `github`"), "{run:?}");
    let subjects =
        stage.db.column("SELECT provider || ' ' || subject FROM identities ORDER BY user_id").await;
    assert_eq!(subjects, ["google 1001".into(), format!("corp {} s-1", stage.issuer.url)]);
    let browser = stage.browser();
    let answer =
        stage.begin(&browser, "google", &crate::providers::vouched("other@gmail.com")).await;
    stage.finish(&browser, &answer).await;
    browser.get("/account").await.assert_contains(ADA);
    let taken = import(&stage, realm(&[person("eve@example.com", at("google", "1001"))])).await;
    assert_refuses(&taken, &["the account at `google` belongs to another user"]);
}

#[tokio::test]
async fn no_group_makes_an_admin_unless_the_operator_asks() {
    let installation = Installation::new("").await;
    let file = realm(&[
        person(ADA, json!({ "groups": ["/Admins", "/Sales/Île de France", "/営業", "/everyone"] })),
        person(BOB, json!({ "groups": ["/admins", "/sales-ile-de-france"] })),
    ]);

    let run = import(&installation, &file).await;

    for why in ["it would make admins", "it cannot be a group's name", "another has the name"] {
        assert!(run.stdout.contains(why), "{run:?}");
    }
    assert_eq!(
        [groups_of(&installation, ADA).await, groups_of(&installation, BOB).await],
        ["sales-ile-de-france", ""]
    );
    import(&installation, format!("email,group,groups\n{NEW_ADDRESS},ADMINS,\"admins, staff\"\n"))
        .await;
    assert_eq!(groups_of(&installation, NEW_ADDRESS).await, "staff");

    import_with(&installation, &file, &["--update", "--group=Admins=admins", "--group=営業=sales"])
        .await;
    import_with(&installation, &file, &["--update"]).await;
    assert_eq!(groups_of(&installation, ADA).await, "admins,sales-ile-de-france");
    assert_eq!(groups_of(&installation, BOB).await, "");
    let (export, other) = (installation.run(&["export"]).await.stdout, with_sample().await);
    assert_reports(import(&other, export).await, "Imported: 3");
    assert_eq!(other.db.count("memberships WHERE group_name = 'admins'").await, 0);
}

#[tokio::test]
async fn someone_who_was_here_first_gets_the_groups_and_no_way_in() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let mut user = person(ADA, at("google", "1001"));
    user["groups"] = json!(["/staff"]);
    assert_reports(import(&server, realm(&[user.clone()])).await, "Linked to existing users: 1");

    (user["credentials"], user["federatedIdentities"][0]["userId"]) =
        (json!([password(NEW_PASSWORD)]), json!("2"));
    assert_reports(
        import_with(&server, realm(&[user]), &["--update"]).await,
        "Already imported: 1",
    );

    assert_eq!(
        (groups_of(&server, ADA).await, server.db.count("identities").await),
        ("staff".into(), 0)
    );
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn a_missing_side_file_is_named_and_a_later_run_completes_the_import() {
    let server = TestServer::start().await;
    assert_refuses(
        &import(&server, sample("firebase.json")).await,
        &["Password hash parameters", "--hash-config"],
    );
    assert_eq!(server.db.count("users").await, 0);
    let hashes = format!("--password-hashes={EXPORTS}/auth0-hashes.ndjson");
    assert_refuses(
        &import_with(&server, SAMPLE, &[&hashes]).await,
        &["--password-hashes is for an export from auth0"],
    );

    let run = import(&server, sample("auth0-users.csv")).await;
    assert!(run.stderr.contains("Ask its support"), "{run:?}");
    server.reset_password("greta.dovik5@example.com", PASSWORD).await;
    assert_reports(import_with(&server, sample("auth0-users.csv"), &[&hashes]).await, "Updated: 5");

    user_of(&server, "farid.gmez1@example.com", "Fjord-delta-3877").await;
    server.logged_in("greta.dovik5@example.com").await;
    // That file does not show who is blocked, and so lifts no block.
    import_with(&server, sample("auth0-hashes.ndjson"), &["--update"]).await;
    assert_eq!(server.db.count("users WHERE deactivated_at > 0").await, 1);
}

#[tokio::test]
async fn the_format_can_be_named_and_two_systems_may_share_an_id() {
    let installation = Installation::new("").await;
    let plain = import_with(&installation, sample("wordpress.csv"), &["--format=csv"]).await;
    assert_refuses(&plain, &["row 2 refused: email is missing"]);
    let named =
        import_with(&installation, format!("user_email\n{ADA}\n"), &["--format=wordpress"]).await;
    assert_reports(named, "Imported: 1");

    assert_reports(import(&installation, sample("django.json")).await, "Imported: 7");
    assert_reports(
        import_with(&installation, sample("wordpress.csv"), &["--update"]).await,
        "Imported: 5",
    );

    let users = exported(&installation).await;
    assert_eq!(
        (&users[1]["legacy_user_id"] == 1, &users[1]["display_name"]),
        (true, &json!("Farid Falkner"))
    );
    assert_eq!(users[8]["legacy"]["source_id"], Value::Null);
}

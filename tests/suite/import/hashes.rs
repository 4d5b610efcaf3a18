//! Other systems' password hashes, and users who come without one.

use futures_util::future::join_all;

use super::*;

pub const OURS: &str = "$argon2id$v=19$m=19456,t=2,p=1$";

/// Of [`PASSWORD`], made with Python's hashlib, crypt, bcrypt and argon2-cffi, and with OpenSSL.
const FOREIGN: &[&str] = &[
    "$pbkdf2-sha256$i=1000,l=32$++9zYWx0IG9mIHRoZSBzZWE$H+pOzAXZDEBIf2WBqLQsZ743aj8vuI/3M+4w/612QZ8",
    "$pbkdf2-sha512$1000$..9zYWx0IG9mIHRoZSBzZWE$EAUGbft4mjH//kS.kE7vgWZXZ15oofFJSsB/.eUG/dtB99G21yLlRxw4PVO/wtCcFU9IiLrLvrocwn/G6W/REA",
    "pbkdf2_sha1$1000$Qm3vX8kLp2Rt$9Hs9PiQ15aTemW3vH6Cq99VpPkQ=",
    "$scrypt$ln=10,r=8,p=1$++9zYWx0IG9mIHRoZSBzZWE$Kivn99576ixNfBL8LN//3FEIzOnu7uMbS/C7x0MaABo",
    "scrypt$1024$Qm3vX8kLp2Rt$8$5$3QITIFe7SJP7lYpNfbCOOOym2wF1AXZxGthViOu8MOHYjXKZA9ITnJznieYqYX41ZfeqRAbUyj+o0B1PTsWLZw==",
    "argon2$argon2id$v=19$m=1024,t=3,p=4$c2l4dGVlbiBieXRlIHNhbA$7JSu+tdM947QhZUVEXVu+w",
    "$argon2d$v=19$m=512,t=1,p=1$c2l4dGVlbiBieXRlIHNhbA$174OXdPrPpAcQoEdOroC+sk/nynVdINoSACo9f7JLok",
    "$argon2i$m=512,t=2,p=2$c2l4dGVlbiBieXRlIHNhbA$b8xvw3ON6O82vH/3mtuUavw0gSIYSF/1fRhhIw6eKkc",
    "$argon2id$v=19$m=19456,t=2,p=1$c2l4dGVlbiBieXRlIHNhbA$xEqba7ttv2PBxf+x4NsX7w",
    "bcrypt_sha256$$2b$04$0aHRUC2oxwBT4GZ97DMph.WoDMIfy8l5llQLVI3bhLewMw18K6hra",
    "$apr1$abc$U2XS6B0xZgQ/NhK.Tc8he.",
    "$1$saltsalt$YmGwUu609BmxomcGGyHJt1",
    "$5$rounds=1000$short$wZ2fnkAFgJC/gscgQeQUkTJ.vAw1.xNylz7txy4AQnA",
    "$6$rounds=1200$sixteenbytessalt$qtc58IgG57hlbNWorW9yrqKHgQun57iSdR5AViF4tKDEkuJRHVL8PECgYKpi8YP13U3hkJ6hZRoNBARZMhTjw/",
    "{SHA}28GT05a4bKObp9WCXDVBOsKio8w=",
    "AQAAAAAAAAfQAAAAGHR3ZW50eS1mb3VyIGJ5dGVzIG9mIHNhbF1MgvwtrYm6pJMpjuR0DIScVjOkEiQihC1/x/ibLEIN",
];

fn bcrypt_of(password: &str) -> String {
    bcrypt::hash(password, 4).unwrap()
}

/// The address of the user on a row of [`file_of`].
fn on_row(row: usize) -> String {
    format!("row{row}@example.com")
}

fn file_of(hashes: &[impl AsRef<str>]) -> String {
    let rows =
        (2..).zip(hashes).map(|(row, hash)| format!("{};{};1\n", on_row(row), hash.as_ref()));
    format!("email;password_hash;email_verified\n{}", rows.collect::<String>())
}

async fn with_hashes(hashes: &[impl AsRef<str>]) -> TestServer {
    let server = TestServer::without_rate_limits().await;
    assert_reports(import(&server, file_of(hashes)).await, "Refused: 0");
    server
}

pub async fn hash_of(server: &TestServer, email: &str) -> String {
    let sql = format!("SELECT password_hash FROM users WHERE email = '{email}'");
    server.db.column(&sql).await.remove(0)
}

#[tokio::test]
async fn the_samples_users_sign_in_with_the_passwords_they_had() {
    let server = with_sample().await;
    let client = server.anonymous();

    let first = user_of(&server, FIRST, FIRST_PASSWORD).await;
    assert_eq!((&first["legacyUserId"], &first["username"]), (&json!(101), &json!("first")));
    assert_eq!(first["promotion"]["name"], "Members");
    client.code_login("SECOND", "oak-lantern-27").await.assert_status(200);
    browser_of(&server, "third@example.com", "fern-harbor-55").await;

    client.login("fourth@example.com", "slate-meadow-09").await.assert_status(403);
    let code = server.mail_to("fourth@example.com").await.code();
    client.verify("fourth@example.com", &code).await.assert_status(200);
    user_of(&server, "fourth@example.com", "slate-meadow-09").await;
}

#[tokio::test]
async fn every_known_form_signs_in_and_is_then_upgraded() {
    let bcrypt = bcrypt_of(PASSWORD);
    let prefixes = ["$2a$", "$2b$", "$2x$", "$2y$", "bcrypt$$2b$"];
    let mut hashes = prefixes.map(|prefix| bcrypt.replacen("$2b$", prefix, 1)).to_vec();
    hashes.extend(FOREIGN.iter().map(ToString::to_string));
    let server = with_hashes(&hashes).await;

    for (email, foreign) in (2..).map(on_row).zip(hashes) {
        server.anonymous().login(&email, NEW_PASSWORD).await.assert_status(401);
        assert_eq!(hash_of(&server, &email).await, foreign);

        server.logged_in(&email).await;
        let upgraded = hash_of(&server, &email).await;
        assert!(upgraded.starts_with(OURS) && upgraded != foreign, "{foreign}");
        server.logged_in(&email).await;
        assert_eq!(hash_of(&server, &email).await, upgraded);
    }
}

#[tokio::test]
async fn a_password_that_bcrypt_cut_short_is_rehashed_in_full() {
    let long = "0123456789".repeat(9);
    let server = with_hashes(&[bcrypt_of(&long[..72])]).await;

    user_of(&server, &on_row(2), &long).await;

    server.anonymous().login(&on_row(2), &long[..72]).await.assert_status(401);
    user_of(&server, &on_row(2), &long).await;
}

#[tokio::test]
async fn a_hash_of_either_unicode_form_signs_in_and_then_takes_both() {
    let (composed, decomposed) = ("Caf\u{e9}-Harbour-42", "Cafe\u{301}-Harbour-42");
    let like_ours =
        format!("{OURS}c2l4dGVlbiBieXRlIHNhbA$PcoL02F4DSb+7P0asTc6SEVOm/AjEm//ODjx1RgNefs");
    let server = with_hashes(&[bcrypt_of(composed), bcrypt_of(decomposed), like_ours]).await;

    for email in (2..5).map(on_row) {
        user_of(&server, &email, decomposed).await;
        user_of(&server, &email, composed).await;
    }
}

#[tokio::test]
async fn wordpress_trimmed_a_password_and_escaped_its_quotes() {
    let server =
        with_hashes(&["$wp$2y$04$abcdefghijklmnopqrstuuUCdczF7lKpJQ2UM3RPpXxPK8d7H1OSO"]).await;

    server.anonymous().login(&on_row(2), "its a secret").await.assert_status(401);
    user_of(&server, &on_row(2), " it's a secret ").await;
    user_of(&server, &on_row(2), "it's a secret").await;
    assert!(hash_of(&server, &on_row(2)).await.starts_with(OURS));
}

#[tokio::test]
async fn weak_hashes_are_counted_until_their_users_sign_in() {
    let server = TestServer::start().await;
    let sound = bcrypt_of(PASSWORD).replacen("$04$", "$12$", 1);

    let run = import(&server, file_of(&[FOREIGN[10], FOREIGN[14], &sound])).await;

    assert_reports(run, "  with a weak hash, until they sign in: 2");
    server.logged_in(&on_row(2)).await;
    let doctor = server.run(&["doctor"]).await;
    assert!(doctor.stdout.contains("first sign-in: 2; weak ones: 1"), "{doctor:?}");
}

#[tokio::test]
async fn sign_ins_that_race_over_the_upgrade_all_succeed() {
    let server = with_sample().await;
    join_all((0..6).map(|_| user_of(&server, FIRST, FIRST_PASSWORD))).await;
}

#[tokio::test]
async fn a_reset_wins_over_an_upgrade_that_is_under_way() {
    let server = with_hashes(&[bcrypt::hash(PASSWORD, 13).unwrap()]).await;
    let (client, email) = (server.anonymous(), on_row(2));
    let code = server.reset_mail(&email).await.code();

    let (login, reset) = tokio::join!(async { client.login(&email, PASSWORD).await }, async {
        client.reset(&email, &code, NEW_PASSWORD).await
    });

    reset.assert_status(200);
    if login.status != 401 {
        User::new(&client, &login).me().await.assert_status(401);
    }
    client.login(&email, PASSWORD).await.assert_status(401);
    user_of(&server, &email, NEW_PASSWORD).await;
}

#[tokio::test]
async fn an_unknown_damaged_or_costly_hash_is_refused_and_never_printed() {
    let (bcrypt, argon2) = (bcrypt_of(PASSWORD), FOREIGN[6]);
    let cases = [
        (PASSWORD.into(), "is not a bcrypt"),
        ("5f4dcc3b5aa765d61d8327deb882cf99".into(), "is not a bcrypt"),
        (FOREIGN[2].replace("sha1", "md5"), "is not a bcrypt"),
        (bcrypt[..50].into(), "is cut short"),
        (FOREIGN[0][..59].into(), "is cut short"),
        (FOREIGN[2].replace("1000", "0"), "is cut short"),
        (argon2.replace("p=1", "p=4294967295"), "is cut short"),
        (bcrypt.replacen("$04$", "$31$", 1), "has a cost"),
        (argon2.replace("m=512", "m=4194304"), "has a cost"),
        (argon2.replace("t=1", "t=100000"), "has a cost"),
        (FOREIGN[3].replace("ln=10", "ln=22"), "has a cost"),
        (FOREIGN[3].replace("p=1", "p=100000"), "has a cost"),
        (FOREIGN[2].replace("1000", "99999999999999999999"), "has a cost"),
        (FOREIGN[0].replace("i=1000", "i=50000000"), "has a cost"),
        (format!("$P$J{}", "a".repeat(30)), "has a cost"),
        (format!("$P$B{}", "a".repeat(29)), "is cut short"),
        (format!("$wp{}", bcrypt.replacen("$04$", "$16$", 1)), "has a cost"),
        (FOREIGN[10][..20].into(), "is cut short"),
        (FOREIGN[12].replace("=1000", "=2000000"), "has a cost"),
        (FOREIGN[14][..17].into(), "is cut short"),
        (FOREIGN[15].replacen("AQAAAAAAAAfQ", "AQAAAAB/AAfQ", 1), "has a cost"),
        (FOREIGN[3].replace("scrypt$ln=10", "firebase-scrypt$ln=22"), "has a cost"),
    ];
    let installation = Installation::new("").await;

    let run = import(&installation, file_of(&cases.each_ref().map(|(hash, _)| hash))).await;

    for (row, (hash, why)) in (2..).zip(cases) {
        assert_refuses(&run, &[&format!("row {row} refused: password_hash {why}")]);
        assert!(!run.stderr.contains(&hash));
    }
    assert_eq!(installation.db.count("users").await, 0);
}

#[tokio::test]
async fn a_user_without_a_hash_gets_the_legacy_hints_until_a_reset_lets_them_in() {
    let (server, email) = (with_sample().await, "fifth@example.com");
    let refusal = |has_signed_in| {
        json!({
            "message": "Invalid credentials", "code": "AUTH_INVALID_CREDENTIALS",
            "isLegacyUser": true, "hasLoggedInBefore": has_signed_in,
        })
    };
    server.anonymous().login(email, PASSWORD).await.assert(401, refusal(false));

    server.reset_password(email, NEW_PASSWORD).await;

    assert_eq!(user_of(&server, email, NEW_PASSWORD).await["legacyUserId"], 105);
    server.anonymous().login(email, PASSWORD).await.assert(401, refusal(true));
}

#[tokio::test]
async fn the_sign_in_page_leads_to_a_reset_without_revealing_the_account() {
    let (server, email) = (with_sample().await, "fifth@example.com");
    let browser = server.browser();

    let page = browser.sign_in(email, PASSWORD).await.assert_status(400);

    let unknown = server.browser().sign_in("sixth@example.com", PASSWORD).await;
    assert_eq!(page.text.replace("fifth", "sixth"), unknown.text);
    assert!(page.field_error("password").unwrap().contains("reset it"));
    let form = browser.get(&page.link("Forgot your password?")).await;
    let form = browser.follow(&browser.fill(&form, &[]).await).await;
    let code = server.mail_to(email).await.code();
    browser.fill(&form, &[("code", &code), ("password", NEW_PASSWORD)]).await;
    assert!(browser.is_signed_in().await);
}

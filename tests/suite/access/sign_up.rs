//! Each sign-up mode against each way in.

use super::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    In,
    Waits,
    Refused,
}

const WAYS: [&str; 11] = [
    "pages",
    "token",
    "cookie",
    "code",
    "org",
    "google",
    "apple",
    "acme",
    "token-google",
    "token-apple",
    "org-google",
];

/// Goes as far as this way leads, and gives the reply that ended it.
async fn join(stage: &Stage, way: &str, email: &str) -> Reply {
    let (browser, client, device) = (stage.browser(), stage.anonymous(), stage.device());
    let mut person = vouched(email);
    person["sub"] = json!(email);
    let first = match way {
        "pages" => browser.sign_up(email, PASSWORD).await,
        "token" => client.register(email, PASSWORD).await,
        "cookie" => device.signup(email, PASSWORD).await,
        "code" => client.request_code(email).await,
        "org" => client.org_register(email, PASSWORD).await,
        "token-google" => return stage.google("register", &person).await,
        "token-apple" => {
            return stage.api("apple/callback", stage.apple_body("register", &person)).await;
        }
        "org-google" => return stage.org_sign_in("google", &person).await,
        provider => return stage.sign_in(&browser, provider, &person).await,
    };
    if first.status >= 400 {
        return first;
    }
    let mail = stage.mail_to(email).await;
    match way {
        "pages" => {
            browser.submit("/verify-email", &[("email", email), ("code", &mail.code())]).await
        }
        "token" => client.verify(email, &mail.code()).await,
        "cookie" => device.post("verifyEmail", json!({ "token": mail.token() })).await,
        "org" => client.org("verify-email", json!({ "token": mail.token() })).await,
        _ => {
            client
                .code_register(
                    &email[..email.find('@').unwrap()].replace('-', ""),
                    email,
                    &mail.code(),
                )
                .await
        }
    }
}

async fn fate(stage: &Stage, way: &str, email: &str) -> Fate {
    let reply = join(stage, way, email).await;
    let query = format!(
        "SELECT CASE WHEN waiting_since IS NULL THEN 'in' ELSE 'waits' END, group_names,
            (SELECT COUNT(*) FROM sessions WHERE user_id = users.id AND revoked_at IS NULL)
         FROM users WHERE email = '{email}' AND verified_at IS NOT NULL"
    );
    let Some(row) = stage.db.rows(&query).await.pop() else {
        assert_eq!(reply.status, 403, "{way}: {reply:?}");
        match reply.text.starts_with('{') {
            true => assert_eq!(code_of(&reply), "SIGN_UP_CLOSED", "{way}"),
            false => assert!(reply.text.contains("cannot sign up here"), "{way}: {reply:?}"),
        }
        assert_eq!(stage.db.count(&format!("users WHERE email = '{email}'")).await, 0);
        return Fate::Refused;
    };
    assert_eq!(row[1], "admins", "{way}");
    if row[0] == "in" {
        assert!(reply.status < 400, "{way}: {reply:?}");
        return Fate::In;
    }
    assert_eq!(row[2], "0", "{way} left a session");
    Fate::Waits
}

/// `fates` are those of a listed domain and of another. An invited address always gets in.
async fn assert_fates(mode: &str, fates: [Fate; 2]) {
    let settings = format!(
        "sign_up = {{ mode = '{mode}', domains = 'Example.COM', groups = 'admins' }}
        rate_limits.enabled = false\noidc.acme.trust_email = true\ngoogle.trust_email = true"
    );
    let stage = Stage::with(&settings).await;
    for way in WAYS {
        let invited = format!("{way}-invited@example.net");
        stage.json_of(&format!("user invite {invited}")).await;
        stage.mail_about(&invited, "invited").await;
        for (email, expected) in [
            (format!("{way}@example.com"), fates[0]),
            (format!("{way}-other@sub.example.com"), fates[1]),
            (invited, Fate::In),
        ] {
            assert_eq!(fate(&stage, way, &email).await, expected, "{mode}: {email}");
        }
    }
}

#[tokio::test]
async fn open_takes_the_listed_domains() {
    assert_fates("open", [Fate::In, Fate::Refused]).await;
}

#[tokio::test]
async fn approval_makes_the_uninvited_wait() {
    assert_fates("approval", [Fate::Waits, Fate::Refused]).await;
}

#[tokio::test]
async fn invite_takes_only_the_invited() {
    assert_fates("invite", [Fate::Refused, Fate::Refused]).await;
}

#[tokio::test]
async fn closed_takes_only_those_whom_the_operator_invites() {
    assert_fates("closed", [Fate::Refused, Fate::Refused]).await;
}

async fn tighten(server: &mut TestServer, settings: &str) {
    server.configure(settings);
    server.restart().await;
}

#[tokio::test]
async fn someone_who_signed_up_before_the_door_shut_is_left_to_an_admin() {
    let mut server = TestServer::start().await;
    let ada = server.unverified_user(ADA).await;
    let code = server.mail_to(ADA).await.code();
    server.verified_user(BOB).await;
    tighten(&mut server, "sign_up.mode = 'closed'").await;

    server.anonymous().verify(ADA, &code).await.assert_status(200);

    ada.me().await.assert_status(401);
    server.anonymous().login(ADA, PASSWORD).await.assert_code(403, "APPROVAL_PENDING");
    server.anonymous().login(BOB, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_mailed_link_or_code_that_outlived_the_open_door_makes_no_account() {
    let mut server = TestServer::start().await;
    let registration = server.registration_code(BOB).await;
    let squatter = server.device();
    squatter.signup(ADA, PASSWORD).await.assert_status(201);
    server.all_mail_to(ADA).await;
    server.browser().submit("/magic-link", &[("email", ADA)]).await.assert_status(303);
    let link = server.mail_to(ADA).await.token();
    squatter.browser.request(Method::DELETE, "/user/me").await.assert_status(200);
    tighten(&mut server, "sign_up.mode = 'invite'").await;

    server.browser().submit(&format!("/magic-link/{link}"), &[]).await.assert_status(403);
    server
        .anonymous()
        .code_register("bob", BOB, &registration)
        .await
        .assert_code(403, "SIGN_UP_CLOSED");

    assert_eq!(server.db.count("users").await, 0);
}

#[tokio::test]
async fn a_waiting_legacy_record_counts_as_an_invitation_and_an_import_is_exempt() {
    let mut server = TestServer::start().await;
    server.unverified_user(ADA).await;
    std::fs::write(server.folder().join("old.csv"), format!("id,email\n1,{ADA}\n2,{BOB}\n"))
        .unwrap();
    tighten(&mut server, "sign_up.mode = 'invite'").await;
    server.json_of("import old.csv").await;

    for email in [ADA, BOB] {
        server.all_mail_to(email).await;
        server.reset_password(email, PASSWORD).await;
        server.anonymous().login(email, PASSWORD).await.assert_status(200);
    }
}

#[tokio::test]
async fn a_change_of_address_does_not_get_around_the_domains_at_either_step() {
    let mut server = TestServer::start().await;
    server.verified_user(ADA).await;
    let (browser, away) = (server.signed_in_browser(ADA).await, "ada@example.net");
    browser.submit("/account/email", &[("email", away)]).await.assert_status(303);
    let code = server.mail_to(away).await.code();
    tighten(&mut server, "sign_up.domains = 'example.com'").await;

    for (path, code) in [("/account/email/confirm", &*code), ("/account/email", "")] {
        let reply = browser.submit(path, &[("email", away), ("code", code)]).await;
        reply.assert_status(400).assert_contains("cannot be used here");
    }
    browser.submit("/account/email", &[("email", BOB)]).await.assert_status(303);
}

#[tokio::test]
async fn the_pages_hide_what_cannot_be_used() {
    for (mode, is_offered) in [("approval", true), ("invite", false), ("closed", false)] {
        let server = TestServer::with(&format!("sign_up.mode = '{mode}'")).await;
        let browser = server.browser();

        assert_eq!(browser.get("/login").await.text.contains("/register"), is_offered);
        assert_eq!(browser.get("/register").await.input("password").is_some(), is_offered);
    }
}

//! Ordinary addresses, names, passwords and mishaps, on each API that can meet them.

use super::*;

const REGISTERING: [Door; 3] = [Door::Cookie, Door::Code, Door::Org];

struct Person<'a> {
    /// As they type it, and as their mail server knows it.
    address: (&'a str, &'a str),
    name: &'a str,
    password: &'a str,
}

const PLAIN: Person = Person { address: (ADA, ADA), name: "Ada", password: PASSWORD };

/// Sends one body that holds the fields of every API's registration.
async fn register(server: &TestServer, api: Door, person: &Person<'_>) -> Reply {
    let Person { address: (email, mailbox), name, password } = *person;
    let mut body = json!({
        "email": email, "password": password, "name": name, "firstName": name, "lastName": "King",
        "accountName": name, "username": uuid::Uuid::new_v4().simple(),
    });
    let client = server.anonymous();
    match api {
        Door::Cookie => server.device().post("signup", body).await,
        Door::Org => client.org("register", body).await,
        _ => {
            client.request_code(email).await.assert_status(200);
            body["registrationCode"] = json!(server.mail_to(mailbox).await.code());
            client.post("/api/auth/register", body).await
        }
    }
}

/// Registers and verifies, and gives the reply to the registration.
async fn join(server: &TestServer, api: Door, person: &Person<'_>) -> Reply {
    let reply = register(server, api, person).await.assert_status(201);
    if api != Door::Code {
        let token = server.mail_about(person.address.1, "Verify").await.token();
        server.device().post("verifyEmail", json!({ "token": token })).await.assert_status(200);
    }
    reply
}

#[tokio::test]
async fn unusual_addresses_get_their_mail_and_sign_in_with_any_capitals() {
    for api in REGISTERING {
        let server = TestServer::start().await;
        for address in [
            (" O'Brien+News@Example.com ", "o'brien+news@example.com"),
            ("ada@Bücher.example", "ada@xn--bcher-kva.example"),
        ] {
            join(&server, api, &Person { address, ..PLAIN }).await;
            api.enter(&server, &address.0.to_uppercase()).await.assert_live(&server).await;
        }
    }
}

#[tokio::test]
async fn a_password_is_the_same_in_either_unicode_form_at_every_door_and_is_never_trimmed() {
    let (composed, decomposed) = (" Caf\u{e9}-Harbour-42 ", " Cafe\u{301}-Harbour-42 ");
    for api in REGISTERING {
        let server = TestServer::start().await;
        join(&server, api, &Person { password: decomposed, ..PLAIN }).await;

        for door in APIS {
            door.login(&server, ADA, composed).await.assert_status(200);
        }
        api.login(&server, ADA, composed.trim()).await.assert_status(401);
    }
}

#[tokio::test]
async fn a_name_is_kept_as_typed_and_stays_text_in_mail() {
    let name = "<b>\"李\" O'Ré & 🦀</b>";
    for (api, pointer) in
        REGISTERING.into_iter().zip(["/data/user/name", "/user/firstName", "/account/name"])
    {
        let server = TestServer::start().await;

        assert_eq!(join(&server, api, &Person { name, ..PLAIN }).await.string(pointer), name);

        let mail = server.reset_mail(ADA).await;
        assert!(!mail.html.contains("<b>"), "{}", mail.html);
        // The Code API's users are greeted by their login name.
        assert_eq!(mail.text.contains(name), api != Door::Code);
    }
}

#[tokio::test]
async fn a_raised_minimum_holds_on_each_api() {
    let server = TestServer::with("password.min_length = 20").await;

    for api in REGISTERING {
        register(&server, api, &PLAIN).await.assert_contains("must be at least 20 characters long");
    }
}

#[tokio::test]
async fn with_smtp_down_each_api_answers_and_the_mail_comes_after_a_restart() {
    let mut server = TestServer::start().await;
    server.smtp.set_health(Health::Down);
    let device = server.cookie_user(ADA).await;
    device.post("resendVerificationEmail", json!({ "email": ADA })).await.assert_status(200);
    server.anonymous().request_code(ADA).await.assert_status(200);
    server.anonymous().org_register(BOB, PASSWORD).await.assert_status(201);

    server.stop().await;
    server.smtp.set_health(Health::Up);
    server.advance(minutes(5));
    server.restart().await;

    assert_eq!((server.all_mail_to(ADA).await.len(), server.all_mail_to(BOB).await.len()), (3, 1));
}

#[tokio::test]
async fn failures_on_any_api_share_one_count_which_a_reset_clears_while_it_verifies() {
    for route in ["/auth/resetPassword", "/api/v1/auth/reset-password"] {
        let server = TestServer::start().await;
        let squatter = server.cookie_user(ADA).await;
        for (guess, api) in (0..10).zip(APIS.iter().cycle()) {
            api.login(&server, ADA, &format!("guess {guess}")).await.assert_status(401);
        }
        for api in APIS {
            api.login(&server, ADA, PASSWORD).await.assert_status(429);
        }

        let token = server.reset_mail(ADA).await.token();
        let body = json!({ "token": token, "newPassword": NEW_PASSWORD });
        server.anonymous().post(route, body).await.assert_status(200);

        squatter.me().await.assert_status(401);
        for api in APIS {
            api.login(&server, ADA, NEW_PASSWORD).await.assert_status(200);
        }
    }
}

#[tokio::test]
async fn with_accounts_concealed_a_wrong_password_reads_like_an_unknown_address() {
    let server = TestServer::with("conceal_accounts = true").await;
    server.org_user(ADA).await;

    for api in APIS {
        let unknown = api.login(&server, BOB, "wrong").await.json();
        api.login(&server, ADA, "wrong").await.assert(401, unknown);
    }
}

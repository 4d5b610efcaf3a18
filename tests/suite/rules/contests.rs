//! Whoever holds an unverified account cannot shake off the address's owner.
//!
//! In these tests a squatter registers Ada's address with `PASSWORD`, and she has `NEW_PASSWORD`.

use crate::harness::*;

const TAKEN_OVER: &str = "Taken-Over-1234!";

/// What a squatter can do that ends the account's codes and links.
#[derive(Clone, Copy, Debug)]
enum Evasion {
    ChangePassword,
    Delete,
    DeleteAndSignUp,
}

impl Evasion {
    const ALL: [Self; 3] = [Self::ChangePassword, Self::Delete, Self::DeleteAndSignUp];

    async fn by(self, squatter: &Device) {
        let change = json!({ "newPassword": TAKEN_OVER, "confirmPassword": TAKEN_OVER });
        let request = match self {
            Self::ChangePassword => squatter.post("changePassword", change),
            _ => squatter.browser.request(Method::DELETE, "/user/me"),
        };
        request.await.assert_status(200);
        match self {
            Self::ChangePassword => squatter.login(ADA, TAKEN_OVER).await.assert_status(200),
            Self::DeleteAndSignUp => squatter.signup(ADA, TAKEN_OVER).await.assert_status(201),
            Self::Delete => return,
        };
    }
}

async fn squatted() -> (TestServer, Device) {
    let server = TestServer::start().await;
    let squatter = server.cookie_user(ADA).await;
    server.mail_to(ADA).await;
    (server, squatter)
}

async fn assert_keeps_nothing(server: &TestServer, squatter: &Device) {
    squatter.me().await.assert_status(401);
    for password in [PASSWORD, TAKEN_OVER] {
        server.device().login(ADA, password).await.assert_status(401);
    }
    assert_eq!(server.db.count("users WHERE verified_at IS NOT NULL").await, 1);
}

async fn enter_newest_code(server: &TestServer) {
    let code = server.all_mail_to(ADA).await.pop().unwrap().code();
    server.anonymous().verify(ADA, &code).await.assert_status(200);
}

#[tokio::test]
async fn a_contest_outlives_the_account() {
    let (server, squatter) = squatted().await;
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);

    Evasion::DeleteAndSignUp.by(&squatter).await;
    enter_newest_code(&server).await;

    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_contest_that_only_the_account_records_outlives_it_too() {
    let (server, squatter) = squatted().await;
    server.db.execute("UPDATE users SET contested_at = created_at").await;

    Evasion::DeleteAndSignUp.by(&squatter).await;
    enter_newest_code(&server).await;

    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_sign_up_that_the_squatter_has_used_up_is_a_contest() {
    let (server, squatter) = squatted().await;
    for _ in 0..4 {
        Evasion::DeleteAndSignUp.by(&squatter).await;
    }
    Evasion::Delete.by(&squatter).await;
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(429);

    server.advance_after_mail(hours(1)).await;
    squatter.signup(ADA, PASSWORD).await.assert_status(201);
    enter_newest_code(&server).await;

    assert_keeps_nothing(&server, &squatter).await;
}

#[tokio::test]
async fn a_proved_mailbox_settles_the_contest() {
    let (server, squatter) = squatted().await;
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);
    server.reset_password(ADA, NEW_PASSWORD).await;
    squatter.login(ADA, NEW_PASSWORD).await.assert_status(200);
    Evasion::Delete.by(&squatter).await;

    server.verified_user(ADA).await.me().await.assert_status(200);
}

#[tokio::test]
async fn the_holder_cannot_end_a_reset_that_someone_asked_for() {
    for evasion in Evasion::ALL {
        let (server, squatter) = squatted().await;
        let code = server.reset_mail(ADA).await.code();

        evasion.by(&squatter).await;

        server.anonymous().reset(ADA, &code, NEW_PASSWORD).await.assert_status(200);
        server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
        assert_keeps_nothing(&server, &squatter).await;
    }
}

#[tokio::test]
async fn the_holder_cannot_end_a_magic_link_that_someone_asked_for() {
    for evasion in Evasion::ALL {
        let ((server, squatter), email) = (squatted().await, [("email", ADA)]);
        let ada = server.browser();
        ada.submit("/magic-link", &email).await.assert_status(303);
        let link = server.mail_to(ADA).await.link();

        evasion.by(&squatter).await;

        ada.fill(&ada.get(&link).await.assert_status(200), &[]).await.assert_status(303);
        assert!(ada.is_signed_in().await, "{evasion:?}");
        assert_keeps_nothing(&server, &squatter).await;
    }
}

#[tokio::test]
async fn the_holder_cannot_end_someone_elses_sign_up() {
    for (evasion, resends) in Evasion::ALL.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let (server, squatter) = squatted().await;
        let ada = server.browser();
        let page = ada.follow(&ada.sign_up(ADA, NEW_PASSWORD).await).await;
        let mut code = server.mail_to(ADA).await.code();

        evasion.by(&squatter).await;
        if resends {
            server.all_mail_to(ADA).await;
            ada.submit("/verify-email/resend", &[("email", ADA)]).await.assert_status(303);
            code = server.mail_to(ADA).await.code();
        }

        ada.fill(&page, &[("code", &code)]).await.assert_status(303);
        server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
        assert_keeps_nothing(&server, &squatter).await;
    }
}

#[tokio::test]
async fn a_verification_that_outlived_its_account_confirms_no_later_one() {
    for evasion in [Evasion::Delete, Evasion::DeleteAndSignUp] {
        let (server, squatter) = squatted().await;
        let anyone = server.anonymous();
        anyone.org("resend-verification", json!({ "email": ADA })).await.assert_status(200);
        let code = server.mail_to(ADA).await.code();

        evasion.by(&squatter).await;

        anyone.verify(ADA, &code).await.assert_status(200);
        assert_keeps_nothing(&server, &squatter).await;
    }
}

#[tokio::test]
async fn the_holder_does_end_their_own_verification() {
    for evasion in Evasion::ALL {
        let server = TestServer::start().await;
        let holder = server.cookie_user(ADA).await;
        let link = server.mail_to(ADA).await.link();

        evasion.by(&holder).await;

        server.browser().get(&link).await.assert_status(410);
    }
}

#[tokio::test]
async fn a_mail_that_outlived_its_account_ends_like_any_other() {
    for ends_by_reset in [true, false] {
        let (server, squatter) = squatted().await;
        server.browser().submit("/magic-link", &[("email", ADA)]).await.assert_status(303);
        let link = server.mail_to(ADA).await.link();
        Evasion::DeleteAndSignUp.by(&squatter).await;

        match ends_by_reset {
            true => server.reset_password(ADA, NEW_PASSWORD).await,
            false => drop(server.json_of(&format!("user delete {ADA} --yes")).await),
        }

        server.browser().submit(&link, &[]).await.assert_status(410);
    }
}

#[tokio::test]
async fn names_and_the_organization_stay_unless_the_address_is_contested() {
    for (is_contested, by_reset) in [(false, true), (false, false), (true, true), (true, false)] {
        let server = TestServer::start().await;
        let anyone = server.anonymous();
        let founded = anyone.org_register(ADA, PASSWORD).await.string("/account/id");
        if is_contested {
            anyone.register(ADA, NEW_PASSWORD).await.assert_status(409);
        }

        let owner = if by_reset {
            server.reset_password(ADA, NEW_PASSWORD).await;
            anyone.org_login(ADA, NEW_PASSWORD).await
        } else {
            anyone.org("magic-link", json!({ "email": ADA })).await.assert_status(200);
            let token = server.mail_about(ADA, "sign-in link").await.token();
            anyone.org("magic-link/verify", json!({ "token": token })).await
        };

        let standing = Owner::new(&anyone, &owner).account().await;
        assert_eq!(standing.string("/account/id") != founded, is_contested);
        let names = ["/account/name", "/user/firstName", "/user/lastName"];
        let expected = if is_contested { ["ada", "ada", ""] } else { ["Acme Corp", "Ada", "King"] };
        assert_eq!(names.map(|name| standing.string(name)), expected);
    }
}

#[tokio::test]
async fn an_imported_name_is_no_strangers() {
    let server = TestServer::start().await;
    let file = format!("email,name,verified\n{ADA},Ada King,false\n");
    std::fs::write(server.folder().join("users.csv"), file).unwrap();
    server.json_of("import users.csv").await;
    server.anonymous().register(ADA, PASSWORD).await.assert_status(409);

    server.reset_password(ADA, NEW_PASSWORD).await;

    let ada = server.anonymous().login(ADA, NEW_PASSWORD).await;
    assert_eq!(ada.string("/user/username"), "Ada King");
}

#[tokio::test]
async fn a_refresh_token_ties_a_proof_once_the_access_token_has_lapsed() {
    let server = TestServer::start().await;
    let first = server.unverified_user(ADA).await;
    server.anonymous().register(ADA, NEW_PASSWORD).await.assert_status(409);
    server.advance_after_mail(hours(1)).await;
    server.anonymous().login(ADA, PASSWORD).await.assert_status(403);
    let code = server.all_mail_to(ADA).await.pop().unwrap().code();

    server.anonymous().verify(ADA, &code).bearer(&first.refresh_token).await.assert_status(200);

    first.refreshed().await.me().await.assert_status(200);
}

#[tokio::test]
async fn a_verification_link_that_outlived_its_account_asks_for_no_password_and_takes_a_double_click()
 {
    for evasion in [Evasion::Delete, Evasion::DeleteAndSignUp] {
        let ((server, squatter), email) = (squatted().await, [("email", ADA)]);
        let ada = server.browser();
        ada.submit("/verify-email/resend", &email).await.assert_status(303);
        let link = server.mail_to(ADA).await.link();
        evasion.by(&squatter).await;

        let page = ada.get(&link).await.assert_status(200);
        let (first, second) = tokio::join!(ada.fill(&page, &[]), ada.fill(&page, &[]));

        assert!(page.input("password").is_none());
        assert!([first, second].iter().all(|reply| reply.location().starts_with("/account")));
        assert_keeps_nothing(&server, &squatter).await;
    }
}

#[tokio::test]
async fn a_registration_code_keeps_the_organization_only_with_the_same_password() {
    for (first_password, stays) in [(PASSWORD, true), (NEW_PASSWORD, false)] {
        let server = TestServer::start().await;
        server.anonymous().org_register(ADA, first_password).await.assert_status(201);

        server.code_user("ada", ADA).await;

        assert_eq!(server.db.count("organizations").await, i64::from(stays));
    }
}

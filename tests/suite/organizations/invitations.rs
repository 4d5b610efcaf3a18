//! Invitations, and those who accept them with an account that they have.

use super::*;

async fn assert_dead(team: &Team, user: &Owner, mail: &Mail) {
    user.accept(mail).await.assert_code(400, "INVALID_TOKEN");
    team.browser().get(&mail.link()).await.assert_status(410);
}

#[tokio::test]
async fn it_works_once_and_only_for_its_address() {
    let team = Team::start().await;
    let (bob, eve) = (team.org_user(BOB).await, team.org_user(EVE).await);
    let sent = team.invite(&team.ada, " Bob@Example.com", "admin").await;
    let mail = team.mail_about(BOB, "invited").await;
    let listed = team.call(&team.ada, "GET /invitations").await;
    listed.assert(200, json!({ "invitations": [sent.json()] }));
    assert!(!sent.text.contains(&mail.token()) && !team.db.dump().await.contains(&mail.token()));

    eve.accept(&mail).await.assert_code(403, "OTHER_ADDRESS");
    let by_id = [("id", &*sent.string("/id"))];
    for form in ["/account/invitations/accept", "/account/invitations/decline"] {
        team.signed_in_browser(EVE).await.submit(form, &by_id).await.assert_status(403);
    }
    // The link is no way in to an account that exists.
    let stranger = team.browser();
    stranger
        .submit(&mail.link(), &[NEWCOMER[0], ("password", NEW_PASSWORD)])
        .await
        .assert_status(400);
    assert!(!stranger.is_signed_in().await);
    bob.accept(&mail)
        .await
        .assert(200, json!({ "id": team.id, "name": "Acme Corp", "role": "admin" }));

    assert_eq!(team.roster().await, "ada owner, bob admin");
    assert_dead(&team, &bob, &mail).await;
    team.invite(&team.ada, BOB, "member").await.assert_code(409, "ALREADY_MEMBER");
}

#[tokio::test]
async fn it_ends_when_it_is_replaced_withdrawn_declined_or_a_week_old() {
    let team = Team::start().await;
    let bob = team.org_user(BOB).await;
    let first = team.invited(BOB, "admin").await;
    let second = team.invited(BOB, "member").await;
    assert_dead(&team, &bob, &first).await;

    let id = team.call(&team.ada, "GET /invitations").await.string("/invitations/0/id");
    team.call(&team.ada, &format!("DELETE /invitations/{id}")).await.assert_status(204);
    assert_dead(&team, &bob, &second).await;

    let (third, browser) = (team.invited(BOB, "member").await, team.signed_in_browser(BOB).await);
    let id = browser.get(&third.link()).await.input("id").unwrap()["value"].clone();
    browser
        .submit("/account/invitations/decline", &[("id", &id)])
        .await
        .assert_redirect("/account?notice=declined");
    assert_dead(&team, &bob, &third).await;

    let fourth = team.invited(BOB, "member").await;
    team.advance_after_mail(days(7) + minutes(1)).await;
    assert_dead(&team, &bob.refreshed().await, &fourth).await;
}

#[tokio::test]
async fn it_ends_when_its_sender_could_no_longer_send_it() {
    let team = Team::start().await;
    let (bob, eve) = (team.member(BOB, "owner").await, team.org_user(EVE).await);
    let from_bob = async |role| {
        team.invite(&bob, EVE, role).await.assert_status(201);
        team.mail_about(EVE, "invited").await
    };

    let mail = from_bob("owner").await;
    team.set_role(&team.ada, &bob, "admin").await;
    assert_dead(&team, &eve, &mail).await;

    let mail = from_bob("admin").await;
    team.remove(&team.ada, &bob).await;
    bob.accept(&team.invited(BOB, "admin").await).await.assert_status(200);
    assert_dead(&team, &eve, &mail).await;

    let mail = from_bob("member").await;
    for command in ["deactivate", "activate"] {
        team.json_of(&format!("user {command} {BOB}")).await;
    }
    assert_dead(&team, &eve, &mail).await;
}

#[tokio::test]
async fn it_outlasts_a_reset_and_the_way_through_sign_in_but_not_its_account() {
    let team = Team::start().await;
    team.verified_user(BOB).await;
    let (mail, browser) = (team.invited(BOB, "member").await, team.browser());
    team.reset_password(BOB, NEW_PASSWORD).await;

    let login = browser.get(&browser.get(&mail.link()).await.link("Sign in")).await;
    let page = browser.follow(&browser.fill(&login, &[("password", NEW_PASSWORD)]).await).await;
    for _double_click in 0..2 {
        browser.fill(&page, &[]).await.assert_redirect(&team.page("?notice=member"));
    }
    assert_eq!(team.roster().await, "ada owner, bob member");

    browser.submit(&team.page("/leave"), &[]).await;
    let mail = team.invited(BOB, "member").await;
    browser.submit("/account/delete", &[]).await.assert_redirect("/login?notice=deleted");
    team.browser().submit(&mail.link(), &NEWCOMER).await.assert_status(410);
    assert_eq!(team.db.count(&format!("audit_events WHERE detail = '{BOB}'")).await, 0);
}

#[tokio::test]
async fn a_member_does_not_replace_the_operators() {
    let team = Team::start().await;
    team.json_of(&format!("organization invite {} {BOB}", team.id)).await;

    team.invite(&team.ada, BOB, "admin").await.assert_code(409, "ALREADY_INVITED");

    let link = format!("/invitation/{}", team.mail_to(BOB).await.token());
    team.browser().get(&link).await.assert_status(200);
}

#[tokio::test]
async fn it_stays_with_its_address() {
    let team = Team::start().await;
    let bob = team.org_user(BOB).await;
    let mail = team.invited(BOB, "member").await;

    team.json_of(&format!("user edit {BOB} --email bob@example.org")).await;

    bob.accept(&mail).await.assert_code(403, "OTHER_ADDRESS");
    let page = team
        .signed_in_browser(ADA)
        .await
        .get(&team.invited("bob@example.org", "member").await.link())
        .await;
    assert!(page.assert_contains("Use another account").input("id").is_none());
}

#[tokio::test]
async fn its_mail_sets_the_senders_words_apart_as_text() {
    let team = Team::start().await;
    let name = "<a href=x>Pay</a>” Your account is locked";
    team.call(&team.ada, "PATCH").json(json!({ "name": name })).await.assert_status(200);

    let mail = team.invited(BOB, "admin").await;

    assert_eq!(mail.subject, "You are invited to an organization at Vestibule");
    let lines: Vec<_> = mail.text.lines().filter(|line| line.starts_with('>')).collect();
    let sender = format!("> Invited by {ADA}, under the name “Ada King”");
    assert_eq!(lines, [format!("> Organization: “{name}”"), sender]);
    assert!(mail.text.contains("as an admin. They chose the names below"), "{}", mail.text);
    let page = team.browser().get(&mail.link()).await.text;
    assert!(
        [mail.html, page]
            .iter()
            .all(|html| html.contains("&lt;a href=x&gt;") && !html.contains("<a href=x"))
    );
}

#[tokio::test]
async fn they_are_limited_for_each_address_organization_and_sender() {
    let team = Team::on(TestServer::start().await).await;
    let (bob, eve) = (team.member(BOB, "admin").await, team.org_user(EVE).await);
    let at_home = |user: &Owner, email: &str| {
        let route = format!("POST organizations/{}/invitations", user.account_id());
        user.call(&route).json(json!({ "email": email }))
    };

    for _ in 0..5 {
        team.invite(&bob, "one@example.com", "member").await.assert_status(201);
    }
    assert!(
        at_home(&eve, "one@example.com").await.assert_status(429).header("retry-after").is_some()
    );
    for number in 0..44 {
        team.invite(&bob, &format!("{number}@example.com"), "member").await.assert_status(201);
    }
    team.invite(&team.ada, "last@example.com", "member").await.assert_status(429);
    at_home(&bob, "last@example.com").await.assert_status(201);
    at_home(&bob, "more@example.com").await.assert_status(429);

    team.json_of(&format!("organization invite {} one@example.com", team.id)).await;
}

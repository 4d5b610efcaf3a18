//! Invitations to someone who has no account, under each rule for signing up.

use super::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

async fn team_with(settings: &str) -> Team {
    let mut team = Team::start().await;
    team.configure(&format!(
        "rate_limits.enabled = false\npublic_url = '{}'\n{settings}",
        team.public_url()
    ));
    team.server.restart().await;
    team
}

#[tokio::test]
async fn the_link_makes_a_verified_member_once() {
    let team = Team::start().await;
    let (link, browser) = (team.invited(BOB, "admin").await.link(), team.browser());
    let page = browser.get(&link).await.assert_contains("Acme Corp").assert_contains(ADA);

    let (one, other) = tokio::join!(browser.fill(&page, &NEWCOMER), browser.fill(&page, &NEWCOMER));

    for reply in [one, other] {
        reply.assert_redirect("/account?notice=joined");
    }
    assert_eq!(team.roster().await, "ada owner, bob admin");
    assert_eq!(team.signed_in_owner(BOB).await.account_id(), team.id);
    team.browser().submit(&link, &NEWCOMER).await.assert_status(410);
    browser.submit(&link, &[NEWCOMER[0], ("password", NEW_PASSWORD)]).await.assert_status(410);
}

#[tokio::test]
async fn a_stranger_who_registered_the_address_keeps_nothing() {
    let team = Team::start().await;
    team.anonymous().org_register(BOB, "a-stranger-chose-this").await.assert_status(201);

    let link = team.invited(BOB, "member").await.link();
    team.browser().submit(&link, &NEWCOMER).await.assert_status(303);

    team.anonymous().org_login(BOB, "a-stranger-chose-this").await.assert_status(401);
    assert_eq!(team.db.count("organizations").await, 1);
    assert_eq!(team.signed_in_owner(BOB).await.account_id(), team.id);
}

#[tokio::test]
async fn where_sign_up_is_by_invitation_it_opens_every_way_in_and_still_waits_for_a_yes() {
    let stage = Stage::with(
        "sign_up.mode = 'invite'\nsign_up.domains = 'example.org'\nrate_limits.enabled = false",
    )
    .await;
    stage.json_of(&format!("user invite {ADA}")).await;
    stage
        .browser()
        .submit(&format!("/invitation/{}", stage.mail_to(ADA).await.token()), &NEWCOMER)
        .await;
    let ada = stage.signed_in_owner(ADA).await;
    let route = format!("POST organizations/{}/invitations", ada.account_id());

    for way in ["token", "code", "org", "google"] {
        let email = &format!("{way}@example.com");
        stage.anonymous().register(email, PASSWORD).await.assert_code(403, "SIGN_UP_CLOSED");
        ada.call(&route).json(json!({ "email": email })).await.assert_status(201);
        let token = stage.mail_about(email, "invited").await.token();
        match way {
            "token" => drop(stage.verified_user(email).await),
            "code" => drop(stage.code_user(way, email).await),
            "org" => drop(stage.org_user(email).await),
            _ => {}
        }
        let browser = match way {
            "google" => stage.signed_in(way, &vouched(email)).await,
            _ => stage.signed_in_browser(email).await,
        };
        let members = format!("members WHERE organization_id = '{}'", ada.account_id());
        let before = stage.db.count(&members).await;

        browser.get("/account").await.assert_contains(&format!("Invited by {ADA}"));
        browser
            .fill(&browser.get(&format!("/invitation/{token}")).await, &[])
            .await
            .assert_status(303);

        assert_eq!(stage.db.count(&members).await, before + 1, "{way}");
    }
}

#[tokio::test]
async fn a_members_invitation_gets_around_neither_closed_sign_up_nor_the_setting_that_forbids_it() {
    for settings in
        ["sign_up.mode = 'closed'", "sign_up.mode = 'invite'\nsign_up.members_invite = false"]
    {
        let team = team_with(settings).await;
        let link = team.invited(BOB, "member").await.link();

        team.browser().get(&link).await.assert_status(403).assert_contains("cannot sign up");
        team.browser().submit(&link, &NEWCOMER).await.assert_status(403);
        team.anonymous().register(BOB, PASSWORD).await.assert_code(403, "SIGN_UP_CLOSED");

        team.json_of(&format!("organization invite {} {BOB}", team.id)).await;
        let link = team.mail_about(BOB, "invited").await.link();
        team.browser().submit(&link, &NEWCOMER).await.assert_redirect("/account?notice=joined");
        assert_eq!(team.roster().await, "ada owner, bob member");
    }
}

#[tokio::test]
async fn only_the_operators_invitation_spares_the_wait_for_approval() {
    let team = team_with("sign_up.mode = 'approval'").await;
    team.json_of(&format!("organization invite {} {EVE}", team.id)).await;
    let (bobs, eves) = (team.invited(BOB, "member").await, team.mail_about(EVE, "invited").await);

    for (mail, has_passkey) in [(&bobs, false), (&eves, true)] {
        assert_eq!(
            team.browser().get(&mail.link()).await.text.contains("Use a passkey"),
            has_passkey
        );
    }
    team.browser().submit(&bobs.link(), &NEWCOMER).await.assert_redirect("/awaiting-approval");
    team.browser().submit(&eves.link(), &NEWCOMER).await.assert_redirect("/account?notice=joined");

    team.anonymous().org_login(BOB, PASSWORD).await.assert_code(403, "APPROVAL_PENDING");
    team.json_of(&format!("user approve {BOB}")).await;
    assert_eq!(team.signed_in_owner(BOB).await.account_id(), team.id);
}

#[tokio::test]
async fn inviting_ones_own_other_address_does_not_let_one_move_to_it() {
    let team = team_with("sign_up.domains = 'example.com'").await;
    team.invited(NEW_ADDRESS, "member").await;

    let asked =
        team.signed_in_browser(ADA).await.submit("/account/email", &[("email", NEW_ADDRESS)]).await;

    asked.assert_status(400).assert_contains("Addresses at that domain cannot be used here");
}

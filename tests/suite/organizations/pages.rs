//! The account pages' own habits. `roles` has who may use each.

use super::*;

#[tokio::test]
async fn a_double_click_does_each_thing_once_and_shows_no_error() {
    let team = Team::start().await;
    let (bob, browser) = (team.member(BOB, "member").await, team.signed_in_browser(ADA).await);
    let twice = async |path: &str, fields: &[(&str, &str)]| {
        let (one, other) = tokio::join!(browser.submit(path, fields), browser.submit(path, fields));
        other.assert_redirect(one.location()).location().to_owned()
    };

    let made = twice("/account/new-organization", &[("name", "Side")]).await;
    twice(&team.page(""), &[("email", EVE), ("role", "member")]).await;
    twice(&team.page(&format!("/members/{}/hand-over", bob.user_id())), &[]).await;
    twice(&team.page("/leave"), &[]).await;

    assert_eq!(team.db.count("organizations WHERE name = 'Side'").await, 1);
    assert_eq!(team.all_mail_to(EVE).await.len(), 1);
    assert_eq!(team.roster().await, "bob owner");
    let deleted = twice(&made.replace("?notice=founded", "/delete"), &[]).await;
    assert_eq!(deleted, "/account?notice=dissolved");
}

#[tokio::test]
async fn a_form_keeps_what_was_typed_through_an_error_and_through_a_confirmation() {
    let team = Team::start().await;
    let (browser, page) = (team.signed_in_browser(ADA).await, team.page(""));
    let holds = |reply: Reply, email: &str| {
        assert_eq!(reply.input("email").unwrap()["value"], email);
        let options = reply.elements("option");
        assert_eq!(
            options.iter().find(|it| it.contains_key("selected")).unwrap()["value"],
            "owner"
        );
    };

    let refused = browser.submit(&page, &[("email", ADA), ("role", "owner")]).await;
    assert!(refused.field_error("email").unwrap().contains("a member already"));
    holds(refused, ADA);

    team.advance_after_mail(hours(1)).await;
    let confirm =
        browser.follow(&browser.submit(&page, &[("email", BOB), ("role", "owner")]).await).await;
    assert_eq!(team.db.count("member_invitations").await, 0);
    holds(browser.follow(&browser.fill(&confirm, &[("password", PASSWORD)]).await).await, BOB);
}

#[tokio::test]
async fn many_members_come_a_page_at_a_time() {
    let team = Team::start().await;
    let rows: String = (0..120).map(|number| format!("m{number}@example.com,1\n")).collect();
    crate::import::import(&team, format!("email,verified\n{rows}")).await;
    let seat = "INSERT INTO members (organization_id, user_id, role, joined_at)";
    team.db
        .execute(&format!("{seat} SELECT '{}', id, 'member', 1 FROM users WHERE id > 1", team.id))
        .await;
    let browser = team.signed_in_browser(ADA).await;

    let first = browser.get(&team.page("")).await;
    let second = browser.get(&first.link("More members")).await;

    assert_eq!([first, second].map(|page| page.text.matches("/members/").count()), [100, 21]);
}

#[tokio::test]
async fn a_users_own_data_lists_their_organizations_and_no_one_elses_whereabouts() {
    let team = Team::start().await;
    let bob = team.member(BOB, "member").await;
    team.set_role(&team.ada, &bob, "admin").await;

    let data = team.signed_in_browser(BOB).await.submit("/account/export", &[]).await.json();

    assert_eq!(
        [&data["organizations"][0]["role"], &data["organizations"][1]["role"]],
        ["owner", "admin"]
    );
    let mut activity = data["activity"].as_array().unwrap().iter();
    assert_eq!(activity.find(|it| it["event"] == "role_changed").unwrap()["address"], Value::Null);
    assert_eq!(team.json_of("audit --event role_changed").await[0]["actor"], ADA);
}

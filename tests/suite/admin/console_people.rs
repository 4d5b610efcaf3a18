//! Users, groups and invitations in the console.

use super::*;

#[tokio::test]
async fn the_overview_leads_from_nothing_to_a_first_app() {
    let office = Office::start().await;
    office.page("/admin").await.assert_contains("Next steps").assert_contains("Add an app");

    office.create("apps", json!({ "name": "wiki" })).await;
    office.verified_user(ADA).await;
    office.browser().sign_in(ADA, NEW_PASSWORD).await;

    let page = office.page("/admin").await.assert_contains("<svg").assert_contains("<dd>2</dd>");
    assert!(!page.text.contains("Next steps"));
    // Today's sign-ups, sign-ins and failures.
    let failures = office.db.count("audit_events WHERE event = 'sign_in_failed'").await;
    assert!(failures == 1 && page.text.contains("<td>1</td></tr>"), "{}", page.text);
}

#[tokio::test]
async fn one_who_waits_is_approved_from_the_overview() {
    let mut office = Office::start().await;
    office.configure(&format!("admin_keys = ['{KEY}']\nsign_up.mode = 'approval'"));
    office.server.restart().await;
    let browser = office.browser();
    browser.sign_up(ADA, PASSWORD).await;
    browser
        .submit("/verify-email", &[("email", ADA), ("code", &office.mail_to(ADA).await.code())])
        .await;
    assert_eq!(office.listed("users?status=waiting", "email").await, [ADA]);

    let overview = office.page("/admin").await.assert_contains(ADA);
    office.admin.fill(&overview, &[]).await.assert_status(303);

    office.mail_about(ADA, "was approved").await;
    office.signed_in_browser(ADA).await;
}

#[tokio::test]
async fn each_grave_step_says_what_is_lost_and_waits_for_a_yes() {
    let office = Office::start().await;
    office.verified_user(ADA).await;
    let path = format!("/admin/users/{}", office.id_of(ADA).await);

    for (action, loss) in [
        ("sign-out", "Every session"),
        ("deactivate", "cannot sign in until"),
        ("delete", "goes for good"),
    ] {
        office.json_of(&format!("user activate {ADA}")).await;
        let browser = office.signed_in_browser(ADA).await;
        let question = office.page(&format!("{path}/{action}")).await.assert_contains(loss);
        assert!(browser.is_signed_in().await);

        office.admin.fill(&question, &[]).await.assert_status(303);

        assert!(!browser.is_signed_in().await, "{action}");
    }
    office.admin.get(&path).await.assert_status(404);
}

#[tokio::test]
async fn an_edit_of_a_user_keeps_what_was_typed_and_overwrites_nothing() {
    let office = Office::start().await;
    office.verified_user(ADA).await;
    let edit = format!("/admin/users/{}/edit", office.id_of(ADA).await);
    let save = |version: &str, email: &str| {
        let typed =
            [("version", version), ("email", email), ("name", "<i>Ada"), ("metadata", "{\"a\":1}")];
        office.admin.submit(&edit, &typed)
    };
    let version = office.version(&edit).await;

    let page = save(&version, ADMIN).await;
    assert!(page.field_error("email").unwrap().contains("already has an account"));
    assert_eq!(page.input("name").unwrap()["value"], "<i>Ada");
    office.api(&format!("PUT groups/admins/members/{ADA}")).await.assert_status(204);
    save(&version, ADA).await.assert_status(409);
    let saved = save(&office.version(&edit).await, ADA).await;

    assert!(
        !office.admin.follow(&saved).await.assert_contains("&lt;i&gt;Ada").text.contains("<i>")
    );
    assert_eq!(office.read(&format!("users/{ADA}")).await["metadata"], json!({ "a": 1 }));
}

#[tokio::test]
async fn a_group_gains_and_loses_a_member() {
    let office = Office::start().await;
    let made = office.admin.submit("/admin/groups", &[("name", "team")]).await;
    let page = office.admin.follow(&made).await;

    assert!(office.admin.fill(&page, &[("user", ADA)]).await.field_error("user").is_some());
    office.admin.fill(&page, &[("user", ADMIN)]).await.assert_status(303);

    assert_eq!(office.listed("users?group=team", "email").await, [ADMIN]);
    let remove = office.page("/admin/groups/team").await.link("Remove");
    office.agree(&remove, "no longer lets them in").await.assert_status(303);
    assert!(office.listed("users?group=team", "email").await.is_empty());
}

#[tokio::test]
async fn an_invitation_is_sent_again_with_its_groups_and_withdrawn() {
    let office = Office::start().await;
    let address = "o'neil+a/b@example.com";
    let typed = [("email", address), ("groups.admins", "on")];
    office.admin.submit("/admin/invitations", &typed).await.assert_status(303);
    let first = office.mail_to(address).await.link();
    let page = office.page("/admin/invitations").await;

    office.admin.submit(&page.elements("form")[1]["action"], &[]).await.assert_status(303);

    assert_ne!(office.mail_to(address).await.link(), first);
    assert_eq!(office.read("invitations").await["items"][0]["groups"], json!(["admins"]));
    office.agree(&page.link("Withdraw"), "stops working").await.assert_status(303);
    assert!(office.listed("invitations?", "email").await.is_empty());
}

#[tokio::test]
async fn inviting_an_unverified_user_again_keeps_the_groups_that_still_stand() {
    let office = Office::start().await;
    office.unverified_user(ADA).await;
    office.create("groups", json!({ "name": "team" })).await;
    office.create("invitations", json!({ "email": ADA, "groups": ["admins", "team"] })).await;
    office.api("DELETE groups/team").await.assert_status(204);
    let promised = async || office.read("invitations").await["items"][0]["groups"].take();
    assert_eq!(promised().await, json!(["admins"]));

    let path = format!("/admin/users/{}/invite", office.id_of(ADA).await);
    office.agree(&path, "mailed a link").await.assert_status(303);

    assert_eq!(promised().await, json!(["admins"]));
}

//! Each organization keeps an owner.

use super::*;

#[tokio::test]
async fn the_last_owner_must_hand_over_before_leaving_by_any_way_out() {
    let team = Team::start().await;
    let (ada, bob) = (&team.ada, team.member(BOB, "admin").await);
    let (browser, device) = (team.signed_in_browser(ADA).await, team.signed_in_device(ADA).await);

    team.remove(ada, ada).await.assert_code(409, "LAST_OWNER");
    team.set_role(ada, ada, "admin").await.assert_code(409, "LAST_OWNER");
    for form in [&*team.page("/leave"), "/account/delete"] {
        browser
            .submit(form, &[])
            .await
            .assert_status(409)
            .assert_contains("last owner of Acme Corp");
    }
    browser.get(&team.page("/leave")).await.assert_contains("You cannot leave yet");
    let refused = device.browser.request(Method::DELETE, "/user/me").await.assert_status(409);
    assert_eq!(refused.string("/type"), "LAST_OWNER");
    let run = team.run(&["user", "delete", ADA, "--yes"]).await;
    assert!(!run.succeeded && run.stderr.contains(&team.id), "{run:?}");
    assert!(browser.is_signed_in().await && team.roster().await == "ada owner, bob admin");
    assert!(team.all_mail_to(ADA).await.iter().all(|mail| !mail.subject.contains("deleted")));

    team.call(ada, "POST /hand-over")
        .json(json!({ "userId": bob.user_id() }))
        .await
        .assert_status(200);
    assert_eq!(team.roster().await, "ada admin, bob owner");
    team.json_of(&format!("credits grant {} 5", team.id)).await;
    browser.submit("/account/delete", &[]).await.assert_redirect("/login?notice=deleted");

    assert_eq!(team.roster().await, "bob owner");
    assert_eq!(team.switched(&bob).await.account().await.json()["creditBalance"], 5);
}

#[tokio::test]
async fn someone_alone_takes_the_organization_with_them() {
    let team = Team::start().await;
    let mail = team.invited(BOB, "member").await;

    team.remove(&team.ada, &team.ada).await.assert_status(204);

    assert_eq!(team.db.count("organizations").await + team.db.count("credit_ledgers").await, 0);
    team.browser().get(&mail.link()).await.assert_status(410);
}

#[tokio::test]
async fn an_owner_who_cannot_sign_in_does_not_stand_in_for_one_who_can() {
    let team = Team::start().await;
    let bob = team.member(BOB, "owner").await;
    team.deactivate(BOB).await;

    team.remove(&team.ada, &team.ada).await.assert_code(409, "LAST_OWNER");
    let hand_over =
        team.call(&team.ada, "POST /hand-over").json(json!({ "userId": bob.user_id() }));
    hand_over.await.assert_code(409, "USER_NOT_ACTIVE");
    team.remove(&team.ada, &bob).await.assert_status(204);
}

#[tokio::test]
async fn two_owners_who_go_at_once_on_two_nodes_leave_one_owner() {
    let team = Team::start().await;
    let (node, ada, bob) = (team.second_node().await, &team.ada, team.member(BOB, "owner").await);
    team.member(EVE, "member").await;
    let bob = bob.at(&node.anonymous());

    for round in 0..12 {
        let (one, other) = match round % 4 {
            0 | 1 => (team.remove(ada, ada), team.remove(&bob, &bob)),
            2 => (team.remove(ada, &bob), team.remove(&bob, ada)),
            _ => (team.set_role(ada, ada, "member"), team.remove(&bob, &bob)),
        };
        let statuses = sorted_statuses(&<[Reply; 2]>::from(tokio::join!(one, other)));

        assert!(statuses[0] < 300 && matches!(statuses[1], 404 | 409), "{statuses:?}");
        assert_eq!(team.roster().await.matches("owner").count(), 1);
        let (stayer, leaver, address) = match team.roster().await.contains("ada owner") {
            true => (ada, &bob, BOB),
            false => (&bob, ada, ADA),
        };
        if team.set_role(stayer, leaver, "owner").await.status == 404 {
            team.invite(stayer, address, "owner").await.assert_status(201);
            leaver.accept(&team.mail_about(address, "invited").await).await.assert_status(200);
        }
    }
}

#[tokio::test]
async fn two_owners_who_delete_their_accounts_at_once_leave_one_owner() {
    let team = Team::start().await;
    let node = team.second_node().await;
    team.member(BOB, "owner").await;
    team.member(EVE, "member").await;
    let (ada, bob) = (team.signed_in_browser(ADA).await, node.signed_in_browser(BOB).await);

    let replies =
        tokio::join!(ada.submit("/account/delete", &[]), bob.submit("/account/delete", &[]));

    assert_eq!(sorted_statuses(&<[Reply; 2]>::from(replies)), [303, 409]);
    assert_eq!(team.roster().await.matches("owner").count(), 1);
}

#[tokio::test]
async fn two_users_who_have_invited_and_removed_each_other_can_be_deleted_at_once() {
    const KEY: &str = "a-key-for-the-admin-api-32-letters";
    let server =
        TestServer::with(&format!("admin_keys = ['{KEY}']\nrate_limits.enabled = false")).await;
    for round in 0..5 {
        let addresses = ["ada", "bob"].map(|name| format!("{name}{round}@example.com"));
        let users = [server.org_user(&addresses[0]).await, server.org_user(&addresses[1]).await];
        for (own, other) in [(0, 1), (1, 0)] {
            let home = format!("organizations/{}", users[own].account_id());
            let invite = || {
                users[own]
                    .call(&format!("POST {home}/invitations"))
                    .json(json!({ "email": addresses[other] }))
            };
            invite().await;
            users[other].accept(&server.mail_about(&addresses[other], "invited").await).await;
            users[own].call(&format!("DELETE {home}/members/{}", users[other].user_id())).await;
            invite().await.assert_status(201);
        }

        let [one, other] = addresses.map(|it| {
            server
                .anonymous()
                .request(Method::DELETE, &format!("/admin/api/users/{it}"))
                .bearer(KEY)
        });

        assert_eq!(sorted_statuses(&<[Reply; 2]>::from(tokio::join!(one, other))), [204, 204]);
    }
}

#[tokio::test]
async fn making_an_owner_and_deleting_need_a_recent_sign_in() {
    let team = Team::start().await;
    let bob = team.member(BOB, "member").await;
    team.advance_after_mail(hours(1)).await;
    let ada = team.ada.refreshed().await;

    for request in [
        team.call(&ada, "DELETE"),
        team.set_role(&ada, &bob, "owner"),
        team.invite(&ada, EVE, "owner"),
        team.call(&ada, "POST /hand-over").json(json!({ "userId": bob.user_id() })),
    ] {
        request.await.assert_code(403, "RECENT_LOGIN_REQUIRED");
    }

    team.set_role(&ada, &bob, "admin").await.assert_status(200);
    team.remove(&ada, &bob).await.assert_status(204);
    team.remove(&ada, &ada).await.assert_code(403, "RECENT_LOGIN_REQUIRED");
    team.call(&team.signed_in_owner(ADA).await, "DELETE").await.assert_status(204);
}

#[tokio::test]
async fn nobody_founds_more_than_a_hundred() {
    let team = Team::start().await;
    let found = || team.ada.call("POST organizations").json(json!({ "name": "Next" }));
    for _ in 1..100 {
        found().await.assert_status(201);
    }

    found().await.assert_code(409, "TOO_MANY_ORGANIZATIONS");
}

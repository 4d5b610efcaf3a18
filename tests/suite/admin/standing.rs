//! An admin's own place among the admins.

use super::*;

#[tokio::test]
async fn the_console_keeps_its_last_admin() {
    let office = Office::start().await;
    // One who cannot sign in is no second admin.
    office.create("users", json!({ "email": BOB, "groups": ["admins"] })).await;
    office.deactivate(BOB).await;
    let id = office.id_of(ADMIN).await;
    let edit = format!("/admin/users/{id}/edit");
    let unticked = [("email", ADMIN), ("name", "A"), ("version", &office.version(&edit).await)];

    for request in [
        office.admin.submit(&format!("/admin/users/{id}/delete"), &[]),
        office.admin.submit(&format!("/admin/users/{id}/deactivate"), &[]),
        office.admin.submit(&format!("/admin/groups/admins/remove/{id}"), &[]),
        office.admin.submit(&edit, &unticked),
    ] {
        request.await.assert_status(400).assert_contains("leave no admin");
    }
    office.admin.submit("/admin/groups/admins/delete", &[]).await.assert_status(400);

    office.page("/admin").await;
}

#[tokio::test]
async fn two_admins_who_remove_each_other_on_two_nodes_leave_one() {
    let office = Office::start().await;
    let other = office.second_node().await;
    let bob = appoint(&other, BOB).await;
    let [admin_id, bob_id] = [office.id_of(ADMIN).await, office.id_of(BOB).await];

    for _ in 0..5 {
        let (one, two) = tokio::join!(
            office
                .admin
                .submit(&format!("/admin/groups/admins/remove/{bob_id}"), &[])
                .into_future(),
            bob.submit(&format!("/admin/groups/admins/remove/{admin_id}"), &[]).into_future(),
        );

        assert_eq!(office.listed("users?group=admins", "email").await.len(), 1, "{one:?} {two:?}");
        for id in [&admin_id, &bob_id] {
            office.api(&format!("PUT groups/admins/members/{id}")).await.assert_status(204);
        }
    }
}

#[tokio::test]
async fn a_former_admin_is_out_at_the_next_request() {
    let office = Office::start().await;
    let form = office.page("/admin/groups").await;

    office.api(&format!("DELETE groups/admins/members/{ADMIN}")).await.assert_status(204);

    office.admin.fill(&form, &[("name", "team")]).await.assert_status(403);
    assert_eq!(office.listed("groups?", "name").await, ["admins"]);
}

#[tokio::test]
async fn a_new_account_with_a_deleted_admins_address_is_no_admin() {
    let office = Office::start().await;
    office.api(&format!("DELETE users/{ADMIN}")).await.assert_status(204);

    office.create("users", json!({ "email": ADMIN, "password": PASSWORD })).await;

    office.signed_in_browser(ADMIN).await.get("/admin").await.assert_status(403);
    office.admin.get("/admin").await.assert_status(303);
}

#[tokio::test]
async fn what_was_typed_lasts_through_confirming() {
    let office = Office::start().await;
    office.advance(hours(1));

    let sent =
        office.admin.submit("/admin/new-app", &[("name", "wiki"), ("title", "Our wiki")]).await;
    let confirmation = office.admin.follow(&sent).await;
    let confirmed = office.admin.fill(&confirmation, &[("password", PASSWORD)]).await;

    let form = office.admin.follow(&confirmed).await;
    assert_eq!(form.input("title").unwrap()["value"], "Our wiki");
    assert_eq!(office.db.count("apps").await, 0);
    let other = appoint(&office, BOB).await.get(confirmed.location()).await.assert_status(200);
    assert!(!other.text.contains("Our wiki"));
}

#[tokio::test]
async fn a_form_that_is_too_long_to_keep_says_so() {
    let office = Office::start().await;
    office.advance(hours(1));

    let sent = office.admin.submit("/admin/new-app", &[("scopes", &"a ".repeat(4000))]).await;
    let confirmation = office.admin.follow(&sent).await;
    let confirmed = office.admin.fill(&confirmation, &[("password", PASSWORD)]).await;

    office.admin.follow(&confirmed).await.assert_contains("Nothing was saved");
}

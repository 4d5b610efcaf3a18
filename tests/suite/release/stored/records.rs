//! Users, devices, events, keys, credits and billing read as they did.

use super::*;
use crate::release::scene::on_sqlite;
use crate::release::views::{export, exported_users, views};

#[tokio::test]
async fn each_release_left_a_row_in_every_table() {
    for release in Release::all() {
        assert_no_table_is_empty(&release).await;
    }
}

#[tokio::test]
async fn the_apis_and_commands_show_all_that_the_release_showed() {
    for release in Release::all() {
        let old = release.open().await;
        let data = release.data_for(&old);

        assert_nothing_lost("views", &data.json("views.json"), &views(&old, &old.held).await);
        let (then, now) = (data.read("export.jsonl"), export(&old).await);
        assert_nothing_lost("export", &exported_users(&then), &exported_users(&now));
    }
}

#[tokio::test]
async fn the_subscription_and_its_promotions_are_shown_without_asking_stripe() {
    each_release(async |old| {
        let user = old.me(&old.held["sessions"]["token"]).await.json()["user"].take();

        let expected = json!({
            "status": "active",
            "plan": { "name": "Pro Plan", "amount": 999 },
            "discount": { "discountedAmount": 799 },
            "promotion": { "name": "Summer" },
            "shopifyPromotion": { "shopifyOrderId": 99001 },
        });
        assert_nothing_lost("subscription", &expected, &user["subscription"]);
    })
    .await;
}

#[tokio::test]
async fn credits_go_on_from_their_balance() {
    each_release(async |old| {
        old.json_of(&format!("credits grant {REGULAR} 20")).await;

        let account = old.get_as(&old.held["sessions"]["org"]["accessToken"], "/api/v1/account");
        assert_eq!(account.await.json()["creditBalance"], 400);
    })
    .await;
}

#[tokio::test]
async fn an_owner_is_a_member_and_can_take_in_another() {
    each_release(async |old| {
        let token = &old.held["sessions"]["org"]["accessToken"];
        let id = old.get_as(token, "/api/v1/account").await.string("/account/id");
        old.json_of("user create newcomer@example.com --no-password").await;
        old.json_of(&format!("organization add {id} newcomer@example.com")).await;

        let members = old.get_as(token, &format!("/api/v1/organizations/{id}/members")).await;

        let expected =
            json!({ "members": [{ "email": REGULAR, "role": "owner" }, { "role": "member" }] });
        assert_nothing_lost("members", &expected, &members.json());
        assert_eq!(old.json_of("organization list --search ACME").await[0]["name"], "Acme Corp");
    })
    .await;
}

#[tokio::test]
async fn a_new_user_gets_no_id_that_was_given_out_even_to_someone_deleted() {
    each_release(async |old| {
        let users = old.json_of("user list").await;
        let highest = users.as_array().unwrap().iter().filter_map(|user| user["id"].as_i64()).max();

        let created = old.json_of("user create newcomer@example.com --no-password").await;

        // The last user that the release made deleted their account.
        assert!(created["id"].as_i64().unwrap() > highest.unwrap() + 1, "{created}");
    })
    .await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_releases_sqlite_file_moves_to_postgresql_whole() {
    for release in Release::all() {
        let mut old = release.sqlite().open(on_sqlite().await).await;
        assert!(old.db.is_postgres(), "run this through scripts/with-postgres");
        old.scene.stage.server.stop().await;
        let (url, key) = (&old.db.url, release.sqlite().read("secret.key"));
        let target = format!("database_url = '{url}'\nsecret_key = '{}'\n", key.trim());
        old.configure(&(target + &old.settings()));

        let moved = old.json_of("move-to-postgres").await;

        assert!(moved["rows"].is_u64() && moved["tables"]["users"].is_u64(), "{moved}");
        std::fs::remove_dir_all(old.data_dir()).unwrap();
        old.scene.stage.server.restart().await;
        let then = release.sqlite().json("views.json");
        assert_nothing_lost("views", &then, &views(&old, &old.held).await);
    }
}

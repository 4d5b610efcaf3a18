//! Users who came from another system.

use super::*;

#[tokio::test]
async fn an_imported_hash_signs_in_before_and_after_it_is_replaced() {
    each_release(async |old| {
        for _ in 0..2 {
            let reply = old.anonymous().login(IMPORTED, IMPORTED_PASSWORD).await;

            let user = &reply.assert_status(200).json()["user"];
            assert!(user["legacyUserId"] == 101 && user["promotion"].is_object(), "{user}");
        }
    })
    .await;
}

#[tokio::test]
async fn importing_again_doubles_nobody_and_brings_back_no_deleted_user() {
    each_release(async |old| {
        let file = text(&old.held["import"]["file"]);
        // The deleted user is known by their address and by their id, each alone.
        let readdressed = file.replace(IMPORTED_AND_DELETED, "other@example.com");
        for file in [file, &readdressed, &file.replace("\n102,", "\n902,")] {
            std::fs::write(old.folder().join("users.csv"), file).unwrap();

            let run = old.run(&["import", "users.csv", "--json"]).await;

            let summary: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
            let count = |outcome: &str| summary[outcome].as_u64().unwrap();
            assert_eq!([count("imported"), count("linked")], [0, 0], "{run:?}");
            // An old id with a new address is refused.
            assert_eq!(count("deleted") + count("refused"), 1, "{run:?}");
        }
        old.anonymous().login(IMPORTED_AND_DELETED, IMPORTED_PASSWORD).await.assert_status(401);
    })
    .await;
}

#[tokio::test]
async fn a_waiting_record_goes_to_whoever_proves_the_mailbox() {
    each_release(async |old| {
        let held = &old.held["import"]["awaited"];

        let fields = [("email", AWAITED), ("code", text(&held["code"]))];
        old.browser_with(&held["cookies"])
            .submit("/verify-email", &fields)
            .await
            .assert_status(303);

        let reply = old.anonymous().login(AWAITED, PASSWORD).await;
        assert_eq!(reply.json()["user"]["legacyUserId"], 103);
    })
    .await;
}

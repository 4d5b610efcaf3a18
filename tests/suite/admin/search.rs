//! Finding users.

use super::*;
use crate::import::import;

async fn found(office: &Office, text: &str) -> Vec<String> {
    office.listed(&format!("users?search={}", encoded(text)), "email").await
}

#[tokio::test]
async fn any_part_of_an_address_or_name_is_found_in_any_case() {
    let office = Office::start().await;
    office.create("users", json!({ "email": ADA, "name": "Émilie du Châtelet" })).await;
    office.create("users", json!({ "email": BOB, "name": "100% [b_o*b]" })).await;

    for text in ["DA@EX", "éMIL", "CHÂT", " du "] {
        assert_eq!(found(&office, text).await, [ADA], "{text}");
    }
    for text in ["%", "_", "*", "[b", "]"] {
        assert_eq!(found(&office, text).await, [BOB], "{text}");
    }
    for text in ["?", "\\", "'", "a.a", "(", "\0x"] {
        assert!(found(&office, text).await.is_empty(), "{text}");
    }
    assert_eq!(found(&office, "example").await, [ADMIN, ADA, BOB]);
    let page = office.page("/admin/users?search=milie").await.assert_contains(ADA);
    assert!(!page.text.contains(BOB));
}

#[tokio::test]
async fn among_many_a_search_goes_by_words_and_follows_changes() {
    let mut office = Office::start().await;
    office
        .create("users", json!({ "email": "ada.king@example.com", "name": "Kingsley Ada" }))
        .await;
    office.create("users", json!({ "email": BOB, "name": "Bob Kingdom" })).await;
    let rows: String = (0..10_000).map(|n| format!("user{n}@example.net,true\n")).collect();
    assert!(import(&office, format!("email,verified\n{rows}")).await.succeeded);
    assert_eq!(found(&office, "ingdo").await, [BOB]);

    office.server.restart().await;
    office.db.wait_for_none("users WHERE indexed_at IS NULL").await;

    assert_eq!(found(&office, "KING").await, ["ada.king@example.com", BOB]);
    assert_eq!(found(&office, "user999").await.len(), 11);
    assert!(found(&office, "ingdo").await.is_empty());
    assert_eq!(office.json_of("user list --search ingdo").await[0]["email"], BOB);
    let first =
        office.page("/admin/users?search=user1").await.assert_contains("start of each word");
    let second = office.page(&first.link("Next page")).await;
    assert!(first.text.contains("user100@") && !second.text.contains("user100@"));

    office.create("groups", json!({ "name": "staff" })).await;
    let change = json!({ "groups": ["staff"], "active": false });
    office.api(&format!("PATCH users/{BOB}")).json(change).await.assert_status(200);
    for is_indexed in [false, true] {
        if is_indexed {
            office.server.restart().await;
            office.db.wait_for_none("users WHERE indexed_at IS NULL").await;
        }
        for (filter, expected) in [
            ("group=staff", &[BOB][..]),
            ("status=deactivated", &[BOB]),
            ("group=staff&status=deactivated", &[BOB]),
            ("group=staff&status=active", &[]),
            ("group=admins", &[]),
        ] {
            let found = office.listed(&format!("users?search=king&{filter}"), "email").await;
            assert_eq!(found, expected, "{filter}");
        }
    }
    office.api("DELETE groups/staff").await.assert_status(204);
    office.create("groups", json!({ "name": "staff" })).await;
    assert!(office.listed("users?search=king&group=staff", "email").await.is_empty());

    office
        .api(&format!("PATCH users/{BOB}"))
        .json(json!({ "name": "Bob Queen" }))
        .await
        .assert_status(200);
    office.api("DELETE users/ada.king@example.com").await.assert_status(204);

    assert!(found(&office, "king").await.is_empty());
    assert_eq!(found(&office, "queen").await, [BOB]);
    assert_eq!(office.db.count("user_words WHERE word LIKE 'kingsley%'").await, 0);
}

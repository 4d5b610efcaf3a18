//! `vestibule promotion` and `vestibule billing audit`

use super::*;

#[tokio::test]
async fn a_promotion_is_created_listed_and_granted_once_even_without_stripe() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;

    let created = server.json_of("promotion create Friends --code pals --percent-off 12.5%").await;
    server.json_of(&format!("promotion grant Pals {ADA}")).await;
    server.json_of(&format!("promotion grant {} {}", created["id"], ada.id)).await;

    let expected = json!([{
        "id": 1, "name": "Friends", "code": "PALS", "percentOff": 12.5, "trialDays": null,
        "durationDays": null, "validUntil": null,
    }]);
    assert_eq!(server.json_of("promotion list").await, expected);
    assert_eq!(user_of(&ada).await["promotion"]["code"], "PALS");
    assert_eq!(server.db.count("redemptions").await, 1);
}

#[tokio::test]
async fn a_grant_runs_out_after_its_days() {
    let (server, _stripe, ada) = subscribed(subscription("sub_1")).await;
    server.json_of("promotion create Taster --trial-days 7").await;
    server.json_of(&format!("promotion grant 1 {ADA}")).await;
    server.json_of(&format!("promotion shopify 7 {ADA} --duration-days 30 --percent-off 50")).await;
    let found = subscription_of(&ada).await;
    assert_eq!(found["discount"]["discountedAmount"], 499);
    assert_eq!(found["promotion"]["coupon"]["trialDays"], 7);

    server.finish_syncs().await;
    server.advance(days(31));

    let found = server.user_at_login(ADA).await["subscription"].take();
    assert!(found["shopifyPromotion"].is_null() && found["discount"].is_null(), "{found}");
    assert_eq!(found["promotion"]["name"], "Taster");
}

#[tokio::test]
async fn a_wrong_command_names_the_cause_and_changes_nothing() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.verified_user(BOB).await;
    server
        .json_of("promotion create Old --code old --percent-off 5 --valid-until 2020-01-01")
        .await;
    let order = server.json_of(&format!("promotion shopify 7 {ADA} --duration-days 30")).await;

    for (command, cause) in [
        ("create Again --code OLD --percent-off 5", "another promotion has that code"),
        ("create Much --percent-off 101", "from 0 to 100"),
        ("create Nothing", "--percent-off"),
        ("create Soon --percent-off 5 --valid-until 31/01/2030", "like 2030-01-31"),
        ("grant absent ada@example.com", "no promotion has that id or code"),
        ("grant old ada@example.com", "has ended"),
        ("grant old eve@example.com", "there is no user"),
        ("shopify 7 bob@example.com --duration-days 30", "another user"),
        (&format!("grant {} bob@example.com", order["id"]), "another user"),
    ] {
        let arguments: Vec<_> = ["promotion"].into_iter().chain(command.split(' ')).collect();
        let run = server.run(&arguments).await;
        assert!(!run.succeeded && run.stderr.contains(cause), "{command}: {run:?}");
    }
    assert_eq!([server.db.count("promotions").await, server.db.count("redemptions").await], [2, 1]);
}

#[tokio::test]
async fn the_audit_lists_what_needs_review_until_it_is_put_right() {
    let (server, stripe, _) = subscribed(discounted("sub_1")).await;
    stripe.put([subscription("sub_2")]);
    server.sync(ADA).await;

    let table = server.run(&["billing", "audit"]).await.stdout;
    assert_eq!(table.lines().count(), 3, "{table}");
    for text in [ADA, "REVW", "cus_ada", "skipped sub_2", "no promotion of ours"] {
        assert!(table.contains(text), "no {text} in {table}");
    }

    server.json_of("promotion create Summer --percent-off 20").await;
    server.json_of(&format!("promotion grant 1 {ADA}")).await;
    server.finish_syncs().await;
    assert_eq!(server.db.column("SELECT stripe_discount_id FROM redemptions").await, ["di_1"]);
    assert_eq!(server.json_of("billing audit").await.as_array().unwrap().len(), 1);

    stripe.put([subscription("sub_2").with(json!({ "status": "canceled" }))]);
    server.announce("customer.subscription.deleted", &subscription("sub_2")).await;
    assert_eq!(server.run(&["billing", "audit"]).await.stdout, "Nothing needs review.\n");
    for (options, rows) in [("--all", 3), ("--all --limit 2", 2)] {
        let listed = server.json_of(&format!("billing audit {options}")).await;
        assert_eq!(listed.as_array().unwrap().len(), rows, "{listed}");
    }
}

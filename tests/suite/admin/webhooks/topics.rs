//! Which changes are told, and in what words.

use super::*;
use crate::import::import;

/// The bodies of all that has been queued, in order.
async fn queued(server: &Installation) -> Vec<Value> {
    let bodies = server.db.column("SELECT body FROM deliveries ORDER BY id").await;
    bodies.iter().map(|body| serde_json::from_str(body).unwrap()).collect()
}

fn types(bodies: &[Value]) -> String {
    Vec::from_iter(bodies.iter().map(|body| body["type"].as_str().unwrap())).join(" ")
}

#[tokio::test]
async fn a_users_whole_life_arrives_signed_and_without_a_secret() {
    let (all, some) = (Receiver::start().await, Receiver::start().await);
    let server = TestServer::with(
        &(setting("all", &all, "") + &setting("some", &some, "group.*, user.deleted")),
    )
    .await;
    let client = server.anonymous();
    let token = client.register(ADA, PASSWORD).await.string("/token");
    let code = server.mail_to(ADA).await.code();
    client.verify(ADA, &code).await.assert_status(200);
    client.login(ADA, NEW_PASSWORD).await.assert_status(401);
    let id = server.json_of(&format!("user show {ADA}")).await["uuid"].clone();
    for command in [
        "group create staff",
        "group add staff ada@example.com",
        "group remove staff ada@example.com",
        "group delete staff",
        "user edit ada@example.com --email ada@example.org",
        "user deactivate ada@example.org",
        "user delete ada@example.org --yes",
    ] {
        server.json_of(command).await;
    }
    server.db.wait_for_none("deliveries WHERE delivered_at IS NULL").await;

    let mut sent = queued(&server).await;
    sent.dedup();
    sent.retain(|body| body["type"] != "session.created");
    let expected = "user.created user.verified group.member_added group.member_removed group.deleted \
        user.updated user.deactivated user.deleted";
    assert_eq!(types(&sent), expected);
    let user = &sent[2]["data"]["user"];
    assert_eq!(
        (&user["id"], &user["email"], &user["groups"]),
        (&id, &json!(ADA), &json!(["staff"]))
    );
    assert_eq!(sent[7]["data"]["user"]["email"], NEW_ADDRESS);
    let (all, some) = (all.calls(), some.calls());
    assert!(
        some.len() == 4 && some.iter().all(|call| all.iter().any(|same| same.id() == call.id()))
    );
    assert!(all.iter().any(|call| call.json()["data"]["session"]["channel"] == "token"));
    for secret in [&token, PASSWORD, &format!("\"{code}\""), "argon2", "http"] {
        assert!(all.iter().all(|call| !call.body.contains(secret)), "{secret}");
    }
    assert!(is_signed(&all[0], SECRET).await);
}

#[tokio::test]
async fn each_way_into_and_out_of_an_organization_is_told() {
    let server =
        TestServer::with(&setting("crm", &Receiver::start().await, "organization.*")).await;
    let id = server.org_user(ADA).await.account().await.string("/account/id");
    let run =
        async |command: &str| server.json_of(&command.replace("ID", &id).replace("BOB", BOB)).await;
    run("organization invite ID BOB").await;
    let link = server.mail_about(BOB, "invited").await.token();
    let typed = [("name", "Bob"), ("password", PASSWORD)];
    server.browser().submit(&format!("/invitation/{link}"), &typed).await.assert_status(303);
    for command in [
        "organization set-role ID BOB admin",
        "organization rename ID Apex",
        "organization remove ID BOB",
        "organization add ID BOB",
        "user delete BOB --yes",
        "organization delete ID --yes",
    ] {
        run(command).await;
    }

    let sent = queued(&server).await;
    let expected = "created member_added member_added member_updated updated member_removed \
        member_added member_removed member_removed deleted";
    assert_eq!(types(&sent).replace("organization.", ""), expected);
    let data = &sent[5]["data"];
    assert_eq!(data["organization"], json!({ "id": id, "name": "Apex" }));
    assert_eq!(
        [&data["role"], &data["user"]["email"], &sent[7]["data"]["user"]["email"]],
        ["admin", BOB, BOB]
    );
    assert!(!json!(sent).to_string().contains(&link));
}

#[tokio::test]
async fn a_change_that_is_refused_tells_nothing_and_one_by_the_user_is_told() {
    let office = Office::with(&setting("crm", &Receiver::start().await, "user.*")).await;
    let before = queued(&office).await.len();

    office
        .api("POST users")
        .json(json!({ "email": BOB, "groups": ["none"] }))
        .await
        .assert_status(400);
    office.create("users", json!({ "email": BOB })).await;
    let device = office.signed_in_device(ADMIN).await;
    device
        .browser
        .request(Method::PATCH, "/user/me")
        .json(json!({ "name": "Grace" }))
        .await
        .assert_status(200);

    assert_eq!(types(&queued(&office).await[before..]), "user.created user.verified user.updated");
}

#[tokio::test]
async fn an_import_tells_nothing_unless_it_is_asked_to() {
    let installation = Installation::new(&setting("crm", &Receiver::start().await, "")).await;
    let file = |rows: String| format!("email,verified,groups,banned\n{rows}");
    let run = async |rows, options: &[&str]| {
        std::fs::write(installation.folder().join("users"), file(rows)).unwrap();
        assert!(
            installation.run(&[&["import", "users", "--update"], options].concat()).await.succeeded
        );
    };

    import(&installation, file(format!("{ADA},1,,\n"))).await;
    run(format!("{ADA},1,staff,\n"), &[]).await;
    assert_eq!(installation.db.count("deliveries").await, 0);
    run(format!("{ADA},1,staff,1\n{BOB},1,staff,\n"), &["--webhooks"]).await;

    let sent = queued(&installation).await;
    assert_eq!(
        types(&sent),
        "user.created user.verified group.member_added user.updated user.deactivated"
    );
    assert_eq!(sent[0]["data"]["user"]["email"], BOB);
}

#[tokio::test]
async fn no_event_shows_someone_who_waits_for_approval_as_active() {
    let hook = setting("crm", &Receiver::start().await, "");
    let server = TestServer::with(&format!("sign_up.mode = 'approval'\n{hook}")).await;
    let client = server.anonymous();

    client.register(ADA, PASSWORD).await;
    client.verify(ADA, &server.mail_to(ADA).await.code()).await;

    let sent = queued(&server).await;
    assert!(types(&sent).ends_with("user.verified"), "{sent:?}");
    assert!(sent.iter().all(|body| body["data"]["user"]["status"] != "active"), "{sent:?}");
}

#[tokio::test]
async fn each_event_of_one_change_shows_the_user_as_it_left_them() {
    let office = Office::with(&setting("crm", &Receiver::start().await, "")).await;
    office.create("groups", json!({ "name": "staff" })).await;
    office.create("users", json!({ "email": ADA })).await;
    let before = queued(&office).await.len();

    let change =
        json!({ "email": NEW_ADDRESS, "name": "Ada", "groups": ["staff"], "active": false });
    let id = office.api(&format!("PATCH users/{ADA}")).json(change).await.string("/id");

    let sent = queued(&office).await.split_off(before);
    assert_eq!(types(&sent), "group.member_added user.updated user.deactivated");
    let user = json!({ "id": id, "email": NEW_ADDRESS, "name": "Ada", "status": "deactivated", "groups": ["staff"] });
    assert!(sent.iter().all(|body| body["data"]["user"] == user), "{sent:?}");
}

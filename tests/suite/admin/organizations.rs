//! Organizations, by the admin API, the console and the commands.

use super::*;

const EVE: &str = "eve@example.com";

/// With Ada, Bob and Eve as users, and Acme as Ada's.
async fn with_acme() -> (Office, String) {
    let office = Office::start().await;
    for email in [ADA, BOB, EVE] {
        office.create("users", json!({ "email": email })).await;
    }
    let made = office.create("organizations", json!({ "name": "Acme", "owner": ADA })).await;
    (office, made["id"].as_str().unwrap().into())
}

/// Ada's, Bob's and Eve's, as far as they are members.
async fn roles(office: &Office, id: &str) -> Vec<String> {
    office.listed(&format!("organizations/{id}/members?"), "role").await
}

#[tokio::test]
async fn the_api_manages_an_organization_from_its_founding_to_its_end() {
    let (office, id) = with_acme().await;
    let api = |method: &str, rest: &str| office.api(&format!("{method} organizations/{id}{rest}"));
    let [ada, bob, eve] = [ADA, BOB, EVE].map(|email| format!("/members/{email}"));

    api("PUT", &bob).json(json!({ "role": "owner" })).await.assert_status(200);
    api("PUT", &bob).await.assert_status(200);
    api("PATCH", &eve).json(json!({ "role": "admin" })).await.assert_code(404, "MEMBER_NOT_FOUND");
    api("PUT", &eve).await.assert_status(200);
    assert_eq!(roles(&office, &id).await, ["owner", "owner", "member"]);
    api("POST", "/hand-over").json(json!({ "userId": EVE })).await.assert_status(200);
    api("PATCH", &bob).json(json!({ "role": "member" })).await.assert_status(200);
    assert_eq!(roles(&office, &id).await, ["admin", "member", "owner"]);
    for refused in [
        api("DELETE", &eve),
        api("PUT", &eve).json(json!({ "role": "admin" })),
        office.api(&format!("DELETE users/{EVE}")),
    ] {
        refused.await.assert_code(409, "LAST_OWNER");
    }
    api("DELETE", &ada).await.assert_status(204);

    let sent = api("POST", "/invitations").json(json!({ "email": ADA })).await.assert_status(201);
    assert_eq!(api("GET", "/invitations").await.json()["items"], json!([sent.json()]));
    api("DELETE", &format!("/invitations/{}", sent.string("/id"))).await.assert_status(204);
    api("PATCH", "").json(json!({ "name": "Apex" })).await.assert_status(200);
    assert_eq!(office.listed(&format!("users/{BOB}/organizations?"), "name").await, ["Apex"]);
    api("DELETE", "").await.assert_status(204);

    api("GET", "").await.assert_code(404, "ORGANIZATION_NOT_FOUND");
    let events = office.read("events?limit=100").await;
    let own =
        events["items"].as_array().unwrap().iter().rev().filter(|it| it["organizationId"] == *id);
    let kinds: Vec<_> = own.map(|it| it["kind"].as_str().unwrap()).collect();
    let expected = "organization_created member_joined member_joined role_changed role_changed role_changed \
        role_changed member_left member_invited member_uninvited organization_renamed member_left member_left \
        organization_deleted";
    assert_eq!(kinds.join(" "), expected);
}

#[tokio::test]
async fn an_unverified_account_is_given_no_organization_nor_a_deactivated_one_a_new_one() {
    let (office, id) = with_acme().await;
    office.unverified_user(NEW_ADDRESS).await;

    office
        .api(&format!("PUT organizations/{id}/members/{NEW_ADDRESS}"))
        .await
        .assert_code(409, "USER_NOT_ACTIVE");
    office.deactivate(BOB).await;
    for owner in [NEW_ADDRESS, BOB] {
        let founded =
            office.api("POST organizations").json(json!({ "name": "Apex", "owner": owner }));
        founded.await.assert_code(409, "USER_NOT_ACTIVE");
    }
}

#[tokio::test]
async fn the_list_goes_by_name_and_finds_the_start_of_one() {
    let (office, _) = with_acme().await;
    for name in ["beta", "acme", "Acme 2", "Acme", "100%", "Ärger", "Ac"] {
        office.create("organizations", json!({ "name": name, "owner": BOB })).await;
    }
    let found = async |start: &str| {
        office
            .listed(&format!("organizations?search={}", encoded(start)), "name")
            .await
            .join(",")
            .to_lowercase()
    };

    assert_eq!(found("").await, "100%,ac,acme,acme,acme,acme 2,beta,ärger");
    assert_eq!(found("ACM").await, "acme,acme,acme,acme 2");
    assert_eq!([found("Är").await, found("%").await, found("\0x").await], ["ärger", "", ""]);
    office.api("GET organizations?after=nonsense").await.assert_code(400, "INVALID_FIELD");
}

#[tokio::test]
async fn the_console_manages_an_organization_from_its_founding_to_its_end() {
    let (office, _) = with_acme().await;
    let post = |path: &str, fields: &[(&str, &str)]| office.admin.submit(path, fields);
    assert!(
        post("/admin/new-organization", &[("name", "<b>"), ("owner", "no")])
            .await
            .field_error("owner")
            .is_some()
    );
    let made = post("/admin/new-organization", &[("name", "<b>"), ("owner", ADA)]).await;
    let base = made.location().split('?').next().unwrap();
    let id = base.rsplit('/').next().unwrap();
    let [ada, bob] = [ADA, BOB].map(|email| format!("{base}/members/{email}"));

    post(&format!("{base}/add"), &[("user", BOB), ("role", "member")]).await.assert_status(303);
    let again = post(&format!("{base}/add"), &[("user", BOB), ("role", "admin")]).await;
    assert!(again.field_error("user").is_some());
    office
        .agree(&format!("{ada}/remove"), "lose access")
        .await
        .assert_contains("would have no owner");
    office.agree(&format!("{bob}/hand-over"), "only owner").await.assert_status(303);
    post(&ada, &[("role", "member")]).await.assert_status(303);
    assert_eq!(roles(&office, id).await, ["member", "owner"]);
    office.agree(&format!("{ada}/remove"), "lose access").await.assert_status(303);
    post(&format!("{base}/invite"), &[("email", EVE), ("role", "admin")]).await.assert_status(303);
    let link = office.mail_about(EVE, "invited").await.link();
    office
        .admin
        .fill(&office.page(base).await.assert_contains("&lt;b&gt;"), &[])
        .await
        .assert_status(303);
    office.browser().get(&link).await.assert_status(410);

    let credits = office.page(&format!("{base}/credits")).await;
    assert!(office.admin.fill(&credits, &[("amount", "-1")]).await.field_error("amount").is_some());
    for _double_click in 0..2 {
        office.admin.fill(&credits, &[("amount", "7")]).await.assert_status(303);
    }
    post(&format!("{base}/rename"), &[("name", "Apex")]).await.assert_status(303);
    assert_eq!(office.page("/admin/organizations?search=ap").await.link("Apex"), base);
    assert_eq!(office.page(&format!("/admin/users/{BOB}")).await.link("Apex"), base);
    office.agree(&format!("{base}/delete"), "its 7 credits").await.assert_status(303);
    office.admin.get(base).await.assert_status(404);
}

#[tokio::test]
async fn the_commands_manage_an_organization_from_its_founding_to_its_end() {
    let (office, first) = with_acme().await;
    let run = async |command: &str| office.json_of(&format!("organization {command}")).await;
    let id = run(&format!("create Apex --owner {ADA}")).await["id"].as_str().unwrap().to_owned();

    for command in [
        "add ID bob",
        "add ID eve --role admin",
        "set-role ID bob owner",
        "hand-over ID eve",
        "remove ID bob",
        "invite ID bob --role admin",
        "rename ID Zenith",
    ] {
        run(&command.replace("ID", &id).replace("bob", BOB).replace("eve", EVE)).await;
    }

    let shown = run(&format!("show {id}")).await;
    assert_eq!(
        [&shown["name"], &shown["members"][0]["role"], &shown["members"][1]["role"]],
        ["Zenith", "admin", "owner"]
    );
    assert_eq!(run("list --search zen").await[0]["owner"], EVE);
    assert_eq!(run(&format!("invitations {id}")).await[0]["role"], "admin");
    run(&format!("uninvite {id} {BOB}")).await;
    assert_eq!(run(&format!("invitations {id}")).await, json!([]));
    assert_eq!(
        office.json_of(&format!("user show {ADA}")).await["organizations"][1]["role"],
        "admin"
    );
    // An address goes on naming the first organization that its user owns.
    run(&format!("create Later --owner {ADA}")).await;
    assert_eq!(office.json_of(&format!("credits grant {ADA} 3")).await["organizationId"], first);
    assert!(!office.run(&["organization", "delete", &id]).await.succeeded);
    run(&format!("delete {id} --yes")).await;
    assert_eq!(run("list --search zen").await, json!([]));
}

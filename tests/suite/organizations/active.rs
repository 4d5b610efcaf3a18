//! The organization that a session acts in, as apps are told it.

use super::*;
use crate::openid::party::Party;

const KEY: &str = "a-key-for-a-backend-of-32-letters";
const CALLBACK: &str = "https://wiki.example.org/callback";

async fn team() -> Team {
    let wiki = format!("apps.wiki = {{ secret = '{KEY}', redirect_uris = ['{CALLBACK}'] }}");
    Team::on(TestServer::with(&format!("service_keys = ['{KEY}']\n{wiki}")).await).await
}

/// The organization and the role in forward auth's headers.
async fn told(request: Request) -> [String; 2] {
    let reply = request.await.assert_status(200);
    ["organization", "role"]
        .map(|name| reply.header(&format!("x-vestibule-{name}")).unwrap().into())
}

/// What a proxy and a backend are told of a token, which must agree.
async fn told_of(server: &TestServer, token: &str) -> [String; 2] {
    let headers = told(server.anonymous().get("/forward-auth").bearer(token)).await;
    let answer =
        server.anonymous().post("/introspect", json!({ "token": token })).bearer(KEY).await.json();
    assert_eq!(
        headers,
        ["organization_id", "role"].map(|it| answer[it].as_str().unwrap_or_default())
    );
    headers
}

#[tokio::test]
async fn a_switch_moves_one_session_and_those_that_start_later() {
    let team = team().await;
    let bob = team.member(BOB, "admin").await;
    let (home, other) = (bob.account_id(), team.signed_in_owner(BOB).await);
    let expected = json!({ "organizations": [
        { "id": home, "name": "Acme Corp", "role": "owner" },
        { "id": team.id, "name": "Acme Corp", "role": "admin" },
    ] });
    bob.call("GET organizations").await.assert(200, expected);
    assert_eq!(told_of(&team, &bob.access_token).await, [&home, "owner"]);

    let reply = team.call(&bob, "POST /switch").await;

    assert_eq!([reply.string("/user/accountId"), reply.string("/user/role")], [&team.id, "admin"]);
    bob.refresh().await.assert_status(401);
    let moved = Owner::new(&team.anonymous(), &reply).refreshed().await;
    assert_eq!(jwt::claims(&moved.access_token)["role"], "admin");
    assert_eq!(moved.account().await.string("/account/id"), team.id);
    assert_eq!(told_of(&team, &moved.access_token).await, [&team.id, "admin"]);
    assert_eq!(other.refreshed().await.account_id(), home);
    assert_eq!(told_of(&team, &team.logged_in(BOB).await.token).await, [&team.id, "admin"]);
}

#[tokio::test]
async fn a_switch_with_a_stolen_token_ends_the_session_when_its_holder_refreshes() {
    let team = team().await;
    let thief = team.switched(&team.ada).await;
    team.advance_after_mail(minutes(1)).await;

    team.ada.refresh().await.assert_status(401);

    thief.refresh().await.assert_status(401);
}

#[tokio::test]
async fn a_new_role_and_a_removal_hold_from_the_next_request_on_every_node() {
    let team = team().await;
    let (node, bob) = (team.second_node().await, team.member(BOB, "admin").await);
    let (home, bob) = (bob.account_id(), team.switched(&bob).await);

    team.set_role(&team.ada, &bob, "member").await.assert_status(200);
    assert_eq!(told_of(&node, &bob.access_token).await, [&team.id, "member"]);
    team.remove(&team.ada, &bob).await.assert_status(204);

    assert_eq!(told_of(&node, &bob.access_token).await, [&home, "owner"]);
    team.call(&bob.at(&node.anonymous()), "GET /members").await.assert_status(404);
    assert_eq!(bob.account().await.string("/account/id"), home);
    // Coming back is no switch.
    bob.accept(&team.invited(BOB, "member").await).await.assert_status(200);
    assert_eq!(bob.refreshed().await.account_id(), home);
    assert_eq!(team.signed_in_owner(BOB).await.account_id(), home);
}

#[tokio::test]
async fn someone_who_has_lost_their_last_organization_gets_one_at_their_next_refresh() {
    let team = team().await;
    team.browser().submit(&team.invited(BOB, "member").await.link(), &NEWCOMER).await;
    let bob = team.signed_in_owner(BOB).await;
    assert_eq!(bob.account_id(), team.id);

    team.call(&team.ada, "DELETE").await.assert_status(204);

    assert_eq!(told_of(&team, &bob.access_token).await, ["", ""]);
    bob.account().await.assert_code(401, "UNAUTHORIZED");
    let account = bob.refreshed().await.account().await;
    assert_eq!(
        [account.string("/account/name"), account.string("/user/role")],
        ["Bob Stone", "owner"]
    );
}

#[tokio::test]
async fn a_grant_keeps_the_organization_that_the_browser_had_while_its_user_belongs() {
    let team = team().await;
    let (bob, wiki) =
        (team.member(BOB, "admin").await, Party::new(&team, "wiki", Some(KEY), CALLBACK));
    let browser = team.signed_in_browser(BOB).await;
    let switch = |id: &str| browser.submit("/account/switch", &[("id", id)]);
    switch(&team.id).await.assert_redirect("/account?notice=switched");
    assert_eq!(told(browser.get("/forward-auth")).await, [&team.id, "admin"]);

    let tokens = wiki.sign_in(&browser, &[("scope", "openid organization")]).await;
    switch(&bob.account_id()).await;

    let claim = json!({ "id": team.id, "name": "Acme Corp", "role": "admin" });
    let tokens = wiki.refreshed(&tokens).await;
    assert_eq!(tokens.claims()["organization"], claim);
    assert_eq!(wiki.introspect(&tokens.access()).await["organization"], claim);
    team.remove(&team.ada, &bob).await.assert_status(204);
    assert_eq!(wiki.introspect(&tokens.access()).await["organization"]["id"], bob.account_id());
}

#[tokio::test]
async fn a_browser_that_changes_its_password_stays_where_it_was() {
    let team = team().await;
    let bob = team.member(BOB, "member").await;
    let browser = team.signed_in_browser(BOB).await;
    team.switched(&bob).await;

    browser.submit("/account/password", &[("password", NEW_PASSWORD)]).await.assert_status(303);

    assert_eq!(told(browser.get("/forward-auth")).await, [&bob.account_id(), "owner"]);
}

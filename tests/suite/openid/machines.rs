//! Client credentials.

use super::*;

async fn start() -> (Stage, Party) {
    let stage = Stage::start().await;
    let robot = stage.create("robot", CALLBACK, "--grant client_credentials").await;
    (stage, robot)
}

async fn token_of(robot: &Party, more: Fields<'_>) -> String {
    robot.for_itself(more).await.assert_status(200).string("/access_token")
}

#[tokio::test]
async fn a_client_gets_a_token_for_itself_that_stands_for_no_user() {
    let (stage, robot) = start().await;
    let tokens = Tokens::of(
        robot.for_itself(&[("scope", "openid email files:read"), ("resource", API)]).await,
    );
    assert!(tokens.0.json().get("refresh_token").or(tokens.0.json().get("id_token")).is_none());
    let claims = stage.verified(&tokens.access(), API).await;
    assert_eq!(
        [&claims["sub"], &claims["client_id"], &claims["scope"]],
        ["robot", "robot", "files:read"]
    );
    assert_eq!(stage.api.introspect(&tokens.access()).await["active"], true);
    assert_eq!(stage.wiki.introspect(&tokens.access()).await["active"], false);
    stage.userinfo(&tokens).await.assert_status(401);
    stage
        .anonymous()
        .get("/forward-auth?app=api")
        .bearer(&tokens.access())
        .await
        .assert_status(401);
}

#[tokio::test]
async fn a_client_alone_cannot_enter_an_app_that_has_rules() {
    let (stage, robot) = start().await;
    let resource = [("resource", "https://hr.example.org")];
    stage.json_of("app create hr --url https://hr.example.org").await;
    let token = token_of(&robot, &resource).await;
    stage.json_of("app edit hr --group admins").await;
    robot.for_itself(&resource).await.assert_error(400, "invalid_target");
    assert_eq!(robot.introspect(&token).await["active"], false);
}

#[tokio::test]
async fn a_clients_token_ends_by_revocation_a_new_secret_or_time() {
    let (stage, robot) = start().await;
    let is_active = async |token: &str| stage.api.introspect(token).await["active"] == true;
    let (revoked, kept) = (
        token_of(&robot, &[("resource", API)]).await,
        token_of(&robot, &[("resource", API)]).await,
    );
    stage.api.revoke(&kept).await.assert_error(400, "unauthorized_client");
    robot.revoke(&revoked).await.assert_status(200);
    assert!(!is_active(&revoked).await && is_active(&kept).await);
    for forged in jwt::forgeries(&kept, b"key") {
        assert!(!is_active(&forged).await);
    }

    let secret =
        stage.json_of("app rotate-secret robot").await["client_secret"].as_str().map(Into::into);
    robot.for_itself(&[]).await.assert_error(401, "invalid_client");
    let fresh = token_of(&Party { secret, ..robot }, &[("resource", API)]).await;
    assert!(!is_active(&kept).await && is_active(&fresh).await);
    stage.advance(minutes(15));
    assert!(!is_active(&fresh).await);
}

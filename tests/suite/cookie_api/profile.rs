//! `/user/me`

use super::*;

fn rename(device: &Device, name: Value) -> Request {
    device.browser.request(Method::PATCH, "/user/me").json(json!({ "name": name, "email": BOB }))
}

#[tokio::test]
async fn an_update_changes_the_name_alone_and_shows_at_once_on_other_devices() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    server.advance(minutes(1));

    let reply = rename(&laptop, json!("Jane Doe")).await;

    let reply = reply.assert_shape(200, with_user("User updated successfully", "Jane Doe", false));
    assert!(reply.string("/data/user/updatedAt") > reply.string("/data/user/createdAt"));
    phone.me().await.assert_shape(200, with_user("User retrieved successfully", "Jane Doe", false));
}

#[tokio::test]
async fn a_name_is_required_and_counted_in_characters() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    rename(&ada, json!("")).await.assert(400, invalid("name", "Name is required"));
    rename(&ada, json!({})).await.assert(400, invalid("name", "name must be a string"));
    let too_long = invalid("name", "Name must be at most 100 characters");
    rename(&ada, json!("🦀".repeat(101))).await.assert(400, too_long);
    rename(&ada, json!("🦀".repeat(100))).await.assert_status(200);
}

#[tokio::test]
async fn deleting_the_user_ends_their_sessions_and_links_and_frees_the_address() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let (token, bob) =
        (server.mail_about(ADA, "Verify").await.token(), server.cookie_user(BOB).await);

    let reply = laptop.browser.request(Method::DELETE, "/user/me").await;

    assert_clears_cookies(&reply.assert(200, done("User deleted successfully!")));
    laptop.login(ADA, PASSWORD).await.assert(401, wrong_credentials());
    server.cookie_user(ADA).await;
    phone.me().await.assert(401, revoked());
    phone.refresh().await.assert(401, revoked());
    phone.post("verifyEmail", json!({ "token": token })).await.assert_status(400);
    bob.me().await.assert_status(200);
}

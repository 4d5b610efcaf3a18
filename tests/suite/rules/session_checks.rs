//! Checks that arrive together are read together. Each must still get its own answer.

use futures_util::future::join_all;

use crate::harness::*;

#[tokio::test]
async fn checks_in_a_crowd_each_get_their_own_user_or_their_own_refusal() {
    let server = TestServer::without_rate_limits().await;
    let mut users = Vec::new();
    for n in 0..12 {
        users.push(server.unverified_user(&format!("user{n}@example.com")).await);
    }
    let (signed_out, deleted) = (&users[3], &users[7]);
    signed_out.post("/api/auth/logout", json!({})).await.assert_status(200);
    server.json_of(&format!("user delete {} --yes", deleted.id)).await;

    for size in [2, 9, 150] {
        let crowd = users.iter().cycle().take(size);
        let replies = join_all(crowd.clone().map(|user| user.me().into_future())).await;

        for (user, reply) in crowd.zip(replies) {
            if [signed_out.id, deleted.id].contains(&user.id) {
                reply.assert_status(401);
            } else {
                assert_eq!(reply.assert_status(200).json()["user"]["id"], user.id);
            }
        }
    }
}

#[tokio::test]
async fn a_row_that_cannot_be_read_fails_only_its_own_checks() {
    let server = TestServer::start().await;
    let users =
        [(server.unverified_user(ADA).await, 503), (server.unverified_user(BOB).await, 200)];
    server.db.execute(&format!("UPDATE users SET user_type = '?' WHERE email = '{ADA}'")).await;

    let crowd = users.iter().cycle().take(100);
    let replies = join_all(crowd.clone().map(|(user, _)| user.me().into_future())).await;

    for ((_, status), reply) in crowd.zip(replies) {
        reply.assert_status(*status);
    }
}

#[tokio::test]
async fn a_name_that_looks_like_json_comes_back_as_it_was_typed() {
    let server = TestServer::start().await;
    let device = server.cookie_user(ADA).await;

    for name in [r#"{"verified_at":1}"#, r#"A", "role": "owner\"#, "null", "42", "Zoë 🦀 \\u0000"]
    {
        let rename = device.browser.request(reqwest::Method::PATCH, "/user/me");
        rename.json(json!({ "name": name })).await.assert_status(200);

        assert_eq!(device.me().await.string("/data/user/name"), name);
    }
}

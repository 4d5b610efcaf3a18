//! The one word that the Code API and `/forward-auth` have for a subscription.

use super::*;

#[tokio::test]
async fn the_code_api_says_active_while_there_is_a_subscription() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    let code = server.registration_code(ADA).await;
    let status = "/user/subscriptionStatus";

    let registered = server.anonymous().code_register("Ada", ADA, &code).await;
    assert_eq!(registered.string(status), "ACTIVE");

    let token = registered.string("/token");
    let canceled = subscription("sub_1").with(json!({ "status": "canceled" }));
    stripe.put([canceled.clone()]);
    server.announce("customer.subscription.deleted", &canceled).await;
    assert_eq!(server.anonymous().code_verify(&token).await.string(status), "TRIAL");
}

#[tokio::test]
async fn the_code_api_says_active_between_the_exemption_dates() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    let (from, until) = (on("2090-01-01") * 1000, on("2090-02-01") * 1000);
    server
        .db
        .execute(&format!("UPDATE users SET exempt_from = {from}, exempt_until = {until}"))
        .await;
    let user = user_of(&ada).await;
    assert_eq!(user["subscriptionExemptionStartsAt"], "2090-01-01T00:00:00Z");
    assert_eq!(user["subscriptionExemptionEndsAt"], "2090-02-01T00:00:00Z");

    for (day, status) in
        [("2089-12-31", "EXPIRED"), ("2090-01-02", "ACTIVE"), ("2090-02-02", "EXPIRED")]
    {
        server.advance(seconds(on(day).unsigned_abs() - server.unix_time()));
        let reply = server.anonymous().code_login(ADA, PASSWORD).await;
        assert_eq!(reply.string("/user/subscriptionStatus"), status, "on {day}");
    }
}

#[tokio::test]
async fn forward_auth_gives_stripes_status() {
    let (server, _stripe, ada) = subscribed(subscription("sub_1")).await;

    let reply = server.anonymous().get("/forward-auth").bearer(&ada.token).await;

    assert_eq!(reply.header("x-vestibule-subscription"), Some("active"));
}

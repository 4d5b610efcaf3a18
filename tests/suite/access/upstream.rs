//! Groups that an OpenID Connect provider decides.

use super::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

fn member_of(groups: Value) -> Value {
    let mut person = vouched(ADA);
    person["roles"] = groups;
    person
}

async fn start(trust_email: bool) -> Stage {
    let settings = format!(
        "oidc.acme.trust_email = {trust_email}\noidc.acme.groups_claim = 'roles'
        oidc.acme.groups.staff = ['Engineering', '/ops']"
    );
    let stage = Stage::with(&settings).await;
    run(&stage, &["group create staff", "group create own"]).await;
    stage
}

#[tokio::test]
async fn each_sign_in_sets_the_mapped_groups_and_no_others() {
    let stage = start(true).await;
    stage.signed_in("acme", &member_of(json!(["admins", "/ops"]))).await;
    stage.json_of(&format!("group add own {ADA}")).await;
    assert_eq!(groups_of(&stage, ADA).await, json!(["own", "staff"]));

    for (claim, expected) in [
        (json!(["staff"]), json!(["own"])),
        (json!("Engineering"), json!(["own", "staff"])),
        (Value::Null, json!(["own"])),
    ] {
        stage.signed_in("acme", &member_of(claim)).await;
        assert_eq!(groups_of(&stage, ADA).await, expected);
    }
}

#[tokio::test]
async fn they_go_with_the_link_and_never_to_an_unverified_account() {
    let stage = start(false).await;
    let person = member_of(json!(["/ops"]));
    stage.sign_in(&stage.browser(), "acme", &person).await.assert_status(303);
    assert_eq!(groups_of(&stage, ADA).await, json!([]));

    stage.all_mail_to(ADA).await;
    stage.reset_password(ADA, PASSWORD).await;
    let browser = stage.signed_in_browser(ADA).await;
    stage.link(&browser, "acme", &person).await.assert_status(303);
    assert_eq!(groups_of(&stage, ADA).await, json!(["staff"]));

    browser.submit("/account/unlink", &[("id", "acme")]).await.assert_status(303);
    assert_eq!(groups_of(&stage, ADA).await, json!([]));
}

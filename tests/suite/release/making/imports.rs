//! Users from another system: one who is here, one who was deleted, and one whose record waits.

use super::mail_after;
use crate::harness::{Value, json};
use crate::release::cast::*;
use crate::release::scene::{Scene, cookies_of};

const HASH: &str = "$2b$10$9YiN1Wz4kWzoj9A1aCKFGexhqP68LrWJgsGndgrG73wDJ/vCVSCMG";

pub async fn make(scene: &Scene) -> Value {
    let browser = scene.browser();
    let code = mail_after(scene, AWAITED, browser.sign_up(AWAITED, PASSWORD)).await.code();
    let file = format!(
        "id,email,username,first_name,last_name,password_hash,email_verified,created_at,group,\
         discount_percent,exempt_from,exempt_until\n\
         101,{IMPORTED},zoe,Zoë,O'Müller,{HASH},true,2021-03-04,Members,20,2020-01-01,2090-01-01\n\
         102,{IMPORTED_AND_DELETED},,,,{HASH},true,,,,,\n\
         103,{AWAITED},,,,,true,,Staff,100,,\n"
    );
    std::fs::write(scene.folder().join("users.csv"), &file).unwrap();
    assert_eq!(scene.json_of("import users.csv").await["waiting"], 1);
    scene.json_of(&format!("user delete {IMPORTED_AND_DELETED} --yes")).await;
    json!({ "file": file, "awaited": { "cookies": cookies_of(&browser), "code": code } })
}

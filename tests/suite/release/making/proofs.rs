//! Codes and links that have been mailed, and the browsers and apps that asked for them.

use super::sessions::device;
use super::{mail_after, member, token_session};
use crate::harness::{Request, Value, json, other_than};
use crate::release::cast::*;
use crate::release::scene::{Scene, cookies_of, text};

pub async fn make(scene: &Scene) -> Value {
    let client = scene.anonymous();
    let browser = member(scene, FORGETFUL).await;
    let ask = |path| scene.browser().submit(path, &[("email", FORGETFUL)]);
    let spent = proof(scene, FORGETFUL, ask("/magic-link")).await;
    scene.browser().submit(text(&spent["link"]), &[]).await.assert_redirect("/account");
    let reset = proof(scene, FORGETFUL, ask("/forgot-password")).await;
    let guess = other_than(text(&reset["code"]));
    client.reset(FORGETFUL, guess, SECOND_PASSWORD).await.assert_status(400);

    json!({
        "spent": spent,
        "reset": reset,
        "magic": proof(scene, FORGETFUL, ask("/magic-link")).await,
        "address": proof(scene, MOVED, browser.submit("/account/email", &[("email", MOVED)])).await,
        "addressCookies": cookies_of(&browser),
        "registration": mail_after(scene, INVITED, client.request_code(INVITED)).await.code(),
        "pages": on_pages(scene, NEW_ON_PAGES, PASSWORD).await,
        "token": on_token_api(scene, NEW_ON_TOKEN_API).await,
        "cookie": on_cookie_api(scene, NEW_ON_COOKIE_API).await,
        "org": proof(scene, NEW_ON_ORG_API, client.org_register(NEW_ON_ORG_API, PASSWORD)).await,
        "contested": {
            "first": on_token_api(scene, CONTESTED).await,
            "second": on_pages(scene, CONTESTED, SECOND_PASSWORD).await,
        },
    })
}

async fn proof(scene: &Scene, address: &str, request: Request) -> Value {
    let mail = mail_after(scene, address, request).await;
    json!({ "code": mail.code(), "link": mail.link(), "token": mail.token() })
}

async fn on_pages(scene: &Scene, email: &str, password: &str) -> Value {
    let browser = scene.browser();
    let mut held = proof(scene, email, browser.sign_up(email, password)).await;
    held["cookies"] = cookies_of(&browser);
    held
}

async fn on_token_api(scene: &Scene, email: &str) -> Value {
    let session = token_session(scene.anonymous().register(email, PASSWORD)).await;
    json!({ "session": session, "code": scene.mail_to(email).await.code() })
}

async fn on_cookie_api(scene: &Scene, email: &str) -> Value {
    let phone = scene.device();
    let mut held = proof(scene, email, phone.signup(email, PASSWORD)).await;
    held["device"] = device(&phone);
    held
}

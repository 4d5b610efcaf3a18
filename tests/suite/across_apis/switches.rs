//! `apis` turns each API off by itself.

use super::*;

const POST: Method = Method::POST;

/// The routes that are this API's alone.
fn routes(api: Door) -> Vec<(Method, String)> {
    let under = |prefix: &str, method: Method, names: &str| -> Vec<_> {
        names.split_whitespace().map(|name| (method.clone(), format!("{prefix}/{name}"))).collect()
    };
    match api {
        Door::Pages => vec![under("", Method::GET, "login register")],
        Door::Token => vec![
            under("/api/auth", POST, "refresh refresh-token verify-registration reset-password"),
            under("/api/auth", POST, "verify-reset-password verify-password"),
            under("/api/auth", Method::GET, "me"),
        ],
        Door::Cookie => vec![
            under("/auth", POST, "signup login logout logoutAll get-access-token changePassword"),
            under(
                "/auth",
                POST,
                "forgotPassword resetPassword verifyEmail resendVerificationEmail",
            ),
            under("/user", Method::GET, "me sessions"),
            under("/user", Method::PATCH, "me"),
            under("/user", Method::DELETE, "me sessions"),
        ],
        Door::Code => vec![
            under("/api/auth", POST, "request-code"),
            under("/api/auth", Method::GET, "verify"),
        ],
        Door::Org => vec![
            under("/api/v1/auth", POST, &crate::org_api::ROUTES.join(" ")),
            under("/api/v1", Method::GET, "account"),
        ],
    }
    .concat()
}

#[tokio::test]
async fn an_api_that_is_off_answers_404_and_the_others_carry_on() {
    for off in APIS {
        let on = APIS.iter().filter(|api| **api != off);
        let on: Vec<_> = on.map(|api| format!("{api:?}").to_lowercase()).collect();
        let server = TestServer::with(&format!("apis = {on:?}")).await;

        for door in DOORS {
            for (method, path) in routes(door) {
                let reply = server.anonymous().request(method, &path).await;
                assert_eq!(reply.status == 404, door == off, "{path} with {off:?} off");
            }
        }
    }
}

#[tokio::test]
async fn with_every_api_off_the_shared_paths_are_gone_too_and_the_pages_remain() {
    let server = TestServer::with("apis = []").await;

    for route in ["register", "login", "logout"] {
        server.anonymous().post(&format!("/api/auth/{route}"), json!({})).await.assert_status(404);
    }
    server.browser().sign_up(ADA, PASSWORD).await.assert_status(303);
}

#[tokio::test]
async fn each_recipe_in_the_docs_serves_its_one_api() {
    let page = include_str!("../../../docs/apis.md");
    let blocks = page.split("```toml\n").skip(1).filter_map(|rest| rest.split("```").next());
    let recipes: Vec<_> = blocks.collect();
    assert_eq!(recipes.len(), APIS.len());

    for (recipe, api) in recipes.into_iter().zip(APIS) {
        let providers = ["google", "microsoft"]
            .map(|name| format!("{name}.client_id = 'id'\n{name}.client_secret = 'secret'\n"));
        TestServer::with(&(providers.concat() + &recipe.replace("\n# ", "\n"))).await;
        let server = TestServer::with(recipe).await;

        for door in APIS {
            let is_served = door.identify(&server, "").await.status != 404;
            assert_eq!(is_served, door == api, "{door:?} with {recipe}");
        }
    }
}

//! Apps in the console.

use html_escape::decode_html_entities;

use super::*;
use crate::openid::party::Party;

const EDIT: &str = "/admin/apps/wiki/edit";
const CODE_FLOW: (&str, &str) = ("grants.authorization_code", "on");

fn secret_on(page: &Reply) -> String {
    let (_, after) = page.text.split_once("Client secret").unwrap();
    after.split_once("class=\"copy\">").unwrap().1.split('<').next().unwrap().into()
}

#[tokio::test]
async fn a_secret_is_shown_once_and_a_reload_does_not_replace_it() {
    let office = Office::start().await;
    let typed = [("name", "wiki"), ("redirect_uris", CALLBACK), CODE_FLOW];

    let made = office.admin.submit("/admin/new-app", &typed).await.assert_status(200);

    assert_eq!(made.header("cache-control"), Some("no-store"));
    for path in ["/admin/apps/wiki", EDIT, "/admin/events"] {
        assert!(!office.page(path).await.text.contains(&secret_on(&made)));
    }
    let question =
        office.page("/admin/apps/wiki/rotate-secret").await.assert_contains("stops working");
    let secret = secret_on(&office.admin.fill(&question, &[]).await);
    office.admin.fill(&question, &[]).await.assert_status(409);
    let version = office.version(EDIT).await;
    office
        .admin
        .submit(EDIT, &[typed[1], CODE_FLOW, ("version", &version)])
        .await
        .assert_status(303);
    Party::new(&office, "wiki", Some(&secret), CALLBACK).sign_in(&office.admin, &[]).await;
}

#[tokio::test]
async fn bad_input_gets_a_field_error_and_stays_text() {
    let office = Office::start().await;
    let uris = "</textarea><script>alert(1)</script>";
    let typed =
        [("name", "My Wiki"), ("title", "<b>\"Ours\""), ("url", "wiki"), ("redirect_uris", uris)];

    let page = office.admin.submit("/admin/new-app", &typed).await;

    assert!(page.field_error("name").is_some() && page.field_error("url").is_some());
    assert_eq!(page.input("title").unwrap()["value"], typed[1].1);
    assert!(
        !page.text.contains("<script>alert") && decode_html_entities(&page.text).contains(uris)
    );
    assert_eq!(office.db.count("apps").await, 0);
}

#[tokio::test]
async fn the_second_of_two_edits_is_told_of_the_first() {
    let office = Office::start().await;
    office.create("apps", json!({ "name": "wiki" })).await;
    let (bob, version) = (appoint(&office, BOB).await, office.version(EDIT).await);
    bob.submit(EDIT, &[("title", "Bob's"), ("version", &version)]).await.assert_status(303);

    let page = office.admin.submit(EDIT, &[("title", "Mine"), ("version", &version)]).await;

    let page = page.assert_status(409).assert_contains("someone changed this");
    assert_eq!(page.input("title").unwrap()["value"], "Mine");
    assert_eq!(office.read("apps/wiki").await["title"], "Bob's");
    let again = [("title", "Mine"), ("version", &page.input("version").unwrap()["value"])];
    office.admin.submit(EDIT, &again).await.assert_status(303);
    assert_eq!(office.read("apps/wiki").await["title"], "Mine");
}

#[tokio::test]
async fn a_deleted_group_keeps_its_box_so_that_a_save_opens_nothing() {
    let office = Office::start().await;
    office.create("groups", json!({ "name": "team" })).await;
    office.create("apps", json!({ "name": "wiki", "groups": ["team"] })).await;

    office.agree("/admin/groups/team/delete", "admit no one to: wiki").await.assert_status(303);

    assert!(office.page(EDIT).await.input("groups.team").unwrap().contains_key("checked"));
    office
        .page(&format!("/admin/apps/wiki?try={ADMIN}"))
        .await
        .assert_contains("none of its groups");
}

#[tokio::test]
async fn the_last_refused_redirect_uri_shows_until_it_is_added_or_the_app_goes() {
    let office = Office::start().await;
    let terms = json!({ "name": "wiki", "redirectUris": [CALLBACK] });
    office.create("apps", terms.clone()).await;
    let other = "https://wiki.example.org/other";
    let shows = async || office.page("/admin/apps/wiki").await.text.contains("Last refused");

    office
        .browser()
        .get(&Party::new(&office, "wiki", None, other).url(&[]))
        .await
        .assert_status(400);

    office.page("/admin/apps/wiki").await.assert_contains("Last refused").assert_contains(other);
    office.api("PATCH apps/wiki").json(json!({ "redirectUris": [other] })).await.assert_status(200);
    assert!(!shows().await);
    office.agree("/admin/apps/wiki/delete", "go for good").await.assert_status(303);
    office.create("apps", terms).await;
    assert!(!shows().await);
}

/// The proxies run those of the docs in the browser suite.
#[tokio::test]
async fn the_proxy_blocks_are_those_of_the_docs() {
    let office = Office::start().await;
    office.create("apps", json!({ "name": "wiki", "url": "http://wiki.localhost:8080" })).await;

    let page = office.page("/admin/apps/wiki").await;

    let blocks: Vec<_> = page.text.split("<pre class=\"copy\">").skip(1).collect();
    assert_eq!(blocks.len(), 3);
    for block in blocks {
        let block = decode_html_entities(block.split("</pre>").next().unwrap())
            .replace(&office.address().to_string(), "127.0.0.1:3000")
            .replace("127.0.0.1:0", "127.0.0.1:3000");
        assert!(include_str!("../../../docs/protecting.md").contains(&block), "{block}");
    }
}

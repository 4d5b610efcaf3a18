//! Each route, as each kind of person.

use super::*;

const ASKERS: [&str; 6] = ["owner", "admin", "member", "loner", "rival", "nobody"];

/// A route, its body, and its status for an owner, an admin and a member. Someone with no
/// organization and the owner of another get 404, and someone with no token 401.
const API: [(&str, &str, [u16; 3]); 22] = [
    ("PATCH ", r#"{"name":"Other"}"#, [200, 403, 403]),
    ("DELETE ", "{}", [204, 403, 403]),
    ("POST /switch", "{}", [200, 200, 200]),
    ("POST /hand-over", r#"{"userId":"<member>"}"#, [200, 403, 403]),
    ("GET /members", "{}", [200, 200, 200]),
    ("PATCH /members/<member>", r#"{"role":"admin"}"#, [200, 200, 403]),
    ("PATCH /members/<member>", r#"{"role":"owner"}"#, [200, 403, 403]),
    ("PATCH /members/<admin>", r#"{"role":"member"}"#, [200, 200, 403]),
    ("PATCH /members/<owner>", r#"{"role":"member"}"#, [200, 403, 403]),
    ("PATCH /members/<self>", r#"{"role":"owner"}"#, [200, 403, 403]),
    ("PATCH /members/<rival>", r#"{"role":"member"}"#, [404, 404, 404]),
    ("DELETE /members/<member>", "{}", [204, 204, 403]),
    ("DELETE /members/<admin>", "{}", [204, 204, 403]),
    ("DELETE /members/<owner>", "{}", [204, 403, 403]),
    ("DELETE /members/<self>", "{}", [204, 204, 204]),
    ("GET /invitations", "{}", [200, 200, 200]),
    ("POST /invitations", r#"{"email":"new@example.com","role":"admin"}"#, [201, 201, 403]),
    ("POST /invitations", r#"{"email":"new@example.com","role":"owner"}"#, [201, 403, 403]),
    ("POST /invitations", r#"{"email":"heir@example.com"}"#, [201, 403, 403]),
    ("DELETE /invitations/<guest>", "{}", [204, 204, 403]),
    ("DELETE /invitations/<heir>", "{}", [204, 403, 403]),
    ("DELETE /invitations/<elsewhere>", "{}", [404, 404, 404]),
];

/// The same for the pages, where a change that is made redirects.
const PAGES: [(&str, &str, [u16; 3]); 17] = [
    ("GET ", "", [200, 200, 200]),
    ("GET /leave", "", [200, 200, 200]),
    ("GET /delete", "", [200, 403, 403]),
    ("GET /members/<member>", "", [200, 200, 403]),
    ("GET /members/<owner>", "", [200, 403, 403]),
    ("POST ", "email=new@example.com&role=member", [303, 303, 403]),
    ("POST ", "email=new@example.com&role=owner", [303, 403, 403]),
    ("POST /rename", "name=Other", [303, 403, 403]),
    ("POST /withdraw", "id=<guest>", [303, 303, 403]),
    ("POST /withdraw", "id=<heir>", [303, 403, 403]),
    ("POST /leave", "", [303, 303, 303]),
    ("POST /delete", "", [303, 403, 403]),
    ("POST /members/<member>", "role=admin", [303, 303, 403]),
    ("POST /members/<member>", "role=owner", [303, 403, 403]),
    ("POST /members/<member>/hand-over", "", [303, 403, 403]),
    ("POST /members/<member>/remove", "", [303, 303, 403]),
    ("POST /members/<owner>/remove", "", [303, 403, 403]),
];

const TABLES: [&str; 4] = ["organizations", "credit_ledgers", "members", "member_invitations"];

/// An organization with two people in each role: one who asks, and one who is acted on.
struct Cast {
    team: Team,
    askers: Vec<Owner>,
    ids: Vec<(String, String)>,
}

impl Cast {
    async fn gather() -> Self {
        let (team, mut askers, mut ids) = (Team::start().await, Vec::new(), Vec::new());
        for role in ["owner", "admin", "member"] {
            askers.push(team.member(&format!("{role}@example.com"), role).await);
            let other = team.member(&format!("other-{role}@example.com"), role).await;
            ids.push((format!("<{role}>"), other.user_id()));
        }
        let (loner, rival) =
            (team.org_user("loner@example.com").await, team.org_user("rival@example.com").await);
        loner
            .call(&format!("DELETE organizations/{}", loner.account_id()))
            .await
            .assert_status(204);
        let theirs = rival.call(&format!("POST organizations/{}/invitations", rival.account_id()));
        ids.extend([
            ("<rival>".into(), rival.user_id()),
            ("<elsewhere>".into(), theirs.json(json!({ "email": EVE })).await.string("/id")),
            (
                "<guest>".into(),
                team.invite(&team.ada, "guest@example.com", "member").await.string("/id"),
            ),
            (
                "<heir>".into(),
                team.invite(&team.ada, "heir@example.com", "owner").await.string("/id"),
            ),
        ]);
        askers.extend([loner.clone(), rival, loner]);
        for table in TABLES {
            team.db.execute(&format!("CREATE TABLE first_{table} AS SELECT * FROM {table}")).await;
        }
        Self { team, askers, ids }
    }

    fn fill(&self, text: &str, asker: usize) -> String {
        let text = text.replace("<self>", &self.askers[asker].user_id());
        self.ids.iter().fold(text, |text, (place, id)| text.replace(place, id))
    }

    async fn state(&self) -> Vec<Vec<Vec<String>>> {
        let mut all = Vec::new();
        for table in TABLES {
            all.push(self.team.db.rows(&format!("SELECT * FROM {table} ORDER BY 1")).await);
        }
        all
    }

    /// Checks a status, and that a refusal changed nothing. Then undoes any change.
    async fn judge(&self, case: &str, asker: usize, expected: u16, request: Request) {
        let (before, reply) = (self.state().await, request.await);
        assert_eq!(reply.status, expected, "{case} as {}: {}", ASKERS[asker], reply.text);
        let is_changed = self.state().await != before;
        assert!(!is_changed || (asker < 3 && expected < 400), "{case} as {}", ASKERS[asker]);
        if is_changed {
            let refill =
                TABLES.map(|table| format!("INSERT INTO {table} SELECT * FROM first_{table};"));
            let empty = TABLES.map(|table| format!("DELETE FROM {table};"));
            self.team
                .db
                .run_script(empty.concat() + "DELETE FROM handoffs;" + &refill.concat())
                .await;
        }
    }
}

#[tokio::test]
async fn each_route_of_the_api_gives_each_role_its_due_and_outsiders_nothing() {
    let cast = Cast::gather().await;
    let document = cast.team.anonymous().get("/openapi.json").await.json();
    for (path, item) in document["paths"].as_object().unwrap() {
        let Some(rest) = path.strip_prefix("/api/v1/organizations/{id}") else { continue };
        for method in item.as_object().unwrap().keys() {
            let route = format!("{} {}", method.to_uppercase(), rest.split('{').next().unwrap());
            assert!(
                API.iter().any(|row| row.0.split('<').next() == Some(&route)),
                "{route} is not tried"
            );
        }
    }

    for (route, body, statuses) in API {
        for (asker, expected) in statuses.into_iter().chain([404, 404, 401]).enumerate() {
            let request = cast.team.call(&cast.askers[asker], &cast.fill(route, asker));
            let request = request.body("application/json", cast.fill(body, asker));
            let request =
                if expected == 401 { request.without_header("authorization") } else { request };
            cast.judge(&format!("{route} {body}"), asker, expected, request).await;
        }
    }
    for route in ["GET organizations", "POST organizations", "POST invitations/accept"] {
        let request = cast.team.ada.call(route).json(json!({ "name": "Other", "token": "x" }));
        cast.judge(route, 5, 401, request.without_header("authorization")).await;
    }
}

#[tokio::test]
async fn each_page_gives_each_role_its_due_and_outsiders_nothing() {
    let cast = Cast::gather().await;
    let mut browsers = Vec::new();
    for name in &ASKERS[..5] {
        browsers.push(cast.team.signed_in_browser(&format!("{name}@example.com")).await);
    }
    browsers.push(cast.team.browser());

    for (route, form, statuses) in PAGES {
        for (asker, expected) in statuses.into_iter().chain([404, 404, 303]).enumerate() {
            let (method, rest) = route.split_once(' ').unwrap();
            let request = browsers[asker]
                .request(method.parse().unwrap(), &cast.team.page(&cast.fill(rest, asker)));
            let request = request.body("application/x-www-form-urlencoded", cast.fill(form, asker));
            cast.judge(&format!("{route} {form}"), asker, expected, request).await;
        }
    }
    let switch = browsers[4].submit("/account/switch", &[("id", &cast.team.id)]);
    cast.judge("switch", 4, 404, switch).await;
}

#[tokio::test]
async fn an_outsider_cannot_tell_an_organization_from_none() {
    let team = Team::start().await;
    let eve = team.org_user(EVE).await;

    let real = team.call(&eve, "DELETE /members/nonsense").await;

    for id in [&*eve.user_id(), "nonsense"] {
        eve.call(&format!("DELETE organizations/{id}/members/nonsense"))
            .await
            .assert(404, real.json());
    }
}

#[tokio::test]
async fn bad_fields_are_named() {
    let team = Team::start().await;
    let own = format!("PATCH /members/{}", team.ada.user_id());

    for (route, body, field) in [
        ("PATCH ", json!({ "name": "A\u{0}B" }), "name"),
        ("PATCH ", json!({ "name": "é".repeat(101) }), "name"),
        (&own, json!({ "role": "Owner" }), "role"),
        (&own, json!({}), "role"),
        ("POST /invitations", json!({ "email": "bob" }), "email"),
        ("POST /invitations", json!({ "email": BOB, "role": 1 }), "role"),
        ("POST /hand-over", json!({ "userId": BOB }), "userId"),
    ] {
        let reply =
            team.call(&team.ada, route).json(body).await.assert_code(422, "VALIDATION_ERROR");
        assert_eq!(reply.string("/errors/0/field"), field);
    }
}

//! Organizations, as their members use them.

mod active;
mod invitations;
mod newcomers;
mod owners;
mod pages;
mod roles;

use std::ops::Deref;

use crate::harness::*;

const EVE: &str = "eve@example.com";
const NEWCOMER: [(&str, &str); 2] = [("name", "Bob Stone"), ("password", PASSWORD)];

impl Owner {
    fn user_id(&self) -> String {
        jwt::claims(&self.access_token)["sub"].as_str().unwrap().into()
    }

    /// The organization that the token names.
    fn account_id(&self) -> String {
        jwt::claims(&self.access_token)["accountId"].as_str().unwrap().into()
    }

    fn accept(&self, mail: &Mail) -> Request {
        self.call("POST invitations/accept").json(json!({ "token": mail.token() }))
    }
}

/// Ada's organization.
struct Team {
    server: TestServer,
    ada: Owner,
    id: String,
}

impl Team {
    async fn start() -> Self {
        Self::on(TestServer::without_rate_limits().await).await
    }

    async fn on(server: TestServer) -> Self {
        let ada = server.org_user(ADA).await;
        Self { id: ada.account_id(), ada, server }
    }

    /// `route` is a method and what follows the organization's own path.
    fn call(&self, by: &Owner, route: &str) -> Request {
        let (method, rest) = route.split_once(' ').unwrap_or((route, ""));
        by.call(&format!("{method} organizations/{}{rest}", self.id))
    }

    fn invite(&self, by: &Owner, email: &str, role: &str) -> Request {
        self.call(by, "POST /invitations").json(json!({ "email": email, "role": role }))
    }

    async fn invited(&self, email: &str, role: &str) -> Mail {
        self.invite(&self.ada, email, role).await.assert_status(201);
        self.mail_about(email, "invited").await
    }

    /// A member, who also owns an organization and has that one active.
    async fn member(&self, email: &str, role: &str) -> Owner {
        let user = self.org_user(email).await;
        user.accept(&self.invited(email, role).await).await.assert_status(200);
        user
    }

    async fn switched(&self, user: &Owner) -> Owner {
        Owner::new(&self.anonymous(), &self.call(user, "POST /switch").await.assert_status(200))
    }

    fn set_role(&self, by: &Owner, of: &Owner, role: &str) -> Request {
        self.call(by, &format!("PATCH /members/{}", of.user_id())).json(json!({ "role": role }))
    }

    fn remove(&self, by: &Owner, whom: &Owner) -> Request {
        self.call(by, &format!("DELETE /members/{}", whom.user_id()))
    }

    /// Such as `ada owner, bob member`.
    async fn roster(&self) -> String {
        let select = "SELECT email || ' ' || role FROM members JOIN users ON users.id = user_id";
        let rows = self
            .db
            .column(&format!("{select} WHERE organization_id = '{}' ORDER BY email", self.id))
            .await;
        rows.join(", ").replace("@example.com", "")
    }

    fn page(&self, rest: &str) -> String {
        format!("/account/organizations/{}{rest}", self.id)
    }
}

impl Deref for Team {
    type Target = TestServer;

    fn deref(&self) -> &TestServer {
        &self.server
    }
}

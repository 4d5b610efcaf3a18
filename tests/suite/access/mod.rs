//! The operator decides who gets in, and to what.

mod approval;
mod commands;
mod invitations;
mod other_domains;
mod placing;
mod rules;
mod sign_up;
mod two_step;
mod upstream;

use crate::harness::*;

const WIKI: &str = "https://wiki.example.org";
const SERVICE_KEY: &str = "a-key-for-a-backend-of-32-letters";

/// What a proxy asks about a request for `url`. `query` is that of `/forward-auth`.
fn ask(client: &Client, query: &str, url: &str) -> Request {
    let (scheme, rest) = url.split_once("://").unwrap();
    let (host, target) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    (client.get(&format!("/forward-auth?{query}")).header("x-forwarded-proto", scheme))
        .header("x-forwarded-host", host)
        .header("x-forwarded-uri", if target.is_empty() { "/" } else { target })
}

/// Runs commands that must succeed.
async fn run(server: &Installation, commands: &[&str]) {
    for command in commands {
        server.json_of(command).await;
    }
}

async fn assert_refused(server: &Installation, command: &str, cause: &str) {
    let run = server.run(&command.split(' ').collect::<Vec<_>>()).await;
    assert!(!run.succeeded && run.stderr.contains(cause), "{command}: {run:?}");
}

async fn groups_of(server: &Installation, email: &str) -> Value {
    server.json_of(&format!("user show {email}")).await["groups"].take()
}

/// The code in any API's error shape.
fn code_of(reply: &Reply) -> String {
    let body = reply.json();
    let found = ["/code", "/type", "/error/code"].iter().find_map(|at| body.pointer(at)?.as_str());
    found.unwrap_or_else(|| panic!("{reply:?}")).into()
}

//! The admin API, under `/admin/api`: for backends that hold one of `admin_keys`.

mod apps;
mod groups;
mod invitations;
mod organizations;
mod records;
mod users;
mod webhooks;
mod wire;

use std::sync::Arc;

use axum::Router;
use axum::extract::{Request, State};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;

use super::gateway;
use super::prelude::*;
use crate::flows::App;
use crate::flows::admin::authority::{self, POLICY};
use crate::flows::plumbing::limits::ANONYMOUS_POSTS;
use crate::web::layers::client;
use wire::{Problem, Refused};

pub fn endpoints(app: &App) -> Vec<Endpoint> {
    use organizations::{credits, members};

    if app.settings.admin_keys.is_empty() {
        return Vec::new();
    }
    secured_table! { "/admin/api/";
        GET "users" of users::ListUsers, "List and search users, oldest first";
        POST "users" of users::CreateUser, "Create a verified user", created;
        GET "users/{id}" bare users::ShowUser, "A user, by their UUID or address";
        PATCH "users/{id}" of users::EditUser, "Change what is sent, and keep the rest";
        DELETE "users/{id}" bare users::DeleteUser, "Delete a user for good", no_content;
        GET "users/{id}/sessions" of users::ListSessions, "A user's sessions and grants";
        DELETE "users/{id}/sessions" bare users::EndSessions, "Sign a user out everywhere", no_content;
        GET "users/{id}/organizations" of organizations::ListMemberships, "A user's organizations";
        POST "users/{id}/approve" bare users::Approve, "Let in a user who waits";
        POST "users/{id}/unlock" bare users::Unlock, "Forget a user's wrong passwords and codes";
        POST "users/{id}/reset-mfa" bare users::ResetMfa, "Remove a user's authenticator and passkeys";
        POST "users/{id}/send-reset" bare users::SendReset, "Mail a user a password reset";
        GET "groups" of groups::ListGroups, "List the groups";
        POST "groups" of groups::CreateGroup, "Create a group", created;
        DELETE "groups/{name}" bare groups::DeleteGroup, "Delete a group", no_content;
        PUT "groups/{name}/members/{id}" bare groups::AddMember, "Put a user in a group", no_content;
        DELETE "groups/{name}/members/{id}" bare groups::RemoveMember, "Take a user out of a group", no_content;
        GET "apps" of apps::ListApps, "List the apps, with those from the settings";
        POST "apps" of apps::CreateApp, "Create an app. Any secret is in this reply alone", created;
        GET "apps/{name}" bare apps::ShowApp, "An app";
        PATCH "apps/{name}" of apps::EditApp, "Change what is sent. Null gives a field its default";
        DELETE "apps/{name}" bare apps::DeleteApp, "Delete an app, and end its grants", no_content;
        POST "apps/{name}/rotate-secret" bare apps::RotateSecret, "Give an app a new secret";
        GET "apps/{name}/try/{id}" bare apps::TryUser, "Whether a user would get in, and with which claims";
        GET "invitations" of invitations::ListInvitations, "List the open invitations";
        POST "invitations" of invitations::Invite, "Invite an address, in place of any earlier invitation", created;
        DELETE "invitations/{email}" bare invitations::Uninvite, "Withdraw an invitation", no_content;
        GET "organizations" of organizations::ListOrganizations, "List and search organizations, by name";
        POST "organizations" of organizations::CreateOrganization, "Create an organization", created;
        GET "organizations/{id}" bare organizations::ShowOrganization, "An organization, with its balance";
        PATCH "organizations/{id}" of organizations::RenameOrganization, "Rename an organization";
        DELETE "organizations/{id}" bare organizations::DeleteOrganization, "Delete an organization, with its credits", no_content;
        POST "organizations/{id}/hand-over" of members::HandOrganizationOver, "Make a member the only owner. The other owners become admins";
        GET "organizations/{id}/members" of members::ListMembers, "List an organization's members";
        PUT "organizations/{id}/members/{userId}" of members::SeatMember, "Make a verified user a member, unless they are one";
        PATCH "organizations/{id}/members/{userId}" of members::ChangeRole, "Change a member's role";
        DELETE "organizations/{id}/members/{userId}" bare members::UnseatMember, "Remove a member", no_content;
        GET "organizations/{id}/invitations" of members::ListMemberInvitations, "List an organization's open invitations";
        POST "organizations/{id}/invitations" of members::InviteMember, "Invite an address to an organization, whatever `sign_up` says", created;
        DELETE "organizations/{id}/invitations/{invitationId}" bare members::UninviteMember, "Withdraw an invitation to an organization", no_content;
        GET "organizations/{id}/credits" of credits::ListCredits, "List an organization's ledger, newest first";
        POST "organizations/{id}/credits" of credits::PostCredit, "Grant or spend credits", created;
        GET "webhooks" of webhooks::ListWebhooks, "List the webhooks, with those from the settings";
        POST "webhooks" of webhooks::CreateWebhook, "Create a webhook. Its secret is in this reply alone", created;
        GET "webhooks/{name}" bare webhooks::ShowWebhook, "A webhook";
        PATCH "webhooks/{name}" of webhooks::EditWebhook, "Change what is sent, and keep the rest";
        DELETE "webhooks/{name}" bare webhooks::DeleteWebhook, "Delete a webhook, and the events that wait for it", no_content;
        POST "webhooks/{name}/rotate-secret" bare webhooks::RotateWebhookSecret, "Give a webhook a new secret. The old one signs too, for a day";
        POST "webhooks/{name}/pause" bare webhooks::PauseWebhook, "Stop sending. Events go on being queued", no_content;
        POST "webhooks/{name}/resume" bare webhooks::ResumeWebhook, "Send again, beginning with all that has not arrived", no_content;
        POST "webhooks/{name}/test" bare webhooks::TestWebhook, "Send a test event", no_content;
        GET "webhooks/{name}/deliveries" of webhooks::ListDeliveries, "List a webhook's deliveries, newest first";
        POST "webhooks/{name}/deliveries/{id}/replay" bare webhooks::ReplayDelivery, "Send a delivery again, under the same id", no_content;
        GET "events" of records::ListEvents, "List audit events, newest first";
        GET "mail" of records::ListMail, "List the mail that waits or has failed, newest first";
        POST "mail/{id}/retry" bare records::RetryMail, "Try a mail again now", no_content;
    }
}

pub fn routes(app: &Arc<App>) -> Router {
    gateway::routes(app, endpoints(app))
        .route("/admin/api", gateway::not_found::<Problem>())
        .route("/admin/api/{*rest}", gateway::not_found::<Problem>())
        .layer(from_fn_with_state(Arc::clone(app), guard))
}

/// Stands before every route, so that nothing of a request is read without a key.
async fn guard(
    State(app): State<Arc<App>>,
    request: Request,
    next: Next,
) -> Result<Response, Refused> {
    if app.settings.admin_keys.is_empty() {
        return Err(Fault::NotFound.into());
    }
    let (parts, body) = request.into_parts();
    let caller = client::caller(&app, &POLICY, &parts);
    if client::bearer(&parts.headers)
        .and_then(|key| authority::holder_of(&app, &caller, &key))
        .is_none()
    {
        ANONYMOUS_POSTS.admit(&app, &caller).await?;
        return Err(Fault::Unauthenticated.into());
    }
    Ok(next.run(Request::from_parts(parts, body)).await)
}

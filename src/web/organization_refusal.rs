//! The status and code of a refused change to an organization, wherever it was asked for.

use axum::http::StatusCode;

use crate::flows::records::organizations::Refusal;

pub fn kind(why: &Refusal) -> (StatusCode, &'static str) {
    match why {
        Refusal::NoSuchOrganization => (StatusCode::NOT_FOUND, "ORGANIZATION_NOT_FOUND"),
        Refusal::NoSuchMember => (StatusCode::NOT_FOUND, "MEMBER_NOT_FOUND"),
        Refusal::NoSuchInvitation => (StatusCode::NOT_FOUND, "INVITATION_NOT_FOUND"),
        Refusal::Forbidden => (StatusCode::FORBIDDEN, "FORBIDDEN"),
        Refusal::NotRecent => (StatusCode::FORBIDDEN, "RECENT_LOGIN_REQUIRED"),
        Refusal::OtherAddress => (StatusCode::FORBIDDEN, "OTHER_ADDRESS"),
        Refusal::SignedOut => (StatusCode::UNAUTHORIZED, "UNAUTHORIZED"),
        Refusal::LastOwner(_) => (StatusCode::CONFLICT, "LAST_OWNER"),
        Refusal::AlreadyMember(_) => (StatusCode::CONFLICT, "ALREADY_MEMBER"),
        Refusal::InvitedByOperator => (StatusCode::CONFLICT, "ALREADY_INVITED"),
        Refusal::Unverified(_) | Refusal::UnfitHeir(_) => (StatusCode::CONFLICT, "USER_NOT_ACTIVE"),
        Refusal::TooMany(_) => (StatusCode::CONFLICT, "TOO_MANY_ORGANIZATIONS"),
    }
}

//! What an admin can do to a user. Each is asked about first.

use super::prelude::*;
use crate::flows::admin::users::{self, Profile};
use crate::flows::admin::{invitations, user_edit};
use crate::flows::records::accounts::User;
use crate::web::fault::Fault;

#[derive(Clone, Copy)]
pub enum Action {
    Approve,
    Invite,
    Activate,
    SendReset,
    Unlock,
    SignOut,
    ResetMfa,
    Deactivate,
    Delete,
}

impl Action {
    pub const ALL: [Self; 9] = [
        Self::Approve,
        Self::Invite,
        Self::Activate,
        Self::SendReset,
        Self::Unlock,
        Self::SignOut,
        Self::ResetMfa,
        Self::Deactivate,
        Self::Delete,
    ];

    fn of(desk: &Desk) -> Result<Self, Fault> {
        let word: String = desk.named("action")?;
        Self::ALL.into_iter().find(|it| it.word() == word).ok_or(Fault::NotFound)
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Approve => "approve",
            Self::Invite => "invite",
            Self::Activate => "activate",
            Self::SendReset => "send-reset",
            Self::Unlock => "unlock",
            Self::SignOut => "sign-out",
            Self::ResetMfa => "reset-mfa",
            Self::Deactivate => "deactivate",
            Self::Delete => "delete",
        }
    }

    pub fn verb(self) -> Phrase {
        match self {
            Self::Approve => t!("console-approve"),
            Self::Invite => t!("console-invite"),
            Self::Activate => t!("console-activate"),
            Self::SendReset => t!("console-send-reset"),
            Self::Unlock => t!("console-unlock"),
            Self::SignOut => t!("console-sign-out"),
            Self::ResetMfa => t!("console-reset-mfa"),
            Self::Deactivate => t!("console-deactivate"),
            Self::Delete => t!("console-delete"),
        }
    }

    fn effect(self) -> Phrase {
        match self {
            Self::Approve => t!("console-approve-effect"),
            Self::Invite => t!("console-invite-effect"),
            Self::Activate => t!("console-activate-effect"),
            Self::SendReset => t!("console-send-reset-effect"),
            Self::Unlock => t!("console-unlock-effect"),
            Self::SignOut => t!("console-sign-out-effect"),
            Self::ResetMfa => t!("console-reset-mfa-effect"),
            Self::Deactivate => t!("console-deactivate-effect"),
            Self::Delete => t!("console-delete-effect"),
        }
    }

    pub fn is_grave(self) -> bool {
        matches!(self, Self::SignOut | Self::ResetMfa | Self::Deactivate | Self::Delete)
    }

    /// Whether it is worth offering. The flow decides whether it is done.
    pub fn is_open_to(self, user: &User, profile: &Profile) -> bool {
        match self {
            Self::Approve => user.is_waiting() && user.is_active(),
            Self::Invite => !user.is_verified() && user.is_active(),
            Self::Activate => !user.is_active(),
            Self::SendReset => user.is_active(),
            Self::Unlock => user.is_active(),
            Self::SignOut => !profile.devices.is_empty(),
            Self::ResetMfa => profile.has_two_step || profile.passkeys > 0,
            Self::Deactivate => user.is_active(),
            Self::Delete => true,
        }
    }
}

pub async fn ask(desk: Desk) -> Reply {
    let (action, user) = (Action::of(&desk)?, desk.user().await?);
    let title = t!("console-action-title", verb = action.verb(), address = user.email);
    let question = Question::grave(title, action.effect(), action.verb());
    desk.ask(Question { is_grave: action.is_grave(), ..question }, path_of(&user))
}

pub async fn perform(desk: Desk) -> Reply {
    let (action, user) = (Action::of(&desk)?, desk.user().await?);
    let (app, by) = (&desk.app, desk.actor()?);
    match action {
        Action::Approve => users::approve(app, by, &user).await?.map(drop),
        Action::Invite => invitations::renew(app, by, &user.email).await?.map(drop),
        Action::Activate => user_edit::set_active(app, by, &user, true).await?.map(drop),
        Action::SendReset => users::send_reset(app, by, &user).await?.map(drop),
        Action::Unlock => users::unlock(app, by, &user).await?.map(drop),
        Action::SignOut => users::sign_out(app, by, &user).await?.map(drop),
        Action::ResetMfa => users::reset_factors(app, by, &user).await?.map(drop),
        Action::Deactivate => user_edit::set_active(app, by, &user, false).await?.map(drop),
        Action::Delete => users::delete(app, by, &user).await?,
    }?;
    match action {
        Action::Delete => done("/admin/users", Notice::Done),
        Action::Invite | Action::SendReset => done(&path_of(&user), Notice::Mailed),
        _ => done(&path_of(&user), Notice::Done),
    }
}

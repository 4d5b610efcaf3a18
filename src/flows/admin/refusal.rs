//! Why a change that the operator asked for was not made.

use crate::domain::{AppName, Email, GroupName, Weakness, WebhookName};
use crate::flows::records::groups::NotJoined;
use crate::flows::records::organizations;

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("`{0}` is not an address, an id or a UUID")]
    BadReference(String, #[source] <Email as std::str::FromStr>::Err),
    #[error("there is no user {0}")]
    NoSuchUser(String),
    #[error("the user has just been deleted")]
    UserGone,
    #[error("the password {0}")]
    WeakPassword(Weakness),
    #[error("{0} already has an account")]
    AddressTaken(Email),
    #[error("{0} has an open invitation, which must be withdrawn first")]
    AddressInvited(Email),
    #[error("{0} has no authenticator or passkey")]
    NoFactors(Email),
    #[error("{0} has no organization of their own; `vestibule organization create` makes one")]
    NoOrganization(Email),
    #[error(transparent)]
    Organization(#[from] organizations::Refusal),
    #[error("{0} is not waiting for approval")]
    NotWaiting(Email),
    #[error("{0} already has an account; `vestibule group add` or `user approve` lets it in")]
    NeedsNoInvitation(Email),
    #[error("{0} is deactivated; `vestibule user activate` lets them sign in again")]
    Deactivated(Email),
    #[error("{0} has no open invitation")]
    NotInvited(Email),
    #[error("the group `{0}` exists already")]
    GroupExists(GroupName),
    #[error("the group `admins` cannot be deleted")]
    AdminsStay,
    #[error("`everyone` stands for all users in the settings; give the group another name")]
    EveryoneIsNoGroup,
    #[error(transparent)]
    Group(#[from] NotJoined),
    #[error("the app `{0}` exists already; `vestibule app edit {0}` changes it")]
    AppExists(AppName),
    #[error("there is no app `{0}`; `vestibule app list` shows them")]
    NoSuchApp(AppName),
    #[error("the app `{0}` is in the settings; change `apps.{0}` there, and restart")]
    AppInSettings(AppName),
    #[error("the app's `{0}`: {1}")]
    BadApp(String, String),
    #[error("the webhook `{0}` exists already; `vestibule webhook edit {0}` changes it")]
    WebhookExists(WebhookName),
    #[error("there is no webhook `{0}`; `vestibule webhook list` shows them")]
    NoSuchWebhook(WebhookName),
    #[error("the webhook `{0}` is in the settings; change `webhooks.{0}` there, and restart")]
    WebhookInSettings(WebhookName),
    #[error("the webhook `{0}` is paused; `vestibule webhook resume {0}` resumes it")]
    WebhookPaused(WebhookName),
    #[error("the webhook has no delivery with that id")]
    NoSuchDelivery,
    #[error("someone else has changed this since you read it")]
    ChangedMeanwhile,
    #[error("that would leave no admin who can sign in")]
    LastAdmin,
    #[error("you are no longer signed in as an admin")]
    NoLongerAdmin,
    #[error("an unverified account may be a stranger's, so it cannot move to another address")]
    MoveUnverified,
    #[error("no mail with that id waits or has failed")]
    NoSuchMail,
    #[error("that is not the `next` of an earlier page")]
    BadCursor,
    #[error("the amount must not be 0")]
    NoAmount,
    #[error("the balance would be too large")]
    BalanceTooLarge,
    #[error("the balance is {0}, and cannot go below 0")]
    BalanceTooLow(i64),
    #[error("that idempotency key came with another amount or note")]
    KeyReused,
    #[error("another promotion has that code")]
    CodeTaken,
    #[error("no promotion has that id or code; `vestibule promotion list` shows them")]
    NoSuchPromotion,
    #[error("that promotion has ended")]
    PromotionEnded,
    #[error("that Shopify order was granted to another user")]
    OrderTaken,
}

impl Refusal {
    /// For someone who is not at the command line, without the advice on what to type there.
    pub fn cause(&self) -> String {
        let text = self.to_string();
        match self {
            // It has no advice, and may quote a name that looks like some.
            Self::Organization(_) => text,
            _ => text.split("; `vestibule").next().unwrap_or_default().into(),
        }
    }
}

//! Why a change that the operator asked for was not made.

use crate::domain::{Email, Weakness};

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
    #[error("{0} has no authenticator or passkey")]
    NoFactors(Email),
    #[error("{0} has no organization; a first sign-in to the Org API makes one")]
    NoOrganization(Email),
    #[error("the amount must not be 0")]
    NoAmount,
    #[error("the balance would be too large")]
    BalanceTooLarge,
    #[error("the balance is {0}, and cannot go below 0")]
    BalanceTooLow(i64),
    #[error("another promotion has that code")]
    CodeTaken,
    #[error("no promotion has that id or code; `vestibule promotion list` shows them")]
    NoSuchPromotion,
    #[error("that promotion has ended")]
    PromotionEnded,
    #[error("that Shopify order was granted to another user")]
    OrderTaken,
}

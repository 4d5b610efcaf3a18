//! Why an organization was not shown or changed.

use crate::domain::{Email, PublicId};

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    /// Also for someone who is not a member, who must not learn that it exists.
    #[error("there is no such organization")]
    NoSuchOrganization,
    #[error("the organization has no such member")]
    NoSuchMember,
    #[error("the invitation has expired, was withdrawn or used, or never existed")]
    NoSuchInvitation,
    #[error("your role in the organization does not allow that")]
    Forbidden,
    #[error("that needs a recent sign-in; sign in again")]
    NotRecent,
    #[error("the session has ended")]
    SignedOut,
    #[error(transparent)]
    LastOwner(#[from] LastOwner),
    #[error("{0} is a member already")]
    AlreadyMember(Email),
    #[error("{0} has not verified their address, so the account may be a stranger's; invite them")]
    Unverified(Email),
    #[error("{0} cannot sign in, and so cannot become an owner")]
    UnfitHeir(Email),
    #[error("that address has an open invitation from the operator")]
    InvitedByOperator,
    #[error("the invitation is for another address")]
    OtherAddress,
    #[error("a member of {0} organizations cannot found another")]
    TooMany(usize),
}

#[derive(Debug, thiserror::Error)]
#[error("the organization \"{name}\" ({id}) would have no owner; hand it over or delete it first")]
pub struct LastOwner {
    pub id: PublicId,
    pub name: String,
}

impl LastOwner {
    /// For an API that the owner themselves has asked.
    pub fn to_owner(&self) -> String {
        format!("You are the last owner of \"{}\". Hand it over or delete it first.", self.name)
    }
}

//! Signing in by a mailed link or code.

use super::Ties;
use super::mailbox::{self, Prover};
use super::verification::{self, Arrival};
use crate::domain::{Method, Purpose};
use crate::flows::prelude::*;
use crate::flows::records::proofs::{self, Presented, Unproved};

pub async fn sign_in(
    app: &App,
    caller: &Caller,
    presented: &Presented,
    ties: &Ties,
) -> Outcome<Arrival, Unproved> {
    let (mut opened, mut user) =
        or_refuse!(proofs::open(app, caller, Purpose::MagicLink, presented, None).await?);
    let prover = ties.prover(&user).unwrap_or(Prover::Stranger);
    let cleared = prover.leaves_no_password(&user);
    mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
    verification::arrive(app, caller, opened, user, Method::MagicLink, cleared).await.map(Ok)
}

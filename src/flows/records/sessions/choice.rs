//! Picks the credential to go by, where a request brings several under one name. The others may be
//! another installation's, or ours from before a change of settings.

use super::{Rejected, authenticate, refresher};
use crate::domain::Secret;
use crate::flows::prelude::*;

pub async fn choose_access(app: &App, policy: &Policy, all: Vec<Secret>) -> Result<Option<Secret>> {
    choose(all, async |token| Ok(authenticate(app, policy, &token).await?.err())).await
}

pub async fn choose_refresh(
    app: &App,
    policy: &Policy,
    all: Vec<Secret>,
) -> Result<Option<Secret>> {
    choose(all, async |token| Ok(refresher(app, policy, &token).await?.err())).await
}

/// One that works, or else one of ours, which can tell its holder why it does not.
async fn choose<Judged: Future<Output = Result<Option<Rejected>>>>(
    mut all: Vec<Secret>,
    judge: impl Fn(Secret) -> Judged,
) -> Result<Option<Secret>> {
    if all.len() < 2 {
        return Ok(all.pop());
    }
    let mut best = None;
    for token in all {
        match judge(token.clone()).await? {
            None => return Ok(Some(token)),
            Some(Rejected::Malformed | Rejected::Unknown) if best.is_some() => {}
            Some(_) => best = Some(token),
        }
    }
    Ok(best)
}

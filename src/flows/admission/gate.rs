//! The one decision: may this user enter this app now?

use std::sync::Arc;

use crate::config::AppTerms;
use crate::flows::plumbing::apps::Protected;
use crate::flows::plumbing::clients::Audience;
use crate::flows::prelude::*;
use crate::flows::records::apps;
use crate::flows::records::billing::{self, Access, Standing};
use crate::flows::records::sessions::Principal;

pub enum Verdict {
    Yes {
        /// Stripe's status for a live subscription, or else `exempt`, `trial` or `none`.
        subscription: String,
    },
    SignIn,
    SecondStep,
    NotAllowed(Lack),
}

#[derive(Clone, Copy)]
pub enum Lack {
    Group,
    Subscription,
}

/// `principal` has just been read. With no `target`, only the rules for everyone apply.
pub async fn decide(
    app: &App,
    principal: &Principal,
    target: Option<&Protected>,
) -> Result<Verdict> {
    decide_by(app, principal, target.map(|target| &target.terms)).await
}

pub async fn decide_by(
    app: &App,
    principal: &Principal,
    terms: Option<&AppTerms>,
) -> Result<Verdict> {
    Ok(judge(app, principal, &billing::standing(app, &principal.user).await?, terms))
}

/// The same, for a client and the app that it wants tokens for. Also gives the app whose rule is
/// not met.
pub async fn decide_for<'a>(
    app: &App,
    principal: &Principal,
    audience: &'a Audience,
) -> Result<(Verdict, Option<&'a Arc<Protected>>)> {
    let standing = billing::standing(app, &principal.user).await?;
    let each = audience.apps().map(Some).chain([None]);
    let each = each.map(|it| (judge(app, principal, &standing, it.map(|it| &it.terms)), it));
    let sternest = each.min_by_key(|(verdict, _)| match verdict {
        Verdict::SignIn | Verdict::NotAllowed(_) => 0,
        Verdict::SecondStep => 1,
        Verdict::Yes { .. } => 2,
    });
    Ok(sternest.unwrap_or((Verdict::SignIn, None)))
}

/// The apps with a URL that the user may open, if only after a second step.
pub async fn open_to(
    app: &App,
    principal: &Principal,
    standing: &Standing,
) -> Result<Vec<Arc<Protected>>> {
    let is_open = |target: &&Arc<Protected>| {
        let verdict = judge(app, principal, standing, Some(&target.terms));
        target.terms.url.is_some() && matches!(verdict, Verdict::Yes { .. } | Verdict::SecondStep)
    };
    Ok(apps::current(app).await?.all.iter().filter(is_open).cloned().collect())
}

/// The second step comes last, so that nobody sets one up only to be refused.
fn judge(
    app: &App,
    principal: &Principal,
    standing: &Standing,
    terms: Option<&AppTerms>,
) -> Verdict {
    let Principal { user, session } = principal;
    if !user.is_admitted() {
        return Verdict::SignIn;
    }
    if let Some(groups) = terms.and_then(|terms| terms.groups.as_ref())
        && !groups.iter().any(|group| user.groups.has(group))
    {
        return Verdict::NotAllowed(Lack::Group);
    }
    let subscription = match (&standing.subscription, standing.access) {
        (Some(current), _) => &*current.record.state.status,
        (None, Access::Exemption) => "exempt",
        (None, Access::Trial) => "trial",
        (None, _) if terms.is_some_and(|terms| terms.require_subscription) => {
            return Verdict::NotAllowed(Lack::Subscription);
        }
        (None, _) => "none",
    };
    let is_asked_for = terms.is_some_and(|terms| terms.require_two_step);
    if principal.owes_second_step(app) || (is_asked_for && session.two_step_at.is_none()) {
        return Verdict::SecondStep;
    }
    Verdict::Yes { subscription: subscription.into() }
}

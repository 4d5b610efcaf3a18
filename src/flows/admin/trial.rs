//! Would this user get in to this app, and what would it be told? Nothing is issued.

use std::sync::Arc;

use serde_json::{Map, Value};

use crate::domain::{Channel, PublicId, Scope, Scopes, UserStatus};
use crate::flows::admission::gate::{self, Lack, Verdict};
use crate::flows::openid::claims;
use crate::flows::plumbing::apps::Protected;
use crate::flows::plumbing::clients::{Audience, Client};
use crate::flows::prelude::*;
use crate::flows::records::organizations;
use crate::flows::records::sessions::Principal;
use crate::store::sessions::Session;

pub enum Trial {
    /// With the claims of every scope that the app may ask for.
    Admitted {
        needs_second_step: bool,
        claims: Map<String, Value>,
    },
    CannotSignIn(UserStatus),
    Lacks(Lack),
}

impl Trial {
    /// What programs are told: `yes`, `second_step`, or what stands in the way.
    pub fn word(&self) -> &'static str {
        match self {
            Self::Admitted { needs_second_step: false, .. } => "yes",
            Self::Admitted { .. } => "second_step",
            Self::CannotSignIn(status) => status.as_str(),
            Self::Lacks(Lack::Group) => "no_group",
            Self::Lacks(Lack::Subscription) => "no_subscription",
        }
    }

    pub fn claims(&self) -> Option<&Map<String, Value>> {
        if let Self::Admitted { claims, .. } = self { Some(claims) } else { None }
    }
}

pub async fn run(app: &App, target: &Arc<Protected>, user: User) -> Result<Trial> {
    let (now, own) = (app.now(), organizations::preferred(app, user.id).await?);
    let (organization_id, role) = own.map(|own| (own.organization.id, own.role)).unzip();
    let session = Session {
        sid: PublicId::random(),
        channel: Channel::Pages,
        started_at: now,
        proved_at: now,
        proved_by: None,
        two_step_at: None,
        two_step_by: None,
        doubted_at: None,
        last_active_at: now,
        expires_at: now,
        organization_id,
        role,
    };
    let mut principal = Principal { user, session };
    let needs_second_step =
        matches!(gate::decide(app, &principal, Some(target)).await?, Verdict::SecondStep);
    principal.session.two_step_at = Some(now);
    Ok(match gate::decide(app, &principal, Some(target)).await? {
        Verdict::Yes { subscription } => {
            let audience = Audience { client: Client::Operators(target.clone()), resource: None };
            let scopes = audience.allowed(&Scopes::of(Scope::ALL.map(Scope::as_str)));
            let holder = (&principal.user, &principal.session);
            let claims = claims::about(app, holder, &subscription, &scopes).await?;
            Trial::Admitted { needs_second_step, claims }
        }
        Verdict::NotAllowed(lack) => Trial::Lacks(lack),
        Verdict::SignIn | Verdict::SecondStep => Trial::CannotSignIn(principal.user.status()),
    })
}

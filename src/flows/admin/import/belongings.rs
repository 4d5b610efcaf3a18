//! The sections of a user that live outside `users`.
//!
//! A new section is a field here, a line in `load` and in `store`, and if it must be unique, one
//! in `claims`.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use crate::domain::{Groups, PublicId, Sealed, UserId};
use crate::flows::prelude::*;
use crate::flows::records::factors::{authenticator, passkeys};
use crate::flows::records::groups::NotJoined;
use crate::flows::records::legacy;
use crate::store::accounts::identities;
use crate::store::accounts::legacy::{Record, Trace};
use crate::store::accounts::passkeys::Passkey;
use crate::store::billing::customers;
use crate::store::billing::promotions::{self, Offer};
use crate::store::organizations::{self, credits::Credit};
use crate::store::transfer::belongings::{self as tables, Customer, Grant, Identity, Owned, Range};
use crate::store::transfer::factors::{self, Authenticator, RecoveryCode};
use crate::store::transfer::memberships::{self, Membership};
use crate::store::transfer::organizations::{self as teams, Personal, Seat};
use crate::user_file::quote;

const FOREIGN_SEED: &str = "two-step sign-in was set up under another master key; import with that \
    `secret_key`, or remove `authenticator` and `recovery_codes` from the line to turn it off";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Belongings {
    pub legacy: Option<Record>,
    #[serde(skip_serializing_if = "Trace::is_empty")]
    pub import_trace: Trace,
    pub promotions: Vec<Grant>,
    pub organization: Option<Personal>,
    /// The ledger of `organization`.
    pub credits: Vec<Credit>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub organizations: Vec<Seat>,
    pub identities: Vec<Identity>,
    pub stripe_customers: Vec<Customer>,
    pub authenticator: Option<Authenticator>,
    pub recovery_codes: Vec<RecoveryCode>,
    pub passkeys: Vec<Passkey>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<Membership>,
}

/// Something that only one user can have.
#[derive(Hash)]
pub enum Claim<'a> {
    Organization(PublicId),
    Identity { provider: &'a str, subject: &'a str },
    Customer(&'a str),
    Passkey(&'a str),
    ShopifyOrder(i64),
}

/// The belongings of each user in a range who has any.
pub async fn load(conn: &mut Conn, range: Range) -> Result<HashMap<UserId, Belongings>> {
    fn sort<T>(
        all: &mut HashMap<UserId, Belongings>,
        found: Vec<Owned<T>>,
        put: impl Fn(&mut Belongings, T),
    ) {
        for Owned { owner, item } in found {
            put(all.entry(owner).or_default(), item);
        }
    }
    let mut found = HashMap::new();
    let all = &mut found;
    sort(all, tables::legacy_records(conn, range).await?, |to, filed| {
        (to.legacy, to.import_trace) = (Some(filed.record), filed.trace);
    });
    sort(all, tables::grants(conn, range).await?, |to, item| to.promotions.push(item));
    sort(all, teams::personal(conn, range).await?, |to, item| to.organization = Some(item));
    sort(all, teams::seats(conn, range).await?, |to, item| to.organizations.push(item));
    sort(all, teams::personal_credits(conn, range).await?, |to, item| to.credits.push(item));
    sort(all, tables::identities(conn, range).await?, |to, item| to.identities.push(item));
    sort(all, tables::customers(conn, range).await?, |to, item| to.stripe_customers.push(item));
    sort(all, factors::authenticators(conn, range).await?, |to, own| to.authenticator = Some(own));
    sort(all, factors::recovery_codes(conn, range).await?, |to, item| to.recovery_codes.push(item));
    sort(all, factors::passkeys(conn, range).await?, |to, item| to.passkeys.push(item));
    sort(all, memberships::of(conn, range).await?, |to, item| to.groups.push(item));
    Ok(found)
}

/// Stores what new users bring, apart from their legacy records.
pub async fn store(app: &App, tx: &mut Tx, users: &[(UserId, &Belongings)]) -> Result<()> {
    store_promotions(app, tx, &each(users, |of| &of.promotions)).await?;
    tables::insert_identities(tx, &each(users, |of| &of.identities)).await?;
    tables::insert_customers(tx, &each(users, |of| &of.stripe_customers)).await?;
    factors::insert_authenticators(tx, &each(users, |of| of.authenticator.as_slice())).await?;
    factors::insert_recovery_codes(tx, &each(users, |of| &of.recovery_codes)).await?;
    factors::insert_passkeys(tx, &each(users, |of| &of.passkeys)).await?;
    memberships::insert(tx, &each(users, |of| &of.groups), app.now()).await?;
    for (user, belongings) in users {
        for seat in belongings.seats() {
            teams::insert_seat(tx, *user, &seat).await?;
        }
        if let Some(own) = &belongings.organization {
            teams::append_credits(tx, own.id, &belongings.credits, own.balance).await?;
        }
    }
    Ok(())
}

/// One section's items, each with its user.
fn each<'a, T>(
    users: &[(UserId, &'a Belongings)],
    section: impl Fn(&'a Belongings) -> &'a [T],
) -> Vec<(UserId, &'a T)> {
    users.iter().flat_map(|&(user, of)| section(of).iter().map(move |item| (user, item))).collect()
}

async fn store_promotions(app: &App, tx: &mut Tx, grants: &[(UserId, &Grant)]) -> Result<()> {
    let (mut ids, mut rows) = (HashMap::new(), Vec::new());
    for (user, Grant { offer, applied_at }) in grants {
        let key = (&offer.code, &offer.import_key, offer.shopify_order_id);
        // No unique index would catch an order that was granted since the plan was made.
        if let Some(order) = offer.shopify_order_id
            && promotions::has_order(tx, order).await?
        {
            return Err(anyhow::anyhow!(Claim::ShopifyOrder(order).refusal()).into());
        }
        let id = match ids.get(&key) {
            Some(id) => *id,
            None => legacy::promotion(app, tx, offer).await?,
        };
        ids.insert(key, id);
        rows.push((*user, id, *applied_at));
    }
    Ok(tables::insert_redemptions(tx, &rows).await?)
}

impl Belongings {
    pub fn seats(&self) -> impl Iterator<Item = Seat> {
        self.organization.iter().map(Personal::seat).chain(self.organizations.iter().cloned())
    }

    /// Refuses values that no installation would have written.
    pub fn check(&self) -> Result<(), String> {
        let granted = self.promotions.iter().map(|grant| grant.offer.percent_off);
        let mut percents = granted.chain(self.legacy.iter().map(|record| record.percent_off));
        if percents.any(|percent| percent.is_some_and(|off| !(0..=10_000).contains(&off.0))) {
            return Err("percent_off must be from 0 to 10000 hundredths".into());
        }
        if self.organization.as_ref().is_some_and(|organization| organization.balance < 0) {
            return Err("the organization's balance is below zero".into());
        }
        let mut ids = HashSet::new();
        if let Some(seat) = self.seats().find(|seat| !ids.insert(seat.id)) {
            return Err(format!("organization {} is named twice", seat.id));
        }
        if self.credits.iter().any(|credit| credit.idempotency_key.is_some()) {
            return Err("credits with an idempotency key belong on a line of their own".into());
        }
        if self.groups.len() > Groups::MOST {
            return Err(NotJoined::TooMany.to_string());
        }
        if self.authenticator.is_none() && !self.recovery_codes.is_empty() {
            return Err("there are recovery_codes but no authenticator".into());
        }
        if let Some(damaged) = self.passkeys.iter().find(|held| !passkeys::is_sound(held)) {
            return Err(format!("passkey {} is damaged", quote(&damaged.name)));
        }
        Ok(())
    }

    pub fn claims(&self) -> impl Iterator<Item = Claim<'_>> {
        let organization = self.organization.iter().map(|own| Claim::Organization(own.id));
        let identities = self
            .identities
            .iter()
            .map(|Identity { provider, subject, .. }| Claim::Identity { provider, subject });
        let customers = self.stripe_customers.iter();
        let orders = self.promotions.iter().filter_map(|grant| grant.offer.shopify_order_id);
        organization
            .chain(identities)
            .chain(customers.map(|own| Claim::Customer(&own.stripe_customer_id)))
            .chain(self.passkeys.iter().map(|own| Claim::Passkey(&own.id)))
            .chain(orders.map(Claim::ShopifyOrder))
    }

    /// Why these cannot be stored beside what is here, if they cannot. Their claims are apart.
    pub async fn conflict(&self, app: &App, conn: &mut Conn) -> Result<Option<String>> {
        // Leaving the authenticator out would turn two-step sign-in off unasked.
        if let Some(own) = &self.authenticator
            && !authenticator::can_open(app, &Sealed(own.sealed_seed.clone()))
        {
            return Ok(Some(FOREIGN_SEED.into()));
        }
        let terms = |offer: &Offer| (offer.percent_off, offer.trial_days, offer.duration_days);
        for Grant { offer, .. } in &self.promotions {
            // An import key already stands for one set of terms.
            if offer.import_key.is_none()
                && let Some(ours) = promotions::find_like(conn, offer).await?
                && terms(&ours.offer) != terms(offer)
            {
                return Ok(Some(format!("promotion {} has other terms here", quote(&offer.name))));
            }
        }
        Ok(None)
    }
}

impl Claim<'_> {
    pub async fn is_taken(&self, conn: &mut Conn) -> Result<bool> {
        Ok(match *self {
            Self::Organization(id) => organizations::find(conn, id).await?.is_some(),
            Self::Identity { provider, subject } => {
                identities::owner(conn, provider, subject).await?.is_some()
            }
            Self::Customer(id) => customers::binding(conn, id).await?.is_some(),
            Self::Passkey(id) => factors::has_passkey(conn, id).await?,
            Self::ShopifyOrder(id) => promotions::has_order(conn, id).await?,
        })
    }

    pub fn refusal(&self) -> String {
        let what = match self {
            Self::Organization(id) => format!("organization {id}"),
            Self::Identity { provider, .. } => format!("the account at {}", quote(provider)),
            Self::Customer(id) => format!("Stripe customer {}", quote(id)),
            Self::Passkey(id) => format!("passkey {}", quote(id)),
            Self::ShopifyOrder(id) => format!("Shopify order {id}"),
        };
        format!("{what} belongs to another user")
    }
}

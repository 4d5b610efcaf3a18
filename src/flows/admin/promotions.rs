//! The operator's promotions.

use crate::domain::Event;
use crate::flows::records::billing;
use crate::flows::{App, Outcome, Result, or_refuse};
use crate::store::Tx;
use crate::store::accounts::users::{self, User};
use crate::store::billing::promotions::{self, Offer, Promotion};

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("another promotion has that code")]
    CodeTaken,
    #[error("no promotion has that id or code; `vestibule promotion list` shows them")]
    Unknown,
    #[error("that promotion has ended")]
    Ended,
    #[error("that Shopify order was granted to another user")]
    OrderTaken,
    #[error("the user has just been deleted")]
    UserGone,
}

pub async fn create(app: &App, offer: &Offer) -> Outcome<Promotion, Refusal> {
    let mut tx = app.db.begin().await?;
    let created = promotions::insert(&mut tx, offer, app.now()).await?;
    tx.commit().await?;
    Ok(created.ok_or(Refusal::CodeTaken))
}

pub async fn list(app: &App) -> Result<Vec<Promotion>> {
    Ok(promotions::all(&mut *app.db.read().await?).await?)
}

/// Grants the promotion that has this code, or else this id. Granting it again changes nothing.
pub async fn grant(app: &App, user: &User, code_or_id: &str) -> Outcome<Promotion, Refusal> {
    let mut tx = app.db.begin().await?;
    let by_code = Offer { code: Some(code_or_id.to_uppercase()), ..Offer::default() };
    let found = match (promotions::find_like(&mut tx, &by_code).await?, code_or_id.parse()) {
        (None, Ok(id)) => promotions::find(&mut tx, id).await?,
        (found, _) => found,
    };
    grant_existing(app, tx, user, found).await
}

/// Makes a Shopify order's promotion and grants it. An order counts once.
pub async fn grant_order(app: &App, user: &User, offer: &Offer) -> Outcome<Promotion, Refusal> {
    let mut tx = app.db.begin().await?;
    if let Some(made) = promotions::insert(&mut tx, offer, app.now()).await? {
        return redeem(app, tx, user, made).await;
    }
    let found = promotions::find_like(&mut tx, offer).await?;
    grant_existing(app, tx, user, found).await
}

/// An order's promotion is only ever made together with its grant, and outlives its holder. So one
/// that exists is spent, even if no one holds it now.
async fn grant_existing(
    app: &App,
    mut tx: Tx,
    user: &User,
    found: Option<Promotion>,
) -> Outcome<Promotion, Refusal> {
    let promotion = or_refuse!(found.ok_or(Refusal::Unknown));
    if promotion.offer.shopify_order_id.is_some()
        && !promotions::is_held_by(&mut tx, promotion.id, user.id).await?
    {
        return Ok(Err(Refusal::OrderTaken));
    }
    redeem(app, tx, user, promotion).await
}

async fn redeem(
    app: &App,
    mut tx: Tx,
    user: &User,
    promotion: Promotion,
) -> Outcome<Promotion, Refusal> {
    or_refuse!(users::lock(&mut tx, user.id).await?.ok_or(Refusal::UserGone));
    if promotion.offer.valid_until.is_some_and(|end| end <= app.now()) {
        return Ok(Err(Refusal::Ended));
    }
    if promotions::redeem(&mut tx, user.id, promotion.id, app.now()).await? {
        let name = Some(promotion.offer.name.as_str());
        super::audit(app, &mut tx, Some(user.id), Event::PromotionGranted, name).await?;
    }
    // The sync links the grant to Stripe's discount.
    billing::queue_sync(app, &mut tx, user).await?;
    tx.commit().await?;
    Ok(Ok(promotion))
}

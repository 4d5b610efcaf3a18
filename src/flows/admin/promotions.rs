//! The operator's promotions.

use super::Refusal;
use crate::flows::prelude::*;
use crate::flows::records::billing;
use crate::store::billing::promotions::{self, Offer, Promotion};

pub async fn create(app: &App, offer: &Offer) -> Outcome<Promotion, Refusal> {
    let created = app.db.write(async |tx| promotions::insert(tx, offer, app.now()).await).await?;
    Ok(created.ok_or(Refusal::CodeTaken))
}

pub async fn list(app: &App) -> Result<Vec<Promotion>> {
    Ok(promotions::all(&mut *app.db.read().await?).await?)
}

/// Grants the promotion that has this code, or else this id. Granting it again changes nothing.
pub async fn grant(
    app: &App,
    by: Actor<'_>,
    user: &User,
    code_or_id: &str,
) -> Outcome<Promotion, Refusal> {
    let mut tx = app.db.begin().await?;
    let by_code = Offer { code: Some(code_or_id.to_uppercase()), ..Offer::default() };
    let found = match (promotions::find_like(&mut tx, &by_code).await?, code_or_id.parse()) {
        (None, Ok(id)) => promotions::find(&mut tx, id).await?,
        (found, _) => found,
    };
    grant_existing(app, by, tx, user, found).await
}

/// Makes a Shopify order's promotion and grants it. An order counts once.
pub async fn grant_order(
    app: &App,
    by: Actor<'_>,
    user: &User,
    offer: &Offer,
) -> Outcome<Promotion, Refusal> {
    let mut tx = app.db.begin().await?;
    if let Some(made) = promotions::insert(&mut tx, offer, app.now()).await? {
        return redeem(app, by, tx, user, made).await;
    }
    let found = promotions::find_like(&mut tx, offer).await?;
    grant_existing(app, by, tx, user, found).await
}

/// An order's promotion is only ever made together with its grant, and outlives its holder. So one
/// that exists is spent, even if no one holds it now.
async fn grant_existing(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    user: &User,
    found: Option<Promotion>,
) -> Outcome<Promotion, Refusal> {
    let promotion = or_refuse!(found.ok_or(Refusal::NoSuchPromotion));
    if promotion.offer.shopify_order_id.is_some()
        && !promotions::is_held_by(&mut tx, promotion.id, user.id).await?
    {
        return Ok(Err(Refusal::OrderTaken));
    }
    redeem(app, by, tx, user, promotion).await
}

async fn redeem(
    app: &App,
    by: Actor<'_>,
    mut tx: Tx,
    user: &User,
    promotion: Promotion,
) -> Outcome<Promotion, Refusal> {
    or_refuse!(users::lock(&mut tx, user.id).await?.ok_or(Refusal::UserGone));
    if promotion.offer.valid_until.is_some_and(|end| end <= app.now()) {
        return Ok(Err(Refusal::PromotionEnded));
    }
    if promotions::redeem(&mut tx, user.id, promotion.id, app.now()).await? {
        let event = Event::PromotionGranted { name: &promotion.offer.name };
        event.emit(app, &mut tx, by, user).await?;
    }
    // The sync links the grant to Stripe's discount.
    billing::queue_sync(app, &mut tx, user).await?;
    tx.commit().await?;
    Ok(Ok(promotion))
}

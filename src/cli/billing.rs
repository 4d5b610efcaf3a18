//! `vestibule promotion` and `vestibule billing`

use anyhow::Result;
use chrono::{DateTime, NaiveDate, NaiveTime};
use clap::{ArgGroup, Subcommand, value_parser};

use super::output::{Output, Record};
use crate::domain::{Name, Percent, Timestamp};
use crate::flows::billing::{self, promotions};
use crate::flows::{App, operator};
use crate::store::promotions::{Offer, Promotion};

#[derive(Subcommand)]
pub enum PromotionCommand {
    /// List the promotions
    List,
    /// Create a promotion. This records it here; Stripe's coupons are not changed
    #[command(group(ArgGroup::new("benefit").required(true).multiple(true)))]
    Create {
        #[arg(value_parser = name)]
        name: Name,
        /// A unique code, compared without case
        #[arg(long, value_parser = name)]
        code: Option<Name>,
        #[arg(long, group = "benefit", value_name = "PERCENT")]
        percent_off: Option<Percent>,
        #[arg(long, group = "benefit", value_name = "DAYS", value_parser = value_parser!(i64).range(1..=36500))]
        trial_days: Option<i64>,
        /// The id of the Stripe coupon that it stands for
        #[arg(long, value_name = "ID")]
        stripe_coupon: Option<String>,
        /// How long each grant lasts [default: without end]
        #[arg(long, value_name = "DAYS", value_parser = value_parser!(i64).range(1..=36500))]
        duration_days: Option<i64>,
        /// When it ends for everyone, like 2030-01-31 or 2030-01-31T12:00:00Z
        #[arg(long, value_name = "DATE", value_parser = date)]
        valid_until: Option<Timestamp>,
    },
    /// Give a user a promotion
    Grant {
        /// The promotion's code or id
        promotion: String,
        /// An address, id or UUID
        user: String,
    },
    /// Give a user the promotion that a Shopify order bought
    Shopify {
        #[arg(value_parser = value_parser!(i64).range(1..))]
        order_id: i64,
        /// An address, id or UUID
        user: String,
        #[arg(long, value_name = "DAYS", value_parser = value_parser!(i64).range(1..=36500))]
        duration_days: i64,
        #[arg(long, value_name = "PERCENT")]
        percent_off: Option<Percent>,
    },
}

#[derive(Subcommand)]
pub enum BillingCommand {
    /// List what needs review: failed syncs, skipped subscriptions, and unrecorded discounts
    Audit {
        /// List every outcome, MIGR and SKIP too
        #[arg(long)]
        all: bool,
        #[arg(long, default_value_t = 200)]
        limit: u32,
    },
}

pub async fn promotion(app: &App, out: Output, command: PromotionCommand) -> Result<()> {
    let (verb, promotion) = match command {
        PromotionCommand::List => {
            out.table(
                promotions::list(app).await?.iter().map(describe).collect(),
                "There are no promotions.",
            );
            return Ok(());
        }
        PromotionCommand::Create {
            name,
            code,
            percent_off,
            trial_days,
            stripe_coupon,
            duration_days,
            valid_until,
        } => {
            let offer = Offer {
                name: name.as_str().into(),
                code: code.map(|code| code.as_str().to_uppercase()),
                stripe_coupon_id: stripe_coupon,
                percent_off,
                trial_days,
                duration_days,
                valid_until,
                ..Offer::default()
            };
            ("Created", promotions::create(app, &offer).await??)
        }
        PromotionCommand::Grant { promotion, user } => (
            "Granted",
            promotions::grant(app, &operator::find_user(app, &user).await?, &promotion).await??,
        ),
        PromotionCommand::Shopify { order_id, user, duration_days, percent_off } => {
            let offer = Offer {
                name: format!("Shopify-{order_id}"),
                shopify_order_id: Some(order_id),
                duration_days: Some(duration_days),
                percent_off,
                ..Offer::default()
            };
            (
                "Granted",
                promotions::grant_order(app, &operator::find_user(app, &user).await?, &offer)
                    .await??,
            )
        }
    };
    out.done(
        &format!("{verb} promotion {}: {}", promotion.id, promotion.offer.name),
        describe(&promotion),
    );
    Ok(())
}

pub async fn billing(
    app: &App,
    out: Output,
    BillingCommand::Audit { all, limit }: BillingCommand,
) -> Result<()> {
    let entries = billing::audit(app, all, limit).await?.into_iter().map(|entry| {
        record! {
            "at": entry.created_at.to_iso_seconds(),
            "email": entry.email,
            "status": entry.finding.status,
            "customer": entry.finding.stripe_customer_id,
            "subscription": entry.finding.stripe_subscription_id,
            "detail": entry.finding.detail,
        }
    });
    out.table(entries.collect(), "Nothing needs review.");
    Ok(())
}

fn describe(Promotion { id, offer }: &Promotion) -> Record {
    record! {
        "id": id,
        "name": offer.name,
        "code": offer.code,
        "percentOff": offer.percent_off.map(Percent::to_number),
        "trialDays": offer.trial_days,
        "durationDays": offer.duration_days,
        "validUntil": offer.valid_until.map(Timestamp::to_iso_seconds),
    }
}

pub fn name(text: &str) -> Result<Name, String> {
    Name::parse(text, Name::MAX).map_err(|fault| format!("it {fault}"))
}

fn date(text: &str) -> Result<Timestamp, &'static str> {
    let day = || text.parse().map(|day: NaiveDate| day.and_time(NaiveTime::MIN).and_utc());
    let time = DateTime::parse_from_rfc3339(text).map(|time| time.to_utc()).or_else(|_| day());
    time.map(|time| Timestamp(time.timestamp_millis())).map_err(|_| "write it like 2030-01-31")
}

//! The subscription and the promotions, for a user who has any.

use super::parts::{Row, Section};
use crate::domain::Timestamp;
use crate::flows::records::billing::{Current, Granted, Standing};
use crate::web::pages::prelude::*;

#[component]
pub fn Billing(standing: Standing) -> AnyView {
    if standing.subscription.is_none() && standing.promotions.is_empty() {
        return ().into_any();
    }
    view! {
        <Section title="Subscription">
            {standing.subscription.as_ref().map(subscription)}
            {standing.promotions.iter().map(promotion).collect_view()}
        </Section>
    }
    .into_any()
}

fn subscription(Current { record, plan, next_billing, discount }: &Current) -> AnyView {
    let (state, terms) = (&record.state, &plan.terms);
    let badge = Some(match &*state.status {
        _ if state.paused != 0 => "Paused",
        "trialing" => "Trial",
        "past_due" => "Payment overdue",
        _ => "Active",
    });
    let charged = discount.as_ref().filter(|saving| saving.is_applied_by_stripe);
    let amount = charged.and_then(|saving| saving.discounted_amount).or(terms.amount);
    let price = amount.zip(terms.billing_interval.as_ref()).map(|(amount, interval)| {
        let price = money(amount, &terms.currency);
        match terms.interval_count {
            1 => format!("{price} a {interval}."),
            count => format!("{price} every {count} {interval}s."),
        }
    });
    let next = next_billing.map(|date| format!("Next payment on {}.", day(date)));
    let end = state.cancel_at.map(|date| format!("Ends on {}.", day(date)));
    let detail = [price, next, end].into_iter().flatten().collect::<Vec<_>>().join(" ");
    view! { <Row title=terms.name.clone() badge detail /> }.into_any()
}

fn promotion(grant: &Granted) -> AnyView {
    let offer = &grant.promotion.offer;
    let benefit = offer.percent_off.map_or("Promotion".into(), |percent| format!("{percent}% off"));
    let until = grant.valid_until.map(|date| format!(", until {}", day(date))).unwrap_or_default();
    view! { <Row title=offer.name.clone() detail=format!("{benefit}{until}.") /> }.into_any()
}

fn day(time: Timestamp) -> String {
    time.utc().format("%-d %B %Y").to_string()
}

/// Stripe counts in a currency's minor unit, which for some is the whole unit or a thousandth.
fn money(amount: i64, currency: &str) -> String {
    const WHOLE: &str = "bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf";
    const THOUSANDTHS: &str = "bhd jod kwd omr tnd";
    let code = currency.to_uppercase();
    if WHOLE.split(' ').any(|listed| listed == currency) {
        format!("{amount} {code}")
    } else if THOUSANDTHS.split(' ').any(|listed| listed == currency) {
        format!("{}.{:03} {code}", amount / 1000, amount % 1000)
    } else {
        format!("{}.{:02} {code}", amount / 100, amount % 100)
    }
}

//! A count for each day, as bars.

use super::prelude::*;
use crate::domain::{Timestamp, days};
use crate::flows::admin::census::{Census, DAYS};

pub fn charts(census: &Census) -> AnyView {
    let series = [
        (t!("console-sign-ups"), census.sign_ups, "bars"),
        (t!("console-sign-ins"), census.sign_ins, "bars"),
        (t!("console-failures"), census.failures, "bars bad"),
    ];
    let day = |index: usize| words::date(census.since + days(index as u64));
    let row = |index| {
        let cells =
            series.each_ref().map(|(_, counts, _)| view! { <td>{grouped(counts[index])}</td> });
        view! { <tr><th scope="row">{day(index)}</th>{cells}</tr> }
    };
    let rows = (0..DAYS).rev().map(row).collect_view();
    let headings =
        series.each_ref().map(|(name, ..)| view! { <th scope="col">{name.clone()}</th> });
    let figures = series.map(|(name, counts, class)| figure(name, &counts, class, census.since));
    view! {
        <Section title=t!("console-last-30-days")>
            <div class="thirds">{figures}</div>
            <details>
                <summary>{t!("console-as-table")}</summary>
                <table><thead><tr><th scope="col">{t!("console-day")}</th>{headings}</tr></thead><tbody>{rows}</tbody></table>
            </details>
        </Section>
    }
    .into_any()
}

fn figure(name: Phrase, counts: &[i64; DAYS], class: &'static str, since: Timestamp) -> AnyView {
    let (most, total) = (counts.iter().copied().max().unwrap_or(0), counts.iter().sum());
    // A day with nothing keeps a sliver, which makes the axis.
    let bar = |(index, count): (usize, &i64)| {
        let height = if *count == 0 { 1 } else { 3 + count * 77 / most };
        format!("M{} 80v-{height}h8v{height}z", index * 10 + 1)
    };
    let bars: String = counts.iter().enumerate().map(bar).collect();
    view! {
        <figure>
            <figcaption>{name} " " <strong>{grouped(total)}</strong></figcaption>
            <svg class=class viewBox="0 0 300 80" aria-hidden="true"><path d=bars /></svg>
            <p class="hint">{t!("console-chart-range", since = words::date(since), most = grouped(most))}</p>
        </figure>
    }
    .into_any()
}

/// `1,234,567`
pub fn grouped(count: i64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

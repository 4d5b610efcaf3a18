//! What an import says when it ends.

use serde_json::{Value, json};

use crate::cli::output::{Output, Record};
use crate::flows::admin::import::{Example, Summary};
use crate::user_file::UserFile;

pub fn print(out: Output, file: &UserFile, summary: &Summary, dry_run: bool) {
    warn(file, summary);
    if out.json {
        return out.one(facts(file, summary, dry_run));
    }
    if dry_run {
        out.line("Dry run: nothing was changed.");
        preview(out, summary);
    }
    out.line(&format!("Format: {}", file.description()));
    for (key, label, count) in counts(summary) {
        if count > 0 || matches!(key, "imported" | "refused") {
            out.line(&format!("{label}: {count}"));
        }
    }
    if !summary.joined.is_empty() {
        let groups: Vec<_> =
            summary.joined.iter().map(|(name, count)| format!("{name} ({count})")).collect();
        out.line(&format!("Put in groups: {}", groups.join(", ")));
    }
    table(out, "Left behind", losses(summary));
}

fn warn(file: &UserFile, summary: &Summary) {
    let ignored = file.ignored_columns();
    if !ignored.is_empty() {
        eprintln!("Ignored columns: {}", ignored.join(", "));
    }
    for (column, count) in &summary.deactivated {
        eprintln!("Barred by {column}, and so deactivated: {count}");
    }
    file.notes().iter().for_each(|note| eprintln!("{note}"));
    if summary.created > 0 && summary.unverified == summary.created {
        eprintln!(
            "No address counts as verified, so each user must confirm a mailed code. Where the \
             file does not say, --assume-verified spares them that; with --update, it still can."
        );
    }
}

fn counts(of: &Summary) -> [(&'static str, &'static str, u64); 16] {
    [
        ("imported", "Imported", of.created),
        ("without_password", "  without a password", of.without_password),
        ("weak_hashes", "  with a weak hash, until they sign in", of.weak_hashes),
        ("unverified", "  with an unverified address", of.unverified),
        ("with_authenticator", "  with an authenticator", of.with_authenticator),
        ("with_provider", "  with a provider", of.with_provider),
        ("linked", "Linked to existing users", of.linked),
        ("waiting", "Waiting for proof of the mailbox", of.waiting),
        ("already_imported", "Already imported", of.present),
        ("updated", "Updated", of.updated),
        ("differing", "Rows that differ, which --update would bring", of.differing),
        ("conflicting", "Rows that differ, and stay as they are here", of.conflicting),
        ("deleted", "Deleted here, and left so", of.deleted),
        ("without_address", "Without an address", of.without_address),
        ("credit_entries", "Entries in organizations' ledgers", of.credit_entries),
        ("refused", "Refused", of.refused),
    ]
}

fn facts(file: &UserFile, summary: &Summary, dry_run: bool) -> Record {
    let groups = summary.joined.iter().map(|(name, count)| (name.as_str(), *count));
    let losses = losses(summary).into_iter().map(Value::from_iter);
    let mut facts = record! {
        "dry_run": dry_run,
        "format": file.description(),
        "groups": Value::from_iter(groups),
        "left_behind": Value::from_iter(losses),
    };
    facts.extend(counts(summary).map(|(key, _, count)| (key, json!(count))));
    facts
}

fn preview(out: Output, summary: &Summary) {
    let title = |title: &str, shown: usize, all: u64| match shown as u64 {
        shown if shown < all => format!("{title} (the first {shown})"),
        _ => title.into(),
    };
    let users = summary.examples.iter().map(example).collect();
    table(out, &title("Would come in", summary.examples.len(), summary.created), users);
    let rows = summary
        .left_out
        .iter()
        .map(|(place, why)| record! { "row": place.to_string(), "why": why });
    let all = summary.refused.max(summary.without_address);
    table(out, &title("Would not come in", summary.left_out.len(), all), rows.collect());
    out.line("");
}

fn example(user: &Example) -> Record {
    let listed = |names: &[String]| Some(names.join(",")).filter(|text| !text.is_empty());
    let answer = |is_so| if is_so { "yes" } else { "no" };
    record! {
        "email": user.email,
        "password": user.hash,
        "verified": answer(user.is_verified),
        "active": answer(user.is_active),
        "authenticator": answer(user.has_authenticator),
        "providers": listed(&user.providers),
        "groups": listed(&user.groups),
    }
}

fn losses(summary: &Summary) -> Vec<Record> {
    let row = |(loss, count): (&crate::user_file::Loss, _)| record! { "what": loss.what, "users": count, "why": loss.why };
    summary.losses.iter().map(row).collect()
}

fn table(out: Output, title: &str, rows: Vec<Record>) {
    if !rows.is_empty() {
        out.line("");
        out.line(&format!("{title}:"));
        out.table(rows, "");
    }
}

//! `vestibule import`

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::Output;
use crate::config::Settings;
use crate::domain::Clock;
use crate::flows::admin::import::{self, Import, Options, Remark, Summary};
use crate::user_file::{DateOrder, UserFile};

#[derive(Args)]
pub struct Command {
    /// A CSV, JSON or JSON Lines file, or - for standard input
    file: PathBuf,
    /// Check every row and say what would happen, but change nothing
    #[arg(long)]
    dry_run: bool,
    /// The code page of a file that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// How to read a date like 03/04/2021
    #[arg(long, value_name = "ORDER")]
    date_order: Option<Order>,
    /// Count an address as verified where the file does not say
    #[arg(long)]
    assume_verified: bool,
    /// Read the file as if it lacked this column. May be repeated
    #[arg(long, value_name = "NAME")]
    ignore_column: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Order {
    /// Day, month, year
    Dmy,
    /// Month, day, year
    Mdy,
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("not a known encoding; try windows-1252, windows-1251, shift_jis or macintosh")
}

pub async fn run(settings: Settings, out: Output, command: Command) -> Result<()> {
    let Command { file: path, dry_run, encoding, date_order, assume_verified, ignore_column } =
        command;
    let date_order = date_order.map(|order| match order {
        Order::Dmy => DateOrder::DayFirst,
        Order::Mdy => DateOrder::MonthFirst,
    });
    let unreadable = || format!("cannot read {}", path.display());
    let (source, bar) = open(&path).with_context(unreadable)?;
    let mut file =
        UserFile::open(bar.wrap_read(source), encoding, &ignore_column).with_context(unreadable)?;

    let (app, _scratch) = import::open(settings, Clock::system(), dry_run).await?;
    let mut import = Import::new(&app, Options { dry_run, date_order, assume_verified });
    let tell = |remark| {
        bar.suspend(|| match remark {
            Remark::Refused(place, why) => eprintln!("{place} refused: {why}"),
            Remark::Changed(place, how) => eprintln!("{place}: {how}"),
            Remark::Renumbered(user) => eprintln!("warning: {user}"),
        });
    };
    let finished = import.run(&mut file, tell).await;
    bar.finish_and_clear();

    let ignored = file.ignored_columns();
    if !ignored.is_empty() {
        eprintln!("Ignored columns: {}", ignored.join(", "));
    }
    for (column, count) in &import.summary.deactivated {
        eprintln!("Barred by {column}, and so deactivated: {count}");
    }
    print_summary(out, &import.summary, dry_run);
    finished.context("stopped early; it is safe to run the import again")?;
    let refused = import.summary.refused;
    let rows = if refused == 1 { "row was" } else { "rows were" };
    ensure!(refused == 0, "{refused} {rows} refused; it is safe to run the import again");
    Ok(())
}

/// The bar is drawn only on a terminal.
fn open(path: &Path) -> Result<(Box<dyn Read>, ProgressBar)> {
    if path == Path::new("-") {
        let style = ProgressStyle::with_template("{spinner} {bytes} read")?;
        return Ok((Box::new(io::stdin()), ProgressBar::new_spinner().with_style(style)));
    }
    let file = File::open(path)?;
    let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left")?;
    let bar = ProgressBar::new(file.metadata()?.len()).with_style(style);
    Ok((Box::new(file), bar))
}

fn print_summary(out: Output, summary: &Summary, dry_run: bool) {
    let counts = [
        ("imported", "Imported", summary.created),
        ("without_password", "  without a password", summary.without_password),
        ("unverified", "  with an unverified address", summary.unverified),
        ("linked", "Linked to existing users", summary.linked),
        ("waiting", "Waiting for proof of the mailbox", summary.waiting),
        ("already_imported", "Already imported", summary.present),
        ("deleted", "Deleted here, and left so", summary.deleted),
        ("refused", "Refused", summary.refused),
    ];
    if out.json {
        let counts = counts.map(|(key, _, count)| (key, count.into()));
        return out.one([record!("dry_run": dry_run), counts.into()].concat());
    }
    if dry_run {
        out.done("Dry run: nothing was changed.", Vec::new());
    }
    for (key, label, count) in counts {
        if count > 0 || matches!(key, "imported" | "refused") {
            out.done(&format!("{label}: {count}"), Vec::new());
        }
    }
}

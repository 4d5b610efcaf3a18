//! `vestibule import`

mod report;

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::builder::PossibleValuesParser;
use clap::{Args, ValueEnum};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::Output;
use crate::config::Settings;
use crate::domain::{Clock, GroupName};
use crate::flows::admin::import::{self, Import, Options, Remark};
use crate::user_file::{self, DateOrder, Format, Input, SYSTEMS, UserFile};

#[derive(Args)]
pub struct Command {
    /// Another system's export, a CSV, JSON or .xlsx file, or - for standard input
    file: PathBuf,
    /// Show what would come in and what would be left behind, but change nothing
    #[arg(long)]
    dry_run: bool,
    /// Bring the file's changes to users who came in earlier, unless the same was changed here
    #[arg(long)]
    update: bool,
    /// Whose export it is; csv, json and xlsx mean our own columns [default: told from the content]
    #[arg(long, value_name = "NAME", value_parser = formats())]
    format: Option<String>,
    /// Auth0's separate export of password hashes
    #[arg(long, value_name = "FILE")]
    password_hashes: Option<PathBuf>,
    /// Firebase's password hash parameters, as its console shows them
    #[arg(long, value_name = "FILE")]
    hash_config: Option<PathBuf>,
    /// Let users whose second step cannot be imported in with one step
    #[arg(long)]
    without_second_step: bool,
    /// Give a group of the file another name here, or with `THEIRS=` leave it out. May be repeated
    #[arg(long, value_name = "THEIRS=OURS", value_parser = group)]
    group: Vec<(String, Option<GroupName>)>,
    /// Say which of our providers one of the file's is. May be repeated
    #[arg(long, value_name = "THEIRS=OURS", value_parser = pair)]
    provider: Vec<(String, String)>,
    /// Tell webhooks of each user who is made or changed
    #[arg(long)]
    webhooks: bool,
    /// The sheet of a workbook [default: the first with users]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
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

fn formats() -> PossibleValuesParser {
    PossibleValuesParser::new(
        SYSTEMS.map(|system| system.name).into_iter().chain(["csv", "json", "xlsx"]),
    )
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (theirs, ours) = text.rsplit_once('=').ok_or("write it as THEIRS=OURS")?;
    Ok((theirs.into(), ours.into()))
}

fn group(text: &str) -> Result<(String, Option<GroupName>), String> {
    let (theirs, ours) = pair(text)?;
    match (!ours.is_empty()).then(|| ours.parse::<GroupName>()).transpose()? {
        Some(ours) if ours.is_everyone() => Err("no group can be called `everyone`".into()),
        ours => Ok((theirs, ours)),
    }
}

impl Command {
    fn options(self) -> (user_file::Options, Options) {
        let system = |name: String| SYSTEMS.into_iter().find(|system| system.name == name);
        let of_file = user_file::Options {
            format: self.format.map(|name| system(name).map_or(Format::OwnColumns, Format::Of)),
            encoding: self.encoding,
            unwanted_columns: self.ignore_column,
            sheet: self.sheet,
            password_hashes: self.password_hashes,
            hash_config: self.hash_config,
        };
        let of_import = Options {
            dry_run: self.dry_run,
            update: self.update,
            webhooks: self.webhooks,
            date_order: self.date_order.map(|order| match order {
                Order::Dmy => DateOrder::DayFirst,
                Order::Mdy => DateOrder::MonthFirst,
            }),
            assume_verified: self.assume_verified,
            without_second_step: self.without_second_step,
            groups: self.group,
            providers: self.provider,
        };
        (of_file, of_import)
    }
}

pub async fn run(settings: Settings, out: Output, command: Command) -> Result<()> {
    let path = command.file.clone();
    let (of_file, options) = command.options();
    let unreadable = || format!("cannot read {}", path.display());
    let (input, bar) = open(&path).with_context(unreadable)?;
    let mut file = UserFile::open(input, &of_file).with_context(unreadable)?;

    let (app, _scratch) = import::open(settings, Clock::system(), &options).await?;
    let mut import = Import::new(&app, &options, &file).await?;
    let tell = |remark| {
        bar.suspend(|| match remark {
            Remark::Refused(place, why) => eprintln!("{place} refused: {why}"),
            Remark::LeftBehind(place, why) => eprintln!("{place} left behind: {why}"),
            Remark::Changed(place, how) => eprintln!("{place}: {how}"),
            Remark::Renumbered(user) => eprintln!("warning: {user}"),
            Remark::Balance(it) => eprintln!(
                "warning: organization {} has {} credits here, and {} in the file. Either the file is \
                 cut short, or the ledger has changed on one side since an earlier import",
                it.organization, it.here, it.stated
            ),
            Remark::Ownerless(id) => eprintln!(
                "warning: organization {id} has no owner. Import the owner's line, or use \
                 `vestibule organization hand-over`"
            ),
        });
    };
    let finished = import.run(&mut file, tell).await;
    bar.finish_and_clear();

    let summary = &import.summary;
    report::print(out, &file, summary, options.dry_run);
    finished.context("stopped early; it is safe to run the import again")?;
    let refused = summary.refused;
    let rows = if refused == 1 { "row was" } else { "rows were" };
    ensure!(refused == 0, "{refused} {rows} refused; it is safe to run the import again");
    let users =
        summary.created + summary.linked + summary.waiting + summary.present + summary.deleted;
    ensure!(
        users > 0 || summary.without_address == 0,
        "no row has an address, and a user here needs one"
    );
    Ok(())
}

/// The bar is drawn only on a terminal.
fn open(path: &Path) -> Result<(Input, ProgressBar)> {
    if path == Path::new("-") {
        let style = ProgressStyle::with_template("{spinner} {bytes} read")?;
        let bar = ProgressBar::new_spinner().with_style(style);
        return Ok((Input { stream: Box::new(bar.wrap_read(io::stdin())), file: None }, bar));
    }
    let file = File::open(path)?;
    let (about, style) =
        (file.metadata()?, ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left")?);
    let bar = ProgressBar::new(about.len()).with_style(style);
    let again = about.is_file().then(|| file.try_clone()).transpose()?;
    Ok((Input { stream: Box::new(bar.wrap_read(file)), file: again }, bar))
}

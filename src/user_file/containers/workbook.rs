//! Turns a sheet of an `.xlsx` workbook into CSV, with a line for each row. It is read whole.

use std::io::{self, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};
use calamine::{DataRef, ExcelDateTime, Reader, SheetVisible, Xlsx};
use chrono::{NaiveDate, TimeDelta};

use super::header::Header;
use super::text::HEAD_BYTES;
use crate::user_file::quote;

/// Of the file, of all that is packed in it, and of the CSV.
const MAX_BYTES: usize = 100 << 20;
const NOT_A_WORKBOOK: &str =
    "this is an archive, but no whole .xlsx workbook; save it as CSV, or unpack it";

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The named sheet, or else the first that holds users, and a note on each other one that does.
pub fn to_csv(stream: impl Read, wanted: Option<&str>) -> Result<(Vec<u8>, Vec<String>)> {
    let mut bytes = Vec::new();
    stream.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_size(&bytes)?;
    let mut book = Xlsx::new(Cursor::new(&bytes[..])).context(NOT_A_WORKBOOK)?;
    let mut sheets = book.sheets_metadata().to_vec();
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    let mut holders = Vec::new();
    for sheet in sheets.iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet).take(100)
    {
        let head = csv_of(&mut book, &sheet.name, HEAD_BYTES as usize)?;
        if Header::find(&String::from_utf8_lossy(&head)).is_some() {
            holders.push(sheet.name.as_str());
        }
    }
    let names = || sheets.iter().map(|sheet| sheet.name.as_str());
    let name = match wanted {
        Some(name) if !names().any(|own| own == name) => {
            let all: Vec<_> = names().take(20).map(quote).collect();
            bail!("the workbook has no sheet {}, but {}", quote(name), all.join(", "))
        }
        Some(name) => name,
        None => holders.first().copied().or(names().next()).context(NOT_A_WORKBOOK)?,
    };
    check_formulas(&mut book, name)?;
    let csv = csv_of(&mut book, name, MAX_BYTES)?;
    ensure!(csv.len() <= MAX_BYTES, too_large());
    let others = holders.iter().filter(|other| wanted.is_none() && **other != name);
    let note = |other: &&str| format!("The sheet {} was not read; --sheet reads it.", quote(other));
    Ok((csv, others.map(note).collect()))
}

fn too_large() -> String {
    format!("a workbook is limited to {} MiB, also unpacked; save it as CSV", MAX_BYTES >> 20)
}

/// Unpacks everything once, since an archive may lie about its sizes. That also tries the checksums.
fn check_size(bytes: &[u8]) -> Result<()> {
    ensure!(bytes.len() <= MAX_BYTES, too_large());
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).context(NOT_A_WORKBOOK)?;
    let mut left = MAX_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).context(NOT_A_WORKBOOK)?;
        ensure!(part.size() <= left, too_large());
        let size = io::copy(&mut part.take(left + 1), &mut io::sink()).context(NOT_A_WORKBOOK)?;
        left = left.checked_sub(size).with_context(too_large)?;
    }
    Ok(())
}

/// A program that writes a formula may leave its result to whoever opens the file.
fn check_formulas(book: &mut Book<'_>, name: &str) -> Result<()> {
    let mut reader = book.worksheet_cells_reader(name).with_context(|| damaged(name))?;
    while let Some(cell) =
        reader.next_cell_with_formula_metadata().with_context(|| damaged(name))?
    {
        ensure!(
            cell.formula.is_none() || cell.value != DataRef::Empty,
            "row {} has a formula without a result; open the workbook in a spreadsheet, and save it",
            u64::from(cell.pos.0) + 1
        );
    }
    Ok(())
}

fn damaged(sheet: &str) -> String {
    format!("the sheet {} is damaged", quote(sheet))
}

/// Stops soon after `most` bytes.
fn csv_of(book: &mut Book<'_>, name: &str, most: usize) -> Result<Vec<u8>> {
    let damaged = || damaged(name);
    let mut reader = book.worksheet_cells_reader(name).with_context(damaged)?;
    let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
    let percents: Vec<_> = formats.map(|it| it.is_some_and(|it| scales(&it.format_code))).collect();
    let (mut csv, mut last) = (Vec::new(), None);
    while csv.len() <= most
        && let Some((cell, style)) = reader.next_cell_with_style_id().with_context(damaged)?
    {
        let text = text_of(cell.get_value(), percents.get(style) == Some(&true));
        let (row, column) = cell.get_position();
        if text.is_empty() {
            continue;
        }
        ensure!(last < Some((row, column)) && row < 1 << 20 && column < 1 << 14, damaged());
        let (last_row, last_column) = last.replace((row, column)).unwrap_or_default();
        let skipped = if row == last_row { column - last_column } else { column };
        csv.extend("\n".repeat((row - last_row) as usize).bytes());
        csv.extend(",".repeat(skipped as usize).bytes());
        csv.extend(format!("\"{}\"", text.replace('"', "\"\"").replace(['\r', '\n'], " ")).bytes());
    }
    csv.push(b'\n');
    Ok(csv)
}

/// Whether a format shows 0.2 as 20%. A `%` in quotes, or after a backslash, is only a label.
fn scales(format: &str) -> bool {
    format.replace("\\%", "").split('"').step_by(2).any(|part| part.contains('%'))
}

fn text_of(value: &DataRef<'_>, is_percent: bool) -> String {
    match *value {
        DataRef::Int(number) => text_of(&DataRef::Float(number as f64), is_percent),
        DataRef::Float(number) if is_percent => format!("{:.4}%", number * 100.0),
        // A cell keeps 15 digits, so a longer id is not what it was.
        DataRef::Float(number) if number.abs() >= 1e15 => format!("{number:e}").replace('e', "E+"),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(is_true) => is_true.to_string(),
        DataRef::DateTime(date) => moment(date).unwrap_or_else(|| date.as_f64().to_string()),
        DataRef::SharedString(text) => text.into(),
        DataRef::String(ref text)
        | DataRef::DateTimeIso(ref text)
        | DataRef::DurationIso(ref text) => text.clone(),
        DataRef::Error(ref error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// To the nearest second, since a day's fraction is not exact.
fn moment(date: ExcelDateTime) -> Option<String> {
    let is_date = !date.is_duration() && (1.0..2_958_466.0).contains(&date.as_f64());
    let (year, month, day, hour, minute, second, milli) =
        is_date.then(|| date.to_ymd_hms_milli())?;
    let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    let midnight =
        NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?.and_hms_opt(0, 0, 0)?;
    Some((midnight + TimeDelta::seconds(seconds + i64::from(milli >= 500))).to_string())
}

//! Exports that Windows or a spreadsheet has saved again, and files that are read whole.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::files::utf16;
use super::systems::{EXPORTS, manifest, options_of, sample};
use super::*;

/// The sample, with `change` made to each of its parts.
fn workbook(change: impl Fn(&str, String) -> String) -> Vec<u8> {
    let sample = std::fs::File::open(format!("{EXPORTS}/users.xlsx")).unwrap();
    let (mut sample, mut new) =
        (zip::ZipArchive::new(sample).unwrap(), zip::ZipWriter::new(Cursor::new(vec![])));
    for name in Vec::from_iter(sample.file_names().map(|name| name.unwrap().to_string())) {
        let text = std::io::read_to_string(sample.by_name(&name).unwrap()).unwrap();
        new.start_file(&name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        new.write_all(change(&name, text).as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

/// With semicolons, words of its own for true and false, and no empty cells after the last column.
fn as_a_german_excel_saves(csv: &str) -> String {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(csv.as_bytes());
    let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
    let width =
        (0..rows[0].len()).rfind(|at| rows.iter().any(|row| !row[*at].is_empty())).unwrap() + 1;
    let mut writer = csv::WriterBuilder::new();
    let mut writer = writer.delimiter(b';').terminator(csv::Terminator::CRLF).from_writer(vec![]);
    for row in &rows {
        let cells = row.iter().take(width).map(|cell| match cell {
            "true" => "WAHR",
            "false" => "FALSCH",
            other => other,
        });
        writer.write_record(cells).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[tokio::test]
async fn no_export_differs_after_it_has_been_saved_again() {
    let texts = manifest().into_iter().filter(|it| it["file"] != "users.xlsx");
    for file in texts.filter(|it| !it["file"].as_str().unwrap().starts_with("keycloak-realm")) {
        let name = file["file"].as_str().unwrap();
        let (installation, text, options) =
            (Installation::new("").await, sample(name), options_of(&file));
        let options: Vec<_> =
            options.iter().map(|it| &**it).chain(["--json", "--without-second-step"]).collect();
        let first: Value =
            serde_json::from_str(&import_with(&installation, &text, &options).await.stdout)
                .unwrap();
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let mut packed = flate2::write::GzEncoder::new(vec![], flate2::Compression::fast());
        packed.write_all(format!("\u{feff}{}", text.replace('\n', "\r\n")).as_bytes()).unwrap();
        let mut forms =
            vec![packed.finish().unwrap(), utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)];
        forms.extend(name.ends_with(".csv").then(|| as_a_german_excel_saves(&text).into()));

        for form in forms {
            let run = import_with(&installation, form, &options).await;

            let again: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
            let counts =
                ["already_imported", "differing", "conflicting", "refused"].map(|key| &again[key]);
            assert_eq!(
                counts,
                [&first["imported"], &json!(0), &json!(0), &json!(0)],
                "{name}: {run:?}"
            );
        }
    }
}

#[tokio::test]
async fn an_id_that_a_spreadsheet_rounded_or_cells_that_shifted_are_refused() {
    let file = sample("firebase.csv")
        .replace("103185457211365750433", "1.03185E+20")
        .replace("115719619545160794059", "115719619545161000000")
        .replace("Inês Dovik", "Dovik, Inês");
    let config = format!("--hash-config={EXPORTS}/firebase-hash-config.txt");

    let run = import_with(&Installation::new("").await, file, &[&config]).await;

    let rounded = "refused: the id at `google.com` may have been rounded";
    assert_refuses(
        &run,
        &[
            "row 4 refused: its cells have shifted",
            &format!("6 {rounded}"),
            &format!("7 {rounded}"),
        ],
    );
}

#[tokio::test]
async fn a_workbook_is_read_by_sheet_and_refused_past_its_unpacked_limit() {
    let installation = Installation::new("").await;
    let with_sheet = |from: &'static str, to: String| {
        workbook(
            move |name, xml| {
                if name.ends_with("sheet1.xml") { xml.replace(from, &to) } else { xml }
            },
        )
    };

    let huge = with_sheet("<sheetData>", " ".repeat(101 << 20) + "<sheetData>");
    assert_refuses(&import(&installation, huge).await, &["limited to 100 MiB, also unpacked"]);
    let same = with_sheet("", String::new());
    assert_refuses(
        &import_with(&installation, &same, &["--sheet=Staff"]).await,
        &["no sheet `Staff`, but `Users`"],
    );
    let unsolved = with_sheet(r#"<c r="F7" t="b"><v>0</v>"#, r#"<c r="F7"><f>1=2</f><v />"#.into());
    assert_refuses(
        &import(&installation, unsolved).await,
        &["row 7 has a formula without a result"],
    );
    // Without its format, 0.2 could be either.
    let bare = import(&installation, with_sheet(r#"r="I4" s="2""#, r#"r="I4""#.into())).await;
    assert_refuses(&bare, &["row 4 refused: discount_percent `0.2` could be a fraction"]);
    assert_reports(import_with(&installation, same, &["--sheet=Users"]).await, "Imported: 1");
}

#[tokio::test]
async fn yaml_follows_aliases_and_is_refused_past_its_limit() {
    let installation = Installation::new("").await;
    let shared = format!(
        "base: &off\n  disabled: true\n  password: ''\nusers:\n  ada:\n    <<: *off\n    email: {ADA}\n  \
         bob:\n    <<: *off\n    disabled: false\n    email: {BOB}\n"
    );
    assert_reports(import(&installation, shared).await, "Imported: 2");
    assert_eq!(
        installation.db.column("SELECT email FROM users WHERE deactivated_at > 0").await,
        [ADA]
    );

    let layers = (1..12).map(|n| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)));
    let swelling =
        format!("a0: &a0 {}\n{}users:\n  x: {{}}\n", "x".repeat(1000), String::from_iter(layers));
    let long = format!("users:\n  x: {{}}\n{}", "# padding\n".repeat(1_700_000));
    for file in [swelling, long] {
        assert_refuses(&import(&installation, file).await, &["limited to 16 MiB"]);
    }
}

#[tokio::test]
async fn a_realm_may_have_any_amount_before_its_users_and_come_through_a_pipe() {
    let installation = Installation::new("").await;
    let padding =
        format!("{{\"clients\": [{}{{}}],", r#"{"name": "users", "users": [1]},"#.repeat(140_000));
    let path = installation.folder().join("realm");
    std::fs::write(&path, sample("keycloak-users-0.json").replacen('{', &padding, 1)).unwrap();

    for (path, line) in [
        (path, "Format: Keycloak (JSON)"),
        (format!("{EXPORTS}/django.json").into(), "Imported: 7"),
    ] {
        let mut command = installation.command(&["import", "-"]);
        assert_reports(Finished::of(command.stdin(std::fs::File::open(path).unwrap())).await, line);
    }

    assert_eq!(installation.db.count("users").await, 14);
    assert_eq!(installation.db.count("memberships WHERE group_name = 'editors'").await, 3);
}

//! Files as people save them, and files that cannot be read.

use super::*;

/// All that the sample says of its users, as it was stored.
async fn stored(installation: &Installation) -> Vec<Vec<String>> {
    let sql = "SELECT u.email, login_name, first_name, last_name, password_hash, created_at,
            CASE WHEN verified_at IS NULL THEN 'no' ELSE 'yes' END, legacy_user_id,
            u.exempt_from, u.exempt_until, group_name, percent_off
        FROM users u JOIN legacy_users ON user_id = u.id ORDER BY u.email";
    installation.db.rows(sql).await
}

async fn assert_read_like_the_sample(files: Vec<(&str, Vec<u8>, &[&str])>) {
    let reference = Installation::new("").await;
    import(&reference, SAMPLE).await;
    let expected = stored(&reference).await;
    assert_eq!(expected[0][..4], ["fifth@example.com", "fifth", "Kim", "O'Neil"]);
    for (what, file, options) in files {
        let installation = Installation::new("").await;
        let run = import_with(&installation, file, options).await;
        assert!(run.succeeded, "{what}: {run:#?}");
        assert_eq!(stored(&installation).await, expected, "{what}");
    }
}

fn sample_rows() -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(SAMPLE.as_bytes());
    reader.into_deserialize().map(Result::unwrap).collect()
}

fn rewritten(row: impl Fn(Vec<String>) -> String) -> String {
    sample_rows().into_iter().map(row).collect()
}

pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into()
}

#[tokio::test]
async fn csv_is_read_in_any_encoding_and_layout() {
    let tabs = rewritten(|row| row.join("\t") + "\r\n");
    let semicolons = rewritten(|row| row.join(";") + ";\r");
    let spaced = rewritten(|row| format!("\"{}\"\n \n,,,\n", row.join("\", \"")));
    let reversed = rewritten(|row| row.into_iter().rev().collect::<Vec<_>>().join("|") + "|x\n");
    let spellings = SAMPLE
        .replacen("email,", " E-Mail Address ,", 1)
        .replace("discount_percent", "Discount (%)")
        .replace("101,", "101.0,")
        .replace("Zoë", "Zoe\u{308}")
        .replace("true", "YES")
        .replace("false", "0")
        .replace(",20,", ",20.00 %,")
        .replace("O'Neil,,", "O'Neil,NULL,")
        .replace("2021-03-04T10:00:00Z", "4/3/2021 10:00 AM");
    assert_read_like_the_sample(vec![
        ("a byte-order mark", format!("\u{feff}{}", SAMPLE.trim_end()).into(), &[]),
        ("Excel's Unicode text", utf16(&format!("\u{feff}{tabs}"), u16::to_le_bytes), &[]),
        ("unmarked UTF-16", utf16(SAMPLE, u16::to_be_bytes), &[]),
        ("a code page", windows_1252(&semicolons), &["--encoding", "cp1252"]),
        ("a title", format!("sep=,\n\"Users\nEmail,{ADA}\n\n{SAMPLE}").into(), &[]),
        ("spaces and empty rows", spaced.into(), &[]),
        ("another order and column", reversed.into(), &[]),
        ("other spellings", spellings.into(), &["--date-order", "dmy"]),
    ])
    .await;
}

#[tokio::test]
async fn json_is_read_as_an_array_as_lines_or_wrapped() {
    let rows = sample_rows();
    let typed = |text: &String| match text.as_str() {
        "" => Value::Null,
        text => serde_json::from_str(text).unwrap_or_else(|_| text.into()),
    };
    let object = |row: &Vec<String>| {
        let mut user: Value = rows[0].iter().cloned().zip(row.iter().map(typed)).collect();
        user["notes"] = json!([{ "users": "]}\"{" }]);
        user["items"] = json!([]);
        user
    };
    let users: Vec<_> = rows[1..].iter().map(object).collect();
    let lines: String = users.iter().map(|user| format!("{user}\r\n\r\n")).collect();
    let sequence: String = users.iter().map(|user| format!("{user:#}\n")).collect();
    let wrapped = json!({ "count": 5, "users": users, "version": 2 });
    assert_read_like_the_sample(vec![
        ("an array", json!(users).to_string().into(), &[]),
        ("UTF-16", utf16(&format!("\u{feff}{:#}", json!(users)), u16::to_le_bytes), &[]),
        ("remarks", format!("```\n// Users\n{}```", lines.replace("}\r", "},\r")).into(), &[]),
        ("lines", lines.into(), &[]),
        ("objects one after another", sequence.into(), &[]),
        ("wrapped", format!("{wrapped:#}").into(), &[]),
    ])
    .await;
}

#[tokio::test]
async fn a_code_page_is_never_guessed_and_naming_it_finishes_the_import() {
    let (installation, file) = (Installation::new("").await, windows_1252(SAMPLE));

    let run = import(&installation, &file).await;

    assert_refuses(&run, &["row 2 refused: first_name is not valid text", "--encoding"]);
    let again = import_with(&installation, &file, &["--encoding", "windows-1252"]).await;
    assert_reports(again, "Imported: 3");
    assert_eq!(installation.db.count("users WHERE last_name = 'Müller'").await, 1);
}

#[tokio::test]
async fn a_bad_row_is_named_with_its_cause_and_the_others_come_in() {
    let cases = [
        (",nobody,,,,,,", "email `nobody` is not a valid email address"),
        ("1,,,,,,,", "email is missing"),
        ("1.2E+11,a@example.com,,,,,,", "id `1.2E+11` may have been rounded"),
        (",a@example.com,\u{1b}[31m,,,,,", "name `\\u{1b}[31m` must not contain control"),
        (",a@example.com,,maybe,,,,", "email_verified `maybe` is neither true nor false"),
        (",a@example.com,,,0.2,,,", "discount_percent `0.2` could be a fraction"),
        (",a@example.com,,,120,,,", "discount_percent `120` is not a percentage"),
        (",a@example.com,,,NaN,,,", "discount_percent `NaN` is not a percentage"),
        (",a@example.com,,,,03/04/2021,,", "exempt_from `03/04/2021` could have the day or"),
        (",a@example.com,,,,2022-01-01,2021-01-01,", "exempt_until is before exempt_from"),
        (",a@example.com,Ada", "the header has 8 cells and this row has 3"),
        (",a@example.com,Ada, Jr,,,,,x", "the header has 8 cells and this row has 9"),
    ];
    let rows = cases.map(|(row, _)| row).join("\r\n");
    let file = format!(
        "Users\r\nid,email,name,verified,discount,exempt_from,exempt_until,notes\r\n\
         ,{ADA},,,,,,\"two\r\nlines\"\r\n\r\n{rows}\r\n,{BOB},,,,,,"
    );
    let installation = Installation::new("").await;

    let run = import(&installation, file).await;

    for (row, (_, why)) in (6..).zip(cases) {
        assert_refuses(&run, &[&format!("row {row} refused: {why}"), "Ignored columns: `notes`"]);
    }
    assert_eq!(installation.db.column("SELECT email FROM users ORDER BY id").await, [ADA, BOB]);
}

#[tokio::test]
async fn a_bad_json_object_does_not_take_the_others_with_it() {
    let installation = Installation::new("").await;
    let lines = "{\"email\": \"a@example.com\n{\"email\": \"b@example.com\"}\n\
        {\"email\": \"c@example.com\", \"email\": \"d@example.com\"}";
    let array = "[{\"email\": [1]}, 5,\n{\"email\": oops}, {\"email\": \"e@example.com\"}]";

    let run = import(&installation, lines).await;
    assert_refuses(&run, &["row 1 refused: not valid JSON", "row 3 refused: `email` and `email`"]);
    let run = import(&installation, array).await;
    assert_refuses(&run, &["row 1 (line 1) refused", "row 2 (line 1) refused", "row 3 (line 2)"]);

    assert_eq!(installation.db.count("users").await, 2);
}

#[tokio::test]
async fn a_file_that_cannot_be_read_says_why_and_keeps_the_rows_before_the_fault() {
    let installation = Installation::new("").await;
    for (file, why) in [
        ("", "the file is empty"),
        ("{\"users\": []}\n{\"users\": []}", "line 2: more follows the array"),
        ("PK\x03\x04", "save it as CSV"),
        ("id,name\n1,Ada\n", "no header row with an `email` column"),
        ("email,Mail\n", "row 1: `email` and `Mail` both mean email"),
        ("email,x\nada@example.com,\na@example.com,\"\nb@example.com,\n", "row 3 does not end"),
        ("[{\"email\": \"bob@example.com\"},", "ends before its array is closed"),
    ] {
        assert_refuses(&import(&installation, file).await, &[why]);
    }
    assert_refuses(&installation.run(&["import", "absent.csv"]).await, &["cannot read absent.csv"]);
    assert_eq!(installation.db.column("SELECT email FROM users ORDER BY id").await, [ADA, BOB]);
}

#[tokio::test]
async fn no_damage_to_a_file_makes_the_import_crash() {
    let installation = Installation::new("").await;
    import(&installation, SAMPLE).await;
    let exported = installation.run(&["export"]).await.stdout;
    let mut rng = fastrand::Rng::with_seed(5);
    for original in [SAMPLE, &exported] {
        let (header, rows) = original.split_once('\n').unwrap();
        let mut file = format!("{header}\n").into_bytes();
        for row in rows.lines().cycle().take(1000) {
            let mut row = row.as_bytes().to_vec();
            let at = rng.usize(..row.len());
            if row[at] != b'"' {
                row[at] = *rng.choice(b"$,:-=+{}[]09ez \0\xff\xc3").unwrap();
            }
            file.extend(row.into_iter().chain([b'\n']));
        }

        let run = import(&installation, file).await;

        assert!(run.stderr.contains("rows were refused"), "{}", run.stderr);
    }
}

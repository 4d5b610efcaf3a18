//! Every row comes in or is named, and no row is too large to refuse.

use super::*;

#[tokio::test]
async fn the_lines_that_a_stray_quote_swallows_are_named() {
    let installation = Installation::new("").await;
    for (file, lines) in [
        (
            "email,notes\na@x.org,\"VIP\nb@x.org,\"late\"\n",
            "line 2 is left open and swallows line 3",
        ),
        ("email,notes\r\na@x.org,\"VIP\r\nb@x.org,\r\nc@x.org,5\"", "swallows lines 3 to 4"),
        ("email,notes\na@x.org,\"VIP\nnobody,\"late\"\n", "swallows line 3"),
        ("notes;email\n\"VIP;a@x.org\n5\";b@x.org\n", "swallows line 3"),
        ("email,name\na@x.org,\"Al\nb@x.org,Bo\"\n", "swallows line 3"),
        ("email,x,y\na@x.org,,\"VIP\nb@x.org,5\",\n", "swallows line 3"),
        ("email,\"notes\na@x.org,5\"\nb@x.org,\n", "line 1 is left open and swallows line 2"),
        ("email,notes\na@x.org,\"VIP\nb@x.org,\nc@x.org,\n", "swallows lines 3 to 4"),
        ("email,notes\na@x.org,\"VIP\nb@x.org, ok\nc@x.org, 27\"\n", "swallows lines 3 to 4"),
        ("email,name,notes\na@x.org,A,\"VIP\nb@x.org,B\"\n", "swallows line 3"),
        ("email,notes\na@x.org,\"VIP", "row 2 does not end: a quote on it is never closed"),
        ("[{\"email\": \"a@x.org},\n{\"email\": \"b@x.org}]", "takes lines 1 to 2"),
    ] {
        assert_refuses(&import(&installation, file).await, &[lines]);
    }
    assert_eq!(installation.db.count("users").await, 0);
}

#[tokio::test]
async fn a_cell_may_have_several_lines_and_those_with_addresses_are_named() {
    let installation = Installation::new("").await;
    let file = "email,notes,\"home\naddress\"\n\
        a@x.org,\"Copy to\nboss@x.org\nboss@x.org, always\",\n\
        b@x.org,\"He said \"\"hi\"\"\n\nand left\",\"1 Main St,\nSpringfield, IL, USA\"\n";

    let run = import(&installation, file).await;

    assert!(run.stderr.contains("row 3: a quoted cell takes in lines 4 to 5"), "{run:?}");
    assert!(!run.stderr.contains("row 6"), "{run:?}");
    assert_reports(run, "Imported: 2");
}

#[tokio::test]
async fn users_outside_the_table_or_the_array_are_named() {
    let installation = Installation::new("").await;
    for (file, why) in [
        ("a@x.org,Al\nemail,name\n", "row 1 refused: it stands above the header"),
        ("email\nb@x.org\nemail,name\nc@x.org,Cy\n", "row 4 refused"),
        (r#"{"users": [], "users": [{"email": "d@x.org"}]}"#, "`users` is a second array"),
        (r#"{"data": [], "users": [{"email": "d@x.org"}]}"#, "`users` is a second array"),
        ("{\"email\": \"b@x.org\"}\n/* open\n{\"email\": \"d@x.org\"}", "line 2 is never closed"),
    ] {
        assert_refuses(&import(&installation, file).await, &[why]);
    }
    assert_eq!(installation.db.column("SELECT email FROM users").await, ["b@x.org"]);

    let file = r#"{"staff": [{"email": "d@x.org"}], "users": [], "guests": [{"email": ""}]}"#;
    let run = import(&installation, file).await;
    assert!(run.stderr.contains("Ignored columns: `guests`, `staff`"), "{run:?}");
}

#[tokio::test]
async fn a_user_after_a_comment_on_the_same_line_comes_in() {
    let file = "/* VIP */ {\"email\": \"a@x.org\"}\n/* late */ {\"email\": \"b@x.org\"}\n";

    assert_reports(import(&Installation::new("").await, file).await, "Imported: 2");
}

#[tokio::test]
async fn tabs_and_line_breaks_in_names_become_spaces() {
    let installation = Installation::new("").await;
    let file = "email,name,first_name,last_name,username,group\n\
        a@x.org,\"Ada \r\n King\",Ada\tMay,King\u{2028}Noel,ada\u{b}k,Old\u{85}Hands\n";

    assert_reports(import(&installation, file).await, "Imported: 1");

    let sql = "SELECT display_name, first_name, last_name, login_name, group_name
        FROM users u JOIN legacy_users ON user_id = u.id";
    let expected = ["Ada King", "Ada May", "King Noel", "ada k", "Old Hands"];
    assert_eq!(installation.db.rows(sql).await, [expected]);
}

#[tokio::test]
async fn a_huge_row_is_refused_with_the_limit_and_not_read_to_its_end() {
    let installation = Installation::new("").await;
    for (start, filler, limit) in [
        ("email,notes\na@x.org,", "x", "row 2 is longer than the limit of 4 MiB"),
        ("email,notes\na@x.org,", " ", "row 2 is longer than the limit of 4 MiB"),
        ("email,", "x", "row 1 is longer than the limit of 4 MiB"),
        ("e\0m\0a\0i\0l\0\n\0", "x\0", "row 2 is longer than the limit of 4 MiB"),
        ("{\"email\": \"", "x", "row 1 is longer than the limit of 4 MiB"),
        ("[{\"email\": \"", "x", "row 1 (line 1) is longer than the limit of 4 MiB"),
        ("", "x", "limit of 50 lines and 64 KiB"),
    ] {
        let run = with_endless_input(&installation, &["import", "-"], start, filler).await;

        assert_refuses(&run, &[limit]);
        assert!(!run.stderr.contains("quote"), "{run:?}");
    }
}

#[tokio::test]
async fn a_huge_password_on_standard_input_is_refused_with_the_limit() {
    let server = TestServer::start().await;

    let run = with_endless_input(&server, &["user", "create", ADA], "", "x").await;

    assert_refuses(&run, &["longer than the limit of 4 KiB"]);
}

/// Feeds a command until it stops reading, which it must do within 16 MiB.
async fn with_endless_input(
    installation: &Installation,
    arguments: &[&str],
    start: &str,
    filler: &str,
) -> Finished {
    let (output, mut input) = std::io::pipe().unwrap();
    let bytes = format!("{start}{}", filler.repeat((16 << 20) / filler.len()));
    let feeding =
        std::thread::spawn(move || std::io::Write::write_all(&mut input, bytes.as_bytes()));
    let run = Finished::of(installation.command(arguments).stdin(output)).await;
    assert!(feeding.join().unwrap().is_err(), "all of it was read: {run:?}");
    run
}

//! Subcommands and flags, as `--help` lists them.

use super::*;

/// Lines such as `vestibule user list`, and `vestibule user list --limit VALUE`.
pub async fn all() -> Vec<String> {
    let installation = Installation::new("").await;
    let (mut found, mut unread) = (Vec::new(), vec!["vestibule".to_owned()]);
    while let Some(command) = unread.pop() {
        let arguments: Vec<_> = command.split(' ').skip(1).chain(["-h"]).collect();
        let help = installation.run(&arguments).await.stdout;
        let names = section(&help, "Commands:").filter(|name| *name != "help");
        unread.extend(names.map(|name| format!("{command} {name}")));
        for spellings in section(&help, "Options:") {
            let value = if spellings.contains('<') { " VALUE" } else { "" };
            let flags = spellings.split([' ', ',']).filter(|word| word.starts_with('-'));
            found.extend(flags.map(|flag| format!("{command} {flag}{value}")));
        }
        found.push(command);
    }
    found.sort();
    found
}

/// The first column under a heading.
fn section<'a>(help: &'a str, heading: &str) -> impl Iterator<Item = &'a str> {
    let lines = help.lines().skip_while(move |line| *line != heading).skip(1);
    lines.take_while(|line| !line.is_empty()).filter_map(|line| line.trim().split("  ").next())
}

#[tokio::test]
async fn no_subcommand_or_flag_is_gone() {
    let now = all().await;

    for release in Release::all() {
        let list = release.surface("flags.txt");
        let gone = entries(&list).into_iter().filter(|entry| !now.iter().any(|now| now == entry));
        assert_none(&gone.map(|entry| format!("{entry} is gone")).collect::<Vec<_>>());
    }
}

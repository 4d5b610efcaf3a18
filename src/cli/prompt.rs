//! Asks the operator. A password is never an argument, which every local user could read.

use std::io::{self, BufRead, IsTerminal, Read};

use anyhow::{Context, Result, ensure};
use console::Term;

use crate::domain::Secret;

/// Room for the longest password in any script, and not for a file that was piped by mistake.
const MAX_LINE_BYTES: usize = 4 << 10;

/// Typed twice at a terminal, or else the first line of standard input.
pub fn new_password() -> Result<Secret> {
    if !io::stdin().is_terminal() {
        let line = read_line()?;
        ensure!(!line.is_empty(), "give the password on standard input, or add --no-password");
        return Ok(Secret::new(line));
    }
    let terminal = Term::stderr();
    ensure!(terminal.is_term(), "cannot ask for the password; pipe it to standard input");
    let ask = |question| terminal.write_str(question).and_then(|()| terminal.read_secure_line());
    let password = ask("Password: ")?;
    ensure!(password == ask("Once more: ")?, "the two passwords differ");
    Ok(Secret::new(password))
}

/// False if there is nobody to ask.
pub fn agrees(question: &str) -> Result<bool> {
    if !io::stdin().is_terminal() {
        return Ok(false);
    }
    eprint!("{question} [y/N] ");
    Ok(matches!(read_line()?.trim().to_lowercase().as_str(), "y" | "yes"))
}

fn read_line() -> Result<String> {
    let mut line = Vec::new();
    let mut input = io::stdin().lock().take(MAX_LINE_BYTES as u64 + 1);
    input.read_until(b'\n', &mut line).context("cannot read standard input")?;
    ensure!(
        line.len() <= MAX_LINE_BYTES,
        "the line on standard input is longer than the limit of {} KiB",
        MAX_LINE_BYTES >> 10
    );
    let line = String::from_utf8(line).ok().context("standard input is not UTF-8 text")?;
    Ok(line.lines().next().unwrap_or_default().into())
}

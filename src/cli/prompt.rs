//! Asks the operator. A password is never an argument, which every local user could read.

use std::io::{self, IsTerminal};

use anyhow::{Context, Result, ensure};
use console::Term;

use crate::domain::Secret;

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
    let line = io::stdin().lines().next().transpose().context("cannot read standard input")?;
    Ok(line.unwrap_or_default())
}

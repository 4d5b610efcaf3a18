//! `vestibule keys`

use anyhow::Result;
use clap::Subcommand;

use super::output::Output;
use crate::flows::Actor::Operator;
use crate::flows::{App, admin};

#[derive(Subcommand)]
pub enum Command {
    /// Sign JWTs with a new key from now on. Nobody is signed out
    Rotate,
}

pub async fn run(app: &App, out: Output, Command::Rotate: Command) -> Result<()> {
    let kid = admin::keys::rotate(app, Operator).await?;
    out.done(
        &format!("Key {kid} signs from now on. Earlier keys verify until their tokens expire."),
        record! { "kid": kid },
    );
    Ok(())
}

//! `vestibule keys`

use anyhow::Result;
use clap::Subcommand;

use crate::flows::{App, signing_keys};

#[derive(Subcommand)]
pub enum Command {
    /// Sign JWTs with a new key from now on. Nobody is signed out
    Rotate,
}

pub async fn run(app: &App, command: Command) -> Result<()> {
    match command {
        Command::Rotate => {
            let kid = signing_keys::rotate(app).await?;
            println!("Key {kid} signs from now on. Earlier keys verify until their tokens expire.");
        }
    }
    Ok(())
}

//! `vestibule keys`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Subcommand;

use super::output::Output;
use super::prompt;
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::upkeep::{keys, master_key};

#[derive(Subcommand)]
pub enum Command {
    /// Sign JWTs with new keys from now on. Nobody is signed out
    Rotate,
    /// Replace a master key that has leaked. Everyone is signed out
    ///
    /// It says what will end, and asks first. Passwords, authenticators, passkeys and apps stay.
    RotateMaster {
        /// The new key. Needed where the old one is the setting `secret_key`
        #[arg(long, value_name = "FILE")]
        new_key_file: Option<PathBuf>,
        /// Do not ask first
        #[arg(long, short)]
        yes: bool,
    },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    match command {
        Command::Rotate => rotate(app, out).await,
        Command::RotateMaster { new_key_file, yes } => {
            rotate_master(app, out, new_key_file, yes).await
        }
    }
}

async fn rotate_master(app: &App, out: Output, file: Option<PathBuf>, yes: bool) -> Result<()> {
    let (key, lost) = (master_key::new_key(app, file.as_deref())?, master_key::losses(app).await?);
    eprintln!(
        "A new master key ends:
  every session and app's grant, so everyone is signed out: {}
  every open invitation: {}
  every other mailed code and link: {}
  the recovery codes of every user who has them: {}
  the signing keys, and so every JWT; sign-ins that are under way; the rate limits' counts
Passwords, authenticators, passkeys, linked providers and apps with their secrets stay.
Earlier backups and exports still need the old key.",
        lost.sessions, lost.invitations, lost.other_proofs, lost.users_with_recovery_codes
    );
    ensure!(yes || prompt::agrees("Replace it?")?, "nothing has changed; confirm with --yes");
    master_key::rotate(app, Operator, &key).await?;
    let file = app.settings.key_file();
    let next = file.as_ref().map_or("Set `secret_key` to the new one".into(), |it| {
        format!("The old one is kept in the same folder. Back up {}", it.display())
    });
    out.done(
        &format!("The master key is replaced. {next}, and restart every node."),
        record! { "keyFile": file, "sessionsEnded": lost.sessions },
    );
    Ok(())
}

async fn rotate(app: &App, out: Output) -> Result<()> {
    let (kid, rsa_kid) = keys::rotate(app, Operator).await?;
    let subject = match &rsa_kid {
        Some(rsa_kid) => format!("Keys {kid} (ES256) and {rsa_kid} (RS256) sign"),
        None => format!("Key {kid} signs"),
    };
    out.done(
        &format!("{subject} from now on. Earlier keys verify until their tokens expire."),
        record! { "kid": kid, "rsaKid": rsa_kid },
    );
    Ok(())
}

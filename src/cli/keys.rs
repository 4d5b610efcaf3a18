//! `vestibule keys`

use anyhow::Result;
use clap::Subcommand;

use super::output::Output;
use crate::flows::Actor::Operator;
use crate::flows::{App, admin};

#[derive(Subcommand)]
pub enum Command {
    /// Sign JWTs with new keys from now on. Nobody is signed out
    Rotate,
}

pub async fn run(app: &App, out: Output, Command::Rotate: Command) -> Result<()> {
    let (kid, rsa_kid) = admin::keys::rotate(app, Operator).await?;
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

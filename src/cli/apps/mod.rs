//! `vestibule app`

mod flags;

use anyhow::{Context, Result, ensure};
use clap::Subcommand;

use super::output::{Output, Record};
use crate::config::{AppTerms, ClientSecret, FileLimit};
use crate::domain::{AppName, Secret};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::apps::{self, Secrecy};
use crate::flows::admin::upkeep::oversights;
use crate::flows::admin::{trial, users};
use crate::flows::plumbing::apps::Protected;
use crate::flows::records::apps::current;
use flags::{Drops, Terms};

#[derive(Subcommand)]
pub enum Command {
    /// List the apps, with those from the settings
    List,
    /// Show an app and its rules
    Show { name: AppName },
    /// Create an app. Without --group, every verified user may open it
    Create {
        /// Up to 64 lower-case letters, digits, - and _
        name: AppName,
        #[command(flatten)]
        terms: Box<Terms>,
    },
    /// Change what is given, and keep the rest. A list is replaced whole
    Edit {
        name: AppName,
        #[command(flatten)]
        terms: Box<Terms>,
        #[command(flatten)]
        drops: Drops,
    },
    /// Tell whether a user would get in, and with which claims
    Try {
        name: AppName,
        /// An address, id or UUID
        user: String,
    },
    /// Give an app a new client secret. The old one stops working at once
    RotateSecret { name: AppName },
    /// Delete an app, and end its grants. A proxy that names it is then refused
    Delete { name: AppName },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let (verb, secret, name) = match command {
        Command::List => {
            let all = current(app).await?;
            let brief = |it: &Protected| if out.json { describe(app, it) } else { summary(it) };
            out.table(all.all.iter().map(|it| brief(it)).collect(), "There are no apps.");
            return Ok(());
        }
        Command::Show { name } => {
            out.one(describe(app, &*apps::find(app, &name).await??));
            return Ok(());
        }
        Command::Delete { name } => {
            apps::delete(app, Operator, &name).await??;
            out.done(&format!("Deleted app {name}"), record! { "name": name });
            return Ok(());
        }
        Command::Try { name, user } => return try_user(app, out, &name, &user).await,
        Command::Create { name, terms } => {
            let (secrecy, chosen) = secret_of(&terms)?;
            let terms = AppTerms { secret: chosen, ..terms.over(AppTerms::default()) };
            ("Created", apps::create(app, Operator, &name, terms, secrecy).await??, name)
        }
        Command::Edit { name, terms, drops } => {
            let (secrecy, chosen) = secret_of(&terms)?;
            let change = |old: AppTerms| {
                let secret = chosen.or(old.secret.clone());
                Ok(AppTerms { secret, ..drops.applied_to(terms.over(old)) })
            };
            ("Saved", apps::edit(app, Operator, (&name, None), secrecy, change).await??, name)
        }
        Command::RotateSecret { name } => {
            ("Saved", apps::edit(app, Operator, (&name, None), Secrecy::Renewed, Ok).await??, name)
        }
    };
    let saved = apps::find(app, &name).await??;
    report(app, out, verb, &saved, secret.as_ref());
    for doubt in oversights::of_app(app, &saved).await? {
        eprintln!("warning: {}. {}", doubt.reading, doubt.remedy);
    }
    Ok(())
}

async fn try_user(app: &App, out: Output, name: &AppName, user: &str) -> Result<()> {
    let tried =
        trial::run(app, &apps::find(app, name).await??, users::find(app, user).await??).await?;
    out.one(record! { "verdict": tried.word(), "claims": tried.claims() });
    Ok(())
}

fn secret_of(terms: &Terms) -> Result<(Secrecy, Option<ClientSecret>)> {
    let secrecy = if terms.public { Secrecy::Public } else { Secrecy::Unsaid };
    let Some(path) = &terms.secret_file else { return Ok((secrecy, None)) };
    let bytes = FileLimit::KEY.read(path).context("cannot read the file of --secret-file")?;
    let text = String::from_utf8(bytes).ok().context("save the secret as UTF-8")?;
    ensure!(!text.trim().is_empty(), "the file of --secret-file is empty");
    Ok((secrecy, Some(ClientSecret::of(&Secret::new(text.trim_end_matches(['\r', '\n']))))))
}

fn report(app: &App, out: Output, verb: &str, saved: &Protected, secret: Option<&Secret>) {
    let (name, secret) = (&saved.name, secret.map(|it| record! { "client_secret": it }));
    if out.json {
        out.one([describe(app, saved), secret.unwrap_or_default()].concat());
    } else if saved.terms.is_client() {
        let warning = if secret.is_some() { " Its secret is shown this once." } else { "" };
        out.line(&format!("{verb} app {name}.{warning}"));
        out.one([identity(app, saved), secret.unwrap_or_default()].concat());
    } else {
        out.line(&format!("{verb} app {name}. Its proxy asks /forward-auth?app={name}"));
    }
}

fn summary(it: &Protected) -> Record {
    record! {
        "name": it.name,
        "title": it.title(),
        "url": it.terms.url,
        "groups": it.terms.groups,
        "requireTwoStep": it.terms.require_two_step,
        "requireSubscription": it.terms.require_subscription,
        "publicPaths": it.terms.public_paths,
        "scopes": it.terms.scopes,
        "clients": it.terms.clients,
        "source": if it.id.is_some() { "database" } else { "settings" },
    }
}

/// Under the names that apps' own settings have for them.
fn identity(app: &App, it: &Protected) -> Record {
    record! { "issuer": app.site.public.as_str(), "client_id": it.client_id() }
}

fn describe(app: &App, it: &Protected) -> Record {
    let terms = &it.terms;
    let client = record! {
        "public": terms.secret.is_none(),
        "redirectUris": terms.redirect_uris,
        "postLogoutRedirectUris": terms.post_logout_redirect_uris,
        "backchannelLogoutUri": terms.backchannel_logout_uri,
        "grants": terms.grants,
        "requirePkce": terms.require_pkce || terms.secret.is_none(),
        "algorithm": terms.algorithm,
        "accessTokenType": terms.access_token_type,
        "accessTokenLifetime": terms.access_token_lifetime,
        "idTokenLifetime": terms.id_token_lifetime,
        "refreshTokenLifetime": terms.refresh_token_lifetime,
    };
    if terms.is_client() { [summary(it), identity(app, it), client].concat() } else { summary(it) }
}

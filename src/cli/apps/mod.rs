//! `vestibule app`

mod flags;

use anyhow::{Context, Result, ensure};
use clap::Subcommand;

use super::output::{Output, Record};
use crate::config::{AppTerms, ClientSecret, FileLimit};
use crate::domain::{AppName, Secret};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::{apps, oversights};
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
    /// Give an app a new client secret. The old one stops working at once
    RotateSecret { name: AppName },
    /// Delete an app, and end its grants. A proxy that names it is then refused
    Delete { name: AppName },
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let (fresh, mut is_used) = (apps::new_secret(), false);
    // An app that becomes a client gets a secret, unless it is told to do with another or none.
    let mut apply = |terms: Terms, chosen: Option<ClientSecret>, old: AppTerms| {
        is_used = terms.make_a_client() && !old.is_client() && !terms.public && chosen.is_none();
        let made = is_used.then(|| ClientSecret::of(&fresh));
        let new = terms.over(old);
        AppTerms { secret: chosen.or(made).or(new.secret.clone()), ..new }
    };
    let (verb, name) = match command {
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
        Command::Create { name, terms } => {
            let chosen = chosen_secret(&terms)?;
            apps::create(app, Operator, &name, &apply(*terms, chosen, AppTerms::default()))
                .await??;
            ("Created", name)
        }
        Command::Edit { name, terms, drops } => {
            let chosen = chosen_secret(&terms)?;
            let change = |old| drops.applied_to(apply(*terms, chosen, old));
            apps::edit(app, Operator, &name, change).await??;
            ("Saved", name)
        }
        Command::RotateSecret { name } => {
            let change = |old| AppTerms { secret: Some(ClientSecret::of(&fresh)), ..old };
            apps::edit(app, Operator, &name, change).await??;
            is_used = true;
            ("Saved", name)
        }
    };
    let saved = apps::find(app, &name).await??;
    report(app, out, verb, &saved, is_used.then_some(&fresh));
    for doubt in oversights::of_app(app, &saved).await? {
        eprintln!("warning: {}. {}", doubt.reading, doubt.remedy);
    }
    Ok(())
}

fn chosen_secret(terms: &Terms) -> Result<Option<ClientSecret>> {
    let Some(path) = &terms.secret_file else { return Ok(None) };
    let bytes = FileLimit::KEY.read(path).context("cannot read the file of --secret-file")?;
    let text = String::from_utf8(bytes).ok().context("save the secret as UTF-8")?;
    ensure!(!text.trim().is_empty(), "the file of --secret-file is empty");
    Ok(Some(ClientSecret::of(&Secret::new(text.trim_end_matches(['\r', '\n'])))))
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

//! `vestibule app`

use anyhow::Result;
use clap::{Args, Subcommand};

use super::output::{Output, Record};
use crate::config::{AppTerms, BaseUrl, List};
use crate::domain::{AppName, GroupName, PathPattern};
use crate::flows::Actor::Operator;
use crate::flows::App;
use crate::flows::admin::{apps, oversights};
use crate::flows::plumbing::apps::Protected;
use crate::flows::records::apps::current;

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
        terms: Terms,
    },
    /// Change what is given, and keep the rest. A list is replaced whole
    Edit {
        name: AppName,
        #[command(flatten)]
        terms: Terms,
        /// Drop its groups, so that every verified user may open it
        #[arg(long, conflicts_with = "groups")]
        no_groups: bool,
        /// Drop its public paths
        #[arg(long, conflicts_with = "public_paths")]
        no_public_paths: bool,
    },
    /// Delete an app. A proxy that names it is then refused
    Delete { name: AppName },
}

#[derive(Args)]
pub struct Terms {
    /// What people see [default: its name]
    #[arg(long)]
    title: Option<String>,
    /// Where people open it, such as https://wiki.example.com
    #[arg(long, value_parser = |text: &str| BaseUrl::try_from(text.to_owned()))]
    url: Option<BaseUrl>,
    /// Let this group's members in. May be repeated
    #[arg(long = "group", value_name = "NAME")]
    groups: Vec<GroupName>,
    /// Ask for a second step or a passkey
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    require_two_step: Option<bool>,
    /// Ask for a live subscription, trial or exemption
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    require_subscription: Option<bool>,
    /// Let anyone at this path, such as /health or '/static/*'. May be repeated
    #[arg(long = "public-path", value_name = "PATTERN")]
    public_paths: Vec<PathPattern>,
}

impl Terms {
    fn over(self, old: AppTerms) -> AppTerms {
        fn given<T>(items: Vec<T>) -> Option<List<T>> {
            (!items.is_empty()).then_some(List(items))
        }
        AppTerms {
            title: self.title.or(old.title),
            url: self.url.or(old.url),
            groups: given(self.groups).or(old.groups),
            require_two_step: self.require_two_step.unwrap_or(old.require_two_step),
            require_subscription: self.require_subscription.unwrap_or(old.require_subscription),
            public_paths: given(self.public_paths).unwrap_or(old.public_paths),
        }
    }
}

pub async fn run(app: &App, out: Output, command: Command) -> Result<()> {
    let (verb, name) = match command {
        Command::List => {
            let all = current(app).await?;
            out.table(all.all.iter().map(|it| describe(it)).collect(), "There are no apps.");
            return Ok(());
        }
        Command::Show { name } => {
            out.one(describe(&*apps::find(app, &name).await??));
            return Ok(());
        }
        Command::Delete { name } => {
            apps::delete(app, Operator, &name).await??;
            out.done(&format!("Deleted app {name}"), record! { "name": name });
            return Ok(());
        }
        Command::Create { name, terms } => {
            apps::create(app, Operator, &name, &terms.over(AppTerms::default())).await??;
            ("Created", name)
        }
        Command::Edit { name, terms, no_groups, no_public_paths } => {
            let change = |mut old: AppTerms| {
                old.groups.take_if(|_| no_groups);
                old.public_paths.0.retain(|_| !no_public_paths);
                terms.over(old)
            };
            apps::edit(app, Operator, &name, change).await??;
            ("Saved", name)
        }
    };
    let saved = apps::find(app, &name).await??;
    out.done(
        &format!("{verb} app {name}. Its proxy asks /forward-auth?app={name}"),
        describe(&saved),
    );
    for doubt in oversights::of_app(app, &saved).await? {
        eprintln!("warning: {}. {}", doubt.reading, doubt.remedy);
    }
    Ok(())
}

fn describe(app: &Protected) -> Record {
    record! {
        "name": app.name,
        "title": app.title(),
        "url": app.terms.url,
        "groups": app.terms.groups,
        "requireTwoStep": app.terms.require_two_step,
        "requireSubscription": app.terms.require_subscription,
        "publicPaths": app.terms.public_paths,
        "source": if app.id.is_some() { "database" } else { "settings" },
    }
}

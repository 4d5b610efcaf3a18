//! Rules of access that are valid, but probably not what the operator meant.

use crate::config::{Doubt, SignUpMode};
use crate::domain::{GrantType, GroupName};
use crate::flows::admin::authority;
use crate::flows::plumbing::apps::{Apps, Protected};
use crate::flows::prelude::*;
use crate::flows::records::apps;
use crate::store::access::groups;

const MAKE_IT: &str = "Make it with `vestibule group create`, or mend the name.";

pub async fn all(app: &App) -> Result<Vec<Doubt>> {
    let (settings, apps) = (&app.settings, apps::current(app).await?);
    let known = groups::names(&mut *app.db.read().await?).await?;
    let mut doubts: Vec<_> = apps.all.iter().flat_map(|it| about(app, &apps, it, &known)).collect();

    let mapped = settings.oidc.iter().flat_map(|(name, provider)| {
        provider.groups.keys().map(move |group| (format!("oidc.{name}.groups"), group))
    });
    let named = (settings.sign_up.groups.iter().map(|group| ("sign_up.groups".into(), group)))
        .chain(settings.two_step.groups().map(|group| ("two_step.required".into(), group)))
        .chain(mapped);
    for (setting, group) in named.filter(|(_, group)| !known.contains(group)) {
        let reading = format!("setting `{setting}` names the missing group `{group}`");
        doubts.push(Doubt { reading, remedy: MAKE_IT });
    }
    if settings.sign_up.mode == SignUpMode::Approval && authority::is_vacant(app).await? {
        let reading = "sign-ups wait for approval, but there is no admin to be told".into();
        doubts.push(Doubt { reading, remedy: "Run `vestibule group add admins USER`." });
    }
    Ok(doubts)
}

pub async fn of_app(app: &App, target: &Protected) -> Result<Vec<Doubt>> {
    let apps = apps::current(app).await?;
    Ok(about(app, &apps, target, &groups::names(&mut *app.db.read().await?).await?))
}

fn about(app: &App, apps: &Apps, target: &Protected, known: &[GroupName]) -> Vec<Doubt> {
    let (settings, terms, mut doubts) = (&app.settings, &target.terms, Vec::new());
    let mut doubt = |what: &str, remedy| {
        doubts.push(Doubt { reading: format!("the app `{}` {what}", target.name), remedy });
    };
    let groups = terms.groups.as_deref().unwrap_or_default();
    for group in groups.iter().filter(|group| !known.contains(group)) {
        doubt(&format!("names the missing group `{group}`, which admits no one"), MAKE_IT);
    }
    let is_for_all =
        groups.is_empty() || groups.iter().any(|it| settings.sign_up.groups.contains(it));
    let has_users = !terms.grants.iter().all(|grant| *grant == GrantType::Credentials);
    if is_for_all && has_users && settings.sign_up.takes_anyone() {
        doubt(
            "is open to anyone, since sign-up is open and no group keeps a new user out",
            "Give it a group, or set `sign_up.mode` or `sign_up.domains`.",
        );
    }
    if terms.secret.as_ref().is_some_and(|secret| secret.is_short) {
        doubt("has a short secret", "Use 32 characters or more, as from `openssl rand -hex 32`.");
    }
    if terms.is_client() && apps.client(target.client_id()).is_none_or(|it| it.name != target.name)
    {
        doubt(
            "has another app's client id or `url` as its id, so it gets no tokens",
            "Give it its own.",
        );
    }
    if !terms.redirect_uris.is_empty() && !terms.grants.contains(&GrantType::Code) {
        doubt("has a redirect URI that it cannot use", "Add `authorization_code` to its grants.");
    }
    let url_of = |it: &Protected| it.terms.url.as_ref().map(|url| url.as_str().to_owned());
    let mut others = apps.all.iter().filter(|it| it.name != target.name && it.terms.url.is_some());
    if let Some(twin) = others.find(|it| url_of(it) == url_of(target)) {
        doubt(
            &format!(
                "has the `url` of `{}`, so a check that names neither is refused, as is that `resource`",
                twin.name
            ),
            "Give each its own, or keep `app=` in the proxy's block.",
        );
    }
    match terms.url.as_ref().map(|url| url.url().scheme()) {
        // It needs no cookie of ours.
        _ if terms.is_client() => {}
        None if settings.cookie_domain.is_none() => doubt(
            "has no `url`, so the cookie cannot reach it on any host but Vestibule's own",
            "Give it its `url`, and it gets a cookie of its own.",
        ),
        Some("http") if app.site.is_https() => doubt(
            "is on plain http, which the session cookie cannot reach; its own travels unencrypted",
            "Serve it over https.",
        ),
        Some(_) if target.has_own_cookie && settings.cookie_domain.is_some() => doubt(
            "is outside `cookie_domain`, so the session cookie cannot reach it",
            "It gets a cookie of its own if its proxy has the block from docs/protecting.md. Once \
             every app has a `url`, remove `cookie_domain`.",
        ),
        _ => {}
    }
    doubts
}

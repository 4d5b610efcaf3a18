//! An app's terms, as flags.

use clap::Args;

use crate::config::{AppTerms, BaseUrl, List, Span};
use crate::domain::{Algorithm, AppName, ClientId, GrantType, GroupName, PathPattern, RedirectUri};
use crate::domain::{ScopeName, TokenType};

const CLIENT: &str = "OpenID Connect";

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
    /// Send people back here after they sign in. May be repeated
    #[arg(long = "redirect-uri", value_name = "URI", help_heading = CLIENT)]
    redirect_uris: Vec<RedirectUri>,
    /// Give it no secret, as for a phone, browser or command-line app. It must then use PKCE
    #[arg(long, help_heading = CLIENT)]
    pub public: bool,
    /// Take its secret from this file, where the app has a fixed one
    #[arg(long, value_name = "FILE", conflicts_with = "public", help_heading = CLIENT)]
    pub secret_file: Option<std::path::PathBuf>,
    /// [default: its name]
    #[arg(long, value_name = "ID", help_heading = CLIENT)]
    client_id: Option<ClientId>,
    /// authorization_code, refresh_token, device_code or client_credentials. May be repeated
    /// [default: the first two]
    #[arg(long = "grant", value_name = "TYPE", help_heading = CLIENT)]
    grants: Vec<GrantType>,
    /// Allow only these scopes, which may be the app's own. May be repeated
    #[arg(long = "scope", value_name = "NAME", help_heading = CLIENT)]
    scopes: Vec<ScopeName>,
    /// Of your own apps, let only this one get tokens for it. May be repeated
    #[arg(long = "client", value_name = "APP", help_heading = CLIENT)]
    clients: Vec<AppName>,
    /// Send people back here after they sign out. May be repeated
    #[arg(long = "post-logout-redirect-uri", value_name = "URI", help_heading = CLIENT)]
    post_logout_redirect_uris: Vec<RedirectUri>,
    /// Tell the app here when someone signs out
    #[arg(long, value_name = "URI", help_heading = CLIENT)]
    backchannel_logout_uri: Option<String>,
    /// Ask for PKCE although it has a secret
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true", help_heading = CLIENT)]
    require_pkce: Option<bool>,
    /// What signs its tokens: RS256 or ES256 [default: RS256]
    #[arg(long, help_heading = CLIENT)]
    algorithm: Option<Algorithm>,
    /// The `typ` of its access tokens: at+jwt or JWT [default: at+jwt]
    #[arg(long, value_name = "TYPE", help_heading = CLIENT)]
    access_token_type: Option<TokenType>,
    /// [default: 15m]
    #[arg(long, value_name = "SPAN", help_heading = CLIENT)]
    access_token_lifetime: Option<Span>,
    /// [default: 15m]
    #[arg(long, value_name = "SPAN", help_heading = CLIENT)]
    id_token_lifetime: Option<Span>,
    /// How long a grant lasts without a refresh [default: 30d]
    #[arg(long, value_name = "SPAN", help_heading = CLIENT)]
    refresh_token_lifetime: Option<Span>,
}

impl Terms {
    pub fn over(self, old: AppTerms) -> AppTerms {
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
            client_id: self.client_id.or(old.client_id),
            secret: old.secret,
            redirect_uris: given(self.redirect_uris).unwrap_or(old.redirect_uris),
            post_logout_redirect_uris: given(self.post_logout_redirect_uris)
                .unwrap_or(old.post_logout_redirect_uris),
            backchannel_logout_uri: self.backchannel_logout_uri.or(old.backchannel_logout_uri),
            grants: given(self.grants).unwrap_or(old.grants),
            scopes: given(self.scopes).or(old.scopes),
            clients: given(self.clients).or(old.clients),
            require_pkce: self.require_pkce.unwrap_or(old.require_pkce),
            algorithm: self.algorithm.unwrap_or(old.algorithm),
            access_token_type: self.access_token_type.unwrap_or(old.access_token_type),
            access_token_lifetime: self.access_token_lifetime.unwrap_or(old.access_token_lifetime),
            id_token_lifetime: self.id_token_lifetime.unwrap_or(old.id_token_lifetime),
            refresh_token_lifetime: self
                .refresh_token_lifetime
                .unwrap_or(old.refresh_token_lifetime),
        }
    }
}

/// What an edit can take away.
#[derive(Args)]
pub struct Drops {
    /// Drop its groups, so that every verified user may open it
    #[arg(long, conflicts_with = "groups")]
    no_groups: bool,
    /// Drop its public paths
    #[arg(long, conflicts_with = "public_paths")]
    no_public_paths: bool,
    /// Drop its redirect URIs
    #[arg(long, conflicts_with = "redirect_uris", help_heading = CLIENT)]
    no_redirect_uris: bool,
    /// Drop its post-logout redirect URIs
    #[arg(long, conflicts_with = "post_logout_redirect_uris", help_heading = CLIENT)]
    no_post_logout_redirect_uris: bool,
    /// Stop telling it of sign-outs
    #[arg(long, conflicts_with = "backchannel_logout_uri", help_heading = CLIENT)]
    no_backchannel_logout_uri: bool,
    /// Allow the standard scopes again
    #[arg(long, conflicts_with = "scopes", help_heading = CLIENT)]
    no_scopes: bool,
    /// Let any app get tokens for it again
    #[arg(long, conflicts_with = "clients", help_heading = CLIENT)]
    no_clients: bool,
}

impl Drops {
    pub fn applied_to(&self, mut terms: AppTerms) -> AppTerms {
        terms.groups.take_if(|_| self.no_groups);
        terms.public_paths.0.retain(|_| !self.no_public_paths);
        terms.redirect_uris.0.retain(|_| !self.no_redirect_uris);
        terms.post_logout_redirect_uris.0.retain(|_| !self.no_post_logout_redirect_uris);
        terms.backchannel_logout_uri.take_if(|_| self.no_backchannel_logout_uri);
        terms.scopes.take_if(|_| self.no_scopes);
        terms.clients.take_if(|_| self.no_clients);
        terms
    }
}

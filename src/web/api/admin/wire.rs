//! What the admin API's routes have in common: errors, pages, and the fields of a request.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{PartialSchema, ToSchema};

use crate::flows::admin::NotJoined;
use crate::flows::admin::authority::{self, POLICY};
use crate::flows::admin::{self, Refusal as Why};
use crate::flows::records::accounts::User;
use crate::flows::{Actor, Policy};
use crate::web::api::prelude::*;
use crate::web::organization_refusal;

pub type Refused = Refusal<Problem>;

#[derive(Debug, Serialize, Deserialize, ToSchema)]
pub struct Problem {
    message: String,
    code: String,
}

impl ErrorBody for Problem {
    const POLICY: &'static Policy = &POLICY;

    fn word(fault: &Fault) -> Self {
        Self { message: fault.to_string(), code: fault.code().into() }
    }
}

impl From<Why> for Refused {
    fn from(why: Why) -> Self {
        let (missing, conflict, invalid) =
            (StatusCode::NOT_FOUND, StatusCode::CONFLICT, StatusCode::BAD_REQUEST);
        let (status, code) = match why {
            Why::NoSuchUser(_) | Why::UserGone | Why::BadReference(..) => {
                (missing, "USER_NOT_FOUND")
            }
            Why::Group(NotJoined::NoSuchGroup(_)) => (missing, "GROUP_NOT_FOUND"),
            Why::NoSuchApp(_) => (missing, "APP_NOT_FOUND"),
            Why::NotInvited(_) | Why::NoSuchMail | Why::NoSuchWebhook(_) | Why::NoSuchDelivery => {
                (missing, "NOT_FOUND")
            }
            Why::AddressTaken(_) | Why::AddressInvited(_) | Why::NeedsNoInvitation(_) => {
                (conflict, "EMAIL_TAKEN")
            }
            Why::GroupExists(_) | Why::AppExists(_) | Why::WebhookExists(_) => {
                (conflict, "NAME_TAKEN")
            }
            Why::ChangedMeanwhile => (conflict, "CHANGED_MEANWHILE"),
            Why::AppInSettings(_) | Why::WebhookInSettings(_) => (conflict, "READ_ONLY"),
            Why::WeakPassword(_) => (invalid, "WEAK_PASSWORD"),
            Why::BadApp(ref field, ref cause) => return bad(&camel_case(field), cause),
            Why::Organization(ref why) => organization_refusal::kind(why),
            Why::BalanceTooLow(_) => (conflict, "INSUFFICIENT_CREDITS"),
            Why::KeyReused => (conflict, "IDEMPOTENCY_KEY_REUSED"),
            Why::NoAmount => return bad("amount", "it must not be 0"),
            Why::BadCursor => return bad("after", why),
            Why::EveryoneIsNoGroup => return bad("name", why),
            _ => (conflict, "CONFLICT"),
        };
        Problem { message: why.cause(), code: code.into() }.with_status(status)
    }
}

pub fn bad(field: &str, why: impl fmt::Display) -> Refused {
    let (message, code) = (format!("`{field}`: {why}"), "INVALID_FIELD".into());
    Problem { message, code }.with_status(StatusCode::BAD_REQUEST)
}

/// For a flow that is given groups in the body: there, a missing one is a fault of the request.
pub fn about_groups(why: Why) -> Refused {
    if matches!(why, Why::Group(_)) { bad("groups", why.cause()) } else { why.into() }
}

pub fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |text, word| text + &word[..1].to_uppercase() + &word[1..])
}

impl Call {
    pub(super) fn actor(&self) -> Result<Actor<'_>, Fault> {
        self.bearer()
            .and_then(|key| authority::holder_of(&self.app, &self.caller, &key))
            .ok_or(Fault::Unauthenticated)
    }

    /// The first of the path's segments. One that cannot be a name is the name of nothing.
    pub(super) fn named<T: FromStr>(&self) -> Result<T, Fault> {
        self.segments.first().and_then(|text| text.parse().ok()).ok_or(Fault::NotFound)
    }

    /// The user whom the last of the path's segments names.
    pub(super) async fn user(&self) -> Result<User, Refused> {
        Ok(admin::users::find(&self.app, self.segments.last().map_or("", |it| it)).await??)
    }
}

/// A request's fields as they were sent, so that null differs from absent and an error can name its
/// field. `Shape` describes them in the OpenAPI document. They do not print.
#[derive(Serialize, Deserialize)]
#[serde(transparent, bound = "")]
pub struct Sent<Shape>(pub Map<String, Value>, #[serde(skip)] PhantomData<fn() -> Shape>);

impl<Shape: ToSchema> Sent<Shape> {
    /// A misspelt field must not pass for a change that was made.
    pub fn checked(self) -> Result<Self, Refused> {
        let shape = serde_json::json!(Shape::schema());
        match self.0.keys().find(|name| shape["properties"].get(name).is_none()) {
            Some(name) => Err(bad(name, "there is no such field")),
            None => Ok(self),
        }
    }

    /// In a query, a filter with no value is no filter.
    pub fn without_blanks(mut self) -> Self {
        self.0.retain(|_, value| value != "");
        self
    }

    pub fn json<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>, Refused> {
        let value = self.0.get(name).filter(|value| !value.is_null());
        value.map(|value| T::deserialize(value).map_err(|why| bad(name, why))).transpose()
    }

    pub fn text<T, E: fmt::Display>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Refused> {
        match self.0.get(name) {
            None | Some(Value::Null) => Ok(None),
            Some(Value::String(text)) => parse(text).map(Some).map_err(|why| bad(name, why)),
            Some(_) => Err(bad(name, "it must be a string")),
        }
    }

    pub fn parsed<T: FromStr<Err: fmt::Display>>(&self, name: &str) -> Result<Option<T>, Refused> {
        self.text(name, str::parse)
    }

    pub fn required<T: FromStr<Err: fmt::Display>>(&self, name: &str) -> Result<T, Refused> {
        self.parsed(name)?.ok_or_else(|| bad(name, "it is required"))
    }

    /// `after` and `limit`.
    pub fn paging(&self) -> Result<(Option<&str>, u32), Refused> {
        let within = |text: &str| {
            text.parse().ok().filter(|it| (1..=1000).contains(it)).ok_or("use 1 to 1000")
        };
        let after = self.0.get("after").and_then(Value::as_str).filter(|it| !it.is_empty());
        Ok((after, self.text("limit", within)?.unwrap_or(100)))
    }
}

impl<Shape> Clone for Sent<Shape> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<Shape> fmt::Debug for Sent<Shape> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Sent(..)")
    }
}

impl<Shape: ToSchema> PartialSchema for Sent<Shape> {
    fn schema() -> RefOr<Schema> {
        Shape::schema()
    }
}

impl<Shape: ToSchema> ToSchema for Sent<Shape> {
    fn name() -> Cow<'static, str> {
        Shape::name()
    }
}

/// Declares the shape of a request, which only the OpenAPI document reads.
macro_rules! shape {
    ($name:ident { $($(#[$doc:meta])* $field:ident: $type:ty,)* }) => {
        #[derive(Serialize, ToSchema)]
        #[serde(rename_all = "camelCase")]
        pub struct $name { $($(#[$doc])* $field: $type,)* }
    };
    ($name:ident, paged { $($fields:tt)* }) => {
        $crate::web::api::admin::wire::shape! { $name {
            $($fields)*
            /// Up to 1000. 100 unless it is given.
            limit: Option<u32>,
            /// The `next` of the page before.
            after: Option<String>,
        } }
    };
}
pub(super) use shape;

shape! { Paging, paged {} }

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Page<Item> {
    #[schema(inline)]
    items: Vec<Item>,
    /// Null on the last page.
    #[schema(required)]
    next: Option<String>,
}

impl<T, Item: From<T>> From<admin::Page<T>> for Page<Item> {
    fn from(page: admin::Page<T>) -> Self {
        Self { items: page.items.into_iter().map(Item::from).collect(), next: page.next }
    }
}

//! Makes a row of a file into a user who can be stored, or says why it cannot be one.

use unicode_normalization::UnicodeNormalization;

use super::Options;
use super::belongings::Belongings;
use super::export::{Line, version};
use crate::crypto::ForeignHash;
use crate::domain::{
    AuthType, Email, LoginName, Name, PasswordHash, PublicId, Timestamp, UserType,
};
use crate::flows::prelude::*;
use crate::flows::records::legacy;
use crate::store::accounts::legacy::Record;
use crate::store::accounts::users::Names;
use crate::store::transfer::Account;
use crate::store::transfer::belongings::Grant;
use crate::user_file::{Bar, Cells, Column, Content, quote};

type Parsed<T> = Result<T, String>;

pub struct Entry {
    pub account: Account,
    pub login_key: Option<String>,
    pub belongings: Belongings,
    /// It comes from another Vestibule, and is known by its UUID.
    pub is_export: bool,
    pub findings: Findings,
}

/// What a row from another system says besides the user.
#[derive(Default)]
pub struct Findings {
    /// The bar for which the user is deactivated, and its column.
    pub bar: Option<(Bar, String)>,
    /// The column that gives the user a second step.
    pub second_step: Option<String>,
    pub warning: Option<String>,
}

/// What the rows of one batch are read with.
pub struct Reading {
    options: Options,
    now: Timestamp,
    user_type: UserType,
    uuid_model: PublicId,
}

impl Reading {
    pub fn new(app: &App, options: Options, now: Timestamp) -> Self {
        let user_type = app.settings.default_user_type;
        Self { options, now, user_type, uuid_model: PublicId::random() }
    }

    pub fn entry(&self, content: Content) -> Parsed<Entry> {
        let is_export = matches!(content, Content::Export(_));
        let mut findings = Findings::default();
        let (account, belongings) = match content {
            Content::Cells(cells) => {
                let bar = cells.bar(self.now, self.options.date_order)?;
                findings = Findings {
                    bar: bar.map(|(bar, column)| (bar, quote(column))),
                    second_step: cells.second_step().map(quote),
                    warning: cells.warning.clone(),
                };
                self.legacy_user(&cells, bar.is_none())?
            }
            Content::Export(json) => exported_user(&json)?,
        };
        if let Some(hash) = &account.password_hash {
            hash.0.parse::<ForeignHash>().map_err(|why| format!("password_hash {why}"))?;
        }
        let login_name = account.login_name.as_deref().map(LoginName::parse).transpose();
        let login_key = login_name.map_err(|why| format!("login_name {why}"))?;
        let login_key = login_key.map(|name| name.key());
        Ok(Entry { account, login_key, belongings, is_export, findings })
    }

    fn legacy_user(&self, cells: &Cells, is_active: bool) -> Parsed<(Account, Belongings)> {
        let record = self.record(cells)?;
        let names = names(cells, &record.email)?;
        let is_verified = cells.verified()?.unwrap_or(self.options.assume_verified);
        let user_type = cells.parse(Column::UserType, |text| {
            text.to_uppercase().parse().map_err(|_| "is neither SUBS nor REGU")
        })?;
        // Django marks an account that has no password with a `!`, and 40 random letters or none.
        let is_unusable = |text: &str| text.starts_with('!') && matches!(text.len(), 1 | 41);
        let hash = cells.text(Column::PasswordHash).filter(|text| !is_unusable(text));
        let account = Account {
            id: None,
            uuid: self.uuid(),
            email: record.email.clone(),
            display_name: text_of(names.display),
            first_name: names.first.map(text_of),
            last_name: names.last.map(text_of),
            login_name: record.username.clone(),
            password_hash: hash.map(|text| PasswordHash(text.into())),
            user_type: user_type.unwrap_or(self.user_type),
            auth_type: AuthType::Email,
            role: None,
            trial_starts_at: None,
            trial_ends_at: None,
            legacy_user_id: legacy::number(&record),
            exempt_from: record.exempt_from,
            exempt_until: record.exempt_until,
            contested_at: None,
            verified_at: is_verified.then_some(self.now),
            deactivated_at: (!is_active).then_some(self.now),
            last_login_at: None,
            created_at: cells.date(Column::CreatedAt, self.options.date_order)?.unwrap_or(self.now),
            updated_at: None,
            waiting_since: None,
            signed_up_at: None,
            metadata: None,
        };
        let grant = legacy::offer(&record).map(|offer| Grant { offer, applied_at: self.now });
        let promotions = grant.into_iter().collect();
        Ok((account, Belongings { legacy: Some(record), promotions, ..Belongings::default() }))
    }

    fn record(&self, cells: &Cells) -> Parsed<Record> {
        let record = Record {
            email: email(cells.text(Column::Email).ok_or("email is missing")?)?,
            source_id: cells.id(Column::Id)?,
            username: name(cells, Column::Username, Name::MAX)?.map(text_of),
            group_name: name(cells, Column::Group, Name::MAX)?.map(text_of),
            percent_off: cells.percent(Column::Discount)?,
            exempt_from: cells.date(Column::ExemptFrom, self.options.date_order)?,
            exempt_until: cells.date(Column::ExemptUntil, self.options.date_order)?,
            imported_at: self.now,
        };
        match record.exempt_from.zip(record.exempt_until) {
            Some((from, until)) if until < from => Err("exempt_until is before exempt_from".into()),
            _ => Ok(record),
        }
    }

    /// A batch's UUIDs share two bytes, so that it rewrites a few pages of their index and not one
    /// for each user.
    fn uuid(&self) -> PublicId {
        let mut bytes = *PublicId::random().as_bytes();
        bytes[..2].copy_from_slice(&self.uuid_model.as_bytes()[..2]);
        PublicId::from_bytes(bytes)
    }
}

fn names(cells: &Cells, email: &Email) -> Parsed<Names> {
    let first = name(cells, Column::FirstName, Name::MAX_PART)?;
    let last = name(cells, Column::LastName, Name::MAX_PART)?;
    let display = name(cells, Column::Name, Name::MAX)?;
    Ok(match display.or(name(cells, Column::Username, Name::MAX)?) {
        Some(display) => Names { display, first, last },
        None => Names::of_parts(first, last).unwrap_or_else(|| Name::of_address(email).into()),
    })
}

fn name(cells: &Cells, column: Column, max: usize) -> Parsed<Option<Name>> {
    let Some(text) = cells.text(column) else { return Ok(None) };
    Name::optional(&Name::on_one_line(text).nfc().collect::<String>(), max)
        .map_err(|why| format!("{column} {} {why}", quote(text)))
}

fn text_of(name: Name) -> String {
    name.as_str().into()
}

fn email(text: &str) -> Parsed<Email> {
    text.parse().map_err(|why| format!("email {} is {why}", quote(text)))
}

/// An export may have been edited, so it is held to the same rules as any other file.
fn exported_user(json: &[u8]) -> Parsed<(Account, Belongings)> {
    let Line { vestibule, mut account, mut belongings } = serde_json::from_slice(json)
        .map_err(|error| format!("not a line that this release exports: {error}"))?;
    if !(1..=version(&account, &belongings)).contains(&vestibule) {
        return Err(format!("export format {vestibule} needs a newer release of Vestibule"));
    }
    account.email = email(account.email.as_str())?;
    if let Some(record) = &mut belongings.legacy {
        record.email = email(record.email.as_str())?;
    }
    let parts = [&mut account.first_name, &mut account.last_name, &mut account.login_name];
    for text in parts.into_iter().flatten().chain([&mut account.display_name]) {
        *text = Name::on_one_line(text);
        // A display name may be two parts and a space.
        Name::parse(text, Name::MAX + 1)
            .map_err(|why| format!("the name {} {why}", quote(text)))?;
    }
    belongings.check()?;
    Ok((account, belongings))
}

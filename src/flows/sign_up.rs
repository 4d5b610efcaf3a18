//! Creating an account with an address and a password.

use serde::{Deserialize, Serialize};

use super::error::or_refuse;
use super::proofs::{self, Note, Recipient};
use super::sessions::{self, Grant};
use super::{App, Caller, DOUBLE_CLICK, Error, Outcome, Result, limits, organizations};
use crate::domain::{
    AuthType, Email, Event, Method, Name, NewPassword, PasswordHash, Purpose, UserId,
};
use crate::mail::letters;
use crate::store::Tx;
use crate::store::users::{self, Names, NewUser, User};

pub struct Applicant {
    pub email: Email,
    pub password: NewPassword,
    pub names: Names,
}

/// The address already has an account.
pub struct Taken;

/// What a browser holds between signing up and verifying. It is not a session.
#[derive(Serialize, Deserialize)]
pub struct Ticket {
    pub email: Email,
    /// None if the address was taken and that is concealed.
    pub(super) user: Option<UserId>,
    pub(super) claim: Option<Claim>,
}

impl Ticket {
    /// For someone who gave an unverified account's own password.
    pub fn for_owner(user: &User) -> Self {
        Self { email: user.email.clone(), user: Some(user.id), claim: None }
    }
}

/// A second sign-up for an unverified address. It takes effect only if the mailbox is proved.
#[derive(Clone, Serialize, Deserialize)]
pub struct Claim {
    pub(super) names: Names,
    pub(super) password_hash: PasswordHash,
}

/// Creates the account and signs it in, unverified.
pub async fn and_sign_in(
    app: &App,
    caller: &Caller,
    applicant: Applicant,
) -> Outcome<Grant, Taken> {
    let (tx, user) = or_refuse!(create_or_contest(app, caller, &applicant).await?);
    Ok(sessions::issue(app, tx, caller, user, Method::SignUp).await?.map_err(|_| Taken))
}

/// Creates the account as the owner of a new organization.
pub async fn with_organization(
    app: &App,
    caller: &Caller,
    applicant: Applicant,
    name: &Name,
) -> Outcome<User, Taken> {
    let (mut tx, mut user) = or_refuse!(create_or_contest(app, caller, &applicant).await?);
    organizations::found(app, &mut tx, &mut user, name.as_str()).await?;
    tx.commit().await?;
    Ok(Ok(user))
}

/// Signs up on the pages, where an unverified account does not stand in the way.
pub async fn in_browser(
    app: &App,
    caller: &Caller,
    applicant: Applicant,
    next: Option<String>,
) -> Outcome<Ticket, Taken> {
    let password_hash = app.hasher.hash(&applicant.password).await?;
    let mut note = Note { next, claim: None };
    if let Some((tx, user)) = create(app, caller, &applicant, &password_hash, &note).await? {
        tx.commit().await?;
        return Ok(Ok(Ticket::for_owner(&user)));
    }
    let Some(Holder { mut tx, user, same_password }) = contest(app, &applicant).await? else {
        return conceal(app, applicant.email).await;
    };
    if !same_password {
        note.claim = Some(Claim { names: applicant.names, password_hash });
    }
    let double_click = same_password
        && proofs::sent_within(app, &mut tx, Purpose::Verify, &user, DOUBLE_CLICK).await?;
    if !double_click && user.is_active() {
        match limits::MAILS.on(app, user.email.as_str()).hit(&mut tx).await {
            // The contest must stand, or a squatter could ward it off by using up the mail.
            Err(limited @ Error::Limited { .. }) => {
                tx.commit().await?;
                return Err(limited);
            }
            other => other?,
        }
        let name = note.claim.as_ref().map_or(&*user.display_name, |c| c.names.display.as_str());
        let to = Recipient { name: Some(name), ..(&user).into() };
        proofs::send(app, &mut tx, caller, Purpose::Verify, to, &note).await?;
    }
    tx.commit().await?;
    Ok(Ok(Ticket { claim: note.claim, ..Ticket::for_owner(&user) }))
}

/// With `conceal_accounts`, only the mailbox learns that the address is taken.
async fn conceal(app: &App, email: Email) -> Outcome<Ticket, Taken> {
    if !app.settings.conceal_accounts {
        return Ok(Err(Taken));
    }
    let mut tx = app.db.begin().await?;
    limits::MAILS.on(app, email.as_str()).hit(&mut tx).await?;
    app.queue_mail(&mut tx, &email, letters::already_registered(app.site.public.as_str())).await?;
    tx.commit().await?;
    Ok(Ok(Ticket { email, user: None, claim: None }))
}

async fn create_or_contest(
    app: &App,
    caller: &Caller,
    applicant: &Applicant,
) -> Outcome<(Tx, User), Taken> {
    let hash = app.hasher.hash(&applicant.password).await?;
    if let Some(created) = create(app, caller, applicant, &hash, &Note::default()).await? {
        return Ok(Ok(created));
    }
    if let Some(holder) = contest(app, applicant).await? {
        holder.tx.commit().await?;
    }
    Ok(Err(Taken))
}

/// Adds the user and queues the verification mail, unless the address is taken.
async fn create(
    app: &App,
    caller: &Caller,
    applicant: &Applicant,
    hash: &PasswordHash,
    note: &Note,
) -> Result<Option<(Tx, User)>> {
    let mut tx = app.db.begin().await?;
    let Applicant { email, names, .. } = applicant;
    let added = add_user(app, &mut tx, caller, email, names, Some(hash), AuthType::Email).await?;
    let Some(user) = added else { return Ok(None) };
    limits::SIGN_UPS.on(app, email.as_str()).hit(&mut tx).await?;
    proofs::send(app, &mut tx, caller, Purpose::Verify, (&user).into(), note).await?;
    Ok(Some((tx, user)))
}

/// Adds an unverified user, unless the address is taken.
pub(super) async fn add_user(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    email: &Email,
    names: &Names,
    password_hash: Option<&PasswordHash>,
    auth_type: AuthType,
) -> Result<Option<User>> {
    let user_type = app.settings.default_user_type;
    let new = NewUser { email, names, password_hash, user_type, auth_type };
    let Some(user) = users::insert(tx, new, app.now()).await? else { return Ok(None) };
    caller.audit(app, tx, user.id, Event::SignedUp, None).await?;
    Ok(Some(user))
}

/// The unverified account that holds an address, locked.
struct Holder {
    tx: Tx,
    user: User,
    same_password: bool,
}

/// Notes that a second person may want an unverified address. None if it is verified.
async fn contest(app: &App, applicant: &Applicant) -> Result<Option<Holder>> {
    let found = users::find_by_email(&mut *app.db.read().await?, &applicant.email).await?;
    let hash = found.as_ref().and_then(|found| found.password_hash.as_ref());
    let same_password = app.hasher.verify(applicant.password.as_password(), hash).await?;
    let mut tx = app.db.begin().await?;
    let locked = users::lock_by_email(&mut tx, &applicant.email).await?;
    let Some(mut user) = locked.filter(|user| !user.is_verified()) else { return Ok(None) };
    if !same_password {
        user.contested_at = Some(app.now());
        users::update(&mut tx, &user).await?;
    }
    Ok(Some(Holder { tx, user, same_password }))
}

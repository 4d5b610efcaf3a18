//! Accepting an invitation, which makes an account that is verified from the start.

use super::mailbox::{self, Prover};
use super::verification::{self, Arrival};
use crate::domain::{AuthType, Email, Method, NewPassword, PasswordHash, Purpose, Secret, UserId};
use crate::flows::admission::issue;
use crate::flows::prelude::*;
use crate::flows::records::accounts::{self, Names};
use crate::flows::records::organizations::invitations as to_organization;
use crate::flows::records::proofs::{self, Presented, Sought, Unproved};
use crate::flows::records::{contests, joining};
use crate::store::organizations::invitations::by_link;

const JUST_JOINED: JustDone<UserId> = JustDone::new("joined by invitation");

/// What an invited address can do with its link.
pub enum Prospect {
    SignUp,
    /// It gets no session until an admin approves, and so can set up nothing but a password.
    SignUpAndWait,
    /// It has an account, and only that account's session can accept.
    SignIn,
    Closed,
}

pub async fn prospect(app: &App, email: &Email) -> Result<Prospect> {
    let mut conn = app.db.read().await?;
    Ok(match users::find_by_email(&mut conn, email).await? {
        Some(found) if found.user.is_verified() => Prospect::SignIn,
        None if !joining::is_open_to(app, &mut conn, email).await? => Prospect::Closed,
        _ if joining::needs_no_approval(app, &mut conn, email).await? => Prospect::SignUp,
        _ => Prospect::SignUpAndWait,
    })
}

struct Newcomer<'a> {
    names: &'a Names,
    password: Option<&'a NewPassword>,
    hash: Option<PasswordHash>,
}

/// With no password, the person goes on to add a passkey or a provider.
pub async fn accept(
    app: &App,
    caller: &Caller,
    token: Secret,
    names: &Names,
    password: Option<&NewPassword>,
) -> Outcome<Arrival, Unproved> {
    let hash = match password {
        Some(password) => Some(app.hasher.hash(password).await?),
        None => None,
    };
    let (newcomer, link) = (Newcomer { names, password, hash }, Presented::Link(token.clone()));
    let mut tx = app.db.begin().await?;
    match link.addressee(&mut tx, Purpose::Invitation).await? {
        Some(email) => join_site(app, tx, caller, (&email, &link), &newcomer).await,
        None => join_organization(app, tx, caller, &token, &newcomer).await,
    }
}

async fn join_site(
    app: &App,
    mut tx: Tx,
    caller: &Caller,
    (email, link): (&Email, &Presented),
    newcomer: &Newcomer<'_>,
) -> Outcome<Arrival, Unproved> {
    let holder = users::lock_by_email(&mut tx, email).await?;
    let password = newcomer.password.map(NewPassword::as_password);
    let sought = Sought { purpose: Purpose::Invitation, email, user: holder.as_ref(), password };
    let mut opened = or_refuse!(proofs::open_in(app, tx, caller, sought, link).await?);
    let user = if opened.is_repeat() {
        // The first half of the double click may have made the account while this one waited.
        or_refuse!(users::lock_by_email(&mut opened.tx, email).await?.ok_or(Unproved::NoneOpen))
    } else {
        let (mut user, prover) =
            or_refuse!(newcomer.claim(app, &mut opened.tx, caller, email, holder).await?);
        mailbox::prove_by(app, caller, &mut opened, &mut user, prover).await?;
        newcomer.move_in(&mut opened.tx, user).await?
    };
    verification::arrive(app, caller, opened, user, Method::Invitation, false).await.map(Ok)
}

async fn join_organization(
    app: &App,
    mut tx: Tx,
    caller: &Caller,
    token: &Secret,
    newcomer: &Newcomer<'_>,
) -> Outcome<Arrival, Unproved> {
    let password = newcomer.password.map(|it| it.as_password().normalized()).unwrap_or_default();
    let typed = [token.expose(), &password];
    let user = match enrol(app, &mut tx, caller, token, newcomer).await? {
        Ok(user) => {
            JUST_JOINED.note(app, &mut tx, caller, &typed, Some(user.id), &user.id).await?;
            user
        }
        Err(unproved) => {
            let id =
                or_refuse!(JUST_JOINED.recall(app, &mut tx, caller, &typed).await?.ok_or(unproved));
            or_refuse!(users::lock(&mut tx, id).await?.ok_or(unproved))
        }
    };
    let admission = issue(app, tx, caller, user, Method::Invitation).await?;
    Ok(Ok(Arrival { admission, next: None, cleared: false }))
}

async fn enrol(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    token: &Secret,
    newcomer: &Newcomer<'_>,
) -> Outcome<User, Unproved> {
    let open = or_refuse!(by_link(tx, &token.digest(), app.now()).await?.ok_or(Unproved::NoneOpen));
    let holder = users::lock_by_email(tx, &open.email).await?;
    let (mut user, prover) =
        or_refuse!(newcomer.claim(app, tx, caller, &open.email, holder).await?);
    mailbox::prove(app, tx, caller, &mut user, prover, None).await?;
    let user = newcomer.move_in(tx, user).await?;
    let joined = to_organization::accept(app, tx, caller, &user, open.id).await?;
    Ok(joined.map(|_| user).map_err(|_| Unproved::NoneOpen))
}

impl Newcomer<'_> {
    /// Makes the address's account, or takes over the locked, unverified one that it has.
    async fn claim(
        &self,
        app: &App,
        tx: &mut Tx,
        caller: &Caller,
        email: &Email,
        holder: Option<User>,
    ) -> Outcome<(User, Prover<'static>), Unproved> {
        Ok(match holder {
            Some(holder) if !holder.is_active() => Err(Unproved::Deactivated),
            Some(holder) if holder.is_verified() => Err(Unproved::NoneOpen),
            // Whoever registered the address meanwhile may be a stranger.
            Some(mut holder) => {
                contests::begin(app, tx, email, Some(&mut holder)).await?;
                Ok((holder, Prover::Resetter))
            }
            None => accounts::add(app, tx, caller, email, self.names, None, AuthType::Email)
                .await?
                .map(|user| (user, Prover::Founder))
                .ok_or(Unproved::NoneOpen),
        })
    }

    async fn move_in(&self, tx: &mut Tx, mut user: User) -> Result<User> {
        user.set_names(self.names);
        users::update(tx, &user).await?;
        users::set_password(tx, user.id, self.hash.as_ref()).await?;
        Ok(user)
    }
}

//! A sensitive change needs a recent sign-in. Giving the password renews it, or a mailed code
//! where the account has none; with two-step sign-in, an authenticator code as well.

use crate::domain::{Code, Method, Password, Purpose};
use crate::flows::prelude::*;
use crate::flows::records::factors::authenticator;
use crate::flows::records::proofs::{self, Note, Presented};
use crate::flows::records::sessions::Principal;
use crate::flows::records::{accounts, passwords};
use crate::store::sessions;

const JUST_PASSED: JustDone<()> = JustDone::new("confirmation passed");

pub enum Refusal {
    FirstStep,
    SecondStep,
}

pub async fn by_password(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &Password,
    second: Option<Code>,
) -> Outcome<(), Refusal> {
    or_refuse!(
        passwords::confirm(app, caller, &principal.user, password)
            .await?
            .map_err(|_| Refusal::FirstStep)
    );
    let (mut tx, user) = or_refuse!(principal.lock(app).await?.map_err(|_| Refusal::FirstStep));
    let renewed = renew(app, &mut tx, caller, principal, &user, (Method::Password, second)).await?;
    tx.commit().await?;
    Ok(renewed)
}

/// False for an account that has a password, which must be given instead.
pub async fn send_code(app: &App, caller: &Caller, principal: &Principal) -> Result<bool> {
    if accounts::has_password(app, principal.user.id).await? {
        return Ok(false);
    }
    if let Ok((mut tx, user)) = principal.lock(app).await? {
        let note = Note::of_holder(None);
        proofs::send(app, &mut tx, caller, Purpose::Confirm, (&user).into(), &note).await?;
        tx.commit().await?;
    }
    Ok(true)
}

pub async fn by_code(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    code: Code,
    second: Option<Code>,
) -> Outcome<(), Refusal> {
    let presented = Presented::Code { email: principal.user.email.clone(), code };
    let opened = proofs::open(app, caller, Purpose::Confirm, &presented, None).await?;
    let (mut opened, user) = or_refuse!(opened.map_err(|_| Refusal::FirstStep));
    if user.id != principal.user.id {
        return Ok(Err(Refusal::FirstStep));
    }
    if opened.is_repeat() {
        return Ok(Ok(()));
    }
    let steps = (Method::MailedCode, second);
    let renewed = renew(app, &mut opened.tx, caller, principal, &user, steps).await?;
    if renewed.is_ok() {
        opened.spend(app).await?;
    }
    opened.tx.commit().await?;
    Ok(renewed)
}

async fn renew(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    principal: &Principal,
    user: &User,
    (first, second): (Method, Option<Code>),
) -> Outcome<(), Refusal> {
    let in_two_steps = authenticator::is_on(tx, user.id).await?;
    if in_two_steps {
        let code = or_refuse!(second.ok_or(Refusal::SecondStep));
        let sid = principal.session.sid.to_string();
        let typed = [&sid, code.expose()];
        if JUST_PASSED.recall(app, tx, caller, &typed).await?.is_some() {
            return Ok(Ok(()));
        }
        if !authenticator::spend(app, tx, caller, user, &code).await? {
            return Ok(Err(Refusal::SecondStep));
        }
        JUST_PASSED.note(app, tx, caller, &typed, Some(user.id), &()).await?;
    }
    Ok(Ok(sessions::prove(tx, principal.session.sid, first, in_two_steps, app.now()).await?))
}

/// Lets a session that began with one step catch up on the second.
pub async fn by_second_step(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    code: &Code,
) -> Outcome<(), Refusal> {
    let locked = principal.lock_anew(app).await?;
    let (mut tx, Principal { user, session }) = or_refuse!(locked.map_err(|_| Refusal::FirstStep));
    if session.two_step_at.is_some() {
        return Ok(Ok(()));
    }
    let is_right = authenticator::spend(app, &mut tx, caller, &user, code).await?;
    if is_right {
        sessions::pass_second_step(&mut tx, session.sid, Method::SecondStep, app.now()).await?;
    }
    tx.commit().await?;
    Ok(if is_right { Ok(()) } else { Err(Refusal::SecondStep) })
}

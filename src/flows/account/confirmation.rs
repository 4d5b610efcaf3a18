//! A sensitive change needs a recent sign-in. Giving the password renews it, or a mailed code
//! where the account has none.

use crate::domain::{Code, Password, Purpose};
use crate::flows::error::or_refuse;
use crate::flows::passwords::{self, Unconfirmed};
use crate::flows::proofs::{self, Note, Presented, Unproved};
use crate::flows::sessions::Principal;
use crate::flows::{App, Caller, Outcome, Result};
use crate::store::sessions;

pub fn is_recent(app: &App, principal: &Principal) -> bool {
    app.now().since(principal.session.confirmed_at) < app.settings.sessions.recent.0
}

pub async fn by_password(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    password: &Password,
) -> Outcome<(), Unconfirmed> {
    or_refuse!(passwords::confirm(app, caller, principal, password).await?);
    let mut tx = app.db.begin().await?;
    sessions::confirm(&mut tx, principal.session.sid, app.now()).await?;
    Ok(Ok(tx.commit().await?))
}

pub async fn send_code(app: &App, caller: &Caller, principal: &Principal) -> Result<()> {
    if !super::has_password(app, principal).await? {
        let (email, note) = (&principal.user.email, Note::default());
        proofs::request(app, caller, Purpose::Confirm, email, &note, None).await?;
    }
    Ok(())
}

pub async fn by_code(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    code: Code,
) -> Outcome<(), Unproved> {
    let presented = Presented::Code { email: principal.user.email.clone(), code };
    let (mut opened, _) =
        or_refuse!(proofs::open(app, caller, Purpose::Confirm, &presented, None).await?);
    opened.spend(app).await?;
    sessions::confirm(&mut opened.tx, principal.session.sid, app.now()).await?;
    Ok(Ok(opened.tx.commit().await?))
}

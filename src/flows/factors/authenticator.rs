//! Authenticator codes (TOTP), and the recovery codes that stand in for them.

use serde::{Deserialize, Serialize};
use totp_rs::{Builder, Totp};

use super::{Refusal, announce, begin_change};
use crate::domain::{Code, Digest, Event, Sealed, Secret, UserId, random_bytes};
use crate::flows::double_click::JustDone;
use crate::flows::error::or_refuse;
use crate::flows::sessions::Confirmed;
use crate::flows::{App, Caller, Outcome, Result, limits};
use crate::store::users::User;
use crate::store::{Conn, Tx, authenticators, sessions};

const SEED_CONTEXT: &str = "authenticator seed";
const RECOVERY_CODES: usize = 10;
const JUST_ISSUED: JustDone<Vec<Secret>> = JustDone::new("recovery codes issued");

#[derive(Serialize, Deserialize)]
pub struct Seed([u8; 20]);

impl Seed {
    pub fn random() -> Self {
        Self(random_bytes())
    }

    /// The key to type, and the URL for the QR code.
    pub fn present(&self, app: &App, user: &User) -> Result<(Secret, Secret)> {
        // A colon separates the two in the URL.
        let issuer = app.settings.brand.name.replace(':', " ");
        let totp = self
            .builder()
            .with_issuer(Some(issuer))
            .with_account_name(user.email.as_str())
            .build_noncompliant();
        let url = totp.to_url().map_err(anyhow::Error::msg)?;
        Ok((Secret::new(totp.secret().to_base32()), Secret::new(url)))
    }

    /// The step that a code belongs to: this one, or for a drifting clock the last or the next.
    fn step_of(&self, app: &App, code: &Code) -> Option<i64> {
        let totp: Totp = self.builder().with_skew(1).build_noncompliant();
        totp.check(code.expose(), app.now().seconds().unsigned_abs())?.try_into().ok()
    }

    fn builder(&self) -> Builder {
        Builder::new().with_secret(self.0)
    }
}

/// How many recovery codes a user has left. None if two-step sign-in is off.
pub async fn status(app: &App, user: UserId) -> Result<Option<i64>> {
    Ok(authenticators::recovery_codes_left(&mut *app.db.read().await?, user).await?)
}

pub(in crate::flows) async fn is_on(conn: &mut Conn, user: UserId) -> Result<bool> {
    Ok(authenticators::seed(conn, user).await?.is_some())
}

/// Whether a seed was sealed under this installation's master key.
pub(in crate::flows) fn can_open(app: &App, seed: &Sealed) -> bool {
    app.vault.open::<Seed>(SEED_CONTEXT, seed).is_ok()
}

/// Turns two-step sign-in on, if `code` shows that the person's app has the seed. Gives the
/// recovery codes, which can never be read again.
pub async fn enrol(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
    seed: &Seed,
    code: &Code,
) -> Outcome<Vec<Secret>, Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    let sid = confirmed.sid().to_string();
    let typed = [&sid, code.expose()];
    if let Some(codes) = JUST_ISSUED.recall(app, &mut tx, caller, &typed).await? {
        return Ok(Ok(codes));
    }
    let step = or_refuse!(seed.step_of(app, code).ok_or(Refusal::WrongCode));
    if !authenticators::insert(
        &mut tx,
        user.id,
        &app.vault.seal(SEED_CONTEXT, seed)?,
        step,
        app.now(),
    )
    .await?
    {
        return Ok(Err(Refusal::Moot));
    }
    // Someone who has just signed in with the password alone could otherwise turn it off again.
    sessions::unconfirm_others(&mut tx, user.id, confirmed.sid()).await?;
    let codes = issue_recovery_codes(app, &mut tx, caller, &user, Event::TwoStepEnabled).await?;
    JUST_ISSUED.note(app, &mut tx, caller, &typed, Some(user.id), &codes).await?;
    tx.commit().await?;
    Ok(Ok(codes))
}

pub async fn renew_recovery_codes(
    app: &App,
    caller: &Caller,
    confirmed: &Confirmed,
) -> Outcome<Vec<Secret>, Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if !is_on(&mut tx, user.id).await? {
        return Ok(Err(Refusal::Moot));
    }
    let event = Event::RecoveryCodesRenewed;
    let codes = issue_recovery_codes(app, &mut tx, caller, &user, event).await?;
    tx.commit().await?;
    Ok(Ok(codes))
}

async fn issue_recovery_codes(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    event: Event,
) -> Result<Vec<Secret>> {
    let codes: Vec<_> = (0..RECOVERY_CODES).map(|_| Code::alphanumeric(12)).collect();
    let hashes: Vec<_> = codes.iter().map(|code| recovery_hash(app, user, code)).collect();
    authenticators::replace_recovery_codes(tx, user.id, &hashes).await?;
    announce(app, tx, caller, user, event).await?;
    Ok(codes.iter().map(|code| Secret::new(code.expose())).collect())
}

pub async fn turn_off(app: &App, caller: &Caller, confirmed: &Confirmed) -> Outcome<(), Refusal> {
    let (mut tx, user) = or_refuse!(begin_change(app, caller, confirmed).await?);
    if !authenticators::delete(&mut tx, user.id).await? {
        return Ok(Err(Refusal::Moot));
    }
    announce(app, &mut tx, caller, &user, Event::TwoStepDisabled).await?;
    Ok(Ok(tx.commit().await?))
}

/// Removes a locked user's authenticator, and the count of wrong guesses at it. False if there
/// was none.
pub(in crate::flows) async fn forget(app: &App, tx: &mut Tx, user: &User) -> Result<bool> {
    for counter in wrong_guesses(app, user) {
        counter.clear(tx).await?;
    }
    Ok(authenticators::delete(tx, user.id).await?)
}

fn wrong_guesses<'a>(app: &'a App, user: &User) -> [limits::Counter<'a>; 2] {
    [limits::WRONG_SECOND_STEPS, limits::WRONG_SECOND_STEPS_A_DAY].map(|rule| rule.of(app, user))
}

/// Uses up a locked user's authenticator or recovery code. A wrong one is counted, so the caller
/// must commit either way.
pub(in crate::flows) async fn spend(
    app: &App,
    tx: &mut Tx,
    caller: &Caller,
    user: &User,
    code: &Code,
) -> Result<bool> {
    let [recent, daily] = wrong_guesses(app, user);
    recent.check(tx).await?;
    daily.check(tx).await?;
    let seed = authenticators::seed(tx, user.id).await?;
    let seed: Option<Seed> =
        seed.map(|sealed| app.vault.open(SEED_CONTEXT, &sealed)).transpose()?;
    let is_right = match seed.and_then(|seed| seed.step_of(app, code)) {
        Some(step) => authenticators::spend_step(tx, user.id, step).await?,
        None => {
            let is_right =
                authenticators::spend_recovery_code(tx, user.id, &recovery_hash(app, user, code))
                    .await?;
            if is_right {
                announce(app, tx, caller, user, Event::RecoveryCodeUsed).await?;
            }
            is_right
        }
    };
    if is_right {
        recent.clear(tx).await?;
    } else {
        recent.hit(tx).await?;
        daily.hit(tx).await?;
        caller.audit(app, tx, user.id, Event::SignInFailed, Some("second step")).await?;
    }
    Ok(is_right)
}

fn recovery_hash(app: &App, user: &User, code: &Code) -> Digest {
    app.vault.digest("recovery code", &[&user.uuid.to_string(), code.expose()])
}

//! Authenticator codes (TOTP), and the recovery codes that stand in for them.

use serde::{Deserialize, Serialize};
use totp_rs::Totp;

use crate::domain::{Code, Digest, Obstacle, Sealed, Secret, TotpKey, UserId};
use crate::flows::prelude::*;
use crate::store::accounts::authenticators;

pub(in crate::flows) const SEED_CONTEXT: &str = "authenticator seed";
const RECOVERY_CODES: usize = 10;

#[derive(Serialize, Deserialize)]
pub struct Seed(TotpKey);

impl Seed {
    pub fn random() -> Self {
        Self(TotpKey::random())
    }

    /// The key to type, and the URL for the QR code.
    pub fn present(&self, app: &App, user: &User) -> Result<(Secret, Secret)> {
        // A colon separates the two in the URL.
        let issuer = app.settings.brand.name.replace(':', " ");
        let totp = self
            .0
            .builder()
            .with_issuer(Some(issuer))
            .with_account_name(user.email.as_str())
            .build_noncompliant();
        let url = totp.to_url().map_err(anyhow::Error::msg)?;
        Ok((Secret::new(totp.secret().to_base32()), Secret::new(url)))
    }

    /// The step that a code belongs to: this one, or for a drifting clock the last or the next.
    pub(in crate::flows) fn step_of(&self, app: &App, code: &Code) -> Option<i64> {
        let totp: Totp = self.0.builder().with_skew(1).build_noncompliant();
        totp.check(code.expose(), app.now().seconds().unsigned_abs())?.try_into().ok()
    }
}

/// How many recovery codes a user has left. None if two-step sign-in is off.
pub async fn status(app: &App, user: UserId) -> Result<Option<i64>> {
    Ok(authenticators::recovery_codes_left(&mut *app.db.read().await?, user).await?)
}

pub(in crate::flows) async fn is_on(conn: &mut Conn, user: UserId) -> Result<bool> {
    Ok(authenticators::seed(conn, user).await?.is_some())
}

pub(in crate::flows) async fn key(
    app: &App,
    conn: &mut Conn,
    user: UserId,
) -> Result<Option<TotpKey>> {
    let sealed = authenticators::seed(conn, user).await?;
    Ok(sealed.map(|sealed| app.vault.open(SEED_CONTEXT, &sealed)).transpose()?)
}

pub(in crate::flows) fn seal(app: &App, key: &TotpKey) -> anyhow::Result<Sealed> {
    app.vault.seal(SEED_CONTEXT, key)
}

/// Whether a seed was sealed under this installation's master key.
pub(in crate::flows) fn can_open(app: &App, seed: &Sealed) -> bool {
    app.vault.open::<Seed>(SEED_CONTEXT, seed).is_ok()
}

/// Gives a locked user the authenticator whose code was for `step`. False if they have one.
pub(in crate::flows) async fn set_up(
    app: &App,
    tx: &mut Tx,
    user: UserId,
    seed: &Seed,
    step: i64,
) -> Result<bool> {
    Ok(authenticators::insert(tx, user, &seal(app, &seed.0)?, step, app.now()).await?)
}

pub(in crate::flows) async fn issue_recovery_codes(
    app: &App,
    tx: &mut Tx,
    user: &User,
) -> Result<Vec<Secret>> {
    let codes: Vec<_> = (0..RECOVERY_CODES).map(|_| Code::alphanumeric(12)).collect();
    let hashes: Vec<_> = codes.iter().map(|code| recovery_hash(app, user, code)).collect();
    authenticators::replace_recovery_codes(tx, user.id, &hashes).await?;
    Ok(codes.iter().map(|code| Secret::new(code.expose())).collect())
}

/// Removes a locked user's authenticator, and the count of wrong guesses at it. False if there
/// was none.
pub(in crate::flows) async fn forget(app: &App, tx: &mut Tx, user: &User) -> Result<bool> {
    forgive_guesses(app, tx, user).await?;
    Ok(authenticators::delete(tx, user.id).await?)
}

pub(in crate::flows) async fn forgive_guesses(app: &App, tx: &mut Tx, user: &User) -> Result<()> {
    for counter in wrong_guesses(app, user) {
        counter.clear(tx).await?;
    }
    Ok(())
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
    let seed = key(app, tx, user.id).await?.map(Seed);
    let is_right = match seed.and_then(|seed| seed.step_of(app, code)) {
        Some(step) => authenticators::spend_step(tx, user.id, step).await?,
        None => {
            let is_right =
                authenticators::spend_recovery_code(tx, user.id, &recovery_hash(app, user, code))
                    .await?;
            if is_right {
                Event::RecoveryCodeUsed.emit(app, tx, caller, user).await?;
            }
            is_right
        }
    };
    if is_right {
        recent.clear(tx).await?;
    } else {
        recent.hit(tx).await?;
        daily.hit(tx).await?;
        Event::SignInFailed { at: Obstacle::SecondStep }.emit(app, tx, caller, user).await?;
    }
    Ok(is_right)
}

fn recovery_hash(app: &App, user: &User, code: &Code) -> Digest {
    app.vault.digest("recovery code", &[&user.uuid.to_string(), code.expose()])
}

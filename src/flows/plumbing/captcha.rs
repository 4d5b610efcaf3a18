//! Holds a flow back until its caller has solved the captcha, if that is on.

use super::{App, Caller, Error, Result};
use crate::captcha::Unsolved;

/// Comes first in each flow that mails an address on no other ground than that someone typed it. It
/// calls out, so no transaction may be open.
pub(in crate::flows) async fn require(app: &App, caller: &Caller) -> Result<()> {
    let Some(judge) = &app.captcha else { return Ok(()) };
    let token = caller.captcha.as_ref().filter(|token| !token.expose().is_empty());
    let token = token.ok_or(Error::Captcha(Unsolved::Missing))?;
    match judge.accepts(token, Some(caller.address)).await {
        Ok(true) => Ok(()),
        Ok(false) => Err(Error::Captcha(Unsolved::Refused)),
        Err(error) => {
            tracing::error!(%error, "a captcha could not be checked");
            Err(Error::Captcha(Unsolved::Unchecked))
        }
    }
}

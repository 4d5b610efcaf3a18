//! The Code API's server functions. Those at a shared path have a prefix of their own.

use super::Refused;
use super::wire::{self, SignedIn, User};
use crate::domain::{Code, LoginName, Password};
use crate::flows::journeys::registration_code::{self, Refusal};
use crate::flows::journeys::sign_in::{self, Account};
use crate::flows::journeys::sign_up::Applicant;
use crate::flows::records::accounts::Names;
use crate::flows::records::sessions::{self, Offered};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct CodeRequested {
    message: String,
    code_requested: bool,
}

#[server(prefix = "/api/auth", endpoint = "request-code", input = Json, output = Json)]
pub async fn request_code(#[server(flatten)] body: Address) -> Result<CodeRequested, Refused> {
    let call = Call::current()?;
    registration_code::request(&call.app, &call.caller, &body.check()?).await?;
    Ok(CodeRequested {
        message: "Registration code sent to your email".into(),
        code_requested: true,
    })
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Registration {
    /// The login name: at least 3 letters and digits.
    username: Field,
    #[schema(value_type = String, format = "email")]
    email: Field,
    password: Field,
    registration_code: Field,
    #[serde(default)]
    first_name: Field,
    #[serde(default)]
    last_name: Field,
}

impl Registration {
    async fn check(&self, call: &Call) -> Result<(Applicant, LoginName, Code), Checks> {
        let judged = call.new_password(&self.password).await;
        Checks::run(|checks| {
            let login_name = checks.rule("username", &self.username, login_name);
            let email = checks.email(&self.email);
            let password = checks.rule("password", &self.password, |_| judged);
            let code = checks.rule("registrationCode", &self.registration_code, |text| {
                Some(Code::typed(text))
                    .filter(|code| code.expose().chars().count() == 6)
                    .ok_or_else(|| "registrationCode must be exactly 6 characters".into())
            });
            let first = checks.name_part("firstName", &self.first_name, "firstName");
            let last = checks.name_part("lastName", &self.last_name, "lastName");
            let login_name = login_name?;
            let names = Names { display: login_name.as_name().clone(), first: first?, last: last? };
            Some((Applicant { email: email?, password: password?, names }, login_name, code?))
        })
    }
}

fn login_name(text: &str) -> Result<LoginName, String> {
    let text = text.trim();
    if text.chars().count() < 3 {
        Err("username must be at least 3 characters".into())
    } else if !text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        Err("username must contain only letters and digits".into())
    } else {
        LoginName::parse(text).map_err(|fault| format!("username {fault}"))
    }
}

#[server(prefix = "/code", endpoint = "register", input = Json, output = Json)]
pub async fn register(#[server(flatten)] body: Registration) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let (applicant, name, code) = body.check(&call).await?;
    match registration_code::register(&call.app, &call.caller, applicant, &name, code).await? {
        Ok(grant) => Ok(SignedIn::new(&call, "User created successfully", grant).await?),
        Err(Refusal::Unproved) => Err(wire::wrong_code()),
        Err(Refusal::Taken) => Err(wire::taken()),
        Err(Refusal::Denied(denied)) => Err(denied.into()),
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct NameAndPassword {
    /// The login name, or the address of a user who has none.
    username: Field,
    password: Field,
}

#[server(prefix = "/code", endpoint = "login", input = Json, output = Json)]
pub async fn login(#[server(flatten)] body: NameAndPassword) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let (name, password) = Checks::run(|checks| {
        let name = checks.required("username", &body.username, "username");
        name.zip(checks.required("password", &body.password, "password"))
    })?;
    let account = match name.parse() {
        Ok(email) => Account::Email(email),
        Err(_) => {
            Account::LoginName(LoginName::parse(&name).map_err(|_| wire::wrong_credentials())?)
        }
    };
    let password = Password::new(&password);
    let grant =
        sign_in::with_password(&call.app, &call.caller, &account, &password, None).await??;
    Ok(SignedIn::new(&call, "Login successful", grant).await?)
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Verified {
    valid: bool,
    user: User,
}

#[server(prefix = "/api/auth", endpoint = "verify", input = Json, output = Json)]
pub async fn verify() -> Result<Verified, Refused> {
    let call = Call::current()?;
    let principal = call.bearer_principal().await?.ok_or_else(wire::wrong_token)?;
    Ok(Verified { valid: true, user: User::load(&call, principal.user).await? })
}

#[server(prefix = "/code", endpoint = "logout", input = Json, output = Json)]
pub async fn logout() -> Result<Message, Refused> {
    let call = Call::current()?;
    if let Some(token) = call.bearer() {
        sessions::sign_out(&call.app, &call.caller, &Offered::Access(token)).await?;
    }
    Ok("Logout successful".into())
}

#[server(prefix = "/code", endpoint = "mfa/verify", input = Json, output = Json)]
pub async fn verify_mfa(#[server(flatten)] body: SecondStep) -> Result<SignedIn, Refused> {
    let call = Call::current()?;
    let grant = body.complete::<wire::Problem>(&call).await?;
    Ok(SignedIn::new(&call, "Login successful", grant).await?)
}

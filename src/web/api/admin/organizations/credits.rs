//! An organization's credits.

use crate::domain::Name;
use crate::flows::admin::credits::{self, IdempotencyKey, Posted, Posting};
use crate::web::api::admin::wire::{Page, Paging, Refused, Sent, bad, shape};
use crate::web::api::prelude::*;

const HEADER: &str = "Idempotency-Key";

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Credit {
    id: i64,
    amount: i64,
    note: Option<String>,
    idempotency_key: Option<String>,
    created_at: String,
}

impl From<Posted> for Credit {
    fn from(Posted { id, credit }: Posted) -> Self {
        let (note, idempotency_key) = (credit.note, credit.idempotency_key);
        Self {
            id,
            amount: credit.amount,
            note,
            idempotency_key,
            created_at: credit.created_at.to_iso_millis(),
        }
    }
}

#[server(prefix = "/admin/api", endpoint = "list_credits", input = Json, output = Json)]
pub async fn list_credits(#[server(flatten)] sent: Sent<Paging>) -> Result<Page<Credit>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (of, (after, limit)) = (call.organization().await?, sent.paging()?);
    Ok(credits::ledger(&call.app, &of, after, limit).await??.into())
}

shape! { NewCredit {
    /// Above 0 to grant, and below 0 to spend.
    amount: i64,
    note: Option<String>,
    /// A request that comes again with the same key is carried out once. The header
    /// `Idempotency-Key` does as well.
    idempotency_key: Option<String>,
} }

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Receipt {
    #[serde(flatten)]
    #[schema(inline)]
    entry: Credit,
    /// As it is now.
    credit_balance: i64,
}

#[server(prefix = "/admin/api", endpoint = "post_credit", input = Json, output = Json)]
pub async fn post_credit(#[server(flatten)] sent: Sent<NewCredit>) -> Result<Receipt, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let note = |text: &str| Name::optional(text, Name::MAX).map_err(|fault| format!("it {fault}"));
    let posting = Posting {
        amount: sent.json("amount")?.ok_or_else(|| bad("amount", "it is required"))?,
        note: sent.text("note", note)?.flatten(),
        key: key(&call, sent.parsed("idempotencyKey")?)?,
    };
    let (organization, entry) =
        credits::post(&call.app, call.actor()?, call.organization_id()?, posting).await??;
    Ok(Receipt { entry: entry.into(), credit_balance: organization.balance })
}

fn key(call: &Call, in_body: Option<IdempotencyKey>) -> Result<Option<IdempotencyKey>, Refused> {
    let Some(header) = call.headers.get(HEADER) else { return Ok(in_body) };
    let key = header.to_str().unwrap_or_default().parse().map_err(|why| bad(HEADER, why))?;
    match in_body {
        Some(other) if other != key => Err(bad("idempotencyKey", "the header has another")),
        _ => Ok(Some(key)),
    }
}

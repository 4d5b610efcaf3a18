//! How our secret is sent to a token endpoint. A provider's metadata lists what it can take, but
//! not what our client was registered for, so that is learnt from its answers.

use std::sync::{Mutex, PoisonError};

use super::token_reply::Rejection;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Method {
    #[default]
    Body,
    /// HTTP Basic, with the id and the secret form-encoded first, as OAuth asks.
    Basic,
    /// HTTP Basic for the many providers that do not undo that encoding.
    UnencodedBasic,
}

impl Method {
    /// The methods that differ for these credentials, beginning with `self`.
    pub fn and_others(self, id: &str, secret: &str) -> Vec<Self> {
        let changes = |text: &str| {
            url::form_urlencoded::byte_serialize(text.as_bytes()).collect::<String>() != text
        };
        let unencoded = (changes(id) || changes(secret)).then_some(Self::UnencodedBasic);
        beginning_with(self, [Self::Body, Self::Basic].into_iter().chain(unencoded).collect())
    }
}

/// The method that last got past the provider's check of the client.
#[derive(Default)]
pub struct Learnt(Mutex<Option<Method>>);

impl Learnt {
    /// Calls with each method until the provider takes our credentials. A provider that has taken
    /// them, or that may have, has spent the code, so nothing is sent after that.
    pub async fn attempt<T, Call: Future<Output = Result<T, Rejection>>>(
        &self,
        mut methods: Vec<Method>,
        call: impl Fn(Method) -> Call,
    ) -> Result<T, Rejection> {
        let learnt = *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(learnt) = learnt {
            methods = beginning_with(learnt, methods);
        }
        let mut first_rejection = None;
        for method in methods {
            let rejection = match call(method).await {
                Err(rejection @ Rejection::Client(_)) => rejection,
                Err(rejection @ Rejection::Request(_)) if learnt != Some(method) => rejection,
                Err(outage @ Rejection::Outage(_)) => return Err(outage),
                // A refused code teaches too: some providers end a code at the first wrong try.
                answer => {
                    *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(method);
                    return answer;
                }
            };
            first_rejection.get_or_insert(rejection);
        }
        Err(first_rejection.unwrap_or_else(|| Rejection::Client("there is no way to ask".into())))
    }
}

fn beginning_with(first: Method, mut methods: Vec<Method>) -> Vec<Method> {
    let at = methods.iter().position(|method| *method == first);
    methods.rotate_left(at.unwrap_or_default());
    methods
}

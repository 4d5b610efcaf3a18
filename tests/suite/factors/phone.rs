//! An authenticator app, written from RFC 6238 so that it shares no code with the server.

use ring::hmac;

use crate::harness::*;

pub const STEP: u64 = 30;

pub struct Phone {
    pub seed: Vec<u8>,
    pub recovery_codes: Vec<String>,
    /// The browser that it was set up in, which is still signed in.
    pub browser: Client,
}

impl Phone {
    /// Signs in and reads the key, but does not confirm it.
    pub async fn scan(server: &TestServer, email: &str) -> Self {
        let browser = server.signed_in_browser(email).await;
        let page = browser.get("/account/two-step").await.assert_status(200);
        Self::reading(&page, browser)
    }

    pub fn reading(page: &Reply, browser: Client) -> Self {
        Self { seed: from_base32(&printed_codes(page)[0]), recovery_codes: Vec::new(), browser }
    }

    pub fn confirm(&self, code: &str) -> Request {
        self.browser.submit("/account/two-step", &[("code", code)])
    }

    /// Turns two-step sign-in on, and moves time past the code that did it.
    pub async fn enrol(server: &TestServer, email: &str) -> Self {
        let phone = Self::scan(server, email).await;
        let page = phone.confirm(&phone.code(server)).await.assert_contains("recovery codes");
        server.advance_after_mail(seconds(STEP)).await;
        Self { recovery_codes: printed_codes(&page), ..phone }
    }

    pub fn code(&self, server: &TestServer) -> String {
        self.code_at(server.unix_time())
    }

    pub fn code_at(&self, unix_time: u64) -> String {
        let key = hmac::Key::new(hmac::HMAC_SHA1_FOR_LEGACY_USE_ONLY, &self.seed);
        let tag = hmac::sign(&key, &(unix_time / STEP).to_be_bytes());
        let offset = usize::from(tag.as_ref()[19] & 0xf);
        let number = u32::from_be_bytes(tag.as_ref()[offset..][..4].try_into().unwrap());
        format!("{:06}", (number & 0x7fff_ffff) % 1_000_000)
    }

    /// The ways in which the seed might be written down.
    pub fn seed_spellings(&self) -> [String; 2] {
        [hex::encode(&self.seed), json!(self.seed).to_string()]
    }
}

/// The text of each `<code>` element.
pub fn printed_codes(page: &Reply) -> Vec<String> {
    let inner = |rest: &str| rest.split('<').next().unwrap().to_owned();
    page.text.split("<code>").skip(1).map(inner).collect()
}

pub fn from_base32(text: &str) -> Vec<u8> {
    let values = text.chars().filter_map(|letter| "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".find(letter));
    let bits: Vec<_> =
        values.flat_map(|value| (0..5).rev().map(move |at| (value >> at) as u8 & 1)).collect();
    bits.chunks(8).map(|byte| byte.iter().fold(0, |sum, bit| sum << 1 | bit)).collect()
}

//! A software WebAuthn authenticator that holds one ES256 passkey.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use ring::digest::{SHA256, digest};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_ASN1_SIGNING as ES256, EcdsaKeyPair, KeyPair};
use serde::{Deserialize, Serialize};

use crate::harness::*;

pub const PRESENT: u8 = 0x01;
pub const VERIFIED: u8 = 0x04;
pub const BACKUP_ELIGIBLE: u8 = 0x08;
pub const BACKED_UP: u8 = 0x10;
const HAS_CREDENTIAL: u8 = 0x40;

#[derive(Clone, Serialize, Deserialize)]
pub struct Key {
    id: [u8; 16],
    pkcs8: Vec<u8>,
    pub origin: String,
    pub flags: u8,
    /// Synced passkeys leave this at zero.
    pub counter: u32,
    pub user_handle: Value,
}

impl Key {
    pub fn new(server: &TestServer) -> Self {
        let pkcs8 = EcdsaKeyPair::generate_pkcs8(&ES256, &SystemRandom::new()).unwrap();
        Self {
            id: uuid::Uuid::new_v4().into_bytes(),
            pkcs8: pkcs8.as_ref().into(),
            origin: server.public_url(),
            flags: PRESENT | VERIFIED,
            counter: 0,
            user_handle: Value::Null,
        }
    }

    pub async fn registered(server: &TestServer, user: &User) -> Self {
        let mut key = Self::new(server);
        key.register(user).await.assert_status(201);
        key
    }

    pub async fn register(&mut self, user: &User) -> Reply {
        let body = self.creation(user).await;
        user.post("/api/auth/passkeys/register", body).await
    }

    /// Asks for options, and gives the body that answers them.
    pub async fn creation(&mut self, user: &User) -> Value {
        let offer = user.post("/api/auth/passkeys/register/options", json!({})).await;
        let offer = offer.assert_status(200).json();
        let options = &offer["publicKey"];
        self.user_handle = options["user"]["id"].clone();
        let pair = self.pair();
        let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
        // CBOR: {1: 2, 3: -7, -1: 1, -2: x, -3: y}
        let cose = [b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20", x, b"\x22\x58\x20", y].concat();
        let head = self.authenticator_data(&options["rp"]["id"], HAS_CREDENTIAL);
        let data = [&head[..], &[0; 16], &[0, 16], &self.id, &cose].concat();
        // CBOR: {"fmt": "none", "attStmt": {}, "authData": data}
        let opening = b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58";
        let attestation = [&opening[..], &[data.len() as u8], &data].concat();
        let response = json!({
            "clientDataJSON": BASE64.encode(self.client_data("webauthn.create", options)),
            "attestationObject": BASE64.encode(attestation),
        });
        json!({ "name": "Phone", "state": offer["state"], "credential": self.credential(response) })
    }

    pub async fn sign_in(&self, server: &TestServer) -> Reply {
        log_in(server, &self.assertion(server).await).await
    }

    /// Asks for a challenge, and gives the body that answers it.
    pub async fn assertion(&self, server: &TestServer) -> Value {
        let offer = server.anonymous().post("/api/auth/passkeys/login/options", json!({})).await;
        self.answer(&offer.assert_status(200).json())
    }

    pub fn answer(&self, offer: &Value) -> Value {
        let client_data = self.client_data("webauthn.get", &offer["publicKey"]);
        let data = self.authenticator_data(&offer["publicKey"]["rpId"], 0);
        let signed = [&data[..], digest(&SHA256, client_data.as_bytes()).as_ref()].concat();
        let response = json!({
            "clientDataJSON": BASE64.encode(client_data),
            "authenticatorData": BASE64.encode(data),
            "signature": BASE64.encode(self.pair().sign(&SystemRandom::new(), &signed).unwrap()),
            "userHandle": self.user_handle,
        });
        json!({ "state": offer["state"], "credential": self.credential(response) })
    }

    /// Claims to be this passkey, but signs with the private key of `other`.
    pub fn signing_as(&self, other: &Self) -> Self {
        Self { pkcs8: other.pkcs8.clone(), ..self.clone() }
    }

    fn pair(&self) -> EcdsaKeyPair {
        EcdsaKeyPair::from_pkcs8(&ES256, &self.pkcs8, &SystemRandom::new()).unwrap()
    }

    fn client_data(&self, kind: &str, options: &Value) -> String {
        json!({ "type": kind, "challenge": options["challenge"], "origin": self.origin })
            .to_string()
    }

    fn authenticator_data(&self, rp_id: &Value, more_flags: u8) -> Vec<u8> {
        let party = digest(&SHA256, rp_id.as_str().unwrap().as_bytes());
        [party.as_ref(), &[self.flags | more_flags], &self.counter.to_be_bytes()].concat()
    }

    fn credential(&self, response: Value) -> Value {
        let id = BASE64.encode(self.id);
        json!({
            "id": id, "rawId": id, "type": "public-key", "response": response,
            "clientExtensionResults": {},
        })
    }
}

pub fn log_in(server: &TestServer, body: &Value) -> Request {
    server.anonymous().post("/api/auth/passkeys/login", body.clone())
}

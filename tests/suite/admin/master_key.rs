//! `keys rotate-master`

use std::fs;

use super::*;
use crate::factors::key::Key;
use crate::factors::phone::Phone;
use crate::import::import;
use crate::openid::party::{OFFLINE, Party};

const NEW_KEY: &str = "a-new-master-key-of-32-letters-or-more";

pub async fn rotate(office: &Office, more: &[&str]) -> Finished {
    fs::write(office.folder().join("new.key"), NEW_KEY).unwrap();
    office.run(&[&["keys", "rotate-master", "--new-key-file", "new.key"], more].concat()).await
}

/// What the operator does afterwards.
pub async fn restart(office: &mut Office) {
    if office.db.is_postgres() {
        office.configure(&format!("admin_keys = ['{KEY}']\nsecret_key = '{NEW_KEY}'"));
    }
    office.server.restart().await;
}

#[tokio::test]
async fn ways_in_and_apps_stay_and_all_that_the_old_key_could_forge_ends() {
    let mut office = Office::start().await;
    let (ada, bob) = (office.verified_user(ADA).await, office.verified_user(BOB).await);
    let (mut passkey, phone) =
        (Key::registered(&office, &bob).await, Phone::enrol(&office, ADA).await);
    let made = office.create("apps", json!({ "name": "wiki", "redirectUris": [CALLBACK] })).await;
    let wiki = Party::new(&office, "wiki", made["clientSecret"].as_str(), CALLBACK);
    let (grant, reset) =
        (wiki.sign_in(&office.admin, OFFLINE).await, office.reset_mail(ADMIN).await);
    let keys = async |office: &Office| office.anonymous().get("/.well-known/jwks.json").await;
    let old_key = keys(&office).await.string("/keys/0/kid");
    let old_users = format!("email,verified\n{NEW_ADDRESS},true\n");
    assert!(import(&office, &old_users).await.succeeded);
    office.api(&format!("DELETE users/{NEW_ADDRESS}")).await.assert_status(204);

    let run = rotate(&office, &["--yes"]).await;
    assert!(run.succeeded && run.stderr.contains("who has them: 1"), "{run:?}");
    restart(&mut office).await;

    assert!(!office.admin.is_signed_in().await && !keys(&office).await.text.contains(&old_key));
    ada.me().await.assert_status(401);
    wiki.refresh(&grant, &[]).await.assert_error(400, "invalid_grant");
    assert_ne!(office.anonymous().reset(ADMIN, &reset.code(), NEW_PASSWORD).await.status, 200);
    let wiki = Party { issuer: office.public_url(), ..wiki };
    wiki.sign_in(&office.signed_in_browser(ADMIN).await, &[]).await;
    passkey.origin = office.public_url();
    passkey.sign_in(&office).await.assert_status(200);
    for (code, works) in [(phone.recovery_codes[0].clone(), false), (phone.code(&office), true)] {
        let token = office.anonymous().login(ADA, PASSWORD).await.string("/mfaToken");
        let step = office
            .anonymous()
            .post("/api/auth/mfa/verify", json!({ "mfaToken": token, "code": code }));
        assert_eq!(step.await.status == 200, works);
    }
    import(&office, &old_users).await;
    office.api(&format!("GET users/{NEW_ADDRESS}")).await.assert_status(404);
}

#[tokio::test]
async fn a_node_with_the_old_key_writes_nothing() {
    let office = Office::start().await;

    assert!(rotate(&office, &["--yes"]).await.succeeded);

    office.anonymous().get("/readyz").await.assert_status(503);
    assert!(office.anonymous().login(ADMIN, PASSWORD).await.status >= 500);
    assert_eq!(office.db.count("sessions").await, 0);
}

#[tokio::test]
async fn without_a_yes_or_with_a_damaged_row_nothing_changes() {
    let mut office = Office::start().await;
    office.verified_user(ADA).await;
    Phone::enrol(&office, ADA).await;

    let unasked = rotate(&office, &[]).await;
    assert!(!unasked.succeeded && unasked.stderr.contains("everyone is signed out"), "{unasked:?}");
    let other = "SELECT value FROM installation WHERE name = 'key_fingerprint'";
    office.db.execute(&format!("UPDATE authenticators SET sealed_seed = ({other})")).await;
    let damaged = rotate(&office, &["--yes"]).await;
    assert!(!damaged.succeeded && damaged.stderr.contains("nothing has changed"), "{damaged:?}");

    office.server.restart().await;
    office.page("/admin").await;
}

#[tokio::test]
async fn a_key_file_is_replaced_even_if_the_command_dies_after_the_commit() {
    let mut office = Office::start().await;
    let (file, run) = (office.data_dir().join("secret.key"), ["keys", "rotate-master", "--yes"]);
    if office.db.is_postgres() {
        let run = office.run(&run).await;
        assert!(!run.succeeded && run.stderr.contains("--new-key-file"), "{run:?}");
        return;
    }
    let old = fs::read(&file).unwrap();
    assert!(office.run(&run).await.succeeded);
    let new = fs::read(&file).unwrap();
    assert_ne!(new, old);
    let files = fs::read_dir(office.data_dir()).unwrap().map(|entry| entry.unwrap().path());
    let kept = files.filter(|it| it.to_string_lossy().contains("secret.key.until-"));
    assert_eq!(Vec::from_iter(kept.map(|it| fs::read(it).unwrap())), [&*old]);

    fs::rename(&file, file.with_extension("key.next")).unwrap();
    fs::write(&file, old).unwrap();
    office.server.restart().await;

    office.signed_in_browser(ADMIN).await;
    assert_eq!(fs::read(&file).unwrap(), new);
}

//! Each system's export, cut short and damaged. A row is then refused, or is what it was.

use std::io::Cursor;
use std::path::PathBuf;

use super::*;
use crate::crypto::ForeignHash;
use crate::domain::{Email, Timestamp};

const NOW: Timestamp = Timestamp(1_800_000_000_000);

fn sample(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/suite/import/exports", name].iter().collect()
}

/// All that decides who gets in, of each user whom an import would take without a word.
fn users(bytes: &[u8], name: &str) -> Vec<String> {
    let options = Options {
        hash_config: name.starts_with("firebase").then(|| sample("firebase-hash-config.txt")),
        ..Options::default()
    };
    let input = Input { stream: Box::new(Cursor::new(bytes.to_vec())), file: None };
    let Ok(mut file) = UserFile::open(input, &options) else { return Vec::new() };
    let rows = std::iter::from_fn(|| file.next_row().ok().flatten());
    rows.filter_map(|row| match row.content {
        Ok(Content::Cells(cells)) if cells.warning.is_none() => user(&cells),
        _ => None,
    })
    .collect()
}

fn user(cells: &Cells) -> Option<String> {
    let email: Email = cells.text(Column::Email)?.parse().ok()?;
    let hash = cells.text(Column::PasswordHash).filter(|hash| !hash.starts_with('!'));
    hash.map(str::parse::<ForeignHash>).transpose().ok()?;
    let (is_barred, verified) = (cells.bar(NOW, None).ok()?.is_some(), cells.verified().ok()?);
    let key = cells.totp_key.as_ref().and_then(Option::as_ref);
    if key.is_none() && (cells.unusable_key.is_some() || cells.second_step().is_some()) {
        return None;
    }
    let hash = hash.map(|hash| hash.trim_end_matches('='));
    let identities: Vec<_> = cells.identities.iter().map(|it| (it.ours, &it.subject)).collect();
    let (groups, key) = (&cells.groups, serde_json::to_string(&key).unwrap());
    Some(format!("{email} {hash:?} {is_barred} {verified:?} {key} {identities:?} {groups:?}"))
}

#[test]
fn a_damaged_file_gives_no_panic_and_no_wrong_user() {
    let manifest: serde_json::Value =
        serde_json::from_slice(&std::fs::read(sample("manifest.json")).unwrap()).unwrap();
    let rounds = std::env::var("DAMAGE_ROUNDS").map_or(40, |text| text.parse().unwrap());
    let (mut rng, mut wrong) = (fastrand::Rng::with_seed(18), Vec::new());
    for name in manifest.as_array().unwrap().iter().map(|it| it["file"].as_str().unwrap()) {
        let whole = std::fs::read(sample(name)).unwrap();
        let right = users(&whole, name);
        assert!(right.len() >= 5, "{name}");
        for _ in 0..if whole.len() > 20_000 { rounds / 10 } else { rounds } {
            let at = rng.usize(..whole.len());
            let end = whole.len().min(at + rng.usize(1..40));
            let filled = |byte| [&whole[..at], &vec![byte; end - at], &whole[end..]].concat();
            for (how, file) in
                [("cut", whole[..at].into()), ("zeroed", filled(0)), ("garbled", filled(0xff))]
            {
                // YAML that is cut at a line's end is another sound file.
                if name.ends_with(".yml") && how == "cut" && file.ends_with(b"\n") {
                    continue;
                }
                let others = users(&file, name).into_iter().filter(|user| !right.contains(user));
                wrong.extend(
                    others.take(1).map(|user| format!("{name}, {how} from {at} to {end}: {user}")),
                );
            }
            // These may make another sound file, so they must only not panic.
            users(&[&whole[..at], &whole[end..]].concat(), name);
            users(&filled(*rng.choice(b"\"',:;{}[]&*$\n 09").unwrap()), name);
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

//! What Django's `dumpdata` writes. Groups and authenticators are items of their own, anywhere in
//! the file, so it is read twice.

use std::collections::HashMap;

use anyhow::anyhow;

use super::prelude::*;
use crate::domain::TotpKey;
use crate::user_file::containers::Objects;

pub const SYSTEM: System = System {
    fits: |it| it.get("model").text().contains('.') && it.has("fields"),
    open,
    ..System::new("django", "Django")
};

#[derive(Default)]
struct Django {
    /// Each one's name, by its key.
    groups: HashMap<String, String>,
    /// By whether the user's key is a natural one, and that key.
    second_steps: HashMap<(bool, String), SecondStep>,
}

/// Its model, and the authenticator if it is one.
type SecondStep = (String, Option<Result<TotpKey, String>>);

fn open(setup: &Setup<'_>) -> Result<Box<dyn Reader>> {
    let mut django = Django::default();
    let again = setup.again.context("it must be read twice, so name it as a file")?;
    // What cannot be read may be someone's second step, so none of the file is trusted then.
    again.read(|head, text| {
        Objects::for_each(head, text, |place, item| {
            let item = item.and_then(|it| it.damage().map_or(Ok(it), Err));
            django.note(&item.map_err(|why| anyhow!("{place}: {why}"))?);
            Ok(())
        })
    })?;
    Ok(Box::new(django))
}

/// A key is a value, or with `--natural-foreign` a list of one.
fn key_of(reference: &Node) -> &str {
    reference.items().first().unwrap_or(reference).text()
}

impl Django {
    fn note(&mut self, item: &Members) {
        let (model, fields) = (item.get("model").text(), item.get("fields"));
        let text = |name| fields.get(name).text();
        let is_device = ["otp_", "two_factor", "phonenumber.", "mfa.authenticator"]
            .iter()
            .any(|it| model.starts_with(it));
        if model == "auth.group" {
            self.groups.insert(item.get("pk").text().into(), text("name").into());
        } else if is_device && !model.starts_with("otp_static") && text("confirmed") != "false" {
            let key = (model == "otp_totp.totpdevice" && text("t0") == "0").then(|| {
                let key = hex::decode(text("key")).map_err(|_| "has a key that is not hex")?;
                TotpKey::new(key, text("digits"), text("step"), "sha1")
            });
            let user = fields.get("user");
            let own =
                self.second_steps.entry((user.text().is_empty(), key_of(user).into())).or_default();
            if own.1.is_none() {
                *own = (model.into(), key);
            }
        }
    }

    fn group(&self, reference: &Node) -> Result<String, String> {
        match reference {
            Node::Text(key) => self.groups.get(key).cloned().ok_or_else(|| {
                format!("group {} is not in the file; dump `auth.group` too, or use --ignore-column groups", quote(key))
            }),
            natural => Ok(key_of(natural).into()),
        }
    }
}

impl Reader for Django {
    fn read(&mut self, record: &mut Record<'_>) -> Read {
        let (item, fields) = (std::mem::take(&mut record.members), &mut record.members);
        *fields = item.get("fields").clone().into_members();
        // A project's own model of users has these too.
        let is_user = fields.has("password") && fields.has("last_login");
        if item.get("model").text() != "auth.user" && !is_user {
            return Err(Stop::NoUser);
        }
        let keys =
            [(false, item.get("pk")), (true, fields.get("username")), (true, fields.get("email"))];
        let found =
            |(is_natural, key): (_, &Node)| self.second_steps.get(&(is_natural, key.text().into()));
        let second_step = keys.into_iter().find_map(found).cloned();
        fields.0.push(("id".into(), item.get("pk").clone()));
        if let Some(groups) = record.take("groups") {
            record.cells.groups =
                Some(groups.items().iter().map(|it| self.group(it)).collect::<Result<_, _>>()?);
        }
        match second_step {
            Some((_, Some(key))) => record.cells.set_totp_key(key.map(Some)),
            Some((model, None)) => record.note_second_step(&model),
            None => {}
        }
        Ok(())
    }
}

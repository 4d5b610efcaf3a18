//! The console's form fields. Each shows what was typed, and its own error beside it.

use super::desk::{Desk, OUTDATED};
use crate::domain::GroupName;
use crate::web::pages::prelude::*;

pub enum Kind {
    Line,
    Lines,
    Date,
    /// Each value, with its label.
    Choice(Vec<(String, String)>),
}

pub struct Entry {
    pub name: &'static str,
    pub label: Phrase,
    pub kind: Kind,
    pub hint: Option<Phrase>,
}

impl Entry {
    pub fn new(name: &'static str, label: Phrase, kind: Kind) -> Self {
        Self { name, label, kind, hint: None }
    }

    pub fn hint(self, hint: Phrase) -> Self {
        Self { hint: Some(hint), ..self }
    }
}

impl Desk {
    /// `stored` is what it holds until something has been typed.
    pub fn entry(&self, entry: Entry, stored: &str) -> AnyView {
        let Entry { name, label, kind, hint } = entry;
        let value = self.typed.as_ref().map_or(stored, |_| self.field(name)).replace('\0', "");
        let (note, described) = self.note(name, hint);
        let errors = &self.problems.fields;
        let invalid = errors.iter().any(|(field, _)| *field == name).then_some("true");
        let focus = errors.first().is_some_and(|(field, _)| *field == name);
        let control = match kind {
            Kind::Lines => view! {
                <textarea id=name name=name rows=value.lines().count().clamp(2, 12) spellcheck="false" autofocus=focus
                    aria-invalid=invalid aria-describedby=described inner_html=escaped(&value)></textarea>
            }
            .into_any(),
            Kind::Choice(all) => {
                let option = |(own, label): (String, String)| view! { <option selected=own == value value=own.clone()>{label}</option> };
                let options = all.into_iter().map(option).collect_view();
                view! { <select id=name name=name aria-invalid=invalid aria-describedby=described>{options}</select> }.into_any()
            }
            Kind::Line | Kind::Date => view! {
                <input id=name name=name type=if matches!(kind, Kind::Date) { "date" } else { "text" } value=value
                    autocomplete="off" autocapitalize="none" spellcheck="false" autofocus=focus aria-invalid=invalid aria-describedby=described />
            }
            .into_any(),
        };
        view! { <div class="field"><label for=name>{label}</label>{control}{note}</div> }.into_any()
    }

    pub fn switch(
        &self,
        name: impl Into<String>,
        label: impl Into<String>,
        stored: bool,
    ) -> AnyView {
        let (name, label) = (name.into(), label.into());
        let is_on = self.typed.as_ref().map_or(stored, |typed| typed.contains_key(&name));
        view! { <label class="switch"><input type="checkbox" name=name checked=is_on />{label}</label> }.into_any()
    }

    /// A box for each of `all`, which is a value, its label, and whether it is stored.
    pub fn boxes(
        &self,
        name: &'static str,
        legend: Phrase,
        hint: Option<Phrase>,
        all: Vec<(String, String, bool)>,
    ) -> AnyView {
        let (note, described) = self.note(name, hint);
        let boxes = all
            .into_iter()
            .map(|(value, label, stored)| self.switch(format!("{name}.{value}"), label, stored))
            .collect_view();
        view! { <fieldset aria-describedby=described><legend>{legend}</legend><div class="boxes">{boxes}</div>{note}</fieldset> }.into_any()
    }

    pub fn group_boxes(
        &self,
        all: &[GroupName],
        hint: Option<Phrase>,
        is_in: impl Fn(&GroupName) -> bool,
    ) -> AnyView {
        let all =
            all.iter().map(|group| (group.to_string(), group.to_string(), is_in(group))).collect();
        self.boxes("groups", t!("console-groups"), hint, all)
    }

    /// The values of the [`Desk::boxes`] that are ticked.
    pub fn ticked<T: std::str::FromStr + Ord>(&self, name: &str) -> Vec<T> {
        let names = self.typed.iter().flat_map(|typed| typed.keys());
        let mut values: Vec<T> =
            names.filter_map(|it| it.strip_prefix(name)?.strip_prefix('.')?.parse().ok()).collect();
        values.sort();
        values
    }

    /// A form for what has this `version` now. It goes on naming the version that its typing began
    /// from, until the admin has been told of the difference.
    pub fn editor(
        &self,
        fields: Vec<AnyView>,
        version: Option<String>,
        verb: Phrase,
        back: String,
    ) -> AnyView {
        let is_told = self.problems.status == OUTDATED;
        let began_from =
            self.typed.as_ref().filter(|_| !is_told).map(|_| self.field("version").to_owned());
        let version = version.map(
            |now| view! { <input type="hidden" name="version" value=began_from.unwrap_or(now) /> },
        );
        view! {
            <form class="card" method="post" action=self.request.uri.path().to_owned() novalidate>
                {version}
                {fields}
                <div class="actions">
                    <button class="button">{verb}</button>
                    <a class="button quiet" href=back>{t!("do-not-continue")}</a>
                </div>
            </form>
        }
        .into_any()
    }

    /// A form of one field, which is posted to this page.
    pub fn one_liner(&self, entry: Entry, verb: Phrase) -> AnyView {
        view! {
            <form class="card inline" method="post" action=self.request.uri.path().to_owned() novalidate>
                {self.entry(entry, "")}
                <button class="button">{verb}</button>
            </form>
        }
        .into_any()
    }

    fn note(&self, name: &str, hint: Option<Phrase>) -> (AnyView, Option<String>) {
        let error = self
            .problems
            .fields
            .iter()
            .find(|(field, _)| *field == name)
            .map(|(_, text)| text.clone());
        let (class, id) = (if error.is_some() { "error" } else { "hint" }, format!("{name}-note"));
        let note = error.or(hint);
        let described = note.is_some().then(|| id.clone());
        (note.map(|text| view! { <p id=id class=class>{text}</p> }).into_any(), described)
    }
}

/// Leptos takes what is inside a `textarea` for markup.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// The choices of a filter, which begin with no choice.
pub fn choices(any: Phrase, all: impl IntoIterator<Item = (String, String)>) -> Kind {
    Kind::Choice([(String::new(), any.into())].into_iter().chain(all).collect())
}

//! Ways of writing a value that do not mean what they seem to.

/// A setting that is valid, but may not be what was meant.
#[derive(Clone)]
pub struct Doubt {
    pub reading: String,
    pub remedy: &'static str,
}

impl Doubt {
    /// By now `0x0b7a5a` is 752218, which would pass for a colour.
    pub(super) fn about_number_as_text(key: &str, number: i64) -> Option<Self> {
        let reading = format!("setting `{key}`: the number is read as the colour #{number}");
        (key == "brand.accent").then_some(Self { reading, remedy: "Write it like \"#2b5cd9\"." })
    }

    pub(super) fn about_span(key: &str, text: &str) -> Option<Self> {
        let text = text.trim();
        let span = humantime::format_duration(humantime::parse_duration(text).ok()?);
        let has_unit = |unit| text.split(|c: char| !c.is_alphabetic()).any(|found| found == unit);
        let doubt = |how: String, remedy| {
            Some(Self { reading: format!("setting `{key}`: `{text}` is read as {how}"), remedy })
        };
        if has_unit("M") {
            let days = span.get_ref().as_secs() / 86_400;
            let how = format!("{} ({days} days), not as minutes", spelled(text, 'M', "months"));
            doubt(how, "Write `min` for minutes, or `months` to keep it so.")
        } else if could_be_months(key, text) {
            let how = format!("{}, not as months", spelled(text, 'm', "minutes"));
            doubt(how, "Write `months` for months, or `min` to keep it so.")
        } else if has_split_number(text) {
            doubt(span.to_string(), "Give each number a unit, and write no separator inside it.")
        } else {
            None
        }
    }
}

fn spelled(text: &str, unit: char, word: &str) -> String {
    text.replace(&format!(" {unit}"), &unit.to_string()).replace(unit, &format!(" {word}"))
}

/// Whether this is a few `m`, in a setting that is usually months long.
fn could_be_months(key: &str, text: &str) -> bool {
    let Some(Ok(count)) = text.strip_suffix('m').map(|count| count.trim().parse::<u32>()) else {
        return false;
    };
    match key {
        "audit_retention" => count > 0,
        // Fives are how minutes are counted.
        "sessions.page_idle"
        | "sessions.page_max_age"
        | "sessions.api_max_age"
        | "sessions.app_max_age" => count <= 12 && count % 5 != 0,
        _ => false,
    }
}

/// `1 30m` is 130 minutes, and `1.000s` is one second.
fn has_split_number(text: &str) -> bool {
    text.split(char::is_alphabetic).map(str::trim).any(|number| {
        let has_thousands = |(whole, rest): (&str, &str)| whole != "0" && rest.len() == 3;
        number.contains(char::is_whitespace) || number.split_once('.').is_some_and(has_thousands)
    })
}

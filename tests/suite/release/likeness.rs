//! Whether today's JSON still says all that a release's did. It may say more.

use crate::harness::Value;

#[track_caller]
pub fn assert_nothing_lost(what: &str, then: &Value, now: &Value) {
    assert_none(&losses(what, then, now));
}

/// Fails with every breach, one a line.
#[track_caller]
pub fn assert_none(breaches: &[String]) {
    assert!(breaches.is_empty(), "this breaks with a release:\n{}", breaches.join("\n"));
}

fn losses(at: &str, then: &Value, now: &Value) -> Vec<String> {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            let in_field = |(name, then)| match now.get(name) {
                Some(now) => losses(&format!("{at}.{name}"), then, now),
                None => vec![format!("{at}.{name} is gone")],
            };
            then.iter().flat_map(in_field).collect()
        }
        (Value::Array(then), Value::Array(now)) => {
            then.iter().enumerate().flat_map(in_list(at, now)).collect()
        }
        _ if then == now => Vec::new(),
        _ => vec![format!("{at} was {then}, and is {now}")],
    }
}

/// Pairs each item with the likest that is left, since new ones may come in anywhere.
fn in_list(at: &str, now: &[Value]) -> impl FnMut((usize, &Value)) -> Vec<String> {
    let mut left = now.to_vec();
    move |(index, then)| {
        let at = format!("{at}[{index}]");
        let compared = left.iter().map(|now| losses(&at, then, now)).enumerate();
        match compared.min_by_key(|(_, lost)| lost.len()) {
            Some((likest, lost)) if lost.is_empty() => {
                left.remove(likest);
                lost
            }
            Some((_, lost)) => lost,
            None => vec![format!("{at} is gone: {then}")],
        }
    }
}

#[test]
fn additions_pass_and_each_loss_is_named() {
    use crate::harness::json;
    let then = json!({ "a": null, "list": [{ "b": 1 }, { "b": 1 }] });
    let more = json!({ "a": null, "c": 2, "list": [{ "b": 0 }, { "b": 1, "c": 2 }, { "b": 1 }] });
    let less = json!({ "list": [{ "b": 2 }, { "b": 1 }] });

    assert_nothing_lost("it", &then, &more);
    assert_eq!(losses("it", &then, &less), ["it.a is gone", "it.list[1].b was 1, and is 2"]);
}

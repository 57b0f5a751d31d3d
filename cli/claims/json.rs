//! Rows in JSON: one object a line, or an array of them.

use std::collections::VecDeque;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::Value;

use super::columns::{Columns, Fields, Role, roles};
use super::fault::RowFault;
use super::text::trim;
use crate::question::Part;

/// The entries of an object. A map would keep only the last of a repeated key.
#[derive(Default)]
struct Entries(Vec<(String, Value)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self, M::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Self)
    }
}

/// Reads an object, or a string that is a term.
pub(super) fn row(text: &str, columns: Columns) -> Fields {
    let fields = match serde_json::from_str(text) {
        Ok(Value::String(term)) => Fields { term: Some(term), ..Fields::default() },
        Ok(Value::Object(_)) => {
            let Entries(object) = serde_json::from_str(text).unwrap_or_default();
            let roles = roles(object.iter().map(|(key, _)| key.as_str()), columns);
            let cells = object.iter().zip(roles).map(|((key, value), role)| match (value, role) {
                (Value::Null, _) => Ok((key.as_str(), role, String::new())),
                (Value::String(text), _) => Ok((key.as_str(), role, text.clone())),
                (Value::Number(_), Role::Name) => Ok((key.as_str(), role, value.to_string())),
                // Reports give an environment as an object, of each variable's multiset.
                (Value::Object(given), Role::Part(Part::Environment))
                    if given.values().all(Value::is_string) =>
                {
                    let entry = |(name, ty): (_, &Value)| {
                        format!("{name}:{}", ty.as_str().unwrap_or_default())
                    };
                    Ok((key.as_str(), role, Vec::from_iter(given.iter().map(entry)).join("; ")))
                }
                (_, Role::Term | Role::Name | Role::Certificate | Role::Hints) => {
                    Err(RowFault::JsonField(key.clone()))
                }
                _ => Ok((key.as_str(), role, value.to_string())),
            });
            cells
                .collect::<Result<Vec<_>, _>>()
                .map_or_else(Fields::faulty, |cells| Fields::of(cells.into_iter()))
        }
        Ok(_) => Fields::faulty(RowFault::Json("found another kind of value".to_owned())),
        Err(_) if has_bad_escape(text) => Fields::faulty(RowFault::Backslash),
        Err(error) => Fields::faulty(RowFault::Json(error.to_string())),
    };
    let terms = [&fields.term, &fields.parts.result, &fields.parts.context];
    let is_damaged = terms.into_iter().flatten().any(|term| has_lost_lambda(term));
    match is_damaged {
        true => Fields { fault: Some(RowFault::Backslash), ..fields },
        false => fields,
    }
}

fn has_bad_escape(mut text: &str) -> bool {
    while let Some((_, rest)) = text.split_once('\\') {
        let is_code =
            || rest.get(1..5).is_some_and(|it| it.bytes().all(|it| it.is_ascii_hexdigit()));
        match rest.as_bytes().first() {
            Some(b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't') => {}
            Some(b'u') if is_code() => {}
            _ => return true,
        }
        text = &rest[1..];
    }
    false
}

/// `\f`, `\n`, `\t`, `\b` and `\r` are valid escapes, so `"\f x.f x"` decodes to a form feed.
fn has_lost_lambda(term: &str) -> bool {
    let in_patterns =
        |it: char| it.is_alphanumeric() && it != 'λ' || it.is_whitespace() || "_'<,>".contains(it);
    let mut stretches = term.split_inclusive(|it| !in_patterns(it));
    let mut follows_lambda = false;
    term.contains(['\u{8}', '\u{c}'])
        || stretches.any(|stretch| {
            let is_lost =
                !follows_lambda && stretch.ends_with('.') && stretch.contains(['\n', '\r', '\t']);
            follows_lambda = stretch.ends_with(['\\', 'λ']);
            is_lost && !stretch.contains("lambda") && !crate::input::comments::has_comment(term)
        })
}

/// An element of an array: its line, where it ends, and its text or what is wrong there.
pub(super) type Element = (usize, u64, Result<String, RowFault>);

/// Splits an array into its elements without parsing them, so that a bad one stops no other.
pub(super) fn elements(text: &str) -> VecDeque<Element> {
    let (mut elements, mut line, mut start) = (VecDeque::new(), 1, None);
    let (mut depth, mut in_string, mut is_escaped) = (0_usize, false, false);
    let broken =
        |line, cause: &str| (line, text.len() as u64, Err(RowFault::Json(cause.to_owned())));
    for (at, character) in text.char_indices() {
        line += usize::from(character == '\n');
        if in_string {
            in_string = is_escaped || character != '"';
            is_escaped = !is_escaped && character == '\\';
        } else if depth == 1 && matches!(character, ',' | ']') {
            let element = |(line, start)| (line, at as u64, Ok(text[start..at].to_owned()));
            elements.extend(start.take().map(element));
            if character == ']' {
                let is_last = trim(&text[at + 1..]).is_empty();
                elements
                    .extend((!is_last).then(|| broken(line, "text follows the end of the array")));
                return elements;
            }
        } else if !character.is_whitespace() {
            start = start.or((depth > 0).then_some((line, at)));
            match character {
                '"' => in_string = true,
                '[' | '{' => depth += 1,
                ']' | '}' => depth = depth.saturating_sub(1).max(1),
                _ => {}
            }
        }
    }
    elements.push_back(broken(start.map_or(line, |(line, _)| line), "the array is never closed"));
    elements
}

//! How names are spelt.

use std::fmt::{Display, Write};

use solvcert_format::Name;
use solvcert_format::notation::{Syntax, read_with_words};

use super::scan::is_in_word;

/// A message lists at most this many names.
pub const LISTED: usize = 8;

/// The name that a word is in the notation, with its typographic variants made plain.
pub fn plain_name(word: &str) -> Option<Name> {
    if word.is_ascii() || !word.chars().all(is_in_word) {
        return Name::new(word).ok();
    }
    read_with_words(word, Some(Syntax::Named), &|_| true).ok()?.subject.free.pop()
}

/// What stands in the notation for a name that it cannot spell: `zero?` is `zero'3f'`.
pub fn alias(word: &str) -> String {
    let mut alias = String::new();
    for character in word.chars() {
        match character {
            _ if character.is_ascii_alphanumeric() && word != "fail" => alias.push(character),
            _ => write!(alias, "'{:x}'", u32::from(character)).expect("a string takes any text"),
        }
    }
    alias
}

/// The word that a name is the [`alias`] of, or else the name itself.
pub fn as_written(name: &Name) -> String {
    let decode = |(place, part): (usize, &str)| match place % 2 {
        0 => Some(part.to_owned()),
        _ => char::from_u32(u32::from_str_radix(part, 16).ok()?).map(String::from),
    };
    let word: Option<String> = name.as_str().split('\'').enumerate().map(decode).collect();
    let is_its_word = |word: &String| alias(word) == name.as_str() && Name::new(word).is_err();
    word.filter(is_its_word).unwrap_or_else(|| name.to_string())
}

/// Whether a name has the mark of an [`alias`], as the names that solvcert coins do too.
pub fn is_alias(name: &str) -> bool {
    let is_code = |part: &str| part.starts_with(|it: char| it.is_ascii_digit());
    name.rsplit_once('\'').is_some_and(|(before, _)| before.split('\'').skip(1).any(is_code))
}

/// Whether a word is a capital and lower-case letters, as `Yes` is.
pub fn is_capitalised(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z', rest @ ..] if !rest.is_empty() && rest.iter().all(u8::is_ascii_lowercase))
}

pub fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|it| it.is_ascii_digit())
}

/// Whether a name is a lower-case letter with digits, primes or a subscript.
pub fn is_letter(name: &str) -> bool {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    let mut stem = stem.chars();
    let is_mark = |it: char| it.is_ascii_digit() || it == '\'';
    stem.next().is_some_and(char::is_lowercase)
        && stem.all(is_mark)
        && subscript.chars().filter(|&it| !is_mark(it)).count() < 2
}

/// The names that `--syntax letters` makes of a word: each letter with its digits, primes and subscript.
pub fn letters(mut word: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut after = word.char_indices().skip(1).filter(|&(at, _)| !word[..at].ends_with('_'));
        let end = after.find(|(_, it)| it.is_alphabetic()).map_or(word.len(), |(at, _)| at);
        let letter;
        (letter, word) = word.split_at(end);
        (!letter.is_empty()).then_some(letter)
    })
}

/// What the spellings of one word have in common: `is_zero`, `IsZero` and `ISZERO` are `iszero`.
/// A letter is no word, so `b` is not `B`, and `g_t` is not `gt`.
pub fn loosely(name: &str) -> String {
    let letters = |part: &str| part.bytes().filter(u8::is_ascii_alphabetic).count();
    if letters(name) < 2 || name.split(['_', '-']).any(|part| letters(part) == 1) {
        return name.to_owned();
    }
    name.replace(['_', '-'], "").to_ascii_lowercase()
}

/// The first of some names, for a message.
pub fn listed(names: &[impl Display]) -> String {
    let shown = names.iter().take(LISTED).map(|name| format!("`{name}`"));
    Vec::from_iter(shown.chain((names.len() > LISTED).then(|| "…".to_owned()))).join(", ")
}

//! The pieces that text reports are made of.

use std::fmt;

use solvcert_format::Name;

/// Text reports cut a term or a type after this many characters.
pub(super) const WIDTH: usize = 600;
/// Listings cut a term after about this many bytes.
pub const BRIEF: usize = 100;

/// Names with commas between them.
pub fn list(names: &[Name]) -> String {
    Vec::from_iter(names.iter().map(Name::as_str)).join(", ")
}

/// The first characters of a text, with a mark if there are more.
pub fn cut(text: &str, width: usize) -> String {
    text.char_indices().nth(width).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// A labelled line under a report's first, cut to a length that a person would read.
pub fn labelled(label: &str, text: &str) -> String {
    format!("\n  {label:<11}{}", cut(text, WIDTH))
}

pub(super) fn field(out: &mut fmt::Formatter<'_>, label: &str, text: &str) -> fmt::Result {
    out.write_str(&labelled(label, text))
}

/// A number with its noun.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

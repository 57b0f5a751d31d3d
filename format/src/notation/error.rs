//! Errors in the notation.

use std::fmt;

use super::Syntax;
use super::characters::{ends_line, is_invisible};
use crate::Name;

/// How many characters of a line are shown on each side of the caret.
const WINDOW: usize = 36;

/// Text that is not a term or a type, or that has two readings.
///
/// It displays on several lines: the cause, the text with a caret under the place, and a hint.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct SyntaxError {
    offset: usize,
    line: usize,
    column: usize,
    cause: Box<str>,
    hint: Option<Box<str>>,
    before: Box<str>,
    after: Box<str>,
}

impl SyntaxError {
    /// An error at a byte of a text. It panics unless a character or the end of the text is there.
    pub fn new(text: &str, offset: usize, cause: String) -> Self {
        let (before, after) = text.split_at(offset);
        let line = before.matches(ends_line).count() - before.matches("\r\n").count() + 1;
        let before = before.rsplit(ends_line).next().unwrap_or_default();
        let after = after.split(ends_line).next().unwrap_or_default();
        let start = before.char_indices().nth_back(WINDOW).map(|(at, it)| at + it.len_utf8());
        let end = after.char_indices().nth(WINDOW).map(|(at, _)| at);
        Self {
            offset,
            line,
            column: before.chars().count() + 1,
            cause: cause.into(),
            hint: None,
            before: shown(&start.map_or(before.to_owned(), |at| format!("…{}", &before[at..]))),
            after: shown(&end.map_or(after.to_owned(), |at| format!("{}…", &after[..at]))),
        }
    }

    /// The same error with another hint.
    #[must_use]
    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into().into()), ..self }
    }

    /// The byte of the text at which the error is.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The same error at a byte of another text, as for [`Self::new`].
    #[must_use]
    pub fn moved(self, text: &str, offset: usize) -> Self {
        Self { hint: self.hint, ..Self::new(text, offset, self.cause.into()) }
    }

    /// The same error, for a text that stands below so many lines of a file.
    #[must_use]
    pub fn below(self, lines: usize) -> Self {
        Self { line: self.line + lines, ..self }
    }

    /// Of the errors of two readings, that of the one that got further.
    pub(super) fn or_later(self, other: Self) -> Self {
        if (other.line, other.column) > (self.line, self.column) { other } else { self }
    }

    /// The place, the cause and the hint on one line, for a row of a table.
    pub fn one_line(&self) -> String {
        let hint = self.hint.as_ref().map(|hint| format!("; {hint}")).unwrap_or_default();
        format!("line {}, column {}: {}{hint}", self.line, self.column, self.cause)
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, column, cause, hint, before, after, .. } = self;
        let indent = " ".repeat(before.chars().map(width).sum());
        write!(out, "line {line}, column {column}: {cause}\n  | {before}{after}\n  | {indent}^")?;
        hint.iter().try_for_each(|hint| write!(out, "\n  hint: {hint}"))
    }
}

/// The text with whatever could drive a terminal, or would not be seen, escaped.
fn shown(text: &str) -> Box<str> {
    let show = |character: char| match character {
        '\t' | '\u{a0}' => " ".to_owned(),
        '\\' | '\'' | '"' => character.to_string(),
        _ if is_invisible(character) => character.escape_unicode().to_string(),
        _ => character.escape_debug().to_string(),
    };
    text.chars().map(show).collect()
}

/// The columns that a terminal gives a character: two for East Asian scripts and emoji.
fn width(character: char) -> usize {
    let wide = matches!(
        u32::from(character),
        0x1100..=0x115F | 0x2329..=0x232A | 0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF
            | 0xFF01..=0xFF60 | 0x1F300..=0x1FAFF | 0x20000..=0x3FFFD
    );
    1 + usize::from(wide)
}

/// A term that a notation cannot express.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unwritable {
    /// The term has a pair, a pair pattern, a matching or `fail`.
    #[error("the {0} syntax has no pairs, matchings or `fail`")]
    NotPure(Syntax),
    /// A free variable would lose its name.
    #[error("the {0} syntax cannot write the free variable `{1}`")]
    Free(Syntax, Name),
    /// An index points past the subject's free variables.
    #[error("a free variable has no name")]
    Unnamed,
}

//! Prints terms so that they read back as the same term.

use std::fmt;
use std::ops::Range;

use super::print_layout::Layout;
use super::{Syntax, Unwritable, letters};
use crate::{Name, Subject, TermId, Terms, Turn};

/// How to print terms and types. The work is bounded by the limit, however much a table shares.
#[derive(Clone, Copy, Debug)]
pub struct Printer {
    unicode: bool,
    pub(crate) limit: usize,
}

/// A printed term or type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Printed {
    /// The text. If it was cut it ends in `…`, and then it does not read back.
    pub text: String,
    /// Whether the limit cut the text short.
    pub cut: bool,
    /// The bytes of the marked subterm, if there is one and it begins before the cut.
    pub mark: Option<Range<usize>>,
}

impl fmt::Display for Printed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// Prints in ASCII, under the default limit.
impl fmt::Display for Subject {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::ascii().term(&self.terms, self.root, &self.free).fmt(out)
    }
}

impl Printer {
    /// The default limit, in bytes.
    pub const LIMIT: usize = 2_000_000;

    /// Prints `\x.<x, y>` and `[a]->[a]*[b]`.
    pub fn ascii() -> Self {
        Self { unicode: false, limit: Self::LIMIT }
    }

    /// Prints `λx.⟨x, y⟩` and `[a]→[a]×[b]`.
    pub fn unicode() -> Self {
        Self { unicode: true, limit: Self::LIMIT }
    }

    /// Cuts the text after about this many bytes.
    #[must_use]
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    pub(super) fn sign(&self, ascii: &'static str, unicode: &'static str) -> &'static str {
        if self.unicode { unicode } else { ascii }
    }

    /// Prints a term. `free` gives distinct names to its free variables; any others print as `#i`.
    pub fn term(&self, terms: &Terms, term: TermId, free: &[Name]) -> Printed {
        Layout::new(self, terms, free, &[]).draft(term, None).finish(self, Syntax::Named)
    }

    /// Prints a term and marks the subterm at the end of a path.
    pub fn marked(&self, terms: &Terms, term: TermId, free: &[Name], path: &[Turn]) -> Printed {
        Layout::new(self, terms, free, path).draft(term, Some(0)).finish(self, Syntax::Named)
    }

    /// Prints a term so that, unless it is [cut](Printed::cut), it reads back in the given syntax.
    pub fn subject(&self, subject: &Subject, syntax: Syntax) -> Result<Printed, Unwritable> {
        let Subject { terms, root, free } = subject;
        match syntax {
            Syntax::DeBruijn | Syntax::DeBruijn0 | Syntax::Blc => self.nameless(subject, syntax),
            Syntax::Letters
                if let Some(word) = free.iter().find(|it| !letters::is_single(it.as_str())) =>
            {
                Err(Unwritable::Free(syntax, word.clone()))
            }
            _ => Ok(Layout::new(self, terms, free, &[]).draft(*root, None).finish(self, syntax)),
        }
    }
}

//! The settings of printing, and its result.

use std::fmt;
use std::ops::Range;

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
}

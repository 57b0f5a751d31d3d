//! What a statement is read as.

use solvcert_format::notation::Reading;
use solvcert_format::{Name, Subject};

use super::doubt::Kind;

/// A term whose free variables are the names that it uses.
pub struct Body {
    pub subject: Subject,
    /// The names in it that the notation has replaced.
    pub predefined: Vec<Name>,
    /// On one line, without comments.
    pub typed: String,
    pub variants: Vec<Variant>,
}

/// Another reading of a statement.
pub struct Variant {
    pub kind: Kind,
    pub offset: usize,
    pub words: Vec<String>,
    /// `None` if it cannot be built.
    pub subject: Option<Subject>,
}

impl From<Subject> for Body {
    fn from(subject: Subject) -> Self {
        Self { subject, predefined: Vec::new(), typed: String::new(), variants: Vec::new() }
    }
}

impl From<Reading> for Body {
    fn from(Reading { subject, predefined }: Reading) -> Self {
        Self { predefined, ..subject.into() }
    }
}

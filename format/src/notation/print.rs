//! Prints terms so that they read back as the same term.

use std::fmt;

use super::print_layout::Layout;
use super::{Printed, Printer, Syntax, Unwritable, letters};
use crate::{Name, Subject, TermId, Terms, Turn};

/// Prints in ASCII, under the default limit.
impl fmt::Display for Subject {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::ascii().term(&self.terms, self.root, &self.free).fmt(out)
    }
}

impl Printer {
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

//! Terms and types as people write them. `docs/notation.md` describes the notation.
//!
//! ```
//! use solvcert_format::notation::{Printer, Syntax, read, read_term};
//!
//! let omega = read_term(r"(\1 1) (\1 1)")?.subject;
//! assert_eq!(Printer::ascii().subject(&omega, Syntax::Blc)?.text, "010001101000011010");
//!
//! // `xx` could be one name, so this text has to come with its syntax.
//! let text = "(λx.xx)(λx.xx)";
//! assert!(read_term(text).is_err());
//! assert_eq!(read(text, Some(Syntax::Letters))?.subject.digest(), omega.digest());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod ambiguity;
mod characters;
mod error;
mod latex;
mod letters;
mod lexer;
mod lines;
mod named;
mod nameless;
mod print;
mod print_layout;
mod print_nameless;
mod print_names;
mod print_type;
mod printer;
mod read;
mod resolve;
mod scopes;
mod syntax;
mod tokens;
mod type_syntax;

use std::str::FromStr;

pub use error::{SyntaxError, Unwritable};
pub use printer::{Printed, Printer};
pub use read::{read, read_named, read_with_words};
pub use syntax::Syntax;
pub use type_syntax::{read_environment, read_type};

use crate::{Name, Subject};

/// Says which names the caller has a meaning for.
type Words<'w> = &'w dyn Fn(&str) -> bool;

/// A term as read from text.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The term.
    pub subject: Subject,
    /// The predefined names that the text used, in order of first use.
    pub predefined: Vec<Name>,
}

/// Reads the named notation.
impl FromStr for Subject {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        read_named(text).map(|reading| reading.subject)
    }
}

/// Reads a term in the syntax that its text shows, and refuses to guess: [`read`] with no syntax.
pub fn read_term(text: &str) -> Result<Reading, SyntaxError> {
    read(text, None)
}

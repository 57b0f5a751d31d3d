//! Terms and types as people write them. `docs/notation.md` describes the notation.

mod error;
mod lexer;
mod named;
mod print;
mod print_type;
mod resolve;
mod type_syntax;

use std::str::FromStr;

pub use error::SyntaxError;
pub use print::{Printed, Printer};
pub use type_syntax::{read_environment, read_type};

use crate::{Name, Subject};

/// A term as read from text.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The term.
    pub subject: Subject,
    /// The predefined names that the text used, in order of first use.
    pub predefined: Vec<Name>,
}

/// Reads a term in the named notation.
pub fn read_named(text: &str) -> Result<Reading, SyntaxError> {
    Ok(resolve::resolve(&named::parse(text)?))
}

/// Reads the named notation.
impl FromStr for Subject {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        read_named(text).map(|reading| reading.subject)
    }
}

/// Reads a term.
pub fn read_term(text: &str) -> Result<Reading, SyntaxError> {
    read_named(text)
}

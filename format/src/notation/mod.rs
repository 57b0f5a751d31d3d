//! Terms and types as people write them. `docs/notation.md` describes the notation.

mod characters;
mod error;
mod letters;
mod lexer;
mod named;
mod nameless;
mod print;
mod print_nameless;
mod print_names;
mod print_type;
mod resolve;
mod syntax;
mod type_syntax;

use std::str::FromStr;

pub use error::{SyntaxError, Unwritable};
pub use print::{Printed, Printer};
pub use syntax::Syntax;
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
    read(text, Some(Syntax::Named))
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
    read(text, None)
}

/// Reads a term in the given syntax, or else in the one that the text shows.
pub fn read(text: &str, syntax: Option<Syntax>) -> Result<Reading, SyntaxError> {
    let tokens = || lexer::Tokens::new(text);
    let only = |allowed: &str| text.chars().all(|it| it.is_whitespace() || allowed.contains(it));
    let shown = if only("01") {
        Syntax::Blc
    } else if only("0123456789()\\λ") {
        Syntax::DeBruijn
    } else {
        Syntax::Named
    };
    let term = match syntax.unwrap_or(shown) {
        Syntax::Named => return Ok(resolve::resolve(&named::parse(tokens()?)?)),
        Syntax::Letters => return Ok(resolve::resolve(&named::parse(tokens()?.into_letters())?)),
        Syntax::Blc if only("01") => {
            nameless::blc(text, text.match_indices(['0', '1']).map(|(at, bit)| (at, bit == "1")))?
        }
        Syntax::Blc => return Err(tokens()?.expected("bits")),
        syntax => nameless::de_bruijn(tokens()?, syntax)?,
    };
    match term.first_free.filter(|_| syntax.is_none()) {
        Some(offset) => Err(SyntaxError::new(text, offset, "this index is free".to_owned())),
        None => Ok(Reading { subject: term.subject, predefined: Vec::new() }),
    }
}

//! The flags that choose a notation.

use solvcert_format::notation::{self, Reading, Syntax, SyntaxError};

/// A notation as a flag's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum SyntaxName {
    /// Names are words: \x y.x y
    Named,
    /// Each letter is a name: λxy.xy
    Letters,
    /// De Bruijn indices from 1: \\2 1
    Debruijn,
    /// De Bruijn indices from 0: \\1 0
    Debruijn0,
    /// Binary lambda calculus: 00000111010
    Blc,
}

impl From<SyntaxName> for Syntax {
    fn from(name: SyntaxName) -> Self {
        match name {
            SyntaxName::Named => Self::Named,
            SyntaxName::Letters => Self::Letters,
            SyntaxName::Debruijn => Self::DeBruijn,
            SyntaxName::Debruijn0 => Self::DeBruijn0,
            SyntaxName::Blc => Self::Blc,
        }
    }
}

/// The notation of the terms that a command reads.
#[derive(Clone, Copy, clap::Args)]
pub struct SyntaxOption {
    /// The notation of the input [default: the one that the text shows; never a guess]
    #[arg(long, value_name = "SYNTAX")]
    syntax: Option<SyntaxName>,
}

impl SyntaxOption {
    pub fn read(self, text: &str) -> Result<Reading, SyntaxError> {
        notation::read(text, self.syntax.map(Syntax::from))
    }

    /// Whether only the convention that indices count from 1 decides which closed term this is.
    pub(super) fn assumes_first_index(self, text: &str) -> bool {
        let is_closed =
            |syntax| notation::read(text, Some(syntax)).is_ok_and(|it| it.subject.free.is_empty());
        self.syntax.is_none() && is_closed(Syntax::DeBruijn) && is_closed(Syntax::DeBruijn0)
    }
}

//! The notations, as the values of a flag.

use solvcert_format::Subject;
use solvcert_format::notation::{Printed, Printer, Syntax};

use super::packed;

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
    /// De Bruijn indices from 1, one hexadecimal digit each: λλ21
    Packed,
    /// Binary lambda calculus: 00000111010
    Blc,
}

impl SyntaxName {
    /// The syntax of the notation that it is, or that it is a spelling of.
    pub(super) fn notation(self) -> Syntax {
        match self {
            Self::Named => Syntax::Named,
            Self::Letters => Syntax::Letters,
            Self::Debruijn | Self::Packed => Syntax::DeBruijn,
            Self::Debruijn0 => Syntax::DeBruijn0,
            Self::Blc => Syntax::Blc,
        }
    }

    /// Prints a term so that it reads back in this notation, or says why it cannot.
    pub fn print(self, subject: &Subject) -> Result<Printed, String> {
        let printed =
            Printer::ascii().subject(subject, self.notation()).map_err(|it| it.to_string())?;
        if self != Self::Packed {
            return Ok(printed);
        }
        let text = packed::pack(&printed.text).ok_or("the packed syntax has no index above 15")?;
        Ok(Printed { text, ..printed })
    }
}

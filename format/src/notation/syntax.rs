//! The notations that a term can be written in.

use std::fmt;

/// A notation for terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// Names are words: `\x y.x y`.
    Named,
    /// Each letter is a name, with its digits and primes: `λxy.xy`.
    Letters,
    /// De Bruijn indices from 1: `\\2 1`.
    DeBruijn,
    /// De Bruijn indices from 0: `\\1 0`.
    DeBruijn0,
    /// Binary lambda calculus: `00000111010`.
    Blc,
}

impl Syntax {
    /// Every notation.
    pub const ALL: [Self; 5] =
        [Self::Named, Self::Letters, Self::DeBruijn, Self::DeBruijn0, Self::Blc];

    /// The value of `--syntax` that selects it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Named => "named",
            Self::Letters => "letters",
            Self::DeBruijn => "debruijn",
            Self::DeBruijn0 => "debruijn0",
            Self::Blc => "blc",
        }
    }

    /// The index that it writes for the nearest λ.
    pub(super) fn first_index(self) -> usize {
        usize::from(self != Self::DeBruijn0)
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

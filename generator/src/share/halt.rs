//! The ways in which an evaluation stops short.

use crate::budget::Exhausted;
use crate::rewrite::Unfolds;

/// Why an evaluation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Exhausted(Exhausted),
    /// A term needs its own value.
    Loop,
    /// The result cannot be written down in reasonable room.
    Unfolds,
}

impl From<Unfolds> for Halt {
    fn from(_: Unfolds) -> Self {
        Self::Unfolds
    }
}

impl From<Exhausted> for Halt {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

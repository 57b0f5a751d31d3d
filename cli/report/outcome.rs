//! The word that a report begins with.

use serde::Serialize;
use solvcert_format::Verdict;

use crate::{Status, output};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Solvable,
    Unsolvable,
    Unknown,
    Rejected,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Solvable => "solvable",
            Self::Unsolvable => "unsolvable",
            Self::Unknown => "unknown",
            Self::Rejected => "rejected",
        }
    }

    pub fn status(self) -> Status {
        match self {
            Self::Solvable | Self::Unsolvable => Status::Definite,
            Self::Unknown => Status::Unknown,
            Self::Rejected => Status::Rejected,
        }
    }

    /// The same for a user who expects a verdict, and is told if it is the other.
    pub fn status_expecting(self, expected: Option<Verdict>) -> Status {
        match expected.map(Self::from) {
            Some(expected) if self.status() == Status::Definite && self != expected => {
                output::note(format_args!("expected {}, found {}", expected.name(), self.name()));
                Status::Rejected
            }
            _ => self.status(),
        }
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        if verdict == Verdict::Solvable { Self::Solvable } else { Self::Unsolvable }
    }
}

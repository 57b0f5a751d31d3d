//! Certificates of solvability, in any version.

use serde::{Deserialize, Serialize};

use super::refutation::Refutation;
use super::trace::Trace;
use crate::v3::Specification;
use crate::{Solution, Subject, TermId, Verdict};

/// A certificate of solvability or unsolvability, in any version. Only the kernel vouches for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The term. Its table also holds every term that the rest cites.
    pub subject: Subject,
    /// A reduction of the term. Version 1 never has one, and later versions always.
    pub opening: Option<Trace>,
    /// The evidence, which is for the [reduct](Self::reduct).
    pub evidence: Evidence,
}

/// The evidence for a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Evidence {
    /// The term is solvable.
    Solvable(Solution),
    /// The term is unsolvable.
    Unsolvable(Refutation),
    /// The term is in the set `solvable`, or in `never`. This needs version 3.
    #[serde(skip)]
    Specified(Verdict, Specification),
}

impl Proof {
    /// A certificate of version 1 if it has no opening, and else of the first that has its evidence.
    pub fn new(subject: Subject, opening: Option<Trace>, evidence: Evidence) -> Self {
        Self { subject, opening, evidence }
    }

    /// The version of the format in which it is written.
    pub fn version(&self) -> u8 {
        1 + u8::from(self.opening.is_some()) + u8::from(self.specification().is_some())
    }

    /// The term that the evidence is for: the result of the opening, or else the subject's own.
    pub fn reduct(&self) -> TermId {
        self.opening.as_ref().map_or(self.subject.root, |opening| opening.result)
    }

    /// What it says of its term.
    pub fn verdict(&self) -> Verdict {
        match self.evidence {
            Evidence::Solvable(_) => Verdict::Solvable,
            Evidence::Unsolvable(_) => Verdict::Unsolvable,
            Evidence::Specified(verdict, _) => verdict,
        }
    }

    /// The evidence, if it is a solution.
    pub fn solution(&self) -> Option<&Solution> {
        if let Evidence::Solvable(solution) = &self.evidence { Some(solution) } else { None }
    }

    /// The evidence, if it is a refutation.
    pub fn refutation(&self) -> Option<&Refutation> {
        if let Evidence::Unsolvable(refutation) = &self.evidence { Some(refutation) } else { None }
    }

    /// The evidence, if it is a proof by specification.
    pub fn specification(&self) -> Option<&Specification> {
        if let Evidence::Specified(_, proof) = &self.evidence { Some(proof) } else { None }
    }
}

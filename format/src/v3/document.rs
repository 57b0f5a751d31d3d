//! A certificate of any version and claim.

use super::answer::Answer;
use super::question::Question;
use super::theorem::{Claimed, Theorem};
use crate::{Proof, Subject};

/// A certificate of any version and claim. Only the kernel vouches for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Document {
    /// That a term is solvable, or that it is not.
    Proof(Proof),
    /// Any other claim.
    Theorem(Theorem),
}

impl Document {
    /// The version of the format in which it is written.
    pub fn version(&self) -> u8 {
        match self {
            Self::Proof(proof) => proof.version(),
            Self::Theorem(_) => 3,
        }
    }

    /// Its subject, whose table holds every term that it cites.
    pub fn subject(&self) -> &Subject {
        match self {
            Self::Proof(proof) => &proof.subject,
            Self::Theorem(theorem) => &theorem.subject,
        }
    }

    /// What it says to its question.
    pub fn answer(&self) -> Answer {
        match self {
            Self::Proof(proof) => proof.verdict().into(),
            Self::Theorem(theorem) => theorem.claimed.answer(),
        }
    }

    /// What it is about, without the evidence. The tables are copied.
    pub fn question(&self) -> Question {
        let subject = self.subject().clone();
        let Self::Theorem(Theorem { claimed, .. }) = self else {
            return Question::Solvable(subject);
        };
        match claimed {
            Claimed::Typable(..) | Claimed::Untypable(_) => Question::Typable(subject),
            Claimed::HasType(judgement, _) | Claimed::LacksType(judgement, _) => {
                Question::HasType(subject, judgement.clone())
            }
            Claimed::Inhabited(judgement, _) | Claimed::Uninhabited(judgement, _) => {
                Question::Inhabited(judgement.clone())
            }
            Claimed::NormalForm | Claimed::NotNormalForm(_) => Question::NormalForm(subject),
            Claimed::SolvedBy(hole) | Claimed::NotSolvedBy(hole, _) => {
                Question::SolvedBy(subject, *hole)
            }
        }
    }
}

impl From<Proof> for Document {
    fn from(proof: Proof) -> Self {
        Self::Proof(proof)
    }
}

impl From<Theorem> for Document {
    fn from(theorem: Theorem) -> Self {
        Self::Theorem(theorem)
    }
}

//! Why a question has no certificate.

use crate::budget::Exhausted;
use crate::prove::{Learnt, Unknown};

/// No certificate was found either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{open}")]
#[non_exhaustive]
pub struct Unanswered {
    /// How far the search got.
    pub open: Open,
    /// What ran out, or `None` if a larger budget would not help.
    pub exhausted: Option<Exhausted>,
}

/// What stands in the way of an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Open {
    /// All that is known of the term.
    #[error(transparent)]
    Term(Learnt),
    /// A subterm that the judgement would type.
    #[error("a part that needs a type reached no canonical form, and no loop is known")]
    Part,
    /// The search for a derivation.
    #[error("neither a derivation nor a proof that there is none was found")]
    Derivation,
    /// There seems to be no derivation, but the dead problems are too many.
    #[error("the search found no derivation, but its proof that there is none is unfinished")]
    DeadProblems,
    /// The normal form of a term that has a canonical one.
    #[error("the term has a canonical form, but no normal form was reached")]
    NormalForm,
    /// The claimed normal form is `fail`, which only a reduction to it could settle.
    #[error("the term has no type, but it was not seen to reduce to fail")]
    Failure,
    /// The question is of a kind that this release does not know.
    #[error("there is no search for this kind of question")]
    Question,
}

impl Open {
    /// For `map_err`: a budget has run out while this was open.
    pub(super) fn after(self) -> impl Fn(Exhausted) -> Unanswered {
        move |exhausted| Unanswered { open: self, exhausted: Some(exhausted) }
    }

    /// No budget would settle this.
    pub(super) fn for_good(self) -> Unanswered {
        Unanswered { open: self, exhausted: None }
    }
}

impl From<Unknown> for Unanswered {
    fn from(Unknown { learnt, exhausted, .. }: Unknown) -> Self {
        Self { open: Open::Term(learnt), exhausted }
    }
}

//! A proof by specification.

use solvcert_format::v3::{Spec, SpecId};
use solvcert_format::{Name, TermId};

use super::steps::{Chain, Reached, Stop};

/// A variable of a specification from this index on is a set that a goal has named: the first, the
/// second, and so on.
pub(crate) const NAMED_SET: u32 = 1 << 31;

pub(crate) struct Specified {
    pub(crate) specs: Vec<Spec>,
    pub(crate) definitions: Vec<(Name, SpecId)>,
    pub(crate) lemmas: Vec<Lemma>,
}

pub(crate) struct Lemma {
    pub(crate) unknowns: Vec<(u32, SpecId)>,
    pub(crate) term: Reached,
    pub(crate) spec: SpecId,
    /// Its proof as a tree, the root first.
    pub(crate) proof: Vec<Deduction>,
    pub(crate) stop: Option<Stop>,
    pub(crate) is_shown: bool,
}

/// That a term meets a specification, and why.
pub(crate) struct Deduction {
    pub(crate) term: TermId,
    pub(crate) target: SpecId,
    /// An unknown that is new in it, unless `how` of the one before says so.
    pub(crate) given: Option<(u32, SpecId)>,
    pub(crate) how: How,
    /// The deductions that it leaves.
    pub(crate) leaves: Vec<usize>,
}

pub(crate) enum How {
    Edits(Box<Chain>),
    /// The target is `any`.
    Anything,
    /// The term is a pair, and so solvable.
    Pair,
    /// The target is a name, and gives way to its definition.
    Unfolds,
    /// The term is applied to a new unknown of this specification.
    Assumes(u32, SpecId),
    /// The target is a `forall`, and this set is named for it, which may have a bound.
    Generalises(SpecId, Option<SpecId>),
    /// Each side of an intersection, or each component of a pair.
    Parts,
    /// The target is a set that `Rest` has named.
    Resumes,
    Chooses,
    /// An argument, with the new unknown that it may use.
    Supplies(TermId, u32),
    Fail,
    Lets,
    Cites(usize, Vec<TermId>),
    /// This set is named: of the terms that would do for the variable in the context.
    Names {
        set: SpecId,
        variable: u32,
        context: TermId,
    },
    /// The unknown at the head is used by its specification.
    Uses(TermId, SpecId, Used),
    /// The replay has not come to it.
    Unreached,
}

#[derive(Clone, Copy)]
pub(crate) enum Used {
    /// It meets the target as it is.
    Exactly,
    /// For another specification that follows from its own.
    Refined,
    /// With its argument, which gives this term of this specification.
    Applied(TermId, SpecId),
    /// As a pair of these unknowns.
    Split([(u32, SpecId); 2]),
    /// By cases on a union.
    Cases,
    Never,
    /// As a member of a set that `Rest` has named.
    Resumed,
}

//! Dead problems, each with why no rule can end a derivation of it.

use std::collections::BTreeSet;

use solvcert_format::{Name, TypeId};

use super::steps::Snapshot;

pub(crate) struct Dead {
    pub(crate) problems: Vec<Problem>,
    /// Why the judgement itself cannot be derived.
    pub(crate) conclusion: Closed,
}

pub(crate) struct Problem {
    /// The term that is to meet the demands, if it is given. With no demand, it has no typing.
    pub(crate) term: Option<Snapshot>,
    pub(crate) demands: Vec<Demand>,
    /// Each way in which a derivation could end.
    pub(crate) rules: Vec<(Last, Closed)>,
    pub(crate) is_shown: bool,
}

pub(crate) struct Demand {
    /// Each variable, with how many copies it has of each type.
    pub(crate) environment: Vec<(Name, Vec<(TypeId, u64)>)>,
    /// The type of the head, if the term is to begin with a new variable.
    pub(crate) head: Option<TypeId>,
    pub(crate) goal: TypeId,
}

/// The last rule of a derivation.
pub(crate) enum Last {
    Lambda,
    Pair,
    /// The term begins with this variable.
    Head(Name),
    /// The head is all of the term, or is applied, or is matched.
    End,
    Call,
    Match,
    /// The rule of system P for the term that is given.
    Own,
}

/// What closes the ways in which a rule could apply.
#[derive(Default)]
pub(crate) struct Closed {
    /// The demand, by its place, that the rule does not fit at all.
    pub(crate) misfit: Option<usize>,
    /// The earlier problems that some way needs.
    pub(crate) problems: BTreeSet<usize>,
    /// If some way has a premise that does not balance: an atom, and how much more it weighs in the
    /// resources than in the goal.
    pub(crate) excess: Option<(TypeId, i64)>,
    /// Whether some way leaves a resource unused.
    pub(crate) is_wasteful: bool,
    /// Whether there were too many ways to follow.
    pub(crate) is_cut: bool,
}

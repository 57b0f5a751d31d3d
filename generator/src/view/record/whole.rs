//! A whole certificate.

use solvcert_format::v3::{Answer, Judgement};
use solvcert_format::{Name, TermId, Turn, TypeId, Types};

use super::problems::Dead;
use super::refutation::Refuted;
use super::specified::Specified;
use super::steps::{Chain, Derivation, Opening, Reached, Variable};
use crate::rewrite::Store;

/// What the terms of a record are made of.
pub(crate) struct Table {
    pub(crate) store: Store,
    pub(crate) variables: Vec<Variable>,
    /// What the first family is called.
    pub(crate) letter: &'static str,
    /// The definitions of the `let` that the subject begins with.
    pub(crate) lets: Vec<(Name, TermId)>,
}

pub(crate) struct Record<'d> {
    pub(crate) answer: Answer,
    pub(crate) term: Reached,
    /// Whether that has no pair, pattern, matching or `fail`.
    pub(crate) is_pure: bool,
    pub(crate) types: &'d Types,
    pub(crate) judgement: Option<&'d Judgement>,
    /// The normal form that is claimed.
    pub(crate) result: Option<Reached>,
    /// How many nodes of the term are its head context.
    pub(crate) hole: Option<u32>,
    /// Unless it has no move.
    pub(crate) opening: Option<Opening>,
    pub(crate) evidence: Evidence,
    /// How many parts are left out.
    pub(crate) omitted: usize,
}

pub(crate) enum Evidence {
    Solved(Solved),
    Refuted(Refuted),
    Specified(Specified),
    /// A derivation of so many rules.
    Derived(Option<Derivation>, usize),
    /// With the evidence for each problem that is a term with no typing.
    Dead(Dead, Vec<(usize, Evidence)>),
    /// The reduct is the result, or is a pair.
    Reached,
    /// The reduct differs from the result at the end of these turns.
    Differs(Vec<Turn>),
    /// The result has a redex there.
    Redex(Vec<Turn>),
    Open,
    Function,
}

/// The evidence of solvability. A part that is left out is `None`.
pub(crate) struct Solved {
    pub(crate) typing: Option<Derivation>,
    pub(crate) ty: Option<TypeId>,
    /// How many rules the typing has, how many those of the witnesses, and how many steps the trace.
    pub(crate) written: [usize; 3],
    pub(crate) bindings: usize,
    /// The bindings, and then the arguments.
    pub(crate) witnesses: Vec<(TermId, Option<Derivation>)>,
    pub(crate) trace: Chain,
    pub(crate) shows_trace: bool,
}

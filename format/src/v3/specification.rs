//! Proofs by specification. A specification is a set of terms, closed under expansion.

use serde::{Deserialize, Serialize};

use crate::v2::Edit;
use crate::{Name, TermId, Turn, table_id};

table_id! {
    /// An entry of [`Specification::specs`].
    SpecId
}

/// Evidence that a term is in `solvable`, or that it is in `never`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Specification {
    /// The specifications, each referring only to earlier ones.
    pub specs: Vec<Spec>,
    /// What each [`Spec::Named`] stands for. The names are distinct, and serve for printing.
    pub definitions: Vec<(Name, SpecId)>,
    /// The first is the claim, about the term under a λ for each of its free indices.
    pub lemmas: Vec<Lemma>,
}

/// One node of a specification.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Spec {
    /// Every term.
    Any,
    /// The terms with no typing. In a refutation it lies inside every set.
    Never,
    /// The terms that reduce to a variable with arguments.
    Neutral,
    /// The solvable terms.
    Solvable,
    /// A de Bruijn index, from 0.
    Var(u32),
    /// A definition, by its number.
    Named(u32),
    /// `A -> B`
    Arrow(SpecId, SpecId),
    /// `A & B`
    Both(SpecId, SpecId),
    /// `A | B`
    Either(SpecId, SpecId),
    /// `<A, B>`
    Pair(SpecId, SpecId),
    /// `forall X. A`, where `X` is index 0.
    Forall(SpecId),
    /// `forall X <= B. A`, for the sets inside `B`. `X` is index 0 in both.
    Bounded(SpecId, SpecId),
}

/// For all unknowns of given specifications, a term meets another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lemma {
    /// The specification of each free index of the term.
    pub unknowns: Vec<SpecId>,
    /// The term.
    pub term: TermId,
    /// What it meets.
    pub spec: SpecId,
    /// The proof, as a tree in preorder.
    pub reasons: Vec<Reason>,
}

/// One step of a lemma's proof. `docs/format.md` says what each needs and which goals it leaves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reason {
    /// Reduce, or enter a strict subterm. The position starts from the root.
    Edit(Edit),
    /// Take the target apart.
    Intro,
    /// Prove one side of a union.
    Choose(Turn),
    /// Give an argument to a term that is to be solvable. It may use one new, neutral unknown.
    Supply(TermId),
    /// The head is `fail`.
    Fail,
    /// Show that the subterm at the end of these turns meets a specification, and then put an
    /// unknown in its place.
    Let(SpecId, Vec<Turn>),
    /// The goal is a lemma, with these values for its unknowns.
    Cite(u32, Vec<TermId>),
    /// The term is an unknown of the target.
    Exact,
    /// Use the specification of the unknown at the head.
    Elim,
    /// Use one side of its intersection.
    Project(Turn),
    /// Use its `forall` at this set.
    Instantiate(SpecId),
    /// Name the set of the terms that would meet the goal in place of the head with so many of the
    /// nodes above it.
    Rest(u32),
}

impl Specification {
    /// A proof from its parts.
    pub fn new(specs: Vec<Spec>, definitions: Vec<(Name, SpecId)>, lemmas: Vec<Lemma>) -> Self {
        Self { specs, definitions, lemmas }
    }
}

impl Lemma {
    /// A lemma from its parts.
    pub fn new(unknowns: Vec<SpecId>, term: TermId, spec: SpecId, reasons: Vec<Reason>) -> Self {
        Self { unknowns, term, spec, reasons }
    }
}

impl Spec {
    /// Its parts, from the left.
    pub fn children(self) -> impl Iterator<Item = SpecId> {
        match self {
            Self::Arrow(a, b)
            | Self::Both(a, b)
            | Self::Either(a, b)
            | Self::Pair(a, b)
            | Self::Bounded(a, b) => [Some(a), Some(b)],
            Self::Forall(body) => [Some(body), None],
            _ => [None, None],
        }
        .into_iter()
        .flatten()
    }
}

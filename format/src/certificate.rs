//! Certificates, and the evidence of solvability.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Refutation, Step, Subject, TermId, Types, TypingStep};

/// A term with evidence that it is solvable or that it is not. Only the kernel vouches for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    /// The term. Its table also holds every term that the evidence cites.
    pub subject: Subject,
    /// The evidence.
    pub evidence: Evidence,
}

/// The evidence for a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Evidence {
    /// The term is solvable.
    Solvable(Solution),
    /// The term is unsolvable.
    Unsolvable(Refutation),
}

/// What a certificate says of its term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// Some head context closes the term and takes it to a pair.
    Solvable,
    /// None does.
    Unsolvable,
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::Solvable => "solvable",
            Self::Unsolvable => "unsolvable",
        })
    }
}

/// Evidence that a term `t` is solvable: a typing, its inhabitants, and a reduction to a pair.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    /// The types that the derivations cite.
    pub types: Types,
    /// A derivation of `Γ ⊢ t : C₁->…->Cₙ->π`, with `π` a product.
    pub typing: Vec<TypingStep>,
    /// For each free variable `x`, in the subject's order, an inhabitant of `Γ(x)`.
    pub bindings: Vec<Witness>,
    /// An inhabitant of each `Cᵢ`.
    pub arguments: Vec<Witness>,
    /// The filled head context, `t[x₁/b₁]…[xₖ/bₖ] a₁ … aₙ`.
    pub context: TermId,
    /// A reduction of the filled context to a pair.
    pub trace: Vec<Step>,
}

/// A closed term with a derivation of the multiset that it inhabits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Witness {
    /// The term.
    pub term: TermId,
    /// The derivation, which begins with `many`.
    pub derivation: Vec<TypingStep>,
}

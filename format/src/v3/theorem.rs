//! Certificates of claims other than solvability.

use serde::{Deserialize, Serialize};

use super::answer::{Answer, Topic};
use super::judgement::Judgement;
use super::specification::Specification;
use crate::v2::{Refutation, Trace};
use crate::{Subject, TermId, Turn, TypeId, TypingStep};

/// A claim about typing, inhabitation, a normal form or a context, with its evidence. Only the
/// kernel vouches for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theorem {
    /// The term, as [`Claimed`] says. Its table also holds every term that the rest cites.
    pub subject: Subject,
    /// A reduction of the term. The evidence is for its result, the *reduct*.
    pub opening: Trace,
    /// The rest of the claim, and the evidence.
    pub claimed: Claimed,
}

/// What is claimed of a subject, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Claimed {
    /// It has some type, as a derivation for the reduct shows.
    Typable(Judgement, Vec<TypingStep>),
    /// It has none.
    Untypable(Untypability),
    /// It meets the judgement, as a derivation for the reduct shows.
    HasType(Judgement, Vec<TypingStep>),
    /// It does not, since these problems are dead.
    LacksType(Judgement, Vec<Problem>),
    /// Some term meets the judgement: the subject.
    Inhabited(Judgement, Vec<TypingStep>),
    /// No term does, since these problems are dead. The subject is no part of the claim.
    Uninhabited(Judgement, Vec<Problem>),
    /// It is `<t, r>`, and `r` is the normal form of `t`. The opening starts from `t`.
    NormalForm,
    /// It is `<t, r>`, and `r` is not. The opening starts from `t`.
    NotNormalForm(Mismatch),
    /// It is `H[t]` for an `H` of this many nodes, it is closed, and the reduct is a pair.
    SolvedBy(u32),
    /// It is such an `H[t]`, and `H` does not solve `t`.
    NotSolvedBy(u32, Obstacle),
}

/// Evidence that a term has no type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Untypability {
    /// A refutation with no inference.
    Goals(Refutation),
    /// A proof that the term is in `never`.
    Specified(Specification),
}

/// Why `r` is not the normal form of `t`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Mismatch {
    /// The reduct is normal, and differs from `r` at the end of these turns.
    Another(Vec<Turn>),
    /// `r` is not normal.
    Redex,
    /// The reduct has no type, and `r` is not `fail`.
    Untypable(Untypability),
}

/// Why `H` does not solve `t`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Obstacle {
    /// `H[t]` has a free variable.
    Open,
    /// The reduct is a λ.
    Function,
    /// The reduct has no type.
    Untypable(Untypability),
}

/// Demands that cannot be met. Each rests on the problems before it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Problem {
    /// No one term meets them all.
    Free(Vec<Demand>),
    /// No one term does that begins by using a new variable, which has a given type in each.
    Headed(Vec<(TypeId, Demand)>),
    /// This term does not meet this one.
    Shaped(TermId, Demand),
    /// This term meets none.
    Untypable(TermId, Untypability),
}

/// `Γ ⊢ σ`, for a type `σ`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Demand {
    /// `Γ`, in any order.
    pub resources: Vec<Resource>,
    /// `σ`
    pub goal: TypeId,
}

/// Copies of one type in the multiset of one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Resource {
    /// The variable.
    pub variable: u32,
    /// The type.
    pub ty: TypeId,
    /// How many copies.
    pub count: u32,
}

impl Theorem {
    /// A certificate from its parts.
    pub fn new(subject: Subject, opening: Trace, claimed: Claimed) -> Self {
        Self { subject, opening, claimed }
    }
}

impl Claimed {
    /// The kind of claim.
    pub fn answer(&self) -> Answer {
        let (topic, holds) = match self {
            Self::Typable(..) => (Topic::Typable, true),
            Self::Untypable(_) => (Topic::Typable, false),
            Self::HasType(..) => (Topic::HasType, true),
            Self::LacksType(..) => (Topic::HasType, false),
            Self::Inhabited(..) => (Topic::Inhabited, true),
            Self::Uninhabited(..) => (Topic::Inhabited, false),
            Self::NormalForm => (Topic::NormalForm, true),
            Self::NotNormalForm(_) => (Topic::NormalForm, false),
            Self::SolvedBy(_) => (Topic::SolvedBy, true),
            Self::NotSolvedBy(..) => (Topic::SolvedBy, false),
        };
        Answer::new(topic, holds)
    }
}

impl Demand {
    /// A demand from its parts.
    pub fn new(resources: Vec<Resource>, goal: TypeId) -> Self {
        Self { resources, goal }
    }
}

impl Resource {
    /// So many copies of a type, for a variable.
    pub fn new(variable: u32, ty: TypeId, count: u32) -> Self {
        Self { variable, ty, count }
    }
}

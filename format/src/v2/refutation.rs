//! Refutations of either version. Each choice begins with the alternatives of version 1.

use serde::{Deserialize, Serialize};

use super::trace::Trace;
use crate::{FactId, Family, Instance, Member, Position, Production, Rule, Schema, TermId, Turn};

/// Evidence that a term is unsolvable. See [`crate::Refutation`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refutation {
    /// The tree grammar that defines the families.
    pub productions: Vec<Production>,
    /// Claims about schemas, proved together.
    pub goals: Vec<Goal>,
    /// What would follow if the term were solvable.
    pub inferences: Vec<Inference>,
    /// Why the last fact is untypable.
    pub close: Instance,
}

/// What a goal says of each instance of its schema.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Claim {
    /// It has no typing.
    Untypable,
    /// Each of its typings is one of some member of the family, by a derivation no larger.
    Returns(Family),
    /// It is a pair `<M, N>`, and each typing of `M` is one of `N`.
    Simulates,
}

/// A claim with its justification.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Goal {
    /// The claim.
    pub claim: Claim,
    /// The terms that it is about.
    pub schema: Schema,
    /// Edits of the schema's term.
    pub edits: Vec<Edit>,
    /// Why the claim holds of the edited term.
    pub ending: Ending,
}

/// An action at a position.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edit {
    /// What to do.
    pub action: Action,
    /// Where, relative to the previous edit.
    pub at: Position,
}

/// A change to a goal or a fact. See [`crate::Action`] for the first five.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// Contract a redex.
    Reduce(Rule),
    /// Raise `\y.M y` to `M`.
    Eta,
    /// Keep only this subterm, which is in strict position.
    Enter,
    /// Raise a subterm that is untypable, or that the replacement simulates.
    Raise {
        /// The replacement, in the scope of the position.
        to: TermId,
        /// The goal for the subterm, or for the pair of the subterm and its replacement.
        by: Instance,
    },
    /// Replace one side of an equation by the other.
    Rewrite {
        /// The equation.
        equation: FactId,
        /// The side that stands at the position.
        from: Turn,
    },
    /// Reduce the subterm by a shared trace.
    Follow(Trace),
    /// Replace an instance of a goal that returns by a new variable for what it returns.
    Call(Instance),
}

/// Why the claim holds of an edited goal. See [`crate::Ending`] for the first three.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ending {
    /// It is `fail`.
    Fail,
    /// It is an instance of a goal.
    Instance(Instance),
    /// It is an instance of a goal whichever production a variable comes from.
    Cases {
        /// The variable, which ranges over a family.
        variable: u32,
        /// One branch for each production of the family, in order.
        branches: Vec<Instance>,
    },
    /// It is a member of the family that the goal returns.
    Return(Vec<Member>),
    /// Its two sides have the same root, and each pair of their children is an instance of a goal.
    Parts(Vec<Instance>),
}

/// A way to draw a new fact. See [`crate::Inference`] for the first three.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Inference {
    /// An edited copy of a fact.
    Derive {
        /// The fact.
        from: FactId,
        /// The edits.
        edits: Vec<Edit>,
    },
    /// From the obligation `t[<p,q>/M]`, the equation `M = <a, b>`.
    Split {
        /// The obligation.
        from: FactId,
        /// The numbers of `a` and `b`, which must be the next two.
        fresh: [u32; 2],
    },
    /// From `<a, b> = <c, d>`, the equation `a = c` or `b = d`.
    Component {
        /// The equation.
        from: FactId,
        /// Which components.
        side: Turn,
    },
    /// Cases on the first difference between `M` and `N` that their runs touch.
    Touch {
        /// The obligation `t[<p,q>/M]`.
        matching: FactId,
        /// The obligation `N`.
        other: FactId,
        /// What `M` and `N` have in common, with `fail` where they differ.
        common: TermId,
    },
    /// Cases on the difference that makes `M` a pair and `N` a function.
    Differ {
        /// The obligation `t[<p,q>/M]`.
        matching: FactId,
        /// The obligation `N`.
        other: FactId,
        /// What `M` and `N` have in common, with `fail` where they differ.
        common: TermId,
    },
    /// Ends a case, since the last fact is an instance of a goal. Makes the next case's first fact.
    Next(Instance),
    /// Makes the second fact of the case that has just begun.
    Also,
}

impl Refutation {
    /// A refutation from its parts.
    pub fn new(
        productions: Vec<Production>,
        goals: Vec<Goal>,
        inferences: Vec<Inference>,
        close: Instance,
    ) -> Self {
        Self { productions, goals, inferences, close }
    }

    /// Every edit, of the goals and then of the facts.
    pub fn edits(&self) -> impl Iterator<Item = &Edit> {
        let of_facts = self.inferences.iter().flat_map(|inference| match inference {
            Inference::Derive { edits, .. } => edits.as_slice(),
            _ => &[],
        });
        self.goals.iter().flat_map(|goal| &goal.edits).chain(of_facts)
    }

    /// Whether it uses anything that version 1 lacks.
    pub fn needs_version_2(&self) -> bool {
        use Inference::{Component, Derive, Split};
        let is_new = |goal: &Goal| {
            goal.claim != Claim::Untypable
                || matches!(goal.ending, Ending::Return(_) | Ending::Parts(_))
        };
        self.goals.iter().any(is_new)
            || self.edits().any(|edit| matches!(edit.action, Action::Follow(_) | Action::Call(_)))
            || self
                .inferences
                .iter()
                .any(|it| !matches!(it, Derive { .. } | Split { .. } | Component { .. }))
    }
}

impl Goal {
    /// A goal from its parts.
    pub fn new(claim: Claim, schema: Schema, edits: Vec<Edit>, ending: Ending) -> Self {
        Self { claim, schema, edits, ending }
    }
}

impl Edit {
    /// An action at a position.
    pub fn new(action: Action, at: Position) -> Self {
        Self { action, at }
    }
}

impl Ending {
    /// The goals that this ending cites.
    pub fn instances(&self) -> &[Instance] {
        match self {
            Self::Fail | Self::Return(_) => &[],
            Self::Instance(instance) => std::slice::from_ref(instance),
            Self::Cases { branches, .. } | Self::Parts(branches) => branches,
        }
    }
}

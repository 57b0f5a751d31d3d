//! The evidence of unsolvability. `docs/soundness.md` proves each rule.
//!
//! The free variables of a goal or a fact are numbered from 0, and a rule that brings in new ones
//! gives them the next numbers.

use serde::{Deserialize, Serialize};

use crate::{Position, Rule, TermId, Turn, table_id};

table_id! {
    /// An entry of [`Refutation::goals`].
    GoalId
}
table_id! {
    /// An entry of [`Refutation::productions`].
    ProductionId
}
table_id! {
    /// The least set of terms closed under the productions that carry this number.
    Family
}
table_id! {
    /// A fact: 0 is the obligation that the subject be solvable, and `n` comes from inference `n-1`.
    FactId
}

/// Evidence that a term is unsolvable.
///
/// Suppose that it is solvable. The inferences draw facts from that, and the last fact is an
/// obligation that is an instance of an untypable goal. With no inference, the term is untypable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refutation {
    /// The tree grammar that defines the families.
    pub productions: Vec<Production>,
    /// Schemas with no typable instance.
    pub goals: Vec<Goal>,
    /// What would follow if the term were solvable.
    pub inferences: Vec<Inference>,
    /// Why the last fact is untypable.
    pub close: Instance,
}

/// What a variable ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Sort {
    /// Every term.
    Any,
    /// The members of a family.
    In(Family),
}

/// A term whose free variables range over sorts. It stands for all its instances.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Schema {
    /// The term.
    pub term: TermId,
    /// The sort of each free variable.
    pub sorts: Vec<Sort>,
}

/// Every instance of the schema is a member of the family.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Production {
    /// The family.
    pub family: Family,
    /// The shape of the members.
    pub schema: Schema,
}

/// The claim that no instance of a schema is typable, with its justification.
///
/// A goal makes progress if it reduces in strict position or enters a proper subterm. One that
/// makes none may cite only later goals, so every cycle makes progress.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Goal {
    /// The schema.
    pub schema: Schema,
    /// Edits of its term: `Reduce`, `Eta` and `Enter`.
    pub edits: Vec<Edit>,
    /// Why the edited term is untypable.
    pub ending: Ending,
}

/// An action at a position.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edit {
    /// What to do.
    pub action: Action,
    /// Where, relative to the previous edit.
    pub at: Position,
}

/// A change to a goal or a fact.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    /// Contract a redex.
    Reduce(Rule),
    /// Raise `\y.M y` to `M`. Not in an equation.
    Eta,
    /// Keep only this subterm, which is in strict position. Not in an equation.
    ///
    /// With `n` variables so far and `k` bound around the subterm, bound index `i` becomes the new
    /// variable `n + i`, of sort `Any`. The subterm becomes the root for the next position.
    Enter,
    /// Raise an untypable subterm to any term. In obligations alone.
    Raise {
        /// The replacement, in the scope of the position.
        to: TermId,
        /// Why the subterm is untypable, in the scope of the position.
        untypable: Instance,
    },
    /// Replace one side of an equation by the other. In facts alone.
    Rewrite {
        /// The equation.
        equation: FactId,
        /// The side that stands at the position.
        from: Turn,
    },
}

/// Why an edited goal is untypable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// It is `fail`.
    Fail,
    /// It is an instance of a goal.
    Instance(Instance),
    /// It is an instance of a goal whichever production a variable comes from.
    Cases {
        /// The variable, which ranges over a family.
        variable: u32,
        /// One branch for each production of the family, in order. In a branch the variable is
        /// replaced by the production's term, whose variables take the next numbers.
        branches: Vec<Instance>,
    },
}

impl Ending {
    /// The goals that this ending cites.
    pub fn instances(&self) -> &[Instance] {
        match self {
            Self::Fail => &[],
            Self::Instance(instance) => std::slice::from_ref(instance),
            Self::Cases { branches, .. } => branches,
        }
    }
}

/// A goal with a value for each of its variables.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    /// The goal.
    pub goal: GoalId,
    /// The values in postfix order: run on an empty stack, they leave variable 0 at the bottom.
    pub members: Vec<Member>,
}

/// One instruction that builds a value together with the evidence for its sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Member {
    /// Push a term. A variable has its own sort, and any other term has sort `Any`.
    Term(TermId),
    /// Pop a value for each variable of a production, and push that member of its family.
    Produce(ProductionId),
}

/// A way to draw a new fact: an obligation ("this is solvable") or an equation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inference {
    /// An edited copy of a fact. The equation `M = N` is edited as the pair `<M, N>`.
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
}

//! What a caller may ask of the searches, and what they say when they give up.

use crate::budget::Exhausted;

/// Which searches to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// All of them, fairly.
    All,
    /// The paper's route to solvability: the least typing, then inhabitation. It is not complete.
    Paper,
    /// The complete route to solvability.
    Narrowing,
    /// The searches for a refutation.
    Refutation,
}

/// What a search had learnt of a term when it gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Learnt {
    /// Not even whether it is typable.
    #[error("no canonical form was reached, and no loop is known")]
    Nothing,
    /// It has a canonical form.
    #[error("the term has a canonical form, but neither witnesses nor a conflict are known")]
    Typable,
    /// It reduces to `fail`.
    #[error("the term fails, but no refutation was written")]
    Fails,
}

/// No certificate was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{learnt}")]
#[non_exhaustive]
pub struct Unknown {
    /// What was learnt.
    pub learnt: Learnt,
    /// What ran out, or `None` if a larger budget would not help the chosen search.
    pub exhausted: Option<Exhausted>,
}

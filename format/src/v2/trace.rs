//! Shared traces: reductions with lemmas.

use serde::{Deserialize, Serialize};

use crate::{Rule, TermId, table_id};

table_id! {
    /// A lemma. They are numbered as they end, through all the traces of a certificate.
    LemmaId
}

/// A reduction whose parts may be proved once, as lemmas, and used many times.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// The way through the term, which ends at its root.
    pub moves: Vec<Move>,
    /// The term that it reaches.
    pub result: TermId,
}

/// One instruction of a [`Trace`], about the subterm at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Move {
    /// Go into the left child. Variables bound there get the numbers after the node's free ones.
    Left,
    /// Go into the right child.
    Right,
    /// End the latest `Left`, `Right` or `Lemma` that is not yet ended.
    Up,
    /// `dB`, then `subs`.
    Beta,
    /// Begin a lemma: that the subterm reduces to what it is at the matching `Up`.
    Lemma,
    /// Replace the first term of a lemma by its second.
    Cite(LemmaId),
    /// Contract a redex.
    Reduce(Rule),
}

impl Trace {
    /// The trace of some moves.
    pub fn new(moves: Vec<Move>, result: TermId) -> Self {
        Self { moves, result }
    }

    /// How many steps are written: two for a `Beta`, and one for a `Reduce` or a `Cite`.
    pub fn steps(&self) -> usize {
        let steps = |it: &Move| match it {
            Move::Beta => 2,
            Move::Reduce(_) | Move::Cite(_) => 1,
            Move::Left | Move::Right | Move::Up | Move::Lemma => 0,
        };
        self.moves.iter().map(steps).sum()
    }

    /// How many lemmas it proves.
    pub fn lemmas(&self) -> usize {
        self.moves.iter().filter(|&&it| it == Move::Lemma).count()
    }
}

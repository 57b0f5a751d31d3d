//! Format version 2: shared traces, and more rules of refutation.
//!
//! A [`Proof`] is a certificate of either version. The types here may gain fields and variants, so
//! build them with their constructors. Version 1 converts into them, and back where it can.

mod convert;
mod refutation;

use serde::{Deserialize, Serialize};

pub use refutation::{Action, Claim, Edit, Ending, Goal, Inference, Refutation};

use crate::{Rule, Solution, Subject, TermId, Verdict, table_id};

table_id! {
    /// A lemma. They are numbered as they end, through all the traces of a certificate.
    LemmaId
}

/// A certificate of either version. Only the kernel vouches for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The term. Its table also holds every term that the rest cites.
    pub subject: Subject,
    /// A reduction of the term. Version 2 always has one, and version 1 never.
    pub opening: Option<Trace>,
    /// The evidence, which is for the [reduct](Self::reduct).
    pub evidence: Evidence,
}

/// The evidence for a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Evidence {
    /// The term is solvable.
    Solvable(Solution),
    /// The term is unsolvable.
    Unsolvable(Refutation),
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

impl Proof {
    /// A certificate of version 2 if it has an opening, and else of version 1.
    pub fn new(subject: Subject, opening: Option<Trace>, evidence: Evidence) -> Self {
        Self { subject, opening, evidence }
    }

    /// The version of the format in which it is written.
    pub fn version(&self) -> u8 {
        1 + u8::from(self.opening.is_some())
    }

    /// The term that the evidence is for: the result of the opening, or else the subject's own.
    pub fn reduct(&self) -> TermId {
        self.opening.as_ref().map_or(self.subject.root, |opening| opening.result)
    }

    /// What it says of its term.
    pub fn verdict(&self) -> Verdict {
        match self.evidence {
            Evidence::Solvable(_) => Verdict::Solvable,
            Evidence::Unsolvable(_) => Verdict::Unsolvable,
        }
    }

    /// The evidence, if it is a solution.
    pub fn solution(&self) -> Option<&Solution> {
        if let Evidence::Solvable(solution) = &self.evidence { Some(solution) } else { None }
    }

    /// The evidence, if it is a refutation.
    pub fn refutation(&self) -> Option<&Refutation> {
        if let Evidence::Unsolvable(refutation) = &self.evidence { Some(refutation) } else { None }
    }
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

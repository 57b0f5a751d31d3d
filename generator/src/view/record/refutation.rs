//! The goals and facts of a refutation.

use solvcert_format::v2::Claim;
use solvcert_format::{Family, TermId, Turn};

use super::steps::{Chain, Reached};
use crate::rewrite::{CaseRule, Use};

/// The evidence of unsolvability, or that a term has no typing.
pub(crate) struct Refuted {
    pub(crate) facts: Vec<Fact>,
    /// The goal of which the last fact is an instance.
    pub(crate) close: usize,
    pub(crate) shows_close: bool,
    pub(crate) goals: Vec<Goal>,
    pub(crate) productions: Vec<Production>,
    /// Families of Church numerals, each with a modulus and the remainder that all members leave.
    pub(crate) remainders: Vec<(Family, [u64; 2])>,
}

pub(crate) struct Production {
    pub(crate) family: Family,
    pub(crate) form: Reached,
    /// The families of its variables.
    pub(crate) needs: Vec<Family>,
    pub(crate) is_shown: bool,
}

pub(crate) struct Goal {
    pub(crate) claim: Claim,
    pub(crate) variables: Vec<u32>,
    /// If it returns a member of a family with one form, that form in new variables.
    pub(crate) value: Option<TermId>,
    pub(crate) chain: Chain,
    pub(crate) ending: Ending,
    /// The goals that its ending cites.
    pub(crate) cites: Vec<usize>,
    pub(crate) is_shown: bool,
}

pub(crate) enum Ending {
    Fail,
    Instance(Citation),
    /// The variable, and for each of its forms an instance.
    Cases(u32, Vec<(Reached, Citation)>),
    Return,
    Parts(Vec<Citation>),
    /// The replay has not come to it.
    Unreached,
}

/// A term that is said to be an instance of a goal.
#[derive(Clone)]
pub(crate) struct Citation {
    pub(crate) goal: usize,
    pub(crate) term: Reached,
    /// The value of each variable of the goal that occurs in it, by its place.
    pub(crate) values: Vec<(usize, TermId)>,
}

pub(crate) struct Fact {
    pub(crate) is_equation: bool,
    pub(crate) term: Reached,
    pub(crate) source: Source,
    pub(crate) is_shown: bool,
}

pub(crate) enum Source {
    Supposed,
    Derived(usize, Box<Chain>),
    Split(usize),
    Component(usize, Turn),
    /// It is the first case of a split.
    Fork(Fork),
    /// It begins another case. The fact before it is an instance of this goal.
    Next(usize, Case),
    /// It is the second fact of a case.
    Also,
    Lost,
}

/// A split into cases.
pub(crate) struct Fork {
    pub(crate) rule: CaseRule,
    pub(crate) from: [usize; 2],
    /// The term that is a pair, and the one that is solvable.
    pub(crate) sides: [TermId; 2],
    /// In how many places they differ, and the first of those unless it is under a binder.
    pub(crate) places: usize,
    pub(crate) first: Option<[TermId; 2]>,
    pub(crate) cases: usize,
}

pub(crate) struct Case {
    /// The fact of its split.
    pub(crate) fork: usize,
    pub(crate) how: Use,
}

//! The kinds of question, and the words for their answers.

use std::fmt;
use std::str::FromStr;

use crate::Verdict;

/// A kind of question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// Is the term solvable?
    Solvable,
    /// Has the term some type?
    Typable,
    /// Has the term this type, in this environment?
    HasType,
    /// Has some term this type, in this environment?
    Inhabited,
    /// Is this the term's normal form?
    NormalForm,
    /// Does this head context close the term and take it to a pair?
    SolvedBy,
}

/// A kind of question, with yes or no. It prints and parses as a claim in a table: `has type`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Answer {
    /// What was asked.
    pub topic: Topic,
    /// Whether the answer is yes.
    pub holds: bool,
}

/// Each topic with its words for yes and for no.
const WORDS: [(Topic, &str, &str); 6] = [
    (Topic::Solvable, "solvable", "unsolvable"),
    (Topic::Typable, "typable", "untypable"),
    (Topic::HasType, "has type", "lacks type"),
    (Topic::Inhabited, "inhabited", "uninhabited"),
    (Topic::NormalForm, "normal form", "not normal form"),
    (Topic::SolvedBy, "solved by", "not solved by"),
];

/// The text is not an [`Answer`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a claim: use {list}", list = Vec::from_iter(Answer::all().map(Answer::words)).join(", "))]
pub struct UnknownClaim(String);

impl Answer {
    /// Yes or no to a kind of question.
    pub fn new(topic: Topic, holds: bool) -> Self {
        Self { topic, holds }
    }

    /// Every answer.
    pub fn all() -> impl Iterator<Item = Self> {
        WORDS.into_iter().flat_map(|(topic, ..)| [true, false].map(|holds| Self { topic, holds }))
    }

    /// Its name.
    pub fn words(self) -> &'static str {
        let (_, yes, no) = WORDS[self.topic as usize];
        if self.holds { yes } else { no }
    }

    /// The verdict, if the question was solvability.
    pub fn verdict(self) -> Option<Verdict> {
        let verdict = if self.holds { Verdict::Solvable } else { Verdict::Unsolvable };
        (self.topic == Topic::Solvable).then_some(verdict)
    }
}

impl From<Verdict> for Answer {
    fn from(verdict: Verdict) -> Self {
        Self::new(Topic::Solvable, verdict == Verdict::Solvable)
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.words())
    }
}

/// A hyphen may stand for a space.
impl FromStr for Answer {
    type Err = UnknownClaim;

    fn from_str(text: &str) -> Result<Self, UnknownClaim> {
        let words = text.replace('-', " ");
        let known = Self::all().find(|answer| answer.words() == words);
        known.ok_or_else(|| UnknownClaim(text.chars().take(40).collect()))
    }
}

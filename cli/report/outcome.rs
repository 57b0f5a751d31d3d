//! The words that a report begins with.

use serde::{Serialize, Serializer};
use solvcert_format::Verdict;
use solvcert_format::v3::{Answer, Topic};

use crate::{Status, output};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Answered(Answer),
    Unknown,
    Rejected,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Answered(answer) => answer.words(),
            Self::Unknown => "unknown",
            Self::Rejected => "rejected",
        }
    }

    pub fn answer(self) -> Option<Answer> {
        if let Self::Answered(answer) = self { Some(answer) } else { None }
    }

    /// Its name, if it answers another question than solvability. That is never called a verdict.
    pub fn other_answer(self) -> Option<&'static str> {
        self.answer().filter(|it| it.topic != Topic::Solvable).map(Answer::words)
    }

    /// Its name, if it does not.
    pub fn as_verdict(self) -> Option<&'static str> {
        self.other_answer().is_none().then(|| self.name())
    }

    pub fn status(self) -> Status {
        match self {
            Self::Answered(_) => Status::Definite,
            Self::Unknown => Status::Unknown,
            Self::Rejected => Status::Rejected,
        }
    }

    /// The same for a user who expects an answer, and is told if it is another.
    pub fn status_expecting(self, expected: Option<Answer>) -> Status {
        match self.answer().zip(expected) {
            Some((found, expected)) if found != expected => {
                output::note(format_args!("expected `{expected}`, found `{found}`"));
                Status::Rejected
            }
            _ => self.status(),
        }
    }
}

/// The field `verdict`, and for another claim `answer`.
impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let answer = self.other_answer().map(|words| ("answer", Some(words)));
        serializer.collect_map([("verdict", self.as_verdict())].into_iter().chain(answer))
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        Self::Answered(verdict.into())
    }
}

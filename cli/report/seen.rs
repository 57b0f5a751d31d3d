//! What was seen of a term that has no verdict.

use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_format::notation::Printer;
use solvcert_generator::{Budget, Learnt, observe};

use super::text::{count, cut, field};
use crate::reading::Written;

/// A look at the run takes no more steps of a budget than this.
const BUDGET: u64 = 1 << 20;
/// A term with more nodes would fill the lines with its beginning, and take long to print.
const LARGEST: usize = 100_000;
/// The terms are cut after this many characters.
const WIDTH: usize = 200;

/// The beginning of a run.
#[derive(Clone, Debug, Serialize)]
pub struct Seen {
    terms: Vec<HeadTerm>,
    /// How many steps were watched.
    steps: usize,
    /// The nodes of the first term, and of the largest.
    first_size: u32,
    largest_size: u32,
    grows: bool,
    ends: bool,
    hints_can_help: bool,
}

#[derive(Clone, Debug, Serialize)]
struct HeadTerm {
    steps: usize,
    term: String,
}

impl Seen {
    /// In the user's names, unless it is for JSON.
    pub(super) fn of(written: &Written, learnt: Learnt, is_json: bool) -> Option<Self> {
        if written.subject.terms.nodes.len() > LARGEST {
            return None;
        }
        let has_lets = !is_json && !written.reader.expands && written.typed.contains("let");
        let lets = if has_lets { written.typed.matches('=').count() } else { 0 };
        let run = observe(&written.subject, lets, Budget::steps(BUDGET));
        let vocabulary = written.vocabulary(is_json);
        let mut folder = vocabulary.folder(&run.subject.terms, Printer::ascii().limit(4 * WIDTH));
        let print =
            |&(steps, term): &_| HeadTerm { steps, term: folder.print(term, &run.subject.free) };
        Some(Self {
            terms: run.terms.iter().map(print).collect(),
            steps: run.sizes.len() - 1,
            first_size: run.sizes[0],
            largest_size: run.sizes.iter().copied().fold(0, u32::max),
            grows: !run.ends && run.grows(),
            ends: run.ends,
            hints_can_help: learnt == Learnt::Nothing,
        })
    }
}

impl Display for Seen {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for HeadTerm { steps, term } in &self.terms {
            field(out, &count(*steps, "step"), &cut(term, WIDTH))?;
        }
        let (steps, first) = (count(self.steps, "step"), self.first_size);
        let largest = match self.largest_size {
            u32::MAX => "over 4 billion".to_owned(),
            nodes => nodes.to_string(),
        };
        let remark = match (self.ends, self.grows) {
            (true, _) => "the last of these takes no step at its head".to_owned(),
            (_, true) => format!("the terms grow, from {first} nodes to {largest} in {steps}"),
            _ => format!("the terms do not grow beyond {largest} nodes in {steps}"),
        };
        field(out, "seen", &remark)
    }
}

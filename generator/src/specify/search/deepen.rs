//! Tries a claim with more and more effort.

use solvcert_format::TermId;

use super::searcher::{Attempt, Effort, Miss, Searcher};
use crate::specify::goal::Goal;
use crate::specify::spec::Spec;
use crate::specify::table::Failure;

/// A numeral nests two rules for each of its applications.
const ROOM: u32 = 40_000;

impl Searcher<'_> {
    /// A proof that a closed term meets a specification. A search that runs out of steps leaves its
    /// last failure in `last`.
    pub(in crate::specify) fn settle(
        &mut self,
        term: TermId,
        target: Spec,
        last: &mut Failure,
    ) -> Attempt {
        let mut patience = 0u32;
        loop {
            self.allowance = 8 * (patience + 2);
            let effort =
                Effort { patience: Some(patience), trunk: 16 * (patience + 1), room: ROOM };
            match self.prove(Goal::closed(term, target), effort) {
                Err(Miss::Failed(failure)) if failure.is_limited && patience < ROOM => {
                    *last = failure;
                }
                found => return found,
            }
            patience += 1 + patience / 3;
        }
    }
}

//! Divergence that never repeats itself, shown with families of terms.
//!
//! Every state of a call-by-name run is made of closures of subterms of the start. Sort the closures
//! into finitely many families, keep only the top of the stack, and explore the states that remain.
//! If none of them is a result, they are the goals of a refutation.
//!
//! That forgets who waits for a value. `returns` tables calls instead, at the price of version 2.

mod analysis;
mod grammar;
mod returns;
mod transition;
mod write;
mod write_returns;
mod writer;

use solvcert_format::{GoalId, TermId};

use super::graph::Graph;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;
use analysis::Analysis;
use returns::Table;

/// The finest families, and the tallest stacks, that are tried.
const MOST_DEPTH: u32 = 4;
const MOST_FRAMES: usize = 32;

/// Adds goals for a term with the variables `Free(0..variables)`, if some precision is enough.
pub(super) fn search(
    store: &mut Store,
    graph: &mut Graph,
    term: TermId,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let start = store.free_to_indices(term, 0);
    let share = fuel.left() / 4;
    // Each analysis begins by reading the whole term.
    if share < 16 * store.nodes_in(start) {
        return Err(Exhausted::Steps);
    }
    for depth in 0..=MOST_DEPTH {
        let mut stack = 1;
        while stack <= MOST_FRAMES {
            let explore = |fuel: &mut Fuel| {
                let mut analysis = Analysis::new(store, depth, stack);
                Ok(if analysis.diverges(start, fuel)? {
                    Attempt::Diverges(analysis.write(graph))
                } else if analysis.truncated {
                    Attempt::StackWasCut
                } else {
                    Attempt::MayReturn
                })
            };
            match fuel.within(share, explore)? {
                Some(Attempt::Diverges(goal)) => return Ok(Some(goal)),
                Some(Attempt::StackWasCut) => stack += 1 + stack / 3,
                Some(Attempt::MayReturn) | None => break,
            }
        }
    }
    Ok(None)
}

/// The same, for a loop whose tests are themselves recursions.
pub(super) fn search_with_returns(
    store: &mut Store,
    graph: &mut Graph,
    term: TermId,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let start = store.free_to_indices(term, 0);
    fuel.spend(16 * store.nodes_in(start))?;
    for depth in 0..=MOST_DEPTH {
        let mut table = Table::new(store, depth);
        if table.diverges(start, fuel)? {
            return table.write(graph, fuel).map(Some);
        }
    }
    Ok(None)
}

/// How one analysis ended.
enum Attempt {
    Diverges(GoalId),
    /// It reached a result after it had cut a stack, so keeping more frames may help.
    StackWasCut,
    /// It reached a result with every stack whole.
    MayReturn,
}

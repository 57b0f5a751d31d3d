//! Divergence that never repeats itself, shown with families of terms.
//!
//! Every state of a call-by-name run is made of closures of subterms of the start. Sort the closures
//! into finitely many families, keep only the top of the stack, and explore the states that remain.
//! If none of them is a result, they are the goals of a refutation.
//!
//! That forgets who waits for a value. `returns` tables calls instead, at the price of version 2.

mod analysis;
mod grammar;
mod merge;
mod returns;
mod transition;
mod write;
mod write_returns;
mod writer;

use std::cell::Cell;

use solvcert_format::{GoalId, TermId};

use super::graph::Graph;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;
use analysis::Analysis;
use grammar::Grammar;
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
            let (stack_was_cut, before) = (Cell::new(false), fuel.left());
            let analyse = |store: &mut Store, grammar, fuel: &mut Fuel| {
                let mut analysis = Analysis::new(store, grammar, stack);
                let goals = analysis.diverges(start, fuel)?.then(|| analysis.write());
                stack_was_cut.set(analysis.truncated);
                Ok(goals.map(|goals| (analysis.grammar, goals)))
            };
            match fuel.within(share, |fuel| analyse(store, Grammar::new(depth), fuel))? {
                Some(Some(found)) => {
                    let goals = merge::fewest(store, found, (before - fuel.left(), fuel), analyse);
                    return Ok(Some(graph.append(goals)));
                }
                Some(None) if stack_was_cut.get() => stack += 1 + stack / 3,
                Some(None) | None => break,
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
    let analyse = |store: &mut Store, grammar, fuel: &mut Fuel| {
        let mut table = Table::new(store, grammar);
        let goals = table.diverges(start, fuel)?.then(|| table.write(fuel)).transpose()?;
        Ok(goals.map(|goals| (table.grammar, goals)))
    };
    for depth in 0..=MOST_DEPTH {
        let before = fuel.left();
        if let Some(found) = analyse(store, Grammar::new(depth), fuel)? {
            let goals = merge::fewest(store, found, (before - fuel.left(), fuel), analyse);
            return Ok(Some(graph.append(goals)));
        }
    }
    Ok(None)
}

//! Merges families for as long as the analysis still goes through, and its goals get fewer.

use std::cmp::Reverse;

use foldhash::HashSet;

use super::grammar::{Class, Grammar};
use crate::budget::{Exhausted, Fuel};
use crate::refute::graph::Refuted;
use crate::refute::shrink::shrink_goals;
use crate::rewrite::Store;

/// Shrinking may cost this many times what the analysis did, up to a most.
const EFFORT: u64 = 200;
const MOST_STEPS: u64 = 4_000_000;

/// An analysis that found no result, and its goals.
pub(super) type Outcome = Option<(Grammar, Refuted)>;

/// The fewest goals that are found. `cost` is that of the first analysis. The steps here are on top
/// of the budget, so that no verdict is lost to them.
pub(super) fn fewest(
    store: &mut Store,
    (mut grammar, first): (Grammar, Refuted),
    (cost, fuel): (u64, &Fuel),
    analyse: impl Fn(&mut Store, Grammar, &mut Fuel) -> Result<Outcome, Exhausted>,
) -> Refuted {
    let fuel = &mut fuel.refilled((EFFORT * cost).min(MOST_STEPS));
    let (mut best, mut tried) = (shrink_goals(store, first, fuel), HashSet::default());
    'merged: while best.graph.families > 1 {
        for couple in couples(&grammar).into_iter().filter(|&couple| tried.insert(couple)) {
            let attempt = |fuel: &mut Fuel| analyse(store, grammar.merging(couple), fuel);
            let Ok(outcome) = fuel.within(2 * cost, attempt) else { break };
            if let Some((merged, goals)) = outcome.flatten()
                && let goals = shrink_goals(store, goals, fuel)
                && goals.size() < best.size()
            {
                (grammar, best) = (merged, goals);
                continue 'merged;
            }
        }
        break;
    }
    best
}

/// The couples of families to try, the largest first. Two with one production each cost nothing.
fn couples(grammar: &Grammar) -> Vec<[Class; 2]> {
    let mut classes = Vec::from_iter(grammar.productions.values().copied());
    classes.sort_unstable();
    let mut sized = Vec::from_iter(classes.chunk_by(|a, b| a == b).map(|it| (it.len(), it[0])));
    sized.sort_by_key(|&(size, class)| (Reverse(size), class));
    sized.truncate(64);
    let each = (0..sized.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
    each.filter(|&(first, _)| sized[first].0 > 1).map(|(a, b)| [sized[a].1, sized[b].1]).collect()
}

//! Arguments that have no normal form, but the same infinite one, as `Y` and `Θ` do.
//!
//! Reduce both to canonical forms, compare their roots, and go on with their parts until each couple
//! has been met before.

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::v2::{Claim, Ending, Goal};
use solvcert_format::{GoalId, Instance, Sort, TermId, Turn};

use super::Rules;
use super::clash::Clash;
use super::graph::{self, Graph};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Node, Store, Strategy, edits};

/// The most goals of one simulation.
const MOST_GOALS: usize = 400;

/// For each couple that has been tried, as a schema, its goal if the right side simulates the left.
pub(super) type Simulations = HashMap<TermId, Option<GoalId>>;

impl Clash<'_> {
    /// Whether `lower` can be raised to `upper` by a simulation.
    pub(super) fn simulates(&mut self, lower: TermId, upper: TermId) -> Result<bool, Exhausted> {
        // Terms that have been normalised in full differ for good.
        let is_unfinished = |store: &mut Store, term| {
            let (head, arguments) = store.spine(term);
            !arguments.is_empty() && matches!(store.get(head), Node::Lam(..))
        };
        if self.rules == Rules::Version1
            || ![lower, upper].into_iter().any(|it| is_unfinished(&mut self.store, it))
        {
            return Ok(false);
        }
        let (couple, _) = couple(&mut self.store, lower, upper);
        if !self.simulations.contains_key(&couple) {
            let (store, graph) = (&mut self.store, &mut self.graph);
            let found =
                self.fuel.within(self.patience / 4, |fuel| search(store, graph, couple, fuel))?;
            self.simulations.insert(couple, found.flatten());
        }
        Ok(self.simulations[&couple].is_some())
    }

    /// The evidence that the focus may be raised to `upper`, if [`Self::simulates`] has found it.
    pub(super) fn simulation(&mut self, cursor: &Cursor, upper: TermId) -> Option<Instance> {
        if self.simulations.is_empty() {
            return None;
        }
        let (couple, values) = couple(&mut self.store, cursor.focus(), upper);
        let goal = (*self.simulations.get(&couple)?)?;
        Some(graph::instance(&mut self.store, goal, &values, cursor.binders()))
    }
}

/// The schema for two terms, and the values of its variables. Equal terms share one schema.
fn couple(store: &mut Store, left: TermId, right: TermId) -> (TermId, Vec<TermId>) {
    if left == right {
        let variable = store.add(Node::Free(0));
        return (store.add(Node::Pair(variable, variable)), vec![left]);
    }
    let pair = store.add(Node::Pair(left, right));
    graph::generalise(store, pair)
}

fn search(
    store: &mut Store,
    graph: &mut Graph,
    start: TermId,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let (mut couples, mut goals) = (IndexSet::<TermId, FixedState>::from_iter([start]), Vec::new());
    while let Some(&schema) = couples.get_index(goals.len()) {
        let (mut cursor, variables) = (Cursor::new(schema), store.free_bound(schema));
        let mut sides = [schema; 2];
        for (side, turn) in sides.iter_mut().zip([Turn::Left, Turn::Right]) {
            cursor.down(store, turn);
            Strategy::canonical(store, &mut cursor, fuel)?;
            *side = cursor.focus();
            cursor.up(store);
        }
        let [left, right] = sides.map(|side| store.get(side));
        if left.map(|_, _| schema) != right.map(|_, _| schema) || goals.len() == MOST_GOALS {
            return Ok(None);
        }
        let mut parts = Vec::new();
        for turn in [Turn::Left, Turn::Right] {
            let Some(children) = left.child(turn).zip(right.child(turn)) else { continue };
            let [left, right] = <[TermId; 2]>::from(children).map(|child| {
                store.bind(child, store.binders(left, turn), |store, index| {
                    store.add(Node::Free(variables + index))
                })
            });
            let (couple, values) = couple(store, left, right);
            let goal = GoalId::at(graph.goals.len() + couples.insert_full(couple).0);
            parts.push(graph::instance(store, goal, &values, 0));
        }
        let schema = graph::schema(store, schema, vec![Sort::Any; variables as usize]);
        goals.push(Goal::new(Claim::Simulates, schema, edits(cursor.log), Ending::Parts(parts)));
    }
    let first = graph.next_goal();
    graph.goals.extend(goals);
    Ok(Some(first))
}

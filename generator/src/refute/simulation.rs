//! Arguments that have no normal form, but the same infinite one, as `Y` and `Θ` do.
//!
//! Reduce both to canonical forms, compare their roots, and go on with their parts until each couple
//! has been met before.

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::v2::{Claim, Ending, Goal};
use solvcert_format::{GoalId, Instance, Sort, TermId, Turn};

use super::graph::{self, Graph};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Node, Store, Strategy, edits};

/// The most goals of one simulation.
const MOST_GOALS: usize = 400;

/// For each couple that has been tried, as a schema, its goal if the right side simulates the left.
#[derive(Default)]
pub(super) struct Simulations(HashMap<TermId, Option<GoalId>>);

impl Simulations {
    /// Whether `upper` simulates `lower`. A couple is tried once, for so many steps.
    pub(super) fn seek(
        &mut self,
        store: &mut Store,
        graph: &mut Graph,
        [lower, upper]: [TermId; 2],
        steps: u64,
        fuel: &mut Fuel,
    ) -> Result<bool, Exhausted> {
        let (couple, _) = couple(store, lower, upper);
        if let Some(known) = self.0.get(&couple) {
            return Ok(known.is_some());
        }
        let found = fuel.within(steps, |fuel| search(store, graph, couple, fuel))?.flatten();
        Ok(self.0.entry(couple).or_insert(found).is_some())
    }

    /// The evidence that the focus may be raised to `upper`, if [`Self::seek`] has found it.
    pub(super) fn evidence(
        &self,
        store: &mut Store,
        cursor: &Cursor,
        upper: TermId,
    ) -> Option<Instance> {
        if self.0.is_empty() {
            return None;
        }
        let (couple, values) = couple(store, cursor.focus(), upper);
        let goal = (*self.0.get(&couple)?)?;
        Some(graph::instance(store, goal, &values, cursor.binders()))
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

//! Rewrites the goals of an analysis as fewer.
//!
//! An analysis has a goal for each state of a machine. Here a goal with no edit is passed over
//! wherever it is clear which comes next, and one that is cited once is written where it is cited.

use std::collections::BTreeSet;

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::v2::{Action, Claim, Ending, Goal};
use solvcert_format::{GoalId, Instance, Sort};

use super::values::{Families, Value};
use crate::budget::{Exhausted, Fuel};
use crate::refute::graph::{self, Refuted};
use crate::refute::references::{Reference, Refers};
use crate::rewrite::{Cursor, Node, Store, edits};

/// Goals are not joined once the values of their variables have this many nodes.
const LARGEST: usize = 100;

/// An old goal, with a value for each of its variables.
type Cited = (GoalId, Vec<Value>);

/// To do both at once could write a goal in many places, or without end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Saving {
    PassOver,
    Join,
}

struct Pass<'p> {
    old: &'p [Goal],
    families: Families<'p>,
    saving: Saving,
    citations: Vec<u32>,
    /// The goals of the new graph, by their old numbers.
    wanted: IndexSet<GoalId, FixedState>,
}

/// Shrinks until that saves nothing more, or the fuel is spent.
pub(crate) fn shrink_goals(store: &mut Store, mut best: Refuted, fuel: &mut Fuel) -> Refuted {
    loop {
        let size = best.size();
        cite_one_of_each(&mut best.graph.goals);
        for saving in [Saving::PassOver, Saving::Join] {
            match pass(store, &best, saving, fuel) {
                Ok(smaller) => best = smaller,
                Err(_) => return best,
            }
        }
        if best.size() >= size {
            return best;
        }
    }
}

/// Of goals that claim the same, cites only the first that makes progress. No cycle loses by that.
fn cite_one_of_each(goals: &mut Vec<Goal>) {
    let claim = |goal: &Goal| (goal.claim, goal.schema.term, goal.schema.sorts.clone());
    let numbered = goals.iter().enumerate().rev().filter(|(_, goal)| makes_progress(goal));
    let first: HashMap<_, _> = numbered.map(|(it, goal)| (claim(goal), GoalId::at(it))).collect();
    let chosen = Vec::from_iter(goals.iter().map(|goal| first.get(&claim(goal)).copied()));
    goals.each(&mut |reference| {
        if let Reference::Goal(goal) = reference {
            *goal = chosen[goal.index()].unwrap_or(*goal);
        }
    });
}

/// Every step of an analysis is strict.
fn makes_progress(goal: &Goal) -> bool {
    goal.edits.iter().any(|edit| !matches!(edit.action, Action::Call(_)))
}

fn pass(
    store: &mut Store,
    old: &Refuted,
    saving: Saving,
    fuel: &mut Fuel,
) -> Result<Refuted, Exhausted> {
    fuel.spend(32 * old.size() as u64)?;
    let mut citations = vec![0; old.graph.goals.len()];
    citations[old.entry.index()] = 1;
    old.graph.goals.clone().each(&mut |reference| {
        if let Reference::Goal(goal) = reference {
            citations[goal.index()] += 1;
        }
    });
    let (families, wanted) = (Families::new(store, &old.graph), IndexSet::from_iter([old.entry]));
    let (mut pass, mut goals) =
        (Pass { old: &old.graph.goals, families, saving, citations, wanted }, Vec::new());
    while let Some(&next) = pass.wanted.get_index(goals.len()) {
        goals.push(pass.goal(next));
        pass.families.store.charge(fuel)?;
    }
    let mut graph = pass.families.into_graph();
    let places = order(&goals);
    let mut placed = Vec::from_iter(places.iter().zip(goals));
    placed.sort_by_key(|&(place, _)| place);
    graph.goals = placed.into_iter().map(|(_, goal)| goal).collect();
    graph.goals.each(&mut |reference| {
        if let Reference::Goal(goal) = reference {
            *goal = GoalId::at(places[goal.index()]);
        }
    });
    Ok(Refuted { graph, entry: GoalId::at(places[0]) })
}

/// A place for each goal, as early as it can be: one that makes no progress stands before those
/// that its ending cites.
fn order(goals: &[Goal]) -> Vec<usize> {
    let later = |goal: &Goal| {
        let is_idle = !makes_progress(goal);
        Vec::from_iter(goal.ending.instances().iter().filter(|_| is_idle).map(|it| it.goal.index()))
    };
    let (mut waits, mut places) = (vec![0; goals.len()], vec![0; goals.len()]);
    goals.iter().flat_map(later).for_each(|goal| waits[goal] += 1);
    let mut ready = BTreeSet::from_iter((0..goals.len()).filter(|&goal| waits[goal] == 0));
    for place in 0..goals.len() {
        let next = ready.pop_first().expect("every cycle makes progress");
        places[next] = place;
        for goal in later(&goals[next]) {
            waits[goal] -= 1;
            ready.extend((waits[goal] == 0).then_some(goal));
        }
    }
    places
}

impl Pass<'_> {
    fn goal(&mut self, first: GoalId) -> Goal {
        let (mut old, mut sorts) = (&self.old[first.index()], Vec::new());
        let mut values = self.families.general(&old.schema.sorts, &mut sorts);
        let term = self.families.filled(old.schema.term, &values);
        let (schema, mut cursor) =
            (graph::schema(self.families.store, term, sorts.clone()), Cursor::new(term));
        let ending = loop {
            let mut old_sorts = old.schema.sorts.clone();
            for edit in &old.edits {
                cursor.go(self.families.store, &edit.at);
                let added = self.act(&mut cursor, &edit.action, &values, &mut sorts);
                for (sort, value) in added {
                    old_sorts.push(sort);
                    values.push(value);
                }
            }
            match self.successor(old, &values) {
                Some((next, own)) if self.may_skip(Saving::Join, old, next, &own) => {
                    cursor.up_to(self.families.store, 0);
                    (old, values) = (&self.old[next.index()], own);
                }
                Some(next) => break Ending::Instance(self.cite(next)),
                None => break self.ending(old, &old_sorts, &values, &sorts),
            }
        };
        let claim = match old.claim {
            Claim::Returns(family) => Claim::Returns(self.families.family(family)),
            claim => claim,
        };
        Goal::new(claim, schema, edits(cursor.log), ending)
    }

    /// Does an old edit, and returns the old sort and the value of each variable that it adds.
    fn act(
        &mut self,
        cursor: &mut Cursor,
        action: &Action,
        values: &[Value],
        sorts: &mut Vec<Sort>,
    ) -> Vec<(Sort, Value)> {
        let (known, added) = match action {
            Action::Enter => (sorts.len(), vec![Sort::Any; cursor.binders() as usize]),
            Action::Call(callee) => {
                let cited = (callee.goal, self.families.read(&callee.members, values));
                let (goal, values) = self.passing_over(cited);
                let callee = &self.old[goal.index()];
                let Claim::Returns(family) = callee.claim else {
                    unreachable!("a call cites a goal that returns")
                };
                // What is a value already needs no call.
                if let (Ending::Return(members), []) = (&callee.ending, callee.edits.as_slice()) {
                    let value = self.families.read(members, &values).into_iter();
                    return value.map(|value| (Sort::In(family), value)).collect();
                }
                let action = Action::Call(self.cite((goal, values)));
                cursor.act(action, self.families.store.add(Node::Free(sorts.len() as u32)));
                (sorts.len(), vec![Sort::In(family)])
            }
            action => {
                cursor.redo(self.families.store, action);
                return Vec::new();
            }
        };
        if *action == Action::Enter {
            cursor.enter(self.families.store, &mut (known as u32));
        }
        sorts.resize(known + added.len(), Sort::Any);
        added
            .into_iter()
            .zip(known..)
            .map(|(sort, it)| (sort, self.families.variable(it)))
            .collect()
    }

    /// The one goal that an ending leads to, if these values decide that.
    fn successor(&mut self, old: &Goal, values: &[Value]) -> Option<Cited> {
        match &old.ending {
            Ending::Instance(next) => Some((next.goal, self.families.read(&next.members, values))),
            Ending::Cases { variable, branches } => {
                let Value::Built(production, parts) = &values[*variable as usize] else {
                    return None;
                };
                let values = [values, &self.families.parts(*production, parts)].concat();
                let next = &branches[self.families.branch(*production)];
                Some((next.goal, self.families.read(&next.members, &values)))
            }
            _ => None,
        }
    }

    fn may_skip(&self, saving: Saving, from: &Goal, to: GoalId, values: &[Value]) -> bool {
        let is_idle = match saving {
            Saving::PassOver => from.edits.is_empty(),
            Saving::Join => self.citations[to.index()] == 1,
        };
        is_idle
            && saving == self.saving
            && from.claim == self.old[to.index()].claim
            && values.iter().map(Value::size).sum::<usize>() <= LARGEST
    }

    fn passing_over(&mut self, (mut goal, mut values): Cited) -> Cited {
        while let old = &self.old[goal.index()]
            && old.edits.is_empty()
            && let Some((next, own)) = self.successor(old, &values)
            && self.may_skip(Saving::PassOver, old, next, &own)
        {
            (goal, values) = (next, own);
        }
        (goal, values)
    }

    fn cite(&mut self, cited: Cited) -> Instance {
        let (goal, values) = self.passing_over(cited);
        let members = self.families.write(&values, &self.old[goal.index()].schema.sorts);
        Instance { goal: GoalId::at(self.wanted.insert_full(goal).0), members }
    }

    /// An ending that leads to no one goal.
    fn ending(
        &mut self,
        old: &Goal,
        old_sorts: &[Sort],
        values: &[Value],
        sorts: &[Sort],
    ) -> Ending {
        match (&old.ending, old.claim) {
            (Ending::Return(members), Claim::Returns(family)) => {
                let member = self.families.read(members, values);
                Ending::Return(self.families.write(&member, &[Sort::In(family)]))
            }
            (&Ending::Cases { variable, .. }, _) => {
                let term = self.families.term(&values[variable as usize]);
                let (Node::Free(number), Sort::In(family)) =
                    (self.families.store.get(term), old_sorts[variable as usize])
                else {
                    unreachable!("a member that is not built is a variable of its family")
                };
                let live = Vec::from(self.families.live(family));
                let branch = |production| {
                    let member = self.families.member(production, &mut sorts.to_vec());
                    let values =
                        values.iter().map(|it| self.families.replaced(it, number, &member));
                    let values = Vec::from_iter(values);
                    let next = self.successor(old, &values).expect("the member is built");
                    self.cite(next)
                };
                Ending::Cases { variable: number, branches: live.into_iter().map(branch).collect() }
            }
            _ => Ending::Fail,
        }
    }
}

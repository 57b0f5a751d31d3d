//! Failure and exact cycles.
//!
//! Run the strict strategy. If it meets `fail`, that is the refutation. If, while it reduces a
//! subterm, it comes to the same subterm again, that is a cycle. Variables never decide a step, so
//! "the same" may ignore which variable stands where.

use foldhash::HashMap;
use solvcert_format::v2::{Action, Ending};
use solvcert_format::{GoalId, TermId, Turn};

use super::graph::{self, Graph};
use super::simplify::Simplifier;
use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::{Cursor, Event, Move, Node, Store, Strategy};

/// A term with the variables `Free(0..variables)`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Start {
    pub(super) term: TermId,
    pub(super) variables: u32,
}

/// A run of the strict strategy, which may simplify the lazy parts after each substitution.
pub(super) struct Walk {
    pub(super) cursor: Cursor,
    strategy: Strategy,
    simplifier: Option<Simplifier>,
    event: Event,
}

impl Walk {
    pub(super) fn new(term: TermId, simplifier: Option<Simplifier>) -> Self {
        let cursor = Cursor::new(term);
        Self { strategy: Strategy::new(&cursor), cursor, simplifier, event: Event::Visit }
    }

    /// Whether the walk is at a new spine: at its start, or just after a substitution.
    pub(super) fn is_fresh(&self, store: &Store) -> bool {
        let reduced =
            self.cursor.log.last().is_none_or(|last| matches!(last, Move::Act(Action::Reduce(_))));
        reduced
            && self.event == Event::Visit
            && matches!(store.get(self.cursor.focus()), Node::App(..))
    }

    pub(super) fn simplify(&mut self, store: &mut Store, fuel: &mut Fuel) -> Result<(), Exhausted> {
        match (self.is_fresh(store), &mut self.simplifier) {
            (true, Some(simplifier)) => simplifier.spine(store, &mut self.cursor, fuel),
            _ => store.charge(fuel),
        }
    }

    /// False once the walk has ended.
    pub(super) fn advance(&mut self, store: &mut Store) -> bool {
        self.event = self.strategy.advance(store, &mut self.cursor);
        self.event != Event::Done
    }
}

/// Adds goals for a term, unless it has a canonical form.
pub(super) fn search(
    store: &mut Store,
    graph: &mut Graph,
    start: Start,
    simplifier: Option<Simplifier>,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let mut walk = Walk::new(start.term, simplifier);
    // The subterms being reduced, without their variables: where in the log each was met, and how deep.
    let mut met: HashMap<TermId, usize> = HashMap::default();
    let mut open: Vec<(usize, TermId)> = Vec::new();
    let mut blanks = HashMap::default();
    loop {
        walk.simplify(store, fuel)?;
        let cursor = &mut walk.cursor;
        while let Some((_, key)) = open.pop_if(|(depth, _)| *depth > cursor.depth()) {
            met.remove(&key);
        }
        match (walk.event, store.get(cursor.focus())) {
            (_, Node::Fail) => {
                let mut variables = start.variables;
                cursor.enter(store, &mut variables);
                return Ok(Some(graph.add(
                    store,
                    start.term,
                    start.variables,
                    walk.cursor.log,
                    Ending::Fail,
                )));
            }
            (Event::Visit, Node::App(..) | Node::Match(..)) => {
                let key = blank(store, cursor.focus(), 0, &mut blanks);
                if let Some(first) = met.insert(key, cursor.log.len()) {
                    return close_cycle(store, graph, start, key, cursor.log.split_at(first), fuel)
                        .map(Some);
                }
                open.push((cursor.depth(), key));
            }
            _ => {}
        }
        if !walk.advance(store) {
            return Ok(None);
        }
    }
}

/// The term with every variable that it does not bind replaced by `Free(0)`.
fn blank(
    store: &mut Store,
    term: TermId,
    depth: u32,
    memo: &mut HashMap<(TermId, u32), TermId>,
) -> TermId {
    if store.loose(term) <= depth && !store.has_free(term) {
        return term;
    }
    let (node, key) = (store.get(term), (term, depth.min(store.loose(term))));
    if let Node::Bound(_) | Node::Free(_) = node {
        return store.add(Node::Free(0));
    }
    if let Some(&known) = memo.get(&key) {
        return known;
    }
    let node = deeper(|| {
        node.map(|child, turn| blank(store, child, depth + store.binders(node, turn), memo))
    });
    let blanked = store.add(node);
    memo.insert(key, blanked);
    blanked
}

/// The goal for the way into the cycle, unless that is empty, and the goal for the cycle.
fn close_cycle(
    store: &mut Store,
    graph: &mut Graph,
    start: Start,
    blanked: TermId,
    (way_in, round): (&[Move], &[Move]),
    fuel: &mut Fuel,
) -> Result<GoalId, Exhausted> {
    let mut variables = 0;
    let looping = Start { term: number_blanks(store, blanked, &mut variables, fuel)?, variables };
    let first = graph.next_goal();
    let legs = &[(start, way_in), (looping, round)][usize::from(start == looping)..];
    let cycle = GoalId::at(first.index() + legs.len() - 1);
    let mut goals = Vec::new();
    for &(from, log) in legs {
        let mut cursor = Cursor::new(from.term);
        for entry in log {
            cursor.repeat(store, entry);
            store.charge(fuel)?;
        }
        let mut variables = from.variables;
        cursor.enter(store, &mut variables);
        let values = free_occurrences(store, cursor.focus());
        goals.push((from, cursor.log, Ending::Instance(graph::instance(store, cycle, &values, 0))));
    }
    for (from, log, ending) in goals {
        graph.add(store, from.term, from.variables, log, ending);
    }
    Ok(first)
}

/// Gives each occurrence of a free variable a number of its own, from left to right.
fn number_blanks(
    store: &mut Store,
    term: TermId,
    next: &mut u32,
    fuel: &mut Fuel,
) -> Result<TermId, Exhausted> {
    store.charge(fuel)?;
    let mut node = store.get(term);
    if let Node::Free(number) = &mut node {
        *number = std::mem::replace(next, *next + 1);
    }
    for turn in [Turn::Left, Turn::Right] {
        if let Some(child) = node.child(turn).filter(|&child| store.has_free(child)) {
            let numbered = deeper(|| number_blanks(store, child, next, fuel))?;
            node = node.map(|child, side| if side == turn { numbered } else { child });
        }
    }
    Ok(store.add(node))
}

fn free_occurrences(store: &Store, term: TermId) -> Vec<TermId> {
    let (mut found, mut pending) = (Vec::new(), vec![term]);
    while let Some(term) = pending.pop() {
        let node = store.get(term);
        if let Node::Free(_) = node {
            found.push(term);
        }
        let children = [Turn::Right, Turn::Left].into_iter().filter_map(|turn| node.child(turn));
        pending.extend(children.filter(|&child| store.has_free(child)));
    }
    found
}

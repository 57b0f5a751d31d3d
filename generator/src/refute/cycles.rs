//! Failure and exact cycles.
//!
//! Run the strict strategy. If it meets `fail`, that is the refutation. If, while it reduces a
//! subterm, it comes to the same subterm again, that is a cycle. Variables never decide a step, so
//! "the same" may ignore which variable stands where.

use foldhash::HashMap;
use solvcert_format::{Ending, GoalId, TermId, Turn};

use super::graph::{self, Graph};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::{Cursor, Event, Node, Store, Strategy};

/// Adds goals for a term with the variables `Free(0..variables)`, unless it has a canonical form.
pub(super) fn search(
    store: &mut Store,
    graph: &mut Graph,
    term: TermId,
    variables: u32,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let mut cursor = Cursor::new(term);
    let mut strategy = Strategy::new(&cursor);
    // The subterms being reduced, without their variables: when each was met, and how deep.
    let mut met: HashMap<TermId, usize> = HashMap::default();
    let mut open: Vec<(usize, TermId)> = Vec::new();
    let mut blanks = HashMap::default();
    let mut event = Event::Visit;
    for time in 0.. {
        store.charge(fuel)?;
        while let Some((_, key)) = open.pop_if(|(depth, _)| *depth > cursor.depth()) {
            met.remove(&key);
        }
        match (event, store.get(cursor.focus())) {
            (Event::Done, _) => break,
            (_, Node::Fail) => {
                enter(store, &mut cursor, variables);
                return Ok(Some(graph.add(store, term, variables, cursor.log, Ending::Fail)));
            }
            (Event::Visit, Node::App(..) | Node::Match(..)) => {
                let key = blank(store, cursor.focus(), 0, &mut blanks);
                if let Some(first) = met.insert(key, time) {
                    return close_cycle(
                        store,
                        graph,
                        (term, variables),
                        key,
                        [first, time - first],
                        fuel,
                    )
                    .map(Some);
                }
                open.push((cursor.depth(), key));
            }
            _ => {}
        }
        event = strategy.advance(store, &mut cursor);
    }
    Ok(None)
}

fn enter(store: &mut Store, cursor: &mut Cursor, mut variables: u32) {
    if cursor.depth() > 0 {
        cursor.enter(store, &mut variables);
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
    start: (TermId, u32),
    blanked: TermId,
    times: [usize; 2],
    fuel: &mut Fuel,
) -> Result<GoalId, Exhausted> {
    let mut variables = 0;
    let looping = number_blanks(store, blanked, &mut variables, fuel)?;
    let first = graph.next_goal();
    let legs = [(start, times[0]), ((looping, variables), times[1])];
    let legs = &legs[usize::from(start == (looping, variables))..];
    let cycle = GoalId::at(first.index() + legs.len() - 1);
    let mut goals = Vec::new();
    for &((term, variables), time) in legs {
        let mut cursor = Cursor::new(term);
        let mut strategy = Strategy::new(&cursor);
        for _ in 0..time {
            strategy.advance(store, &mut cursor);
            store.charge(fuel)?;
        }
        enter(store, &mut cursor, variables);
        let mut values = Vec::new();
        free_occurrences(store, cursor.focus(), &mut values);
        goals.push((
            term,
            variables,
            cursor.log,
            Ending::Instance(graph::instance(store, cycle, &values, 0)),
        ));
    }
    for (term, variables, log, ending) in goals {
        graph.add(store, term, variables, log, ending);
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

fn free_occurrences(store: &Store, term: TermId, found: &mut Vec<TermId>) {
    let mut pending = vec![term];
    while let Some(term) = pending.pop() {
        let node = store.get(term);
        if let Node::Free(_) = node {
            found.push(term);
        }
        let children = [Turn::Right, Turn::Left].into_iter().filter_map(|turn| node.child(turn));
        pending.extend(children.filter(|&child| store.has_free(child)));
    }
}

//! Loops that a long computation leads to, and cycles that have one in each round.

use foldhash::HashSet;
use solvcert_format::v2::{Action, Ending, Trace};
use solvcert_format::{Proof, TermId, Turn};

use super::graph::{self, Graph};
use super::untypable::{Rules, show_untypable};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Move, Node, Store};
use crate::share::{Detour, Leg, SHORT, unfolded};

/// The searches that start at the subject find for themselves what lies within this many steps.
const NEAR: usize = 64;

/// Searches for evidence that the term which a detour leads to is untypable.
pub(crate) fn search(
    Detour { subject, way_in, round }: &Detour,
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    if round.is_none() && unfolded(&[&way_in.trace], NEAR).is_some() {
        return Ok(None);
    }
    let traces = Vec::from_iter([way_in].into_iter().chain(round).map(|leg| &leg.trace));
    let mut explicit = unfolded(&traces, SHORT).map(Vec::into_iter);
    let (mut store, mut graph) = (Store::default(), Graph::default());
    let entries = store.load_table(&subject.terms, false);
    let mut load = |term: TermId| store.indices_to_free(entries[term.index()], 0);
    let [root, reduct] = [subject.root, way_in.trace.result].map(&mut load);
    let round = round.as_ref().map(|leg| (leg, load(leg.start), load(leg.trace.result)));

    // The first goal may make no progress, so it has to come before those that it cites.
    let variables = subject.free.len() as u32;
    let (start, log, opening) = match explicit.as_mut().and_then(Iterator::next) {
        Some(log) => (root, log, None),
        None => (reduct, Vec::new(), Some(way_in.trace.clone())),
    };
    let (log, target) = entered(&mut store, log, reduct, &way_in.path, variables);
    let first = graph.add(&mut store, start, variables, log, Ending::Fail);
    let cited = match round {
        None => show_untypable(&mut store, &mut graph, target, 0, Rules::All, fuel)?,
        Some((Leg { variables, trace, path, .. }, start, end)) => {
            let follow = Trace::new(trace.moves.clone(), entries[trace.result.index()]);
            let log = explicit
                .as_mut()
                .and_then(Iterator::next)
                .unwrap_or_else(|| vec![Move::Act(Action::Follow(follow))]);
            let (log, again) = entered(&mut store, log, end, path, *variables);
            let goal = graph.next_goal();
            let [first, next] = [target, again].map(|term| {
                let values = renaming(&mut store, start, term, *variables);
                graph::instance(&mut store, goal, &values, 0)
            });
            graph.add(&mut store, start, *variables, log, Ending::Instance(next));
            Some(first)
        }
    };
    let Some(cited) = cited else { return Ok(None) };
    graph.goals[first.index()].ending = Ending::Instance(cited);
    let own = Vec::from_iter((0..variables).map(|number| store.add(Node::Free(number))));
    let close = graph::instance(&mut store, first, &own, 0);
    let mut proof = graph.into_certificate(&mut store, subject, Vec::new(), close);
    proof.opening = opening.or(proof.opening);
    Ok(Some(proof))
}

/// A log that ends at `term`, with the moves that enter a position; and the subterm there.
fn entered(
    store: &mut Store,
    mut log: Vec<Move>,
    term: TermId,
    path: &[Turn],
    mut variables: u32,
) -> (Vec<Move>, TermId) {
    let mut cursor = Cursor::new(term);
    path.iter().for_each(|&turn| cursor.down(store, turn));
    cursor.enter(store, &mut variables);
    log.append(&mut cursor.log);
    (log, cursor.focus())
}

/// What `term` has for each variable of `schema`, from which it differs only in its variables.
fn renaming(store: &mut Store, schema: TermId, term: TermId, variables: u32) -> Vec<TermId> {
    let mut values = vec![store.add(Node::Fail); variables as usize];
    let (mut pending, mut seen) = (vec![(schema, term)], HashSet::default());
    while let Some((schema, term)) = pending.pop() {
        let (ours, theirs) = (store.get(schema), store.get(term));
        if let Node::Free(number) = ours {
            values[number as usize] = term;
        } else if store.has_free(schema) && seen.insert(schema) {
            pending.extend(
                [Turn::Left, Turn::Right]
                    .into_iter()
                    .filter_map(|turn| ours.child(turn).zip(theirs.child(turn))),
            );
        }
    }
    values
}

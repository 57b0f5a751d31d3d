//! Shows a term untypable, by the plainest kind of evidence that will do.

use solvcert_format::v2::Ending;
use solvcert_format::{GoalId, Instance, Proof, Subject, TermId};

use super::cycles::{self, Start, Walk};
use super::families;
use super::graph::{self, Graph};
use super::simplify::Simplifier;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;

/// Which rules a certificate may use.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub(crate) enum Rules {
    Version1,
    All,
}

/// Searches for evidence that a term is untypable.
pub(crate) fn untypable(
    subject: &Subject,
    rules: Rules,
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let (mut store, mut graph) = (Store::default(), Graph::default());
    let term = store.load(subject);
    let found = show_untypable(&mut store, &mut graph, term, 0, rules, fuel)?;
    Ok(found.map(|close| graph.into_certificate(&mut store, subject, Vec::new(), close)))
}

/// Adds goals that show a subterm, under this many binders, to be untypable. `None` if it has a
/// canonical form.
pub(super) fn show_untypable(
    store: &mut Store,
    graph: &mut Graph,
    term: TermId,
    binders: u32,
    rules: Rules,
    fuel: &mut Fuel,
) -> Result<Option<Instance>, Exhausted> {
    let (schema, values) = graph::generalise(store, term);
    let goal =
        goal(store, graph, Start { term: schema, variables: values.len() as u32 }, rules, fuel)?;
    Ok(goal.map(|goal| graph::instance(store, goal, &values, binders)))
}

/// A search for the goals of a term with the variables `Free(0..)`.
type Analysis = fn(&mut Store, &mut Graph, TermId, &mut Fuel) -> Result<Option<GoalId>, Exhausted>;

/// With less fuel than this, what needs version 2 waits: version 1 may yet do.
const FUEL_FOR_RETURNS: u64 = 200_000;

/// Tries the kinds of evidence from the plainest on, each with a share of the fuel.
fn goal(
    store: &mut Store,
    graph: &mut Graph,
    start: Start,
    rules: Rules,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    let (share, mut own) = (fuel.left() / 8, fuel.clone());
    let patience = 8 * share.isqrt();
    for simplifier in [None, Some(Simplifier::new(patience))] {
        if let Some(found) =
            fuel.within(2 * share, |fuel| cycles::search(store, graph, start, simplifier, fuel))?
        {
            return Ok(found);
        }
    }
    let mut analyse = |analysis: Analysis, share, fuel: &mut Fuel| {
        for spines in [0, 1, 3, 8] {
            let found = fuel.within(share, |fuel| match spines {
                0 => analysis(store, graph, start.term, fuel),
                _ => {
                    let walk = Walk::new(start.term, Some(Simplifier::new(patience)));
                    analyse_later(store, graph, (start, walk), spines, analysis, fuel)
                }
            })?;
            if let Some(Some(goal)) = found {
                return Ok(Some(goal));
            }
        }
        Err(Exhausted::Steps)
    };
    match analyse(families::search, share, fuel) {
        Err(Exhausted::Steps) if rules == Rules::All && own.left() >= FUEL_FOR_RETURNS => {
            analyse(families::search_with_returns, share, &mut own)
        }
        found => found,
    }
}

/// Analyses a term only after some simplified spines, when it has settled into its loop.
fn analyse_later(
    store: &mut Store,
    graph: &mut Graph,
    (start, mut walk): (Start, Walk),
    mut spines: u32,
    analysis: Analysis,
    fuel: &mut Fuel,
) -> Result<Option<GoalId>, Exhausted> {
    loop {
        spines -= u32::from(walk.is_fresh(store));
        walk.simplify(store, fuel)?;
        if spines == 0 {
            break;
        } else if !walk.advance(store) {
            return Ok(None);
        }
    }
    let root = walk.cursor.root(store);
    let (term, values) = graph::generalise(store, root);
    // The goal for the way in may make no progress, so it has to come first.
    let first = graph.add(store, start.term, start.variables, walk.cursor.log, Ending::Fail);
    let found = analysis(store, graph, term, fuel);
    if let Ok(Some(goal)) = found {
        graph.goals[first.index()].ending =
            Ending::Instance(graph::instance(store, goal, &values, 0));
    } else {
        graph.goals.pop();
    }
    Ok(found?.map(|_| first))
}

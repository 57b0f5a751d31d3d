//! The searches for refutations.

mod clash;
mod cycles;
mod graph;
mod raise;

use solvcert_format::{Certificate, Instance, Subject, TermId};

use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;
pub(crate) use clash::search as clash;
use graph::Graph;

/// Searches for evidence that a term is untypable.
pub(crate) fn untypable(
    subject: &Subject,
    fuel: &mut Fuel,
) -> Result<Option<Certificate>, Exhausted> {
    let (mut store, mut graph) = (Store::default(), Graph::default());
    let term = store.load(subject);
    let found = show_untypable(&mut store, &mut graph, term, 0, fuel)?;
    Ok(found.map(|close| graph.into_certificate(&mut store, subject, Vec::new(), close)))
}

/// Adds goals that show a subterm, under this many binders, to be untypable. `None` if it has a
/// canonical form.
fn show_untypable(
    store: &mut Store,
    graph: &mut Graph,
    term: TermId,
    binders: u32,
    fuel: &mut Fuel,
) -> Result<Option<Instance>, Exhausted> {
    let (schema, values) = graph::generalise(store, term);
    let goal = cycles::search(store, graph, schema, values.len() as u32, fuel)?;
    Ok(goal.map(|goal| graph::instance(store, goal, &values, binders)))
}

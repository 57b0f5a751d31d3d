//! The searches for a conflict in a typable term, without cases and with them.

use solvcert_format::{FactId, Proof, Subject};

use super::clash::{Branch, Clash};
use super::raise::Effort;
use super::shrink::{drop_idle_facts, drop_idle_goals};
use super::untypable::Rules;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;

/// An argument with no normal form is unfolded to this depth, where two such may still be equal.
const UNFOLDING: u32 = 12;
/// The most splits into cases around any one case.
const MOST_SPLITS: u32 = 4;

/// Searches for a refutation by obligations and equations. More fuel may help if there is none.
pub(crate) fn search(subject: &Subject, fuel: &mut Fuel) -> Result<Option<Proof>, Exhausted> {
    attempt(subject, Rules::Version1, UNFOLDING, 0, fuel)
}

/// The same with every rule: simulations, and splits into cases.
pub(crate) fn search_by_cases(
    subject: &Subject,
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    match fuel
        .within(fuel.left() / 4 * 3, |fuel| attempt(subject, Rules::All, 0, MOST_SPLITS, fuel))?
    {
        Some(Some(proof)) => Ok(Some(proof)),
        _ => attempt(subject, Rules::All, UNFOLDING, 1, fuel),
    }
}

fn attempt(
    subject: &Subject,
    rules: Rules,
    unfolding: u32,
    most_splits: u32,
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let mut store = Store::default();
    let term = store.load(subject);
    let branch = Branch::new(subject.free.len() as u32);
    let effort = Effort { patience: fuel.left() / 16, unfolding, rules };
    let (graph, simulations, inferences) = Default::default();
    let mut clash = Clash { store, graph, fuel, effort, simulations, inferences, branch };
    let mut is_refuted = clash.suppose(vec![(FactId(0), term)])?;
    for splits in 1..=most_splits {
        is_refuted = is_refuted || clash.refute_by_cases(splits, &Default::default())?;
    }
    if !is_refuted {
        return Ok(None);
    }
    let Clash { mut store, mut graph, mut inferences, fuel, .. } = clash;
    let (mut close, start) = (graph.failure(&mut store), (term, subject.free.len() as u32));
    drop_idle_facts(&mut store, start, &mut inferences, &mut fuel.refilled(u64::MAX / 2))?;
    drop_idle_goals(&mut graph, &mut inferences, &mut close);
    Ok(Some(graph.into_certificate(&mut store, subject, inferences, close)))
}

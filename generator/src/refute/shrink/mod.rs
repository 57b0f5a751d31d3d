//! Makes a refutation shorter, so that a person can read it.

mod facts;
mod goals;
mod values;

use solvcert_format::v2::Inference;
use solvcert_format::{Family, GoalId, Instance, ProductionId};

use super::graph::Graph;
use super::references::{Reference, Refers};
pub(super) use facts::drop_idle_facts;
pub(super) use goals::{Refuted, shrink_goals};

/// Keeps only the goals that the facts lead to, and the families that those goals use.
pub(super) fn drop_idle_goals(graph: &mut Graph, facts: &mut Vec<Inference>, close: &mut Instance) {
    let (mut goals, mut families) = (vec![false; graph.goals.len()], vec![false; graph.families]);
    let owners = Vec::from_iter(graph.productions.iter().map(|it| it.family.index()));
    loop {
        let before = (goals.clone(), families.clone());
        let mut mark = |reference: Reference| match reference {
            Reference::Goal(goal) => goals[goal.index()] = true,
            Reference::Family(family) => families[family.index()] = true,
            Reference::Production(production) => families[owners[production.index()]] = true,
            _ => {}
        };
        facts.each(&mut mark);
        close.each(&mut mark);
        let kept = graph.goals.iter_mut().zip(&before.0).filter(|(_, is_kept)| **is_kept);
        kept.for_each(|(goal, _)| goal.each(&mut mark));
        let kept = graph.productions.iter_mut().filter(|it| before.1[it.family.index()]);
        kept.for_each(|production| production.each(&mut mark));
        if (&goals, &families) == (&before.0, &before.1) {
            break;
        }
    }
    let productions = Vec::from_iter(owners.iter().map(|&family| families[family]));
    retain(&mut graph.goals, &goals);
    retain(&mut graph.productions, &productions);
    let [goals, families, productions] = [goals, families, productions].map(|it| places(&it));
    let mut renumber = |reference: Reference| match reference {
        Reference::Goal(it) => *it = GoalId::at(goals[it.index()]),
        Reference::Family(it) => *it = Family::at(families[it.index()]),
        Reference::Production(it) => *it = ProductionId::at(productions[it.index()]),
        _ => {}
    };
    graph.each(&mut renumber);
    facts.each(&mut renumber);
    close.each(&mut renumber);
}

fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
    let mut kept = kept.iter();
    items.retain(|_| kept.next() == Some(&true));
}

/// The place of each item among those that are kept.
fn places(kept: &[bool]) -> Vec<usize> {
    let count = |before: &mut usize, &is_kept: &bool| {
        Some(std::mem::replace(before, *before + usize::from(is_kept)))
    };
    kept.iter().scan(0, count).collect()
}

//! Drops the goals that no fact leads to.

use solvcert_format::v2::Inference;
use solvcert_format::{Family, GoalId, Instance, ProductionId};

use super::kept::{places, retain};
use crate::refute::graph::Graph;
use crate::refute::references::{Reference, Refers};

/// Keeps only the goals that the facts lead to, and the families that those goals use.
pub(crate) fn drop_idle_goals(graph: &mut Graph, facts: &mut Vec<Inference>, close: &mut Instance) {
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

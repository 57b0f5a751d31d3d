//! A refutation in a line or two, which stand on their own.

use solvcert_format::TermId;

use super::facts::gloss;
use super::grammar::Grammar;
use super::page::Page;
use super::phrases::{count, failure, list, steps};
use crate::rewrite::Node;
use crate::view::record::{Ending, Fork, Refuted, Source};
use crate::view::shape::{Doom, Goals, clash, last_line};

/// The most forms, and the most characters, of a grammar that a summary gives.
const FORMS: usize = 6;
const SHORT: usize = 160;

pub(super) fn of(page: &mut Page, goals: &Goals) -> String {
    let facts = &goals.refuted.facts;
    if facts.len() == 1 {
        return untypable(page, goals);
    } else if let Some(fork) = first_fork(goals.refuted) {
        let [left, right] = fork.sides.map(|it| glossed(page, it));
        return format!(
            "the demands on {left} and {right} conflict in each of {}",
            count(fork.cases, "case")
        );
    } else if let Some((both, _)) = clash(facts, &page.names.table.store) {
        return format!("{} is needed both as a pair and as a function", glossed(page, both));
    }
    let equation =
        last_line(facts).find_map(|it| it.equation).and_then(|it| facts.get(it)?.term.ok());
    let given = match equation.map(|it| page.names.table.store.get(it)) {
        Some(Node::Pair(left, right)) => {
            format!(
                "a solution would make {} equal to {}, and then",
                glossed(page, left),
                page.quote(Ok(right))
            )
        }
        _ => "in any solution".to_owned(),
    };
    let last = facts[facts.len() - 1].term;
    match (
        last_line(facts).filter_map(|it| it.failure).last(),
        last.map(|it| page.names.table.store.get(it)),
    ) {
        (Some(first), _) => format!("{given} {}", failure(first.rule)),
        (None, Ok(Node::Fail)) => format!("{given} it would need the value of `fail`"),
        _ => format!(
            "{given} it would need {}, which has no typing: {}",
            page.quote(last),
            untypable(page, goals)
        ),
    }
}

pub(super) fn first_fork(refuted: &Refuted) -> Option<&Fork> {
    refuted
        .facts
        .iter()
        .find_map(|it| if let Source::Fork(fork) = &it.source { Some(fork) } else { None })
}

/// A term, with a remark on each of its variables that the user has not named.
pub(super) fn glossed(page: &mut Page, term: TermId) -> String {
    let (before, quoted) = (page.names.now(), page.quote(Ok(term)));
    let variables = page.names.variables_since(before);
    match list(variables.into_iter().filter_map(|it| gloss(page, it)), 3, "and") {
        none if none.is_empty() => quoted,
        remarks => format!("{quoted}, where {remarks},"),
    }
}

/// Why the goal that closes a refutation has no typing.
fn untypable(page: &mut Page, goals: &Goals) -> String {
    // `eta` is no rule of reduction, so a sentence about goals that use it says so.
    let up_to_eta =
        |chain: &[usize]| if goals.chains(chain).any(|it| it.has_eta) { "up to eta, " } else { "" };
    let so =
        if page.is_pure { "so it has no head normal form" } else { "so it has no canonical form" };
    match &goals.doom {
        Doom::Fails(chain) => match (up_to_eta(chain), goals.failure(chain)) {
            (eta, Some(rule)) => format!("{eta}it reduces to `fail`: {}", failure(rule)),
            _ if goals.chains(chain).all(|it| !it.has_edits) => {
                "it is `fail`, which has no typing".to_owned()
            }
            (eta, None) => format!("{eta}it reduces to `fail`, which has no typing"),
        },
        Doom::Cycle(way_in, round) if let Some(said) = cycle(page, goals, way_in, round) => {
            format!("{}{said}, {so}", up_to_eta(&[&way_in[..], round].concat()))
        }
        _ => format!("{}, {so}", families(page, goals)),
    }
}

/// The term of a goal, with a clause that defines its families, unless that would be long.
fn with_grammar(page: &mut Page, goals: &Goals, goal: usize) -> Option<String> {
    let (before, term) = (page.names.now(), page.quote(goals.refuted.goals[goal].chain.start));
    let lines = Grammar::new(goals.refuted).within(page, FORMS).map(|it| it.join(" and "));
    match lines.filter(|it| it.chars().count() <= SHORT) {
        Some(none) if none.is_empty() => Some(term),
        Some(lines) if !term.contains('…') => Some(format!("{term}, where {lines}")),
        _ => {
            page.names.forget(before);
            None
        }
    }
}

fn cycle(page: &mut Page, goals: &Goals, way_in: &[usize], round: &[usize]) -> Option<String> {
    let (term, is_closed) =
        (with_grammar(page, goals, round[0])?, goals.refuted.goals[round[0]].variables.is_empty());
    let how = match (
        goals.chains(round).any(|it| it.enters),
        goals.chains(round).all(|it| it.stays_whole),
    ) {
        (false, _) if is_closed => "to itself",
        (false, _) => "in the same form",
        (true, true) => "under a λ",
        (true, false) => page.strictly(),
    };
    let lead = match (goals.chains(way_in).all(|it| !it.has_edits), is_closed) {
        (true, true) => term,
        (true, false) => format!("it has the form {term}, which"),
        (false, true) => format!("it needs {term}, which"),
        (false, false) => format!("it needs a term of the form {term}, which"),
    };
    Some(format!("{lead} comes back {how} after {}", steps(goals.tally(round))))
}

/// The shortest goal with no typing that has a member of a family in it.
pub(super) fn example(page: &mut Page, goals: &Goals) -> Option<usize> {
    let all = Vec::from_iter(goals.with_members(&goals.untypable, &page.names.table));
    all.into_iter().map(|(goal, term)| (page.names.size(term), goal)).min().map(|it| it.1)
}

fn families(page: &mut Page, goals: &Goals) -> String {
    let mut text = match example(page, goals).and_then(|goal| with_grammar(page, goals, goal)) {
        Some(term) => format!("reduction never leaves a family of terms such as {term}"),
        None => format!(
            "reduction never leaves {} of term, built by a grammar of {}",
            count(goals.untypable.len(), "form"),
            count(Grammar::new(goals.refuted).families(), "line")
        ),
    };
    if goals.refuted.goals.iter().any(|goal| matches!(goal.ending, Ending::Fail)) {
        text += ", unless for `fail`";
    }
    if !goals.returning.is_empty() {
        text += ", whatever its calls return";
    }
    let noun = if page.extent.folds { "claim" } else { "goal" };
    format!("{text} ({})", count(goals.numbers.iter().flatten().count(), noun))
}

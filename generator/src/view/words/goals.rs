//! The goals of a refutation, each as a claim with its proof.

use solvcert_format::TermId;
use solvcert_format::v2::Claim;

use super::page::Page;
use super::phrases::{after, append, capitalised, failure, list};
use super::rows::{self, Reading};
use crate::rewrite::Node;
use crate::view::outline::{Part, Section};
use crate::view::record::{Act, Citation, Ending, Goal, Origin};
use crate::view::shape::{Finish, Goals};

/// A sentence lists at most this many variables.
const LISTED: usize = 12;

/// What a goal is called.
pub(super) fn name(page: &Page, goals: &Goals, goal: usize) -> String {
    match goals.numbers.get(goal) {
        _ if !page.extent.folds => format!("goal {goal}"),
        Some(Some(number)) => format!("claim {number}"),
        _ if goals.refuted.goals.get(goal).is_some_and(|it| it.claim == Claim::Simulates) => {
            "equality".to_owned()
        }
        _ => "`fail`".to_owned(),
    }
}

/// What a goal says of its term, without "for all".
pub(super) fn predicate(page: &mut Page, goal: &Goal) -> String {
    match (goal.claim, goal.value) {
        (Claim::Returns(_), Some(value)) => {
            let (before, value) = (page.names.now(), page.state(Ok(value)));
            let some = page.names.variables_since(before).into_iter().map(|it| page.variable(it));
            format!("returns {value}{}", after(" for some ", list(some, LISTED, "and")))
        }
        (Claim::Returns(family), None) => {
            format!("returns a member of `{}`", page.names.family(family))
        }
        _ => page.lacks().to_owned(),
    }
}

/// The formula of a goal, and the sentence that states it.
fn statement(page: &mut Page, goal: &Goal) -> (String, String) {
    let before = page.names.now();
    let formula = goal
        .chain
        .start
        .map_or("…".to_owned(), |it| rows::formula(page, &it.into(), reading(goal)).0);
    let shown = page.names.variables_since(before);
    // A member of an empty family makes a goal say nothing, even if it does not occur.
    let is_member =
        |it: &u32| matches!(page.names.table.variables[*it as usize].origin, Origin::Member(_));
    let (members, others): (Vec<u32>, _) = goal.variables.iter().partition(|it| is_member(it));
    let others = Vec::from_iter(others.into_iter().filter(|it| shown.contains(it)));
    let ranges = [("member", members), ("term", others)].map(|(noun, all)| {
        let lead = format!("any {noun}{} ", if all.len() > 1 { "s" } else { "" });
        after(&lead, list(all.into_iter().map(|it| page.variable(it)), LISTED, "and"))
    });
    let ranges = list(ranges.into_iter().filter(|it| !it.is_empty()), 2, "and");
    let said = match goal.claim {
        Claim::Simulates => format!("`{formula}`: the right side simulates the left."),
        _ => format!("`{formula}` {}.", predicate(page, goal)),
    };
    (formula, if ranges.is_empty() { said } else { format!("For {ranges}, {said}") })
}

fn reading(goal: &Goal) -> Reading {
    if goal.claim == Claim::Simulates { Reading::Sides("≲") } else { Reading::Term }
}

pub(super) fn sections(page: &mut Page, goals: &Goals) {
    for (number, goal) in goals.refuted.goals.iter().enumerate() {
        if !goal.is_shown || goals.numbers[number].is_none() {
            continue;
        }
        let mut section =
            Section::new(Part::Goal(page.goals + number), capitalised(&name(page, goals, number)));
        let (formula, opening) = statement(page, goal);
        (section.formula, section.opening, section.is_stated) = (Some(formula), opening, true);
        let names = Vec::from_iter(
            goal.chain.replaced.iter().map(|it| (it.goal, name(page, goals, it.goal))),
        );
        let cite = |act: &Act| {
            names.iter().find(|it| *act == Act::Call(it.0)).map_or(String::new(), |it| it.1.clone())
        };
        let finish = rows::chain(page, &mut section, &goal.chain, reading(goal), &cite);
        let called = goal.chain.replaced.iter().map(|it| it.goal).filter(|_| page.extent.folds);
        let (cites, fails) = goal
            .cites
            .iter()
            .copied()
            .chain(called)
            .partition::<Vec<_>, _>(|&it| goals.numbers.get(it) != Some(&None));
        section.cites = cites.into_iter().map(|it| it.saturating_add(page.goals)).collect();
        section.fails = matches!(goal.ending, Ending::Fail)
            || goal.claim != Claim::Simulates && !fails.is_empty();
        ending(page, goals, (number, goal), finish, &mut section);
        page.push(section);
    }
}

/// What a sentence about the end of a chain begins with, up to its verb.
pub(super) fn reached(page: &mut Page, section: &Section, end: TermId, finish: Finish) -> String {
    match finish {
        _ if section.result.is_none() && finish == Finish::Whole => "It".to_owned(),

        _ if section.result.is_none() => {
            format!("It has {} {}, which", page.state(Ok(end)), page.strictly())
        }
        Finish::Body => "Its marked body".to_owned(),
        Finish::Part => format!("The marked part stands {}, and", page.strictly()),
        _ => "That".to_owned(),
    }
}

fn ending(
    page: &mut Page,
    goals: &Goals,
    (number, goal): (usize, &Goal),
    finish: Finish,
    section: &mut Section,
) {
    let Ok(end) = goal.chain.end else { return };
    if let Finish::Fails(rule) = finish {
        let said = format!(
            "In the marked part {}, {}. That gives `fail`, which has no typing.",
            failure(rule),
            page.strictly()
        );
        return append(&mut section.closing, &said);
    }
    let lead = |page: &mut Page| reached(page, section, end, finish);
    let mut said = match &goal.ending {
        Ending::Fail => format!("{} is `fail`, which has no typing.", lead(page)),
        Ending::Instance(cited) => {
            format!("{} is {}.", lead(page), instance(page, goals, number, cited))
        }
        Ending::Cases(variable, branches) => match &branches[..] {
            [(_, only)]
                if page
                    .names
                    .table
                    .variables
                    .get(*variable as usize)
                    .is_some_and(|it| it.stands_for.is_some()) =>
            {
                format!("{} is {}.", lead(page), instance(page, goals, number, only))
            }
            [] => format!("There is no such term as {}.", page.variable(*variable)),
            _ => {
                let (lead, variable) = (
                    if finish == Finish::Whole {
                        String::new()
                    } else {
                        format!("{} is all that matters. ", lead(page))
                    },
                    page.variable(*variable),
                );
                let shown = page.room_for(branches.len());
                section.items.extend(branches[..shown].iter().map(|(form, cited)| {
                    let (form, term) = (page.state(*form), page.state(cited.term));
                    format!(
                        "If it is {form}, then {term} is {}.",
                        instance(page, goals, number, cited)
                    )
                }));
                section.items.extend(
                    (shown < branches.len())
                        .then(|| format!("… and {} more.", branches.len() - shown)),
                );
                format!("{lead}Go by the form of {variable}.")
            }
        },
        Ending::Return => match goal.claim {
            Claim::Returns(family) if goal.value.is_none() => {
                format!("{} is a member of `{}`.", lead(page), page.names.family(family))
            }
            _ if section.result.is_none() => "It is of that form already.".to_owned(),
            _ => String::new(),
        },
        Ending::Parts(parts) if parts.is_empty() => "The two sides are the same.".to_owned(),
        Ending::Parts(parts) => {
            section.items.extend(parts.iter().map(|cited| {
                let both = cited.term.map_or("…".to_owned(), |it| {
                    rows::formula(page, &it.into(), Reading::Sides("≲")).0
                });
                match goals.numbers.get(cited.goal) {
                    Some(None) => format!("`{both}` is plain."),
                    _ => format!("`{both}` is {}.", instance(page, goals, number, cited)),
                }
            }));
            "The two sides begin alike. So it is enough to compare their parts, whose typings are smaller.".to_owned()
        }
        Ending::Unreached => String::new(),
    };
    if goal.chain.progress && goal.claim != Claim::Simulates && goal.cites.contains(&number) {
        said += match section.items.is_empty() {
            true => " Its typing would be smaller, so the induction hypothesis applies.",
            false => {
                " In each case the typing would be smaller, so the induction hypothesis applies."
            }
        };
    }
    append(&mut section.closing, &said);
}

/// Says of which goal a term is an instance, and how.
fn instance(
    page: &mut Page,
    goals: &Goals,
    own: usize,
    Citation { goal, values, .. }: &Citation,
) -> String {
    let Some(cited) = goals.refuted.goals.get(*goal).filter(|_| goals.numbers[*goal].is_some())
    else {
        return format!("{}, which has no typing", name(page, goals, *goal));
    };
    let is_vacuous = cited.claim != goals.refuted.goals[own].claim;
    let noun = if page.extent.folds { "claim" } else { "goal" };
    let name = if *goal == own { format!("this same {noun}") } else { name(page, goals, *goal) };
    let each = values.iter().filter_map(|&(place, value)| {
        let (variable, table) = (*cited.variables.get(place)?, &page.names.table);
        let name = &table.variables[variable as usize].name;
        let is_same = matches!(table.store.get(value), Node::Free(it) if table.variables.get(it as usize).is_some_and(|it| it.name == *name && it.stands_for.is_none()));
        (!is_same).then(|| format!("`{} := {}", page.names.variable(variable), &page.quote(Ok(value))[1..]))
    });
    let with = after(", with ", list(each, LISTED, "and"));
    let kind = if cited.variables.is_empty() { "the term" } else { "an instance" };
    format!(
        "{kind} of {name}{with}{}",
        if is_vacuous { format!(", so it {}", page.lacks()) } else { String::new() }
    )
}

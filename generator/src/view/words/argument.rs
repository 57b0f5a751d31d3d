//! A refutation in a few plain sentences, as a paper would give it; and the outline of a large one.

use solvcert_format::v2::Claim;

use super::facts::justification;
use super::goals::{name, predicate};
use super::grammar::Grammar;
use super::page::Page;
use super::phrases::{after, append, capitalised, count, failure, list, steps};
use super::summary::{example, first_fork, glossed};
use crate::view::record::{Ending, Goal, Origin, Source};
use crate::view::shape::{Doom, Goals, clash};

/// The most claims of each kind that an argument or an outline states.
const LISTED: usize = 5;
/// The most forms that the grammar for those may have.
const FORMS: usize = 16;

/// `lead` says why it is enough that the term has no typing.
pub(super) fn argue(page: &mut Page, goals: &Goals, grammar: &Grammar, lead: &str) {
    if goals.refuted.facts.len() > 1 {
        return conflict(page, goals, grammar);
    }
    let mut paragraphs = doom(page, goals, grammar);
    paragraphs[0] = [lead, &paragraphs[0]].join(" ").trim_start().to_owned();
    paragraphs.into_iter().for_each(|it| page.argue(it));
}

/// Why the term at hand has no typing.
fn doom(page: &mut Page, goals: &Goals, grammar: &Grammar) -> Vec<String> {
    match &goals.doom {
        Doom::Fails(chain) if goals.chains(chain).all(|it| !it.has_edits) => {
            vec!["It is `fail`, to which no rule gives a type.".to_owned()]
        }
        Doom::Fails(chain) => vec![format!(
            "It comes to have `fail` in a strict position{}. A typing would survive the steps and \
             give one of `fail`, to which no rule gives a type.",
            after(", because ", goals.failure(chain).map_or("", failure).to_owned())
        )],
        Doom::Cycle(way_in, round) => vec![cycle(page, goals, way_in, round)],
        Doom::Families => descent(page, goals, grammar),
    }
}

fn cycle(page: &mut Page, goals: &Goals, way_in: &[usize], round: &[usize]) -> String {
    let goal = &goals.refuted.goals[round[0]];
    let (term, strictly) = (page.quote(goal.chain.start), page.strictly());
    let (form, again) = match goal.variables.is_empty() {
        true => ("", "that same term"),
        false => ("a term of the form ", "a term of the same form"),
    };
    let with_eta =
        |chain| if goals.chains(chain).any(|it| it.has_eta) { ", with η-steps," } else { "" };
    let lead = match (
        goals.chains(way_in).any(|it| it.has_edits),
        goals.chains(way_in).any(|it| it.enters),
    ) {
        (false, _) => format!("It is {form}{term}."),
        (true, false) => format!("It reduces{} to {form}{term}.", with_eta(way_in)),
        (true, true) => format!(
            "It comes{} to have {form}{term} {strictly}, so that would have a typing too.",
            with_eta(way_in)
        ),
    };
    let reached = match (
        goals.chains(round).any(|it| it.enters),
        goals.chains(round).all(|it| it.stays_whole),
    ) {
        (false, _) => again.to_owned(),
        (true, true) => format!("{again} under a λ"),
        (true, false) => format!("a term that has {again} {strictly}"),
    };
    format!(
        "{lead} In {}{} that reduces to {reached}. So every typing of it would give a smaller one, \
         without end, which is impossible. That is why {} may appeal to itself: the argument is an \
         induction on the size of the typing.",
        steps(goals.tally(round)),
        with_eta(round),
        name(page, goals, round[0])
    )
}

fn descent(page: &mut Page, goals: &Goals, grammar: &Grammar) -> Vec<String> {
    let (noun, example) = (
        if page.extent.folds { "claim" } else { "goal" },
        example(page, goals).map(|it| &goals.refuted.goals[it]),
    );
    let such =
        example.and_then(|goal| grammar.sparing(page, FORMS, |page| page.quote(goal.chain.start)));
    let mut forms = format!(
        "Its reduction need not repeat a term, but it keeps to {}{}, whose letters range over the families of a grammar.",
        count(goals.untypable.len(), "form"),
        after(", such as ", such.clone().unwrap_or_default())
    );
    for &variable in
        example.iter().filter(|_| such.is_some()).flat_map(|it| &it.variables).take(LISTED)
    {
        if let Origin::Member(family) = page.names.table.variables[variable as usize].origin
            && let Some(remainder) =
                grammar.remainder(page, family).filter(|it| !forms.contains(it))
        {
            append(&mut forms, &remainder);
        }
    }
    let fails = if goals.refuted.goals.iter().any(|it| matches!(it.ending, Ending::Fail)) {
        "to `fail`, which has none, or "
    } else {
        ""
    };
    let induction = format!(
        "Suppose that some term of these forms had a typing, and take the smallest such typing. \
         Each {noun} shows how its term leads {fails}to a term of these forms. No move makes a \
         typing larger, and every way round the {noun}s makes it smaller. So there would be a \
         smaller one still, which is impossible."
    );
    let calls = (!goals.returning.is_empty()).then(|| {
        let chief = list(invariants(page, goals, grammar).into_iter(), LISTED, "and");
        format!(
            "On its way the loop calls other computations, which have {} more. To say that a term \
             returns a value is to say that each of its typings is one of that value, by a \
             derivation that is no larger; so the value may take its place, which is written `≲`. A call is a proper part of its caller, so \
             the same induction proves these {noun}s.{}",
            count(goals.returning.len(), noun),
            if chief.is_empty() { chief } else { format!(" The loop goes on because {chief}.") }
        )
    });
    [forms, induction].into_iter().chain(calls).collect()
}

/// The first calls on members of a family that return one closed value, whichever member it is.
fn invariants(page: &mut Page, goals: &Goals, grammar: &Grammar) -> Vec<String> {
    let mut calls =
        Vec::from_iter(goals.with_members(&goals.returning, &page.names.table).map(|it| it.0));
    calls.retain(|&it| {
        goals.refuted.goals[it].value.is_some_and(|it| !page.names.table.store.has_free(it))
    });
    let is_own = |it: &usize| {
        goals
            .refuted
            .goals
            .iter()
            .any(|goal| goal.chain.replaced.iter().any(|call| call.goal == *it))
    };
    let each = calls.into_iter().take(4 * LISTED).filter(is_own).filter_map(|number| {
        let goal = &goals.refuted.goals[number];
        let said = grammar.sparing(page, FORMS, |page| {
            format!("{} always {}", page.quote(goal.chain.start), predicate(page, goal))
        })?;
        Some(format!("{said} ({})", name(page, goals, number)))
    });
    each.take(1).collect()
}

/// Why no values for the variables meet every demand.
fn conflict(page: &mut Page, goals: &Goals, grammar: &Grammar) {
    let facts = &goals.refuted.facts;
    let mut text = "Suppose that some head context solves it. That gives each variable one closed \
                    value, the same wherever it occurs. To be a pair is to reduce to one, and two \
                    terms are equal if they have the same typings."
        .to_owned();
    let mut rest = Vec::new();
    if let Some(fork) = first_fork(goals.refuted) {
        let [left, right] = fork.sides.map(|it| glossed(page, it));
        let is_nested =
            facts.iter().filter(|it| matches!(it.source, Source::Fork(_))).nth(1).is_some();
        let why = if page.outline.is_abridged {
            format!(" {}", justification(fork.rule))
        } else {
            String::new()
        };
        text += &format!(
            " Then {left} has to be a pair, and {right} has to be solvable.{why} That leaves {}, and each is impossible{}.",
            count(fork.cases, "case"),
            if is_nested { ", some after further cases" } else { "" }
        );
    } else if let Some((both, chain)) = clash(facts, &page.names.table.store) {
        let (both, start) = (glossed(page, both), page.quote(chain.start));
        let verb = if chain.replaced.is_empty() && !chain.has_eta && chain.tally.betas == 0 {
            "which applies"
        } else {
            "which leads to a term that applies"
        };
        text += &format!(
            " Then {both} has to be a pair. But {start} has to be solvable too, {verb} that pair to \
             an argument in a strict position, and so gives `fail`. So there is no such context."
        );
    } else {
        let last = page.quote(facts[facts.len() - 1].term);
        text += &format!(
            " The facts show that {last} would then be solvable too, and so have a typing."
        );
        rest = doom(page, goals, grammar);
    }
    page.argue(text);
    raises(page, goals);
    rest.into_iter().for_each(|it| page.argue(it));
}

/// Names the parts that give way to others.
fn raises(page: &mut Page, goals: &Goals) {
    let chains = goals.refuted.facts.iter().filter_map(|it| {
        if let Source::Derived(_, chain) = &it.source { Some(chain) } else { None }
    });
    let (plain, claimed): (Vec<_>, Vec<_>) = chains
        .flat_map(|it| &it.replaced)
        .partition(|it| goals.numbers.get(it.goal) == Some(&None));
    let mut said = Vec::new();
    for raised in claimed.iter().take(LISTED) {
        let ([from, to], by) =
            ([&raised.from, &raised.to].map(|it| page.mention(it)), name(page, goals, raised.goal));
        let sentence = match goals.refuted.goals.get(raised.goal).map(|it| it.claim) {
            Some(Claim::Simulates) => {
                format!("{from} gives way to {to}, which simulates it ({by})")
            }
            _ => format!("{from}, which has no typing ({by}), gives way to {to}"),
        };
        said.extend((!said.contains(&sentence)).then_some(sentence));
    }
    said.extend(
        plain
            .first()
            .map(|_| "`fail`, which has no typing, gives way to whatever is wanted".to_owned()),
    );
    if !said.is_empty() {
        page.argue(format!(
            "A solution stays a solution if a part gives way to a term that has all its typings, \
             which is written `≲`. Here {}.",
            said.join("; and ")
        ));
    }
}

/// The outline of a large refutation.
pub(super) fn contents(page: &mut Page, goals: &Goals, grammar: &Grammar) {
    let facts = &goals.refuted.facts;
    if facts.len() > 1 {
        let closed = facts.iter().filter(|it| matches!(it.source, Source::Next(..))).count() + 1;
        let cases = if closed > 1 {
            format!(", in {} in all", count(closed, "case"))
        } else {
            String::new()
        };
        page.contents
            .item("Facts", format!("{} follow from a supposed solution{cases}.", facts.len() - 1));
    }
    let kinds = [
        (goals.untypable.len(), format!("that a term {}", page.lacks())),
        (goals.returning.len(), "that a call returns".to_owned()),
        (goals.simulations, "that one term simulates another".to_owned()),
    ];
    let kinds = list(
        kinds.into_iter().filter(|it| it.0 > 0).map(|(number, kind)| format!("{number} {kind}")),
        3,
        "and",
    );
    if !kinds.is_empty() {
        page.contents.item(if page.extent.folds { "Claims" } else { "Goals" }, format!("{kinds}."));
    }
    for &number in goals.untypable.iter().take(LISTED) {
        if let Some(said) =
            grammar.sparing(page, FORMS, |page| lead_on(page, goals, &goals.refuted.goals[number]))
        {
            page.contents.item(&capitalised(&name(page, goals, number)), said);
        }
    }
}

/// Where a goal leads, and by which steps and calls.
fn lead_on(page: &mut Page, goals: &Goals, goal: &Goal) -> String {
    let term = page.quote(goal.chain.start);
    let calls = goal.chain.replaced.iter().filter_map(|call| {
        let callee = goals.refuted.goals.get(call.goal)?;
        Some(format!("a call of {}, which {}", page.mention(&call.from), predicate(page, callee)))
    });
    let tally = (goal.chain.tally != Default::default()).then(|| steps(goal.chain.tally));
    let way = after(", by ", list(tally.into_iter().chain(calls), LISTED, "and"));
    let mut next = Vec::from_iter(goal.cites.iter().map(|&it| name(page, goals, it)));
    next.dedup();
    let next = if next.is_empty() {
        "`fail`".to_owned()
    } else {
        list(next.into_iter(), 2 * LISTED, "or")
    };
    format!("{term} leads to {next}{way}.")
}

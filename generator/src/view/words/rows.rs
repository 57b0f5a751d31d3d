//! Runs and derivations as rows.

use solvcert_format::{Rule, TermId, Turn, Types};

use super::page::Page;
use super::phrases::{append, count, steps, stopped};
use crate::rewrite::Node;
use crate::view::names::Marked;
use crate::view::outline::{Row, Section};
use crate::view::record::{Act, Chain, Derivation, Derived, Judged, Line, Snapshot};
use crate::view::shape::{Finish, Run, probed};

/// How the terms of a run are to be read.
#[derive(Clone, Copy)]
pub(super) enum Reading {
    Term,
    /// As the two sides of a pair, with this sign between them.
    Sides(&'static str),
    /// As a fact: one that a term is a pair shows that term.
    Fact,
}

/// Names the goal, fact or lemma that a step cites.
pub(super) type Cite<'c> = &'c dyn Fn(&Act) -> String;

/// A term as its reading has it, with its mark.
pub(super) fn formula(page: &mut Page, snapshot: &Snapshot, reading: Reading) -> Marked {
    let (store, width) = (&page.names.table.store, page.extent.width);
    let part = |term, turn| {
        let mark = snapshot
            .mark
            .as_ref()
            .and_then(|it| if it.is_empty() { Some(&it[..]) } else { it.strip_prefix(&[turn]) });
        Snapshot { term, mark: mark.map(<[Turn]>::to_vec), ..snapshot.clone() }
    };
    match (reading, store.get(snapshot.term)) {
        _ if snapshot.is_window => page.names.marked(snapshot, width),
        (Reading::Sides(sign), Node::Pair(left, right)) => {
            let [(left, first), (right, second)] =
                [part(left, Turn::Left), part(right, Turn::Right)].map(|it| write(page, &it));
            let left = format!("{left} {sign} ");
            let second = second.map(|it| it.start + left.len()..it.end + left.len());
            (left + &right, first.or(second))
        }
        (Reading::Fact, _)
            if page.extent.folds
                && let Some(term) = probed(store, snapshot.term) =>
        {
            write(page, &part(term, Turn::Right))
        }
        _ => write(page, snapshot),
    }
}

fn write(page: &mut Page, snapshot: &Snapshot) -> Marked {
    match snapshot.mark {
        Some(_) => page.names.marked(snapshot, page.extent.width),
        None => (page.names.term(snapshot, page.extent.width), None),
    }
}

/// Writes a chain into a section, and says how it finishes. If there is no step, the result is
/// written only to show a marked part.
pub(super) fn chain(
    page: &mut Page,
    section: &mut Section,
    chain: &Chain,
    reading: Reading,
    cite: Cite,
) -> Finish {
    let Run { lines: all, result, finish } =
        Run::new(chain, &page.names.table.store, page.extent.folds);
    lines(page, section, &all, reading, cite);
    if let Some(result) = result.filter(|_| !all.is_empty() || matches!(finish, Finish::Fails(_))) {
        let (text, mark) = formula(page, &result, reading);
        (section.result, section.mark) = (Some(text), mark);
    }
    chain.end.err().into_iter().for_each(|stop| append(&mut section.closing, stopped(stop)));
    finish
}

/// Coins names for what the terms of some lines repeat, if they would be cut without.
pub(super) fn shorten<'l>(page: &mut Page, lines: impl Iterator<Item = &'l Line>) {
    let terms = lines
        .filter_map(|it| if let Line::Step { before, .. } = it { before.as_ref() } else { None });
    let is_long =
        |&term: &TermId| page.coins_names && page.names.size(term) as usize > page.extent.width / 2;
    let long = Vec::from_iter(terms.map(|it| it.term).filter(is_long));
    page.names.coin(long.into_iter());
}

pub(super) fn lines(
    page: &mut Page,
    section: &mut Section,
    lines: &[Line],
    reading: Reading,
    cite: Cite,
) {
    section.rows.extend(lines.iter().map(|line| match line {
        &Line::Gap(steps) => Row::Gap { depth: 0, steps },
        Line::Step { number, act, before } => {
            // As it is written, a step goes into the pair of two sides.
            let reading = if page.extent.folds { reading } else { Reading::Term };
            let (formula, mark) =
                before.as_ref().map_or(("…".to_owned(), None), |it| formula(page, it, reading));
            let rule =
                if page.extent.folds { relation(act, cite(act)) } else { rule(act, cite(act)) };
            Row::Step { step: *number, depth: 0, rule, formula, mark }
        }
    }));
}

fn rule(act: &Act, cited: String) -> String {
    match act {
        Act::Reduce(rule) => rule.name().to_owned(),
        Act::Beta => "dB subs".to_owned(),
        Act::Eta => "eta".to_owned(),
        Act::Enter(_) => "enter".to_owned(),
        Act::Raise(_) => format!("raise by {cited}"),
        Act::Rewrite(_) => format!("rewrite by {cited}"),
        Act::Follow(steps, _) => count(steps, "shared step"),
        Act::Call(_) => format!("call {cited}"),
        Act::Cite(lemma) => format!("by lemma {lemma}"),
        Act::Begin(lemma) => format!("begin lemma {lemma}"),
        Act::End(lemma) => format!("end lemma {lemma}"),
        Act::Move => "move".to_owned(),
    }
}

/// How the result of a step stands to its term, and why.
fn relation(act: &Act, cited: String) -> String {
    match act {
        Act::Beta => "→ β".to_owned(),
        Act::Reduce(Rule::MatchSuccess) => "→ match".to_owned(),
        Act::Reduce(rule) => format!("→ {}", rule.name()),
        Act::Eta => "≲ η".to_owned(),
        Act::Enter(_) => "needs".to_owned(),
        Act::Raise(_) | Act::Call(_) => format!("≲ {cited}"),
        Act::Rewrite(_) => format!("= {cited}"),
        Act::Follow(_, tally) => format!("↠ {}", steps(*tally)),
        Act::Cite(_) => format!("↠ {cited}"),
        Act::Begin(_) | Act::End(_) | Act::Move => rule(act, cited),
    }
}

pub(super) fn derivation(
    page: &mut Page,
    section: &mut Section,
    derivation: &Derivation,
    types: &Types,
) {
    for derived in &derivation.rules {
        section.rows.push(match *derived {
            Derived::Gap { depth, steps } => Row::Gap { depth, steps },
            Derived::Rule(ref judged @ Judged { step, depth, rule, ty, .. }) => {
                let (given, width) = (environment(page, judged, types), page.extent.width);
                let term = judged
                    .term
                    .as_ref()
                    .map_or("…".to_owned(), |it| page.names.marked(it, width).0);
                let judged = format!("{given}⊢ {term}");
                section.judged.insert(step, given.len()..judged.len());
                let formula = format!("{judged} : {}", page.names.ty(types, ty, width));
                Row::Step { step, depth, rule: rule.name().to_owned(), formula, mark: None }
            }
        });
    }
    derivation.stop.into_iter().for_each(|stop| append(&mut section.closing, stopped(stop)));
}

/// The environment of a judgement, with a space after it unless it is empty.
fn environment(page: &Page, judged: &Judged, types: &Types) -> String {
    let (mut text, width) = (String::new(), page.extent.width);
    let mut variables = judged.environment.iter().peekable();
    while let Some((name, uses)) = variables.next_if(|_| text.len() < width) {
        text += &format!("{name}:[");
        for (index, &ty) in uses.iter().enumerate() {
            text += if index > 0 { "," } else { "" };
            if index > 0 && text.len() >= width {
                text += "…";
                break;
            }
            text += &page.names.ty(types, ty, width);
        }
        text += "]; ";
    }
    match text.strip_suffix("; ") {
        _ if !judged.is_whole || variables.peek().is_some() => text + "… ",
        Some(whole) => format!("{whole} "),
        None => text,
    }
}

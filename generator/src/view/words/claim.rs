//! A whole certificate: what it claims, why that holds in a line, and the proof.

use solvcert_format::Turn;
use solvcert_format::v3::{Judgement, Topic};

use super::grammar::Grammar;
use super::page::Page;
use super::phrases::{count, list};
use super::{argument, facts, glossary, goals, lemmas, problems, reduction, solution, summary};
use crate::view::outline::{Outline, Passage};
use crate::view::record::{Evidence, Reached, Record, Refuted, Snapshot};
use crate::view::shape::Goals;

/// The most names that are defined, unless more steps than that are asked for.
const NAMES: usize = 300;

pub(crate) fn outline(mut page: Page, record: &Record, is_abridged: bool) -> Outline {
    (page.outline.is_abridged, page.outline.omitted) = (is_abridged, record.omitted);
    let own = [Some(record.term), record.result].into_iter().flatten().flatten();
    own.filter(|_| page.coins_names).for_each(|it| page.names.keep_as_written(it));
    // The summary stands on its own, so it comes before any name is coined.
    page.outline.summary = reason(&mut page, record);
    page.names.forget_families();
    let width = page.extent.width.saturating_mul(if is_abridged { 1 } else { 4 });
    (page.outline.term, page.outline.claim) = stated(&mut page, record, width);
    let lead = introduce(&mut page, record);
    record.opening.iter().for_each(|it| reduction::opening(&mut page, it));
    evidence(&mut page, record, &record.evidence, lead);

    let (all, more, has_numerals) =
        page.names.definitions(NAMES.max(page.extent.steps), page.extent.width.saturating_mul(4));
    let mut names = Passage::new("Names");
    all.into_iter().for_each(|(name, term)| names.item("", format!("`{name} = {term}`")));
    if more > 0 {
        names.item("", format!("… and at least {more} more."));
    }
    if has_numerals {
        names.item("", "A number is a Church numeral: `2 = λf.λx.f (f x)`.".to_owned());
    }
    let Page { mut outline, contents, .. } = page;
    outline.preface.insert(0, contents);
    outline.preface.push(names);
    outline.preface.retain(|it| !it.items.is_empty());
    Outline { glossary: glossary::of(&outline), ..outline }
}

/// The part of a term at the end of some turns, and the text around that.
fn part(page: &mut Page, term: Reached, turns: &[Turn], width: usize) -> [String; 3] {
    let marked = term
        .ok()
        .filter(|_| turns.len() <= 4 * width)
        .map(|it| page.names.marked(&Snapshot { mark: Some(turns.to_vec()), ..it.into() }, width));
    match marked {
        Some((text, Some(mark))) => {
            [&text[..mark.start], &text[mark.clone()], &text[mark.end..]].map(str::to_owned)
        }
        _ => ["… ", "…", " …"].map(str::to_owned),
    }
}

fn environment(page: &Page, judgement: &Judgement) -> String {
    let (all, width) = (judgement.typed_variables(), page.extent.width);
    let each = all
        .iter()
        .take(width / 8)
        .map(|(name, ty)| format!("{name}:{}", page.names.ty(&judgement.types, *ty, width)));
    Vec::from_iter(each.chain((all.len() > width / 8).then(|| "…".to_owned()))).join("; ")
}

/// The term of the claim, and the claim.
fn stated(page: &mut Page, record: &Record, width: usize) -> (String, String) {
    let (holds, not) = (record.answer.holds, if record.answer.holds { "" } else { "not " });
    let (given, ty) = record
        .judgement
        .map(|it| (environment(page, it), page.names.ty(&it.types, it.ty, width)))
        .unwrap_or_default();
    let within = if given.is_empty() { given } else { format!(" in the environment `{given}`") };
    if record.answer.topic == Topic::Inhabited {
        return (
            String::new(),
            format!("{} term has the type `{ty}`{within}.", if holds { "Some" } else { "No" }),
        );
    } else if let Some(hole) = record.hole {
        let [before, term, after] =
            part(page, record.term, &vec![Turn::Left; (hole as usize).min(8 * width)], width);
        let context = match (before.strip_suffix('('), after.strip_prefix(')')) {
            (Some(before), Some(after)) => format!("{before}□{after}"),
            _ => format!("{before}□{after}"),
        };
        let claim = format!(
            "The head context `{context}` {} `{term}`.",
            if holds { "solves" } else { "does not solve" }
        );
        return (term, claim);
    }
    let term = record.term.map_or("…".to_owned(), |it| page.names.marked(&it.into(), width).0);
    let claim = match (record.answer.topic, record.result) {
        (_, Some(result)) => format!("The normal form of `{term}` is {not}{}.", page.state(result)),
        (Topic::Typable, _) => {
            format!("`{term}` has {} type in system P.", if holds { "a" } else { "no" })
        }
        (Topic::HasType, _) => format!(
            "`{term}` {} the type `{ty}`{within}.",
            if holds { "has" } else { "does not have" }
        ),
        _ if page.is_pure => format!(
            "`{term}` is {}: it has {} head normal form.",
            record.answer,
            if holds { "a" } else { "no" }
        ),
        _ => format!("`{term}` is {}.", record.answer),
    };
    (term, claim)
}

fn reduct(record: &Record) -> Reached {
    record.opening.as_ref().map_or(record.term, |it| it.chain.end)
}

/// Why the claim holds, in a line or two.
pub(crate) fn reason(page: &mut Page, record: &Record) -> String {
    let has_facts = matches!(&record.evidence, Evidence::Refuted(it) if it.facts.len() > 1);
    page.is_pure = record.is_pure && record.answer.topic == Topic::Solvable && !has_facts;
    let it = if record.hole.is_some() { "in that context it" } else { "it" };
    let reduces = record.opening.as_ref().map(|opening| {
        format!(
            "{it} reduces to {} in {}",
            page.quote(opening.chain.end),
            reduction::length(page, opening)
        )
    });
    let why = match (&record.evidence, record.answer.topic) {
        (Evidence::Solved(solved), _) => solution::to_pair(solution::length(solved)),
        (Evidence::Refuted(refuted), _) => summary::of(page, &shaped(page, refuted)),
        (Evidence::Specified(proof), _) => lemmas::summary(page, proof),
        (&Evidence::Derived(_, rules), topic) => {
            let ty = record
                .judgement
                .map(|it| page.names.ty(&it.types, it.ty, page.brief()))
                .unwrap_or_default();
            let lead = match topic {
                Topic::Inhabited => format!("{} has that type", page.quote(record.term)),
                Topic::Typable => format!("it has the type `{ty}`"),
                _ => "it has that type".to_owned(),
            };
            format!("{lead}, by a derivation of {}", count(rules, "rule"))
        }
        (Evidence::Dead(dead, _), _) => problems::summary(page, dead, record.types),
        (Evidence::Reached, Topic::SolvedBy) => "that is a pair".to_owned(),
        (Evidence::Reached, _) => "no rule applies anywhere in that".to_owned(),
        (Evidence::Differs(_), _) => "that is its normal form, and is another term".to_owned(),
        (Evidence::Function, _) => "that is a function".to_owned(),
        (Evidence::Redex(turns), _) => {
            let [_, redex, _] =
                part(page, record.result.unwrap_or(record.term), turns, page.brief());
            return format!("the claimed result has the redex `{redex}`");
        }
        (Evidence::Open, _) => return format!("the context leaves {} free", free(page)),
    };
    match reduces {
        Some(reduces) => format!("{reduces}; {why}"),
        None if why.starts_with("that") || why.ends_with("that") => {
            format!("{it} is {}; {why}", page.quote(record.term))
        }
        None => why,
    }
}

fn free(page: &mut Page) -> String {
    let all = page.names.table.variables.len() as u32;
    list((0..all).map(|it| page.variable(it)), 6, "and")
}

fn shaped<'r>(page: &Page, refuted: &'r Refuted) -> Goals<'r> {
    Goals::new(refuted, &page.names.table.store, page.extent.folds.then_some(page.claims + 1))
}

/// Begins the argument. Returns why it would be enough that the term has no typing.
fn introduce(page: &mut Page, record: &Record) -> &'static str {
    let (topic, reduct) = (record.answer.topic, reduct(record));
    let subject = match topic {
        Topic::SolvedBy => {
            format!("With the term in its hole the context is {}, which", page.state(record.term))
        }
        Topic::Inhabited if record.answer.holds => {
            format!("Take {}, which", page.state(record.term))
        }
        _ => "The term".to_owned(),
    };
    let reduces = record
        .opening
        .as_ref()
        .map(|it| format!("reduces to {} in {}", page.state(reduct), reduction::length(page, it)));
    let is =
        |page: &mut Page| reduces.clone().unwrap_or_else(|| format!("is {}", page.state(reduct)));
    let paragraph = match &record.evidence {
        Evidence::Open => format!(
            "{subject} has {} free. A context that solves a term has to close it.",
            free(page)
        ),
        Evidence::Redex(turns) => {
            let [_, redex, _] =
                part(page, record.result.unwrap_or(reduct), turns, page.extent.width);
            format!("A normal form has no redex, and the claimed result has `{redex}`.")
        }
        Evidence::Reached if topic == Topic::SolvedBy => {
            format!("{subject} is closed and {}. That is a pair.", is(page))
        }
        Evidence::Function => format!(
            "{subject} {}. That is a function. Reduction is confluent, so it never reaches a pair.",
            is(page)
        ),
        Evidence::Reached | Evidence::Differs(_) => {
            let mut text = format!(
                "{subject} {}, and no rule applies anywhere in that. Reduction is confluent, so it has no other normal form.",
                is(page)
            );
            if let (Evidence::Differs(turns), Some(result)) = (&record.evidence, record.result) {
                let [[_, ours, _], [_, theirs, _]] =
                    [reduct, result].map(|it| part(page, it, turns, page.extent.width));
                text += &match ours == theirs {
                    true => {
                        format!(" Its `{ours}` is bound elsewhere than that of the claimed result.")
                    }
                    false => format!(" It has `{ours}` where the claimed result has `{theirs}`."),
                };
            }
            text
        }
        _ => match (&reduces, topic) {
            (Some(reduces), Topic::Solvable) => format!(
                "{subject} {reduces}. Reduction neither makes nor destroys solvability, so what follows is about that term."
            ),
            (Some(reduces), _) => format!(
                "{subject} {reduces}. Reduction neither makes nor destroys a typing, so what follows is about that term."
            ),
            (None, _) => {
                subject.strip_suffix(", which").map_or(String::new(), |it| format!("{it}."))
            }
        },
    };
    if !paragraph.is_empty() {
        page.argue(paragraph);
    }
    match topic {
        Topic::Solvable if page.is_pure => {
            "A λ-term has a head normal form just if it has a typing in system P, and each step at the head makes that typing smaller."
        }
        Topic::Solvable => {
            "A solvable term has a typing, and each step in a strict position makes that typing smaller."
        }
        Topic::NormalForm => {
            "Every normal form but `fail` has a typing, and so has a term that reduces to one. Each step in a strict position makes a typing smaller."
        }
        Topic::SolvedBy => {
            "A term that reduces to a pair has a typing, and each step in a strict position makes that typing smaller."
        }
        _ => "Each step in a strict position makes a typing smaller.",
    }
}

fn evidence(page: &mut Page, record: &Record, evidence: &Evidence, lead: &str) {
    match evidence {
        Evidence::Solved(solved) => solution::say(page, solved, record.types),
        Evidence::Refuted(refuted) => refutation(page, refuted, lead),
        Evidence::Specified(proof) => lemmas::say(page, proof, lead),
        Evidence::Derived(derivation, rules) => {
            let (given, ty) = record
                .judgement
                .map(|it| {
                    (environment(page, it), page.names.ty(&it.types, it.ty, page.extent.width))
                })
                .unwrap_or_default();
            let (term, space) =
                (page.print(reduct(record)), if given.is_empty() { "" } else { " " });
            page.argue(format!(
                "A derivation of {} in system P gives `{given}{space}⊢ {term} : {ty}`.",
                count(rules, "rule")
            ));
            derivation.iter().for_each(|it| solution::typing(page, it, record.types));
        }
        Evidence::Dead(dead, whys) => {
            problems::argue(page, dead, record.answer.topic == Topic::HasType);
            for (place, problem) in dead.problems.iter().enumerate().filter(|it| it.1.is_shown) {
                problems::section(page, record.types, (place, problem));
                if let Ok(found) = whys.binary_search_by_key(&place, |it| it.0) {
                    page.level = 1;
                    self::evidence(page, record, &whys[found].1, lead);
                    page.level = 0;
                }
            }
            record
                .judgement
                .iter()
                .for_each(|it| problems::conclusion(page, dead, (&it.types, it.ty)));
        }
        _ => {}
    }
}

fn refutation(page: &mut Page, refuted: &Refuted, lead: &str) {
    let (goals, grammar) = (shaped(page, refuted), Grammar::new(refuted));
    if page.coins_names && page.level == 0 && refuted.facts.len() == 1 {
        let others = refuted
            .goals
            .iter()
            .enumerate()
            .filter(|it| it.0 != refuted.close)
            .map(|it| it.1.chain.start);
        page.names.coin(others.chain(refuted.productions.iter().map(|it| it.form)).flatten());
    }
    argument::argue(page, &goals, &grammar, lead);
    if page.outline.is_abridged {
        argument::contents(page, &goals, &grammar);
    } else {
        facts::sections(page, &goals);
        grammar.productions(page);
        goals::sections(page, &goals);
    }
    grammar.define(page);
    page.names.forget_families();
    page.goals += refuted.goals.len();
    page.claims += goals.numbers.iter().flatten().count();
}

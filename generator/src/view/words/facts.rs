//! The facts of a refutation as sentences, with each case under what it supposes.

use foldhash::HashSet;
use solvcert_format::{Rule, Turn};

use super::goals;
use super::page::Page;
use super::phrases::{after, append, count, failure, list, stopped};
use super::rows::{self, Reading};
use crate::rewrite::{CaseRule, Use};
use crate::view::outline::{Part, Section};
use crate::view::record::{Act, Case, Chain, Fact, Fork, Line, Origin, Reached, Source};
use crate::view::shape::{Facts, Finish, Goals, Item, Label, probed};

/// A sentence brings in at most this many variables.
const LISTED: usize = 12;

struct Teller<'t, 'v> {
    page: &'t mut Page<'v>,
    goals: &'t Goals<'t>,
    facts: &'t [Fact],
    labels: &'t [Label],
    /// The variables that a sentence has brought in.
    known: HashSet<u32>,
}

pub(super) fn sections(page: &mut Page, goals: &Goals) {
    let (facts, folds) = (&goals.refuted.facts, page.extent.folds);
    if facts.len() == 1 && folds {
        return;
    } else if folds {
        page.push(Section::new(Part::Facts, "Facts"));
    }
    let Facts { items, labels, supposed } =
        Facts::new(goals.refuted, &page.names.table.store, folds);
    let mut teller = Teller { page, goals, facts, labels: &labels, known: HashSet::default() };
    for (level, item) in items {
        let section = match item {
            Item::Closed(fact, goal) => teller.closed(fact, goal, level > 0),
            Item::Fact(fact) | Item::Last(fact) | Item::Fork(fact) | Item::Case(fact, _)
                if !facts[fact].is_shown =>
            {
                None
            }
            Item::Fact(fact) => Some(teller.fact(
                fact,
                if fact == supposed { &Source::Supposed } else { &facts[fact].source },
            )),
            Item::Last(fact) => teller.last(fact),
            Item::Fork(fact) => teller.fork(fact),
            Item::Case(fact, place) => Some(teller.case(fact, &place)),
        };
        section
            .into_iter()
            .for_each(|it| teller.page.push(Section { level: level + usize::from(folds), ..it }));
    }
}

/// What a variable is, if its name does not say.
pub(super) fn gloss(page: &mut Page, number: u32) -> Option<String> {
    let variable = page.names.table.variables.get(number as usize)?.clone();
    match variable.origin {
        Origin::Bound(name) if name != variable.name => {
            Some(format!("`{}` is a bound `{name}`, renamed", variable.name))
        }
        Origin::Component(of, side, name) if name.as_ref() != Some(&variable.name) => {
            let side = if side == Turn::Left { "first" } else { "second" };
            Some(format!("`{}` is the {side} component of {}", variable.name, page.quote(Ok(of))))
        }
        _ => None,
    }
}

impl Teller<'_, '_> {
    fn name(&self, fact: usize) -> String {
        match self.labels.get(fact).filter(|_| self.page.extent.folds) {
            Some(label) => format!("({})", label.number),
            None => format!("fact {fact}"),
        }
    }

    /// The same for a sentence that may be about a strict part of that fact.
    fn source(&self, fact: usize) -> String {
        let is_part = self.labels.get(fact).is_some_and(|it| it.is_part);
        format!("{}{}", if is_part { "a strict part of " } else { "" }, self.name(fact))
    }

    fn reading(&self, fact: usize) -> Reading {
        if self.facts[fact].is_equation { Reading::Sides("=") } else { Reading::Fact }
    }

    /// Says something, and brings in the variables that are new in it.
    fn with_variables(&mut self, say: impl FnOnce(&mut Self) -> String) -> String {
        let before = self.page.names.now();
        let (said, mut new) = (say(self), self.page.names.variables_since(before));
        new.retain(|&it| {
            self.page.names.table.variables[it as usize].origin != Origin::Subject
                && self.known.insert(it)
        });
        new.sort_unstable();
        let is_bound = |page: &Page, it: u32| {
            matches!(page.names.table.variables[it as usize].origin, Origin::Bound(_))
        };
        let glosses = new
            .iter()
            .filter_map(|&it| if is_bound(self.page, it) { gloss(self.page, it) } else { None });
        let glosses = list(glosses, LISTED, "and");
        let some = after(
            ", for some ",
            list(new.into_iter().map(|it| self.page.variable(it)), LISTED, "and"),
        );
        format!("{said}{some}{}", after(", where ", glosses))
    }

    /// A fact as a clause.
    fn clause(&mut self, is_equation: bool, term: Reached) -> String {
        match term.map(|it| (it, probed(&self.page.names.table.store, it))) {
            Ok((term, _)) if is_equation => {
                format!("`{}`", rows::formula(self.page, &term.into(), Reading::Sides("=")).0)
            }
            Ok((_, Some(pair))) => format!("{} is a pair", self.page.state(Ok(pair))),
            _ => format!("{} is solvable", self.page.state(term)),
        }
    }

    fn section(&mut self, number: usize, title: String) -> Section {
        let Fact { is_equation, term, .. } = self.facts[number];
        let (before, reading) =
            (self.page.names.now(), if is_equation { Reading::Sides("=") } else { Reading::Term });
        let formula =
            term.map_or("…".to_owned(), |it| rows::formula(self.page, &it.into(), reading).0);
        // The sentences say the same, and show the names that matter.
        self.page.names.forget(before);
        Section {
            formula: Some(formula),
            is_stated: true,
            ..Section::new(Part::Fact(number), title)
        }
    }

    fn fact(&mut self, number: usize, source: &Source) -> Section {
        let title =
            if self.page.extent.folds { self.name(number) } else { format!("Fact {number}") };
        let (mut section, Fact { is_equation, term, .. }) =
            (self.section(number, title), &self.facts[number]);
        let said = self.with_variables(|it| {
            if let Source::Derived(_, chain) = source {
                it.steps(number, chain, &mut section);
            }
            it.clause(*is_equation, *term)
        });
        section.opening = match *source {
            Source::Supposed => format!("Suppose that {said}."),
            Source::Derived(from, ref chain) if !chain.has_edits => {
                format!("{said}, as {} says.", self.name(from))
            }
            Source::Derived(from, _) if section.rows.is_empty() => {
                format!("{said}, since it is a strict part of {}.", self.name(from))
            }
            Source::Derived(from, _) => format!("{said}, by {}:", self.source(from)),
            Source::Split(from)
                if self.facts[from]
                    .term
                    .is_ok_and(|it| probed(&self.page.names.table.store, it).is_some()) =>
            {
                format!("{said}, by {}.", self.name(from))
            }
            Source::Split(from) => {
                format!("{said}, since {} matches it against a pair pattern.", self.source(from))
            }
            Source::Component(from, side) => {
                let side = if side == Turn::Left { "first" } else { "second" };
                format!("{said}, as the {side} components of {}.", self.name(from))
            }
            Source::Lost => term.err().map_or("", stopped).to_owned(),
            Source::Fork(_) | Source::Next(..) | Source::Also => format!("In this case {said}."),
        };
        section
    }

    fn steps(&mut self, number: usize, chain: &Chain, section: &mut Section) -> Finish {
        let raised = chain
            .replaced
            .iter()
            .map(|it| it.goal)
            .filter(|&it| self.goals.numbers.get(it) != Some(&None));
        section.cites = raised.collect();
        let names = chain.lines.iter().filter_map(|line| match line {
            Line::Step { act: act @ Act::Raise(goal), .. } => Some((
                act,
                goals::name(self.page, self.goals, *goal).replace("`fail`", "untypable"),
            )),
            Line::Step { act: act @ Act::Rewrite(fact), .. } => Some((act, self.name(*fact))),
            _ => None,
        });
        let (names, reading) = (Vec::from_iter(names), self.reading(number));
        let cite = |act: &Act| {
            names.iter().find(|it| it.0 == act).map_or(String::new(), |it| it.1.clone())
        };
        rows::chain(self.page, section, chain, reading, &cite)
    }

    /// The last fact of a case, as the way to its contradiction.
    fn last(&mut self, number: usize) -> Option<Section> {
        let Source::Derived(from, chain) = &self.facts[number].source else { return None };
        let (mut section, mut finish) = (self.section(number, String::new()), Finish::Whole);
        let lead = self.with_variables(|it| {
            finish = it.steps(number, chain, &mut section);
            format!("Take {}", it.source(*from))
        });
        let is_probe =
            chain.start.is_ok_and(|it| probed(&self.page.names.table.store, it).is_some());
        let is_whole = section
            .mark
            .as_ref()
            .zip(section.result.as_ref())
            .is_some_and(|(mark, text)| mark.len() == text.len());
        let said = match finish {
            Finish::Fails(Rule::MatchFail) if is_probe && is_whole && section.rows.is_empty() => {
                let function = section.result.take().unwrap_or_default();
                section.mark = None;
                section.closing = format!("But `{function}` is a function.");
                return Some(section);
            }
            Finish::Fails(Rule::MatchFail) if is_probe && is_whole => {
                "That is a function, and no pair.".to_owned()
            }
            Finish::Fails(rule) => format!(
                "In the marked part {}, in a strict position. That gives `fail`.",
                failure(rule)
            ),
            _ if let Ok(end) = chain.end => {
                let lead = goals::reached(self.page, &section, end, finish);
                format!("{lead} would be solvable.")
            }
            _ => String::new(),
        };
        section.opening = lead + if section.result.is_some() { ":" } else { "." };
        append(&mut section.closing, &said);
        Some(section)
    }

    /// Ends a case, or the whole refutation.
    fn closed(&mut self, fact: usize, goal: usize, in_case: bool) -> Option<Section> {
        let (is_last, folds) = (fact + 1 == self.facts.len(), self.page.extent.folds);
        if !(if is_last { self.goals.refuted.shows_close } else { self.facts[fact + 1].is_shown }) {
            return None;
        }
        let end =
            if in_case { "So this case is impossible." } else { "So the term is not solvable." };
        let (cited, is_plain) =
            (goals::name(self.page, self.goals, goal), self.goals.numbers.get(goal) == Some(&None));
        let cites = Vec::from_iter((!is_plain).then_some(goal));
        let told = self
            .page
            .outline
            .sections
            .last_mut()
            .filter(|it| folds && it.part == Part::Fact(fact) && it.title.is_empty());
        if let Some(section) = told {
            match section.closing.strip_suffix(" would be solvable.") {
                Some(lead) if is_plain => section.closing = format!("{lead} is not solvable."),
                Some(lead) => section.closing = format!("{lead} has no typing, by {cited}."),
                None => {}
            }
            section.cites.extend(cites);
            append(&mut section.closing, end);
            return None;
        }
        let (title, opening) = match (self.facts.len(), is_plain) {
            (1, _) => (
                "Untypability",
                format!(
                    "The term is an instance of {cited}. So it has no typing, and is not solvable."
                ),
            ),
            (_, true) => ("", format!("But `fail` is not solvable. {end}")),
            _ => (
                "Contradiction",
                format!("But the term of {} has no typing, by {cited}. {end}", self.name(fact)),
            ),
        };
        let part = if is_last { Part::Close } else { Part::Closed(fact) };
        Some(Section { opening, cites, ..Section::new(part, if folds { "" } else { title }) })
    }

    fn fork(&mut self, number: usize) -> Option<Section> {
        let Source::Fork(Fork { rule, from, sides, places, first, cases }) =
            self.facts[number].source
        else {
            return None;
        };
        let known = self.with_variables(|it| {
            let [pair, other] = sides.map(|side| it.page.state(Ok(side)));
            format!(
                "By {}, {pair} is a pair, and by {}, {other} is solvable",
                it.name(from[0]),
                it.name(from[1])
            )
        });
        let differ = match first.filter(|_| places == 1) {
            Some(parts) => {
                let [left, right] = parts.map(|it| self.page.quote(Ok(it)));
                format!(
                    "They differ in one place, where the first has {left} and the second {right}"
                )
            }
            None => format!(
                "They differ in {}, and a variable that is bound around such a place may have any value",
                count(places, "place")
            ),
        };
        let opening = format!(
            "{known}. {differ}. {} That makes {}.",
            justification(rule),
            count(cases, "case")
        );
        Some(Section { opening, ..Section::new(Part::Cases(number), "") })
    }

    fn case(&self, number: usize, place: &[usize]) -> Section {
        let title =
            format!("Case {}", Vec::from_iter(place.iter().map(usize::to_string)).join("."));
        let opening = match self.facts[number].source {
            Source::Fork(Fork { rule: CaseRule::Touch, .. }) => {
                "No difference comes to the head, so `fail` may stand for each."
            }
            Source::Next(_, Case { how, .. }) => supposition(how),
            _ => "The second is a pair too.",
        };
        Section {
            opening: opening.to_owned(),
            is_stated: true,
            ..Section::new(Part::Case(number), title)
        }
    }
}

/// Why the cases of a rule are all that there are.
pub(super) fn justification(rule: CaseRule) -> &'static str {
    match rule {
        CaseRule::Touch => {
            "Reduce the two in step, until a place where they differ comes to the head. If one does, \
             then both return what they have there, or both match it, or both apply it."
        }
        CaseRule::Differ => {
            "Either the second is a pair too, or it is a function, and then the two are told apart \
             by a place where they differ. By induction on a typing of the first, what they have \
             there is a pair and a function, or two pairs, or two functions that are solvable on \
             arguments of one kind."
        }
    }
}

fn supposition(how: Use) -> &'static str {
    match how {
        Use::Returned => "Each returns what it has where they differ.",
        Use::Probed([true, true]) => "Where they differ, both have a pair.",
        Use::Probed([false, false]) => "Where they differ, both have a function.",
        Use::Probed([true, false]) => {
            "Where they differ, the first has a pair and the second a function."
        }
        Use::Probed([false, true]) => {
            "Where they differ, the first has a function and the second a pair."
        }
        Use::AppliedToPairs => "Where they differ, both have a function that takes a pair.",
        Use::AppliedToFunctions => "Where they differ, both have a function that takes a function.",
    }
}

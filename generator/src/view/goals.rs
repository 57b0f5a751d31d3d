//! The goals and productions of a refutation.
//!
//! A goal's term may have lost its names. It takes them from the first term that is said to be an
//! instance of it, and so in the end from the subject.

use std::collections::VecDeque;

use foldhash::HashMap;
use solvcert_format::v2::{Claim, Ending, Goal, Refutation};
use solvcert_format::{Instance, Name, Production, Schema, Sort, TermId, Turn};

use super::grammar::Letters;
use super::metered::{Metered, Stop};
use super::replay::{Citable, Replayed, each};
use super::scope::Scope;
use super::viewer::{Viewer, list};
use super::{Part, Section};
use crate::budget::deeper;
use crate::rewrite::Node;

/// A sentence lists at most this many variables or branches.
const LISTED: usize = 12;

/// A term that is said to be an instance of a goal.
pub(super) struct Citation {
    pub(super) goal: usize,
    pub(super) term: TermId,
    /// The goal in whose scope the term is, if not in that of the facts.
    pub(super) by: Option<usize>,
}

/// A goal that has been replayed.
pub(super) struct Followed {
    pub(super) start: Result<TermId, Stop>,
    pub(super) scope: Scope,
    pub(super) made: Replayed,
}

impl Viewer<'_> {
    /// Adds the productions and the goals. The goals are replayed in the order that they are cited.
    pub(super) fn goals(
        &mut self,
        refutation: &Refutation,
        mut cited: VecDeque<Citation>,
        facts: &Scope,
    ) -> Vec<Option<Followed>> {
        for (number, production) in refutation.productions.iter().enumerate() {
            if let Some(mut section) = self.open(Part::Production(number)) {
                self.production(production, &mut section);
                self.outline.sections.push(section);
            }
        }
        self.begin();
        let first = self.outline.sections.len();
        let mut followed: Vec<Option<Followed>> = refutation.goals.iter().map(|_| None).collect();
        let mut uncited = 0..followed.len();
        loop {
            let citation = cited.pop_front();
            let Some(number) = citation.as_ref().map(|it| it.goal).or_else(|| uncited.next())
            else {
                break;
            };
            if !matches!(followed.get(number), Some(None)) {
                continue;
            }
            let model = citation.map(|Citation { term, by, .. }| {
                (term, by.and_then(|by| followed[by].as_ref()).map_or(facts, |it| &it.scope))
            });
            let goal = self.goal(refutation, number, model);
            if let Ok(term) = goal.made.end {
                let next = refutation.goals[number].ending.instances().iter();
                cited.extend(next.map(|it| Citation {
                    goal: it.goal.index(),
                    term,
                    by: Some(number),
                }));
            }
            followed[number] = Some(goal);
        }
        self.outline.sections[first..].sort_by_key(|section| match section.part {
            Part::Goal(number) => number,
            _ => 0,
        });
        followed
    }

    fn production(&mut self, production: &Production, section: &mut Section) {
        let (term, mut scope) = self.schema(&production.schema, None);
        section.formula = Some(format!(
            "{} ::= {}",
            self.letters.of(production.family),
            self.print(&mut scope, term)
        ));
    }

    fn goal(
        &mut self,
        refutation: &Refutation,
        number: usize,
        model: Option<(TermId, &Scope)>,
    ) -> Followed {
        let (goal, mut section) = (&refutation.goals[number], self.open(Part::Goal(number)));
        let (start, mut scope) = self.schema(&goal.schema, model);
        let (made, _) = self.replay(
            (start, &mut scope),
            each(&goal.edits),
            Citable::Goals(&refutation.goals),
            section.as_mut(),
        );
        if let Some(mut section) = section {
            let sign = (goal.claim == Claim::Simulates).then_some("≲");
            section.formula = Some(self.sides(&mut scope, start, sign));
            section.result = section.result.map(|_| self.sides(&mut scope, made.end, sign));
            section.opening = claim(goal, &scope, self.letters);
            section.cites = goal.ending.instances().iter().map(|it| it.goal.index()).collect();
            if made.end.is_ok() {
                section.closing = ending((number, goal), &scope, made.progress);
                section.fails = goal.ending == Ending::Fail;
            }
            self.outline.sections.push(section);
        }
        Followed { start, scope, made }
    }

    /// The term of a schema and the scope of its variables, named after an instance if one is known.
    pub(super) fn schema(
        &mut self,
        schema: &Schema,
        model: Option<(TermId, &Scope)>,
    ) -> (Result<TermId, Stop>, Scope) {
        self.terms.earn();
        let mut term = self.terms.opened(schema.term, 0);
        let mut hints = HashMap::default();
        if let (Ok(own), Some((model, scope))) = (term, model) {
            let memo = HashMap::default();
            let mut renaming = Renaming { terms: &mut self.terms, scope, hints: &mut hints, memo };
            term = renaming.after(own, model).or(term);
        }
        let mut scope = Scope::default();
        for (sort, number) in schema.sorts.iter().zip(0..) {
            match sort {
                Sort::Any => scope.declare(hints.get(&number).map_or("M", Name::as_str)),
                Sort::In(family) => scope.declare_member(&self.letters.of(*family)),
            }
        }
        (term, scope)
    }
}

/// Gives a schema the names of a term of the same shape.
struct Renaming<'r> {
    terms: &'r mut Metered,
    scope: &'r Scope,
    hints: &'r mut HashMap<u32, Name>,
    memo: HashMap<(TermId, TermId), TermId>,
}

impl Renaming<'_> {
    fn after(&mut self, own: TermId, model: TermId) -> Result<TermId, Stop> {
        if let Some(&known) = self.memo.get(&(own, model)) {
            return Ok(known);
        }
        self.terms.spend(4)?;
        let store = &self.terms.store;
        let other = store.get(model);
        let is_alike = |p, q| store.width(p) == store.width(q);
        let mut node = match (store.get(own), other) {
            (Node::Free(number), Node::Free(_)) => {
                let name = self.scope.place(other).map(|place| self.scope.name(place).clone());
                self.hints.extend(name.map(|name| (number, name)));
                return Ok(own);
            }
            (Node::Lam(p, body), Node::Lam(q, _)) if is_alike(p, q) => Node::Lam(q, body),
            (Node::Match(body, p, argument), Node::Match(_, q, _)) if is_alike(p, q) => {
                Node::Match(body, q, argument)
            }
            (node @ Node::App(..), Node::App(..)) | (node @ Node::Pair(..), Node::Pair(..)) => node,
            _ => return Ok(own),
        };
        for turn in [Turn::Left, Turn::Right] {
            if let Some((child, model)) = node.child(turn).zip(other.child(turn)) {
                let renamed = deeper(|| self.after(child, model))?;
                node = node.map(|child, side| if side == turn { renamed } else { child });
            }
        }
        let renamed = self.terms.store.add(node);
        self.memo.insert((own, model), renamed);
        Ok(renamed)
    }
}

/// The sentence on what a goal claims, and of which terms.
fn claim(goal: &Goal, scope: &Scope, letters: Letters) -> String {
    let said = match goal.claim {
        Claim::Returns(family) => {
            format!(
                "if this has a typing, it returns a member of the family `{}`",
                letters.of(family)
            )
        }
        Claim::Simulates => "the right side simulates the left".to_owned(),
        _ => "this has no typing".to_owned(),
    };
    let each = goal.schema.sorts.iter().enumerate().map(|(place, sort)| match sort {
        Sort::Any => format!("any term `{}`", scope.name(place)),
        Sort::In(_) => format!("any member `{}`", scope.name(place)),
    });
    match list(each, LISTED, "and") {
        none if none.is_empty() => format!("Claim: {said}."),
        ranges => format!("Claim: for {ranges}, {said}."),
    }
}

fn ending((number, goal): (usize, &Goal), scope: &Scope, progress: bool) -> String {
    let name = |it: &Instance| match it.goal.index() {
        cited if cited == number => "this same goal".to_owned(),
        cited => format!("goal {cited}"),
    };
    let cited = |word| list(goal.ending.instances().iter().map(name), LISTED, word);
    let why = match goal.ending.instances().iter().any(|it| it.goal.index() <= number) {
        true if progress => " Its typing would be smaller, so the induction hypothesis applies.",
        _ => "",
    };
    match &goal.ending {
        Ending::Fail => "No rule gives `fail` a type.".to_owned(),
        Ending::Instance(_) => format!("That is an instance of {}.{why}", cited("")),
        Ending::Cases { variable, branches } => {
            let name =
                scope.place(Node::Free(*variable)).map_or("…", |it| scope.name(it).as_str());
            match branches.len() {
                0 => format!("By cases on `{name}`, of which there are none."),
                1 => format!(
                    "With `{name}` in its one form, that is an instance of {}.{why}",
                    cited("")
                ),
                _ => format!(
                    "By cases on the form of `{name}`, in the order of the grammar, that is an instance of {}.{why}",
                    cited("or of")
                ),
            }
        }
        Ending::Return(_) => "That is a member of the family.".to_owned(),
        Ending::Parts(parts) if parts.is_empty() => "The two sides are the same.".to_owned(),
        Ending::Parts(_) => format!(
            "The two sides begin alike. Their parts, whose typings are smaller, are instances of {}.",
            cited("and of")
        ),
        _ => String::new(),
    }
}

//! The facts of a refutation: what would follow if its term were solvable.

use solvcert_format::v2::{Action, Inference, Refutation};
use solvcert_format::{FactId, Pattern, PatternId, TermId, Turn};

use super::cases::{FirstSplit, Pending};
use super::explain::Reading;
use super::goals::Citation;
use super::metered::Stop;
use super::replay::{Citable, Replayed, each};
use super::scope::Scope;
use super::viewer::Viewer;
use super::{Part, Section};
use crate::rewrite::{CaseRule, Node};

#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub(super) is_equation: bool,
    /// The fact's term, and what was done on the way from the fact that began its line.
    pub(super) made: Replayed,
}

pub(super) struct Facts {
    pub(super) known: Vec<Fact>,
    pub(super) scope: Scope,
    /// The cases that are left, the next one last.
    pub(super) pending: Vec<Pending>,
    /// The second fact of the latest case.
    pub(super) also: Option<Fact>,
    pub(super) first_split: Option<FirstSplit>,
}

impl Fact {
    pub(super) fn new(is_equation: bool, end: Result<TermId, Stop>) -> Self {
        Self { is_equation, made: Replayed::new(end) }
    }
}

impl Facts {
    pub(super) fn last(&self) -> Fact {
        self.known[self.known.len() - 1]
    }

    fn get(&self, id: FactId) -> Fact {
        self.known.get(id.index()).copied().unwrap_or(Fact::new(false, Err(Stop::Stuck)))
    }

    pub(super) fn term(&self, id: FactId) -> Result<TermId, Stop> {
        self.get(id).made.end
    }
}

impl Viewer<'_> {
    /// Adds the sections of a refutation, and returns its summary.
    pub(super) fn refutation(&mut self, refutation: &Refutation) -> String {
        self.begin();
        let plain = self.style.clone();
        if self.coins_names && refutation.inferences.is_empty() {
            self.name_repeats(refutation);
        }
        let subject = Fact::new(false, self.terms.opened(self.reduct, 0));
        let (known, scope) =
            (vec![subject], Scope::new(&self.subject.free).avoiding(self.variables.clone()));
        let mut facts = Facts { known, scope, pending: Vec::new(), also: None, first_split: None };
        let has_facts = !refutation.inferences.is_empty();
        if has_facts && let Some(mut section) = self.open(Part::Fact(0)) {
            section.formula = Some(self.print(&mut facts.scope, subject.made.end));
            section.opening = "Suppose that this is solvable.".to_owned();
            self.outline.sections.push(section);
        }
        let mut raised = Vec::new();
        for inference in &refutation.inferences {
            let mut section = self.open(Part::Fact(facts.known.len()));
            self.terms.earn();
            let fact = self.infer(&mut facts, inference, section.as_mut(), &mut raised);
            if let Some(mut section) = section {
                section.formula = Some(self.sides(
                    &mut facts.scope,
                    fact.made.end,
                    fact.is_equation.then_some("="),
                ));
                section.result = section.result.and(section.formula.clone());
                self.outline.sections.push(section);
            }
            facts.known.push(fact);
        }

        self.begin();
        let goal = refutation.close.goal.index();
        if let Some(mut section) = self.open(Part::Close) {
            if has_facts {
                section.opening = format!(
                    "Fact {} would be solvable, but it is an instance of goal {goal}.",
                    refutation.inferences.len()
                );
            } else {
                section.title = "Untypability".to_owned();
                section.opening = format!("The term is an instance of goal {goal}.");
            }
            section.opening += " So it has no typing, and is not solvable.";
            section.cites = vec![goal];
            self.outline.sections.push(section);
        }
        let close = facts.last().made.end.ok().map(|term| (goal, term));
        let cited = close.into_iter().chain(raised);
        let cited = cited.map(|(goal, term)| Citation { goal, term, by: None }).collect();
        let goals = self.goals(refutation, cited, &facts.scope);
        let reading = &mut Reading { refutation, facts, goals };
        if self.argues {
            self.argue_refutation(reading);
        }
        if self.outline.is_abridged {
            self.outline_refutation(reading);
        }
        // The summary stands on its own, so it does without the names that were coined here.
        let coined = std::mem::replace(&mut self.style, plain);
        let summary = self.explain(reading);
        self.style = coined;
        summary
    }

    fn infer(
        &mut self,
        facts: &mut Facts,
        inference: &Inference,
        mut section: Option<&mut Section>,
        raised: &mut Vec<(usize, TermId)>,
    ) -> Fact {
        let stuck = |stop: Stop| (Fact::new(false, Err(stop)), stop.sentence());
        let (fact, opening) = match *inference {
            Inference::Derive { from, ref edits } => {
                let (source, known) = (facts.get(from), &facts.known);
                let equations = |id: FactId| known.get(id.index())?.made.end.ok();
                let (start, citable) =
                    ((source.made.end, &mut facts.scope), Citable::Equations(&equations));
                let (mut made, more) =
                    self.replay(start, each(edits), citable, section.as_deref_mut());
                raised.extend(more);
                made.failure = source.made.failure.or(made.failure);
                made.equation = made.equation.or(source.made.equation);
                let kind = if source.is_equation {
                    "would hold, by these edits to the pair of the sides of"
                } else {
                    "would be solvable, by these edits to"
                };
                (Fact { made, ..source }, format!("This {kind} fact {}.", from.0))
            }
            Inference::Split { from, .. } => {
                let equation = facts.term(from).and_then(|term| self.split(&mut facts.scope, term));
                let why = "matches the left side against a pair, whose parts get new names";
                (Fact::new(true, equation), format!("Split: fact {} {why}.", from.0))
            }
            Inference::Component { from, side } => {
                let equation = facts.term(from).and_then(|term| self.component(term, side));
                let side = if side == Turn::Left { "first" } else { "second" };
                let why = format!("equates two pairs, so their {side} components are equal");
                (Fact::new(true, equation), format!("Component: fact {} {why}.", from.0))
            }
            Inference::Touch { matching, other, common } => self
                .split_cases(facts, CaseRule::Touch, ([matching, other], common))
                .unwrap_or_else(stuck),
            Inference::Differ { matching, other, common } => self
                .split_cases(facts, CaseRule::Differ, ([matching, other], common))
                .unwrap_or_else(stuck),
            Inference::Next(_) => self.next_case(facts).unwrap_or_else(stuck),
            Inference::Also => match facts.also.take() {
                Some(fact) => (fact, "The same case gives this too.".to_owned()),
                None => stuck(Stop::Stuck),
            },
            _ => stuck(Stop::Stuck),
        };
        if let Some(section) = section {
            section.opening = opening;
            if let Inference::Derive { edits, .. } = inference {
                section.cites.extend(edits.iter().filter_map(|edit| match &edit.action {
                    Action::Raise { by, .. } => Some(by.goal.index()),
                    _ => None,
                }));
            }
        }
        fact
    }

    fn split(&mut self, scope: &mut Scope, obligation: TermId) -> Result<TermId, Stop> {
        let store = &mut self.terms.store;
        let Node::Match(_, pattern, matched) = store.get(obligation) else {
            return Err(Stop::Stuck);
        };
        let Pattern::Pair(left, right) = *store.pattern(pattern) else { return Err(Stop::Stuck) };
        let [left, right] = [(left, "a"), (right, "b")].map(|(part, or): (PatternId, _)| {
            let hint =
                if let Pattern::Var(hint) = store.pattern(part) { hint.as_ref() } else { None };
            scope.declare(hint.map_or(or, |hint| hint.as_str()));
            store.add(Node::Free(scope.free() as u32 - 1))
        });
        let pair = store.add(Node::Pair(left, right));
        Ok(store.add(Node::Pair(matched, pair)))
    }

    fn component(&mut self, equation: TermId, side: Turn) -> Result<TermId, Stop> {
        let store = &mut self.terms.store;
        let [left, right] = [Turn::Left, Turn::Right]
            .map(|turn| store.get(store.get(equation).child(turn)?).child(side));
        let (left, right) = left.zip(right).ok_or(Stop::Stuck)?;
        Ok(store.add(Node::Pair(left, right)))
    }

    /// A term; or, with a sign to put between them, the two sides of a pair.
    pub(super) fn sides(
        &self,
        scope: &mut Scope,
        term: Result<TermId, Stop>,
        sign: Option<&str>,
    ) -> String {
        match (term.map(|term| self.terms.store.get(term)), sign) {
            (Ok(Node::Pair(left, right)), Some(sign)) => {
                format!("{} {sign} {}", self.print(scope, Ok(left)), self.print(scope, Ok(right)))
            }
            _ => self.print(scope, term),
        }
    }
}

//! The facts of a refutation: what would follow if its term were solvable.

use solvcert_format::v2::{Action, Inference, Refutation};
use solvcert_format::{FactId, Pattern, PatternId, TermId, Turn};

use super::goals::Citation;
use super::metered::Stop;
use super::replay::{Replayed, each};
use super::scope::Scope;
use super::viewer::Viewer;
use super::{Part, Section};
use crate::rewrite::Node;

#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub(super) is_equation: bool,
    /// The fact's term, and what was done on the way from the fact that began its line.
    pub(super) made: Replayed,
}

pub(super) struct Facts {
    pub(super) known: Vec<Fact>,
    pub(super) scope: Scope,
}

impl Fact {
    fn new(is_equation: bool, end: Result<TermId, Stop>) -> Self {
        Self { is_equation, made: Replayed { end, failure: None, equation: None } }
    }
}

impl Facts {
    pub(super) fn last(&self) -> Fact {
        self.known[self.known.len() - 1]
    }
}

impl Viewer<'_> {
    /// Adds the sections of a refutation, and returns its summary.
    pub(super) fn refutation(&mut self, refutation: &Refutation) -> String {
        self.begin();
        let subject = Fact::new(false, self.terms.opened(self.reduct, 0));
        let mut facts = Facts { known: vec![subject], scope: Scope::new(&self.subject.free) };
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
                section.formula = Some(self.statement(&mut facts.scope, fact));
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
            section.opening += " No instance of a goal has a type, so none is solvable.";
            section.cites = vec![goal];
            self.outline.sections.push(section);
        }
        let close = facts.last().made.end.ok().map(|term| (goal, term));
        let cited = close.into_iter().chain(raised);
        let cited = cited.map(|(goal, term)| Citation { goal, term, by: None }).collect();
        let goals = self.goals(refutation, cited, &facts.scope);
        self.explain(refutation, facts, goals)
    }

    fn infer(
        &mut self,
        facts: &mut Facts,
        inference: &Inference,
        mut section: Option<&mut Section>,
        raised: &mut Vec<(usize, TermId)>,
    ) -> Fact {
        let (Inference::Derive { from, .. }
        | Inference::Split { from, .. }
        | Inference::Component { from, .. }) = *inference
        else {
            return Fact::new(false, Err(Stop::Stuck));
        };
        let known = &facts.known;
        let source = known.get(from.index()).copied().unwrap_or(Fact::new(false, Err(Stop::Stuck)));
        let (fact, opening) = match inference {
            Inference::Derive { edits, .. } => {
                let equations = |id: FactId| known.get(id.index())?.made.end.ok();
                let start = (source.made.end, &mut facts.scope);
                let (mut made, more) =
                    self.replay(start, each(edits), &equations, section.as_deref_mut());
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
            Inference::Split { .. } => {
                let equation = source.made.end.and_then(|term| self.split(&mut facts.scope, term));
                let why = "matches the left side against a pair, whose parts get new names";
                (Fact::new(true, equation), format!("Split: fact {} {why}.", from.0))
            }
            &Inference::Component { side, .. } => {
                let equation = source.made.end.and_then(|term| self.component(term, side));
                let side = if side == Turn::Left { "first" } else { "second" };
                let why = format!("equates two pairs, so their {side} components are equal");
                (Fact::new(true, equation), format!("Component: fact {} {why}.", from.0))
            }
            _ => return Fact::new(false, Err(Stop::Stuck)),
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

    fn statement(&self, scope: &mut Scope, fact: Fact) -> String {
        match fact.made.end.map(|term| self.terms.store.get(term)) {
            Ok(Node::Pair(left, right)) if fact.is_equation => {
                format!("{} = {}", self.print(scope, Ok(left)), self.print(scope, Ok(right)))
            }
            _ => self.print(scope, fact.made.end),
        }
    }
}

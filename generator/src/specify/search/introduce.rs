//! Takes a target apart.

use solvcert_format::v3::Reason;
use solvcert_format::{Pattern, PatternId, TermId, Turn};

use super::searcher::{Attempt, Effort, Searcher, Tried, stuck};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::specify::goal::{Goal, Spine, Unknown, replaced, subterm};
use crate::specify::plan::Step;
use crate::specify::spec::{Shape, Spec};

impl Searcher {
    /// The term is a λ or a pair, or else has an unknown at its head that is of no use as it stands.
    pub(super) fn introduce(&mut self, goal: &Goal, effort: Effort) -> Attempt {
        let (term, target) = (goal.term, goal.target);
        self.charge(goal.unknowns.len())?;
        match (self.specs.get(target), self.store.get(term)) {
            (Shape::Named(_), _) => {
                let rest = self.go_on(goal.beside(term, self.specs.unfolded(target)), effort)?;
                self.by(goal, Reason::Intro, &[rest])
            }
            (Shape::Arrow(from, to), _) => {
                let mut applied = goal.beside(term, to);
                let argument = applied.assume(&mut self.store, from);
                let ready = if self.refutes() { goal.progress + 1 } else { 0 };
                *applied.unknowns.last_mut().expect("it was just added") =
                    Unknown { spec: from, ready };
                applied.term = self.store.add(Node::App(term, argument));
                let rest = self.go_on(applied, effort)?;
                self.by(goal, Reason::Intro, &[rest])
            }
            (Shape::Both(left, right), _) => {
                let left = self.go_on(goal.beside(term, left), effort)?;
                let right = self.go_on(goal.beside(term, right), effort);
                self.by(goal, Reason::Intro, &[left, self.after(left, right)?])
            }
            (Shape::Pair(left, right), Node::Pair(first, second)) => {
                let left = self.prove(goal.beside(first, left), effort.aside())?;
                let right = self.prove(goal.beside(second, right), effort.aside());
                self.by(goal, Reason::Intro, &[left, self.after(left, right)?])
            }
            (Shape::Forall(bound, body), _) => {
                let ready =
                    if self.refutes() && bound != Spec::ANY { goal.progress + 1 } else { 0 };
                let set = self.specs.add(Shape::Set { serial: self.specs.serial(), bound, ready });
                let target = self.specs.instantiate(body, set);
                let rest = self.go_on(goal.beside(term, target), effort)?;
                self.infer(goal, Step::Fix(set), &[rest])
            }
            (Shape::Either(left, right), _) => {
                let mut tried = Tried::default();
                for (side, target) in [(Turn::Left, left), (Turn::Right, right)] {
                    if let Some(rest) = tried.note(self.prove(goal.beside(term, target), effort))? {
                        return self.by(goal, Reason::Choose(side), &[rest]);
                    }
                }
                tried.failed()
            }
            (Shape::Rest { context, target, .. }, _) => {
                let filled = self.filled(context, term);
                let rest = self.prove(goal.beside(filled, target), effort)?;
                self.by(goal, Reason::Intro, &[rest])
            }
            (Shape::Solvable, Node::Pair(..)) => self.by(goal, Reason::Intro, &[]),
            (Shape::Solvable, Node::Lam(pattern, _)) => self.feed(goal, pattern, effort),
            (Shape::Never, Node::Lam(..)) => self.enter(goal, &[], effort),
            _ => stuck(),
        }
    }

    /// Goes on with a part of the target. An unknown at the head is not tried again at each part.
    fn go_on(&mut self, goal: Goal, effort: Effort) -> Attempt {
        let is_stuck =
            matches!(self.store.get(Spine::of(&self.store, goal.term).head()), Node::Free(_));
        match self.specs.get(goal.target) {
            Shape::Named(_) => self.prove(goal, effort),
            Shape::Arrow(..) | Shape::Both(..) | Shape::Forall(..)
                if is_stuck && self.exactly(&goal).is_none() =>
            {
                deeper(|| self.introduce(&goal, effort))
            }
            _ => self.run(goal, effort),
        }
    }

    /// The context of a [`Shape::Rest`] around a term.
    pub(super) fn filled(&mut self, context: TermId, term: TermId) -> TermId {
        let spine = Spine::of(&self.store, context);
        replaced(&mut self.store, context, spine.turns(0), term)
    }

    /// Keeps only the body of the λ or the matching at the end of some turns.
    pub(super) fn enter(&mut self, goal: &Goal, turns: &[Turn], effort: Effort) -> Attempt {
        let (binder, mut inner) =
            (self.store.get(subterm(&self.store, goal.term, turns)), goal.clone());
        let (body, count) = (binder.child(Turn::Left), self.store.binders(binder, Turn::Left));
        self.charge(count as usize)?;
        let freed: Vec<_> = (0..count).map(|_| inner.assume(&mut self.store, Spec::ANY)).collect();
        inner.term =
            self.store.bind(body.expect("it binds"), count, |_, index| freed[index as usize]);
        let rest = self.run(inner.later(), effort)?;
        self.infer(goal, Step::Enter([turns, &[Turn::Left]].concat()), &[rest])
    }

    /// Gives a λ that is to be solvable a neutral argument, or pairs if it is seen to need them.
    fn feed(&mut self, goal: &Goal, pattern: PatternId, effort: Effort) -> Attempt {
        self.charge(self.store.width(pattern) as usize)?;
        let (mut tried, mut leaf) = (Tried::default(), self.next_unknown(goal));
        let (pair, ignored) = (Node::Pair(leaf, leaf), self.store.add_pattern(Pattern::Var(None)));
        for round in 0..4 {
            let argument = shaped(&mut self.store, pattern, leaf);
            if let Some(plan) = tried.note(self.supply(goal, argument, effort))? {
                return Ok(plan);
            } else if !tried.0.wants_pair {
                break;
            }
            leaf = self.store.add(if round == 0 { pair } else { Node::Lam(ignored, leaf) });
        }
        tried.failed()
    }

    /// The neutral unknown that [`Self::supply`] will add.
    pub(super) fn next_unknown(&mut self, goal: &Goal) -> TermId {
        self.store.add(Node::Free(goal.unknowns.len() as u32))
    }

    pub(super) fn supply(&mut self, goal: &Goal, argument: TermId, effort: Effort) -> Attempt {
        let mut applied = goal.beside(self.store.add(Node::App(goal.term, argument)), goal.target);
        applied.assume(&mut self.store, Spec::NEUTRAL);
        let rest = self.run(applied, effort)?;
        self.infer(goal, Step::Supply(argument), &[rest])
    }
}

/// The term that matches a pattern, with one term for all its variables.
fn shaped(store: &mut Store, pattern: PatternId, leaf: TermId) -> TermId {
    let &Pattern::Pair(left, right) = store.pattern(pattern) else { return leaf };
    let pair = deeper(|| Node::Pair(shaped(store, left, leaf), shaped(store, right, leaf)));
    store.add(pair)
}

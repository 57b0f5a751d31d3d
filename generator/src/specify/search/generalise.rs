//! Replaces subterms by unknowns.

use solvcert_format::Turn;

use super::searcher::{Attempt, Effort, Miss, Searcher, Tried};
use crate::rewrite::Node;
use crate::specify::goal::{Goal, Spine, subterm};
use crate::specify::plan::{Plan, Step};
use crate::specify::spec::{Shape, Spec};
use crate::specify::table::State;

/// The head is replaced together with at most so many frames.
const FRAMES: usize = 10;

/// Which arguments of the head to replace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arguments {
    All,
    /// The one that the next step would copy.
    Copied,
    /// Those after a function that is applied to itself. They become `any` if need be, so that the
    /// goal may come round again.
    OfRecursion,
}

impl Searcher {
    /// Tries all that may be done in place of a step that copies a term.
    pub(super) fn generalise(&mut self, goal: &Goal, spine: &Spine, effort: Effort) -> Attempt {
        let (mut tried, effort) = (Tried::default(), effort.aside());
        if self.refutes()
            && let Some(plan) = tried.note(self.cite_open(goal, effort))?
        {
            return Ok(plan);
        }
        let recurs = self.refutes() && spine.recurs(&self.store);
        let functions = (1 + usize::from(recurs)).min(spine.frames());
        for frames in 0..functions {
            if let Some(plan) = tried.note(self.name_prefix(goal, spine, frames, effort))? {
                return Ok(plan);
            }
        }
        let which = if functions > 1 { Arguments::OfRecursion } else { Arguments::Copied };
        if let Some(plan) = tried.note(self.name_arguments(goal, spine, which, effort))? {
            return Ok(plan);
        }
        // A call takes long to give up on. The whole one is worth a name only if its target has none.
        let is_named = matches!(self.specs.get(goal.target), Shape::Named(_) | Shape::Never);
        for frames in (functions..spine.frames() + usize::from(!is_named)).take(FRAMES) {
            let named = self.exert(effort).and_then(|it| self.name_prefix(goal, spine, frames, it));
            if let Some(plan) = tried.note(named)? {
                return Ok(plan);
            }
        }
        tried.failed()
    }

    /// Uses a lemma of the user's about the head with some of its frames.
    pub(super) fn use_lemmas(&mut self, goal: &Goal, spine: &Spine, effort: Effort) -> Attempt {
        let mut tried = Tried::default();
        for number in 0..self.lemmas.len() {
            let (term, spec) = self.lemmas[number];
            self.charge(spine.frames())?;
            if let Some(frames) = (0..=spine.frames()).find(|&frames| spine.prefix(frames) == term)
                && let Some(plan) =
                    tried.note(self.name(goal, spine.turns(frames), spec, effort.aside()))?
            {
                return Ok(plan);
            }
        }
        tried.failed()
    }

    /// Tries each name for the head with so many frames.
    pub(super) fn name_prefix(
        &mut self,
        goal: &Goal,
        spine: &Spine,
        frames: usize,
        effort: Effort,
    ) -> Attempt {
        let (mut tried, may_loop) = (Tried::default(), self.refutes() && frames > 0);
        for spec in self.names.clone().into_iter().chain(may_loop.then_some(Spec::NEVER)) {
            if let Some(plan) = tried.note(self.name(goal, spine.turns(frames), spec, effort))? {
                return Ok(plan);
            }
        }
        tried.failed()
    }

    /// Shows that a subterm meets a specification, and that this is enough.
    fn name(&mut self, goal: &Goal, turns: &[Turn], spec: Spec, effort: Effort) -> Attempt {
        let part = goal.beside(subterm(&self.store, goal.term, turns), spec);
        if turns.is_empty() && spec == goal.target {
            return self.prove(part, effort);
        }
        let whole = goal.with_unknown_at(&mut self.store, turns, spec);
        // Either may be false and take long to give up on, while the other is plainly false.
        if !effort.is_plain() {
            let is_assumed =
                self.glance(&part, effort)?.is_some_and(|plan| self.is_assumption(plan));
            let glance = self.glance(&whole, effort);
            glance.map_err(|miss| if is_assumed { miss.inductive() } else { miss })?;
        }
        let part = self.prove(part, effort)?;
        let whole = self.prove(whole, effort);
        let whole = self.after(part, whole);
        let whole = if self.is_assumption(part) { whole.map_err(Miss::inductive) } else { whole };
        self.infer(goal, Step::Let(spec, turns.to_vec()), &[part, whole?])
    }

    fn is_assumption(&self, plan: Plan) -> bool {
        let cited = self.plans.get(plan).cited();
        cited.is_some_and(|goal| matches!(self.table.state(goal), State::Open(_)))
    }

    /// Replaces those of some arguments that meet a name: first by one name, then by all that they meet.
    pub(super) fn name_arguments(
        &mut self,
        goal: &Goal,
        spine: &Spine,
        which: Arguments,
        effort: Effort,
    ) -> Attempt {
        let (recurs, most) =
            (which == Arguments::OfRecursion, if which == Arguments::Copied { 1 } else { FRAMES });
        let arguments: Vec<_> = spine.arguments(&self.store).take(most).collect();
        let (mut tried, mut parameters) = (Tried::default(), Vec::new());
        for (before, &argument) in arguments.iter().enumerate().skip(usize::from(recurs)) {
            let (node, mut met) = (self.store.get(argument), Vec::new());
            if let Node::Free(_) = node {
                continue;
            }
            for name in self.names.clone() {
                met.extend(
                    tried.note(self.prove(goal.beside(argument, name), effort))?.map(|_| name),
                );
            }
            if !met.is_empty() || (recurs && !matches!(node, Node::Lam(..))) {
                parameters.push(([spine.turns(before + 1), &[Turn::Right]].concat(), met));
            }
        }
        let mut choices = if which == Arguments::All { Vec::new() } else { self.names.clone() };
        choices
            .retain(|name| parameters.iter().any(|(_, met)| met.len() > 1 && met.contains(name)));
        for choice in choices.into_iter().chain([Spec::ANY]).filter(|_| !parameters.is_empty()) {
            let specs = parameters.iter().map(|(turns, met)| {
                (&turns[..], if met.contains(&choice) { choice } else { self.specs.all_of(met) })
            });
            let specs: Vec<_> = specs.collect();
            if let Some(plan) = tried.note(self.name_all(goal, &specs, effort))? {
                return Ok(plan);
            }
        }
        tried.failed()
    }

    fn name_all(&mut self, goal: &Goal, specs: &[(&[Turn], Spec)], effort: Effort) -> Attempt {
        let Some((&(turns, spec), others)) = specs.split_first() else {
            return self.prove(goal.clone(), effort);
        };
        let part = self.prove(goal.beside(subterm(&self.store, goal.term, turns), spec), effort)?;
        let whole = goal.with_unknown_at(&mut self.store, turns, spec);
        let whole = self.name_all(&whole, others, effort)?;
        self.infer(goal, Step::Let(spec, turns.to_vec()), &[part, whole])
    }
}

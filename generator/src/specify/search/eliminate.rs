//! Uses the specification of the unknown at the head.

use solvcert_format::v3::Reason;
use solvcert_format::{Pattern, Turn};

use super::searcher::{Attempt, Effort, Miss, Searcher, Tried, stuck};
use crate::budget::deeper;
use crate::rewrite::Node;
use crate::specify::goal::{Goal, Spine, replaced};
use crate::specify::plan::Step;
use crate::specify::spec::{Shape, Spec};
use crate::specify::table::Failure;

impl Searcher {
    /// Tries the unknown for the target as it stands, and then for its parts.
    pub(super) fn at_unknown(&mut self, goal: &Goal, spine: &Spine, effort: Effort) -> Attempt {
        let mut tried = Tried::default();
        if let Some(plan) = tried.note(self.eliminate(goal, effort.aside()))? {
            return Ok(plan);
        }
        match self.specs.get(goal.target) {
            Shape::Never => {
                for frames in 1..=spine.frames() {
                    if let Node::Match(..) = self.store.get(spine.prefix(frames))
                        && let Some(plan) =
                            tried.note(self.enter(goal, spine.turns(frames), effort))?
                    {
                        return Ok(plan);
                    }
                }
                tried.failed()
            }
            Shape::Named(_) => {
                let rest = self.exert(effort).and_then(|effort| self.introduce(goal, effort));
                tried.or_last(rest)
            }
            _ => tried.or_last(self.introduce(goal, effort)),
        }
    }

    /// The goal has an unknown at its head.
    pub(super) fn eliminate(&mut self, goal: &Goal, effort: Effort) -> Attempt {
        let spine = Spine::of(&self.store, goal.term);
        self.charge(spine.frames() + goal.unknowns.len())?;
        let Node::Free(number) = self.store.get(spine.head()) else { unreachable!("an unknown") };
        let unknown = goal.unknowns[number as usize];
        let effort =
            Effort { room: effort.room.checked_sub(1).ok_or(effort.at_its_limit())?, ..effort };
        if unknown.ready > goal.progress {
            return stuck();
        } else if self.exactly(goal).is_some() {
            return self.infer(goal, Step::Exact(number), &[]);
        }
        let spec = self.specs.unfolded(unknown.spec);
        let plan = deeper(|| self.use_head(goal, &spine, number, spec, effort))?;
        if spec == unknown.spec {
            Ok(plan)
        } else {
            self.infer(goal, Step::Unfold(number), &[plan])
        }
    }

    fn use_head(
        &mut self,
        goal: &Goal,
        spine: &Spine,
        number: u32,
        spec: Spec,
        effort: Effort,
    ) -> Attempt {
        let (is_bare, argument) = (spine.frames() == 0, spine.arguments(&self.store).next());
        if is_bare
            && (spec == goal.target || (spec, goal.target) == (Spec::NEUTRAL, Spec::SOLVABLE))
        {
            return self.by(goal, Reason::Exact, &[]);
        }
        match (self.specs.get(spec), argument) {
            (Shape::Never, _) => self.by(goal, Reason::Elim, &[]),
            (Shape::Both(left, right), _) => {
                let mut tried = Tried::default();
                for (side, spec) in [(Turn::Left, left), (Turn::Right, right)] {
                    let part = goal.with_unknown_at(&mut self.store, spine.turns(0), spec);
                    if let Some(rest) = tried.note(self.eliminate(&part, effort))? {
                        return self.by(goal, Reason::Project(side), &[rest]);
                    }
                }
                tried.failed()
            }
            (Shape::Either(left, right), _) => {
                let [left, right] = [left, right].map(|spec| {
                    let mut case = goal.clone();
                    case.unknowns[number as usize].spec = spec;
                    case
                });
                let left = self.prove(left, effort)?;
                let right = self.prove(right, effort);
                self.infer(goal, Step::Split(number), &[left, self.after(left, right)?])
            }
            (Shape::Forall(bound, body), _) => self.instantiate(goal, spine, bound, body, effort),
            // What it gives is tried first, since that is what chooses among the sides of an `&`.
            (Shape::Arrow(from, to), Some(argument)) => {
                let called = goal.with_unknown_at(&mut self.store, spine.turns(1), to);
                let rest = match self.specs.get(to) {
                    Shape::Arrow(..) if spine.frames() > 1 => self.eliminate(&called, effort)?,
                    _ => self.prove(called, effort)?,
                };
                let asked = self.prove(goal.beside(argument, from).later(), effort);
                self.infer(goal, Step::Call, &[self.after(rest, asked)?, rest])
            }
            (Shape::Arrow(from, _), None) if is_bare => self.saturate(goal, from, effort),
            (Shape::Neutral, Some(_)) => {
                let called = goal.with_unknown_at(&mut self.store, spine.turns(1), spec);
                let rest = self.eliminate(&called, effort)?;
                self.by(goal, Reason::Elim, &[rest])
            }
            (Shape::Neutral, None) => {
                Err(Miss::Failed(Failure { wants_pair: !is_bare, ..Failure::default() }))
            }
            (Shape::Pair(left, right), _) => {
                let mut split = goal.clone();
                let pair = Node::Pair(
                    split.assume(&mut self.store, left),
                    split.assume(&mut self.store, right),
                );
                let pair = self.store.add(pair);
                split.term = replaced(&mut self.store, goal.term, spine.turns(0), pair);
                let rest = self.run(split, effort)?;
                self.by(goal, Reason::Elim, &[rest])
            }
            (Shape::Set { bound, ready, .. }, _)
                if bound != Spec::ANY && ready <= goal.progress =>
            {
                let bound = self.specs.instantiate(bound, spec);
                let wider = goal.with_unknown_at(&mut self.store, spine.turns(0), bound);
                let effort = self.exert(effort)?;
                let rest = self.prove(wider, effort)?;
                self.by(goal, Reason::Elim, &[rest])
            }
            (Shape::Rest { context, target, .. }, _)
                if target == goal.target && self.filled(context, spine.head()) == goal.term =>
            {
                self.by(goal, Reason::Elim, &[])
            }
            _ => stuck(),
        }
    }

    /// Gives a function that is to be solvable the next argument that it takes: a neutral one, or
    /// else one that is a numeral or a truth value.
    pub(super) fn saturate(&mut self, goal: &Goal, taken: Spec, effort: Effort) -> Attempt {
        if goal.target != Spec::SOLVABLE {
            return stuck();
        }
        let (neutral, identity) = (self.next_unknown(goal), self.store.identity());
        let (pattern, outer) = (self.store.add_pattern(Pattern::Var(None)), Node::Bound(1));
        let outer = Node::Lam(pattern, self.store.add(outer));
        let selectors = [self.store.add(outer), identity].map(|it| Node::Lam(pattern, it));
        let [first, second] = selectors.map(|selector| self.store.add(selector));
        let mut tried = Tried::default();
        for argument in [neutral, identity, first, second] {
            let mut asked = goal.beside(argument, taken);
            asked.assume(&mut self.store, Spec::NEUTRAL);
            if tried.note(self.prove(asked, effort))?.is_some() {
                return tried.or_last(self.supply(goal, argument, effort));
            }
        }
        tried.failed()
    }
}

//! Guesses the set at which a `forall` is used.

use solvcert_format::TermId;

use super::searcher::{Attempt, Effort, Miss, Reach, Searcher, Tried, stuck};
use crate::rewrite::Node;
use crate::specify::goal::{Goal, Spine, replaced};
use crate::specify::plan::Step;
use crate::specify::spec::{Shape, Spec};

/// The unknown at the head has `forall X <= bound. body`.
#[derive(Clone, Copy)]
struct Use<'u> {
    goal: &'u Goal,
    spine: &'u Spine,
    bound: Spec,
    body: Spec,
    effort: Effort,
}

impl Searcher {
    pub(super) fn instantiate(
        &mut self,
        goal: &Goal,
        spine: &Spine,
        bound: Spec,
        body: Spec,
        effort: Effort,
    ) -> Attempt {
        let (taken, result) = self.specs.signature(body);
        let arguments: Vec<_> = spine.arguments(&self.store).take(taken.len()).collect();
        if arguments.len() < taken.len() {
            let is_last = arguments.len() == spine.frames();
            let next = self.specs.instantiate(taken[arguments.len()], Spec::NEUTRAL);
            return if is_last { self.saturate(goal, next, effort) } else { stuck() };
        }
        let (it, mut tried) = (Use { goal, spine, bound, body, effort }, Tried::default());
        if self.specs.get(result) == Shape::Bound(0) {
            if let Some(plan) = tried.note(self.at_the_rest(it, taken.len()))? {
                return Ok(plan);
            } else if bound == Spec::ANY && taken.iter().all(|&spec| self.only_returns(spec)) {
                return tried.failed();
            }
        }
        for set in self.guesses(it, &taken, result)? {
            // The last argument is mostly where an iteration starts, which few sets hold.
            if let Some((&start, &spec)) = arguments.last().zip(taken.last()) {
                let asked = goal.beside(start, self.specs.instantiate(spec, set)).later();
                if tried.note(self.glance(&asked, effort))?.is_none() {
                    continue;
                }
            }
            if let Some(plan) = tried.note(self.at(it, set))? {
                return Ok(plan);
            }
        }
        if let Some(plan) = tried.note(self.at_an_invariant(it, &arguments, &taken))? {
            return Ok(plan);
        }
        // A numeral with one argument may be a numeral again, and be used at another set.
        let is_wide = self.reach == Reach::Wide;
        for frames in (1..taken.len()).filter(|_| is_wide && spine.frames() > taken.len()) {
            if let Some(plan) = tried.note(self.name_prefix(goal, spine, frames, effort))? {
                return Ok(plan);
            }
        }
        tried.failed()
    }

    /// Whether an argument is never given a member of the set. A `forall` with only such arguments
    /// selects one of them, and the rest of the computation is then the best set that there is.
    fn only_returns(&self, argument: Spec) -> bool {
        let (taken, result) = self.specs.signature(argument);
        taken.iter().all(|&spec| self.specs.loose(spec) == 0)
            && (self.specs.loose(result) == 0 || self.specs.get(result) == Shape::Bound(0))
    }

    fn at(&mut self, Use { goal, spine, bound, body, effort }: Use, set: Spec) -> Attempt {
        let spec = self.specs.instantiate(body, set);
        let instance = goal.with_unknown_at(&mut self.store, spine.turns(0), spec);
        let rest = self.eliminate(&instance, effort)?;
        if bound == Spec::ANY {
            return self.infer(goal, Step::Instantiate(set), &[rest]);
        }
        let mut inside = goal.beside(goal.term, self.specs.instantiate(bound, set));
        inside.term = inside.assume(&mut self.store, set);
        let inside = self.prove(inside.later(), effort);
        self.infer(goal, Step::Instantiate(set), &[self.after(rest, inside)?, rest])
    }

    /// Uses the terms that would meet the goal in place of the head with so many arguments.
    fn at_the_rest(&mut self, it: Use, arguments: usize) -> Attempt {
        let Use { goal, spine, .. } = it;
        if arguments == spine.frames() {
            return self.at(it, goal.target);
        }
        let hole = self.store.add(Node::Fail);
        let context = replaced(&mut self.store, goal.term, spine.turns(arguments), hole);
        let rest = Shape::Rest { serial: self.specs.serial(), context, target: goal.target };
        let rest = self.specs.add(rest);
        let plan = self.at(it, rest)?;
        self.infer(goal, Step::Rest(rest, arguments as u32), &[plan])
    }

    /// The sets to try: those that the goal or the hints mention, and functions over them.
    fn guesses(
        &mut self,
        Use { goal, spine, effort, .. }: Use,
        taken: &[Spec],
        result: Spec,
    ) -> Result<Vec<Spec>, Miss> {
        let iterates = self.specs.get(result) == Shape::Bound(0);
        let (occurring, read) = goal.occurring(&self.store);
        let own = occurring.iter().map(|&number| goal.unknowns[number as usize].spec);
        let (mut atoms, mut sets) = (self.names.clone(), Vec::new());
        atoms.push(if goal.target == Spec::SOLVABLE { Spec::NEUTRAL } else { goal.target });
        for spec in own.chain([goal.target]) {
            match self.specs.get(spec) {
                Shape::Set { bound, .. } => {
                    atoms.push(spec);
                    sets.push(self.specs.instantiate(bound, spec));
                }
                Shape::Arrow(from, to) => sets.extend([spec, from, to]),
                _ => sets.push(spec),
            }
        }
        let atoms = distinct(atoms);
        sets.extend(atoms.iter().copied().chain(self.refutes().then_some(Spec::NEVER)));
        let unary: Vec<_> = atoms.iter().map(|&atom| self.specs.arrow(atom, atom)).collect();
        sets.extend(&unary);
        for (&atom, &unary) in atoms.iter().zip(&unary) {
            if self.reach == Reach::Wide || !iterates {
                sets.push(self.specs.arrow(Spec::ANY, atom));
            }
            if self.reach == Reach::Wide {
                let second = self.specs.arrow(unary, unary);
                let functions = [(unary, unary), (atom, unary), (unary, atom), (second, second)];
                sets.extend(functions.map(|(from, to)| self.specs.arrow(from, to)));
            }
        }
        let argument = |place| spine.arguments(&self.store).nth(place);
        let (start, next) = (taken.len().checked_sub(1).and_then(argument), argument(taken.len()));
        if let Some(Node::Pair(..)) = start.map(|start| self.store.get(start)) {
            let sides = [&[Spec::ANY], &atoms[..]].concat();
            for &left in &sides {
                sets.extend(sides.iter().map(|&right| self.specs.add(Shape::Pair(left, right))));
            }
        }
        // What is iterated may be a function of the next argument, which counts or accumulates.
        for name in self.names.clone() {
            if let Some(next) = next.filter(|_| self.reach == Reach::Wide)
                && Tried::default().note(self.prove(goal.beside(next, name), effort))?.is_some()
            {
                sets.extend(atoms.iter().chain(&unary).map(|&to| self.specs.arrow(name, to)));
            }
        }
        sets.push(Spec::ANY);
        self.charge(read as usize + 4 * sets.len())?;
        Ok(distinct(sets))
    }

    /// Uses the intersection of all the names, and of the functions over them, that the arguments
    /// keep together. That takes no search: those that are not kept are dropped until none is.
    fn at_an_invariant(&mut self, it: Use, arguments: &[TermId], taken: &[Spec]) -> Attempt {
        let mut kept = self.names.clone();
        if self.reach == Reach::Wide {
            kept.push(if self.refutes() { Spec::NEVER } else { Spec::NEUTRAL });
            kept.extend(kept.clone().into_iter().map(|name| self.specs.arrow(name, name)));
        }
        if kept.len() < 2 {
            return stuck();
        }
        let mut tried = Tried::default();
        for (&argument, &spec) in arguments.iter().zip(taken).rev().cycle().take(4 * taken.len()) {
            let given = self.specs.all_of(&kept);
            for set in std::mem::take(&mut kept) {
                let asked = self.specs.instantiate_by_sign(spec, set, given);
                let asked = self.prove(it.goal.beside(argument, asked).later(), it.effort);
                kept.extend(tried.note(asked)?.map(|_| set));
            }
            if kept.len() < 2 {
                break;
            }
        }
        let all = self.specs.all_of(&kept);
        if kept.len() < 2 || taken.is_empty() {
            return tried.failed();
        }
        let mut plan = tried.or_last(self.at(it, all))?;
        for spare in kept.clone() {
            let fewer: Vec<_> = kept.iter().copied().filter(|&set| set != spare).collect();
            let set = self.specs.all_of(&fewer);
            match self
                .plainly(it.goal, it.effort, |this, effort| this.at(Use { effort, ..it }, set))
            {
                Ok(shorter) => (plan, kept) = (shorter, fewer),
                Err(miss @ Miss::Exhausted(_)) => return Err(miss),
                Err(_) => {}
            }
        }
        Ok(plan)
    }
}

fn distinct(specs: Vec<Spec>) -> Vec<Spec> {
    let specs: indexmap::IndexSet<_, foldhash::fast::FixedState> = specs.into_iter().collect();
    specs.into_iter().collect()
}

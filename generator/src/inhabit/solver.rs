//! The memoised search: choose a shape, share out the resources, and solve the subterms.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};
use solvcert_format::TypeId;

use super::answer::{Alternative, Answer, AnswerId, Answers};
use super::problem::{Judgement, Problem, Resource};
use super::rules::{Plan, Shape, Slot, each_shape};
use super::split::Splits;
use super::table::Balance;
use super::workspace::{Flow, Stop, Workspace};
use crate::budget::{Exhausted, Fuel, deeper};

/// The first answers to a problem, in an order that does not depend on how many were wanted.
struct Solved {
    answers: Rc<[AnswerId]>,
    complete: bool,
}

pub(super) struct Solver {
    pub(super) work: Workspace,
    pub(super) answers: Answers,
    solved: HashMap<Problem, Solved>,
}

/// A judgement for a subterm, with the judgement of the parent that it serves.
struct Placed {
    subterm: usize,
    parent: usize,
    judgement: Judgement,
}

/// The state of sharing out the resources of some plans.
struct Sharing<'s> {
    plans: &'s [Plan],
    placed: Vec<Placed>,
    visit: &'s mut dyn FnMut(&mut Solver, &[Placed]) -> Flow,
}

impl AsMut<Workspace> for Solver {
    fn as_mut(&mut self) -> &mut Workspace {
        &mut self.work
    }
}

impl Solver {
    pub(super) fn new(fuel: Fuel) -> Self {
        let (table, store, answers, solved) = Default::default();
        Self { work: Workspace { table, store, fuel }, answers, solved }
    }

    /// Solves a problem of one judgement. Its subproblems are balanced by construction.
    pub(super) fn solve_if_balanced(
        &mut self,
        problem: &Problem,
        wanted: usize,
    ) -> Result<Vec<AnswerId>, Exhausted> {
        let Judgement { ty, resources } = &problem.judgements[0];
        if self.deficit(*ty, resources)?.is_empty() {
            Ok(self.solve(problem, wanted)?.to_vec())
        } else {
            Ok(Vec::new())
        }
    }

    fn deficit(&mut self, ty: TypeId, resources: &[Resource]) -> Result<Balance, Exhausted> {
        let given = resources.iter().map(|it| (it.ty, -i64::from(it.count)));
        self.work.table.sum(given.chain([(ty, 1)]), &mut self.work.fuel)
    }

    /// At least `wanted` answers, or all of them.
    fn solve(&mut self, problem: &Problem, wanted: usize) -> Result<Rc<[AnswerId]>, Exhausted> {
        self.work.fuel.spend(8 + problem.size())?;
        if let Some(known) =
            self.solved.get(problem).filter(|known| known.complete || known.answers.len() >= wanted)
        {
            return Ok(known.answers.clone());
        }
        let (mut answers, mut terms) = (Vec::new(), HashSet::default());
        let mut keep = |solver: &mut Self, answer: Answer| {
            if terms.insert(answer.term) {
                answers.push(solver.answers.remember(answer));
            }
            if answers.len() < wanted { Ok(()) } else { Err(Stop::Enough) }
        };
        let flow = if problem.judgements.is_empty() {
            let omega = Answer::omega(&mut self.work.store);
            keep(self, omega).or(Ok(()))
        } else {
            deeper(|| {
                each_shape(self, problem, &mut |solver, shape, plans| {
                    solver.work.fuel.spend(
                        plans
                            .iter()
                            .map(|it| 4 + (it.slots.len() + it.resources.len()) as u64)
                            .sum(),
                    )?;
                    let visit = &mut |solver: &mut Self, placed: &[Placed]| {
                        solver.combine(shape, plans, placed, wanted, &mut keep)
                    };
                    solver.share(
                        &mut Sharing { plans, placed: Vec::new(), visit },
                        0,
                        0,
                        &plans[0].resources,
                    )
                })
            })
        };
        if let Err(Stop::Exhausted(exhausted)) = flow {
            return Err(exhausted);
        }
        let answers = Rc::<[AnswerId]>::from(answers);
        self.solved
            .insert(problem.clone(), Solved { answers: answers.clone(), complete: flow.is_ok() });
        Ok(answers)
    }

    /// Gives a part of what is `left` to each slot from this one on, plan by plan.
    fn share(
        &mut self,
        sharing: &mut Sharing,
        parent: usize,
        slot: usize,
        left: &[Resource],
    ) -> Flow {
        let plans = sharing.plans;
        match &plans[parent].slots[slot..] {
            [] if !left.is_empty() || !sharing.plan_in_order(parent) => Ok(()),
            [] => match plans.get(parent + 1) {
                Some(next) => deeper(|| self.share(sharing, parent + 1, 0, &next.resources)),
                None => (sharing.visit)(self, &sharing.placed),
            },
            [_] => self.place(sharing, parent, slot, [left, &[]]),
            [Slot { ty, bound, .. }, ..] => {
                let target = self.deficit(*ty, bound)?;
                let mut splits =
                    Splits::new(left, &target, &mut self.work.table, &mut self.work.fuel)?;
                while let Some([part, rest]) = splits.next(&mut self.work.fuel)? {
                    self.place(sharing, parent, slot, [&part, &rest])?;
                }
                Ok(())
            }
        }
    }

    /// Gives one slot its part, and goes on if its judgement alone has an inhabitant.
    fn place(
        &mut self,
        sharing: &mut Sharing,
        parent: usize,
        slot: usize,
        [part, rest]: [&[Resource]; 2],
    ) -> Flow {
        let slots = &sharing.plans[parent].slots;
        let Slot { subterm, ty, binders, ref bound } = slots[slot];
        let outer = part.iter().map(|it| Resource { variable: it.variable + binders, ..*it });
        let judgement = Judgement { ty, resources: bound.iter().copied().chain(outer).collect() };
        // Equal slots take their parts in order, since swapping those gives the same terms.
        let repeats = slot > 0 && slots[slot - 1] == slots[slot];
        if repeats && sharing.placed.last().is_some_and(|last| last.judgement > judgement) {
            return Ok(());
        }
        if self.solve(&Problem::canonical([(parent, &judgement)].into_iter()).0, 1)?.is_empty() {
            return Ok(());
        }
        sharing.placed.push(Placed { subterm, parent, judgement });
        deeper(|| self.share(sharing, parent, slot + 1, rest))?;
        sharing.placed.pop();
        Ok(())
    }

    /// Solves each subterm for all its judgements together, and keeps each combination of answers.
    fn combine(
        &mut self,
        shape: Shape,
        plans: &[Plan],
        placed: &[Placed],
        wanted: usize,
        keep: &mut dyn FnMut(&mut Self, Answer) -> Flow,
    ) -> Flow {
        let mut judgements = vec![Vec::new(); shape.subterms()];
        placed.iter().for_each(|it| judgements[it.subterm].push((it.parent, &it.judgement)));
        let (problems, embeddings): (Vec<_>, Vec<_>) = judgements
            .iter()
            .map(|judgements| Problem::canonical(judgements.iter().copied()))
            .unzip();
        let mut choices = Vec::new();
        // One answer for each first, so that an empty subproblem wastes no enumeration.
        for wanted in [1, wanted] {
            choices.clear();
            for problem in &problems {
                let answers = self.solve(problem, wanted)?;
                if answers.is_empty() {
                    return Ok(());
                }
                choices.push(answers);
            }
        }
        let judgements = plans.iter().map(|plan| (plan.ty, plan.head)).collect();
        let alternative = Rc::new(Alternative { shape, judgements, embeddings });
        let mut digits = vec![0; choices.len()];
        loop {
            let subterms =
                digits.iter().zip(&choices).map(|(&digit, answers)| answers[digit]).collect();
            let answer = self.answers.assemble(&mut self.work.store, &alternative, subterms);
            self.work.store.charge(&mut self.work.fuel)?;
            keep(self, answer)?;
            let Some(place) =
                (0..digits.len()).rfind(|&place| digits[place] + 1 < choices[place].len())
            else {
                return Ok(());
            };
            digits[place] += 1;
            digits[place + 1..].fill(0);
        }
    }
}

impl Sharing<'_> {
    /// Equal plans share out in order, for the same reason as equal slots.
    fn plan_in_order(&self, parent: usize) -> bool {
        if parent == 0 || self.plans[parent - 1] != self.plans[parent] {
            return true;
        }
        let slots = self.plans[parent].slots.len();
        let judgements =
            self.placed[self.placed.len() - 2 * slots..].iter().map(|placed| &placed.judgement);
        judgements.clone().take(slots).le(judgements.skip(slots))
    }
}

//! The memoised search: choose a shape, share out the resources, and solve the subterms.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};
use solvcert_format::TypeId;

use super::answer::{Alternative, Answer, AnswerId};
use super::problem::{Problem, Resource, Row};
use super::rules::{Plan, Shape, Slot};
use super::split::Splits;
use super::table::{Balance, Table};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::Store;

/// Why an enumeration is left early.
pub(super) enum Stop {
    Enough,
    Exhausted(Exhausted),
}

impl From<Exhausted> for Stop {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

pub(super) type Flow<T = ()> = Result<T, Stop>;

/// The first answers to a problem, in an order that does not depend on how many were wanted.
struct Solved {
    answers: Rc<[AnswerId]>,
    complete: bool,
}

pub(super) struct Solver {
    pub(super) table: Table,
    pub(super) store: Store,
    pub(super) fuel: Fuel,
    pub(super) answers: Vec<Answer>,
    solved: HashMap<Problem, Solved>,
}

/// A row for a subterm, with the row of the parent that it serves.
struct Placed {
    subterm: usize,
    parent: usize,
    row: Row,
}

/// The state of sharing out the resources of some plans.
struct Sharing<'s> {
    plans: &'s [Plan],
    placed: Vec<Placed>,
    visit: &'s mut dyn FnMut(&mut Solver, &[Placed]) -> Flow,
}

impl Solver {
    pub(super) fn new(fuel: Fuel) -> Self {
        let (table, store, answers, solved) = Default::default();
        Self { table, store, fuel, answers, solved }
    }

    /// Solves a problem of one row. Its subproblems are balanced by construction.
    pub(super) fn solve_if_balanced(
        &mut self,
        problem: &Problem,
        wanted: usize,
    ) -> Result<Vec<AnswerId>, Exhausted> {
        let Row { ty, resources } = &problem.rows[0];
        if self.deficit(*ty, resources)?.is_empty() {
            Ok(self.solve(problem, wanted)?.to_vec())
        } else {
            Ok(Vec::new())
        }
    }

    fn deficit(&mut self, ty: TypeId, resources: &[Resource]) -> Result<Balance, Exhausted> {
        let given = resources.iter().map(|it| (it.ty, -i64::from(it.count)));
        self.table.sum(given.chain([(ty, 1)]), &mut self.fuel)
    }

    /// At least `wanted` answers, or all of them.
    fn solve(&mut self, problem: &Problem, wanted: usize) -> Result<Rc<[AnswerId]>, Exhausted> {
        self.fuel.spend(8 + problem.size())?;
        if let Some(known) =
            self.solved.get(problem).filter(|known| known.complete || known.answers.len() >= wanted)
        {
            return Ok(known.answers.clone());
        }
        let (mut answers, mut terms) = (Vec::new(), HashSet::default());
        let mut keep = |solver: &mut Self, answer: Answer| {
            if terms.insert(answer.term) {
                answers.push(solver.remember(answer));
            }
            if answers.len() < wanted { Ok(()) } else { Err(Stop::Enough) }
        };
        let flow = if problem.rows.is_empty() {
            let omega = self.omega();
            keep(self, omega).or(Ok(()))
        } else {
            deeper(|| {
                self.each_shape(problem, &mut |solver, shape, plans| {
                    solver.fuel.spend(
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
                let mut splits = Splits::new(left, &target, &mut self.table, &mut self.fuel)?;
                while let Some([part, rest]) = splits.next(&mut self.fuel)? {
                    self.place(sharing, parent, slot, [&part, &rest])?;
                }
                Ok(())
            }
        }
    }

    /// Gives one slot its part, and goes on if its row alone has an inhabitant.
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
        let row = Row { ty, resources: bound.iter().copied().chain(outer).collect() };
        // Equal slots take their parts in order, since swapping those gives the same terms.
        let repeats = slot > 0 && slots[slot - 1] == slots[slot];
        if repeats && sharing.placed.last().is_some_and(|last| last.row > row) {
            return Ok(());
        }
        if self.solve(&Problem::canonical([(parent, &row)].into_iter()).0, 1)?.is_empty() {
            return Ok(());
        }
        sharing.placed.push(Placed { subterm, parent, row });
        deeper(|| self.share(sharing, parent, slot + 1, rest))?;
        sharing.placed.pop();
        Ok(())
    }

    /// Solves each subterm for all its rows together, and keeps every combination of the answers.
    fn combine(
        &mut self,
        shape: Shape,
        plans: &[Plan],
        placed: &[Placed],
        wanted: usize,
        keep: &mut dyn FnMut(&mut Self, Answer) -> Flow,
    ) -> Flow {
        let mut rows = vec![Vec::new(); shape.subterms()];
        placed.iter().for_each(|it| rows[it.subterm].push((it.parent, &it.row)));
        let (problems, embeddings): (Vec<_>, Vec<_>) =
            rows.iter().map(|rows| Problem::canonical(rows.iter().copied())).unzip();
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
        let rows = plans.iter().map(|plan| (plan.ty, plan.head)).collect();
        let alternative = Rc::new(Alternative { shape, rows, embeddings });
        let mut digits = vec![0; choices.len()];
        loop {
            let subterms =
                digits.iter().zip(&choices).map(|(&digit, answers)| answers[digit]).collect();
            let answer = self.assemble(&alternative, subterms);
            self.store.charge(&mut self.fuel)?;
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
        let rows = self.placed[self.placed.len() - 2 * slots..].iter().map(|placed| &placed.row);
        rows.clone().take(slots).le(rows.skip(slots))
    }
}

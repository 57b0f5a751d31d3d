//! Proves a goal once, and lets a refutation cite the goals that it is still proving.

use solvcert_format::v3::Reason;
use solvcert_format::{TermId, Turn};

use super::searcher::{Attempt, Effort, Miss, Searcher, Tried, stuck};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::specify::goal::{Goal, Statement};
use crate::specify::plan::{GoalId, Inference, Step};
use crate::specify::spec::{Shape, Spec, Ties};
use crate::specify::table::{Failure, State};

/// A goal that mentions a named set is written out wherever it is used, and may take this long.
const LONGEST: u32 = 1 << 16;

/// How far back to look for an open goal of which another is an instance.
const RECENT: usize = 64;

impl Searcher {
    /// Tries a goal, unless the answer is remembered.
    pub(super) fn prove(&mut self, goal: Goal, effort: Effort) -> Attempt {
        if goal.target == Spec::ANY {
            return self.by(&goal, Reason::Intro, &[]);
        } else if let Some(unknown) = self.exactly(&goal) {
            return self.infer(&goal, Step::Exact(unknown), &[]);
        } else if effort.is_plain() && matches!(self.specs.get(goal.target), Shape::Set { .. }) {
            // These come in long chains, and hardly ever twice.
            return self.run(goal, effort);
        }
        let (occurring, read) = goal.occurring(&self.store);
        self.charge(read as usize)?;
        let unknowns = occurring.iter().map(|&number| goal.unknowns[number as usize]);
        let ties = unknowns.fold(self.specs.ties(goal.target), |ties, unknown| {
            ties.and(self.specs.ties(unknown.spec)).and(Ties { ready: unknown.ready, ..ties })
        });
        if ties.has_context || ties.ready > goal.progress {
            return self.plain_first(goal, effort, None);
        }
        let id = self.table.add(goal.statement(&mut self.store, &occurring));
        let length = match self.look_up(id, goal.progress, ties.is_open, effort) {
            Err(Miss::Failed(failure)) => {
                return Err(Miss::Failed(Failure { cause: Some(id), ..failure }));
            }
            length => length?,
        };
        if length > LONGEST {
            return Err(effort.at_its_limit());
        }
        let (step, unknowns) = (Step::Recall(id, occurring), goal.unknowns.len() as u32);
        Ok(self.plans.add(Inference { step, premises: Box::default(), unknowns, length }))
    }

    /// The unknown that the term is, if it is ready and has the target.
    pub(super) fn exactly(&self, goal: &Goal) -> Option<u32> {
        let Node::Free(number) = self.store.get(goal.term) else { return None };
        let unknown = goal.unknowns[number as usize];
        (unknown.spec == goal.target && unknown.ready <= goal.progress).then_some(number)
    }

    /// Makes sure that a goal of the table may be cited, and says how long it is to write.
    fn look_up(
        &mut self,
        id: GoalId,
        progress: u32,
        is_open: bool,
        effort: Effort,
    ) -> Result<u32, Miss> {
        let measure = [self.allowance, effort.patience.unwrap_or(0), effort.trunk];
        let covers = |made: [u32; 3]| made.iter().zip(measure).all(|(&made, now)| made >= now);
        match self.table.state(id) {
            State::Open(_) if is_open || !self.refutes() => {
                return Err(Miss::Failed(Failure::default()));
            }
            State::Open(_) | State::Proved(..) => {}
            State::Failed(failure, _) if !failure.is_limited => return Err(Miss::Failed(failure)),
            State::Failed(failure, made) if covers(made) && !effort.is_plain() => {
                return Err(Miss::Failed(failure));
            }
            _ if effort.is_plain() && self.table.entry(id).overran >= self.left.copies.max(1) => {
                return Err(Miss::Long);
            }
            before => {
                self.table.open(id, progress);
                let found =
                    self.plain_first(self.table.statement(id).goal(progress), effort, Some(id));
                self.table.close(match found {
                    Ok(plan) => State::Proved(plan, None),
                    Err(Miss::Failed(failure)) => State::Failed(failure, measure),
                    Err(_) => before,
                });
                found?;
            }
        }
        if !self.table.is_guarded(&self.plans, id, progress) {
            return Err(Miss::Failed(Failure::default()));
        }
        self.table.rest_on(id);
        Ok(match self.table.state(id) {
            State::Proved(plan, _) if is_open => self.plans.get(plan).length,
            _ => 1,
        })
    }

    fn plain_first(&mut self, goal: Goal, effort: Effort, id: Option<GoalId>) -> Attempt {
        let (copies, fuel) = (self.left.copies, self.fuel.left());
        let found = match id.map(|id| self.table.entry(id).overran) {
            _ if effort.is_plain() => self.run(goal.clone(), effort),
            Some(overran) if overran >= self.allowance => Err(Miss::Long),
            _ => self.plainly(&goal, effort, |it, plain| it.run(goal.clone(), plain)),
        };
        let Err(Miss::Long) = found else { return found };
        // The goals before this one may have spent most of what their attempt had.
        let has_spent_much = 2 * (fuel - self.fuel.left()) >= self.plain_steps();
        let overran = match self.fuel.left() < self.left.floor {
            _ if has_spent_much || !effort.is_plain() => self.allowance,
            true => 0,
            false => copies,
        };
        if let Some(entry) = id.map(|id| self.table.entry(id)) {
            entry.overran = entry.overran.max(overran);
        }
        if effort.is_plain() { found } else { self.run(goal, effort) }
    }

    /// Cites an open goal of which this one is an instance.
    pub(super) fn cite_open(&mut self, goal: &Goal, effort: Effort) -> Attempt {
        let mut tried = Tried::default();
        self.charge(RECENT)?;
        for id in self.table.open_goals().take(RECENT).collect::<Vec<_>>() {
            let Statement { unknowns, term, target } = self.table.statement(id);
            let mut values = vec![None; unknowns.len()];
            let is_closed = |&spec: &Spec| !self.specs.ties(spec).is_open;
            if *target == goal.target
                && unknowns.iter().chain([target]).all(is_closed)
                && self.table.is_guarded(&self.plans, id, goal.progress)
                && is_instance(&self.store, *term, goal.term, &mut values, &mut { RECENT * RECENT })
                && let Some(values) = values.into_iter().collect::<Option<Vec<_>>>()
                && let Some(plan) = tried.note(self.cite(goal, id, values, effort))?
            {
                return Ok(plan);
            }
        }
        tried.or_last(stuck())
    }

    fn cite(&mut self, goal: &Goal, id: GoalId, values: Vec<TermId>, effort: Effort) -> Attempt {
        let specs = self.table.statement(id).unknowns.clone();
        let prove = |(&value, spec)| self.prove(goal.beside(value, spec), effort.aside());
        let premises = values.iter().zip(specs).map(prove).collect::<Result<Vec<_>, _>>();
        let premises = premises.map_err(Miss::inductive)?;
        self.table.rest_on(id);
        self.infer(goal, Step::Cite(id, values), &premises)
    }
}

impl Miss {
    /// The same, of an attempt that has used an open goal.
    pub(super) fn inductive(self) -> Self {
        match self {
            Self::Failed(failure) => Self::Failed(Failure { is_inductive: true, ..failure }),
            other => other,
        }
    }
}

/// Whether a term is a pattern with values for its unknowns, as far as so many nodes show.
fn is_instance(
    store: &Store,
    pattern: TermId,
    term: TermId,
    values: &mut [Option<TermId>],
    nodes: &mut usize,
) -> bool {
    let (general, special) = (store.get(pattern), store.get(term));
    if !store.has_free(pattern) {
        return pattern == term;
    } else if let Node::Free(number) = general {
        return store.loose(term) == 0 && *values[number as usize].get_or_insert(term) == term;
    } else if *nodes == 0 || general.map(|_, _| term) != special.map(|_, _| term) {
        return false;
    }
    *nodes -= 1;
    let mut parts = [Turn::Left, Turn::Right].into_iter();
    parts.all(|turn| match general.child(turn).zip(special.child(turn)) {
        Some((pattern, term)) => deeper(|| is_instance(store, pattern, term, values, nodes)),
        None => true,
    })
}

//! Proofs as the search makes them. Each remembered goal numbers its unknowns afresh, and it is not
//! yet decided which of those become lemmas.

use solvcert_format::v3::Reason;
use solvcert_format::{Rule, TermId, Turn};

use super::spec::Spec;

/// An entry of the search's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct GoalId(pub(super) u32);

/// An entry of [`Plans`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan(u32);

#[derive(Clone, Debug)]
pub(super) enum Step {
    /// A reason that mentions nothing of its goal, and makes no progress.
    Plain(Reason),
    /// These rules, one after the other, at the end of the turns.
    Reduce(&'static [Rule], Vec<Turn>),
    Enter(Vec<Turn>),
    /// `Intro` of a `forall`, which names this set.
    Fix(Spec),
    /// `Rest` of so many frames, which names this set.
    Rest(Spec, u32),
    Supply(TermId),
    Let(Spec, Vec<Turn>),
    /// If the `forall` has a bound, the first premise is that the set keeps it.
    Instantiate(Spec),
    /// `Elim` of an arrow.
    Call,
    /// `Elim` of the name that this unknown has. The kernel then gives the definition to all its
    /// occurrences, while the search keeps the name for the others.
    Unfold(u32),
    /// `Elim` of the union that this unknown has.
    Split(u32),
    /// The term is this unknown, and the target is its specification as the search knows it.
    Exact(u32),
    /// The goal is a remembered one, with these unknowns for its own.
    Recall(GoalId, Vec<u32>),
    /// It is an instance of one, with a premise for each value.
    Cite(GoalId, Vec<TermId>),
}

#[derive(Clone, Debug)]
pub(super) struct Inference {
    pub(super) step: Step,
    pub(super) premises: Box<[Plan]>,
    /// How many unknowns its goal has.
    pub(super) unknowns: u32,
    /// About the number of reasons that it takes to write, lemmas aside.
    pub(super) length: u32,
}

impl Inference {
    /// Whether going to its first premise is progress.
    pub(super) fn makes_progress(&self) -> bool {
        match &self.step {
            Step::Reduce(..) | Step::Enter(_) | Step::Call => true,
            Step::Instantiate(_) => self.premises.len() > 1,
            _ => false,
        }
    }

    /// The remembered goal that it rests on.
    pub(super) fn cited(&self) -> Option<GoalId> {
        match self.step {
            Step::Recall(goal, _) | Step::Cite(goal, _) => Some(goal),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Plans(Vec<Inference>);

impl Plans {
    pub(super) fn add(&mut self, inference: Inference) -> Plan {
        self.0.push(inference);
        Plan(self.0.len() as u32 - 1)
    }

    pub(super) fn get(&self, plan: Plan) -> &Inference {
        &self.0[plan.0 as usize]
    }

    /// The goals that a plan cites before it has made any progress.
    pub(super) fn cited_at_once(&self, plan: Plan) -> Vec<GoalId> {
        let (mut cited, mut waiting) = (Vec::new(), vec![plan]);
        while let Some(inference) = waiting.pop().map(|plan| self.get(plan)) {
            cited.extend(inference.cited());
            waiting.extend(&inference.premises[usize::from(inference.makes_progress())..]);
        }
        cited
    }
}

//! What the search remembers of its goals, and which proofs still rest on goals that are open.

use foldhash::fast::FixedState;
use indexmap::IndexMap;

use super::goal::Statement;
use super::plan::{GoalId, Plan, Plans};

/// Why a goal was not proved.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Failure {
    /// More effort might prove it.
    pub(super) is_limited: bool,
    /// A pair was needed of a neutral term, so another argument might.
    pub(super) wants_pair: bool,
    /// The attempt that came furthest had used an open goal, as a loop does on its second round.
    pub(super) is_inductive: bool,
    /// The length of what that attempt had proved.
    pub(super) headway: u32,
    /// The goal at which it failed.
    pub(super) cause: Option<GoalId>,
}

impl Failure {
    /// Whether it says more than another about what is wrong.
    pub(super) fn is_further_than(self, other: Self) -> bool {
        let rank = |it: Self| (it.headway, it.cause.is_some());
        !other.is_inductive && (self.is_inductive || rank(self) > rank(other))
    }

    /// The failure of two alternatives.
    pub(super) fn or(self, other: Self) -> Self {
        Self {
            is_limited: self.is_limited || other.is_limited,
            wants_pair: self.wants_pair || other.wants_pair,
            ..if other.is_further_than(self) { other } else { self }
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) enum State {
    #[default]
    Untried,
    /// It is being proved, at this place among the open goals.
    Open(usize),
    /// With the first place of an open goal that the proof may rest on.
    Proved(Plan, Option<usize>),
    /// With the allowance, the patience and the trunk that it was given.
    Failed(Failure, [u32; 3]),
}

#[derive(Default)]
pub(super) struct Entry {
    pub(super) state: State,
    /// The greatest allowance that a plain attempt has overrun.
    pub(super) overran: u32,
}

struct Frame {
    goal: GoalId,
    progress: u32,
    is_assumed: bool,
    /// The first place that has been assumed since it was opened.
    rests_on: usize,
    /// How many proofs were provisional then.
    earlier: usize,
}

#[derive(Default)]
pub(super) struct Table {
    entries: IndexMap<Statement, Entry, FixedState>,
    open: Vec<Frame>,
    /// The goals whose proofs rest on open ones.
    provisional: Vec<GoalId>,
}

impl Table {
    pub(super) fn add(&mut self, statement: Statement) -> GoalId {
        let entry = self.entries.entry(statement);
        let id = GoalId(entry.index() as u32);
        entry.or_default();
        id
    }

    pub(super) fn statement(&self, goal: GoalId) -> &Statement {
        self.entries.get_index(goal.0 as usize).expect("a goal of this table").0
    }

    pub(super) fn entry(&mut self, goal: GoalId) -> &mut Entry {
        &mut self.entries[goal.0 as usize]
    }

    pub(super) fn state(&self, goal: GoalId) -> State {
        self.entries[goal.0 as usize].state
    }

    /// The open goals, the latest first.
    pub(super) fn open_goals(&self) -> impl Iterator<Item = GoalId> {
        self.open.iter().rev().map(|frame| frame.goal)
    }

    pub(super) fn open(&mut self, goal: GoalId, progress: u32) {
        let (place, earlier) = (self.open.len(), self.provisional.len());
        self.entry(goal).state = State::Open(place);
        self.open.push(Frame { goal, progress, is_assumed: false, rests_on: place, earlier });
    }

    /// Whether to cite an open or proved goal now would close no circle that makes no progress.
    pub(super) fn is_guarded(&self, plans: &Plans, goal: GoalId, progress: u32) -> bool {
        let (mut reached, mut next) = (vec![goal], 0);
        while let Some(&goal) = reached.get(next) {
            next += 1;
            match self.state(goal) {
                State::Open(place) if self.open[place].progress >= progress => return false,
                State::Proved(plan, Some(_)) => {
                    for cited in plans.cited_at_once(plan) {
                        if !reached.contains(&cited) {
                            reached.push(cited);
                        }
                    }
                }
                _ => {}
            }
        }
        true
    }

    /// Notes that the latest open goal cites an open or proved one.
    pub(super) fn rest_on(&mut self, goal: GoalId) {
        if let State::Open(place) | State::Proved(_, Some(place)) = self.state(goal) {
            self.open[place].is_assumed = true;
            let latest = self.open.last_mut().expect("the goal at that place is open");
            latest.rests_on = latest.rests_on.min(place);
        }
    }

    /// Ends the latest open goal in a state, in which a proof does not yet say what it rests on.
    pub(super) fn close(&mut self, state: State) {
        let frame = self.open.pop().expect("an open goal");
        self.entry(frame.goal).state = state;
        let is_proved = matches!(state, State::Proved(..));
        if is_proved {
            self.provisional.push(frame.goal);
        }
        let is_void = !is_proved && frame.is_assumed;
        let rests_on = Some(frame.rests_on).filter(|&place| place < self.open.len());
        for goal in &self.provisional[frame.earlier..] {
            let state = &mut self.entries[goal.0 as usize].state;
            *state = match *state {
                State::Proved(plan, _) if !is_void => State::Proved(plan, rests_on),
                _ => State::Untried,
            };
        }
        match (rests_on, self.open.last_mut()) {
            (Some(place), Some(parent)) if !is_void => parent.rests_on = parent.rests_on.min(place),
            _ => self.provisional.truncate(frame.earlier),
        }
    }
}

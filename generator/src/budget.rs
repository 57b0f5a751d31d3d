//! Budgets. They count steps, so that a result is the same on every machine.

use std::time::{Duration, Instant};

/// How long a search may run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    steps: u64,
    timeout: Option<Duration>,
}

impl Budget {
    /// The default number of steps.
    pub const STEPS: u64 = 30_000_000;

    /// A budget of this many steps for each search. A step is about one machine transition.
    pub fn steps(steps: u64) -> Self {
        Self { steps, timeout: None }
    }

    /// The same budget, which also ends after some time.
    #[must_use]
    pub fn with_timeout(self, timeout: Option<Duration>) -> Self {
        Self { timeout, ..self }
    }

    pub(crate) fn start(self) -> Fuel {
        let deadline = self.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Fuel::new(self.steps, deadline)
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::steps(Self::STEPS)
    }
}

/// Which part of a [`Budget`] ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Exhausted {
    /// The steps.
    #[error("out of steps")]
    Steps,
    /// The time.
    #[error("out of time")]
    Time,
}

const CLOCK_INTERVAL: u64 = 1 << 14;

/// What is left of a budget.
#[derive(Clone, Debug)]
pub(crate) struct Fuel {
    /// The steps that may be spent before the clock is read again.
    ready: u64,
    reserve: u64,
    deadline: Option<Instant>,
}

impl Fuel {
    fn new(steps: u64, deadline: Option<Instant>) -> Self {
        let ready = steps.min(CLOCK_INTERVAL);
        Self { ready, reserve: steps - ready, deadline }
    }

    pub(crate) fn left(&self) -> u64 {
        self.ready + self.reserve
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), Exhausted> {
        if steps > self.ready {
            return self.spend_reserve(steps);
        }
        self.ready -= steps;
        Ok(())
    }

    #[cold]
    fn spend_reserve(&mut self, steps: u64) -> Result<(), Exhausted> {
        let left = self.left().checked_sub(steps);
        *self = self.refilled(left.unwrap_or(0));
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Exhausted::Time);
        }
        left.map(drop).ok_or(Exhausted::Steps)
    }

    /// For work that is known to end: spends no step, but reads the clock as often as steps do.
    #[inline]
    pub(crate) fn watch_clock(&mut self) -> Result<(), Exhausted> {
        self.reserve += 1;
        self.spend(1)
    }

    /// Fresh fuel with the same deadline.
    pub(crate) fn refilled(&self, steps: u64) -> Self {
        Self::new(steps, self.deadline)
    }

    /// What is left, for a search that takes a budget.
    pub(crate) fn as_budget(&self) -> Budget {
        let timeout = self.deadline.map(|end| end.saturating_duration_since(Instant::now()));
        Budget::steps(self.left()).with_timeout(timeout)
    }

    /// The same steps, with half of the time that is left.
    pub(crate) fn in_half_the_time(&self) -> Self {
        let halved = |end: Instant| end - end.saturating_duration_since(Instant::now()) / 2;
        Self { deadline: self.deadline.map(halved), ..*self }
    }

    /// Runs `work` on at most `steps` of this fuel. `None` says that those were not enough, and an
    /// error that this fuel itself is spent.
    pub(crate) fn within<T>(
        &mut self,
        steps: u64,
        work: impl FnOnce(&mut Self) -> Result<T, Exhausted>,
    ) -> Result<Option<T>, Exhausted> {
        let granted = steps.min(self.left());
        let mut part = self.refilled(granted);
        let result = work(&mut part);
        self.spend(granted - part.left())?;
        match result {
            Err(Exhausted::Steps) if self.left() > 0 => Ok(None),
            other => other.map(Some),
        }
    }
}

/// Runs a recursive call on a stack that grows as needed, so that depth never overflows it.
#[inline]
pub(crate) fn deeper<T>(call: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 4 << 20, call)
}

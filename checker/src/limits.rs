//! The bound on the kernel's work.

use std::time::Instant;

use crate::rejection::{Fault, Result, require};

/// How much the kernel may do before it refuses. A refusal says nothing about the claim.
///
/// A unit of work is a node visited or built, so it bounds memory as well as time. Each term in the
/// table and each step checked earns an allowance on top of the base: a large honest certificate
/// passes, and a small one that unfolds into something huge does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    work: u64,
    deadline: Option<Instant>,
}

impl Limits {
    /// The default base allowance.
    pub const WORK: u64 = 4_000_000;

    /// Limits with another base allowance.
    pub fn with_work(work: u64) -> Self {
        Self { work, deadline: None }
    }

    /// The same limits, which also end at a time.
    #[must_use]
    pub fn with_deadline(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_work(Self::WORK)
    }
}

const WORK_PER_ITEM: u64 = 64;
/// Padding a file earns work too, so what can be earned has an end: about 2 GiB of nodes.
const MOST_EARNED: u64 = 100_000_000;

/// The clock is read after this many units.
const CLOCK_INTERVAL: u64 = 1 << 16;

/// The work that has been done.
pub(crate) struct Work {
    spent: u64,
    /// Up to here, spending needs no second look.
    granted: u64,
    items: u64,
    limits: Limits,
}

impl Work {
    pub(crate) fn new(limits: Limits) -> Self {
        Self { spent: 0, granted: 0, items: 0, limits }
    }

    pub(crate) fn earn(&mut self, items: usize) {
        self.items += items as u64;
    }

    #[inline]
    pub(crate) fn spend(&mut self, units: usize) -> Result<()> {
        self.spent += units as u64;
        if self.spent > self.granted {
            let Limits { work, deadline } = self.limits;
            let earned = self.items.saturating_mul(WORK_PER_ITEM).min(MOST_EARNED);
            self.granted = work.saturating_add(earned).min(self.spent + CLOCK_INTERVAL);
            require(self.spent <= self.granted, || Fault::WorkLimit(work))?;
            require(deadline.is_none_or(|end| Instant::now() < end), || Fault::TimeLimit)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_number_of_items_earns_more_than_the_most() {
        let mut work = Work::new(Limits::with_work(5));
        work.earn(1_000_000);
        work.earn(1_000_000);
        assert_eq!(work.spend(100_000_005), Ok(()));
        work.earn(1);
        assert_eq!(work.spend(1), Err(Fault::WorkLimit(5)));
    }
}

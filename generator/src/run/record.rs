//! The record of a run, which is its trace and holds its derivations.

use std::mem::take;

use solvcert_format::{Position, Rule, Step, Turn, TypingRule};

use super::machine::{ClosureId, Observer};

/// A demand on the stack, numbered in order of creation. Every state has the type of its demand.
#[derive(Clone, Copy, Default)]
pub(super) struct Demand(pub(super) u32);

/// How a demand was met.
#[derive(Clone, Copy)]
pub(super) enum Met {
    /// By taking an argument, which left another demand.
    Arrow(ClosureId, Demand),
    /// By a pair of this closure and the next.
    Product(ClosureId),
}

/// A transition other than the lookup of a variable.
#[derive(Clone, Copy)]
pub(super) struct Transition {
    pub(super) rule: TypingRule,
    pub(super) premise: ClosureId,
    /// The run of the function or of the body.
    pub(super) next: Run,
}

/// The evaluation of a term under a demand. Most are lookups, and those need no more than this.
#[derive(Clone, Copy, Default)]
pub(super) struct Run {
    pub(super) demand: Demand,
    /// Its first transition, counted from 1; or 0 for a lookup.
    pub(super) transition: u32,
}

/// Where the next run is to be noted.
#[derive(Clone, Copy, Default)]
enum Slot {
    #[default]
    Root,
    /// In the latest use.
    Use,
    After(u32),
}

#[derive(Default)]
pub(super) struct Record {
    pub(super) root: Run,
    pub(super) transitions: Vec<Transition>,
    pub(super) closures: usize,
    pub(super) uses: Vec<(ClosureId, Run)>,
    pub(super) demands: u32,
    pub(super) met: Vec<(Demand, Met)>,
    slot: Slot,
    /// The demands that wait. The lowest is for the final result.
    waiting: Vec<Demand>,
    /// The `abs` and `sub` transitions whose bodies have not begun.
    unfinished: Vec<u32>,
    trace: Vec<Step>,
    position: Position,
}

impl Record {
    pub(super) fn clear(&mut self) {
        self.transitions.clear();
        self.uses.clear();
        self.met.clear();
        self.waiting.clear();
        self.unfinished.clear();
        (self.closures, self.demands, self.slot, self.position) = Default::default();
        self.trace = Vec::with_capacity(24);
        self.demand();
    }

    pub(super) fn take_trace(&mut self) -> Vec<Step> {
        take(&mut self.trace)
    }

    #[inline]
    fn demand(&mut self) {
        self.waiting.push(Demand(self.demands));
        self.demands += 1;
    }

    #[inline]
    fn current(&self) -> Demand {
        self.waiting[self.waiting.len() - 1]
    }

    #[inline]
    fn pop(&mut self) -> Demand {
        let demand = self.current();
        self.waiting.pop();
        self.position.up += u32::from(self.position.down.pop().is_none());
        demand
    }
}

impl Observer for Record {
    #[inline]
    fn closure(&mut self) {
        self.closures += 1;
    }

    #[inline(always)]
    fn rule(&mut self, rule: TypingRule, premise: ClosureId) {
        let (index, is_lookup) = (self.transitions.len() as u32, rule == TypingRule::Ax);
        let run = Run { demand: self.current(), transition: if is_lookup { 0 } else { index + 1 } };
        match self.slot {
            Slot::Root => self.root = run,
            Slot::Use => self.uses.last_mut().into_iter().for_each(|(_, slot)| *slot = run),
            Slot::After(transition) => self.transitions[transition as usize].next = run,
        }
        if !is_lookup {
            self.transitions.push(Transition { rule, premise, next: Run::default() });
            self.slot = Slot::After(index);
        }
        if matches!(rule, TypingRule::Abs | TypingRule::Sub) {
            self.unfinished.push(index);
        }
    }

    #[inline]
    fn enter(&mut self, closure: ClosureId) {
        self.uses.push((closure, Run { demand: self.current(), transition: 0 }));
        self.slot = Slot::Use;
    }

    #[inline]
    fn body(&mut self) {
        self.slot = Slot::After(self.unfinished.pop().expect("a body follows its binder"));
    }

    #[inline]
    fn push(&mut self, turn: Turn) {
        self.demand();
        self.position.down.push(turn);
    }

    #[inline]
    fn pop_argument(&mut self, argument: ClosureId) {
        let demand = self.pop();
        if self.waiting.is_empty() {
            // A λ met the demand for the final result, and took an unknown.
            self.demand();
        }
        self.met.push((demand, Met::Arrow(argument, self.current())));
    }

    #[inline]
    fn pop_matching(&mut self, first: ClosureId) {
        let demand = self.pop();
        self.met.push((demand, Met::Product(first)));
    }

    #[inline]
    fn fire(&mut self, rule: Rule) {
        self.trace.push(Step { rule, at: take(&mut self.position) });
    }
}

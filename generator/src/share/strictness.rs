//! Learns which functions force their argument, and evaluates their later arguments first.
//!
//! That is a guess, since an equal term may have been forced for another reason. A weak guess has a
//! small allowance. The others are only reviewed now and then, since a nest of calls that is made
//! lazy loses the sharing. What an abandoned evaluation has finished is kept.

use solvcert_format::{TermId, Turn};

use super::memory::{Memory, Strictness};
use crate::rewrite::Node;

/// The allowance of an early evaluation for a function that is only `Likely`.
const ALLOWANCE: u64 = 4096;
/// The work before the first review. Each later one comes after four times as much.
const FIRST_REVIEW: u64 = 1 << 17;
/// A review abandons this many early evaluations, from the outermost in.
const REVIEWED: usize = 32;

/// An early evaluation, for the call that is on top when the stack has this height.
struct Guess {
    height: usize,
    is_likely: bool,
    /// The work at which it, or one around it, is overdue.
    due: u64,
}

#[derive(Default)]
pub(super) struct Watches {
    /// The steps spent so far.
    pub(super) work: u64,
    /// The allowances that `Likely` functions have used up in vain.
    wasted: u64,
    /// Calls that wait to see their argument forced, each with the one before it on that argument.
    calls: Vec<(TermId, u32)>,
    guesses: Vec<Guess>,
    reviews: u32,
    /// How many guesses there were at the last review.
    reviewed: usize,
}

impl Watches {
    #[inline]
    pub(super) fn is_overdue(&mut self) -> bool {
        if self.work > self.next_review() && !self.needs_review() {
            (self.reviews, self.reviewed) = (self.reviews + 1, self.guesses.len());
        }
        self.guesses.last().is_some_and(|guess| self.work > guess.due.min(self.next_review()))
    }

    /// A deep nest is costly to disturb, so it is left alone unless it is still growing late on.
    #[cold]
    fn needs_review(&self) -> bool {
        let open = self.guesses.len();
        (1..=REVIEWED).contains(&open) || (self.reviews >= 3 && open > self.reviewed)
    }

    #[inline]
    fn next_review(&self) -> u64 {
        FIRST_REVIEW << (2 * self.reviews)
    }

    /// A value has come back to a call, with the stack at this height.
    #[inline]
    pub(super) fn end_guess(&mut self, height: usize) {
        self.guesses.pop_if(|guess| guess.height == height);
    }

    pub(super) fn forget_guesses(&mut self) {
        self.guesses.clear();
    }

    /// Begins an early evaluation for the call on top of the stack, if its function earns one.
    #[inline]
    pub(super) fn guess_forced(
        &mut self,
        memory: &mut Memory,
        call: TermId,
        argument: TermId,
    ) -> bool {
        let function = function(memory, call);
        let Self { work, wasted, .. } = *self;
        let (is_likely, allowance) = match memory.known(function).strictness {
            Strictness::Seen => (false, u64::MAX),
            Strictness::Likely if wasted <= 4 * ALLOWANCE + work / 4 => (true, ALLOWANCE),
            _ => return false,
        };
        if memory.known(call).is_lazy || memory.known(argument).is_late {
            return false;
        }
        let due = self
            .guesses
            .last()
            .map_or(u64::MAX, |outer| outer.due)
            .min(work.saturating_add(allowance));
        self.guesses.push(Guess { height: memory.stack.len(), is_likely, due });
        true
    }

    #[inline]
    pub(super) fn watch(&mut self, memory: &mut Memory, call: TermId, argument: TermId) {
        let earlier = memory.known(argument).watch;
        self.calls.push((call, earlier));
        memory.known(argument).watch = self.calls.len() as u32;
    }

    /// Marks functions as their argument is forced. At the return would be too late for a nest of
    /// calls, which would learn nothing until it was over.
    #[inline]
    pub(super) fn note_forced(&mut self, memory: &mut Memory, argument: TermId) {
        let mut watch = std::mem::take(&mut memory.known(argument).watch);
        while let Some(index) = watch.checked_sub(1) {
            let call;
            (call, watch) = self.calls[index as usize];
            let (function, is_running) = (function(memory, call), memory.known(call).is_running);
            let strictness = &mut memory.known(function).strictness;
            *strictness = match *strictness {
                _ if is_running && argument > function => Strictness::Seen,
                Strictness::Unseen => Strictness::Likely,
                other => other,
            };
        }
    }

    /// Gives up early evaluations, because one is overdue or has met a loop. Returns the call that
    /// is then on top of the stack.
    #[cold]
    pub(super) fn abandon_guess(&mut self, memory: &mut Memory) -> Option<TermId> {
        let is_review = self.work > self.next_review();
        self.reviews += u32::from(is_review);
        let guesses = &mut self.guesses;
        let likely = guesses.iter().position(|guess| guess.is_likely).filter(|_| !is_review);
        let abandoned = guesses.split_off(likely.unwrap_or(0));
        let is_shallow = abandoned.len() <= REVIEWED;
        // After a loop every one goes, or a deep nest would be begun again once for each level.
        let most = if likely.is_some() {
            1
        } else if is_review {
            REVIEWED
        } else {
            usize::MAX
        };
        for guess in abandoned.iter().take(most) {
            let call = memory.stack[guess.height - 1];
            memory.known(call).is_lazy = true;
            if likely.is_some() {
                let function = function(memory, call);
                memory.known(function).strictness = Strictness::Doubted;
                self.wasted += ALLOWANCE;
            } else if let Some(argument) = memory.store.get(call).child(Turn::Right) {
                memory.known(argument).is_late |= is_shallow;
            }
        }
        memory.unwind(abandoned.first()?.height);
        memory.stack.last().copied()
    }
}

/// A call whose early evaluation was abandoned has returned. It may not have needed that at all.
#[cold]
pub(super) fn review_lazy_call(memory: &mut Memory, call: TermId) {
    if memory.store.get(call).child(Turn::Right).is_some_and(|it| memory.value_of(it).is_none()) {
        let function = function(memory, call);
        memory.known(function).strictness = Strictness::Doubted;
    }
}

/// The term that stands for the function of a call. For the matchings that a pair pattern leaves,
/// it ignores the other components, which differ from call to call.
#[inline]
fn function(memory: &mut Memory, call: TermId) -> TermId {
    let (mut body, mut inner) = match memory.store.get(call) {
        Node::Match(body, ..) => (body, 0),
        Node::App(function, _) => return function,
        _ => return call,
    };
    while let Node::Match(below, ..) = memory.store.get(body)
        && inner < 8
    {
        (body, inner) = (below, inner + 1);
    }
    let place = memory.store.add(Node::Bound(inner));
    memory.store.add(Node::Pair(body, place))
}

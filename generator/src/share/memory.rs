//! What an evaluation has learnt of each term, and which terms wait.

use solvcert_format::{Rule, TermId, Turn};

use crate::rewrite::{Node, Store};

/// What is known of whether a function forces its argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strictness {
    Unseen,
    /// An argument was forced after the call had returned, as that of a curried function is; or one
    /// was that may also be a part of the function.
    Likely,
    /// One that is no part of it was forced during the call.
    Seen,
    /// An early evaluation came to nothing. Only `Seen` overrules that.
    Doubted,
}

/// The step from a term to the next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Link {
    /// A child is replaced by its value.
    Child(Turn),
    Beta,
    Reduce(Rule),
}

/// Room that is never touched costs nothing, and growing into it copies nothing.
const ROOM: usize = 1 << 18;
const NONE: TermId = TermId(u32::MAX);

/// What has been learnt of a term.
#[derive(Clone, Copy)]
pub(super) struct Known {
    pub(super) link: Option<Link>,
    pub(super) next: TermId,
    pub(super) value: TermId,
    /// Whether it is on the stack.
    pub(super) is_running: bool,
    /// For a call: its argument is not to be evaluated first.
    pub(super) is_lazy: bool,
    /// For an argument: no call is to evaluate it first.
    pub(super) is_late: bool,
    /// For a function.
    pub(super) strictness: Strictness,
    /// For an argument: the latest call that waits to see it forced, counted from 1.
    pub(super) watch: u32,
}

const UNKNOWN: Known = Known {
    link: None,
    next: NONE,
    value: NONE,
    is_running: false,
    is_lazy: false,
    is_late: false,
    strictness: Strictness::Unseen,
    watch: 0,
};

pub(super) struct Memory {
    pub(super) store: Store,
    known: Vec<Known>,
    /// The terms that wait: for the value of the next term if they have a link, else for a child's.
    pub(super) stack: Vec<TermId>,
}

impl Memory {
    pub(super) fn new(mut store: Store) -> Self {
        store.reserve(ROOM);
        Self { store, known: Vec::with_capacity(ROOM), stack: Vec::new() }
    }

    #[inline]
    pub(super) fn known(&mut self, term: TermId) -> &mut Known {
        if term.index() >= self.known.len() {
            return self.newly_known(term);
        }
        &mut self.known[term.index()]
    }

    #[cold]
    fn newly_known(&mut self, term: TermId) -> &mut Known {
        self.known.resize(term.index() + 256, UNKNOWN);
        &mut self.known[term.index()]
    }

    /// The link of a term, if it has one, and the term that it leads to.
    #[inline]
    pub(super) fn link(&self, term: TermId) -> Option<(Link, TermId)> {
        self.known.get(term.index()).and_then(|known| Some((known.link?, known.next)))
    }

    /// The value of a term, if it is one or has been evaluated.
    #[inline]
    pub(super) fn value_of(&mut self, term: TermId) -> Option<TermId> {
        match self.store.get(term) {
            Node::App(..) | Node::Match(..) => {
                Some(self.known(term).value).filter(|&it| it != NONE)
            }
            _ => Some(term),
        }
    }

    pub(super) fn unwind(&mut self, height: usize) {
        for term in self.stack.drain(height..) {
            self.known[term.index()].is_running = false;
        }
    }
}

//! Evaluation to a value: a λ, a pair, `fail` or a stuck spine, under any blocked matchings.
//!
//! Terms here have no loose index. Each that is evaluated keeps its *link*, the step to the next
//! term, and the links are the proof.

use solvcert_format::{Rule, TermId, Turn};

use super::Halt;
use super::strictness::{Strictness, Watches};
use crate::budget::Fuel;
use crate::rewrite::{Node, Store};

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
    value: TermId,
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

pub(super) struct Weak {
    pub(super) store: Store,
    known: Vec<Known>,
    /// The terms that wait: for the value of the next term if they have a link, else for a child's.
    pub(super) stack: Vec<TermId>,
    pub(super) watches: Watches,
    /// Whether the last step could not be written down.
    unfolds: bool,
}

impl Weak {
    pub(super) fn new(mut store: Store) -> Self {
        store.reserve(ROOM);
        Self {
            store,
            known: Vec::with_capacity(ROOM),
            stack: Vec::new(),
            watches: Watches::default(),
            unfolds: false,
        }
    }

    #[inline]
    pub(super) fn known(&mut self, term: TermId) -> &mut Known {
        if term.index() >= self.known.len() {
            self.known.resize(term.index() + 256, UNKNOWN);
        }
        &mut self.known[term.index()]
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

    pub(super) fn evaluate(&mut self, term: TermId, fuel: &mut Fuel) -> Result<TermId, Halt> {
        let value = self.run(term, fuel);
        self.unwind(0);
        self.watches.forget_guesses();
        value
    }

    fn run(&mut self, mut term: TermId, fuel: &mut Fuel) -> Result<TermId, Halt> {
        loop {
            if std::mem::take(&mut self.unfolds) {
                return Err(Halt::Unfolds);
            }
            let left = fuel.left();
            self.store.charge(fuel)?;
            self.watches.work += left - fuel.left();
            term = match self.value_of(term) {
                Some(value) => loop {
                    let Some(&top) = self.stack.last() else { return Ok(value) };
                    if self.known(top).link.is_none() {
                        self.watches.end_guess(self.stack.len());
                        break self.plan(top);
                    }
                    self.finish(top, value);
                },
                None if self.watches.is_overdue() || self.known(term).is_running => {
                    let call = self.abandon_guess().ok_or(Halt::Loop)?;
                    self.plan(call)
                }
                None => {
                    self.note_forced(term);
                    self.known(term).is_running = true;
                    self.stack.push(term);
                    let Known { link, next, .. } = *self.known(term);
                    if link.is_some() { next } else { self.plan(term) }
                }
            };
        }
    }

    #[inline]
    fn finish(&mut self, top: TermId, value: TermId) {
        self.stack.pop();
        let known = self.known(top);
        (known.value, known.is_running) = (value, false);
        if known.is_lazy {
            self.review_lazy_call(top);
        }
    }

    pub(super) fn unwind(&mut self, height: usize) {
        for term in self.stack.drain(height..) {
            self.known[term.index()].is_running = false;
        }
    }

    /// What to evaluate for the term on top of the stack: a child, or the term that it links to.
    #[inline]
    fn plan(&mut self, term: TermId) -> TermId {
        let planned = match self.store.get(term) {
            Node::App(function, argument) => self.application(term, function, argument),
            Node::Match(body, pattern, argument) if self.store.is_variable(pattern) => {
                self.call(term, argument, body, Link::Reduce(Rule::Subs))
            }
            Node::Match(body, _, _) if self.store.get(body) == Node::Fail => self.contraction(term),
            _ => self.matching(term),
        };
        planned.unwrap_or_else(|| {
            self.finish(term, term);
            term
        })
    }

    #[inline]
    fn application(&mut self, term: TermId, function: TermId, argument: TermId) -> Option<TermId> {
        match self.store.get(function) {
            Node::Lam(pattern, body) if self.store.is_variable(pattern) => {
                self.call(term, argument, body, Link::Beta)
            }
            _ => self.child_first(term, Turn::Left).or_else(|| self.contraction(term)),
        }
    }

    fn matching(&mut self, term: TermId) -> Option<TermId> {
        (self.child_first(term, Turn::Right).or_else(|| self.contraction(term)))
            .or_else(|| self.child_first(term, Turn::Left))
    }

    /// A substitution of `argument` in `body`. Its value goes in instead, if that is or should be known.
    #[inline]
    fn call(&mut self, term: TermId, argument: TermId, body: TermId, link: Link) -> Option<TermId> {
        match self.value_of(argument) {
            Some(value) if value == argument => {}
            Some(_) => return self.child_first(term, Turn::Right),
            None if self.guess_forced(term, argument) => return Some(argument),
            None => self.watch(term, argument),
        }
        let next = self.store.instantiate(body, argument);
        Some(self.link(term, link, next))
    }

    /// `None` if the child is a value already.
    #[inline]
    fn child_first(&mut self, term: TermId, turn: Turn) -> Option<TermId> {
        let child = self.store.opened_child(term, turn)?;
        match self.value_of(child) {
            None => Some(child),
            Some(value) if value == child => None,
            Some(value) => {
                let next = self.store.with_opened_child(term, turn, value);
                self.unfolds |= next.is_err();
                Some(next.map_or(child, |next| self.link(term, Link::Child(turn), next)))
            }
        }
    }

    fn contraction(&mut self, term: TermId) -> Option<TermId> {
        let rule = self.store.redex(term)?;
        let next = self.store.contract(rule, term)?;
        Some(self.link(term, Link::Reduce(rule), next))
    }

    #[inline]
    fn link(&mut self, term: TermId, link: Link, next: TermId) -> TermId {
        let known = self.known(term);
        (known.link, known.next) = (Some(link), next);
        next
    }
}

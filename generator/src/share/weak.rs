//! Evaluation to a value: a λ, a pair, `fail` or a stuck spine, under any blocked matchings.
//!
//! Terms here have no loose index. Each that is evaluated keeps its *link*, the step to the next
//! term, and the links are the proof.

use solvcert_format::{Rule, TermId, Turn};

use super::halt::Halt;
use super::memory::{Known, Link, Memory};
use super::strictness::{self, Watches};
use crate::budget::Fuel;
use crate::rewrite::{Node, Store};

pub(super) struct Weak {
    pub(super) memory: Memory,
    watches: Watches,
    /// Whether the last step could not be written down.
    unfolds: bool,
}

impl Weak {
    pub(super) fn new(store: Store) -> Self {
        Self { memory: Memory::new(store), watches: Watches::default(), unfolds: false }
    }

    pub(super) fn evaluate(&mut self, term: TermId, fuel: &mut Fuel) -> Result<TermId, Halt> {
        let value = self.run(term, fuel);
        self.memory.unwind(0);
        self.watches.forget_guesses();
        value
    }

    fn run(&mut self, mut term: TermId, fuel: &mut Fuel) -> Result<TermId, Halt> {
        loop {
            if std::mem::take(&mut self.unfolds) {
                return Err(Halt::Unfolds);
            }
            let left = fuel.left();
            self.memory.store.charge(fuel)?;
            self.watches.work += left - fuel.left();
            term = match self.memory.value_of(term) {
                Some(value) => loop {
                    let Some(&top) = self.memory.stack.last() else { return Ok(value) };
                    if self.memory.known(top).link.is_none() {
                        self.watches.end_guess(self.memory.stack.len());
                        break self.plan(top);
                    }
                    self.finish(top, value);
                },
                None if self.watches.is_overdue() || self.memory.known(term).is_running => {
                    let call = self.watches.abandon_guess(&mut self.memory).ok_or(Halt::Loop)?;
                    self.plan(call)
                }
                None => {
                    self.watches.note_forced(&mut self.memory, term);
                    self.memory.known(term).is_running = true;
                    self.memory.stack.push(term);
                    let Known { link, next, .. } = *self.memory.known(term);
                    if link.is_some() { next } else { self.plan(term) }
                }
            };
        }
    }

    #[inline]
    fn finish(&mut self, top: TermId, value: TermId) {
        self.memory.stack.pop();
        let known = self.memory.known(top);
        (known.value, known.is_running) = (value, false);
        if known.is_lazy {
            strictness::review_lazy_call(&mut self.memory, top);
        }
    }

    /// What to evaluate for the term on top of the stack: a child, or the term that it links to.
    #[inline]
    fn plan(&mut self, term: TermId) -> TermId {
        let planned = match self.memory.store.get(term) {
            Node::App(function, argument) => self.application(term, function, argument),
            Node::Match(body, pattern, argument) if self.memory.store.is_variable(pattern) => {
                self.call(term, argument, body, Link::Reduce(Rule::Subs))
            }
            Node::Match(body, _, _) if self.memory.store.get(body) == Node::Fail => {
                self.contraction(term)
            }
            _ => self.matching(term),
        };
        planned.unwrap_or_else(|| {
            self.finish(term, term);
            term
        })
    }

    #[inline]
    fn application(&mut self, term: TermId, function: TermId, argument: TermId) -> Option<TermId> {
        match self.memory.store.get(function) {
            Node::Lam(pattern, body) if self.memory.store.is_variable(pattern) => {
                self.call(term, argument, body, Link::Beta)
            }
            _ => self.replace_child(term, Turn::Left, function).or_else(|| self.contraction(term)),
        }
    }

    fn matching(&mut self, term: TermId) -> Option<TermId> {
        (self.child_first(term, Turn::Right).or_else(|| self.contraction(term)))
            .or_else(|| self.child_first(term, Turn::Left))
    }

    /// A substitution of `argument` in `body`. Its value goes in instead, if that is or should be known.
    #[inline]
    fn call(&mut self, term: TermId, argument: TermId, body: TermId, link: Link) -> Option<TermId> {
        match self.memory.value_of(argument) {
            Some(value) if value == argument => {}
            Some(_) => return self.replace_child(term, Turn::Right, argument),
            None if self.watches.guess_forced(&mut self.memory, term, argument) => {
                return Some(argument);
            }
            None => self.watches.watch(&mut self.memory, term, argument),
        }
        let next = self.memory.store.instantiate(body, argument);
        Some(self.link(term, link, next))
    }

    /// `None` if the child is a value already.
    #[inline]
    fn child_first(&mut self, term: TermId, turn: Turn) -> Option<TermId> {
        let child = self.memory.store.opened_child(term, turn)?;
        self.replace_child(term, turn, child)
    }

    /// The same, given that child.
    #[inline(always)]
    fn replace_child(&mut self, term: TermId, turn: Turn, child: TermId) -> Option<TermId> {
        match self.memory.value_of(child) {
            None => Some(child),
            Some(value) if value == child => None,
            Some(value) => {
                let next = self.memory.store.with_opened_child(term, turn, value);
                self.unfolds |= next.is_err();
                Some(next.map_or(child, |next| self.link(term, Link::Child(turn), next)))
            }
        }
    }

    fn contraction(&mut self, term: TermId) -> Option<TermId> {
        let rule = self.memory.store.redex(term)?;
        let next = self.memory.store.contract(rule, term)?;
        Some(self.link(term, Link::Reduce(rule), next))
    }

    #[inline]
    fn link(&mut self, term: TermId, link: Link, next: TermId) -> TermId {
        let known = self.memory.known(term);
        (known.link, known.next) = (Some(link), next);
        next
    }
}

//! The strategy that reduces in strict positions alone. It ends on every typable term, because
//! each such step makes a derivation smaller.

use solvcert_format::Turn;

use super::cursor::Cursor;
use super::node::Node;
use super::store::Store;
use crate::budget::{Exhausted, Fuel};

/// What a strategy has just done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// It has come to a subterm that it will now reduce.
    Visit,
    /// It has come back to a subterm that is a variable, a λ, a pair, `fail`, or stuck on one.
    Return,
    /// It is back where it began, at a canonical form or at `fail`.
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Descend,
    Ascend,
    /// At a blocked matching, whose body is next.
    Body,
    /// Down through blocked matchings, to look for a λ.
    Unwrap,
}

/// A run of the strategy on the subterm at a cursor, which the caller may watch and interrupt.
pub(crate) struct Strategy {
    start: usize,
    /// The depth of the body of the innermost λ that is known to stay.
    base: usize,
    phase: Phase,
}

impl Strategy {
    pub(crate) fn new(cursor: &Cursor) -> Self {
        Self { start: cursor.depth(), base: cursor.depth(), phase: Phase::Descend }
    }

    /// Reduces the focus to a canonical form or to `fail`.
    pub(crate) fn canonical(
        store: &mut Store,
        cursor: &mut Cursor,
        fuel: &mut Fuel,
    ) -> Result<(), Exhausted> {
        let mut strategy = Self::new(cursor);
        while strategy.advance(store, cursor) != Event::Done {
            store.charge(fuel)?;
        }
        Ok(())
    }

    /// Makes the strategy visit the focus again, after the caller has changed it.
    pub(crate) fn revisit(&mut self) {
        self.phase = Phase::Descend;
    }

    pub(crate) fn advance(&mut self, store: &mut Store, cursor: &mut Cursor) -> Event {
        let node = store.get(cursor.focus());
        match (self.phase, node) {
            (Phase::Descend, Node::App(..)) | (Phase::Body, _) => {
                self.visit(store, cursor, Turn::Left)
            }
            (Phase::Descend, Node::Match(body, pattern, _)) => {
                if store.is_variable(pattern) || store.get(body) == Node::Fail {
                    cursor.step(store);
                    return Event::Visit;
                }
                self.visit(store, cursor, Turn::Right)
            }
            (Phase::Descend, _) => {
                self.phase = Phase::Ascend;
                Event::Return
            }
            (Phase::Ascend, _) if cursor.depth() > self.base => {
                let turn = cursor.up(store);
                let is_matching = matches!(store.get(cursor.focus()), Node::Match(..));
                if is_matching && turn == Some(Turn::Left) && node != Node::Fail {
                    Event::Return
                } else if cursor.step(store) {
                    self.phase = Phase::Descend;
                    Event::Visit
                } else if is_matching {
                    self.phase = Phase::Body;
                    Event::Return
                } else {
                    Event::Return
                }
            }
            (_, Node::Match(..)) => {
                self.phase = Phase::Unwrap;
                cursor.down(store, Turn::Left);
                Event::Return
            }
            (_, Node::Lam(..)) => {
                self.base = cursor.depth() + 1;
                self.visit(store, cursor, Turn::Left)
            }
            _ => {
                while cursor.depth() > self.start {
                    cursor.up(store);
                    if node == Node::Fail {
                        cursor.step(store);
                    }
                }
                Event::Done
            }
        }
    }

    fn visit(&mut self, store: &Store, cursor: &mut Cursor, turn: Turn) -> Event {
        self.phase = Phase::Descend;
        cursor.down(store, turn);
        Event::Visit
    }
}

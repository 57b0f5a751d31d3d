//! A position in a term, with the names that are bound around it.

use solvcert_format::{Name, Position, TermId, Turn};

use super::metered::Metered;
use crate::rewrite::{Node, Store};
use crate::view::record::{Snapshot, Stop};

/// The most loose indices of a snapshot that have names.
const NAMED: usize = 2000;

#[derive(Clone)]
pub(super) struct Walk {
    pub(super) focus: TermId,
    /// Innermost last.
    pub(super) bound: Vec<Name>,
    frames: Vec<Frame>,
}

#[derive(Clone, Copy)]
struct Frame {
    parent: TermId,
    turn: Turn,
    /// How many variables are bound around the parent.
    outside: usize,
    /// Whether the whole way to the child is strict, and whether it passes only λs of variables.
    is_strict: bool,
    is_body: bool,
}

impl Walk {
    pub(super) fn new(root: TermId) -> Self {
        Self { focus: root, bound: Vec::new(), frames: Vec::new() }
    }

    pub(super) fn depth(&self) -> usize {
        self.frames.len()
    }

    pub(super) fn is_strict(&self) -> bool {
        self.frames.last().is_none_or(|it| it.is_strict)
    }

    /// Whether the focus is the body of a row of λs of variables, which may be empty.
    pub(super) fn is_body(&self) -> bool {
        self.frames.last().is_none_or(|it| it.is_body)
    }

    pub(super) fn go(&mut self, terms: &mut Metered, position: &Position) -> Result<(), Stop> {
        terms.spend(0)?;
        (0..position.up).try_for_each(|_| self.up(&mut terms.store))?;
        position.down.iter().try_for_each(|&turn| {
            terms.earn_turn();
            self.down(terms, turn)
        })
    }

    pub(super) fn up(&mut self, store: &mut Store) -> Result<(), Stop> {
        let frame = self.frames.pop().ok_or(Stop::Stuck)?;
        self.bound.truncate(frame.outside);
        self.focus = frame.around(store, self.focus);
        Ok(())
    }

    pub(super) fn down(&mut self, terms: &mut Metered, turn: Turn) -> Result<(), Stop> {
        let (parent, outside) = (self.focus, self.bound.len());
        let node = terms.store.get(parent);
        let child = node.child(turn).ok_or(Stop::Stuck)?;
        self.bound.extend(terms.bound_in(parent, turn)?);
        let is_strict = match (node, turn) {
            (Node::Match(_, pattern, _), Turn::Right) => !terms.store.is_variable(pattern),
            (Node::Pair(..), _) | (_, Turn::Right) => false,
            _ => true,
        };
        let is_body = matches!(node, Node::Lam(pattern, _) if terms.store.is_variable(pattern));
        let (is_strict, is_body) = (is_strict && self.is_strict(), is_body && self.is_body());
        self.frames.push(Frame { parent, turn, outside, is_strict, is_body });
        self.focus = child;
        Ok(())
    }

    /// A walk to the head: left at applications, and right at matchings of pair patterns.
    pub(super) fn to_head(terms: &mut Metered, root: TermId) -> Result<Self, Stop> {
        let mut walk = Self::new(root);
        loop {
            match terms.store.get(walk.focus) {
                Node::App(..) => walk.down(terms, Turn::Left)?,
                Node::Match(_, pattern, _) if !terms.store.is_variable(pattern) => {
                    walk.down(terms, Turn::Right)?
                }
                _ => return Ok(walk),
            }
        }
    }

    /// The same position in a term of the same shape.
    pub(super) fn within(&self, terms: &mut Metered, root: TermId) -> Result<Self, Stop> {
        let (mut walk, down) = (Self::new(root), self.frames.iter().map(|it| it.turn).collect());
        walk.go(terms, &Position { up: 0, down }).map(|()| walk)
    }

    /// The whole term, with another subterm at the position.
    pub(super) fn around(&self, store: &mut Store, focus: TermId) -> TermId {
        self.frames.iter().rev().fold(focus, |child, frame| frame.around(store, child))
    }

    /// The term from some levels above the focus, with the focus marked.
    pub(super) fn snapshot(&self, store: &mut Store, levels: usize) -> Snapshot {
        let (above, frames) = self.frames.split_at(self.frames.len().saturating_sub(levels));
        let term = frames.iter().rev().fold(self.focus, |child, frame| frame.around(store, child));
        let bound = &self.bound[..frames.first().map_or(self.bound.len(), |it| it.outside)];
        let mark = Some(frames.iter().map(|it| it.turn).collect());
        Snapshot { mark, is_window: !above.is_empty(), ..under(store, term, bound) }
    }
}

impl Frame {
    fn around(&self, store: &mut Store, child: TermId) -> TermId {
        match store.get(self.parent) {
            node if node.child(self.turn) == Some(child) => self.parent,
            node => store.add(node.map(|old, side| if side == self.turn { child } else { old })),
        }
    }
}

/// A term under binders with these names, the innermost last.
pub(super) fn under(store: &Store, term: TermId, bound: &[Name]) -> Snapshot {
    let around = bound.iter().rev().take(NAMED.min(store.loose(term) as usize)).cloned().collect();
    Snapshot { around, ..term.into() }
}

//! A position in a term, as the subterm there and the path back to the root.

use solvcert_format::v2::Action;
use solvcert_format::{Position, Term, TermId, Turn};

use crate::rejection::{Fault, Result, require};
use crate::store::{Store, narrow, with_child};

/// A node on the path, the turn taken there, and what holds of the position below it.
#[derive(Clone)]
struct Frame {
    node: Term,
    turn: Turn,
    binders: u32,
    strict: bool,
}

#[derive(Clone)]
pub(crate) struct Cursor {
    /// The subterm at the position. To assign it is to replace the subterm.
    pub(crate) focus: TermId,
    path: Vec<Frame>,
}

impl Cursor {
    pub(crate) fn new(root: TermId) -> Self {
        Self { focus: root, path: Vec::with_capacity(16) }
    }

    /// The position where evaluation goes on. It is strict, and no variable is bound around it.
    pub(crate) fn at_head(store: &mut Store, root: TermId) -> Result<Self> {
        let mut cursor = Self::new(root);
        loop {
            let turn = match store.get(cursor.focus) {
                Term::App(..) => Turn::Left,
                Term::Match(_, pattern, _) if store.components(pattern).is_some() => Turn::Right,
                _ => return Ok(cursor),
            };
            store.work.spend(2).and_then(|()| cursor.down(store, turn))?;
        }
    }

    /// Goes from the head to the application in which it stands, and returns the argument.
    pub(crate) fn take_argument(&mut self, store: &mut Store) -> Result<TermId> {
        match self.path.last() {
            Some(&Frame { node: Term::App(_, argument), .. }) => self.up(store).map(|()| argument),
            _ => Err(store.not("a head that has an argument", self.focus)),
        }
    }

    /// The whole term, with another in place of the focus.
    pub(crate) fn around(self, store: &mut Store, focus: TermId) -> Result<TermId> {
        Self { focus, ..self }.root(store)
    }

    pub(crate) fn is_at_root(&self) -> bool {
        self.path.is_empty()
    }

    /// How many variables are bound around the position.
    pub(crate) fn binders(&self) -> u32 {
        self.path.last().map_or(0, |frame| frame.binders)
    }

    /// Whether every derivation types the position: `S ::= □ | \p.S | S t | S[p/t] | t[<p,q>/S]`.
    pub(crate) fn is_strict(&self) -> bool {
        self.path.last().is_none_or(|frame| frame.strict)
    }

    /// Goes from a function to its application, if the argument is closed. The caller sets the focus.
    pub(crate) fn pop_closed_argument(&mut self, store: &Store) -> Option<TermId> {
        let Term::App(_, argument) = self.path.last()?.node else { return None };
        let is_closed = store.bound(argument) == 0;
        self.path.pop_if(|frame| frame.turn == Turn::Left && is_closed).map(|_| argument)
    }

    /// `Reduce` or `Follow`. Says whether that has a step at the position, and the position is strict.
    pub(crate) fn reduce(&mut self, store: &mut Store, action: &Action) -> Result<bool> {
        let (has_step, reduct) = match action {
            Action::Reduce(rule) => (true, store.contract(*rule, self.focus)?),
            Action::Follow(it) => (store.follow(self.focus, it).map_err(|it| it.1)?, it.result),
            _ => return Err(Fault::Unknown),
        };
        self.focus = reduct;
        Ok(has_step && self.is_strict())
    }

    pub(crate) fn eta(&mut self, store: &mut Store) -> Result<()> {
        store.eta(self.focus).map(|raised| self.focus = raised)
    }

    /// Keeps only the focus, which is in strict position. Returns the new number of variables.
    pub(crate) fn enter(&mut self, store: &mut Store, variables: usize) -> Result<usize> {
        require(self.is_strict(), || Fault::Lazy(store.show(self.focus)))?;
        let binders = self.binders();
        store.work.spend(binders as usize)?;
        *self = Self::new(store.open(self.focus, binders, narrow(variables)?)?);
        Ok(variables + binders as usize)
    }

    #[inline]
    pub(crate) fn go(&mut self, store: &mut Store, position: &Position) -> Result<()> {
        store.work.earn(1 + position.down.len());
        for _ in 0..position.up {
            self.up(store)?;
        }
        position.down.iter().try_for_each(|&turn| self.down(store, turn))
    }

    /// The whole term.
    pub(crate) fn root(mut self, store: &mut Store) -> Result<TermId> {
        while !self.is_at_root() {
            self.up(store)?;
        }
        Ok(self.focus)
    }

    pub(crate) fn up(&mut self, store: &mut Store) -> Result<()> {
        let frame = self.path.pop().ok_or_else(|| Fault::Position(store.show(self.focus)))?;
        self.focus = store.add(with_child(frame.node, frame.turn, self.focus))?;
        Ok(())
    }

    pub(crate) fn down(&mut self, store: &Store, turn: Turn) -> Result<()> {
        let node = store.get(self.focus);
        let (child, binders) = store.child_at(self.focus, turn)?;
        let strict = match (node, turn) {
            (Term::Lam(..) | Term::App(..) | Term::Match(..), Turn::Left) => true,
            (Term::Match(_, pattern, _), Turn::Right) => store.components(pattern).is_some(),
            _ => false,
        };
        let binders = self.binders().saturating_add(binders);
        self.path.push(Frame { node, turn, binders, strict: strict && self.is_strict() });
        self.focus = child;
        Ok(())
    }
}

//! Substitution on de Bruijn terms. Every operation here is a case of [`Store::map_free`].

use solvcert_format::{Term, TermId, Turn};

use crate::Fault;
use crate::store::{Store, with_child};

/// An occurrence of a free variable.
#[derive(Clone, Copy)]
pub(crate) struct Free {
    /// Its index, counted from outside the `depth` binders.
    pub(crate) index: u32,
    /// How many variables are bound around it.
    pub(crate) depth: u32,
    /// The occurrence itself.
    pub(crate) term: TermId,
}

/// A node that waits for the image of one child. Its left child is mapped first.
struct Waiting {
    node: Term,
    turn: Turn,
    depth: u32,
}

/// The stack of [`Store::map_free`], kept between calls to spare allocations.
#[derive(Default)]
pub(crate) struct Scratch(Vec<Waiting>);

impl Store {
    /// Replaces each free variable by its image. The first `spared` indices count as bound.
    pub(crate) fn map_free(
        &mut self,
        mut term: TermId,
        spared: u32,
        mut image: impl FnMut(&mut Self, Free) -> Result<TermId, Fault>,
    ) -> Result<TermId, Fault> {
        let (base, mut depth) = (self.scratch.0.len(), spared);
        loop {
            // Go down to the leftmost free variable, or to a subterm that has none.
            while self.bound(term) > depth {
                let node = self.get(term);
                if let Term::Var(index) = node {
                    term = image(self, Free { index: index - depth, depth, term })?;
                    break;
                }
                let (left, binders) =
                    self.child(node, Turn::Left).expect("only `fail` is left, and it is closed");
                self.scratch.0.push(Waiting { node, turn: Turn::Left, depth });
                (term, depth) = (left, depth + binders);
            }
            // Go up, rebuilding, to the next right child.
            loop {
                if self.scratch.0.len() == base {
                    return Ok(term);
                }
                let waiting = self.scratch.0.pop().expect("the stack is above its base");
                let node = with_child(waiting.node, waiting.turn, term);
                if let (Turn::Left, Some((right, _))) =
                    (waiting.turn, self.child(node, Turn::Right))
                {
                    (term, depth) = (right, waiting.depth);
                    self.scratch.0.push(Waiting { node, turn: Turn::Right, depth });
                    break;
                }
                term = self.add(node)?;
            }
        }
    }

    /// Moves a term under `by` more variables, which come after its first `spared`.
    #[inline]
    pub(crate) fn shift(&mut self, term: TermId, spared: u32, by: u32) -> Result<TermId, Fault> {
        if by == 0 || self.bound(term) <= spared {
            return Ok(term);
        }
        self.map_free(term, spared, |store, free| {
            store.variable(free.index.saturating_add(by), free.depth)
        })
    }

    /// The free variable `index`, as written under `depth` bound ones.
    pub(crate) fn variable(&mut self, index: u32, depth: u32) -> Result<TermId, Fault> {
        self.add(Term::Var(index.saturating_add(depth)))
    }

    /// `body{x/value}`, where `x` is variable 0 and leaves the scope.
    pub(crate) fn substitute(&mut self, body: TermId, value: TermId) -> Result<TermId, Fault> {
        self.map_free(body, 0, |store, free| match free.index {
            0 => store.shift(value, 0, free.depth),
            index => store.variable(index - 1, free.depth),
        })
    }

    /// Replaces one variable by a value in the same scope.
    pub(crate) fn replace(
        &mut self,
        term: TermId,
        variable: u32,
        value: TermId,
    ) -> Result<TermId, Fault> {
        self.map_free(term, 0, |store, free| {
            if free.index == variable { store.shift(value, 0, free.depth) } else { Ok(free.term) }
        })
    }

    /// Replaces every variable `i` by `values[i]` at once. The term has no other free variable.
    pub(crate) fn instantiate(&mut self, term: TermId, values: &[TermId]) -> Result<TermId, Fault> {
        self.map_free(term, 0, |store, free| {
            store.shift(values[free.index as usize], 0, free.depth)
        })
    }

    /// Opens a subterm from under `bound` variables: they become the ones after the `known` free.
    pub(crate) fn open(&mut self, term: TermId, bound: u32, known: u32) -> Result<TermId, Fault> {
        self.map_free(term, 0, |store, free| {
            let index = free.index.checked_sub(bound).unwrap_or(free.index.saturating_add(known));
            store.variable(index, free.depth)
        })
    }
}

//! Substitution on de Bruijn terms. Every operation here is a case of [`Store::map`].

use foldhash::HashMap;
use solvcert_format::{Subject, Term, TermId, Turn};

use crate::rejection::{Fault, Result};
use crate::store::{MOST, Store, Summary, with_child};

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

/// In version 2, a map that has built this many nodes begins to remember its images.
const FORGETFUL: usize = 64;

impl Store {
    /// Rebuilds the subterms that are `affected` at their depth, with an image for each such variable.
    #[inline]
    fn map(
        &mut self,
        mut term: TermId,
        mut depth: u32,
        affected: impl Fn(Summary, u32) -> bool,
        mut image: impl FnMut(&mut Self, u32, u32, TermId) -> Result<TermId>,
    ) -> Result<TermId> {
        let (base, mut images) = (self.waiting.len(), None::<HashMap<(TermId, u32), TermId>>);
        let remembers_from =
            if self.shares { self.summaries.len() + FORGETFUL } else { usize::MAX };
        loop {
            // Go down to the leftmost variable, or to a subterm whose image is known.
            while affected(self.summaries[term.index()], depth) {
                let node = self.get(term);
                if let Some(&known) = images.as_ref().and_then(|images| images.get(&(term, depth)))
                {
                    term = known;
                    break;
                } else if let Term::Var(index) = node {
                    term = image(self, index, depth, term)?;
                    break;
                }
                let (left, binders) =
                    self.child(node, Turn::Left).expect("only `fail` is left, and it is closed");
                self.waiting.push((term, depth, None));
                (term, depth) = (left, depth.saturating_add(binders));
            }
            // Go up, rebuilding, to the next right child.
            loop {
                if self.waiting.len() == base {
                    return Ok(term);
                }
                let (parent, outer, left) = self.waiting.pop().expect("it is above its base");
                let mut node = with_child(self.get(parent), Turn::Left, left.unwrap_or(term));
                if left.is_some() {
                    node = with_child(node, Turn::Right, term);
                } else if let Some((right, _)) = self.child(node, Turn::Right)
                    && affected(self.summaries[right.index()], outer)
                {
                    self.waiting.push((parent, outer, Some(term)));
                    (term, depth) = (right, outer);
                    break;
                }
                term = self.add(node)?;
                if self.summaries.len() > remembers_from {
                    self.work.spend(2)?;
                    images.get_or_insert_default().insert((parent, outer), term);
                }
            }
        }
    }

    /// Replaces each free variable by its image. The first `spared` indices count as bound.
    #[inline]
    pub(crate) fn map_free(
        &mut self,
        term: TermId,
        spared: u32,
        mut image: impl FnMut(&mut Self, Free) -> Result<TermId>,
    ) -> Result<TermId> {
        self.map(
            term,
            spared,
            |summary, depth| summary.bound > depth,
            |store, index, depth, term| image(store, Free { index: index - depth, depth, term }),
        )
    }

    /// Moves a term under `by` more variables, which come after its first `spared`.
    #[inline]
    pub(crate) fn shift(&mut self, term: TermId, spared: u32, by: u32) -> Result<TermId> {
        if by == 0 || self.bound(term) <= spared {
            return Ok(term);
        }
        self.map_free(term, spared, |store, free| {
            store.variable(free.index.saturating_add(by), free.depth)
        })
    }

    /// Puts values in for the first variables, which leave the scope. The last value is for index 0.
    pub(crate) fn substitute(&mut self, body: TermId, values: &[TermId]) -> Result<TermId> {
        self.map_free(body, 0, |store, free| match values.iter().nth_back(free.index as usize) {
            Some(&value) => store.shift(value, 0, free.depth),
            None => store.variable(free.index - values.len() as u32, free.depth),
        })
    }

    /// Replaces one variable by a value in the same scope.
    pub(crate) fn replace(&mut self, term: TermId, variable: u32, value: TermId) -> Result<TermId> {
        self.map_free(term, 0, |store, free| {
            if free.index == variable { store.shift(value, 0, free.depth) } else { Ok(free.term) }
        })
    }

    /// Opens a subterm from under `bound` variables: they become the ones after the `known` free.
    pub(crate) fn open(&mut self, term: TermId, bound: u32, known: u32) -> Result<TermId> {
        self.map_free(term, 0, |store, free| {
            let index = free.index.checked_sub(bound).unwrap_or(free.index.saturating_add(known));
            store.variable(index, free.depth)
        })
    }

    /// Turns each free index `i` into the parameter `first + i`.
    pub(crate) fn with_parameters(&mut self, term: TermId, first: u32) -> Result<TermId> {
        self.map_free(term, 0, |store, free| store.parameter(first.saturating_add(free.index)))
    }

    /// The inverse of [`Self::with_parameters`], on a term with no free index.
    pub(crate) fn with_indices(&mut self, term: TermId, first: u32) -> Result<TermId> {
        self.map(
            term,
            0,
            |summary, _| summary.parameters > first,
            |store, index, depth, _| store.variable(index - MOST - first, depth),
        )
    }

    /// Requires that the root of a subject use exactly its declared variables. With no idle names,
    /// one term has one subject, and so one digest.
    pub(crate) fn require_declared(&mut self, subject: &Subject) -> Result<()> {
        self.require_bound(subject.root, subject.free.len())?;
        let mut occurs = vec![false; subject.free.len()];
        self.map_free(subject.root, 0, |_, variable| {
            occurs[variable.index as usize] = true;
            Ok(variable.term)
        })?;
        let absent = occurs.iter().position(|occurs| !occurs);
        absent.map_or(Ok(()), |absent| Err(Fault::Absent(subject.free[absent].clone())))
    }
}

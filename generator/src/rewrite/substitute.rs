//! Substitution in the store. Shared subterms are mapped once.

use foldhash::HashMap;
use solvcert_format::{TermId, Turn};

use super::node::Node;
use super::store::Store;
use crate::budget::deeper;

/// Below this size, mapping a subterm again is cheaper than remembering it.
pub(crate) const MEMO_SIZE: u32 = 48;

/// A body with more nodes to rebuild than this is mapped with a memory.
const SMALL_BODY: u32 = 128;

/// A term may unfold by this many nodes, on top of some times its own.
const SPARE_ROOM: usize = 1 << 18;

/// Which variables a mapping changes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Targets {
    Loose,
    /// The free variables from this number on.
    Free(u32),
    Both,
}

struct Mapping<F> {
    targets: Targets,
    /// Takes the variable, its index counted from outside if it is loose, and its depth.
    image: F,
    memo: HashMap<(TermId, u32), TermId>,
    /// Once the memory is larger than this, the mapping stops, and its result means nothing.
    room: usize,
}

/// A term is shared under so many different binders that indices would unfold it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unfolds;

impl<F: FnMut(&mut Store, Node, u32) -> TermId> Mapping<F> {
    fn run(&mut self, store: &mut Store, term: TermId, depth: u32) -> TermId {
        let is_affected = match self.targets {
            Targets::Loose => store.loose(term) > depth,
            Targets::Free(first) => store.free_bound(term) > first,
            Targets::Both => store.loose(term) > depth || store.has_free(term),
        };
        if !is_affected {
            return term;
        }
        let node = match store.get(term) {
            Node::Bound(index) => return (self.image)(store, Node::Bound(index - depth), depth),
            free @ Node::Free(_) => return (self.image)(store, free, depth),
            node => node,
        };
        let large = store.size(term) >= MEMO_SIZE;
        if large && let Some(&known) = self.memo.get(&(term, depth)) {
            return known;
        } else if self.memo.len() > self.room {
            return term;
        }
        let mut rebuild = || {
            let mapped = node.map(|child, turn| {
                self.run(store, child, depth.saturating_add(store.binders(node, turn)))
            });
            store.add(mapped)
        };
        if !large {
            return rebuild();
        }
        let mapped = deeper(rebuild);
        self.memo.insert((term, depth), mapped);
        mapped
    }
}

impl Store {
    fn map(
        &mut self,
        targets: Targets,
        term: TermId,
        depth: u32,
        image: impl FnMut(&mut Self, Node, u32) -> TermId,
    ) -> TermId {
        Mapping { targets, image, memo: HashMap::default(), room: usize::MAX }
            .run(self, term, depth)
    }

    /// Maps the loose indices from `from` on. The image gets each less `from`, and its depth.
    fn map_loose(
        &mut self,
        term: TermId,
        from: u32,
        mut image: impl FnMut(&mut Self, u32, u32) -> TermId,
    ) -> TermId {
        self.map(Targets::Loose, term, from, |store, variable, depth| match variable {
            Node::Bound(index) => image(store, index, depth),
            _ => unreachable!("only loose indices are targets"),
        })
    }

    /// Replaces each variable, loose or free, by a term with no loose index.
    pub(crate) fn map_variables(
        &mut self,
        term: TermId,
        mut image: impl FnMut(&mut Self, Node) -> TermId,
    ) -> TermId {
        self.map(Targets::Both, term, 0, |store, variable, _| image(store, variable))
    }

    /// Replaces each free variable by a term in the scope of the root.
    pub(crate) fn map_free(
        &mut self,
        term: TermId,
        mut image: impl FnMut(&mut Self, u32) -> TermId,
    ) -> TermId {
        self.map(Targets::Free(0), term, 0, |store, variable, depth| match variable {
            Node::Free(number) => {
                let value = image(store, number);
                store.lift(value, 0, depth)
            }
            _ => unreachable!("only free variables are targets"),
        })
    }

    /// Adds `by` to the loose indices from `from` on.
    pub(crate) fn lift(&mut self, term: TermId, from: u32, by: u32) -> TermId {
        if by == 0 {
            return term;
        }
        self.map_loose(term, from, |store, index, depth| {
            store.add(Node::Bound(index.saturating_add(depth).saturating_add(by)))
        })
    }

    /// Replaces the first `count` loose indices by values, and lowers the others.
    pub(crate) fn bind(
        &mut self,
        body: TermId,
        count: u32,
        mut value: impl FnMut(&mut Self, u32) -> TermId,
    ) -> TermId {
        self.map_loose(body, 0, |store, index, depth| {
            if index < count {
                let value = value(store, index);
                store.lift(value, 0, depth)
            } else {
                store.add(Node::Bound(index - count + depth))
            }
        })
    }

    /// Puts a value with no loose index in for the only loose index of a body.
    #[inline]
    pub(crate) fn instantiate(&mut self, body: TermId, value: TermId) -> TermId {
        self.instantiate_small(body, value, 0, &mut { SMALL_BODY })
            .unwrap_or_else(|| self.bind(body, 1, |_, _| value))
    }

    /// Most bodies are small, however large their closed parts, and need no memory of what is done.
    fn instantiate_small(
        &mut self,
        term: TermId,
        value: TermId,
        depth: u32,
        room: &mut u32,
    ) -> Option<TermId> {
        let mut child = |store: &mut Self, child, depth| match store.get(child) {
            _ if store.loose(child) <= depth => Some(child),
            Node::Bound(_) => Some(value),
            _ => {
                *room = room.checked_sub(1)?;
                store.instantiate_small(child, value, depth, room)
            }
        };
        let node = match self.get(term) {
            _ if self.loose(term) <= depth => return Some(term),
            Node::App(left, right) => {
                let node = Node::App(child(self, left, depth)?, child(self, right, depth)?);
                return Some(self.add_inlined(node));
            }
            Node::Pair(left, right) => {
                Node::Pair(child(self, left, depth)?, child(self, right, depth)?)
            }
            Node::Lam(pattern, body) => {
                let body = child(self, body, depth + self.width(pattern))?;
                return Some(self.add_inlined(Node::Lam(pattern, body)));
            }
            Node::Match(body, pattern, argument) => Node::Match(
                child(self, body, depth + self.width(pattern))?,
                pattern,
                child(self, argument, depth)?,
            ),
            _ => return Some(value),
        };
        Some(self.add(node))
    }

    /// A child of a term with no loose index, as a shared trace sees it: the variables that the term
    /// binds there come after its free ones.
    #[inline]
    pub(crate) fn opened_child(&mut self, term: TermId, turn: Turn) -> Option<TermId> {
        let node = self.get(term);
        let child = node.child(turn)?;
        if self.loose(child) == 0 {
            return Some(child);
        }
        Some(self.open(child, self.binders(node, turn), self.free_bound(term)))
    }

    #[inline(never)]
    fn open(&mut self, body: TermId, binders: u32, first: u32) -> TermId {
        self.bind(body, binders, |store, index| store.add(Node::Free(first + index)))
    }

    /// The term with another [opened child](Self::opened_child).
    #[inline(always)]
    pub(crate) fn with_opened_child(
        &mut self,
        term: TermId,
        turn: Turn,
        child: TermId,
    ) -> Result<TermId, Unfolds> {
        let child = self.close(child, self.free_bound(term))?;
        Ok(match self.get(term).map(|old, side| if side == turn { child } else { old }) {
            Node::App(left, right) => self.add_inlined(Node::App(left, right)),
            other => self.add(other),
        })
    }

    /// Writes the free variables from `first` on as the loose indices. Evaluation shares a part
    /// whatever is bound around it, but that part then needs a copy for each depth.
    #[inline]
    pub(crate) fn close(&mut self, term: TermId, first: u32) -> Result<TermId, Unfolds> {
        if self.free_bound(term) <= first {
            return Ok(term);
        }
        self.close_open(term, first)
    }

    #[inline(never)]
    fn close_open(&mut self, term: TermId, first: u32) -> Result<TermId, Unfolds> {
        let image = |store: &mut Self, variable, depth: u32| match variable {
            Node::Free(number) => store.add(Node::Bound(number - first + depth)),
            _ => unreachable!("only free variables are targets"),
        };
        let (memo, room) = (HashMap::default(), SPARE_ROOM + 2 * self.nodes_in(term) as usize);
        let mut mapping = Mapping { targets: Targets::Free(first), image, memo, room };
        let closed = mapping.run(self, term, 0);
        if mapping.memo.len() > room { Err(Unfolds) } else { Ok(closed) }
    }

    /// Moves a term out from under one binder, unless it uses that variable.
    pub(crate) fn lower(&mut self, term: TermId) -> Option<TermId> {
        let mut used = false;
        let lowered = self.bind(term, 1, |store, _| {
            used = true;
            store.add(Node::Fail)
        });
        (!used).then_some(lowered)
    }

    /// Writes the free variables as a certificate does: as the indices past `binders` bound ones.
    pub(crate) fn free_to_indices(&mut self, term: TermId, binders: u32) -> TermId {
        self.map_free(term, |store, number| store.add(Node::Bound(binders + number)))
    }

    /// The inverse of [`Self::free_to_indices`].
    pub(crate) fn indices_to_free(&mut self, term: TermId, binders: u32) -> TermId {
        self.map_loose(term, binders, |store, index, _| store.add(Node::Free(index)))
    }
}

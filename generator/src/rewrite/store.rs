//! Hash-consed terms: two terms of one store are equal if and only if their ids are.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;
use indexmap::IndexSet;
use solvcert_format::{Pattern, PatternId, TermId, Turn};

use super::node::{Node, Packed};
use crate::budget::{Exhausted, Fuel};

/// How many machine transitions take as long as hash-consing one node.
pub(crate) const STEPS_PER_NODE: u64 = 4;

struct Entry {
    node: Packed,
    /// The greatest loose index plus one, and the same for the free variables.
    loose: u32,
    free: u32,
    /// The nodes of the term as a tree, saturating.
    size: u32,
    /// The first of the nodes whose youngest child this is, and the next in its own such list.
    /// No parent has id 0, which ends a list.
    parent: u32,
    sibling: u32,
}

/// A node is sought first in a list of this length at its youngest child. That child is mostly new,
/// so the search stays in the cache, and a long run takes time in proportion.
const LISTED_PARENTS: usize = 8;

#[derive(Default)]
pub(crate) struct Store {
    entries: Vec<Entry>,
    /// The leaves, and the nodes that no list has room for.
    others: HashTable<TermId>,
    patterns: IndexSet<Pattern, FixedState>,
    widths: Vec<u32>,
    /// The work done since it was last charged.
    unpaid: u64,
}

impl Store {
    pub(crate) fn add(&mut self, node: Node) -> TermId {
        self.add_inlined(node)
    }

    /// The same for a hot caller, which keeps only the code for its kind of node.
    #[inline(always)]
    pub(super) fn add_inlined(&mut self, node: Node) -> TermId {
        self.unpaid += STEPS_PER_NODE;
        let (id, entry) =
            (TermId::at(self.entries.len()), |term: TermId| &self.entries[term.index()]);
        let (shape, node) = (node, Packed::of(node));
        let (left, right, binders) = match shape {
            Node::Bound(index) => return self.add_unlisted(node, [index.saturating_add(1), 0, 1]),
            Node::Free(number) => return self.add_unlisted(node, [0, number.saturating_add(1), 1]),
            Node::Fail => return self.add_unlisted(node, [0, 0, 1]),
            Node::Lam(pattern, body) => (body, None, self.width(pattern)),
            Node::App(left, right) | Node::Pair(left, right) => (left, Some(right), 0),
            Node::Match(body, pattern, argument) => (body, Some(argument), self.width(pattern)),
        };
        let youngest = right.map_or(left, |right| left.max(right));
        let sibling = entry(youngest).parent;
        let (mut listed, mut next) = (0, sibling);
        while next != 0 {
            if entry(TermId(next)).node == node {
                return TermId(next);
            }
            (listed, next) = (listed + 1, entry(TermId(next)).sibling);
        }
        let (left, right) = (entry(left), right.map(entry));
        let loose = left.loose.saturating_sub(binders).max(right.map_or(0, |it| it.loose));
        let free = left.free.max(right.map_or(0, |it| it.free));
        let size = left.size.saturating_add(right.map_or(0, |it| it.size)).saturating_add(1);
        if listed == LISTED_PARENTS {
            return self.add_unlisted(node, [loose, free, size]);
        }
        self.entries[youngest.index()].parent = id.0;
        self.entries.push(Entry { node, loose, free, size, parent: 0, sibling });
        id
    }

    fn add_unlisted(&mut self, node: Packed, [loose, free, size]: [u32; 3]) -> TermId {
        let (hash, id) = (|node| FixedState::default().hash_one(node), TermId::at(self.len()));
        let node_of = |term: &TermId| self.entries[term.index()].node;
        let entry = self.others.entry(hash(node), |it| node_of(it) == node, |it| hash(node_of(it)));
        let found = *entry.or_insert(id).get();
        if found == id {
            self.entries.push(Entry { node, loose, free, size, parent: 0, sibling: 0 });
        }
        found
    }

    pub(crate) fn reserve(&mut self, nodes: usize) {
        self.entries.reserve(nodes);
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn add_pattern(&mut self, pattern: Pattern) -> PatternId {
        let width = match pattern {
            Pattern::Var(_) => 1,
            Pattern::Pair(left, right) => self.width(left).saturating_add(self.width(right)),
        };
        let (index, is_new) = self.patterns.insert_full(pattern);
        if is_new {
            assert!(index < Packed::PATTERNS, "so many patterns would not fit in memory");
            self.widths.push(width);
        }
        PatternId::at(index)
    }

    /// `\x.x`, which stands wherever a witness needs some closed term.
    pub(crate) fn identity(&mut self) -> TermId {
        let identity = Node::Lam(self.add_pattern(Pattern::Var(None)), self.add(Node::Bound(0)));
        self.add(identity)
    }

    #[inline(always)]
    pub(crate) fn get(&self, term: TermId) -> Node {
        self.entries[term.index()].node.node()
    }

    pub(crate) fn pattern(&self, pattern: PatternId) -> &Pattern {
        &self.patterns[pattern.index()]
    }

    pub(crate) fn is_variable(&self, pattern: PatternId) -> bool {
        self.width(pattern) == 1
    }

    pub(crate) fn width(&self, pattern: PatternId) -> u32 {
        self.widths[pattern.index()]
    }

    /// How many variables a node binds in one child.
    pub(crate) fn binders(&self, node: Node, turn: Turn) -> u32 {
        match (node, turn) {
            (Node::Lam(pattern, _) | Node::Match(_, pattern, _), Turn::Left) => self.width(pattern),
            _ => 0,
        }
    }

    pub(crate) fn loose(&self, term: TermId) -> u32 {
        self.entries[term.index()].loose
    }

    pub(crate) fn has_free(&self, term: TermId) -> bool {
        self.free_bound(term) > 0
    }

    /// The number of its last free variable plus one.
    pub(crate) fn free_bound(&self, term: TermId) -> u32 {
        self.entries[term.index()].free
    }

    pub(crate) fn size(&self, term: TermId) -> u32 {
        self.entries[term.index()].size
    }

    /// An upper bound on the distinct subterms of a term.
    pub(crate) fn nodes_in(&self, term: TermId) -> u64 {
        self.size(term).min(term.0 + 1).into()
    }

    /// Pays for the nodes built since the last call, and for one step.
    pub(crate) fn charge(&mut self, fuel: &mut Fuel) -> Result<(), Exhausted> {
        fuel.spend(1 + std::mem::take(&mut self.unpaid))
    }

    pub(crate) fn apply(
        &mut self,
        head: TermId,
        arguments: impl IntoIterator<Item = TermId>,
    ) -> TermId {
        arguments
            .into_iter()
            .fold(head, |function, argument| self.add(Node::App(function, argument)))
    }

    /// The head of an application and its arguments, from left to right.
    pub(crate) fn spine(&mut self, mut term: TermId) -> (TermId, Vec<TermId>) {
        let mut arguments = Vec::new();
        while let Node::App(function, argument) = self.get(term) {
            arguments.push(argument);
            term = function;
        }
        self.unpaid += arguments.len() as u64;
        arguments.reverse();
        (term, arguments)
    }

    /// The node under the matchings that surround a term.
    pub(crate) fn core(&mut self, term: TermId) -> Node {
        let mut node = self.get(term);
        while let Node::Match(body, ..) = node {
            self.unpaid += 1;
            node = self.get(body);
        }
        node
    }
}

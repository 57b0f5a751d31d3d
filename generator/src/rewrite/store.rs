//! Hash-consed terms: two terms of one store are equal if and only if their ids are.

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::{Pattern, PatternId, TermId, Turn};

use crate::budget::{Exhausted, Fuel};

/// How many machine transitions take as long as hash-consing one node.
const STEPS_PER_NODE: u64 = 4;

/// A term node. Free variables have a constructor of their own, so they never need shifting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// A de Bruijn index. It is *loose* in a subterm that does not hold its binder.
    Bound(u32),
    Free(u32),
    Lam(PatternId, TermId),
    App(TermId, TermId),
    Pair(TermId, TermId),
    Match(TermId, PatternId, TermId),
    Fail,
}

impl Node {
    pub(crate) fn child(self, turn: Turn) -> Option<TermId> {
        let (left, right) = match self {
            Self::Bound(_) | Self::Free(_) | Self::Fail => return None,
            Self::Lam(_, body) => (body, None),
            Self::App(left, right) | Self::Pair(left, right) | Self::Match(left, _, right) => {
                (left, Some(right))
            }
        };
        if turn == Turn::Left { Some(left) } else { right }
    }

    /// The node with each child mapped, left first.
    pub(crate) fn map(self, mut image: impl FnMut(TermId, Turn) -> TermId) -> Self {
        match self {
            Self::Bound(_) | Self::Free(_) | Self::Fail => self,
            Self::Lam(pattern, body) => Self::Lam(pattern, image(body, Turn::Left)),
            Self::App(left, right) => Self::App(image(left, Turn::Left), image(right, Turn::Right)),
            Self::Pair(left, right) => {
                Self::Pair(image(left, Turn::Left), image(right, Turn::Right))
            }
            Self::Match(body, pattern, argument) => {
                Self::Match(image(body, Turn::Left), pattern, image(argument, Turn::Right))
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Summary {
    /// The greatest loose index plus one.
    loose: u32,
    has_free: bool,
    /// The nodes of the term as a tree, saturating.
    size: u32,
}

#[derive(Default)]
pub(crate) struct Store {
    nodes: IndexSet<Node, FixedState>,
    summaries: Vec<Summary>,
    patterns: IndexSet<Pattern, FixedState>,
    widths: Vec<u32>,
    /// The work done since it was last charged.
    unpaid: u64,
}

impl Store {
    pub(crate) fn add(&mut self, node: Node) -> TermId {
        self.unpaid += STEPS_PER_NODE;
        let (index, is_new) = self.nodes.insert_full(node);
        if is_new {
            let loose = if let Node::Bound(index) = node { index.saturating_add(1) } else { 0 };
            let mut summary = Summary { loose, has_free: matches!(node, Node::Free(_)), size: 1 };
            for turn in [Turn::Left, Turn::Right] {
                if let Some(child) = node.child(turn).map(|child| self.summaries[child.index()]) {
                    summary.loose =
                        summary.loose.max(child.loose.saturating_sub(self.binders(node, turn)));
                    summary.has_free |= child.has_free;
                    summary.size = summary.size.saturating_add(child.size);
                }
            }
            self.summaries.push(summary);
        }
        TermId::at(index)
    }

    pub(crate) fn add_pattern(&mut self, pattern: Pattern) -> PatternId {
        let width = match pattern {
            Pattern::Var(_) => 1,
            Pattern::Pair(left, right) => self.width(left).saturating_add(self.width(right)),
        };
        let (index, is_new) = self.patterns.insert_full(pattern);
        if is_new {
            self.widths.push(width);
        }
        PatternId::at(index)
    }

    /// `\x.x`, which stands wherever a witness needs some closed term.
    pub(crate) fn identity(&mut self) -> TermId {
        let identity = Node::Lam(self.add_pattern(Pattern::Var(None)), self.add(Node::Bound(0)));
        self.add(identity)
    }

    pub(crate) fn get(&self, term: TermId) -> Node {
        self.nodes[term.index()]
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
        self.summaries[term.index()].loose
    }

    pub(crate) fn has_free(&self, term: TermId) -> bool {
        self.summaries[term.index()].has_free
    }

    pub(crate) fn size(&self, term: TermId) -> u32 {
        self.summaries[term.index()].size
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

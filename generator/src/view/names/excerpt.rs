//! Cuts a term down to a number of nodes. Parts that do not fit become `…`, so that brackets still
//! match and a marked part is always in view.

use foldhash::HashSet;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::{Name, TermId, Turn};

use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::binder;

/// What stands for a part that is left out.
pub(super) const ELIDED: Node = Node::Free(u32::MAX - 1);
/// A marked part gets at least this many nodes.
const MARKED_NODES: usize = 12;
/// The most definitions of a `let` that take no room, since their values are left out.
const DEFINITIONS: usize = 400;

pub(super) struct Excerpt<'e> {
    store: &'e mut Store,
    /// The names that a `let` defines.
    lets: &'e HashSet<Name>,
    /// How many more variables pair patterns may have, and how many more definitions may be free.
    leaves_left: usize,
    definitions_left: usize,
    /// The free variables and loose indices that are in view. Each becomes the free variable of its place here.
    outer: IndexSet<Node, FixedState>,
}

/// The term cut down, and what its free variables stand for.
pub(super) fn cut(
    store: &mut Store,
    lets: &HashSet<Name>,
    (term, path): (TermId, Option<&[Turn]>),
    nodes: usize,
) -> (TermId, Vec<Node>) {
    let mut excerpt = Excerpt {
        store,
        lets,
        leaves_left: nodes,
        definitions_left: DEFINITIONS,
        outer: IndexSet::default(),
    };
    (excerpt.copy(term, 0, nodes, path), excerpt.outer.into_iter().collect())
}

pub(super) fn follow(path: Option<&[Turn]>, turn: Turn) -> Option<&[Turn]> {
    path?.strip_prefix(&[turn])
}

impl Excerpt<'_> {
    fn copy(&mut self, term: TermId, depth: u32, nodes: usize, path: Option<&[Turn]>) -> TermId {
        let (node, size) = (self.store.get(term), self.store.size(term) as usize);
        let nodes = if path == Some(&[]) { nodes.max(MARKED_NODES) } else { nodes };
        let width = self.store.binders(node, Turn::Left);
        if path.is_none() && nodes < 3 && size > nodes.max(1)
            || width as usize > self.leaves_left.max(2)
        {
            return self.store.add(ELIDED);
        }
        self.leaves_left = self.leaves_left.saturating_sub(width.saturating_sub(1) as usize);
        let is_let = |it| binder(self.store, it).is_some_and(|name| self.lets.contains(name));
        let copied = match node {
            Node::Bound(index) if index >= depth => self.outer(Node::Bound(index - depth)),
            Node::Free(_) => self.outer(node),
            Node::App(function, _)
                if size > nodes
                    && is_let(function)
                    && self.definitions_left > 0
                    && follow(path, Turn::Right).is_none() =>
            {
                self.definitions_left -= 1;
                let function =
                    deeper(|| self.copy(function, depth, nodes + 1, follow(path, Turn::Left)));
                Node::App(function, self.store.add(ELIDED))
            }
            _ => {
                let shares = self.share(nodes.saturating_sub(1), node, path);
                node.map(|child, turn| {
                    let (depth, nodes) = if turn == Turn::Left {
                        (depth + width, shares[0])
                    } else {
                        (depth, shares[1])
                    };
                    deeper(|| self.copy(child, depth, nodes, follow(path, turn)))
                })
            }
        };
        match copied {
            Node::App(left, right)
                if path.is_none() && left == right && self.store.get(left) == ELIDED =>
            {
                left
            }
            _ => self.store.add(copied),
        }
    }

    /// Divides nodes between two children. What one does not need goes to the other, and the one
    /// that leads to the mark comes first.
    fn share(&self, nodes: usize, node: Node, path: Option<&[Turn]>) -> [usize; 2] {
        let [left, right] = [Turn::Left, Turn::Right]
            .map(|turn| node.child(turn).map_or(0, |it| self.store.size(it) as usize));
        let fair = match path {
            Some(path @ [Turn::Left, ..]) => nodes - nodes / (3 * path.len()),
            Some(path @ [Turn::Right, ..]) => nodes / (3 * path.len()),
            _ => nodes / 2,
        };
        let first = left.min(fair.max(nodes.saturating_sub(right)));
        [first, nodes - first]
    }

    fn outer(&mut self, node: Node) -> Node {
        Node::Free(self.outer.insert_full(node).0 as u32)
    }
}

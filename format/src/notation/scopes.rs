//! A walk through a term in the order of its text, with the scope of each binder.

use super::named::{Node, NodeId, Tree};
use super::tokens::Symbol;
use crate::PatternId;

pub(super) enum Event {
    /// The scope of this node's pattern begins.
    Enter(NodeId, PatternId),
    Leave(NodeId, PatternId),
    Name(NodeId, Symbol),
}

pub(super) fn walk(tree: &Tree) -> impl Iterator<Item = Event> {
    enum Task {
        Visit(NodeId),
        Leave(NodeId, PatternId),
    }
    let mut tasks = vec![Task::Visit(NodeId::at(tree.nodes.len() - 1))];
    std::iter::from_fn(move || {
        loop {
            let id = match tasks.pop()? {
                Task::Visit(id) => id,
                Task::Leave(id, binder) => return Some(Event::Leave(id, binder)),
            };
            let node = tree.nodes[id.index()];
            if let Node::Match(_, _, argument) = node {
                tasks.push(Task::Visit(argument));
            }
            match node {
                Node::Name(name) => return Some(Event::Name(id, name)),
                Node::App(left, right) | Node::Pair(left, right) => {
                    tasks.extend([right, left].map(Task::Visit))
                }
                Node::Lam(binder, body)
                | Node::Match(body, binder, _)
                | Node::Definition(binder, body) => {
                    tasks.extend([Task::Leave(id, binder), Task::Visit(body)]);
                    return Some(Event::Enter(id, binder));
                }
                Node::Fail => {}
            }
        }
    })
}

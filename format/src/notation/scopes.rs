//! A walk through a term in the order of its text, with the scope of each binder.

use super::named::{Binder, Node, NodeId, Tree};
use crate::Name;

pub(super) enum Event<'t> {
    /// The scope of this node's binder begins.
    Enter(NodeId, &'t Binder),
    Leave(&'t Binder),
    Name(NodeId, &'t Name),
}

pub(super) fn walk(tree: &Tree) -> impl Iterator<Item = Event<'_>> {
    enum Task<'t> {
        Visit(NodeId),
        Leave(&'t Binder),
    }
    let mut tasks = vec![Task::Visit(NodeId::at(tree.nodes.len() - 1))];
    std::iter::from_fn(move || {
        loop {
            let id = match tasks.pop()? {
                Task::Visit(id) => id,
                Task::Leave(binder) => return Some(Event::Leave(binder)),
            };
            let node = &tree.nodes[id.index()];
            if let Node::Match(_, _, argument) = node {
                tasks.push(Task::Visit(*argument));
            }
            match node {
                Node::Name(name) => return Some(Event::Name(id, name)),
                Node::App(left, right) | Node::Pair(left, right) => {
                    tasks.extend([*right, *left].map(Task::Visit))
                }
                Node::Lam(binder, body)
                | Node::Match(body, binder, _)
                | Node::Definition(binder, body) => {
                    tasks.extend([Task::Leave(binder), Task::Visit(*body)]);
                    return Some(Event::Enter(id, binder));
                }
                Node::Fail => {}
            }
        }
    })
}

//! Goals, and the way from a term to its head.

use foldhash::HashSet;
use solvcert_format::{TermId, Turn};

use super::spec::Spec;
use crate::rewrite::{MEMO_SIZE, Node, Store};

/// For all unknowns of their specifications, the term meets the target. Unknown `i` is `Free(i)`.
#[derive(Clone, Debug)]
pub(super) struct Goal {
    pub(super) unknowns: Vec<Unknown>,
    pub(super) term: TermId,
    pub(super) target: Spec,
    /// How often progress has been made on the way from the claim.
    pub(super) progress: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Unknown {
    pub(super) spec: Spec,
    /// The progress from which on its specification may be used.
    pub(super) ready: u32,
}

/// A goal in the one form by which it is remembered: it has only the unknowns that occur, from the
/// left, and all are ready.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Statement {
    pub(super) unknowns: Vec<Spec>,
    pub(super) term: TermId,
    pub(super) target: Spec,
}

impl Statement {
    pub(super) fn goal(&self, progress: u32) -> Goal {
        let unknowns = self.unknowns.iter().map(|&spec| Unknown { spec, ready: 0 }).collect();
        Goal { unknowns, term: self.term, target: self.target, progress }
    }
}

impl Goal {
    pub(super) fn closed(term: TermId, target: Spec) -> Self {
        Self { unknowns: Vec::new(), term, target, progress: 0 }
    }

    /// Another goal with the same unknowns.
    pub(super) fn beside(&self, term: TermId, target: Spec) -> Self {
        Self { term, target, ..self.clone() }
    }

    /// The same goal one step later.
    pub(super) fn later(self) -> Self {
        Self { progress: self.progress + 1, ..self }
    }

    /// Adds an unknown that is ready, and returns it as a term.
    pub(super) fn assume(&mut self, store: &mut Store, spec: Spec) -> TermId {
        self.unknowns.push(Unknown { spec, ready: 0 });
        store.add(Node::Free(self.unknowns.len() as u32 - 1))
    }

    /// The goal with a new unknown at the end of some turns.
    pub(super) fn with_unknown_at(&self, store: &mut Store, turns: &[Turn], spec: Spec) -> Self {
        let mut goal = self.clone();
        let unknown = goal.assume(store, spec);
        Self { term: replaced(store, self.term, turns, unknown), ..goal }
    }

    /// The unknowns that occur, from the left, and the number of nodes that were read.
    pub(super) fn occurring(&self, store: &Store) -> (Vec<u32>, u64) {
        let (mut found, mut read) = (Vec::new(), 0);
        let (mut waiting, mut seen) = (vec![self.term], HashSet::default());
        while let Some(term) = waiting.pop() {
            if !store.has_free(term) || (store.size(term) >= MEMO_SIZE && !seen.insert(term)) {
                continue;
            }
            read += 1;
            match store.get(term) {
                Node::Free(number) if !found.contains(&number) => found.push(number),
                node => waiting
                    .extend([Turn::Right, Turn::Left].map(|it| node.child(it)).iter().flatten()),
            }
        }
        (found, read)
    }

    /// Its statement, given the unknowns that occur.
    pub(super) fn statement(&self, store: &mut Store, occurring: &[u32]) -> Statement {
        let term = match occurring.iter().copied().eq(0..occurring.len() as u32) {
            true => self.term,
            false => store.map_free(self.term, |store, number| {
                let place = occurring.iter().take_while(|&&it| it != number).count();
                store.add(Node::Free(place as u32))
            }),
        };
        let unknowns = occurring.iter().map(|&it| self.unknowns[it as usize].spec).collect();
        Statement { unknowns, term, target: self.target }
    }
}

/// The way to the head: left at applications, and right at matchings of pairs.
pub(super) struct Spine {
    /// From the root to the head.
    nodes: Vec<TermId>,
    turns: Vec<Turn>,
}

impl Spine {
    pub(super) fn of(store: &Store, mut term: TermId) -> Self {
        let (mut nodes, mut turns) = (Vec::new(), Vec::new());
        loop {
            nodes.push(term);
            let turn;
            (turn, term) = match store.get(term) {
                Node::App(function, _) => (Turn::Left, function),
                Node::Match(_, pattern, argument) if !store.is_variable(pattern) => {
                    (Turn::Right, argument)
                }
                _ => return Self { nodes, turns },
            };
            turns.push(turn);
        }
    }

    /// The number of nodes above the head.
    pub(super) fn frames(&self) -> usize {
        self.turns.len()
    }

    pub(super) fn head(&self) -> TermId {
        self.prefix(0)
    }

    /// The head with so many frames.
    pub(super) fn prefix(&self, frames: usize) -> TermId {
        self.nodes[self.frames() - frames]
    }

    /// The way to that prefix.
    pub(super) fn turns(&self, frames: usize) -> &[Turn] {
        &self.turns[..self.frames() - frames]
    }

    /// Whether the head is applied to itself, which is how every recursion begins.
    pub(super) fn recurs(&self, store: &Store) -> bool {
        self.arguments(store).next() == Some(self.head())
    }

    /// The arguments of the head, up to the first matching.
    pub(super) fn arguments<'a>(&'a self, store: &'a Store) -> impl Iterator<Item = TermId> + 'a {
        (1..=self.frames()).map_while(|frames| match store.get(self.prefix(frames)) {
            Node::App(_, argument) => Some(argument),
            _ => None,
        })
    }
}

/// The subterm at the end of some turns.
pub(super) fn subterm(store: &Store, term: TermId, turns: &[Turn]) -> TermId {
    turns.iter().fold(term, |term, &turn| store.get(term).child(turn).expect("a turn to a child"))
}

/// The term with another there.
pub(super) fn replaced(store: &mut Store, term: TermId, turns: &[Turn], new: TermId) -> TermId {
    let mut parents = Vec::with_capacity(turns.len());
    turns.iter().fold(term, |term, &turn| {
        parents.push(store.get(term));
        subterm(store, term, &[turn])
    });
    parents.iter().zip(turns).rev().fold(new, |child, (parent, &turn)| {
        store.add(parent.map(|old, side| if side == turn { child } else { old }))
    })
}

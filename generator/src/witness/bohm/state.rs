//! The holes, calls and probes of a search.

use std::collections::BTreeMap;

use foldhash::HashMap;
use solvcert_format::{Pattern, PatternId, TermId, Turn};

use crate::rewrite::{Node, Store};

/// The number of a free variable of the store.
pub(super) type AtomId = u32;

/// What a free variable of the store stands for.
#[derive(Clone, Copy)]
pub(super) enum Atom {
    /// A part of a witness. It is applied to the variables in its scope, and its definition has those
    /// as loose indices.
    Hole { scope: u32, definition: Option<TermId> },
    /// A component of what an open hole has answered.
    Opaque,
    /// An argument that a separator passes.
    Probe,
}

/// A call of an open hole: the values of its scope, then its arguments.
pub(super) struct Call {
    pub(super) values: Vec<TermId>,
    /// False if nothing waits for the result, so that more arguments can be given.
    pub(super) needs_pair: bool,
}

#[derive(Default)]
pub(super) struct Search {
    pub(super) store: Store,
    pub(super) atoms: Vec<Atom>,
    pub(super) calls: BTreeMap<AtomId, Vec<Call>>,
    pub(super) probes: Probes,
}

/// A probe is named by where it comes from, so that it is the same in every walk.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Probe {
    /// The argument passed after this many others.
    Argument(u32),
    /// A component of the pair that another probe gives.
    Half(AtomId, Turn),
}

#[derive(Default)]
pub(super) struct Probes {
    atoms: HashMap<Probe, AtomId>,
    /// The probes that are settled as giving a pair, each after so many arguments.
    pub(super) settled: HashMap<AtomId, u32>,
}

impl Probes {
    pub(super) fn arity(&self, probe: AtomId) -> Option<u32> {
        self.settled.get(&probe).copied()
    }
}

impl Search {
    pub(super) fn atom(&mut self, atom: Atom) -> TermId {
        self.atoms.push(atom);
        self.store.add(Node::Free(self.atoms.len() as u32 - 1))
    }

    /// A new hole that sees the outermost `scope` of the `depth` variables around it.
    pub(super) fn hole(&mut self, scope: u32, depth: u32) -> TermId {
        let head = self.atom(Atom::Hole { scope, definition: None });
        let variables: Vec<TermId> = (0..scope).map(|level| self.variable(level, depth)).collect();
        self.store.apply(head, variables)
    }

    pub(super) fn variable(&mut self, level: u32, depth: u32) -> TermId {
        self.store.add(Node::Bound(depth - 1 - level))
    }

    pub(super) fn plain_pattern(&mut self) -> PatternId {
        self.store.add_pattern(Pattern::Var(None))
    }

    pub(super) fn lambdas(&mut self, count: u32, body: TermId) -> TermId {
        let pattern = self.plain_pattern();
        (0..count).fold(body, |body, _| self.store.add(Node::Lam(pattern, body)))
    }

    pub(super) fn note(&mut self, head: AtomId, call: Call) {
        if let Atom::Hole { .. } = self.atoms[head as usize] {
            self.calls.entry(head).or_default().push(call);
        }
    }

    pub(super) fn scope(&self, hole: AtomId) -> u32 {
        if let Atom::Hole { scope, .. } = self.atoms[hole as usize] { scope } else { 0 }
    }

    pub(super) fn define(&mut self, hole: AtomId, definition: TermId) {
        self.atoms[hole as usize] =
            Atom::Hole { scope: self.scope(hole), definition: Some(definition) };
    }

    pub(super) fn probe(&mut self, probe: Probe) -> AtomId {
        *self.probes.atoms.entry(probe).or_insert_with(|| {
            self.atoms.push(Atom::Probe);
            self.atoms.len() as u32 - 1
        })
    }

    pub(super) fn is_probe(&self, atom: AtomId) -> bool {
        matches!(self.atoms[atom as usize], Atom::Probe)
    }

    pub(super) fn halves(&mut self, probe: AtomId) -> [AtomId; 2] {
        [Turn::Left, Turn::Right].map(|side| self.probe(Probe::Half(probe, side)))
    }

    /// A definition with values for its scope, outermost first.
    pub(super) fn instantiate(&mut self, definition: TermId, scope: &[TermId]) -> TermId {
        self.store.bind(definition, scope.len() as u32, |_, index| {
            scope[scope.len() - 1 - index as usize]
        })
    }
}

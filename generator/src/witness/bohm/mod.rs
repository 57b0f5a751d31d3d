//! The conflict-directed search.
//!
//! Run the term while its open holes answer whatever is asked, and note the calls. A hole whose calls
//! agree gets the λs or the pair that they ask for. Where they disagree, find a place at which the
//! Böhm trees of its variables differ, and fill it with a term that brings that place to the head.

mod difference;
mod evaluate;
mod separator;

use std::collections::BTreeMap;

use solvcert_format::{Pattern, PatternId, Subject, TermId};

use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::{Exporter, Node, Store};
use crate::run::Witnesses;
use evaluate::{Stop, Value};

/// The number of a free variable of the store.
type AtomId = u32;

/// What a free variable of the store stands for.
#[derive(Clone, Copy)]
enum Atom {
    /// A part of a witness. It is applied to the variables in its scope, and its definition has those
    /// as loose indices.
    Hole { scope: u32, definition: Option<TermId> },
    /// A component of what an open hole has answered.
    Opaque,
    /// An argument that a separator passes.
    Probe,
}

/// A call of an open hole: the values of its scope, then its arguments.
struct Call {
    values: Vec<TermId>,
    /// False if nothing waits for the result, so that more arguments can be given.
    needs_pair: bool,
}

#[derive(Default)]
struct Search {
    store: Store,
    atoms: Vec<Atom>,
    calls: BTreeMap<AtomId, Vec<Call>>,
    probes: difference::Probes,
}

/// Witnesses, or `None` if this search is stuck. With more fuel it may get further.
pub(crate) fn search(subject: &Subject, fuel: &mut Fuel) -> Result<Option<Witnesses>, Exhausted> {
    let mut search = Search::default();
    let term = search.store.load(subject);
    let mut holes: Vec<TermId> = subject.free.iter().map(|_| search.hole(0, 0)).collect();
    loop {
        let taken = match search.run(term, subject.free.len(), &mut holes, fuel) {
            Ok(taken) => taken,
            Err(Stop::Exhausted(exhausted)) => return Err(exhausted),
            Err(_) => return Ok(None),
        };
        let calls = std::mem::take(&mut search.calls);
        if calls.is_empty() {
            let mut exporter = Exporter::extending(&mut search.store, &subject.terms, false);
            let export = |&hole: &TermId| {
                let term = search.expand(hole);
                exporter.term(&search.store, term)
            };
            let exported = holes[..taken].iter().map(export).collect();
            return Ok(Some(Witnesses::split(exporter.table, exported, subject.free.len())));
        }
        if !search.refine(&calls, fuel)? {
            return Ok(None);
        }
    }
}

impl Search {
    fn atom(&mut self, atom: Atom) -> TermId {
        self.atoms.push(atom);
        self.store.add(Node::Free(self.atoms.len() as u32 - 1))
    }

    /// A new hole that sees the outermost `scope` of the `depth` variables around it.
    fn hole(&mut self, scope: u32, depth: u32) -> TermId {
        let head = self.atom(Atom::Hole { scope, definition: None });
        let variables: Vec<TermId> = (0..scope).map(|level| self.variable(level, depth)).collect();
        self.store.apply(head, variables)
    }

    fn variable(&mut self, level: u32, depth: u32) -> TermId {
        self.store.add(Node::Bound(depth - 1 - level))
    }

    fn plain_pattern(&mut self) -> PatternId {
        self.store.add_pattern(Pattern::Var(None))
    }

    fn lambdas(&mut self, count: u32, body: TermId) -> TermId {
        let pattern = self.plain_pattern();
        (0..count).fold(body, |body, _| self.store.add(Node::Lam(pattern, body)))
    }

    /// Runs the term and notes the calls. Returns how many of the witnesses it took.
    fn run(
        &mut self,
        mut term: TermId,
        mut taken: usize,
        holes: &mut Vec<TermId>,
        fuel: &mut Fuel,
    ) -> Result<usize, Stop> {
        self.calls.clear();
        loop {
            match self.evaluate(term, fuel)? {
                Value::Function(function) => {
                    if taken == holes.len() {
                        holes.push(self.hole(0, 0));
                    }
                    term = self.store.add(Node::App(function, holes[taken]));
                    taken += 1;
                }
                Value::Pair(..) => return Ok(taken),
                Value::Neutral(head, values) => {
                    self.note(head, Call { values, needs_pair: false });
                    return Ok(taken);
                }
            }
        }
    }

    fn note(&mut self, head: AtomId, call: Call) {
        if let Atom::Hole { .. } = self.atoms[head as usize] {
            self.calls.entry(head).or_default().push(call);
        }
    }

    fn scope(&self, hole: AtomId) -> u32 {
        if let Atom::Hole { scope, .. } = self.atoms[hole as usize] { scope } else { 0 }
    }

    fn define(&mut self, hole: AtomId, definition: TermId) {
        self.atoms[hole as usize] =
            Atom::Hole { scope: self.scope(hole), definition: Some(definition) };
    }

    /// Fills every hole whose calls agree, or else separates the calls of one. False if neither works.
    fn refine(
        &mut self,
        calls: &BTreeMap<AtomId, Vec<Call>>,
        fuel: &mut Fuel,
    ) -> Result<bool, Exhausted> {
        let mut refined = false;
        for (&hole, calls) in calls {
            if let Some(definition) = self.agreed(self.scope(hole), calls) {
                self.define(hole, definition);
                refined = true;
            }
        }
        for (&hole, calls) in calls {
            let scope = self.scope(hole);
            if !refined && let Some(difference) = self.difference(scope, calls, fuel)? {
                let definition = self.separator(scope, &difference);
                self.define(hole, definition);
                refined = true;
            }
        }
        Ok(refined)
    }

    /// What all the calls ask for, if they agree.
    fn agreed(&mut self, scope: u32, calls: &[Call]) -> Option<TermId> {
        let arity = |call: &Call| call.values.len() as u32 - scope;
        let most = calls.iter().map(arity).max()?;
        let lambdas = calls.iter().filter(|call| call.needs_pair).map(arity).min().unwrap_or(most);
        if lambdas > 0 {
            let body = self.hole(scope + lambdas, scope + lambdas);
            return Some(self.lambdas(lambdas, body));
        }
        (most == 0).then(|| {
            let pair = Node::Pair(self.hole(scope, scope), self.hole(scope, scope));
            self.store.add(pair)
        })
    }

    /// A term with its holes written out, and `\x.x` for the open ones.
    fn expand(&mut self, term: TermId) -> TermId {
        if !self.store.has_free(term) {
            return term;
        }
        let (head, mut values) = self.store.spine(term);
        let head = match self.store.get(head) {
            Node::Free(hole) => {
                let scope: Vec<TermId> = values.drain(..self.scope(hole) as usize).collect();
                match self.atoms[hole as usize] {
                    Atom::Hole { definition: Some(definition), .. } => {
                        let body = deeper(|| self.expand(definition));
                        self.instantiate(body, &scope)
                    }
                    _ => self.store.identity(),
                }
            }
            node => {
                let node = deeper(|| node.map(|child, _| self.expand(child)));
                self.store.add(node)
            }
        };
        let values: Vec<TermId> =
            values.into_iter().map(|value| deeper(|| self.expand(value))).collect();
        self.store.apply(head, values)
    }

    /// A definition with values for its scope, outermost first.
    fn instantiate(&mut self, definition: TermId, scope: &[TermId]) -> TermId {
        self.store.bind(definition, scope.len() as u32, |_, index| {
            scope[scope.len() - 1 - index as usize]
        })
    }
}

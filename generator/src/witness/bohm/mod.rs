//! The conflict-directed search.
//!
//! Run the term while its open holes answer whatever is asked, and note the calls. A hole whose calls
//! agree gets the λs or the pair that they ask for. Where they disagree, find a place at which the
//! Böhm trees of its variables differ, and fill it with a term that brings that place to the head.

mod difference;
mod evaluate;
mod separator;
mod state;

use std::collections::BTreeMap;

use solvcert_format::{Subject, TermId};

use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::{Exporter, Node};
use crate::run::Witnesses;
use evaluate::{Stop, Value};
use state::{Atom, AtomId, Call, Search};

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
}

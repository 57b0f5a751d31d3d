//! Solutions that serve again, for other terms whose run is the same.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use solvcert_format::v2::Evidence;
use solvcert_format::v3::Document;
use solvcert_format::{PatternId, Proof, Subject, Term, TermId};

use crate::run::Runner;

/// How many are kept. Each run has one place, and takes it from another.
const PLACES: usize = 256;

/// The solutions of closed terms with a short run in which no matching is blocked.
///
/// A run looks only at the head of a term, so in an [`Enumeration`](crate::Enumeration) most terms
/// have that of an earlier one. Their certificates then differ only in the table of terms.
#[derive(Default)]
pub struct Precedents {
    runner: Runner,
    places: Vec<Option<Precedent>>,
    /// The latest certificate, if it cannot serve again.
    other: Option<Document>,
}

struct Precedent {
    route: Vec<u8>,
    document: Document,
    /// How many terms and patterns of its table are the subject's. The evidence's follow.
    nodes: usize,
    patterns: usize,
}

impl Precedents {
    /// Lends the certificate that `search` would give for a well-formed subject, and calls that only
    /// if there is no precedent. It must be a [`Prover`](crate::Prover)'s with every search, no hint,
    /// and always the same budget.
    pub fn prove<E>(
        &mut self,
        subject: &Subject,
        search: impl FnOnce() -> Result<Proof, E>,
    ) -> Result<&mut Document, E> {
        let Some(route) = self.runner.route(subject) else {
            return Ok(self.other.insert(search()?.into()));
        };
        self.places.resize_with(PLACES, || None);
        let place = &mut self.places[FixedState::default().hash_one(route) as usize % PLACES];
        if !place.as_mut().is_some_and(|it| it.route == route && it.adapt(subject)) {
            *place = None;
        }
        let precedent = match place {
            Some(precedent) => precedent,
            None => place.insert(Precedent {
                route: route.to_vec(),
                document: search()?.into(),
                nodes: subject.terms.nodes.len(),
                patterns: subject.terms.patterns.len(),
            }),
        };
        Ok(&mut precedent.document)
    }
}

impl Precedent {
    /// Puts another subject in, if this is a solution with no opening. That cites no entry of the
    /// old subject but its root.
    fn adapt(&mut self, subject: &Subject) -> bool {
        let Document::Proof(Proof {
            subject: Subject { terms, root, .. },
            opening: None,
            evidence: Evidence::Solvable(solution),
            ..
        }) = &mut self.document
        else {
            return false;
        };
        let (nodes, patterns) = (subject.terms.nodes.len(), subject.terms.patterns.len());
        let moved = |term: TermId| match term.index().checked_sub(self.nodes) {
            Some(place) => TermId::at(nodes + place),
            None => subject.root,
        };
        for node in &mut terms.nodes[self.nodes..] {
            *node = match *node {
                Term::Lam(pattern, body) => {
                    let place = pattern.index().saturating_sub(self.patterns);
                    Term::Lam(PatternId::at(patterns + place), moved(body))
                }
                Term::App(left, right) => Term::App(moved(left), moved(right)),
                Term::Pair(left, right) => Term::Pair(moved(left), moved(right)),
                leaf => leaf,
            };
        }
        solution.context = moved(solution.context);
        solution.arguments.iter_mut().for_each(|witness| witness.term = moved(witness.term));
        replace_start(&mut terms.nodes, self.nodes, &subject.terms.nodes);
        replace_start(&mut terms.patterns, self.patterns, &subject.terms.patterns);
        (*root, self.nodes, self.patterns) = (subject.root, nodes, patterns);
        true
    }
}

/// Puts `start` in place of the first `length` items. `splice` takes several times as long.
fn replace_start<T: Clone>(items: &mut Vec<T>, length: usize, start: &[T]) {
    if length == start.len() {
        return items[..length].clone_from_slice(start);
    }
    items.drain(..length);
    items.extend_from_slice(start);
    items.rotate_right(start.len());
}

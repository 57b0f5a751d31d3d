//! Moves terms between the store and the tables of a certificate.

use foldhash::HashMap;
use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

use super::node::Node;
use super::store::Store;
use crate::budget::deeper;

impl Store {
    /// Loads a table, and returns the store's id for each entry. Free variables stay indices.
    ///
    /// With names, terms that differ only in them get different ids.
    pub(crate) fn load_table(&mut self, terms: &Terms, keep_names: bool) -> Vec<TermId> {
        let mut patterns: Vec<PatternId> = Vec::with_capacity(terms.patterns.len());
        for pattern in &terms.patterns {
            patterns.push(self.add_pattern(match pattern {
                Pattern::Var(name) => Pattern::Var(name.clone().filter(|_| keep_names)),
                Pattern::Pair(left, right) => {
                    Pattern::Pair(patterns[left.index()], patterns[right.index()])
                }
            }));
        }
        let mut ids: Vec<TermId> = Vec::with_capacity(terms.nodes.len());
        for &term in &terms.nodes {
            let node = match term {
                Term::Var(index) => Node::Bound(index),
                Term::Lam(pattern, body) => Node::Lam(patterns[pattern.index()], body),
                Term::App(left, right) => Node::App(left, right),
                Term::Pair(left, right) => Node::Pair(left, right),
                Term::Match(body, pattern, argument) => {
                    Node::Match(body, patterns[pattern.index()], argument)
                }
                Term::Fail => Node::Fail,
            };
            ids.push(self.add(node.map(|child, _| ids[child.index()])));
        }
        ids
    }

    /// Loads a subject without its names. Its free variable `i` becomes `Free(i)`.
    pub(crate) fn load(&mut self, subject: &Subject) -> TermId {
        let root = self.load_table(&subject.terms, false)[subject.root.index()];
        self.indices_to_free(root, 0)
    }
}

/// Appends terms of a store to a table, each once.
#[derive(Default)]
pub(crate) struct Exporter {
    pub(crate) table: Terms,
    terms: HashMap<TermId, TermId>,
    patterns: HashMap<PatternId, PatternId>,
}

impl Exporter {
    /// An exporter that extends a table, and cites its entries where it can.
    pub(crate) fn extending(store: &mut Store, table: &Terms, keep_names: bool) -> Self {
        let loaded = store.load_table(table, keep_names);
        let terms = loaded.iter().enumerate().map(|(entry, &id)| (id, TermId::at(entry))).collect();
        Self { table: table.clone(), terms, patterns: HashMap::default() }
    }

    /// Exports a term in which free variables are written as indices.
    pub(crate) fn term(&mut self, store: &Store, term: TermId) -> TermId {
        if let Some(&known) = self.terms.get(&term) {
            return known;
        }
        let entry = match deeper(|| store.get(term).map(|child, _| self.term(store, child))) {
            Node::Bound(index) => Term::Var(index),
            Node::Free(_) => unreachable!("free variables are written as indices before export"),
            Node::Lam(pattern, body) => Term::Lam(self.pattern(store, pattern), body),
            Node::App(left, right) => Term::App(left, right),
            Node::Pair(left, right) => Term::Pair(left, right),
            Node::Match(body, pattern, argument) => {
                Term::Match(body, self.pattern(store, pattern), argument)
            }
            Node::Fail => Term::Fail,
        };
        let id = self.table.push(entry);
        self.terms.insert(term, id);
        id
    }

    fn pattern(&mut self, store: &Store, pattern: PatternId) -> PatternId {
        if let Some(&known) = self.patterns.get(&pattern) {
            return known;
        }
        let entry = match *store.pattern(pattern) {
            Pattern::Pair(left, right) => {
                deeper(|| Pattern::Pair(self.pattern(store, left), self.pattern(store, right)))
            }
            ref variable => variable.clone(),
        };
        let id = self.table.push_pattern(entry);
        self.patterns.insert(pattern, id);
        id
    }
}

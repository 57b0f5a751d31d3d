//! Names for closed terms, and the choice among several for one term.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use solvcert_format::{Name, Pattern, PatternId, TermId, Terms, Turn};

use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::{binder, bound_names};

/// Names for closed terms. Of several names for one term, the one that was defined first is used,
/// unless only a later one has the same bound names, as `0` may and `false` does not.
#[derive(Clone, Default)]
pub struct Vocabulary {
    /// The parts of the definitions without their bound names, each with a number that stands for
    /// it in larger ones.
    terms: HashMap<Node, TermId>,
    patterns: HashMap<[PatternId; 2], PatternId>,
    entries: HashMap<TermId, Vec<Entry>>,
    names: HashSet<Name>,
    count: usize,
    /// The names that the definitions bind, as a recursive one does its own.
    bound: HashSet<Name>,
    /// The place of the Church numerals in the order of definition.
    numerals: Option<usize>,
}

#[derive(Clone)]
struct Entry {
    rank: usize,
    name: Name,
    spelling: u64,
    first_binder: Option<Name>,
}

/// What is known of the terms and patterns of one store: the number of each, if it is a part of a
/// definition, and a hash of its bound names.
#[derive(Default)]
pub(super) struct Seen {
    terms: HashMap<TermId, (Option<TermId>, u64)>,
    patterns: HashMap<PatternId, Option<PatternId>>,
}

/// Finds the number of a part, or gives it one.
trait Numbers {
    fn term(&mut self, node: Node) -> Option<TermId>;
    fn pattern(&mut self, parts: [PatternId; 2]) -> Option<PatternId>;
}

impl Numbers for &Vocabulary {
    fn term(&mut self, node: Node) -> Option<TermId> {
        self.terms.get(&node).copied()
    }

    fn pattern(&mut self, parts: [PatternId; 2]) -> Option<PatternId> {
        self.patterns.get(&parts).copied()
    }
}

impl Numbers for Vocabulary {
    fn term(&mut self, node: Node) -> Option<TermId> {
        let next = TermId::at(self.terms.len());
        Some(*self.terms.entry(node).or_insert(next))
    }

    fn pattern(&mut self, parts: [PatternId; 2]) -> Option<PatternId> {
        let next = PatternId::at(self.patterns.len() + 1);
        Some(*self.patterns.entry(parts).or_insert(next))
    }
}

impl Seen {
    fn term(
        &mut self,
        numbers: &mut impl Numbers,
        store: &Store,
        term: TermId,
    ) -> (Option<TermId>, u64) {
        if let Some(&known) = self.terms.get(&term) {
            return known;
        }
        let node = store.get(term);
        let [left, right] = [Turn::Left, Turn::Right].map(|turn| {
            node.child(turn)
                .map_or((Some(term), 0), |child| deeper(|| self.term(numbers, store, child)))
        });
        let mut nameless = || {
            let sides = [left.0?, right.0?];
            let node = match node.map(|_, turn| sides[usize::from(turn == Turn::Right)]) {
                Node::Lam(pattern, body) => Node::Lam(self.pattern(numbers, store, pattern)?, body),
                Node::Match(body, pattern, value) => {
                    Node::Match(body, self.pattern(numbers, store, pattern)?, value)
                }
                node => node,
            };
            numbers.term(node)
        };
        let known =
            (nameless(), FixedState::default().hash_one((binder(store, term), left.1, right.1)));
        *self.terms.entry(term).or_insert(known)
    }

    fn pattern(
        &mut self,
        numbers: &mut impl Numbers,
        store: &Store,
        pattern: PatternId,
    ) -> Option<PatternId> {
        let Pattern::Pair(left, right) = *store.pattern(pattern) else { return Some(PatternId(0)) };
        if let Some(&known) = self.patterns.get(&pattern) {
            return known;
        }
        let [left, right] = [left, right].map(|it| deeper(|| self.pattern(numbers, store, it)));
        *self
            .patterns
            .entry(pattern)
            .or_insert(left.zip(right).and_then(|it| numbers.pattern(it.into())))
    }
}

impl Vocabulary {
    /// Adds names for entries of a well-formed table. Those that are not closed are passed over.
    pub fn define(&mut self, terms: &Terms, names: impl IntoIterator<Item = (Name, TermId)>) {
        let mut store = Store::default();
        let loaded = store.load_table(terms, true);
        self.bound.extend(bound_names(terms));
        self.add(&store, names.into_iter().map(|(name, term)| (name, loaded[term.index()])), false);
    }

    /// Adds `0`, `1`, `2` and so on, for the Church numerals.
    pub fn define_numerals(&mut self) {
        self.count += 1;
        self.numerals = Some(self.count);
    }

    /// Adds names for terms of a store, after the others or before them.
    pub(super) fn add(
        &mut self,
        store: &Store,
        names: impl Iterator<Item = (Name, TermId)>,
        is_first: bool,
    ) {
        let mut seen = Seen::default();
        for (name, term) in names.filter(|it| store.loose(it.1) == 0) {
            self.count += 1;
            if let (Some(number), spelling) = seen.term(self, store, term) {
                let (rank, first_binder) =
                    (if is_first { 0 } else { self.count }, binder(store, term).cloned());
                self.names.insert(name.clone());
                self.entries.entry(number).or_default().push(Entry {
                    rank,
                    name,
                    spelling,
                    first_binder,
                });
            }
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub(crate) fn names(&self) -> &HashSet<Name> {
        &self.names
    }

    /// The names to which a table gives a meaning of its own, by a `let` or any other binder.
    pub(crate) fn hidden_by(&self, terms: &Terms, free: &[Name]) -> HashSet<Name> {
        bound_names(terms)
            .filter(|name| !self.bound.contains(name))
            .chain(free.iter().cloned())
            .collect()
    }

    /// The best name for a term, after whether its definition begins with another bound name. A
    /// hidden one is given only if it was put first.
    pub(super) fn name(
        &self,
        (store, seen): (&Store, &mut Seen),
        term: TermId,
        hidden: &HashSet<Name>,
    ) -> Option<(bool, Name)> {
        if store.loose(term) > 0 || store.has_free(term) || self.is_empty() {
            return None;
        }
        let ((number, spelling), first) =
            (seen.term(&mut &*self, store, term), binder(store, term));
        let entries = number.and_then(|it| self.entries.get(&it)).into_iter().flatten();
        let named = entries.map(|it| {
            (it.first_binder.as_ref() != first, it.spelling != spelling, it.rank, it.name.clone())
        });
        let numeral = self.numerals.and_then(|rank| {
            let name = Name::new(&numeral(store, term)?.to_string()).ok()?;
            let second = binder(store, store.get(term).child(Turn::Left)?);
            let [f, x] = [(first, "f"), (second, "x")]
                .map(|(own, usual)| own.map(Name::as_str) != Some(usual));
            Some((f, f || x, rank, name))
        });
        let best = named
            .chain(numeral)
            .filter(|(.., rank, name)| *rank == 0 || !hidden.contains(name))
            .min()?;
        Some((best.0, best.3))
    }
}

/// The `n` of `\f x.fⁿ x`.
pub(super) fn numeral(store: &Store, term: TermId) -> Option<usize> {
    let body = |term| match store.get(term) {
        Node::Lam(pattern, body) if store.is_variable(pattern) => Some(body),
        _ => None,
    };
    let (mut rest, mut number) = (body(body(term)?)?, 0);
    while let Node::App(function, argument) = store.get(rest)
        && store.get(function) == Node::Bound(1)
    {
        (rest, number) = (argument, number + 1);
    }
    (store.get(rest) == Node::Bound(0)).then_some(number)
}

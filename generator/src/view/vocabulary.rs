//! Names for closed terms, and the folding of terms back into them.

use std::rc::Rc;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;
use solvcert_format::notation::Printer;
use solvcert_format::{Malformed, Name, Pattern, PatternId, Proof, TermId, Terms};

use super::grammar::Letters;
use super::names::Names;
use super::scope::{Scope, bound_names};
use super::viewer::Viewer;
use super::{Extent, Flaw, Outline};
use crate::budget::deeper;
use crate::rewrite::{Exporter, Node, Store};

/// Names for closed terms. Of several names for one term, the one that was defined first is used,
/// unless only a later one begins with the same bound name, as `0` does and `false` does not.
#[derive(Default)]
pub struct Vocabulary {
    store: Store,
    /// The names in order of definition, by the size of their terms.
    by_size: HashMap<u32, Vec<Entry>>,
    entries: usize,
    /// The names that the definitions bind, as a recursive one does its own.
    bound: HashSet<Name>,
    /// The place of the Church numerals in that order.
    numerals: Option<usize>,
}

struct Entry {
    rank: usize,
    name: Name,
    term: TermId,
}

/// Prints terms of one table in the names of a [`Vocabulary`].
pub struct Folder<'f> {
    vocabulary: &'f Vocabulary,
    terms: &'f Terms,
    printer: Printer,
    store: Store,
    loaded: Vec<TermId>,
    /// A name that the table binds may mean something else to the user.
    hidden: HashSet<Name>,
}

impl Folder<'_> {
    /// Prints a term, with a name for each largest subterm that has one.
    pub fn print(&mut self, term: TermId, free: &[Name]) -> String {
        if self.vocabulary.entries == 0 {
            return self.printer.term(self.terms, term, free).text;
        } else if self.loaded.is_empty() {
            self.loaded = self.store.load_table(self.terms, true);
            self.hidden = self.vocabulary.hidden_by(self.terms);
        }
        let mut names: IndexSet<Name, FixedState> = free.iter().cloned().collect();
        let folded = self.vocabulary.fold(
            &mut self.store,
            self.loaded[term.index()],
            &self.hidden,
            |name| {
                let (number, _) = names.insert_full(name.clone());
                (number >= free.len()).then_some(number as u32)
            },
        );
        let (folded, mut exporter) = (self.store.free_to_indices(folded, 0), Exporter::default());
        let root = exporter.term(&self.store, folded);
        self.printer.term(&exporter.table, root, &Vec::from_iter(names)).text
    }
}

impl Vocabulary {
    /// Adds names for entries of a well-formed table. Those that are not closed are passed over.
    pub fn define(&mut self, terms: &Terms, names: impl IntoIterator<Item = (Name, TermId)>) {
        let loaded = self.store.load_table(terms, true);
        self.bound.extend(bound_names(terms));
        for (name, term) in names {
            let (rank, term) = (self.entries, loaded[term.index()]);
            self.entries += 1;
            if self.store.loose(term) == 0 {
                self.by_size.entry(self.store.size(term)).or_default().push(Entry {
                    rank,
                    name,
                    term,
                });
            }
        }
    }

    /// Adds `0`, `1`, `2` and so on, for the Church numerals.
    pub fn define_numerals(&mut self) {
        self.numerals = Some(self.entries);
        self.entries += 1;
    }

    /// Prepares to print terms of a well-formed table in these names.
    pub fn folder<'f>(&'f self, terms: &'f Terms, printer: Printer) -> Folder<'f> {
        Folder {
            vocabulary: self,
            terms,
            printer,
            store: Store::default(),
            loaded: Vec::new(),
            hidden: HashSet::default(),
        }
    }

    /// Says in a line or two, in these names, why a certificate that the kernel has accepted is right.
    pub fn explain(&self, proof: &Proof) -> String {
        if let Some(solution) = proof.solution().filter(|_| proof.opening.is_none()) {
            return super::solution::summary(solution);
        }
        let extent = Extent { steps: 0, work: 200_000, ..Extent::default() };
        let mut viewer = self.viewer(proof, Printer::ascii(), extent, None);
        if !self.is_empty() {
            viewer.name_definitions();
        }
        viewer.proof(proof).replace('`', "")
    }

    /// Like [`super::outline_proof`], in these names. The definitions of a `let`, and long parts that
    /// goals repeat, get names too. The preface says what each stands for.
    pub fn outline(
        &self,
        proof: &Proof,
        extent: Extent,
        flaw: Option<Flaw>,
    ) -> Result<Outline, Malformed> {
        proof.validate()?;
        let mut viewer = self.viewer(proof, Printer::unicode(), extent, flaw);
        viewer.coins_names = true;
        Ok(viewer.whole(proof))
    }

    /// The first witnesses of a certificate that the kernel has accepted, in ASCII and with the
    /// variables that an outline gives them: the bindings, and then the arguments.
    pub fn witnesses(&self, proof: &Proof, most: usize, width: usize) -> Vec<String> {
        let all =
            proof.solution().into_iter().flat_map(|it| it.bindings.iter().chain(&it.arguments));
        let (extent, mut viewer) = (Extent { width, ..Extent::default() }, None);
        let each = all.take(most).map(|witness| {
            let viewer =
                viewer.get_or_insert_with(|| self.viewer(proof, Printer::ascii(), extent, None));
            viewer.print(&mut Scope::default(), Ok(viewer.terms.entry(witness.term)))
        });
        each.collect()
    }

    fn viewer<'v>(
        &'v self,
        proof: &'v Proof,
        printer: Printer,
        extent: Extent,
        flaw: Option<Flaw>,
    ) -> Viewer<'v> {
        let mut viewer = Viewer::new(&proof.subject, printer, extent, flaw);
        let mut hidden = self.hidden_by(&proof.subject.terms);
        hidden.extend(proof.subject.free.iter().cloned());
        viewer.style.names = Rc::new(Names::of(self, Rc::new(hidden)));
        let defined = self.by_size.values().flatten().map(|entry| &entry.name);
        viewer.letters = Letters::apart_from(defined.chain(viewer.variables.iter()));
        viewer
    }

    /// The names to which a table gives a meaning of its own, by a `let` or any other binder.
    fn hidden_by(&self, terms: &Terms) -> HashSet<Name> {
        bound_names(terms).filter(|name| !self.bound.contains(name)).collect()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries == 0
    }

    pub(super) fn defines(&self, name: &Name) -> bool {
        self.by_size.values().flatten().any(|entry| entry.name == *name)
    }

    /// Replaces each subterm that has a name by the free variable that `variable` gives the name.
    fn fold(
        &self,
        store: &mut Store,
        term: TermId,
        hidden: &HashSet<Name>,
        mut variable: impl FnMut(&Name) -> Option<u32>,
    ) -> TermId {
        self.fold_shared(store, term, hidden, &mut variable, &mut HashMap::default())
    }

    fn fold_shared(
        &self,
        store: &mut Store,
        term: TermId,
        hidden: &HashSet<Name>,
        variable: &mut dyn FnMut(&Name) -> Option<u32>,
        folded: &mut HashMap<TermId, TermId>,
    ) -> TermId {
        if let Some(&known) = folded.get(&term) {
            return known;
        }
        let node = match self.name(store, term, hidden).and_then(|(_, name)| variable(&name)) {
            Some(number) => Node::Free(number),
            None => deeper(|| {
                store
                    .get(term)
                    .map(|child, _| self.fold_shared(store, child, hidden, variable, folded))
            }),
        };
        *folded.entry(term).or_insert(store.add(node))
    }

    /// The best name for a term, after whether its definition begins with another bound name.
    pub(super) fn name(
        &self,
        store: &Store,
        term: TermId,
        hidden: &HashSet<Name>,
    ) -> Option<(bool, Name)> {
        if store.loose(term) > 0 || store.has_free(term) {
            return None;
        }
        let hint = first_binder(store, term);
        let same_size = self.by_size.get(&store.size(term)).into_iter().flatten();
        let named = same_size
            .filter(|it| self.is_same(it.term, store, term))
            .map(|it| (first_binder(&self.store, it.term) != hint, it.rank, it.name.clone()));
        let numeral = self.numerals.and_then(|rank| {
            Some((hint != Some("f"), rank, Name::new(&numeral(store, term)?.to_string()).ok()?))
        });
        named
            .chain(numeral)
            .filter(|(.., name)| !hidden.contains(name))
            .min()
            .map(|(differs, _, name)| (differs, name))
    }

    /// Whether a term of this store is a term of another, up to the names of bound variables.
    fn is_same(&self, ours: TermId, store: &Store, theirs: TermId) -> bool {
        let (mut pending, mut seen) = (vec![(ours, theirs)], HashSet::default());
        while let Some((ours, theirs)) = pending.pop() {
            if !seen.insert((ours, theirs)) {
                continue;
            }
            match (self.store.get(ours), store.get(theirs)) {
                (Node::Lam(p, t), Node::Lam(q, u)) if self.is_same_pattern(p, store, q) => {
                    pending.push((t, u));
                }
                (Node::Match(t, p, v), Node::Match(u, q, w))
                    if self.is_same_pattern(p, store, q) =>
                {
                    pending.extend([(t, u), (v, w)]);
                }
                (Node::App(t, v), Node::App(u, w)) | (Node::Pair(t, v), Node::Pair(u, w)) => {
                    pending.extend([(t, u), (v, w)]);
                }
                (leaf @ (Node::Bound(_) | Node::Fail), other) if leaf == other => {}
                _ => return false,
            }
        }
        true
    }

    fn is_same_pattern(&self, ours: PatternId, store: &Store, theirs: PatternId) -> bool {
        match (self.store.pattern(ours), store.pattern(theirs)) {
            (&Pattern::Pair(a, b), &Pattern::Pair(c, d)) => {
                deeper(|| self.is_same_pattern(a, store, c) && self.is_same_pattern(b, store, d))
            }
            (ours, theirs) => matches!((ours, theirs), (Pattern::Var(_), Pattern::Var(_))),
        }
    }
}

fn first_binder(store: &Store, term: TermId) -> Option<&str> {
    let Node::Lam(pattern, _) = store.get(term) else { return None };
    let Pattern::Var(name) = store.pattern(pattern) else { return None };
    name.as_ref().map(Name::as_str)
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

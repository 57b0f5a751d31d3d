//! Whole terms in the user's names, as text that reads back.

use solvcert_format::notation::Printer;
use solvcert_format::{Name, TermId, Terms};

use super::folding::{Folding, NAMED};
use super::vocabulary::Vocabulary;
use crate::rewrite::{Exporter, Node, Store};

/// Prints terms of one table in the names of a [`Vocabulary`].
pub struct Folder<'f> {
    vocabulary: &'f Vocabulary,
    terms: &'f Terms,
    printer: Printer,
    store: Store,
    loaded: Vec<TermId>,
    /// For the free variables of the last term.
    folding: Option<(Vec<Name>, Folding<'f>)>,
}

impl<'f> Folder<'f> {
    pub(crate) fn new(vocabulary: &'f Vocabulary, terms: &'f Terms, printer: Printer) -> Self {
        Self {
            vocabulary,
            terms,
            printer,
            store: Store::default(),
            loaded: Vec::new(),
            folding: None,
        }
    }

    /// Prints a term, with a name for each largest subterm that has one.
    pub fn print(&mut self, term: TermId, free: &[Name]) -> String {
        let printer = self.printer;
        if self.vocabulary.is_empty() {
            return printer.term(self.terms, term, free).text;
        }
        let (store, folding, term) = self.prepare(term, free);
        let folded = folding.fold(store, term);
        let folded = store
            .map_free(folded, |store, it| store.add(Node::Bound(it - NAMED + free.len() as u32)));
        let (mut exporter, names) = (Exporter::default(), free.iter().chain(folding.given.keys()));
        let root = exporter.term(store, folded);
        printer.term(&exporter.table, root, &Vec::from_iter(names.cloned())).text
    }

    /// The name of a whole term, if it has one. The body of a λ has one only if it looks as if that
    /// was written: `λf.λx.x` is not `λf.I`.
    pub fn name(&mut self, term: TermId, is_body: bool) -> Option<Name> {
        let free = self.folding.as_ref().map(|it| it.0.clone()).unwrap_or_default();
        let (store, folding, term) = self.prepare(term, &free);
        folding.name(store, term).filter(|(differs, _)| !(is_body && *differs)).map(|it| it.1)
    }

    fn prepare(&mut self, term: TermId, free: &[Name]) -> (&mut Store, &mut Folding<'f>, TermId) {
        let Self { vocabulary, terms, store, loaded, folding, .. } = self;
        if loaded.is_empty() {
            *loaded = store.load_table(terms, true);
        }
        folding.take_if(|it| it.0 != free);
        let new = || (free.to_vec(), Folding::new(vocabulary, vocabulary.hidden_by(terms, free)));
        (store, &mut folding.get_or_insert_with(new).1, loaded[term.index()])
    }
}

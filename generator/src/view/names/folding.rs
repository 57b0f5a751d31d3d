//! Folds terms into names: each largest part that has a name becomes a free variable for it.

use std::borrow::Cow;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;
use solvcert_format::{Name, TermId, Turn};

use super::vocabulary::{Seen, Vocabulary};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::binder;

/// The free variables from this number on are names.
pub(super) const NAMED: u32 = 1 << 30;

pub(super) struct Folding<'v> {
    vocabulary: Cow<'v, Vocabulary>,
    /// The user's variables. A name that one of them hides would be misread.
    hidden: HashSet<Name>,
    /// The names whose redexes are written as a `let`.
    pub(super) lets: HashSet<Name>,
    /// The parts of the user's own term. One gets a name only if it looks as if that was written.
    written: HashSet<TermId>,
    seen: Seen,
    /// Each term folded, and whether its name looks as if it was written.
    folded: HashMap<TermId, (TermId, bool)>,
    /// The names that have been given, in the order of their variables, each with its term.
    pub(super) given: IndexMap<Name, TermId, FixedState>,
}

impl<'v> Folding<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary, hidden: HashSet<Name>) -> Self {
        let (lets, written, seen, folded, given) = Default::default();
        Self { vocabulary: Cow::Borrowed(vocabulary), hidden, lets, written, seen, folded, given }
    }

    /// Adds names for closed terms of the store. They go before the user's others.
    pub(super) fn define(&mut self, store: &Store, names: Vec<(Name, TermId)>) {
        if !names.is_empty() {
            self.hidden.extend(names.iter().map(|it| it.0.clone()));
            self.vocabulary.to_mut().add(store, names.into_iter(), true);
            (self.seen, self.folded) = Default::default();
        }
    }

    /// Whether a name has a meaning, as a definition or as a variable.
    pub(super) fn knows(&self, name: &Name) -> bool {
        self.vocabulary.names().contains(name) || self.hidden.contains(name)
    }

    /// The name of a term, after whether its definition begins with another bound name.
    pub(super) fn name(&mut self, store: &Store, term: TermId) -> Option<(bool, Name)> {
        let name = self.vocabulary.name((store, &mut self.seen), term, &self.hidden);
        name.filter(|(differs, _)| !(*differs && self.written.contains(&term)))
    }

    /// Notes the user's own term, before anything is folded. The body of a λ is left to
    /// [`Self::spell`], so that the `λq.q` in `λp.λq.q` may be `I` where it stands alone.
    pub(super) fn keep_as_written(&mut self, store: &Store, term: TermId) {
        let (mut pending, mut met) = (vec![(term, false)], HashSet::default());
        while let Some((term, is_body)) = pending.pop() {
            let node = store.get(term);
            self.written.extend((!is_body).then_some(term));
            if met.insert(term) {
                let children =
                    [Turn::Left, Turn::Right].into_iter().filter_map(|it| node.child(it));
                pending.extend(children.map(|child| (child, matches!(node, Node::Lam(..)))));
            }
        }
    }

    pub(super) fn fold(&mut self, store: &mut Store, term: TermId) -> TermId {
        self.folded(store, term).0
    }

    fn folded(&mut self, store: &mut Store, term: TermId) -> (TermId, bool) {
        if self.vocabulary.is_empty() {
            return (term, true);
        } else if let Some(&known) = self.folded.get(&term) {
            return known;
        }
        let folded = match self.name(store, term) {
            Some((differs, name)) => {
                let entry = self.given.entry(name);
                let number = NAMED + entry.index() as u32;
                entry.or_insert(term);
                (store.add(Node::Free(number)), !differs)
            }
            None => (self.spell(store, term, None), true),
        };
        self.folded.insert(term, folded);
        folded
    }

    /// Folds all of a term but its root, and the way to the end of a path.
    ///
    /// The end of a row of λs gets a name only if it looks as if that was written: `λf.λx.x` is
    /// not `λf.I`. Nor has the value in a `let` the name that it is given there.
    pub(super) fn spell(
        &mut self,
        store: &mut Store,
        term: TermId,
        path: Option<&[Turn]>,
    ) -> TermId {
        let node = store.get(term);
        let is_let = matches!(node, Node::App(it, _) if binder(store, it).is_some_and(|it| self.lets.contains(it)));
        let folded = node.map(|child, turn| {
            deeper(|| match path.and_then(|it| it.strip_prefix(&[turn])) {
                Some(path @ [_, ..]) => self.spell(store, child, Some(path)),
                _ if is_let && turn == Turn::Right => self.spell(store, child, None),
                _ => match self.folded(store, child) {
                    (_, false) if matches!(node, Node::Lam(..)) => self.spell(store, child, None),
                    (folded, _) => folded,
                },
            })
        });
        store.add(folded)
    }
}

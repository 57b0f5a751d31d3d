//! The terms of a record as text of a bounded length, with an account of the names that were shown.

use std::ops::Range;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use indexmap::{IndexMap, IndexSet};
use solvcert_format::notation::Printer;
use solvcert_format::{Family, Name, Term, TermId, Terms, Turn, TypeId, Types};

use super::excerpt::cut;
use super::folding::{Folding, NAMED};
use super::layout::{Layout, Signs};
use super::vocabulary::{Vocabulary, numeral};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::{Hygiene, variant};
use crate::view::record::{Origin, Snapshot, Table, letter_of};

/// A repeated part gets a capital if it has this many nodes.
const LONG: u32 = 9;
/// None of these is a predefined name, or that of a family, of its variables or of a set; and a
/// sentence may have `A` for any specification.
const CAPITALS: &str = "DEFGHJLPQRTU";

/// Text with the bytes of one part picked out.
pub(crate) type Marked = (String, Option<Range<usize>>);

pub(crate) struct Naming<'v> {
    pub(crate) table: Table,
    printer: Printer,
    signs: Signs,
    folding: Folding<'v>,
    hygiene: Hygiene,

    /// Terms with each variable replaced by what it stands for.
    resolved: HashMap<TermId, TermId>,
    /// What each text that is cut has stood for.
    cut: HashMap<String, TermId>,
    /// What has been shown, in order: names, families, and each use of a free variable.
    names: IndexMap<Name, TermId, FixedState>,
    families: IndexSet<Family, FixedState>,
    variables: Vec<u32>,
}

/// How much had been shown at some moment.
#[derive(Clone, Copy, Default)]
pub(crate) struct Moment([usize; 3]);

impl<'v> Naming<'v> {
    /// `hidden` are the names that the user's variables have.
    pub(crate) fn new(
        table: Table,
        (vocabulary, hidden): (&'v Vocabulary, HashSet<Name>),
        printer: Printer,
        folds: bool,
    ) -> Self {
        let mut folding = Folding::new(vocabulary, hidden);
        folding.define(&table.store, table.lets.clone());
        folding.lets = table.lets.iter().filter(|_| folds).map(|it| it.0.clone()).collect();
        let (hygiene, resolved, cut, names, families, variables) = Default::default();
        Self {
            table,
            printer,
            signs: signs(printer),
            folding,
            hygiene,
            resolved,
            cut,
            names,
            families,
            variables,
        }
    }

    /// Keeps the user's term from being shown in names that it does not use.
    pub(crate) fn keep_as_written(&mut self, term: TermId) {
        self.folding.keep_as_written(&self.table.store, term);
    }

    pub(crate) fn now(&self) -> Moment {
        Moment([self.names.len(), self.families.len(), self.variables.len()])
    }

    /// Notes that all that has been written since is dropped.
    pub(crate) fn forget(&mut self, Moment([names, families, variables]): Moment) {
        self.names.truncate(names);
        self.families.truncate(families);
        self.variables.truncate(variables);
    }

    /// The free variables that have been shown since.
    pub(crate) fn variables_since(&self, moment: Moment) -> Vec<u32> {
        IndexSet::<_, FixedState>::from_iter(&self.variables[moment.0[2]..])
            .into_iter()
            .copied()
            .collect()
    }

    /// The family that was shown in some place of their order.
    pub(crate) fn shown_family(&self, place: usize) -> Option<Family> {
        self.families.get_index(place).copied()
    }

    /// Begins a proof that has families of its own.
    pub(crate) fn forget_families(&mut self) {
        self.families.clear();
    }

    pub(crate) fn family(&mut self, family: Family) -> String {
        self.families.insert(family);
        letter_of(self.table.letter, family)
    }

    pub(crate) fn variable(&mut self, number: u32) -> String {
        self.show(number).map_or("…".to_owned(), |name| name.to_string())
    }

    fn show(&mut self, number: u32) -> Option<Name> {
        let variable = self.table.variables.get(number as usize)?;
        self.variables.push(number);
        if let Origin::Member(family) = variable.origin {
            self.families.insert(family);
        }
        Some(variable.name.clone())
    }

    pub(crate) fn ty(&self, types: &Types, ty: TypeId, width: usize) -> String {
        self.printer.limit(width).ty(types, ty).text
    }

    /// How many nodes a term has, with each name as one.
    pub(crate) fn size(&mut self, term: TermId) -> u32 {
        let folded = self.folded(term, None);
        self.table.store.size(folded)
    }

    /// A term of about so many characters. If it has to be cut, and another has been cut to the
    /// same text, it is cut so that their first difference is in view.
    pub(crate) fn term(&mut self, snapshot: &Snapshot, width: usize) -> String {
        let folded = self.folded(snapshot.term, None);
        self.apart(snapshot, folded, width)
    }

    fn apart(&mut self, snapshot: &Snapshot, folded: TermId, width: usize) -> String {
        let before = self.now();
        let (text, _) = self.write(snapshot, (folded, None), width);
        match text.contains('…').then(|| *self.cut.entry(text.clone()).or_insert(folded)) {
            Some(other) if other != folded => {
                self.forget(before);
                let path = difference(&self.table.store, [folded, other], width);
                let (text, _) = self.write(snapshot, (folded, Some(&path)), width);
                self.cut.entry(text.clone()).or_insert(folded);
                text
            }
            _ => text,
        }
    }

    /// A term with its mark.
    pub(crate) fn marked(&mut self, snapshot: &Snapshot, width: usize) -> Marked {
        let folded = self.folded(snapshot.term, snapshot.mark.as_deref());
        self.write(snapshot, (folded, snapshot.mark.as_deref()), width)
    }

    fn folded(&mut self, term: TermId, path: Option<&[Turn]>) -> TermId {
        let term = self.resolve(term);
        match path {
            Some([_, ..]) => self.folding.spell(&mut self.table.store, term, path),
            _ => self.folding.fold(&mut self.table.store, term),
        }
    }

    fn resolve(&mut self, term: TermId) -> TermId {
        if !self.table.store.has_free(term) {
            return term;
        } else if let Some(&known) = self.resolved.get(&term) {
            return known;
        }
        let resolved = deeper(|| match self.table.store.get(term) {
            Node::Free(number) => {
                let meant = self.table.variables.get(number as usize).and_then(|it| it.stands_for);
                meant.map_or(term, |it| self.resolve(it))
            }
            node => {
                let node = node.map(|child, _| self.resolve(child));
                self.table.store.add(node)
            }
        });
        *self.resolved.entry(term).or_insert(resolved)
    }

    fn write(
        &mut self,
        snapshot: &Snapshot,
        folded: (TermId, Option<&[Turn]>),
        width: usize,
    ) -> Marked {
        let (term, outer) = cut(&mut self.table.store, &self.folding.lets, folded, width / 2);
        let free = self.name_all(&outer, snapshot);
        self.hygiene.room = u64::MAX;
        // A name of a `let` means the same whether it is bound there or stands for its value.
        let outside = |node| {
            if let Node::Free(it) = node {
                free.get(it as usize)?.clone().filter(|it| !self.folding.lets.contains(it))
            } else {
                None
            }
        };
        let term = self.hygiene.apply(&mut self.table.store, term, &outside);
        let Layout { text, mark, unexplained, .. } = Layout::of(
            (&self.table.store, term),
            folded.1,
            self.signs,
            (&self.folding.lets, &free),
        );
        for (name, value) in self.table.lets.iter().filter(|it| unexplained.contains(&it.0)) {
            self.names.entry(name.clone()).or_insert(*value);
        }
        let lambdas = snapshot
            .lambdas
            .iter()
            .map(|&it| format!("{}{}.", self.signs[0], self.table.variables[it as usize].name));
        let (before, after) = if snapshot.is_window {
            ("… (".to_owned(), ") …")
        } else {
            (lambdas.collect(), "")
        };
        (
            format!("{before}{text}{after}"),
            mark.map(|it| it.start + before.len()..it.end + before.len()),
        )
    }

    /// Different names for the free variables of an excerpt. A defined name is never changed.
    fn name_all(&mut self, outer: &[Node], snapshot: &Snapshot) -> Vec<Option<Name>> {
        let (mut names, mut taken) = (vec![None; outer.len()], HashSet::default());
        for (node, name) in outer.iter().zip(&mut names) {
            if let Node::Free(number @ NAMED..) = *node
                && let Some((given, &term)) =
                    self.folding.given.get_index((number - NAMED) as usize)
            {
                self.names.entry(given.clone()).or_insert(term);
                taken.extend((!self.folding.lets.contains(given)).then(|| given.clone()));
                *name = Some(given.clone());
            }
        }
        for (node, name) in outer.iter().zip(&mut names).filter(|it| it.1.is_none()) {
            let own = match *node {
                Node::Bound(index) => snapshot.around.get(index as usize).cloned(),
                Node::Free(number) if snapshot.lambdas.contains(&number) => {
                    Some(self.table.variables[number as usize].name.clone())
                }
                Node::Free(number) => self.show(number),
                _ => None,
            };
            *name = own.map(|own| variant(own.as_str(), taken.len(), |it| !taken.contains(it)));
            taken.extend(name.clone());
        }
        names
    }

    /// Gives capitals to the long closed functions that some terms repeat.
    pub(crate) fn coin(&mut self, roots: impl Iterator<Item = TermId>) {
        let mut pending = Vec::from_iter(roots.map(|it| self.resolve(it)));
        let mut uses = IndexMap::<TermId, u32, FixedState>::default();
        while let Some(term) = pending.pop() {
            let count = uses.entry(term).or_default();
            *count += 1;
            if *count == 1 && self.size(term) >= LONG {
                pending.extend(
                    [Turn::Left, Turn::Right]
                        .into_iter()
                        .filter_map(|it| self.table.store.get(term).child(it)),
                );
            }
        }
        uses.retain(|&term, &mut count| {
            let store = &self.table.store;
            let is_closed = store.loose(term) == 0 && !store.has_free(term);
            is_closed
                && matches!(store.get(term), Node::Lam(..))
                && count > 1
                && self.size(term) >= LONG
        });
        uses.sort_by_cached_key(|&term, _| self.table.store.size(term));
        let variables = HashSet::from_iter(self.table.variables.iter().map(|it| &it.name));
        let capitals = ["", "1", "2", "3", "4", "5", "6", "7", "8", "9"]
            .into_iter()
            .flat_map(|number| CAPITALS.chars().map(move |it| format!("{it}{number}")));
        let capitals = capitals
            .flat_map(|it| Name::new(&it))
            .filter(|it| !self.folding.knows(it) && !variables.contains(it));
        let coined = capitals.zip(uses.into_keys()).collect();
        self.folding.define(&self.table.store, coined);
    }

    /// What the first names that have been shown stand for, each after those that it uses; how many
    /// more there are; and whether a numeral has been shown.
    pub(crate) fn definitions(
        &mut self,
        most: usize,
        width: usize,
    ) -> (Vec<(Name, String)>, usize, bool) {
        let (mut all, mut next, mut more, mut has_numerals) = (Vec::new(), 0, 0, false);
        while let Some((name, term)) =
            self.names.get_index(next).map(|(name, &term)| (name.clone(), term))
        {
            next += 1;
            if numeral(&self.table.store, term).is_some_and(|it| it.to_string() == name.as_str()) {
                has_numerals = true;
            } else if all.len() == most {
                more += 1;
            } else {
                let spelt = self.folding.spell(&mut self.table.store, term, None);
                all.push((
                    self.table.store.size(term),
                    name,
                    self.apart(&term.into(), spelt, width),
                ));
            }
        }
        all.sort_by_key(|it| it.0);
        (all.into_iter().map(|it| (it.1, it.2)).collect(), more, has_numerals)
    }
}

/// The way to the first place where two terms differ, or its first turns.
fn difference(store: &Store, mut terms: [TermId; 2], most: usize) -> Vec<Turn> {
    let mut path = Vec::new();
    while path.len() < most {
        let [one, other] = terms.map(|it| store.get(it));
        let children = |turn| {
            one.child(turn).zip(other.child(turn)).filter(|(a, b)| a != b).map(|it| (turn, it))
        };
        let is_alike = one.map(|_, _| terms[0]) == other.map(|_, _| terms[0]);
        let Some((turn, inner)) =
            children(Turn::Left).or(children(Turn::Right)).filter(|_| is_alike)
        else {
            break;
        };
        path.push(turn);
        terms = inner.into();
    }
    path
}

/// The signs that a printer uses.
fn signs(printer: Printer) -> Signs {
    let mut terms = Terms::default();
    let fail = terms.push(Term::Fail);
    let pair = terms.push(Term::Pair(fail, fail));
    if printer.limit(1).term(&terms, pair, &[]).text.starts_with('<') {
        ["\\", "<", ">"]
    } else {
        ["λ", "⟨", "⟩"]
    }
}

//! The names that stand for closed terms in what is shown: the user's, those of a `let`, and
//! capitals for parts that the goals repeat.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;
use solvcert_format::v2::Refutation;
use solvcert_format::{Name, Pattern, TermId, Turn};

use super::scope::Scope;
use super::viewer::Viewer;
use super::{Passage, Vocabulary};
use crate::budget::deeper;
use crate::rewrite::{Exporter, Node, Store};

/// The most definitions that are taken from a `let`.
const MOST_DEFINITIONS: usize = 400;
/// A repeated part gets a capital if it has this many nodes.
const LONG: u32 = 7;
/// None of these is a predefined name, or that of a family or of its variables.
const CAPITALS: &str = "ADEFGHJLPQRTUXZ";

#[derive(Default)]
pub(super) struct Names<'v> {
    given: Option<&'v Vocabulary>,
    /// The user's variables. A given name that one of them hides would be misread.
    hidden: Rc<HashSet<Name>>,
    own: Vec<Rc<Vocabulary>>,
    known: RefCell<HashMap<TermId, Known>>,
    /// The names that have been shown.
    used: Rc<RefCell<IndexMap<Name, TermId, FixedState>>>,
}

#[derive(Clone)]
struct Known {
    /// After whether its definition begins with another bound name.
    name: Option<(bool, Name)>,
    /// With each name as one node.
    size: u32,
}

impl<'v> Names<'v> {
    pub(super) fn of(vocabulary: &'v Vocabulary, hidden: Rc<HashSet<Name>>) -> Self {
        Self { given: Some(vocabulary).filter(|it| !it.is_empty()), hidden, ..Self::default() }
    }

    /// These names, and some more for closed terms of the store.
    fn with(&self, store: &Store, more: Vec<(Name, TermId)>) -> Self {
        let (mut exporter, mut vocabulary) = (Exporter::default(), Vocabulary::default());
        let more = more.into_iter().filter(|(name, _)| !self.defines(name));
        let more = Vec::from_iter(more.map(|(name, term)| (name, exporter.term(store, term))));
        vocabulary.define(&exporter.table, more);
        let own = self.own.iter().cloned().chain([Rc::new(vocabulary)]).collect();
        let (hidden, used) = (self.hidden.clone(), self.used.clone());
        Self { given: self.given, hidden, own, known: RefCell::default(), used }
    }

    fn defines(&self, name: &Name) -> bool {
        let given = self.given.filter(|_| !self.hidden.contains(name));
        given.into_iter().chain(self.own.iter().map(Rc::as_ref)).any(|layer| layer.defines(name))
    }

    fn look_up(&self, store: &Store, term: TermId) -> Known {
        if self.given.is_none() && self.own.is_empty() {
            return Known { name: None, size: store.size(term) };
        } else if let Some(known) = self.known.borrow().get(&term) {
            return known.clone();
        }
        let given = self.given.and_then(|it| it.name(store, term, &self.hidden));
        let own = self.own.iter().filter_map(|it| it.name(store, term, &HashSet::default()));
        let name = given.into_iter().chain(own).min_by_key(|it| it.0);
        let parts = children(store, term).filter(|_| name.is_none());
        let size = parts.map(|part| deeper(|| self.size(store, part))).fold(1, u32::saturating_add);
        self.known.borrow_mut().entry(term).or_insert(Known { name, size }).clone()
    }

    /// Notes that all that has been printed is dropped.
    pub(super) fn forget_shown(&self) {
        self.used.borrow_mut().clear();
    }

    pub(super) fn size(&self, store: &Store, term: TermId) -> u32 {
        self.look_up(store, term).size
    }

    /// The size of a term that is spelt out although it may have a name.
    pub(super) fn spelt_size(&self, store: &Store, term: TermId) -> Option<u32> {
        let parts = children(store, term).map(|part| self.size(store, part));
        self.look_up(store, term).name.map(|_| parts.fold(1, u32::saturating_add))
    }

    /// The name to show for a term, unless a variable has it. The end of a row of λs gets a name
    /// only if it looks as if that was written: `λf.λx.x` is not `λf.I`.
    pub(super) fn show(
        &self,
        store: &Store,
        scope: &Scope,
        term: TermId,
        is_body: bool,
    ) -> Option<Name> {
        let fits = |(differs, name): &(bool, Name)| !(scope.has(name) || is_body && *differs);
        let (_, name) = self.look_up(store, term).name.filter(fits)?;
        self.used.borrow_mut().entry(name.clone()).or_insert(term);
        Some(name)
    }
}

fn children(store: &Store, term: TermId) -> impl Iterator<Item = TermId> {
    [Turn::Left, Turn::Right].into_iter().filter_map(move |turn| store.get(term).child(turn))
}

impl Viewer<'_> {
    /// Names the closed values of the `let` that the subject begins with. A `let` is a redex like
    /// any other, so it takes two of them, with names that are words, to count as one.
    /// Returns its body, with the values put in.
    pub(super) fn name_definitions(&mut self) -> Option<TermId> {
        let (mut rest, mut values, mut named) =
            (self.terms.entry(self.subject.root), vec![], vec![]);
        while let Node::App(function, value) = self.terms.store.get(rest)
            && let Node::Lam(pattern, body) = self.terms.store.get(function)
            && let Pattern::Var(Some(name)) = self.terms.store.pattern(pattern).clone()
            && self.terms.store.loose(value) as usize <= values.len()
            && values.len() < MOST_DEFINITIONS
            && self.terms.afford(value, 1).is_ok()
        {
            let earlier = |_: &mut Store, index: u32| values[values.len() - 1 - index as usize];
            let value = self.terms.store.bind(value, values.len() as u32, earlier);
            values.push(value);
            if let Some(unfolded) = self.unfolded(value) {
                named.extend(Name::new(&format!("{name}'")).map(|primed| (primed, unfolded)));
            }
            named.push((name, value));
            rest = body;
        }
        let is_word =
            |name: &Name| name.as_str().chars().filter(|it| it.is_alphabetic()).count() > 1;
        let mut counts = HashMap::<Name, usize>::default();
        named.iter().for_each(|(name, _)| *counts.entry(name.clone()).or_default() += 1);
        named.retain(|(name, _)| counts[name] == 1 && !self.subject.free.contains(name));
        named.iter().filter(|(name, _)| is_word(name)).nth(1)?;
        self.style.names = Rc::new(self.style.names.with(&self.terms.store, named));
        self.terms.afford(rest, 1).ok()?;
        let value = |_: &mut Store, index: u32| values[values.len() - 1 - index as usize];
        Some(self.terms.store.bind(rest, values.len() as u32, value))
    }

    /// The `W W` that a fixed point `Y f` becomes, which is what its recursive calls are.
    fn unfolded(&mut self, value: TermId) -> Option<TermId> {
        let store = &self.terms.store;
        let Node::App(function, argument) = store.get(value) else { return None };
        let Node::Lam(pattern, body) = store.get(function) else { return None };
        let Node::App(left, right) = store.get(body) else { return None };
        let is_fixed_point = store.is_variable(pattern) && store.size(left) == store.size(right);
        (is_fixed_point && store.size(left) > 1 && self.terms.afford(body, 1).is_ok())
            .then(|| self.terms.store.instantiate(body, argument))
    }

    /// Names the long closed functions that the goals and productions of a refutation repeat.
    pub(super) fn name_repeats(&mut self, refutation: &Refutation) {
        let (store, names) = (&self.terms.store, &self.style.names);
        let schemas = refutation.productions.iter().map(|it| &it.schema);
        let goals = refutation.goals.iter().enumerate();
        let goals = goals.filter(|&(number, _)| number != refutation.close.goal.index());
        let schemas = schemas.chain(goals.map(|(_, goal)| &goal.schema));
        let mut pending = Vec::from_iter(schemas.map(|schema| self.terms.entry(schema.term)));
        let mut uses = IndexMap::<TermId, u32, FixedState>::default();
        while let Some(term) = pending.pop() {
            let count = uses.entry(term).or_default();
            *count += 1;
            if *count == 1 && names.size(store, term) >= LONG {
                pending.extend(children(store, term));
            }
        }
        uses.retain(|&term, &mut count| {
            let is_closed = store.loose(term) == 0 && matches!(store.get(term), Node::Lam(..));
            is_closed && count > 1 && names.size(store, term) >= LONG
        });
        uses.sort_by_cached_key(|&term, _| store.size(term));
        let capitals = CAPITALS.chars().flat_map(|letter| Name::new(&letter.to_string()));
        let capitals = capitals.filter(|it| !names.defines(it) && !self.variables.contains(it));
        self.style.names = Rc::new(names.with(store, capitals.zip(uses.into_keys()).collect()));
    }

    /// What each name that has been shown stands for, up to some number of them.
    pub(super) fn definitions(&mut self, most: usize) -> Passage {
        let (mut passage, used) = (Passage::new("Names"), self.style.names.used.clone());
        let (mut next, mut more, mut has_numerals) = (0, 0, false);
        let at = |place| used.borrow().get_index(place).map(|(name, &term)| (name.clone(), term));
        while let Some((name, term)) = at(next) {
            next += 1;
            let numeral = super::vocabulary::numeral(&self.terms.store, term);
            if numeral.is_some_and(|number| number.to_string() == name.as_str()) {
                has_numerals = true;
            } else if passage.items.len() == most {
                more += 1;
            } else {
                let text = self.style.definition(&self.terms.store, term);
                passage.item("", format!("`{name} = {text}`"));
            }
        }
        if more > 0 {
            passage.item("", format!("… and at least {more} more."));
        }
        if has_numerals {
            passage.item("", "A number is a Church numeral: `2 = λf.λx.f (f x)`.".to_owned());
        }
        passage
    }
}

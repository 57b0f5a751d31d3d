//! What every part of a replay works with: the terms, the variables and the allowances.

use foldhash::{HashMap, HashSet};
use solvcert_format::v2::Trace;
use solvcert_format::{Name, Pattern, PatternId, Subject, TermId, Turn};

use super::lets::definitions;
use super::metered::Metered;
use super::variables::{Locals, Variables};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};
use crate::view::binders::{Hygiene, binder, bound_names};
use crate::view::outline::{Extent, Flaw, Part};
use crate::view::record::{Origin, Reached, Stop, Table, Tally};

/// The most nodes of one term whose binders are looked at. Far fewer are ever shown.
const TIDY: u64 = 20_000;

/// How to replay a certificate.
pub(crate) struct Manner {
    pub(crate) extent: Extent,
    pub(crate) flaw: Option<Flaw>,
    /// The names that the user has for closed terms, or `None` if no closed term is to have one.
    pub(crate) defined: Option<HashSet<Name>>,
    /// Whether more than a summary is wanted.
    pub(crate) is_thorough: bool,
}

pub(super) struct Replay {
    pub(super) terms: Metered,
    pub(super) variables: Variables,
    /// The subject's free variables.
    pub(super) locals: Locals,
    /// The definitions of the `let` that the subject begins with.
    pub(super) lets: Vec<(Name, TermId)>,
    pub(super) extent: Extent,
    pub(super) is_thorough: bool,
    /// Whether the evidence at hand is one of many, which share their allowances.
    pub(super) is_nested: bool,
    /// How many parts have been left out.
    pub(super) omitted: usize,
    /// What each shared trace of the certificate comes to, by its address.
    pub(super) tallies: HashMap<*const Trace, Tally>,
    /// Its room is for all the work on names, which may run out without ending the replay.
    hygiene: Hygiene,
    /// What parts with no variable have become after a model.
    adopted: HashMap<(TermId, TermId), TermId>,
    flaw: Option<Flaw>,
    steps_left: usize,
    parts_left: usize,
}

impl Replay {
    /// A replay for a term of the subject's table, whose variables have these names.
    pub(super) fn new(subject: &Subject, (root, free): (TermId, &[Name]), manner: Manner) -> Self {
        let Manner { extent, flaw, defined, is_thorough } = manner;
        let mut terms = Metered::new(&subject.terms, extent.work);
        let lets =
            defined.as_ref().map(|_| definitions(&mut terms, root, free)).unwrap_or_default();
        let mut defined = defined.unwrap_or_default();
        defined.extend(lets.iter().map(|(name, _)| name.clone()));
        let users = bound_names(&subject.terms).chain(free.iter().cloned()).collect();
        let mut variables = Variables::new(users, defined);
        let locals = variables.of_subject(free.iter());
        let (is_nested, omitted, tallies, hygiene, adopted, steps_left, parts_left) =
            Default::default();
        Self {
            terms,
            variables,
            locals,
            lets,
            extent,
            is_thorough,
            is_nested,
            omitted,
            tallies,
            hygiene,
            adopted,
            flaw,
            steps_left,
            parts_left,
        }
    }

    /// Begins a kind of evidence. Each has its own allowances, so that none crowds out another.
    pub(super) fn begin(&mut self) {
        if self.is_nested {
            return;
        }
        (self.steps_left, self.parts_left) = (self.extent.steps, self.extent.steps);
        self.hygiene.room = self.extent.work / 2;
        self.terms.refill(self.extent.work);
    }

    pub(super) fn table(self) -> Table {
        let (store, Variables { all, letter, .. }) = (self.terms.store, self.variables);
        Table { store, variables: all, letter, lets: self.lets }
    }

    pub(super) fn is_flawed(&self, part: Part) -> bool {
        self.flaw.is_some_and(|flaw| flaw.part == part)
    }

    /// Whether a part is shown. That with the flaw always is.
    pub(super) fn shows(&mut self, part: Part) -> bool {
        if self.is_flawed(part) {
            self.terms.refill(self.extent.work);
            return true;
        }
        let is_shown = take_one(&mut self.parts_left);
        self.omitted += usize::from(!is_shown);
        is_shown
    }

    /// Whether one more step is shown.
    pub(super) fn shows_step(&mut self) -> bool {
        take_one(&mut self.steps_left)
    }

    /// The step of a part at which the checker stopped.
    pub(super) fn failing(&self, part: Part) -> Option<usize> {
        self.flaw.filter(|flaw| flaw.part == part)?.step
    }

    pub(super) fn tally(&self, trace: &Trace) -> Tally {
        self.tallies.get(&std::ptr::from_ref(trace)).copied().unwrap_or_default()
    }

    /// Whether a redex only puts a definition in for its name, which is no step to a reader.
    pub(super) fn is_let(&self, redex: TermId) -> bool {
        let Node::App(function, value) = self.terms.store.get(redex) else { return false };
        let name = binder(&self.terms.store, function).filter(|_| self.extent.folds);
        name.is_some_and(|name| self.lets.iter().any(|it| it.1 == value && it.0 == *name))
    }

    /// A term whose indices past some binders are the certificate's numbers for variables, with
    /// those variables in their place.
    pub(super) fn open(&mut self, term: TermId, binders: u32, locals: &mut Locals) -> Reached {
        let (opened, variables) = (self.terms.opened(term, binders)?, &mut self.variables);
        self.terms.map_free(opened, |store, it| store.add(Node::Free(variables.number(locals, it))))
    }

    /// The same for a whole term in the variables of the subject, made ready to be shown.
    pub(super) fn open_subject(&mut self, term: TermId) -> Reached {
        let opened = self.terms.opened(term, 0)?;
        Ok(self.tidy(opened, &[]))
    }

    /// The name of a term that is a variable for any term, for another such to take after.
    pub(super) fn name_of(&self, term: TermId) -> Option<Name> {
        let Node::Free(number) = self.terms.store.get(term) else { return None };
        let variable = self.variables.all.get(number as usize)?;
        let is_plain =
            variable.stands_for.is_none() && !matches!(variable.origin, Origin::Member(_));
        is_plain.then(|| variable.name.clone())
    }

    /// A term under some binders, in which no binder of its own captures.
    pub(super) fn tidy(&mut self, term: TermId, bound: &[Name]) -> TermId {
        let variables = &self.variables;
        self.hygiene.within(TIDY, &mut self.terms.store, term, &|node| match node {
            Node::Free(number) => variables.name(number),
            Node::Bound(index) => bound.iter().rev().nth(index as usize).cloned(),
            _ => None,
        })
    }

    /// The same for a term of a shared trace, whose variables have these names.
    pub(super) fn tidy_among(&mut self, term: TermId, names: &[Name]) -> TermId {
        self.hygiene.within(TIDY, &mut self.terms.store, term, &|node| match node {
            Node::Free(number) => names.get(number as usize).cloned(),
            _ => None,
        })
    }

    /// An entry of the table with the bound names of a model, which is an instance of it; and what
    /// the model has for each of its free indices.
    ///
    /// A table need not keep names. But two terms that differ only in them, as `false` and `0` do,
    /// are not the same to a reader.
    pub(super) fn adopt(&mut self, entry: TermId, model: Option<TermId>) -> (TermId, Values) {
        let (own, mut values) = (self.terms.entry(entry), Values::default());
        let named = model.and_then(|model| self.after([own, model], 0, &mut values).ok());
        (named.unwrap_or(own), values)
    }

    fn after(&mut self, [own, model]: [TermId; 2], depth: u32, values: &mut Values) -> Reached {
        let store: &Store = &self.terms.store;
        let has_variable = store.loose(own) > depth;
        if let Some(&known) = self.adopted.get(&(own, model)).filter(|_| !has_variable) {
            return Ok(known);
        }
        self.hygiene.room = self.hygiene.room.checked_sub(1).ok_or(Stop::Work)?;
        let (other, is_alike) = (store.get(model), |p, q| is_same_shape(store, p, q));
        let mut node = match (store.get(own), other) {
            (Node::Bound(index), _) if has_variable => {
                values.entry((index - depth) as usize).or_insert(model);
                return Ok(own);
            }
            _ if own == model && !has_variable => return Ok(own),
            (Node::Lam(p, body), Node::Lam(q, _)) if is_alike(p, q) => Node::Lam(q, body),
            (Node::Match(body, p, argument), Node::Match(_, q, _)) if is_alike(p, q) => {
                Node::Match(body, q, argument)
            }
            (node @ Node::App(..), Node::App(..)) | (node @ Node::Pair(..), Node::Pair(..)) => node,
            _ => return Ok(own),
        };
        for turn in [Turn::Left, Turn::Right] {
            if let Some(children) = node.child(turn).zip(other.child(turn)) {
                let depth = depth.saturating_add(self.terms.store.binders(node, turn));
                let named = deeper(|| self.after(children.into(), depth, values))?;
                node = node.map(|child, side| if side == turn { named } else { child });
            }
        }
        let named = self.terms.store.add(node);
        self.adopted.extend((!has_variable).then_some(((own, model), named)));
        Ok(named)
    }
}

/// Terms for the variables of a schema, by their places.
pub(super) type Values = std::collections::BTreeMap<usize, TermId>;

/// Whether two patterns of a few variables differ only in their names.
fn is_same_shape(store: &Store, p: PatternId, q: PatternId) -> bool {
    match (store.pattern(p), store.pattern(q)) {
        (&Pattern::Pair(a, b), &Pattern::Pair(c, d)) => {
            store.width(p) <= 16 && is_same_shape(store, a, c) && is_same_shape(store, b, d)
        }
        patterns => matches!(patterns, (Pattern::Var(_), Pattern::Var(_))),
    }
}

/// Counts down, and says whether there was one to take.
fn take_one(left: &mut usize) -> bool {
    left.checked_sub(1).map(|less| *left = less).is_some()
}

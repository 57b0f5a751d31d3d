//! The beginning of a run, for a person to look at when no certificate was found.

use foldhash::HashMap;
use solvcert_format::v2::Action;
use solvcert_format::{Name, Pattern, Rule, Subject, TermId};

use crate::budget::{Budget, deeper};
use crate::rewrite::{Cursor, Event, Exporter, Move, Node, Store, Strategy};

/// How many terms are kept.
const TERMS: usize = 5;
/// The run is watched for this many steps at most.
const STEPS: usize = 1000;

/// The first steps at the head of a term. A step here is a substitution, so a β-step is one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Observation {
    /// A table for the terms. Its free variables are the subject's, and then the names of its `let`s.
    pub subject: Subject,
    /// The first terms in which a function has taken its arguments, and the last if the run ends.
    /// Each comes with the steps that lead to it.
    pub terms: Vec<(usize, TermId)>,
    /// The nodes of the term as a tree, at first and after each step. They stop at `u32::MAX`.
    pub sizes: Vec<u32>,
    /// Whether the run has reached a canonical form or `fail`.
    pub ends: bool,
}

impl Observation {
    /// Whether the second half of the run has a larger term than the first.
    pub fn grows(&self) -> bool {
        let (early, late) = self.sizes.split_at(self.sizes.len().div_ceil(2));
        let overflows = self.sizes[0] < u32::MAX && late.contains(&u32::MAX);
        overflows || late.iter().max() > early.iter().max()
    }
}

/// Watches a term reduce at its head. Up to `lets` redexes around the whole are taken for
/// definitions: the terms begin after them, and have their names in place of their values.
pub fn observe(subject: &Subject, lets: usize, budget: Budget) -> Observation {
    let (mut store, mut fuel) = (Store::default(), budget.start());
    let root = store.load_table(&subject.terms, true)[subject.root.index()];
    let mut root = store.indices_to_free(root, 0);
    let (mut free, mut names) = (subject.free.clone(), HashMap::default());
    let mut sizes = vec![store.size(root)];
    while sizes.len() <= lets.min(STEPS)
        && let Some((name, value, body)) = definition(&store, root)
    {
        if !free.contains(&name) && !names.contains_key(&value) {
            names.insert(value, store.add(Node::Free(free.len() as u32)));
            free.push(name);
        }
        root = store.instantiate(body, value);
        sizes.push(store.size(root));
    }
    let (mut cursor, mut terms) = (Cursor::new(root), vec![(sizes.len() - 1, root)]);
    let (mut strategy, mut ends) = (Strategy::new(&cursor), false);
    while !ends && sizes.len() <= STEPS && store.charge(&mut fuel).is_ok() {
        ends = strategy.advance(&mut store, &mut cursor) == Event::Done;
        let has_stepped = matches!(cursor.log.pop(), Some(Move::Act(Action::Reduce(Rule::Subs))));
        if has_stepped || ends {
            root = cursor.root(&mut store);
            sizes.extend(has_stepped.then(|| store.size(root)));
            let takes_more = matches!(store.get(cursor.focus()), Node::Lam(..));
            let is_new = terms.last().is_none_or(|&(_, last)| has_stepped || last != root);
            if is_new && (ends || (terms.len() < TERMS && !takes_more)) {
                terms.push((sizes.len() - 1, root));
            }
        }
    }
    let mut exporter = Exporter::extending(&mut store, &subject.terms, true);
    for (_, term) in &mut terms {
        let named = replace(&mut store, *term, &mut names);
        let written = store.free_to_indices(named, 0);
        *term = exporter.term(&store, written);
    }
    let subject = Subject { terms: exporter.table, root: subject.root, free };
    Observation { subject, terms, sizes, ends }
}

/// The `x`, `u` and `t` of `(\x.t) u`.
fn definition(store: &Store, term: TermId) -> Option<(Name, TermId, TermId)> {
    let Node::App(function, value) = store.get(term) else { return None };
    let Node::Lam(pattern, body) = store.get(function) else { return None };
    let Pattern::Var(Some(name)) = store.pattern(pattern) else { return None };
    Some((name.clone(), value, body))
}

/// Replaces the largest subterms that have an image. Those that it meets get one too.
fn replace(store: &mut Store, term: TermId, images: &mut HashMap<TermId, TermId>) -> TermId {
    if let Some(&image) = images.get(&term) {
        return image;
    }
    let node = deeper(|| store.get(term).map(|child, _| replace(store, child, images)));
    let image = store.add(node);
    images.insert(term, image);
    image
}

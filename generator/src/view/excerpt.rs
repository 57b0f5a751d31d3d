//! Terms as text of a bounded length. Subterms that do not fit become `…`, so that brackets still
//! match and a marked subterm is always in view.

use std::ops::Range;
use std::rc::Rc;

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::notation::Printer;
use solvcert_format::{Name, Pattern, PatternId, Term, TermId, Terms, Turn};

use super::names::Names;
use super::scope::{Scope, variant};
use crate::budget::deeper;
use crate::rewrite::{Node, Store};

/// The number of a free variable that has no name. It prints as `#` and that number, and stands
/// for `…`.
const ELIDED: u32 = 1 << 30;
/// A marked subterm gets at least this many nodes.
const MARKED_NODES: usize = 12;

#[derive(Clone)]
pub(super) struct Style<'v> {
    pub(super) printer: Printer,
    pub(super) width: usize,
    pub(super) names: Rc<Names<'v>>,
}

/// Text with the bytes of one subterm picked out.
pub(super) type Marked = (String, Option<Range<usize>>);

impl Style<'_> {
    /// How many nodes take about the width.
    pub(super) fn nodes(&self) -> usize {
        self.width / 2
    }

    pub(super) fn term(&self, store: &Store, scope: &mut Scope, term: TermId) -> String {
        self.marked(store, scope, term, None).0
    }

    /// A closed term that has a name, with that name spelt out.
    pub(super) fn definition(&self, store: &Store, term: TermId) -> String {
        self.text(store, &mut Scope::default(), (term, Some(term)), None).0
    }

    pub(super) fn marked(
        &self,
        store: &Store,
        scope: &mut Scope,
        term: TermId,
        path: Option<&[Turn]>,
    ) -> Marked {
        self.text(store, scope, (term, None), path)
    }

    fn text(
        &self,
        store: &Store,
        scope: &mut Scope,
        (term, spelt): (TermId, Option<TermId>),
        path: Option<&[Turn]>,
    ) -> Marked {
        let names = &*self.names;
        let (outside, leaves_left, spare_nodes) = (scope.len(), self.nodes(), self.nodes());
        let (table, places, free, is_body) = Default::default();
        let mut excerpt = Excerpt {
            store,
            names,
            spelt,
            is_body,
            scope,
            outside,
            leaves_left,
            spare_nodes,
            table,
            places,
            free,
        };
        let root = excerpt.copy(term, self.nodes(), path);
        let free: Vec<Name> = excerpt.free.into_iter().collect();
        let printed = match path {
            Some(path) => self.printer.marked(&excerpt.table, root, &free, path),
            None => self.printer.term(&excerpt.table, root, &free),
        };
        let placeholder = format!("#{ELIDED}");
        let upto = |end: usize| printed.text[..end].replace(&placeholder, "…");
        let mark = printed.mark.clone().map(|mark| upto(mark.start).len()..upto(mark.end).len());
        (upto(printed.text.len()), mark)
    }
}

/// What a free variable of an excerpt stands for.
#[derive(PartialEq, Eq, Hash)]
enum Outer {
    /// By its place in the scope.
    Variable(usize),
    Defined(Name),
}

/// A small table that holds the visible part of a term as a tree.
struct Excerpt<'s> {
    store: &'s Store,
    names: &'s Names<'s>,
    /// A term that is not to be shown by its name.
    spelt: Option<TermId>,
    /// Whether the next term is the body of a λ.
    is_body: bool,
    scope: &'s mut Scope,
    /// How many variables were in scope at the root.
    outside: usize,
    /// How many more variables pair patterns may have.
    leaves_left: usize,
    /// How many more nodes may be shown in place of names.
    spare_nodes: usize,
    table: Terms,
    /// The variables from outside and the defined names that are in view, and how each is shown.
    places: IndexSet<Outer, FixedState>,
    free: IndexSet<Name, FixedState>,
}

impl Excerpt<'_> {
    fn copy(&mut self, term: TermId, nodes: usize, path: Option<&[Turn]>) -> TermId {
        let is_body = std::mem::take(&mut self.is_body);
        if path.is_none_or(<[Turn]>::is_empty)
            && self.spelt != Some(term)
            && let Some(name) = self.names.show(self.store, self.scope, term, is_body)
        {
            let number = self.outer(Outer::Defined(name));
            return self.variable(number);
        }
        // A name that cannot be shown was counted as one node.
        let missing = self
            .names
            .spelt_size(self.store, term)
            .map_or(0, |it| (it as usize).saturating_sub(nodes));
        let (node, nodes) = (self.store.get(term), nodes + missing.min(self.spare_nodes));
        self.spare_nodes = self.spare_nodes.saturating_sub(missing);
        let nodes = if path == Some(&[]) { nodes.max(MARKED_NODES) } else { nodes };
        let width = self.store.binders(node, Turn::Left) as usize;
        let too_long = path.is_none()
            && nodes < 3
            && self.names.size(self.store, term) as usize > nodes.max(1);
        if too_long || width > self.leaves_left.max(2) {
            return self.variable(ELIDED);
        }
        self.leaves_left = self.leaves_left.saturating_sub(width.saturating_sub(1));
        let entry = deeper(|| match node {
            Node::Fail => Some(Term::Fail),
            Node::Bound(_) | Node::Free(_) => None,
            Node::Lam(pattern, body) => {
                let (pattern, body) = self.under(term, pattern, |excerpt| {
                    excerpt.is_body = true;
                    excerpt.copy(body, nodes.saturating_sub(1), follow(path, Turn::Left))
                });
                Some(Term::Lam(pattern, body))
            }
            Node::App(left, right) | Node::Pair(left, right) | Node::Match(left, _, right) => {
                let [first, second] = self.share(nodes.saturating_sub(1), [left, right], path);
                let right = self.copy(right, second, follow(path, Turn::Right));
                let left = |excerpt: &mut Self| excerpt.copy(left, first, follow(path, Turn::Left));
                Some(match node {
                    Node::Match(_, pattern, _) => {
                        let (pattern, body) = self.under(term, pattern, left);
                        Term::Match(body, pattern, right)
                    }
                    Node::App(..) => Term::App(left(self), right),
                    _ => Term::Pair(left(self), right),
                })
            }
        });
        let is_elided = |term: TermId| matches!(self.table[term], Term::Var(ELIDED..));
        match entry {
            Some(Term::App(left, right))
                if path.is_none() && is_elided(left) && is_elided(right) =>
            {
                left
            }
            Some(entry) => self.table.push(entry),
            None => self.occurrence(node),
        }
    }

    /// Divides nodes between two children. What one does not need goes to the other, and the one
    /// that leads to the mark comes first.
    fn share(&self, nodes: usize, children: [TermId; 2], path: Option<&[Turn]>) -> [usize; 2] {
        let [left, right] = children.map(|child| self.names.size(self.store, child) as usize);
        let fair = match path {
            Some(path @ [Turn::Left, ..]) => nodes - nodes / (3 * path.len()),
            Some(path @ [Turn::Right, ..]) => nodes / (3 * path.len()),
            _ => nodes / 2,
        };
        let first = left.min(fair.max(nodes.saturating_sub(right)));
        [first, nodes - first]
    }

    fn under(
        &mut self,
        binder: TermId,
        pattern: PatternId,
        body: impl FnOnce(&mut Self) -> TermId,
    ) -> (PatternId, TermId) {
        let len = self.scope.len();
        self.scope.bind(self.store, binder);
        let body = body(self);
        let mut names = self.scope.truncate(len).into_iter();
        (self.pattern(pattern, &mut names), body)
    }

    fn pattern(&mut self, pattern: PatternId, names: &mut impl Iterator<Item = Name>) -> PatternId {
        let entry = match *self.store.pattern(pattern) {
            Pattern::Var(_) => Pattern::Var(names.next()),
            Pattern::Pair(left, right) => {
                deeper(|| Pattern::Pair(self.pattern(left, names), self.pattern(right, names)))
            }
        };
        self.table.push_pattern(entry)
    }

    fn occurrence(&mut self, variable: Node) -> TermId {
        let number = match self.scope.place(variable) {
            Some(place) if place >= self.outside => {
                return self.table.push(Term::Var((self.scope.len() - 1 - place) as u32));
            }
            Some(place) => self.outer(Outer::Variable(place)),
            None => ELIDED,
        };
        self.variable(number)
    }

    /// The number of a free variable of the excerpt.
    fn outer(&mut self, outer: Outer) -> u32 {
        let (number, is_new) = self.places.insert_full(outer);
        if is_new {
            let hint = match &self.places[number] {
                Outer::Variable(place) => self.scope.name(*place),
                Outer::Defined(name) => name,
            };
            self.free.insert(variant(hint.as_str(), number, |name| !self.free.contains(name)));
        }
        number as u32
    }

    fn variable(&mut self, number: u32) -> TermId {
        self.table.push(Term::Var((self.scope.len() - self.outside) as u32 + number))
    }
}

fn follow(path: Option<&[Turn]>, turn: Turn) -> Option<&[Turn]> {
    path?.strip_prefix(&[turn])
}

//! Which entries of a table are written by a name, so that the text stays as small as the table.

use std::collections::HashMap;

use solvcert_format::{Name, Pattern, PatternId, Term, TermId, Terms};

/// A part that is used twice gets a definition from this size on, if the whole would be too large.
const LONG: usize = 40;
/// Coq's parser recurses, so a part of this depth gets a definition too.
const DEEP: usize = 200;

/// What is known of an entry that the term uses.
#[derive(Clone, Default)]
pub struct Entry {
    /// The same for equal terms, and greater than that of each part.
    pub class: usize,
    /// Its greatest free index plus one, or 0.
    pub bound: u32,
    /// The user's name for it.
    pub name: Option<Name>,
    /// Whether it has no such name, but needs a definition.
    pub is_part: bool,
    pub is_used: bool,
}

/// An [`Entry`] for each term up to a root, and the width of each pattern.
pub struct Sharing {
    pub entries: Vec<Entry>,
    pub widths: Vec<u32>,
}

fn children(node: Term) -> impl Iterator<Item = TermId> {
    match node {
        Term::Lam(_, body) => [Some(body), None],
        Term::App(t, u) | Term::Pair(t, u) | Term::Match(t, _, u) => [Some(t), Some(u)],
        Term::Var(_) | Term::Fail => [None, None],
    }
    .into_iter()
    .flatten()
}

fn number<K: std::hash::Hash + Eq>(numbers: &mut HashMap<K, usize>, key: K) -> usize {
    let next = numbers.len();
    *numbers.entry(key).or_insert(next)
}

impl Sharing {
    /// `name` is asked about closed terms alone.
    pub fn of(terms: &Terms, root: TermId, name: impl FnMut(TermId) -> Option<Name>) -> Self {
        let entries = vec![Entry::default(); root.index() + 1];
        let mut sharing = Self { entries, widths: Vec::new() };
        sharing.entries[root.index()].is_used = true;
        for (place, &node) in terms.nodes[..=root.index()].iter().enumerate().rev() {
            if sharing.entries[place].is_used {
                children(node).for_each(|child| sharing.entries[child.index()].is_used = true);
            }
        }
        let uses = sharing.classify(terms, name);
        // Small repeats read better where they stand.
        if sharing.cut(terms, |_| false) > 2_000 + 4 * uses.len() {
            sharing.cut(terms, |class| uses[class] > 1);
        }
        sharing
    }

    /// Fills in all but `is_part`, and counts how often each class is a child of another.
    fn classify(
        &mut self,
        terms: &Terms,
        mut name: impl FnMut(TermId) -> Option<Name>,
    ) -> Vec<usize> {
        let (mut shapes, mut patterns) = (HashMap::new(), Vec::<usize>::new());
        for pattern in &terms.patterns {
            let (width, shape) = match *pattern {
                Pattern::Var(_) => (1, None),
                Pattern::Pair(p, q) => {
                    let [p, q] = [p.index(), q.index()];
                    (self.widths[p] + self.widths[q], Some((patterns[p], patterns[q])))
                }
            };
            self.widths.push(width);
            patterns.push(number(&mut shapes, shape));
        }
        let (mut classes, mut uses) = (HashMap::new(), Vec::new());
        for (place, &node) in terms.nodes[..self.entries.len()].iter().enumerate() {
            if !self.entries[place].is_used {
                continue;
            }
            let class = |it: TermId| TermId::at(self.entries[it.index()].class);
            let bound = |it: TermId| self.entries[it.index()].bound;
            let shape = |it: PatternId| PatternId::at(patterns[it.index()]);
            let under = |p: PatternId, body| bound(body).saturating_sub(self.widths[p.index()]);
            let (nameless, bound) = match node {
                Term::Var(index) => (node, index + 1),
                Term::Fail => (node, 0),
                Term::Lam(p, t) => (Term::Lam(shape(p), class(t)), under(p, t)),
                Term::App(t, u) => (Term::App(class(t), class(u)), bound(t).max(bound(u))),
                Term::Pair(t, u) => (Term::Pair(class(t), class(u)), bound(t).max(bound(u))),
                Term::Match(t, p, u) => {
                    (Term::Match(class(t), shape(p), class(u)), under(p, t).max(bound(u)))
                }
            };
            let class = number(&mut classes, nameless);
            if class == uses.len() {
                uses.push(0);
                children(nameless).for_each(|child| uses[child.index()] += 1);
            }
            let name = if bound == 0 { name(TermId::at(place)) } else { None };
            self.entries[place] = Entry { class, bound, name, is_part: false, is_used: true };
        }
        uses
    }

    /// Chooses the parts, and returns the size of the largest definition.
    fn cut(&mut self, terms: &Terms, is_shared: impl Fn(usize) -> bool) -> usize {
        let (mut extents, mut largest) = (Vec::<(usize, usize)>::new(), 0);
        for (entry, &node) in self.entries.iter_mut().zip(&terms.nodes) {
            let parts = children(node).filter(|_| entry.is_used).map(|it| extents[it.index()]);
            let (size, depth) = parts.fold((1_usize, 1), |(size, depth), part| {
                (size.saturating_add(part.0), depth.max(part.1 + 1))
            });
            entry.is_part =
                entry.name.is_none() && (depth >= DEEP || size >= LONG && is_shared(entry.class));
            largest = largest.max(size);
            extents.push(if entry.is_part || entry.name.is_some() {
                (1, 1)
            } else {
                (size, depth)
            });
        }
        largest
    }
}

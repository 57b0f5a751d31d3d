//! The names of bound variables.
//!
//! A binder carries its name through a reduction, and is renamed only when it would capture. The
//! new name is written into the term, so it too stays from line to line.

use foldhash::HashMap;
use solvcert_format::{Name, Pattern, PatternId, Term, TermId, Terms, Turn};

use crate::budget::deeper;
use crate::rewrite::{Node, Store};

/// The names for variables that have none.
const LETTERS: [&str; 6] = ["x", "y", "z", "u", "v", "w"];
const PAIRS: [[&str; 2]; 3] = [["a", "b"], ["c", "d"], ["p", "q"]];
/// The characters of a name that are kept before a number, so that the two still make a name.
const STEM: usize = 40;

/// Renames the binders that would capture.
#[derive(Default)]
pub(crate) struct Hygiene {
    /// How many more nodes may be looked at. Those beyond are left as they are.
    pub(crate) room: u64,
    closed: HashMap<TermId, TermId>,
}

/// The name of a free variable or a loose index, if a binder could capture it.
type Outer<'o> = &'o dyn Fn(Node) -> Option<Name>;

/// The binders around the node at hand.
#[derive(Default)]
struct Around {
    /// Innermost last, each with whether it captures.
    bound: Vec<(Name, bool)>,
    /// For each name that has been met, the levels of the binders that still have it.
    levels: HashMap<Name, Vec<usize>>,
}

impl Around {
    /// Notes a use of the variable at a level, or of one from outside.
    fn expose(&mut self, name: Name, level: Option<usize>) {
        let namesakes = self.levels.entry(name).or_default();
        while let Some(captor) = namesakes.pop_if(|it| Some(*it) > level) {
            self.bound[captor].1 = true;
        }
    }
}

impl Hygiene {
    /// The term with no binder that hides a variable from one of its uses.
    pub(crate) fn apply(&mut self, store: &mut Store, term: TermId, outer: Outer) -> TermId {
        self.visit(store, term, &mut Around::default(), outer)
    }

    /// The same, with no more of the room than so much.
    pub(crate) fn within(
        &mut self,
        most: u64,
        store: &mut Store,
        term: TermId,
        outer: Outer,
    ) -> TermId {
        let spare = self.room.saturating_sub(most);
        self.room -= spare;
        let term = self.apply(store, term, outer);
        self.room += spare;
        term
    }

    fn visit(
        &mut self,
        store: &mut Store,
        term: TermId,
        around: &mut Around,
        outer: Outer,
    ) -> TermId {
        if store.loose(term) > 0 || store.has_free(term) {
            return self.rebuild(store, term, around, outer);
        } else if let Some(&known) = self.closed.get(&term) {
            return known;
        }
        let clean = self.rebuild(store, term, &mut Around::default(), outer);
        if self.room > 0 {
            self.closed.extend([(term, clean), (clean, clean)]);
        }
        clean
    }

    fn rebuild(
        &mut self,
        store: &mut Store,
        term: TermId,
        around: &mut Around,
        outer: Outer,
    ) -> TermId {
        let (node, depth) = (store.get(term), around.bound.len());
        self.room = self.room.saturating_sub(1 + u64::from(store.binders(node, Turn::Left)));
        if self.room == 0 {
            return term;
        }
        let rebuilt = deeper(|| match node {
            Node::Bound(index) if let Some(level) = depth.checked_sub(index as usize + 1) => {
                if let (name, false) = around.bound[level].clone() {
                    around.expose(name, Some(level));
                }
                node
            }
            Node::Bound(_) | Node::Free(_) => {
                let seen = if let Node::Bound(index) = node {
                    Node::Bound(index - depth as u32)
                } else {
                    node
                };
                outer(seen).into_iter().for_each(|name| around.expose(name, None));
                node
            }
            Node::Lam(pattern, body) => {
                let (pattern, body) = self.under(store, (pattern, body), around, outer);
                Node::Lam(pattern, body)
            }
            Node::Match(body, pattern, argument) => {
                let (pattern, body) = self.under(store, (pattern, body), around, outer);
                Node::Match(body, pattern, self.visit(store, argument, around, outer))
            }
            _ => node.map(|child, _| self.visit(store, child, around, outer)),
        });
        if rebuilt == node { term } else { store.add(rebuilt) }
    }

    fn under(
        &mut self,
        store: &mut Store,
        (pattern, body): (PatternId, TermId),
        around: &mut Around,
        outer: Outer,
    ) -> (PatternId, TermId) {
        let first = around.bound.len();
        for name in names_of(store, pattern) {
            // No pattern may have a name twice.
            around.expose(name.clone(), first.checked_sub(1));
            around.levels.entry(name.clone()).or_default().push(around.bound.len());
            around.bound.push((name, false));
        }
        let body = self.visit(store, body, around, outer);
        let mut names = Vec::new();
        for (name, captures) in around.bound.split_off(first).into_iter().rev() {
            let is_new = |it: &Name| !around.levels.contains_key(it);
            let name =
                if captures { variant(name.as_str(), around.levels.len(), is_new) } else { name };
            around.levels.entry(name.clone()).or_default().pop_if(|level| *level >= first);
            names.push(name);
        }
        (named(store, pattern, &mut names.into_iter()), body)
    }
}

/// The pattern with these names, from the left.
fn named(
    store: &mut Store,
    pattern: PatternId,
    names: &mut impl Iterator<Item = Name>,
) -> PatternId {
    let entry = match *store.pattern(pattern) {
        Pattern::Var(_) => Pattern::Var(names.next()),
        Pattern::Pair(left, right) => {
            deeper(|| Pattern::Pair(named(store, left, names), named(store, right, names)))
        }
    };
    store.add_pattern(entry)
}

/// The names of a pattern from the right, so that index 0 is the last.
pub(crate) fn names_of(store: &Store, pattern: PatternId) -> Vec<Name> {
    let (mut names, mut pending) = (Vec::new(), vec![pattern]);
    while let Some(pattern) = pending.pop() {
        match store.pattern(pattern) {
            Pattern::Pair(left, right) => pending.extend([*left, *right]),
            Pattern::Var(name) => names.extend(name.clone().or_else(|| Name::new(LETTERS[0]).ok())),
        }
    }
    names
}

/// The name that a term binds, if it is a λ of one variable.
pub(crate) fn binder(store: &Store, term: TermId) -> Option<&Name> {
    let Node::Lam(pattern, _) = store.get(term) else { return None };
    let Pattern::Var(name) = store.pattern(pattern) else { return None };
    name.as_ref()
}

/// The table with names for its nameless binders, so that each keeps one through a reduction.
/// A name goes by how deep the binders inside it are nested, so nested ones differ.
pub(crate) fn with_names(terms: &Terms) -> Terms {
    let mut named = Terms { patterns: terms.patterns.clone(), nodes: Vec::new() };
    let variable = |named: &mut Terms, name| named.push_pattern(Pattern::Var(Name::new(name).ok()));
    let letters = LETTERS.map(|name| variable(&mut named, name));
    let pairs = PAIRS.map(|names| {
        let [left, right] = names.map(|name| variable(&mut named, name));
        named.push_pattern(Pattern::Pair(left, right))
    });
    let is_nameless = |pattern| terms.patterns[pattern] == Pattern::Var(None);
    let mut heights: Vec<usize> = Vec::with_capacity(terms.nodes.len());
    for mut node in terms.nodes.iter().copied() {
        heights.push(match &mut node {
            Term::Var(_) | Term::Fail => 0,
            Term::App(left, right) | Term::Pair(left, right) => {
                heights[left.index()].max(heights[right.index()])
            }
            Term::Lam(pattern, body) | Term::Match(body, pattern, _) => {
                let height = heights[body.index()];
                *pattern = match terms[*pattern] {
                    Pattern::Var(None) => letters[height % letters.len()],
                    Pattern::Pair(p, q) if is_nameless(p.index()) && is_nameless(q.index()) => {
                        pairs[height % pairs.len()]
                    }
                    _ => *pattern,
                };
                height + 1
            }
        });
        named.push(node);
    }
    named
}

/// The first of `x`, `x'`, `x''`, and `x` with a number from `first` on, that is available.
pub(crate) fn variant(hint: &str, first: usize, is_available: impl Fn(&Name) -> bool) -> Name {
    let primed = (0..3).map(|primes| hint.to_owned() + &"'".repeat(primes));
    // The stride keeps a run of names like `x7`, `x8`, … from being searched at every binder.
    let numbered = (0_usize..).map(|tries| {
        let number = first.wrapping_add(tries.wrapping_pow(3));
        format!("{}{number}", hint.chars().take(STEM).collect::<String>())
    });
    let mut names = primed.chain(numbered).flat_map(|text| Name::new(&text));
    names.find(is_available).expect("only finitely many names are taken")
}

/// The names of the variables that a table binds.
pub(crate) fn bound_names(terms: &Terms) -> impl Iterator<Item = Name> {
    terms
        .patterns
        .iter()
        .filter_map(|it| if let Pattern::Var(name) = it { name.clone() } else { None })
}

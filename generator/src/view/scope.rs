//! Names for the variables in scope.
//!
//! A binder's names depend only on its term and on the scope around it. So a variable is called
//! the same in a conclusion, where it is bound, and in the premise, where it is free.

use foldhash::{HashMap, HashSet};
use std::rc::Rc;

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::{Name, Pattern, Term, TermId, Terms};

use crate::rewrite::{Node, Store};

/// The names for variables that have none.
const LETTERS: [&str; 6] = ["x", "y", "z", "u", "v", "w"];
const PAIRS: [[&str; 2]; 3] = [["a", "b"], ["c", "d"], ["p", "q"]];
/// The characters of a name that are kept before a number, so that the two still make a name.
const STEM: usize = 40;

#[derive(Default)]
pub(super) struct Scope {
    free: IndexSet<Name, FixedState>,
    /// The user's names, which no variable that has to be renamed may take.
    avoided: Rc<HashSet<Name>>,
    /// What each variable that has been renamed was called.
    origins: HashMap<Name, Name>,
    /// Innermost last.
    bound: Vec<Name>,
    /// Where each name stands in `bound`.
    levels: HashMap<Name, Vec<usize>>,
}

impl Scope {
    pub(super) fn new(free: &[Name]) -> Self {
        Self { free: free.iter().cloned().collect(), ..Self::default() }
    }

    pub(super) fn avoiding(self, avoided: Rc<HashSet<Name>>) -> Self {
        Self { avoided, ..self }
    }

    /// The user's name that a variable has been renamed from, if it has.
    pub(super) fn origin(&self, name: &Name) -> Option<Name> {
        self.origins.get(name).filter(|&origin| self.avoided.contains(origin)).cloned()
    }

    fn note_origin(&mut self, name: &Name, hint: &str) {
        if name.as_str() != hint
            && !self.has(name)
            && let Ok(hint) = Name::new(hint)
        {
            self.origins.insert(name.clone(), self.origins.get(&hint).cloned().unwrap_or(hint));
        }
    }

    fn suits(&self, name: &Name, hint: &str) -> bool {
        name.as_str() == hint || !self.avoided.contains(name)
    }

    /// Adds a member of a family. Its letter takes only primes, since a number is another family.
    pub(super) fn declare_member(&mut self, letter: &str) {
        let mut primed =
            (0..12).flat_map(|primes| Name::new(&(letter.to_owned() + &"'".repeat(primes))));
        match primed.find(|name| !self.free.contains(name)) {
            Some(name) => _ = self.free.insert(name),
            None => self.declare(&format!("{letter}_{}", self.len())),
        }
    }

    pub(super) fn free(&self) -> usize {
        self.free.len()
    }

    /// How many variables there are, free and bound.
    pub(super) fn len(&self) -> usize {
        self.free.len() + self.bound.len()
    }

    /// The place of a variable among the free ones and then the bound ones, outermost first.
    pub(super) fn place(&self, variable: Node) -> Option<usize> {
        let number = match variable {
            Node::Bound(index) => match (index as usize).checked_sub(self.bound.len()) {
                None => return Some(self.len() - 1 - index as usize),
                Some(number) => number,
            },
            Node::Free(number) => number as usize,
            _ => return None,
        };
        (number < self.free.len()).then_some(number)
    }

    pub(super) fn name(&self, place: usize) -> &Name {
        self.free.get_index(place).unwrap_or_else(|| &self.bound[place - self.free.len()])
    }

    /// Adds a free variable, named as near to the hint as the others allow.
    pub(super) fn declare(&mut self, hint: &str) {
        let name =
            variant(hint, self.len(), |name| !self.free.contains(name) && self.suits(name, hint));
        self.note_origin(&name, hint);
        self.free.insert(name);
    }

    /// Forgets all but the first free variables.
    pub(super) fn keep_free(&mut self, count: usize) {
        self.free.truncate(count);
    }

    /// Whether a variable in scope has this name.
    pub(super) fn has(&self, name: &Name) -> bool {
        self.free.contains(name) || self.level(name).is_some()
    }

    /// Brings into scope the variables of a λ or a matching.
    pub(super) fn bind(&mut self, store: &Store, binder: TermId) {
        let (Node::Lam(pattern, body) | Node::Match(body, pattern, _)) = store.get(binder) else {
            return;
        };
        // A name may be shadowed only if the body cannot reach the variable that has it.
        let reach = store.loose(body).saturating_sub(store.width(pattern)) as usize;
        let lowest = self.bound.len().saturating_sub(reach);
        let sees_free = reach > self.bound.len();
        let mut pending = vec![pattern];
        while let Some(pattern) = pending.pop() {
            let name = match store.pattern(pattern) {
                Pattern::Pair(left, right) => {
                    pending.extend([*left, *right]);
                    continue;
                }
                Pattern::Var(hint) => {
                    let hint = hint.as_ref().map_or("x", Name::as_str);
                    let name = variant(hint, self.len(), |name| {
                        let captures = self.level(name) >= Some(lowest)
                            || sees_free && self.free.contains(name);
                        !captures && self.suits(name, hint)
                    });
                    self.note_origin(&name, hint);
                    name
                }
            };
            self.levels.entry(name.clone()).or_default().push(self.bound.len());
            self.bound.push(name);
        }
    }

    /// Takes bound variables out of scope until `len` variables are left, and returns them from
    /// the innermost out.
    pub(super) fn truncate(&mut self, len: usize) -> Vec<Name> {
        let mut names = self.bound.split_off(len - self.free.len());
        for name in &names {
            self.levels.get_mut(name).map(Vec::pop);
        }
        names.reverse();
        names
    }

    fn level(&self, name: &Name) -> Option<usize> {
        self.levels.get(name)?.last().copied()
    }
}

/// The table with names for its nameless binders, so that each keeps one through a reduction.
/// A name goes by how deep the binders inside it are nested, so nested ones differ.
pub(super) fn with_names(terms: &Terms) -> Terms {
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
pub(super) fn variant(hint: &str, first: usize, is_available: impl Fn(&Name) -> bool) -> Name {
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
pub(super) fn bound_names(terms: &Terms) -> impl Iterator<Item = Name> {
    terms
        .patterns
        .iter()
        .filter_map(|it| if let Pattern::Var(name) = it { name.clone() } else { None })
}

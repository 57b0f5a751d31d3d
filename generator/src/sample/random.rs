//! Random closed terms, and random types that tend to be inhabited.

use fastrand::Rng;
use solvcert_format::{
    Name, Pattern, PatternId, Subject, Term, TermId, Terms, Type, TypeId, Types,
};

use super::calculus::Calculus;
use crate::budget::deeper;

/// Binders draw on few names, so that they shadow each other and expose capture.
const NAMES: [&str; 3] = ["x", "y", "z"];
const ATOMS: [&str; 2] = ["a", "b"];

/// A stream of terms and types. One seed gives one stream on every machine.
pub struct Sampler {
    random: Rng,
    calculus: Calculus,
}

impl Sampler {
    /// Starts a stream.
    pub fn new(seed: u64, calculus: Calculus) -> Self {
        Self { random: Rng::with_seed(seed), calculus }
    }

    /// A closed term of up to about `size` nodes.
    pub fn term(&mut self, size: u32) -> Subject {
        let mut terms = Terms::default();
        let size = self.random.u32(size / 3..=size);
        let root = self.subterm(&mut terms, size, 0);
        Subject { terms, root, free: Vec::new() }
    }

    /// A type of up to about `size` nodes.
    pub fn ty(&mut self, size: u32) -> (Types, TypeId) {
        let mut types = Types::default();
        let size = self.random.u32(size / 3..=size);
        let mut resources = Vec::new();
        let result = self.subtype(&mut types, size / 8);
        self.provide(&mut types, result, size / 4, &mut resources);
        self.random.shuffle(&mut resources);
        let mut ty = result;
        while !resources.is_empty() {
            let kept = self.random.u32(..resources.len() as u32);
            let domain = types.push(Type::Multiset(resources.split_off(kept as usize)));
            ty = types.push(Type::Arrow(domain, ty));
        }
        (types, ty)
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.random.u32(..odds) == 0
    }

    fn uses_patterns(&mut self, odds: u32) -> bool {
        self.calculus == Calculus::Patterns && self.one_in(odds)
    }

    fn name(&mut self, names: &[&str]) -> Name {
        let name = names[self.random.u32(..names.len() as u32) as usize];
        Name::new(name).expect("a letter is a name")
    }

    /// A pattern, with the number of its variables.
    fn pattern(&mut self, terms: &mut Terms) -> (PatternId, u32) {
        if self.uses_patterns(4) {
            let ((left, first), (right, second)) = (self.pattern(terms), self.pattern(terms));
            (terms.push_pattern(Pattern::Pair(left, right)), first + second)
        } else {
            (terms.push_pattern(Pattern::Var(Some(self.name(&NAMES)))), 1)
        }
    }

    fn abstraction(&mut self, terms: &mut Terms, size: u32, scope: u32) -> TermId {
        let (pattern, width) = self.pattern(terms);
        let body = self.subterm(terms, size.saturating_sub(1), scope + width);
        terms.push(Term::Lam(pattern, body))
    }

    fn subterm(&mut self, terms: &mut Terms, size: u32, scope: u32) -> TermId {
        deeper(|| {
            if size <= 1 && self.uses_patterns(20) {
                return terms.push(Term::Fail);
            } else if size <= 1 && scope > 0 {
                return terms.push(Term::Var(self.random.u32(..scope)));
            } else if size <= 2 || self.one_in(if scope == 0 { 2 } else { 4 }) {
                return self.abstraction(terms, size, scope);
            }
            let first = self.random.u32(1..size - 1);
            let right = self.subterm(terms, size - 1 - first, scope);
            let term = if self.uses_patterns(5) {
                Term::Pair(self.subterm(terms, first, scope), right)
            } else if self.uses_patterns(4) {
                let (pattern, width) = self.pattern(terms);
                Term::Match(self.subterm(terms, first, scope + width), pattern, right)
            } else if first > 1 && self.one_in(3) {
                Term::App(self.abstraction(terms, first, scope), right)
            } else {
                Term::App(self.subterm(terms, first, scope), right)
            };
            terms.push(term)
        })
    }

    fn multiset(&mut self, types: &mut Types, size: u32) -> Vec<TypeId> {
        let length = self.random.u32(..=size.min(2));
        (0..length).map(|_| deeper(|| self.subtype(types, size / (length + 1)))).collect()
    }

    fn subtype(&mut self, types: &mut Types, size: u32) -> TypeId {
        let multiset = |this: &mut Self, types: &mut Types| {
            let elements = this.multiset(types, size);
            types.push(Type::Multiset(elements))
        };
        let ty = if self.uses_patterns(3) {
            Type::Product(multiset(self, types), multiset(self, types))
        } else if size == 0 || self.one_in(2) {
            Type::Atom(self.name(&ATOMS))
        } else {
            Type::Arrow(multiset(self, types), self.subtype(types, size / 2))
        };
        types.push(ty)
    }

    /// Adds resources from which the goal can be built. A type must use each of its resources
    /// exactly once, so one drawn blindly is nearly always empty. A few are left out to make some so.
    fn provide(&mut self, types: &mut Types, goal: TypeId, size: u32, resources: &mut Vec<TypeId>) {
        let needs = self.multiset(types, size.min(2));
        let mut head = goal;
        if size > 0 {
            for &need in &needs {
                deeper(|| self.provide(types, need, (size - 1) / needs.len() as u32, resources));
            }
            let domain = types.push(Type::Multiset(needs));
            head = types.push(Type::Arrow(domain, goal));
        }
        if self.uses_patterns(6) {
            let halves = [vec![head], Vec::new()].map(|half| types.push(Type::Multiset(half)));
            head = types.push(Type::Product(halves[0], halves[1]));
        }
        if !self.one_in(16) {
            resources.push(head);
        }
    }
}

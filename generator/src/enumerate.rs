//! Every closed term of a size, in a fixed order in which any stretch can be had on its own.

use std::ops::Range;

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

use crate::sample::Calculus;

/// A way to begin a term, with the sizes of its parts.
#[derive(Clone, Copy)]
enum Root {
    /// The variables from this index on.
    Var(u32),
    Fail,
    Lam {
        width: usize,
        body: usize,
    },
    App(usize, usize),
    Pair(usize, usize),
    Match {
        width: usize,
        body: usize,
        argument: usize,
    },
}

/// The terms of one size under some number of variables.
#[derive(Default)]
struct Class {
    count: u64,
    /// The roots that begin some term, each with the rank of its first.
    roots: Vec<(u64, Root)>,
}

/// The closed terms of a calculus up to a size.
///
/// A pure λ-term is measured in bits: 2 for a λ or an application, and `i + 1` for the index `i`,
/// from 1. With patterns, the size counts every node of the term and of its patterns.
pub struct Enumeration {
    /// By size, then by the number of variables in scope.
    classes: Vec<Vec<Class>>,
    /// How many patterns have each number of variables.
    patterns: Vec<u64>,
}

/// No census gets near this size, and the table of counts is cubic in it.
const LARGEST_SIZE: usize = 80;

const SHARED_VARIABLES: usize = 4;

/// A table being filled. Its commonest variables have one entry each, since every entry is copied,
/// validated and loaded again on the way to a verdict.
struct Table<'t> {
    terms: &'t mut Terms,
    variables: [Option<TermId>; SHARED_VARIABLES],
}

impl Table<'_> {
    fn variable(&mut self, index: u32) -> TermId {
        let mut push = || self.terms.push(Term::Var(index));
        match self.variables.get_mut(index as usize) {
            Some(shared) => *shared.get_or_insert_with(push),
            None => push(),
        }
    }
}

/// The first pattern of every table.
const VARIABLE: PatternId = PatternId(0);

impl Enumeration {
    /// `None` if there are 2⁶⁴ terms or more of some size up to `largest`.
    pub fn new(calculus: Calculus, largest: usize) -> Option<Self> {
        if largest > LARGEST_SIZE {
            return None;
        }
        let mut enumeration = Self { classes: Vec::new(), patterns: vec![0, 1] };
        for width in 2..=largest / 2 {
            let patterns = &mut enumeration.patterns;
            let counts =
                (1..width).map(|left| patterns[left].saturating_mul(patterns[width - left]));
            patterns.push(counts.fold(0, u64::saturating_add));
        }
        for size in 0..=largest {
            // A variable in scope has cost at least 2 of the size.
            let classes = (0..=(largest - size) / 2)
                .map(|scope| enumeration.class(calculus, size, scope))
                .collect();
            enumeration.classes.push(classes);
        }
        (0..=largest).all(|size| enumeration.count(size) < u64::MAX).then_some(enumeration)
    }

    fn class(&self, calculus: Calculus, size: usize, scope: usize) -> Class {
        let mut roots = Vec::new();
        match (calculus, size) {
            (Calculus::Pure, 2..) => {
                roots.extend((size - 2 < scope).then_some((1, Root::Var(size as u32 - 2))));
                roots.push((
                    self.under(size - 2, scope + 1),
                    Root::Lam { width: 1, body: size - 2 },
                ));
                roots.extend(self.binary(size - 2, scope, Root::App));
            }
            (Calculus::Patterns, 1) => {
                roots.extend([(scope as u64, Root::Var(0)), (1, Root::Fail)])
            }
            (Calculus::Patterns, 2..) => {
                roots.extend(self.binary(size - 1, scope, Root::App).chain(self.binary(
                    size - 1,
                    scope,
                    Root::Pair,
                )));
                // The node and a pattern of `width` variables make 2 · width nodes.
                for (width, rest) in (1..=size / 2).map(|width| (width, size - 2 * width)) {
                    let bodies =
                        |body| self.patterns[width].saturating_mul(self.under(body, scope + width));
                    roots.push((bodies(rest), Root::Lam { width, body: rest }));
                    roots.extend((1..rest).map(|body| {
                        (
                            bodies(body).saturating_mul(self.under(rest - body, scope)),
                            Root::Match { width, body, argument: rest - body },
                        )
                    }));
                }
            }
            _ => {}
        }
        let mut class = Class::default();
        for (count, root) in roots.into_iter().filter(|&(count, _)| count > 0) {
            class.roots.push((class.count, root));
            class.count = class.count.saturating_add(count);
        }
        class
    }

    fn binary(
        &self,
        size: usize,
        scope: usize,
        root: fn(usize, usize) -> Root,
    ) -> impl Iterator<Item = (u64, Root)> {
        (1..size).map(move |left| {
            (
                self.under(left, scope).saturating_mul(self.under(size - left, scope)),
                root(left, size - left),
            )
        })
    }

    fn under(&self, size: usize, scope: usize) -> u64 {
        self.classes[size][scope].count
    }

    /// How many closed terms have this size.
    pub fn count(&self, size: usize) -> u64 {
        self.classes.get(size).map_or(0, |classes| classes[0].count)
    }

    /// Lends `visit` each closed term of a size whose rank, from 0, is in the range.
    pub fn try_for_each<E>(
        &self,
        size: usize,
        ranks: Range<u64>,
        mut visit: impl FnMut(&Subject) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut subject = Subject { terms: Terms::default(), root: TermId(0), free: Vec::new() };
        for rank in ranks.start..ranks.end.min(self.count(size)) {
            subject.terms.nodes.clear();
            subject.terms.patterns.clear();
            subject.terms.push_pattern(Pattern::Var(None));
            let mut table =
                Table { terms: &mut subject.terms, variables: [None; SHARED_VARIABLES] };
            subject.root = self.term(size, 0, rank, &mut table);
            visit(&subject)?;
        }
        Ok(())
    }

    fn term(&self, size: usize, scope: usize, rank: u64, table: &mut Table) -> TermId {
        let mut roots = self.classes[size][scope].roots.iter();
        let mut chosen = roots.next().expect("a class with a term has a root");
        // The first roots have the most terms.
        while let Some(next) = roots.next().filter(|(first, _)| *first <= rank) {
            chosen = next;
        }
        let &(first, root) = chosen;
        let rank = rank - first;
        // The right part takes the lower digit and is built last. Neighbours then share the start of
        // their tables and of their runs, so the processor predicts one from the last.
        let digits = |size, scope| (rank / self.under(size, scope), rank % self.under(size, scope));
        let term = match root {
            Root::Var(first) => return table.variable(first + rank as u32),
            Root::Fail => Term::Fail,
            Root::App(left, right) | Root::Pair(left, right) => {
                let (high, low) = digits(right, scope);
                let (left, right) =
                    (self.term(left, scope, high, table), self.term(right, scope, low, table));
                if matches!(root, Root::App(..)) {
                    Term::App(left, right)
                } else {
                    Term::Pair(left, right)
                }
            }
            Root::Lam { width: 1, body } => {
                Term::Lam(VARIABLE, self.term(body, scope + 1, rank, table))
            }
            Root::Lam { width, body } => {
                let (high, low) = digits(body, scope + width);
                Term::Lam(
                    self.pattern(width, high, table.terms),
                    self.term(body, scope + width, low, table),
                )
            }
            Root::Match { width, body, argument } => {
                let ((high, low), bodies) =
                    (digits(argument, scope), self.under(body, scope + width));
                let body = self.term(body, scope + width, high % bodies, table);
                Term::Match(
                    body,
                    self.pattern(width, high / bodies, table.terms),
                    self.term(argument, scope, low, table),
                )
            }
        };
        table.terms.push(term)
    }

    fn pattern(&self, width: usize, mut rank: u64, terms: &mut Terms) -> PatternId {
        for left in 1..width {
            let (lefts, rights) = (self.patterns[left], self.patterns[width - left]);
            if rank < lefts * rights {
                let pair = Pattern::Pair(
                    self.pattern(left, rank % lefts, terms),
                    self.pattern(width - left, rank / lefts, terms),
                );
                return terms.push_pattern(pair);
            }
            rank -= lefts * rights;
        }
        VARIABLE
    }
}

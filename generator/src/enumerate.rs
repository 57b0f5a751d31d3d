//! Every closed term of a size, in a fixed order in which any stretch can be had on its own.

use std::ops::Range;

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

use crate::sample::Calculus;

/// A way to begin a term, with the classes of its parts.
#[derive(Clone, Copy)]
enum Root {
    /// The variables from this index on.
    Var(u32),
    Fail,
    Lam {
        width: usize,
        body: Class,
    },
    App(Class, Class),
    Pair(Class, Class),
    Match {
        width: usize,
        body: Class,
        argument: Class,
    },
}

/// The terms of one size under some number of variables.
#[derive(Clone, Copy)]
struct Class {
    count: u64,
    /// Where its roots begin in the list of all.
    roots: usize,
}

impl Class {
    /// A rank as two digits, of which the lower is a rank in this class.
    fn digits(self, rank: u64) -> (u64, u64) {
        (rank / self.count, rank % self.count)
    }
}

/// The closed terms of a calculus up to a size.
///
/// A pure λ-term is measured in bits: 2 for a λ or an application, and `i + 1` for the index `i`,
/// from 1. With patterns, the size counts every node of the term and of its patterns.
pub struct Enumeration {
    /// By size, then by the number of variables in scope.
    classes: Vec<Vec<Class>>,
    /// The roots that begin some term, class by class, each with how many it begins.
    roots: Vec<(u64, Root)>,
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
        let mut enumeration = Self { classes: Vec::new(), roots: Vec::new(), patterns: vec![0, 1] };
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

    fn class(&mut self, calculus: Calculus, size: usize, scope: usize) -> Class {
        let mut roots = Vec::new();
        match (calculus, size) {
            (Calculus::Pure, 2..) => {
                roots.extend((size - 2 < scope).then_some((1, Root::Var(size as u32 - 2))));
                let body = self.classes[size - 2][scope + 1];
                roots.push((body.count, Root::Lam { width: 1, body }));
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
                    let under = |size: usize| self.classes[size][scope + width];
                    let bodies = |body: Class| self.patterns[width].saturating_mul(body.count);
                    roots.push((bodies(under(rest)), Root::Lam { width, body: under(rest) }));
                    roots.extend((1..rest).map(|left| {
                        let (body, argument) = (under(left), self.classes[rest - left][scope]);
                        let count = bodies(body).saturating_mul(argument.count);
                        (count, Root::Match { width, body, argument })
                    }));
                }
            }
            _ => {}
        }
        roots.retain(|&(count, _)| count > 0);
        let count = roots.iter().map(|&(count, _)| count).fold(0, u64::saturating_add);
        let class = Class { count, roots: self.roots.len() };
        self.roots.append(&mut roots);
        class
    }

    fn binary(
        &self,
        size: usize,
        scope: usize,
        root: fn(Class, Class) -> Root,
    ) -> impl Iterator<Item = (u64, Root)> {
        (1..size).map(move |left| {
            let (left, right) = (self.classes[left][scope], self.classes[size - left][scope]);
            (left.count.saturating_mul(right.count), root(left, right))
        })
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
            subject.root = self.term(self.classes[size][0], rank, &mut table);
            visit(&subject)?;
        }
        Ok(())
    }

    /// The right part takes the lower digit and is built last. Neighbours then share the start of
    /// their tables and of their runs, so the processor predicts one from the last.
    fn term(&self, class: Class, mut rank: u64, table: &mut Table) -> TermId {
        let mut place = class.roots;
        while let Some(beyond) = rank.checked_sub(self.roots[place].0) {
            (place, rank) = (place + 1, beyond);
        }
        match self.roots[place].1 {
            Root::Var(first) => table.variable(first + rank as u32),
            Root::Fail => table.terms.push(Term::Fail),
            Root::App(left, right) => {
                let (left, right) = self.couple(left, right, rank, table);
                table.terms.push(Term::App(left, right))
            }
            Root::Pair(left, right) => {
                let (left, right) = self.couple(left, right, rank, table);
                table.terms.push(Term::Pair(left, right))
            }
            Root::Lam { width: 1, body } => {
                let body = self.term(body, rank, table);
                table.terms.push(Term::Lam(VARIABLE, body))
            }
            Root::Lam { width, body } => {
                let (high, low) = body.digits(rank);
                let lambda =
                    Term::Lam(self.pattern(width, high, table.terms), self.term(body, low, table));
                table.terms.push(lambda)
            }
            Root::Match { width, body, argument } => {
                let (high, low) = argument.digits(rank);
                let (pattern, high) = body.digits(high);
                let matching = Term::Match(
                    self.term(body, high, table),
                    self.pattern(width, pattern, table.terms),
                    self.term(argument, low, table),
                );
                table.terms.push(matching)
            }
        }
    }

    #[inline(always)]
    fn couple(&self, left: Class, right: Class, rank: u64, table: &mut Table) -> (TermId, TermId) {
        let (high, low) = right.digits(rank);
        (self.term(left, high, table), self.term(right, low, table))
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

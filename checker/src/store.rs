//! The terms that the kernel works on: the certificate's table, and all that it builds from it.

use solvcert_format::Term::{self, App, Lam, Match, Pair};
use solvcert_format::Turn::{self, Left, Right};
use solvcert_format::{Pattern, PatternId, Subject, TermId, Terms};

use crate::limits::{Limits, Work};
use crate::rejection::{Fault, Result, excerpt, require};

/// Indices, widths and ids stay below this. Sums of them saturate, so an overflow is refused.
/// `Var(MOST + n)` is the parameter `n`, which only a shared trace makes.
pub(crate) const MOST: u32 = 1 << 31;

/// What is known of a term.
#[derive(Clone, Copy)]
pub(crate) struct Summary {
    /// Its greatest free index plus one: 0 if it has none.
    pub(crate) bound: u32,
    /// The same for its parameters.
    pub(crate) parameters: u32,
    /// An older term that it has been found to equal, or else itself.
    pub(crate) equal: TermId,
}

pub(crate) struct Store {
    terms: Terms,
    /// For each pattern, how many variables it binds.
    widths: Vec<u32>,
    pub(crate) summaries: Vec<Summary>,
    /// How many free variables the subject has.
    pub(crate) free: usize,
    /// Each is a term and a reduct of it.
    pub(crate) lemmas: Vec<(TermId, TermId)>,
    /// Whether shared subterms are mapped once. That takes memory, so a node then costs double.
    pub(crate) shares: bool,
    pub(crate) work: Work,
    /// The nodes that wait in a map, each with its depth and the image of its left child.
    pub(crate) waiting: Vec<(TermId, u32, Option<TermId>)>,
}

impl Store {
    /// Loads the table of a validated subject, keeping its ids.
    pub(crate) fn new(subject: &Subject, shares: bool, limits: Limits) -> Result<Self> {
        let (Terms { patterns, nodes }, free) = (&subject.terms, subject.free.len());
        let mut widths: Vec<u32> = Vec::with_capacity(patterns.len());
        for pattern in patterns {
            let width = match *pattern {
                Pattern::Var(_) => 1,
                Pattern::Pair(left, right) => widths[left.index()] + widths[right.index()],
            };
            require(width < MOST, || Fault::SizeLimit)?;
            widths.push(width);
        }
        let room = nodes.len().max(64);
        let terms = Terms { patterns: patterns.clone(), nodes: Vec::with_capacity(room) };
        let (summaries, work) = (Vec::with_capacity(room), Work::new(limits));
        let (lemmas, waiting) = (Vec::new(), Vec::with_capacity(16));
        let mut store = Self { terms, widths, summaries, free, lemmas, shares, work, waiting };
        store.work.earn(nodes.len());
        nodes.iter().try_for_each(|&term| store.add(term).map(drop)).map(|()| store)
    }

    #[inline]
    pub(crate) fn get(&self, term: TermId) -> Term {
        self.terms[term]
    }

    #[inline]
    pub(crate) fn bound(&self, term: TermId) -> u32 {
        self.summaries[term.index()].bound
    }

    #[inline]
    pub(crate) fn parameters(&self, term: TermId) -> u32 {
        self.summaries[term.index()].parameters
    }

    #[inline]
    pub(crate) fn width(&self, pattern: PatternId) -> u32 {
        self.widths[pattern.index()]
    }

    /// The components of a pair pattern, or `None` for a variable.
    #[inline]
    pub(crate) fn components(&self, pattern: PatternId) -> Option<(PatternId, PatternId)> {
        match self.terms[pattern] {
            Pattern::Var(_) => None,
            Pattern::Pair(left, right) => Some((left, right)),
        }
    }

    /// Makes room for some more nodes.
    pub(crate) fn reserve(&mut self, nodes: usize) {
        self.terms.nodes.reserve(nodes);
        self.summaries.reserve(nodes);
    }

    /// New patterns `x` and `<x,y>`.
    pub(crate) fn plain_patterns(&mut self) -> (PatternId, PatternId) {
        let variable = self.terms.push_pattern(Pattern::Var(None));
        self.widths.extend([1, 2]);
        (variable, self.terms.push_pattern(Pattern::Pair(variable, variable)))
    }

    // Inlined, each caller keeps only the arm for its own kind of node.
    #[inline(always)]
    pub(crate) fn add(&mut self, term: Term) -> Result<TermId> {
        let under = |pattern, body| self.bound(body).saturating_sub(self.width(pattern));
        let either = |left, right| self.parameters(left).max(self.parameters(right));
        let (bound, parameters) = match term {
            Term::Var(index) => (index.saturating_add(1), 0),
            Lam(p, t) => (under(p, t), self.parameters(t)),
            App(t, u) | Pair(t, u) => (self.bound(t).max(self.bound(u)), either(t, u)),
            Match(t, p, u) => (under(p, t).max(self.bound(u)), either(t, u)),
            Term::Fail => (0, 0),
        };
        self.push(term, bound, parameters)
    }

    /// The free variable `index`, as written under `depth` bound ones.
    pub(crate) fn variable(&mut self, index: u32, depth: u32) -> Result<TermId> {
        self.add(Term::Var(index.saturating_add(depth)))
    }

    pub(crate) fn parameter(&mut self, number: u32) -> Result<TermId> {
        self.push(Term::Var(MOST.saturating_add(number)), 0, number.saturating_add(1))
    }

    #[inline(always)]
    fn push(&mut self, term: Term, bound: u32, parameters: u32) -> Result<TermId> {
        let fits = bound.max(parameters) < MOST && self.summaries.len() < MOST as usize;
        require(fits, || Fault::SizeLimit)?;
        self.work.spend(1 + usize::from(self.shares))?;
        let id = self.terms.push(term);
        self.summaries.push(Summary { bound, parameters, equal: id });
        Ok(id)
    }

    /// A child of a node, with the number of variables that the node binds in it.
    #[inline]
    pub(crate) fn child(&self, term: Term, turn: Turn) -> Option<(TermId, u32)> {
        match (term, turn) {
            (Lam(p, body) | Match(body, p, _), Left) => Some((body, self.width(p))),
            (App(left, _) | Pair(left, _), Left) => Some((left, 0)),
            (App(_, right) | Pair(_, right) | Match(.., right), Right) => Some((right, 0)),
            (Term::Var(_) | Term::Fail, _) | (Lam(..), Right) => None,
        }
    }

    /// The same for a child that must be there.
    #[inline]
    pub(crate) fn child_at(&self, term: TermId, turn: Turn) -> Result<(TermId, u32)> {
        self.child(self.get(term), turn).ok_or_else(|| Fault::Position(self.show(term)))
    }

    /// Requires that the free variables of a term be among the first `declared`.
    pub(crate) fn require_bound(&self, term: TermId, declared: usize) -> Result<()> {
        let is_bound = self.bound(term) as usize <= declared;
        require(is_bound, || Fault::Open { declared, found: self.show(term) })
    }

    /// The components of a term that must be a pair.
    pub(crate) fn halves(&self, pair: TermId) -> Result<(TermId, TermId)> {
        match self.get(pair) {
            Pair(left, right) => Ok((left, right)),
            _ => Err(self.not("a pair", pair)),
        }
    }

    pub(crate) fn show(&self, term: TermId) -> Box<str> {
        excerpt(&self.terms, term, &[])
    }

    /// The fault that a term does not have the expected form.
    pub(crate) fn not(&self, expected: &'static str, found: TermId) -> Fault {
        Fault::Shape { expected, found: self.show(found) }
    }
}

/// A node with one child, which it must have, replaced.
#[inline]
pub(crate) fn with_child(term: Term, turn: Turn, new: TermId) -> Term {
    match (term, turn) {
        (Lam(p, _), Left) => Lam(p, new),
        (App(_, u), Left) => App(new, u),
        (App(t, _), Right) => App(t, new),
        (Pair(_, u), Left) => Pair(new, u),
        (Pair(t, _), Right) => Pair(t, new),
        (Match(_, p, u), Left) => Match(new, p, u),
        (Match(t, p, _), Right) => Match(t, p, new),
        _ => unreachable!("the child was reached through this turn"),
    }
}

/// A number of variables as an index.
pub(crate) fn narrow(variables: usize) -> Result<u32> {
    variables.try_into().map_err(|_| Fault::SizeLimit)
}

//! The terms that the kernel works on: the certificate's table, and all that it builds from it.

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms, Turn};

use crate::limits::Work;
use crate::rejection::{excerpt, require};
use crate::substitution::Scratch;
use crate::{Fault, Limits};

/// Indices, widths and ids stay below this. Sums of them saturate, so an overflow is refused.
const MOST: u32 = 1 << 31;

pub(crate) struct Store {
    terms: Terms,
    /// For each pattern, how many variables it binds.
    widths: Vec<u32>,
    /// For each term, its greatest free index plus one: 0 if it is closed.
    bounds: Vec<u32>,
    pub(crate) work: Work,
    pub(crate) scratch: Scratch,
}

impl Store {
    /// Loads a validated subject, keeping its ids, and checks that it declares its free variables.
    pub(crate) fn new(subject: &Subject, limits: Limits) -> Result<Self, Fault> {
        let Terms { patterns, nodes } = &subject.terms;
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
        let (bounds, work) = (Vec::with_capacity(room), Work::new(limits));
        let mut store = Self { terms, widths, bounds, work, scratch: Scratch::default() };
        store.work.earn(nodes.len());
        for &term in nodes {
            store.add(term)?;
        }
        store.require_bound(subject.root, subject.free.len())?;
        // With no idle names, one term has one subject, and so one digest.
        let mut occurs = vec![false; subject.free.len()];
        store.map_free(subject.root, 0, |_, variable| {
            occurs[variable.index as usize] = true;
            Ok(variable.term)
        })?;
        match occurs.iter().position(|occurs| !occurs) {
            Some(absent) => Err(Fault::Absent(subject.free[absent].clone())),
            None => Ok(store),
        }
    }

    #[inline]
    pub(crate) fn get(&self, term: TermId) -> Term {
        self.terms[term]
    }

    #[inline]
    pub(crate) fn bound(&self, term: TermId) -> u32 {
        self.bounds[term.index()]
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

    // Inlined, each caller keeps only the arm for its own kind of node.
    #[inline(always)]
    pub(crate) fn add(&mut self, term: Term) -> Result<TermId, Fault> {
        let under = |pattern, body| self.bound(body).saturating_sub(self.width(pattern));
        let bound = match term {
            Term::Var(index) => index.saturating_add(1),
            Term::Lam(pattern, body) => under(pattern, body),
            Term::App(left, right) | Term::Pair(left, right) => {
                self.bound(left).max(self.bound(right))
            }
            Term::Match(body, pattern, argument) => under(pattern, body).max(self.bound(argument)),
            Term::Fail => 0,
        };
        require(bound < MOST && self.bounds.len() < MOST as usize, || Fault::SizeLimit)?;
        self.work.spend(1)?;
        self.bounds.push(bound);
        Ok(self.terms.push(term))
    }

    /// A child of a node, with the number of variables that the node binds in it.
    #[inline]
    pub(crate) fn child(&self, term: Term, turn: Turn) -> Option<(TermId, u32)> {
        match (term, turn) {
            (Term::Lam(pattern, body) | Term::Match(body, pattern, _), Turn::Left) => {
                Some((body, self.width(pattern)))
            }
            (Term::App(child, _) | Term::Pair(child, _), Turn::Left)
            | (
                Term::App(_, child) | Term::Pair(_, child) | Term::Match(_, _, child),
                Turn::Right,
            ) => Some((child, 0)),
            (Term::Var(_) | Term::Fail, _) | (Term::Lam(..), Turn::Right) => None,
        }
    }

    /// Requires that the free variables of a term be among the first `declared`.
    pub(crate) fn require_bound(&self, term: TermId, declared: usize) -> Result<(), Fault> {
        require(self.bound(term) as usize <= declared, || Fault::Open {
            declared,
            found: self.show(term),
        })
    }

    /// Requires that two terms be equal up to the names of bound variables.
    pub(crate) fn require_equal(&mut self, expected: TermId, found: TermId) -> Result<(), Fault> {
        let (mut next, mut pending) = (Some((expected, found)), Vec::new());
        while let Some((left, right)) = next {
            self.work.spend(1)?;
            let alike = left == right
                || match (self.get(left), self.get(right)) {
                    (Term::Lam(p, t), Term::Lam(q, u)) => {
                        pending.push((t, u));
                        self.same_pattern(p, q)?
                    }
                    (Term::App(t, v), Term::App(u, w)) | (Term::Pair(t, v), Term::Pair(u, w)) => {
                        pending.extend([(t, u), (v, w)]);
                        true
                    }
                    (Term::Match(t, p, v), Term::Match(u, q, w)) => {
                        pending.extend([(t, u), (v, w)]);
                        self.same_pattern(p, q)?
                    }
                    (left, right) => left == right,
                };
            require(alike, || Fault::Term {
                expected: self.show(expected),
                found: self.show(found),
            })?;
            next = pending.pop();
        }
        Ok(())
    }

    fn same_pattern(&mut self, left: PatternId, right: PatternId) -> Result<bool, Fault> {
        let (mut next, mut pending) = (Some((left, right)), Vec::new());
        while let Some((left, right)) = next {
            self.work.spend(1)?;
            match (self.components(left), self.components(right)) {
                (None, None) => {}
                (Some((p1, p2)), Some((q1, q2))) => pending.extend([(p1, q1), (p2, q2)]),
                _ => return Ok(false),
            }
            next = pending.pop();
        }
        Ok(true)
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
pub(crate) fn with_child(mut term: Term, turn: Turn, new: TermId) -> Term {
    match (&mut term, turn) {
        (
            Term::Lam(_, old) | Term::App(old, _) | Term::Pair(old, _) | Term::Match(old, ..),
            Turn::Left,
        )
        | (Term::App(_, old) | Term::Pair(_, old) | Term::Match(.., old), Turn::Right) => {
            *old = new
        }
        _ => unreachable!("the child was reached through this turn"),
    }
    term
}

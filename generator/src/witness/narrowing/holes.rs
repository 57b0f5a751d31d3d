//! Witnesses with holes, and the choices that fill them.
//!
//! A term hole becomes `\x.?`, `<?, ?>` or `y S`. A spine hole `S` becomes nothing, `? S`, or a
//! matching `?[<a,b>/□]`. These are the pure canonical forms, with flat patterns.

use solvcert_format::{Pattern, PatternId, Subject, Term, TermId, Terms};

use crate::budget::deeper;
use crate::run::Witnesses;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct HoleId(u32);

impl HoleId {
    /// The hole of a free variable.
    pub(super) fn of_binding(index: usize) -> Self {
        Self(index as u32)
    }

    /// A filling with two holes makes them one after the other.
    pub(super) fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Choice {
    Lam,
    Pair,
    Variable(u32),
    /// The spine ends, and the value goes to the caller.
    End,
    Argument,
    Match,
}

/// What the run needs of an open hole.
#[derive(Clone, Copy)]
pub(super) enum Wanted {
    Function,
    Pair,
    /// A term under a spine that is still open.
    Either,
    /// A spine that has been handed a λ.
    SpineOfFunction,
    SpineOfPair,
}

/// A choice that was made.
#[derive(Clone, Copy)]
pub(super) struct Filling {
    pub(super) choice: Choice,
    /// Its first hole.
    pub(super) inner: HoleId,
    pub(super) level: usize,
}

#[derive(Clone, Copy)]
struct Hole {
    scope: u32,
    depth: u32,
    filling: Option<Filling>,
}

#[derive(Default)]
pub(super) struct Holes {
    holes: Vec<Hole>,
    depth: u32,
}

impl Holes {
    pub(super) fn reset(&mut self, bindings: usize, depth: u32) {
        self.holes.clear();
        self.depth = depth;
        (0..bindings).for_each(|_| _ = self.closed());
    }

    pub(super) fn len(&self) -> usize {
        self.holes.len()
    }

    /// A hole for a whole witness.
    pub(super) fn closed(&mut self) -> HoleId {
        self.holes.push(Hole { scope: 0, depth: self.depth, filling: None });
        HoleId(self.holes.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn filling(&self, hole: HoleId) -> Option<Filling> {
        self.holes[hole.0 as usize].filling
    }

    /// The choices that do not fail at once, with the likeliest last.
    pub(super) fn choices(&self, hole: HoleId, wanted: Wanted) -> Vec<Choice> {
        let Hole { scope, depth, .. } = self.holes[hole.0 as usize];
        let constructors: &[Choice] = match wanted {
            Wanted::SpineOfFunction => return vec![Choice::Argument, Choice::End],
            Wanted::SpineOfPair => return vec![Choice::Match, Choice::End],
            Wanted::Function => &[Choice::Lam],
            Wanted::Pair => &[Choice::Pair],
            Wanted::Either => &[Choice::Lam, Choice::Pair],
        };
        let variables = (0..if depth > 0 { scope } else { 0 }).rev().map(Choice::Variable);
        variables.chain(constructors.iter().copied()).collect()
    }

    pub(super) fn fill(&mut self, hole: HoleId, choice: Choice, level: usize) {
        let inner = HoleId(self.holes.len() as u32);
        let Hole { scope, depth, .. } = self.holes[hole.0 as usize];
        let (count, scope, depth) = match choice {
            Choice::Lam => (1, scope + 1, depth),
            Choice::Pair | Choice::Argument => (2, scope, depth),
            Choice::Variable(_) => (1, scope, depth - 1),
            Choice::End => (0, scope, depth),
            Choice::Match => (1, scope + 2, depth),
        };
        self.holes.extend(std::iter::repeat_n(Hole { scope, depth, filling: None }, count));
        self.holes[hole.0 as usize].filling = Some(Filling { choice, inner, level });
    }

    /// Empties a hole, and drops the holes made since there were `len`.
    pub(super) fn undo(&mut self, hole: HoleId, len: usize) {
        self.holes.truncate(len);
        self.holes[hole.0 as usize].filling = None;
    }

    /// The witnesses, with `\x.x` in the holes that the run never reached.
    pub(super) fn witnesses(&self, subject: &Subject, arguments: &[HoleId]) -> Witnesses {
        let mut terms = subject.terms.clone();
        let variable = terms.push_pattern(Pattern::Var(None));
        let index = terms.push(Term::Var(0));
        let identity = terms.push(Term::Lam(variable, index));
        let mut writer = Writer { holes: self, terms, variable, identity };
        let bindings =
            (0..subject.free.len()).map(|index| writer.term(HoleId::of_binding(index))).collect();
        let arguments = arguments.iter().map(|&hole| writer.term(hole)).collect();
        Witnesses { terms: writer.terms, bindings, arguments }
    }
}

struct Writer<'h> {
    holes: &'h Holes,
    terms: Terms,
    variable: PatternId,
    identity: TermId,
}

impl Writer<'_> {
    fn term(&mut self, hole: HoleId) -> TermId {
        let Some(Filling { choice, inner, .. }) = self.holes.filling(hole) else {
            return self.identity;
        };
        deeper(|| {
            let term = match choice {
                Choice::Variable(index) => return self.spine(Term::Var(index), inner),
                Choice::Lam => Term::Lam(self.variable, self.term(inner)),
                _ => Term::Pair(self.term(inner), self.term(inner.next())),
            };
            self.terms.push(term)
        })
    }

    fn spine(&mut self, mut term: Term, mut hole: HoleId) -> TermId {
        loop {
            let head = self.terms.push(term);
            match self.holes.filling(hole) {
                Some(Filling { choice: Choice::Argument, inner, .. }) => {
                    (term, hole) = (Term::App(head, self.term(inner)), inner.next());
                }
                Some(Filling { choice: Choice::Match, inner, .. }) => {
                    let pattern =
                        self.terms.push_pattern(Pattern::Pair(self.variable, self.variable));
                    let matching = Term::Match(self.term(inner), pattern, head);
                    return self.terms.push(matching);
                }
                _ => return head,
            }
        }
    }
}

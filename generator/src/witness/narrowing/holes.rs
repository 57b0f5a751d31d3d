//! Witnesses with holes, and the choices that fill them.
//!
//! A term hole becomes `\x.?`, `<?, ?>` or `y S`. A spine hole `S` becomes nothing, `? S`, or a
//! matching `?[<a,b>/□]`. These are the pure canonical forms, with flat patterns.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Choice {
    Lam,
    Pair,
    Variable(u32),
    /// The spine ends, and the value goes to the caller.
    End,
    Argument,
    Match,
}

impl Choice {
    /// Whether the choice is more than the constant function that the run asks for.
    pub(super) fn is_bold(self, wanted: Wanted) -> bool {
        matches!((self, wanted), (Self::Variable(_), _) | (Self::Lam, Wanted::Either))
    }
}

/// A hash of the choices on the way to a hole, which finds it again in another run.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place(u64);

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
    place: Place,
    filling: Option<Filling>,
}

#[derive(Default)]
pub(super) struct Holes {
    holes: Vec<Hole>,
    bindings: usize,
}

impl Holes {
    pub(super) fn reset(&mut self, bindings: usize) {
        self.holes.clear();
        self.bindings = bindings;
        (0..bindings).for_each(|number| _ = self.witness(number));
    }

    pub(super) fn len(&self) -> usize {
        self.holes.len()
    }

    fn witness(&mut self, number: usize) -> HoleId {
        self.holes.push(Hole { scope: 0, place: Place(number as u64), filling: None });
        HoleId(self.holes.len() as u32 - 1)
    }

    /// A new hole for the argument with this index.
    pub(super) fn argument(&mut self, index: usize) -> HoleId {
        self.witness(self.bindings + index)
    }

    pub(super) fn place(&self, hole: HoleId) -> Place {
        self.holes[hole.0 as usize].place
    }

    #[inline]
    pub(super) fn filling(&self, hole: HoleId) -> Option<Filling> {
        self.holes[hole.0 as usize].filling
    }

    /// The choices that do not fail at once, with the likeliest last.
    pub(super) fn choices(&self, hole: HoleId, wanted: Wanted, bold: bool) -> Vec<Choice> {
        let constructors: &[Choice] = match wanted {
            Wanted::SpineOfFunction => return vec![Choice::Argument, Choice::End],
            Wanted::SpineOfPair => return vec![Choice::Match, Choice::End],
            Wanted::Function => &[Choice::Lam],
            Wanted::Either if bold => &[Choice::Lam, Choice::Pair],
            Wanted::Either | Wanted::Pair => &[Choice::Pair],
        };
        let variables = if bold { self.holes[hole.0 as usize].scope } else { 0 };
        (0..variables).rev().map(Choice::Variable).chain(constructors.iter().copied()).collect()
    }

    pub(super) fn fill(&mut self, hole: HoleId, choice: Choice, level: usize) {
        let inner = HoleId(self.holes.len() as u32);
        let Hole { scope, place, .. } = self.holes[hole.0 as usize];
        let (count, scope) = match choice {
            Choice::Lam => (1, scope + 1),
            Choice::Pair | Choice::Argument => (2, scope),
            Choice::Variable(_) => (1, scope),
            Choice::End => (0, scope),
            Choice::Match => (1, scope + 2),
        };
        let below = |index: u8| Place(FixedState::default().hash_one((place, choice, index)));
        self.holes.extend((0..count).map(|index| Hole {
            scope,
            place: below(index),
            filling: None,
        }));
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

//! A naive evaluator: trees, named variables, recursion, and no code of the kernel or the generator.
//!
//! It never reduces under a binder, so the only free variables of a term that it substitutes are
//! *holes*, which stand for closed terms and which no pattern binds. Hence nothing can capture.

use std::collections::VecDeque;
use std::rc::Rc;

use solvcert_format::{self as format, PatternId, Solution, Subject, TermId, Terms};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Name {
    /// Called after the number of variables bound outside it in the term as first written.
    Bound(usize),
    Hole(usize),
}

enum Pattern {
    Var(Name),
    Pair(Rc<Pattern>, Rc<Pattern>),
}

impl Pattern {
    fn binds(&self, name: Name) -> bool {
        match self {
            Self::Var(own) => *own == name,
            Self::Pair(left, right) => left.binds(name) || right.binds(name),
        }
    }
}

enum Node {
    Var(Name),
    Lam(Rc<Pattern>, Term),
    App(Term, Term),
    Pair(Term, Term),
    Match(Term, Rc<Pattern>, Term),
    Fail,
}

type Term = Rc<Node>;

/// Why evaluation reaches neither a λ nor a pair.
enum Stop {
    Fails,
    Needs(Name),
    OutOfFuel,
}

/// Each call spends fuel, which thus bounds the depth of recursion as well as the time.
struct Fuel(usize);

impl Fuel {
    fn spend(&mut self) -> Result<(), Stop> {
        self.0 = self.0.checked_sub(1).ok_or(Stop::OutOfFuel)?;
        Ok(())
    }

    /// Names the variables of a term. `scope` has those around it, innermost last.
    fn term(&mut self, terms: &Terms, id: TermId, scope: &[Name]) -> Result<Term, Stop> {
        self.spend()?;
        Ok(Rc::new(match terms[id] {
            format::Term::Var(index) => {
                Node::Var(*scope.iter().rev().nth(index as usize).expect("no variable is unbound"))
            }
            format::Term::Lam(pattern, body) => {
                let mut inner = scope.to_vec();
                Node::Lam(
                    self.pattern(terms, pattern, &mut inner)?,
                    self.term(terms, body, &inner)?,
                )
            }
            format::Term::App(left, right) => {
                Node::App(self.term(terms, left, scope)?, self.term(terms, right, scope)?)
            }
            format::Term::Pair(left, right) => {
                Node::Pair(self.term(terms, left, scope)?, self.term(terms, right, scope)?)
            }
            format::Term::Match(body, pattern, argument) => {
                let mut inner = scope.to_vec();
                let pattern = self.pattern(terms, pattern, &mut inner)?;
                let body = self.term(terms, body, &inner)?;
                Node::Match(body, pattern, self.term(terms, argument, scope)?)
            }
            format::Term::Fail => Node::Fail,
        }))
    }

    fn pattern(
        &mut self,
        terms: &Terms,
        id: PatternId,
        scope: &mut Vec<Name>,
    ) -> Result<Rc<Pattern>, Stop> {
        self.spend()?;
        Ok(Rc::new(match terms[id] {
            format::Pattern::Var(_) => {
                scope.push(Name::Bound(scope.len()));
                Pattern::Var(scope[scope.len() - 1])
            }
            format::Pattern::Pair(left, right) => {
                let right = self.pattern(terms, right, scope)?;
                Pattern::Pair(self.pattern(terms, left, scope)?, right)
            }
        }))
    }

    /// A term whose free variable `i` becomes the hole `first + i`.
    fn with_holes(&mut self, subject: &Subject, first: usize) -> Result<Term, Stop> {
        let holes: Vec<Name> = (first..first + subject.free.len()).rev().map(Name::Hole).collect();
        self.term(&subject.terms, subject.root, &holes)
    }

    fn substitute(&mut self, term: &Term, name: Name, value: &Term) -> Result<Term, Stop> {
        self.spend()?;
        let mut into = |term: &Term, binder: Option<&Pattern>| match binder {
            Some(pattern) if pattern.binds(name) => Ok(term.clone()),
            _ => self.substitute(term, name, value),
        };
        Ok(Rc::new(match &**term {
            Node::Var(found) if *found == name => return Ok(value.clone()),
            Node::Var(_) | Node::Fail => return Ok(term.clone()),
            Node::Lam(pattern, body) => Node::Lam(pattern.clone(), into(body, Some(pattern))?),
            Node::App(left, right) => Node::App(into(left, None)?, into(right, None)?),
            Node::Pair(left, right) => Node::Pair(into(left, None)?, into(right, None)?),
            Node::Match(body, pattern, argument) => {
                Node::Match(into(body, Some(pattern))?, pattern.clone(), into(argument, None)?)
            }
        }))
    }

    /// Reduces to a λ or a pair, by name.
    fn evaluate(&mut self, mut term: Term) -> Result<Term, Stop> {
        loop {
            self.spend()?;
            term = match &*term {
                Node::Lam(..) | Node::Pair(..) => return Ok(term),
                Node::Var(hole) => return Err(Stop::Needs(*hole)),
                Node::Fail => return Err(Stop::Fails),
                Node::App(function, argument) => match &*self.evaluate(function.clone())? {
                    Node::Lam(pattern, body) => self.bind(body, pattern, argument)?,
                    _ => return Err(Stop::Fails),
                },
                Node::Match(body, pattern, argument) => self.bind(body, pattern, argument)?,
            };
        }
    }

    /// Carries out the matching `body[pattern/value]`.
    fn bind(&mut self, body: &Term, pattern: &Pattern, value: &Term) -> Result<Term, Stop> {
        match pattern {
            Pattern::Var(name) => self.substitute(body, *name, value),
            Pattern::Pair(p, q) => match &*self.evaluate(value.clone())? {
                Node::Pair(u, v) => self.bind(body, q, v).and_then(|body| self.bind(&body, p, u)),
                _ => Err(Stop::Fails),
            },
        }
    }
}

const FUEL: usize = 3_000;

/// Whether the witnesses take the subject to a pair, or `None` if the fuel runs out.
pub fn solves(subject: &Subject, solution: &Solution) -> Option<bool> {
    let run = |fuel: &mut Fuel| {
        let mut term = fuel.with_holes(subject, 0)?;
        for (hole, witness) in solution.bindings.iter().enumerate() {
            let value = fuel.term(&subject.terms, witness.term, &[])?;
            term = fuel.substitute(&term, Name::Hole(hole), &value)?;
        }
        for witness in &solution.arguments {
            term = Rc::new(Node::App(term, fuel.term(&subject.terms, witness.term, &[])?));
        }
        fuel.evaluate(term)
    };
    match run(&mut Fuel(FUEL)) {
        Ok(end) => Some(matches!(*end, Node::Pair(..))),
        Err(Stop::Fails | Stop::Needs(_)) => Some(false),
        Err(Stop::OutOfFuel) => None,
    }
}

thread_local! {
    /// What to try for a hole that comes to the head. The free variables become new holes.
    static GUESSES: [Subject; 7] =
        ["<h, k>", r"\x.h", r"\x.x", r"\x.x h k", r"\x.h x x", r"\<a,b>.h a b", r"\x.<x, x>"]
            .map(|text| text.parse().unwrap());
}

/// The first guesses ignore their argument. They are followed to the end before any other is tried.
const PLAIN_GUESSES: usize = 2;
const TRIES: usize = 100;

/// Whether a short search finds a head context that takes the subject to a pair.
pub fn finds_solvable(subject: &Subject) -> bool {
    let Ok(start) = Fuel(FUEL).with_holes(subject, 0) else { return false };
    let mut queue = VecDeque::from([(start, subject.free.len())]);
    for _ in 0..TRIES {
        let Some((term, holes)) = queue.pop_front() else { break };
        let mut fuel = Fuel(FUEL);
        match fuel.evaluate(term.clone()) {
            Ok(end) if matches!(*end, Node::Pair(..)) => return true,
            Ok(function) => {
                let argument = Rc::new(Node::Var(Name::Hole(holes)));
                queue.push_front((Rc::new(Node::App(function, argument)), holes + 1));
            }
            Err(Stop::Needs(hole)) => GUESSES.with(|guesses| {
                for (rank, guess) in guesses.iter().enumerate() {
                    let value = fuel.with_holes(guess, holes);
                    let filled = value.and_then(|value| fuel.substitute(&term, hole, &value));
                    let place = if rank < PLAIN_GUESSES { rank } else { queue.len() };
                    if let Ok(filled) = filled {
                        queue.insert(place.min(queue.len()), (filled, holes + guess.free.len()));
                    }
                }
            }),
            Err(Stop::Fails | Stop::OutOfFuel) => {}
        }
    }
    false
}

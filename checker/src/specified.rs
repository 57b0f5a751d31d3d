//! Proofs by specification.
//!
//! For "solvable" this is reducibility, and nothing may rest on itself. For "unsolvable" a term
//! meets a set up to a size of derivation, and all lemmas are proved at once by induction on that.
//! Progress lowers the size. An arrow asks its argument, and a `forall` its bound, only at a lower one.

use solvcert_format::v2::{Action, Edit};
use solvcert_format::v3::Reason::{self, Elim, Exact, Intro};
use solvcert_format::v3::{Lemma, Spec, Specification as Proof};
use solvcert_format::{Term, TermId, Verdict};

use crate::cursor::Cursor;
use crate::rejection::{Checked, Fault, Located, Part, Result, cited, require, require_count};
use crate::sets::{ANY, EMPTY, Named, Scope, Set, Sets};
use crate::store::{Store, narrow};

/// For all unknowns of their sets, the term meets the target.
#[derive(Clone)]
struct Goal {
    /// Each with the progress from which on it is ready.
    unknowns: Vec<(Set, usize)>,
    term: TermId,
    target: Set,
    scope: Scope,
    /// How often progress has been made since the start of the lemma.
    progress: usize,
}

struct Reasoner<'c> {
    store: &'c mut Store,
    sets: Sets<'c>,
    lemmas: &'c [Goal],
    refutes: bool,
    /// The goals that the last reason has put before its own.
    asked: Vec<Goal>,
}

pub(crate) fn check(store: &mut Store, term: TermId, verdict: Verdict, proof: &Proof) -> Checked {
    let sets = Sets::new(proof, verdict).within(Part::Tables)?;
    let state = |(lemma, number)| stated(store, &sets, lemma).within(Part::Lemma(number));
    let lemmas = &proof.lemmas.iter().zip(0..).map(state).collect::<Result<Vec<_>, _>>()?;
    let (refutes, asked) = (verdict == Verdict::Unsolvable, Vec::new());
    let mut it = Reasoner { store, sets, lemmas, refutes, asked };
    it.claims(term).within(Part::Lemma(0))?;
    for (number, lemma) in proof.lemmas.iter().enumerate() {
        let (mut waiting, part) = (vec![lemmas[number].clone()], Part::Lemma(number));
        for (step, reason) in lemma.reasons.iter().enumerate() {
            it.store.work.earn(1);
            let goal = waiting.last_mut().ok_or(Fault::Needs("a goal that waits for this reason"));
            if goal.and_then(|goal| it.reason(number, goal, reason)).at(part, step)? {
                waiting.pop();
            }
            waiting.extend(it.asked.drain(..).rev());
        }
        require_count("goals to be left", 0, waiting.len()).within(part)?;
    }
    Ok(())
}

fn stated(store: &Store, sets: &Sets, lemma: &Lemma) -> Result<Goal> {
    store.require_bound(lemma.term, lemma.unknowns.len())?;
    let unknowns = lemma.unknowns.iter().map(|&spec| Ok((sets.given(spec, EMPTY)?, 0)));
    let (unknowns, target) = (unknowns.collect::<Result<_>>()?, sets.given(lemma.spec, EMPTY)?);
    Ok(Goal { unknowns, term: lemma.term, target, scope: EMPTY, progress: 0 })
}

impl Reasoner<'_> {
    /// The first lemma is the claim: `\x.t` is solvable only if `t` is, and has a type if `t` has.
    fn claims(&mut self, term: TermId) -> Result<()> {
        let Goal { ref unknowns, term: mut closed, target, .. } = *cited(self.lemmas, "lemma", 0)?;
        require_count("unknowns", 0, unknowns.len())?;
        let base = if self.refutes { Spec::Never } else { Spec::Solvable };
        require(target.0 == base, || Fault::Needs("the claim as the first lemma"))?;
        for _ in 0..self.store.bound(term) {
            closed = match self.store.get(closed) {
                Term::Lam(pattern, body) if self.store.components(pattern).is_none() => body,
                _ => return Err(self.store.not("a λ for each free variable", closed)),
            };
        }
        self.store.require_equal(term, closed)
    }

    /// Applies a reason to a goal of a lemma, and says whether that is the end of it.
    fn reason(&mut self, lemma: usize, goal: &mut Goal, reason: &Reason) -> Result<bool> {
        let Goal { term, target, scope, progress, .. } = *goal;
        let (sides, later) = (self.sets.parts(target), if self.refutes { progress + 1 } else { 0 });
        match (reason, target.0, self.store.get(term)) {
            (Reason::Edit(edit), ..) => self.edit(goal, edit)?,
            (Intro, Spec::Any, _) | (Intro, Spec::Solvable, Term::Pair(..)) => return Ok(true),
            (Intro, Spec::Named(_), _) => goal.target = sides[0],
            (Intro, Spec::Arrow(..), _) => {
                let argument = self.unknown(goal, sides[0], later)?;
                (goal.term, goal.target) = (self.store.add(Term::App(term, argument))?, sides[1]);
            }
            (Intro, Spec::Both(..), _) => {
                self.ask(goal, term, sides[0])?;
                goal.target = sides[1];
            }
            (Intro, Spec::Pair(..), Term::Pair(first, second)) => {
                self.ask(goal, first, sides[0])?;
                (goal.term, goal.target) = (second, sides[1]);
            }
            (Intro, Spec::Forall(_) | Spec::Bounded(..), _) => {
                let any = self.sets.next()?;
                let [bound, body] = self.sets.at(&mut self.store.work, target, any)?;
                goal.target = self.name(goal, Named::Inside(bound, later)).map(|()| body)?;
            }
            (Intro, Spec::Var(n), _) if let Named::Rest(set, at) = &self.sets.named[n as usize] => {
                (goal.term, goal.target) = (at.clone().around(self.store, term)?, *set)
            }
            (&Reason::Choose(side), Spec::Either(..), _) => goal.target = sides[side as usize],
            // `□ u` is a head context, and there are neutral terms.
            (&Reason::Supply(argument), Spec::Solvable, _) => {
                self.unknown(goal, (Spec::Neutral, EMPTY), 0)?;
                self.store.require_bound(argument, goal.unknowns.len())?;
                goal.term = self.store.add(Term::App(term, argument))?;
            }
            (Intro | Reason::Choose(_) | Reason::Supply(_), ..) => return Err(UNSUITED),
            (Reason::Let(spec, turns), ..) => {
                let (mut cursor, set) = (Cursor::new(term), self.sets.given(*spec, scope)?);
                turns.iter().try_for_each(|&turn| cursor.down(self.store, turn))?;
                require(cursor.binders() == 0, || self.store.not("a place under no binder", term))?;
                self.ask(goal, cursor.focus, set)?;
                self.becomes(goal, cursor, set)?;
            }
            (&Reason::Cite(number, ref values), ..) => {
                let is_founded = number as usize > lemma || (self.refutes && progress > 0);
                require(is_founded, || Fault::Circular(number))?;
                let lemma = cited(self.lemmas, "lemma", number)?;
                return self.cite(goal, lemma, values).map(|()| true);
            }
            _ => return self.at_head(goal, reason),
        }
        Ok(false)
    }

    fn edit(&mut self, goal: &mut Goal, Edit { action, at, .. }: &Edit) -> Result<()> {
        let mut cursor = Cursor::new(goal.term);
        cursor.go(self.store, at)?;
        goal.progress += usize::from(match action {
            Action::Reduce(_) | Action::Follow(_) => cursor.reduce(self.store, action)?,
            Action::Enter if goal.target.0 == Spec::Never => {
                self.store.work.spend(cursor.binders() as usize)?;
                goal.unknowns.resize(cursor.enter(self.store, goal.unknowns.len())?, (ANY, 0));
                !at.down.is_empty()
            }
            _ => return Err(Fault::Edit { place: "a lemma with this target", found: "another" }),
        });
        cursor.root(self.store).map(|term| goal.term = term)
    }

    fn cite(&mut self, goal: &Goal, lemma: &Goal, values: &[TermId]) -> Result<()> {
        require_count("values, one for each unknown", lemma.unknowns.len(), values.len())?;
        self.sets.require_equal(&mut self.store.work, lemma.target, goal.target)?;
        let by_index = Vec::from_iter(values.iter().rev().copied());
        let term = self.store.substitute(lemma.term, &by_index)?;
        self.store.require_equal(term, goal.term)?;
        values.iter().zip(&lemma.unknowns).try_for_each(|(&value, &(set, _))| {
            self.store.require_bound(value, goal.unknowns.len())?;
            self.ask(goal, value, set).map(drop)
        })
    }

    /// The reasons that look at the head.
    fn at_head(&mut self, goal: &mut Goal, reason: &Reason) -> Result<bool> {
        let Goal { term, target, scope, progress, .. } = *goal;
        let mut cursor = Cursor::at_head(self.store, term)?;
        let x = match (reason, self.store.get(cursor.focus)) {
            (&Reason::Rest(frames), _) => {
                (0..frames).try_for_each(|_| cursor.up(self.store))?;
                return self.name(goal, Named::Rest(target, cursor)).map(|()| false);
            }
            (Reason::Fail, Term::Fail) if self.refutes => return Ok(true),
            (Reason::Fail, _) => Err(self.store.not("fail at the head, in a refutation", term))?,
            (_, Term::Var(x)) if goal.unknowns[x as usize].1 <= progress => x as usize,
            _ => Err(self.store.not("an unknown that is ready at the head", term))?,
        };
        let (set, work) = (goal.unknowns[x].0, &mut self.store.work);
        let (sides, is_whole) = (self.sets.parts(set), cursor.is_at_root());
        let named = if let Spec::Var(n) = set.0 { self.sets.named.get(n as usize) } else { None };
        match (reason, set.0, named) {
            (Exact, Spec::Neutral, _) if is_whole && target.0 == Spec::Solvable => return Ok(true),
            (Exact, ..) if is_whole => {
                return self.sets.require_equal(work, set, target).map(|()| true);
            }
            (&Reason::Project(side), Spec::Both(..), _) => {
                self.becomes(goal, cursor, sides[side as usize])?
            }
            (&Reason::Instantiate(spec), Spec::Forall(_) | Spec::Bounded(..), _) => {
                let value = self.sets.given(spec, scope)?;
                let [bound, body] = self.sets.at(work, set, value)?;
                if let Spec::Bounded(..) = set.0 {
                    let member = self.store.variable(narrow(goal.unknowns.len())?, 0)?;
                    let asked = self.ask(goal, member, bound)?;
                    asked.unknowns.push((value, 0));
                    asked.progress += 1;
                }
                self.becomes(goal, cursor, body)?;
            }
            (Elim, Spec::Never, _) => return Ok(true),
            (Elim, Spec::Named(_), _) => goal.unknowns[x].0 = sides[0],
            (Elim, Spec::Either(..), _) => {
                self.ask(goal, term, target)?.unknowns[x].0 = sides[0];
                goal.unknowns[x].0 = sides[1];
            }
            (Elim, Spec::Neutral, _) => {
                cursor.take_argument(self.store)?;
                self.becomes(goal, cursor, set)?;
            }
            (Elim, Spec::Arrow(..), _) => {
                let argument = cursor.take_argument(self.store)?;
                self.ask(goal, argument, sides[0])?.progress += 1;
                self.becomes(goal, cursor, sides[1])?;
            }
            (Elim, Spec::Pair(..), _) => {
                let [first, second] = sides.map(|side| self.unknown(goal, side, 0));
                let pair = self.store.add(Term::Pair(first?, second?))?;
                goal.term = cursor.around(self.store, pair)?;
            }
            (Elim, _, Some(&Named::Inside(bound, since))) if bound != ANY && since <= progress => {
                self.becomes(goal, cursor, bound)?
            }
            (Elim, _, Some(&Named::Rest(set, ref at))) => {
                let expected = at.clone().around(self.store, cursor.focus)?;
                self.store.require_equal(expected, term)?;
                return self.sets.require_equal(&mut self.store.work, set, target).map(|()| true);
            }
            _ => return Err(self.store.not("a head whose specification suits this reason", term)),
        }
        Ok(false)
    }

    /// Leaves another goal with the same unknowns.
    fn ask(&mut self, goal: &Goal, term: TermId, target: Set) -> Result<&mut Goal> {
        self.store.work.spend(4 + 2 * goal.unknowns.len())?;
        Ok(self.asked.push_mut(Goal { term, target, ..goal.clone() }))
    }

    fn name(&mut self, goal: &mut Goal, known: Named) -> Result<()> {
        goal.scope = self.sets.extend(&mut self.store.work, goal.scope, self.sets.next()?)?;
        self.sets.named.push(known);
        Ok(())
    }

    fn unknown(&mut self, goal: &mut Goal, set: Set, ready: usize) -> Result<TermId> {
        goal.unknowns.push((set, ready));
        self.store.variable(narrow(goal.unknowns.len() - 1)?, 0)
    }

    /// Puts a new unknown at a position.
    fn becomes(&mut self, goal: &mut Goal, at: Cursor, set: Set) -> Result<()> {
        let unknown = self.unknown(goal, set, 0)?;
        at.around(self.store, unknown).map(|term| goal.term = term)
    }
}

const UNSUITED: Fault = Fault::Needs("a target and a term that suit this reason");

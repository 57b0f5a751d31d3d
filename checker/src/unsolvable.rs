//! Unsolvability, by contradiction.
//!
//! If the subject is solvable, then some one closing substitution makes every fact true, and each
//! rule here keeps that so. The last fact is an untypable obligation, which none makes true.

use solvcert_format::{Action, FactId, Inference, Refutation, Subject, Term, TermId, Turn};

use crate::cursor::Cursor;
use crate::rejection::{Located, cited, require};
use crate::store::Store;
use crate::untypable::{self, narrow};
use crate::{Fault, Part, Rejection};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// The term is solvable.
    Obligation,
    /// The term is a pair of two terms that have the same typings.
    Equation,
}

#[derive(Clone, Copy)]
struct Fact {
    kind: Kind,
    term: TermId,
}

struct Facts<'c> {
    refutation: &'c Refutation,
    known: Vec<Fact>,
    /// Every free variable of every fact is below this.
    variables: usize,
}

pub(crate) fn check(
    store: &mut Store,
    subject: &Subject,
    refutation: &Refutation,
) -> Result<(), Rejection> {
    untypable::check(store, refutation)?;
    let assumption = Fact { kind: Kind::Obligation, term: subject.root };
    let mut facts = Facts { refutation, known: vec![assumption], variables: subject.free.len() };
    for inference in &refutation.inferences {
        let fact = facts.infer(store, inference, Part::Fact(facts.known.len()))?;
        facts.known.push(fact);
    }
    let last =
        facts.obligation(store, FactId::at(refutation.inferences.len())).within(Part::Close)?;
    untypable::instance(store, refutation, last, &[], &refutation.close).within(Part::Close)
}

impl Facts<'_> {
    fn infer(
        &mut self,
        store: &mut Store,
        inference: &Inference,
        part: Part,
    ) -> Result<Fact, Rejection> {
        store.work.earn(1);
        match inference {
            Inference::Derive { from, edits } => {
                let Fact { kind, term } =
                    *cited(&self.known, "earlier fact", from.0).within(part)?;
                let mut cursor = Cursor::new(term);
                for (step, edit) in edits.iter().enumerate() {
                    cursor.go(store, &edit.at).at(part, step)?;
                    self.act(store, &mut cursor, kind, &edit.action).at(part, step)?;
                }
                Ok(Fact { kind, term: cursor.root(store).within(part)? })
            }
            Inference::Split { from, fresh } => self.split(store, *from, *fresh).within(part),
            Inference::Component { from, side } => self.component(store, *from, *side).within(part),
        }
    }

    fn act(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        kind: Kind,
        action: &Action,
    ) -> Result<(), Fault> {
        match (action, kind) {
            // These two keep the set of typings as it is.
            (Action::Reduce(rule), _) => cursor.focus = store.contract(*rule, cursor.focus)?,
            (Action::Rewrite { equation, from }, _) => {
                let (left, right) = self.equation(store, *equation)?;
                let (old, new) = if *from == Turn::Left { (left, right) } else { (right, left) };
                let old = store.shift(old, 0, cursor.binders())?;
                store.require_equal(old, cursor.focus)?;
                cursor.focus = store.shift(new, 0, cursor.binders())?;
            }
            // The others keep solvability, but not equality.
            (_, Kind::Equation) => {
                return Err(Fault::Edit { place: "an equation", found: "eta, raise or enter" });
            }
            (Action::Eta, _) => cursor.focus = store.eta(cursor.focus)?,
            (Action::Raise { to, untypable }, _) => {
                untypable::instance(store, self.refutation, cursor.focus, &[], untypable)?;
                store.require_bound(*to, self.variables + cursor.binders() as usize)?;
                cursor.focus = *to;
            }
            (Action::Enter, _) => self.variables = untypable::enter(store, cursor, self.variables)?,
        }
        Ok(())
    }

    /// If `t[<p,q>/M]` is solvable then `M` reaches a pair, and two new variables name its parts.
    fn split(&mut self, store: &mut Store, from: FactId, fresh: [u32; 2]) -> Result<Fact, Fault> {
        let obligation = self.obligation(store, from)?;
        let matched = match store.get(obligation) {
            Term::Match(_, pattern, matched) if store.components(pattern).is_some() => matched,
            _ => return Err(store.not("a matching on a pair pattern", obligation)),
        };
        let next = self.variables;
        require(fresh == [narrow(next)?, narrow(next + 1)?], || Fault::NotFresh {
            next,
            found: fresh,
        })?;
        self.variables += 2;
        let parts = Term::Pair(store.add(Term::Var(fresh[0]))?, store.add(Term::Var(fresh[1]))?);
        let pair = store.add(parts)?;
        Ok(Fact { kind: Kind::Equation, term: store.add(Term::Pair(matched, pair))? })
    }

    /// Pairs with the same typings have components with the same typings.
    fn component(&self, store: &mut Store, from: FactId, side: Turn) -> Result<Fact, Fault> {
        let (left, right) = self.equation(store, from)?;
        let ((a, b), (c, d)) = (halves(store, left)?, halves(store, right)?);
        let equation = if side == Turn::Left { Term::Pair(a, c) } else { Term::Pair(b, d) };
        Ok(Fact { kind: Kind::Equation, term: store.add(equation)? })
    }

    fn obligation(&self, store: &Store, id: FactId) -> Result<TermId, Fault> {
        let fact = cited(&self.known, "earlier fact", id.0)?;
        require(fact.kind == Kind::Obligation, || {
            store.not("an obligation, not an equation", fact.term)
        })?;
        Ok(fact.term)
    }

    fn equation(&self, store: &Store, id: FactId) -> Result<(TermId, TermId), Fault> {
        let fact = cited(&self.known, "earlier fact", id.0)?;
        require(fact.kind == Kind::Equation, || {
            store.not("an equation, not an obligation", fact.term)
        })?;
        halves(store, fact.term)
    }
}

fn halves(store: &Store, pair: TermId) -> Result<(TermId, TermId), Fault> {
    match store.get(pair) {
        Term::Pair(left, right) => Ok((left, right)),
        _ => Err(store.not("a pair", pair)),
    }
}

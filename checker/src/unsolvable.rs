//! Unsolvability, by contradiction.
//!
//! If the subject is solvable, then some one closing substitution makes every fact of some case
//! true, and each rule here keeps that so. Each case ends in an untypable obligation, which none
//! makes true.

use solvcert_format::v2::{Action, Claim, Inference, Refutation};
use solvcert_format::{FactId, Instance, Term, TermId, Turn, Verdict};

use crate::cursor::Cursor;
use crate::instance::{claim, require_instance};
use crate::rejection::{Located, require, require_count};
use crate::store::{Store, narrow};
use crate::touch::{Case, DIFFER, Demand, TOUCH};
use crate::{Fault, Part, Rejection, goals};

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
    /// The facts of the case at hand and of those around it, by increasing number.
    known: Vec<(usize, Fact)>,
    /// Every free variable of those is below this.
    variables: usize,
    /// The cases that are left, the next one last, each with how many known facts it keeps.
    cases: Vec<(usize, Case)>,
    /// The second fact of the case that the last inference began.
    also: Option<Fact>,
}

pub(crate) fn check(
    store: &mut Store,
    term: TermId,
    variables: usize,
    refutation: &Refutation,
) -> Result<Verdict, Rejection> {
    goals::check(store, refutation)?;
    let known = vec![(0, Fact { kind: Kind::Obligation, term })];
    let mut facts = Facts { refutation, known, variables, cases: Vec::new(), also: None };
    for (inference, number) in refutation.inferences.iter().zip(1..) {
        let fact = facts.infer(store, inference, number)?;
        facts.known.push((number, fact));
    }
    require_count("cases to be left", 0, facts.cases.len()).within(Part::Close)?;
    facts.close(store, refutation.inferences.len(), &refutation.close).within(Part::Close)?;
    Ok(Verdict::Unsolvable)
}

impl Facts<'_> {
    fn infer(
        &mut self,
        store: &mut Store,
        inference: &Inference,
        number: usize,
    ) -> Result<Fact, Rejection> {
        store.work.earn(1);
        let (part, also) = (Part::Fact(number), self.also.take());
        match *inference {
            Inference::Derive { from, ref edits } => {
                let Fact { kind, term } = self.fact(from).within(part)?;
                let mut cursor = Cursor::new(term);
                for (step, edit) in edits.iter().enumerate() {
                    cursor.go(store, &edit.at).at(part, step)?;
                    self.act(store, &mut cursor, kind, &edit.action).at(part, step)?;
                }
                cursor.root(store).map(|term| Fact { kind, term })
            }
            Inference::Split { from, fresh } => self.split(store, from, fresh),
            Inference::Component { from, side } => self.component(store, from, side),
            Inference::Touch { matching, other, common } => self
                .begin_cases(store, [matching, other], common, TOUCH)
                .and_then(|_| reaches_pair(store, common)),
            Inference::Differ { matching, other, common } => self
                .begin_cases(store, [matching, other], common, DIFFER)
                .and_then(|other| reaches_pair(store, other)),
            Inference::Next(ref close) => {
                self.close(store, number - 1, close).and_then(|()| self.next_case())
            }
            Inference::Also => also.ok_or(Fault::NoCase),
            _ => Err(Fault::Unknown),
        }
        .within(part)
    }

    fn act(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        kind: Kind,
        action: &Action,
    ) -> Result<(), Fault> {
        match (action, kind) {
            // These three keep the set of typings as it is.
            (Action::Reduce(rule), _) => cursor.focus = store.contract(*rule, cursor.focus)?,
            (Action::Follow(trace), _) => _ = cursor.follow(store, trace)?,
            (Action::Rewrite { equation, from }, _) => {
                let (left, right) = self.equation(store, *equation)?;
                let (old, new) = if *from == Turn::Left { (left, right) } else { (right, left) };
                let old = store.shift(old, 0, cursor.binders())?;
                store.require_equal(old, cursor.focus)?;
                cursor.focus = store.shift(new, 0, cursor.binders())?;
            }
            // The others keep solvability, but not equality.
            (Action::Eta, Kind::Obligation) => cursor.focus = store.eta(cursor.focus)?,
            (Action::Raise { to, by }, Kind::Obligation) => {
                let (term, needed) = match claim(self.refutation, by)? {
                    Claim::Simulates => {
                        (store.add(Term::Pair(cursor.focus, *to))?, Claim::Simulates)
                    }
                    _ => (cursor.focus, Claim::Untypable),
                };
                require_instance(store, self.refutation, (term, &[]), needed, by)?;
                store.require_bound(*to, self.variables + cursor.binders() as usize)?;
                cursor.focus = *to;
            }
            (Action::Enter, Kind::Obligation) => {
                self.variables = cursor.enter(store, self.variables)?
            }
            (Action::Eta | Action::Raise { .. } | Action::Enter, Kind::Equation) => {
                return Err(Fault::Edit { place: "an equation", found: "eta, raise or enter" });
            }
            _ => return Err(Fault::Edit { place: "a fact", found: "a call" }),
        }
        Ok(())
    }

    /// If `t[<p,q>/M]` is solvable then `M` reaches a pair, and two new variables name its parts.
    fn split(&mut self, store: &mut Store, from: FactId, fresh: [u32; 2]) -> Result<Fact, Fault> {
        let (matched, next) = (self.matched(store, from)?, self.variables);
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
        let ((a, b), (c, d)) = (store.halves(left)?, store.halves(right)?);
        let equation = if side == Turn::Left { Term::Pair(a, c) } else { Term::Pair(b, d) };
        Ok(Fact { kind: Kind::Equation, term: store.add(equation)? })
    }

    /// Sets aside the cases for the differences between `M` and `N`, and returns `N`.
    fn begin_cases(
        &mut self,
        store: &mut Store,
        [matching, other]: [FactId; 2],
        common: TermId,
        rule: &[[Demand; 2]],
    ) -> Result<TermId, Fault> {
        let sides = [self.matched(store, matching)?, self.obligation(store, other)?];
        let cases = store.cases_of_differences(common, sides, rule, self.variables)?;
        self.cases.extend(cases.into_iter().rev().map(|case| (self.known.len(), case)));
        Ok(sides[1])
    }

    fn next_case(&mut self) -> Result<Fact, Fault> {
        let (kept, Case { facts, are_equations, variables }) =
            self.cases.pop().ok_or(Fault::NoCase)?;
        let kind = if are_equations { Kind::Equation } else { Kind::Obligation };
        self.known.truncate(kept);
        (self.variables, self.also) = (variables, Some(Fact { kind, term: facts[1] }));
        Ok(Fact { kind, term: facts[0] })
    }

    /// Requires that the last fact be an obligation that has no typing.
    fn close(&self, store: &mut Store, last: usize, close: &Instance) -> Result<(), Fault> {
        let last = self.obligation(store, FactId::at(last))?;
        require_instance(store, self.refutation, (last, &[]), Claim::Untypable, close)
    }

    fn fact(&self, id: FactId) -> Result<Fact, Fault> {
        let place = self.known.binary_search_by_key(&id.index(), |&(number, _)| number);
        place
            .map(|place| self.known[place].1)
            .map_err(|_| Fault::Missing { what: "earlier fact", number: id.0 })
    }

    fn obligation(&self, store: &Store, id: FactId) -> Result<TermId, Fault> {
        let Fact { kind, term } = self.fact(id)?;
        require(kind == Kind::Obligation, || store.not("an obligation, not an equation", term))?;
        Ok(term)
    }

    /// The `M` of an obligation `t[<p,q>/M]`.
    fn matched(&self, store: &Store, id: FactId) -> Result<TermId, Fault> {
        let obligation = self.obligation(store, id)?;
        match store.get(obligation) {
            Term::Match(_, pattern, matched) if store.components(pattern).is_some() => Ok(matched),
            _ => Err(store.not("a matching on a pair pattern", obligation)),
        }
    }

    fn equation(&self, store: &Store, id: FactId) -> Result<(TermId, TermId), Fault> {
        let Fact { kind, term } = self.fact(id)?;
        require(kind == Kind::Equation, || store.not("an equation, not an obligation", term))?;
        store.halves(term)
    }
}

fn reaches_pair(store: &mut Store, term: TermId) -> Result<Fact, Fault> {
    Ok(Fact { kind: Kind::Obligation, term: store.matched(term)? })
}

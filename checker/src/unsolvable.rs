//! Unsolvability, by contradiction.
//!
//! If the subject is solvable, then some one closing substitution makes every fact of some case
//! true, and each rule here keeps that so. Each case ends in an untypable obligation, which none
//! makes true.

use solvcert_format::v2::{Action, Claim, Inference, Refutation};
use solvcert_format::{FactId, Instance, Term, TermId, Turn};

use crate::rejection::{Checked, Fault, Located, Part, Rejection, Result, require, require_count};
use crate::store::{Store, narrow};
use crate::touch::{Case, DIFFER, TOUCH};
use crate::{cursor::Cursor, goals, instance::Setting};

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
    store: &'c mut Store,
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

pub(crate) fn check(store: &mut Store, term: TermId, refutation: &Refutation) -> Checked {
    goals::check(store, refutation)?;
    let (known, variables) = (vec![(0, Fact { kind: Kind::Obligation, term })], store.free);
    let mut facts = Facts { store, refutation, known, variables, cases: Vec::new(), also: None };
    for (inference, number) in refutation.inferences.iter().zip(1..) {
        let fact = facts.infer(inference, number)?;
        facts.known.push((number, fact));
    }
    require_count("cases to be left", 0, facts.cases.len()).within(Part::Close)?;
    facts.close(refutation.inferences.len(), &refutation.close).within(Part::Close)
}

impl Facts<'_> {
    fn infer(&mut self, inference: &Inference, number: usize) -> Result<Fact, Rejection> {
        self.store.work.earn(1);
        let (part, also) = (Part::Fact(number), self.also.take());
        match *inference {
            Inference::Derive { from, ref edits } => {
                let Fact { kind, term } = self.fact(from).within(part)?;
                let mut cursor = Cursor::new(term);
                for (step, edit) in edits.iter().enumerate() {
                    cursor.go(self.store, &edit.at).at(part, step)?;
                    self.act(&mut cursor, kind, &edit.action).at(part, step)?;
                }
                cursor.root(self.store).map(|term| Fact { kind, term })
            }
            Inference::Split { from, fresh } => self.split(from, fresh),
            Inference::Component { from, side } => self.component(from, side),
            Inference::Touch { matching, other, common } => {
                self.begin_cases([matching, other], common, true)
            }
            Inference::Differ { matching, other, common } => {
                self.begin_cases([matching, other], common, false)
            }
            Inference::Next(ref close) => {
                self.close(number - 1, close).and_then(|()| self.next_case())
            }
            Inference::Also => also.ok_or(Fault::NoCase),
            _ => Err(Fault::Unknown),
        }
        .within(part)
    }

    fn act(&mut self, cursor: &mut Cursor, kind: Kind, action: &Action) -> Result<()> {
        match (action, kind) {
            // These three keep the set of typings as it is.
            (Action::Reduce(_) | Action::Follow(_), _) => _ = cursor.reduce(self.store, action)?,
            (Action::Rewrite { equation, from }, _) => {
                let (left, right) = self.equation(*equation)?;
                let (old, new) = if *from == Turn::Left { (left, right) } else { (right, left) };
                let old = self.store.shift(old, 0, cursor.binders())?;
                self.store.require_equal(old, cursor.focus)?;
                cursor.focus = self.store.shift(new, 0, cursor.binders())?;
            }
            // The others keep solvability, but not equality.
            (Action::Eta, Kind::Obligation) => cursor.eta(self.store)?,
            (Action::Raise { to, by }, Kind::Obligation) => {
                if self.setting().claim(by)? == Claim::Simulates {
                    let pair = self.store.add(Term::Pair(cursor.focus, *to))?;
                    self.setting().cite(pair, Claim::Simulates, by)?;
                } else {
                    self.setting().cite(cursor.focus, Claim::Untypable, by)?;
                }
                self.store.require_bound(*to, self.variables + cursor.binders() as usize)?;
                cursor.focus = *to;
            }
            (Action::Enter, Kind::Obligation) => {
                self.variables = cursor.enter(self.store, self.variables)?
            }
            (Action::Eta | Action::Raise { .. } | Action::Enter, Kind::Equation) => {
                return Err(Fault::Edit { place: "an equation", found: "eta, raise or enter" });
            }
            _ => return Err(Fault::Edit { place: "a fact", found: "a call" }),
        }
        Ok(())
    }

    /// If `t[<p,q>/M]` is solvable then `M` reaches a pair, and two new variables name its parts.
    fn split(&mut self, from: FactId, fresh: [u32; 2]) -> Result<Fact> {
        let (matched, next) = (self.matched(from)?, self.variables);
        let is_fresh = fresh == [narrow(next)?, narrow(next + 1)?];
        require(is_fresh, || Fault::NotFresh { next, found: fresh })?;
        self.variables += 2;
        let [first, second] = fresh.map(|variable| self.store.add(Term::Var(variable)));
        let pair = self.store.add(Term::Pair(first?, second?))?;
        Ok(Fact { kind: Kind::Equation, term: self.store.add(Term::Pair(matched, pair))? })
    }

    /// Pairs with the same typings have components with the same typings.
    fn component(&mut self, from: FactId, side: Turn) -> Result<Fact> {
        let (left, right) = self.equation(from)?;
        let ((a, b), (c, d)) = (self.store.halves(left)?, self.store.halves(right)?);
        let equation = if side == Turn::Left { Term::Pair(a, c) } else { Term::Pair(b, d) };
        Ok(Fact { kind: Kind::Equation, term: self.store.add(equation)? })
    }

    /// Sets aside the cases for the differences between `M` and `N`, and makes the first case.
    fn begin_cases(&mut self, cited: [FactId; 2], common: TermId, touches: bool) -> Result<Fact> {
        let sides = [self.matched(cited[0])?, self.obligation(cited[1])?];
        let (rule, first) = if touches { (TOUCH, common) } else { (DIFFER, sides[1]) };
        // Each case needs an inference. A few too many are left to `close`, which counts them.
        let room = self.refutation.inferences.len().max(64).saturating_sub(self.cases.len());
        let cases = self.store.cases_of_differences(common, sides, rule, self.variables, room)?;
        self.cases.extend(cases.into_iter().rev().map(|case| (self.known.len(), case)));
        Ok(Fact { kind: Kind::Obligation, term: self.store.matched(first)? })
    }

    fn next_case(&mut self) -> Result<Fact> {
        let (kept, Case { facts, are_equations, variables }) =
            self.cases.pop().ok_or(Fault::NoCase)?;
        let kind = if are_equations { Kind::Equation } else { Kind::Obligation };
        self.known.truncate(kept);
        (self.variables, self.also) = (variables, Some(Fact { kind, term: facts[1] }));
        Ok(Fact { kind, term: facts[0] })
    }

    /// Requires that the last fact be an obligation that has no typing.
    fn close(&mut self, last: usize, close: &Instance) -> Result<()> {
        let last = self.obligation(FactId::at(last))?;
        self.setting().cite(last, Claim::Untypable, close)
    }

    /// Every variable of a fact has sort `Any`.
    fn setting(&mut self) -> Setting<'_> {
        Setting { store: self.store, refutation: self.refutation, sorts: Vec::new() }
    }

    fn fact(&self, id: FactId) -> Result<Fact> {
        let place = self.known.binary_search_by_key(&id.index(), |&(number, _)| number);
        let place = place.map_err(|_| Fault::Missing { what: "earlier fact", number: id.0 })?;
        Ok(self.known[place].1)
    }

    fn obligation(&self, id: FactId) -> Result<TermId> {
        let Fact { kind, term } = self.fact(id)?;
        let fault = || self.store.not("an obligation, not an equation", term);
        require(kind == Kind::Obligation, fault).map(|()| term)
    }

    /// The `M` of an obligation `t[<p,q>/M]`.
    fn matched(&self, id: FactId) -> Result<TermId> {
        let obligation = self.obligation(id)?;
        match self.store.get(obligation) {
            Term::Match(_, p, matched) if self.store.components(p).is_some() => Ok(matched),
            _ => Err(self.store.not("a matching on a pair pattern", obligation)),
        }
    }

    fn equation(&self, id: FactId) -> Result<(TermId, TermId)> {
        let Fact { kind, term } = self.fact(id)?;
        require(kind == Kind::Equation, || self.store.not("an equation, not an obligation", term))?;
        self.store.halves(term)
    }
}

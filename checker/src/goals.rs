//! Goals, by infinite descent.
//!
//! Suppose that a derivation for an instance of a goal breaks its claim. Each rule here hands one
//! that is no larger to an instance of a cited goal, and a smaller one if the goal makes progress.
//! Every cycle makes progress, so there is none.

use solvcert_format::v2::{Action, Claim, Ending, Refutation};
use solvcert_format::{Instance, Schema, Sort, Term, TermId, Turn};

use crate::cursor::Cursor;
use crate::instance::{claim, fill, require_instance, values};
use crate::rejection::{Located, Result, cited, require, require_count};
use crate::store::{Store, narrow};
use crate::{Fault, Part, Rejection};

/// A goal while it is edited.
struct Editing<'c> {
    store: &'c mut Store,
    refutation: &'c Refutation,
    claim: Claim,
    sorts: Vec<Sort>,
}

/// Checks every goal of a refutation.
pub(crate) fn check(store: &mut Store, refutation: &Refutation) -> Result<(), Rejection> {
    // First, since an instance has to give a value to every variable of whatever it cites.
    let declares_all = |schema: &Schema| store.require_bound(schema.term, schema.sorts.len());
    for (index, production) in refutation.productions.iter().enumerate() {
        declares_all(&production.schema).within(Part::Production(index))?;
    }
    for (index, goal) in refutation.goals.iter().enumerate() {
        declares_all(&goal.schema).within(Part::Goal(index))?;
    }
    (0..refutation.goals.len()).try_for_each(|index| goal(store, refutation, index))
}

fn goal(store: &mut Store, refutation: &Refutation, index: usize) -> Result<(), Rejection> {
    let (goal, part) = (&refutation.goals[index], Part::Goal(index));
    let mut editing =
        Editing { store, refutation, claim: goal.claim, sorts: goal.schema.sorts.clone() };
    let (mut cursor, mut progress) =
        (Cursor::new(goal.schema.term), matches!(goal.ending, Ending::Parts(_)));
    for (step, edit) in goal.edits.iter().enumerate() {
        cursor.go(editing.store, &edit.at).at(part, step)?;
        progress |= editing.act(&mut cursor, &edit.action).at(part, step)?;
    }
    for next in goal.ending.instances() {
        require(progress || next.goal.index() > index, || Fault::NoProgress(next.goal.0))
            .within(part)?;
    }
    let term = cursor.root(editing.store).within(part)?;
    editing.end(term, &goal.ending).within(part)
}

impl Editing<'_> {
    /// Edits a goal, and says whether that makes every derivation smaller.
    fn act(&mut self, cursor: &mut Cursor, action: &Action) -> Result<bool> {
        match (action, self.claim) {
            (Action::Reduce(rule), _) => {
                cursor.focus = self.store.contract(*rule, cursor.focus)?;
                Ok(cursor.is_strict())
            }
            (Action::Follow(trace), _) => {
                Ok(cursor.follow(self.store, trace)? && cursor.is_strict())
            }
            (Action::Eta, Claim::Untypable | Claim::Returns(_)) => {
                cursor.focus = self.store.eta(cursor.focus)?;
                Ok(false)
            }
            (Action::Call(callee), Claim::Untypable | Claim::Returns(_)) => {
                self.call(cursor, callee).map(|()| false)
            }
            // The type of a subterm says nothing of what the whole returns.
            (Action::Enter, Claim::Untypable) => {
                let proper = !cursor.is_at_root();
                let variables = cursor.enter(self.store, self.sorts.len())?;
                self.sorts.resize(variables, Sort::Any);
                Ok(proper)
            }
            (_, Claim::Untypable) => {
                Err(Fault::Edit { place: "a goal", found: "raise or rewrite" })
            }
            _ => Err(Fault::Edit { place: "a goal that returns or simulates", found: "another" }),
        }
    }

    /// A proper subterm in strict position has one derivation, which is smaller, so the cited claim
    /// already holds of it. No binder may stand around it, since a variable's value cannot be captured.
    fn call(&mut self, cursor: &mut Cursor, callee: &Instance) -> Result<()> {
        require(cursor.is_strict(), || Fault::Lazy(self.store.show(cursor.focus)))?;
        require(!cursor.is_at_root() && cursor.binders() == 0, || {
            self.store.not("a call below the root and under no binder", cursor.focus)
        })?;
        let needed @ Claim::Returns(family) = claim(self.refutation, callee)? else {
            return Err(Fault::Missing { what: "goal that returns", number: callee.goal.0 });
        };
        require_instance(self.store, self.refutation, (cursor.focus, &self.sorts), needed, callee)?;
        cursor.focus = self.store.variable(narrow(self.sorts.len())?, 0)?;
        self.sorts.push(Sort::In(family));
        Ok(())
    }

    fn end(&mut self, term: TermId, ending: &Ending) -> Result<()> {
        match (ending, self.claim) {
            (Ending::Parts(parts), Claim::Simulates) => self.parts(term, parts),
            (Ending::Return(members), Claim::Returns(family)) => {
                let member =
                    Schema { term: self.store.variable(0, 0)?, sorts: vec![Sort::In(family)] };
                let values = values(self.store, self.refutation, &self.sorts, members)?;
                let expected = fill(self.store, &member, &values)?;
                self.store.require_equal(expected, term)
            }
            (Ending::Fail, Claim::Untypable | Claim::Returns(_)) => {
                require(self.store.get(term) == Term::Fail, || self.store.not("fail", term))
            }
            (Ending::Instance(next), Claim::Untypable | Claim::Returns(_)) => {
                require_instance(self.store, self.refutation, (term, &self.sorts), self.claim, next)
            }
            (Ending::Cases { variable, branches }, Claim::Untypable | Claim::Returns(_)) => {
                self.cases(term, *variable, branches)
            }
            _ => Err(Fault::Ending),
        }
    }

    /// A member of a family comes from one of its productions, so one branch for each covers it.
    fn cases(&mut self, term: TermId, variable: u32, branches: &[Instance]) -> Result<()> {
        let Sort::In(family) = *cited(&self.sorts, "variable", variable)? else {
            return Err(Fault::Missing {
                what: "variable that ranges over a family",
                number: variable,
            });
        };
        self.store.work.spend(self.refutation.productions.len())?;
        let productions =
            self.refutation.productions.iter().filter(|production| production.family == family);
        require_count(
            "branches, one for each production",
            productions.clone().count(),
            branches.len(),
        )?;
        for (production, branch) in productions.zip(branches) {
            let member = self.store.shift(production.schema.term, 0, narrow(self.sorts.len())?)?;
            let case = self.store.replace(term, variable, member)?;
            let sorts = [&self.sorts[..], &production.schema.sorts].concat();
            self.store.work.spend(sorts.len())?;
            require_instance(self.store, self.refutation, (case, &sorts), self.claim, branch)?;
        }
        Ok(())
    }

    /// A derivation for the left side is one rule over smaller ones for its children.
    fn parts(&mut self, term: TermId, parts: &[Instance]) -> Result<()> {
        let (left, right) = self.store.halves(term)?;
        let (left, right) = (self.store.get(left), self.store.get(right));
        require(self.store.same_root(left, right)?, || {
            self.store.not("two sides with the same root", term)
        })?;
        let children = [Turn::Left, Turn::Right]
            .map(|turn| self.store.child(left, turn).zip(self.store.child(right, turn)));
        require_count(
            "instances, one for each child",
            children.iter().flatten().count(),
            parts.len(),
        )?;
        for (((left, binders), (right, _)), part) in children.into_iter().flatten().zip(parts) {
            let pair = self.store.add(Term::Pair(left, right))?;
            let pair = self.store.open(pair, binders, narrow(self.sorts.len())?)?;
            require_instance(
                self.store,
                self.refutation,
                (pair, &self.sorts),
                Claim::Simulates,
                part,
            )?;
        }
        Ok(())
    }
}

//! Goals, by infinite descent.
//!
//! Suppose that a derivation for an instance of a goal breaks its claim. Each rule here hands one
//! that is no larger to an instance of a cited goal, and a smaller one if the goal makes progress.
//! Every cycle makes progress, so there is none.

use solvcert_format::v2::{Action, Claim, Ending, Goal, Refutation};
use solvcert_format::{Instance, Schema, Sort, Term, TermId, Turn};

use crate::cursor::Cursor;
use crate::instance::{claim, fill, require_instance, values};
use crate::rejection::{Located, cited, require, require_count};
use crate::store::{Store, narrow};
use crate::{Fault, Part, Rejection};

/// A goal while it is edited.
struct Editing<'c> {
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
    refutation
        .goals
        .iter()
        .enumerate()
        .try_for_each(|(index, it)| goal(store, refutation, index, it))
}

fn goal(
    store: &mut Store,
    refutation: &Refutation,
    index: usize,
    goal: &Goal,
) -> Result<(), Rejection> {
    let part = Part::Goal(index);
    let mut editing = Editing { refutation, claim: goal.claim, sorts: goal.schema.sorts.clone() };
    let (mut cursor, mut progress) =
        (Cursor::new(goal.schema.term), matches!(goal.ending, Ending::Parts(_)));
    for (step, edit) in goal.edits.iter().enumerate() {
        cursor.go(store, &edit.at).at(part, step)?;
        progress |= editing.act(store, &mut cursor, &edit.action).at(part, step)?;
    }
    for next in goal.ending.instances() {
        require(progress || next.goal.index() > index, || Fault::NoProgress(next.goal.0))
            .within(part)?;
    }
    let term = cursor.root(store).within(part)?;
    editing.end(store, term, &goal.ending).within(part)
}

impl Editing<'_> {
    /// Edits a goal, and says whether that makes every derivation smaller.
    fn act(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        action: &Action,
    ) -> Result<bool, Fault> {
        match (action, self.claim) {
            (Action::Reduce(rule), _) => {
                cursor.focus = store.contract(*rule, cursor.focus)?;
                Ok(cursor.is_strict())
            }
            (Action::Follow(trace), _) => Ok(cursor.follow(store, trace)? && cursor.is_strict()),
            (Action::Eta, Claim::Untypable | Claim::Returns(_)) => {
                cursor.focus = store.eta(cursor.focus)?;
                Ok(false)
            }
            (Action::Call(callee), Claim::Untypable | Claim::Returns(_)) => {
                self.call(store, cursor, callee).map(|()| false)
            }
            // The type of a subterm says nothing of what the whole returns.
            (Action::Enter, Claim::Untypable) => {
                let proper = !cursor.is_at_root();
                let variables = cursor.enter(store, self.sorts.len())?;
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
    fn call(
        &mut self,
        store: &mut Store,
        cursor: &mut Cursor,
        callee: &Instance,
    ) -> Result<(), Fault> {
        require(cursor.is_strict(), || Fault::Lazy(store.show(cursor.focus)))?;
        require(!cursor.is_at_root() && cursor.binders() == 0, || {
            store.not("a call below the root and under no binder", cursor.focus)
        })?;
        let needed @ Claim::Returns(family) = claim(self.refutation, callee)? else {
            return Err(Fault::Missing { what: "goal that returns", number: callee.goal.0 });
        };
        require_instance(store, self.refutation, (cursor.focus, &self.sorts), needed, callee)?;
        cursor.focus = store.variable(narrow(self.sorts.len())?, 0)?;
        self.sorts.push(Sort::In(family));
        Ok(())
    }

    fn end(&self, store: &mut Store, term: TermId, ending: &Ending) -> Result<(), Fault> {
        match (ending, self.claim) {
            (Ending::Parts(parts), Claim::Simulates) => self.parts(store, term, parts),
            (Ending::Return(members), Claim::Returns(family)) => {
                let member = Schema { term: store.variable(0, 0)?, sorts: vec![Sort::In(family)] };
                let values = values(store, self.refutation, &self.sorts, members)?;
                let expected = fill(store, &member, &values)?;
                store.require_equal(expected, term)
            }
            (Ending::Fail, Claim::Untypable | Claim::Returns(_)) => {
                require(store.get(term) == Term::Fail, || store.not("fail", term))
            }
            (Ending::Instance(next), Claim::Untypable | Claim::Returns(_)) => {
                require_instance(store, self.refutation, (term, &self.sorts), self.claim, next)
            }
            (Ending::Cases { variable, branches }, Claim::Untypable | Claim::Returns(_)) => {
                self.cases(store, term, *variable, branches)
            }
            _ => Err(Fault::Ending),
        }
    }

    /// A member of a family comes from one of its productions, so one branch for each covers it.
    fn cases(
        &self,
        store: &mut Store,
        term: TermId,
        variable: u32,
        branches: &[Instance],
    ) -> Result<(), Fault> {
        let Sort::In(family) = *cited(&self.sorts, "variable", variable)? else {
            return Err(Fault::Missing {
                what: "variable that ranges over a family",
                number: variable,
            });
        };
        store.work.spend(self.refutation.productions.len())?;
        let productions =
            self.refutation.productions.iter().filter(|production| production.family == family);
        require_count(
            "branches, one for each production",
            productions.clone().count(),
            branches.len(),
        )?;
        for (production, branch) in productions.zip(branches) {
            let member = store.shift(production.schema.term, 0, narrow(self.sorts.len())?)?;
            let case = store.replace(term, variable, member)?;
            let sorts = [&self.sorts[..], &production.schema.sorts].concat();
            store.work.spend(sorts.len())?;
            require_instance(store, self.refutation, (case, &sorts), self.claim, branch)?;
        }
        Ok(())
    }

    /// A derivation for the left side is one rule over smaller ones for its children.
    fn parts(&self, store: &mut Store, term: TermId, parts: &[Instance]) -> Result<(), Fault> {
        let (left, right) = store.halves(term)?;
        let (left, right) = (store.get(left), store.get(right));
        require(store.same_root(left, right)?, || store.not("two sides with the same root", term))?;
        let children = [Turn::Left, Turn::Right]
            .map(|turn| store.child(left, turn).zip(store.child(right, turn)));
        require_count(
            "instances, one for each child",
            children.iter().flatten().count(),
            parts.len(),
        )?;
        for (((left, binders), (right, _)), part) in children.into_iter().flatten().zip(parts) {
            let pair = store.add(Term::Pair(left, right))?;
            let pair = store.open(pair, binders, narrow(self.sorts.len())?)?;
            require_instance(store, self.refutation, (pair, &self.sorts), Claim::Simulates, part)?;
        }
        Ok(())
    }
}

//! Goals, by infinite descent.
//!
//! Suppose that a derivation for an instance of a goal breaks its claim. Each rule here hands one
//! that is no larger to an instance of a cited goal, and a smaller one if the goal makes progress.
//! Every cycle makes progress, so there is none.

use solvcert_format::v2::Claim::{self, Returns, Simulates, Untypable};
use solvcert_format::v2::{Action, Ending, Refutation};
use solvcert_format::{Instance, Schema, Sort, Term, TermId, Turn};

use crate::rejection::{Checked, Fault, Located, Part, Result, cited, require, require_count};
use crate::store::{Store, narrow};
use crate::{cursor::Cursor, instance::Setting};

/// Checks every goal of a refutation.
pub(crate) fn check(store: &mut Store, refutation: &Refutation) -> Checked {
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

fn goal(store: &mut Store, refutation: &Refutation, index: usize) -> Checked {
    let (goal, part) = (&refutation.goals[index], Part::Goal(index));
    let mut setting = Setting { store, refutation, sorts: goal.schema.sorts.clone() };
    let mut cursor = Cursor::new(goal.schema.term);
    let mut progress = matches!(goal.ending, Ending::Parts(_));
    for (step, edit) in goal.edits.iter().enumerate() {
        cursor.go(setting.store, &edit.at).at(part, step)?;
        progress |= setting.act(goal.claim, &mut cursor, &edit.action).at(part, step)?;
    }
    for &Instance { goal: next, .. } in goal.ending.instances() {
        require(progress || next.index() > index, || Fault::NoProgress(next.0)).within(part)?;
    }
    let term = cursor.root(setting.store).within(part)?;
    setting.end(goal.claim, term, &goal.ending).within(part)
}

impl Setting<'_> {
    /// Edits a goal, and says whether that makes every derivation smaller.
    fn act(&mut self, claim: Claim, cursor: &mut Cursor, action: &Action) -> Result<bool> {
        match (action, claim) {
            (Action::Reduce(_) | Action::Follow(_), _) => cursor.reduce(self.store, action),
            (Action::Eta, Untypable | Returns(_)) => cursor.eta(self.store).map(|()| false),
            (Action::Call(callee), Untypable | Returns(_)) => {
                self.call(cursor, callee).map(|()| false)
            }
            // The type of a subterm says nothing of what the whole returns.
            (Action::Enter, Untypable) => {
                let proper = !cursor.is_at_root();
                let variables = cursor.enter(self.store, self.sorts.len())?;
                self.sorts.resize(variables, Sort::Any);
                Ok(proper)
            }
            (_, Untypable) => Err(Fault::Edit { place: "a goal", found: "raise or rewrite" }),
            _ => Err(Fault::Edit { place: "a goal that returns or simulates", found: "another" }),
        }
    }

    /// A proper subterm in strict position has one derivation, which is smaller, so the cited claim
    /// already holds of it. No binder may stand around it, since a variable's value cannot be captured.
    fn call(&mut self, cursor: &mut Cursor, callee: &Instance) -> Result<()> {
        require(cursor.is_strict(), || Fault::Lazy(self.store.show(cursor.focus)))?;
        let fault = || self.store.not("a call below the root and under no binder", cursor.focus);
        require(!cursor.is_at_root() && cursor.binders() == 0, fault)?;
        let needed @ Returns(family) = self.claim(callee)? else {
            return Err(Fault::Missing { what: "goal that returns", number: callee.goal.0 });
        };
        self.cite(cursor.focus, needed, callee)?;
        cursor.focus = self.store.variable(narrow(self.sorts.len())?, 0)?;
        self.sorts.push(Sort::In(family));
        Ok(())
    }

    fn end(&mut self, claim: Claim, term: TermId, ending: &Ending) -> Result<()> {
        match (ending, claim) {
            (Ending::Parts(parts), Simulates) => self.parts(term, parts),
            (Ending::Return(members), Returns(family)) => {
                let (variable, sorts) = (self.store.variable(0, 0)?, vec![Sort::In(family)]);
                let values = self.values(members)?;
                let expected = self.fill(&Schema { term: variable, sorts }, &values)?;
                self.store.require_equal(expected, term)
            }
            (Ending::Fail, Untypable | Returns(_)) => {
                require(self.store.get(term) == Term::Fail, || self.store.not("fail", term))
            }
            (Ending::Instance(next), Untypable | Returns(_)) => self.cite(term, claim, next),
            (Ending::Cases { variable, branches }, Untypable | Returns(_)) => {
                self.cases(claim, term, *variable, branches)
            }
            _ => Err(Fault::Ending),
        }
    }

    /// A member of a family comes from one of its productions, so one branch for each covers it.
    fn cases(&mut self, claim: Claim, term: TermId, x: u32, branches: &[Instance]) -> Result<()> {
        let Sort::In(family) = *cited(&self.sorts, "variable", x)? else {
            return Err(Fault::Missing { what: "variable that ranges over a family", number: x });
        };
        let (all, known) = (&self.refutation.productions, self.sorts.len());
        self.store.work.spend(all.len())?;
        let productions = all.iter().filter(|production| production.family == family);
        let needed = productions.clone().count();
        require_count("branches, one for each production", needed, branches.len())?;
        for (production, branch) in productions.zip(branches) {
            let member = self.store.shift(production.schema.term, 0, narrow(known)?)?;
            let case = self.store.replace(term, x, member)?;
            self.sorts.splice(known.., production.schema.sorts.iter().copied());
            self.store.work.spend(self.sorts.len())?;
            self.cite(case, claim, branch)?;
        }
        Ok(())
    }

    /// A derivation for the left side is one rule over smaller ones for its children.
    fn parts(&mut self, term: TermId, parts: &[Instance]) -> Result<()> {
        let (left, right) = self.store.halves(term)?;
        let (left, right) = (self.store.get(left), self.store.get(right));
        let is_alike = self.store.same_root(left, right)?;
        require(is_alike, || self.store.not("two sides with the same root", term))?;
        let both = |turn| self.store.child(left, turn).zip(self.store.child(right, turn));
        let children = Vec::from_iter([Turn::Left, Turn::Right].into_iter().filter_map(both));
        require_count("instances, one for each child", children.len(), parts.len())?;
        for (((left, binders), (right, _)), part) in children.into_iter().zip(parts) {
            let pair = self.store.add(Term::Pair(left, right))?;
            let pair = self.store.open(pair, binders, narrow(self.sorts.len())?)?;
            self.cite(pair, Simulates, part)?;
        }
        Ok(())
    }
}

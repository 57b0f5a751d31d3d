//! Untypability, by infinite descent through a graph of goals.
//!
//! Suppose that an instance of a goal has a derivation. Each rule here hands a derivation that is no
//! larger to an instance of a cited goal, and a smaller one if the goal makes progress. Every cycle
//! makes progress and `fail` has no derivation, so there is none.

use solvcert_format::{
    Action, Ending, Goal, Instance, Member, Refutation, Schema, Sort, Term, TermId,
};

use crate::cursor::Cursor;
use crate::rejection::{Located, cited, require, require_count};
use crate::store::Store;
use crate::{Fault, Part, Rejection};

/// Checks every goal of a refutation.
pub(crate) fn check(store: &mut Store, refutation: &Refutation) -> Result<(), Rejection> {
    // First, since `instantiate` needs a value for every variable of whatever is cited.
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
    let (mut cursor, mut sorts) = (Cursor::new(goal.schema.term), goal.schema.sorts.clone());
    let mut progress = false;
    for (step, edit) in goal.edits.iter().enumerate() {
        cursor.go(store, &edit.at).at(part, step)?;
        progress |= act(store, &mut cursor, &mut sorts, &edit.action).at(part, step)?;
    }
    for next in goal.ending.instances() {
        require(progress || next.goal.index() > index, || Fault::NoProgress(next.goal.0))
            .within(part)?;
    }
    let term = cursor.root(store).within(part)?;
    match &goal.ending {
        Ending::Fail => require(store.get(term) == Term::Fail, || store.not("fail", term)),
        Ending::Instance(next) => instance(store, refutation, term, &sorts, next),
        Ending::Cases { variable, branches } => {
            cases(store, refutation, term, &sorts, *variable, branches)
        }
    }
    .within(part)
}

/// Edits a goal, and says whether that makes every derivation smaller.
fn act(
    store: &mut Store,
    cursor: &mut Cursor,
    sorts: &mut Vec<Sort>,
    action: &Action,
) -> Result<bool, Fault> {
    match *action {
        Action::Reduce(rule) => {
            cursor.focus = store.contract(rule, cursor.focus)?;
            Ok(cursor.is_strict())
        }
        Action::Eta => {
            cursor.focus = store.eta(cursor.focus)?;
            Ok(false)
        }
        Action::Enter => {
            let proper = !cursor.is_at_root();
            let variables = enter(store, cursor, sorts.len())?;
            sorts.resize(variables, Sort::Any);
            Ok(proper)
        }
        Action::Raise { .. } | Action::Rewrite { .. } => {
            Err(Fault::Edit { place: "a goal", found: "raise or rewrite" })
        }
    }
}

/// Keeps only the focus, which is in strict position. Returns the new number of variables.
pub(crate) fn enter(
    store: &mut Store,
    cursor: &mut Cursor,
    variables: usize,
) -> Result<usize, Fault> {
    require(cursor.is_strict(), || Fault::Lazy(store.show(cursor.focus)))?;
    let binders = cursor.binders();
    store.work.spend(binders as usize)?;
    *cursor = Cursor::new(store.open(cursor.focus, binders, narrow(variables)?)?);
    Ok(variables + binders as usize)
}

pub(crate) fn narrow(variables: usize) -> Result<u32, Fault> {
    variables.try_into().map_err(|_| Fault::SizeLimit)
}

/// A member of a family comes from one of its productions, so one branch for each covers it.
fn cases(
    store: &mut Store,
    refutation: &Refutation,
    term: TermId,
    sorts: &[Sort],
    variable: u32,
    branches: &[Instance],
) -> Result<(), Fault> {
    let Sort::In(family) = *cited(sorts, "variable", variable)? else {
        return Err(Fault::Missing {
            what: "variable that ranges over a family",
            number: variable,
        });
    };
    store.work.spend(refutation.productions.len())?;
    let productions =
        refutation.productions.iter().filter(|production| production.family == family);
    require_count(
        "branches, one for each production",
        productions.clone().count(),
        branches.len(),
    )?;
    for (production, branch) in productions.zip(branches) {
        let member = store.shift(production.schema.term, 0, narrow(sorts.len())?)?;
        let case = store.replace(term, variable, member)?;
        let sorts = [sorts, &production.schema.sorts].concat();
        store.work.spend(sorts.len())?;
        instance(store, refutation, case, &sorts, branch)?;
    }
    Ok(())
}

/// Requires that `term`, whose variables have these sorts, be a goal with values of the right sorts
/// for its variables. A variable past the end of `sorts` has sort `Any`.
pub(crate) fn instance(
    store: &mut Store,
    refutation: &Refutation,
    term: TermId,
    sorts: &[Sort],
    instance: &Instance,
) -> Result<(), Fault> {
    store.work.earn(1 + instance.members.len());
    let mut stack: Vec<(TermId, Sort)> = Vec::new();
    for member in &instance.members {
        let value = match *member {
            Member::Term(value) => match store.get(value) {
                Term::Var(index) => {
                    (value, sorts.get(index as usize).copied().unwrap_or(Sort::Any))
                }
                _ => (value, Sort::Any),
            },
            Member::Produce(id) => {
                let production = cited(&refutation.productions, "production", id.0)?;
                let values =
                    stack.split_off(stack.len().saturating_sub(production.schema.sorts.len()));
                (fill(store, &production.schema, &values)?, Sort::In(production.family))
            }
        };
        stack.push(value);
    }
    let goal = cited(&refutation.goals, "goal", instance.goal.0)?;
    let expected = fill(store, &goal.schema, &stack)?;
    store.require_equal(expected, term)
}

/// A schema with a value of the right sort for each variable.
fn fill(store: &mut Store, schema: &Schema, values: &[(TermId, Sort)]) -> Result<TermId, Fault> {
    require_count("values, one for each variable", schema.sorts.len(), values.len())?;
    for (&expected, &(value, sort)) in schema.sorts.iter().zip(values) {
        if let Sort::In(family) = expected {
            require(sort == expected, || Fault::Family {
                family: family.0,
                found: store.show(value),
            })?;
        }
    }
    store.instantiate(schema.term, &values.iter().map(|&(value, _)| value).collect::<Vec<_>>())
}

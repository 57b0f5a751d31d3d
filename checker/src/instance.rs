//! Instances of goals, and members of families.

use solvcert_format::v2::{Claim, Refutation};
use solvcert_format::{Instance, Member, Schema, Sort, Term, TermId};

use crate::rejection::{Fault, Result, cited, require, require_count};
use crate::store::Store;

/// A term, and the sort that it is known to have.
type Value = (TermId, Sort);

/// The claim of the goal that an instance cites.
pub(crate) fn claim(refutation: &Refutation, instance: &Instance) -> Result<Claim> {
    Ok(cited(&refutation.goals, "goal", instance.goal.0)?.claim)
}

/// Requires that `term`, whose variables have these sorts, be a goal with values of the right sorts
/// for its variables, and that the goal give the `needed` claim.
pub(crate) fn require_instance(
    store: &mut Store,
    refutation: &Refutation,
    (term, sorts): (TermId, &[Sort]),
    needed: Claim,
    instance: &Instance,
) -> Result<()> {
    let values = values(store, refutation, sorts, &instance.members)?;
    let goal = cited(&refutation.goals, "goal", instance.goal.0)?;
    // A term with no typing returns whatever is asked.
    let is_vacuous = goal.claim == Claim::Untypable && matches!(needed, Claim::Returns(_));
    require(goal.claim == needed || is_vacuous, || Fault::Claim {
        expected: needed,
        goal: instance.goal.0,
    })?;
    let expected = fill(store, &goal.schema, &values)?;
    store.require_equal(expected, term)
}

/// The terms that some members build, each with its sort. A variable past `sorts` has sort `Any`.
pub(crate) fn values(
    store: &mut Store,
    refutation: &Refutation,
    sorts: &[Sort],
    members: &[Member],
) -> Result<Vec<Value>> {
    store.work.earn(1 + members.len());
    let mut stack: Vec<Value> = Vec::new();
    for member in members {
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
    Ok(stack)
}

/// A schema with a value of the right sort for each variable.
pub(crate) fn fill(store: &mut Store, schema: &Schema, values: &[Value]) -> Result<TermId> {
    require_count("values, one for each variable", schema.sorts.len(), values.len())?;
    for (&expected, &(value, sort)) in schema.sorts.iter().zip(values) {
        if let Sort::In(family) = expected {
            require(sort == expected, || Fault::Family {
                family: family.0,
                found: store.show(value),
            })?;
        }
    }
    store.substitute(schema.term, &values.iter().rev().map(|&(value, _)| value).collect::<Vec<_>>())
}

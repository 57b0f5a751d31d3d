//! Instances of goals, and members of families.

use solvcert_format::v2::{Claim, Refutation};
use solvcert_format::{Instance, Member, Schema, Sort, Term, TermId};

use crate::rejection::{Fault, Result, cited, require, require_count};
use crate::store::Store;

/// A term, and the sort that it is known to have.
type Value = (TermId, Sort);

/// Where instances are checked. A variable past `sorts` has sort `Any`.
pub(crate) struct Setting<'c> {
    pub(crate) store: &'c mut Store,
    pub(crate) refutation: &'c Refutation,
    pub(crate) sorts: Vec<Sort>,
}

impl Setting<'_> {
    /// The claim of the goal that an instance cites.
    pub(crate) fn claim(&self, instance: &Instance) -> Result<Claim> {
        Ok(cited(&self.refutation.goals, "goal", instance.goal.0)?.claim)
    }

    /// Requires that a term be a goal with values of the right sorts for its variables, and that
    /// the goal give the `expected` claim.
    pub(crate) fn cite(&mut self, term: TermId, expected: Claim, it: &Instance) -> Result<()> {
        let values = self.values(&it.members)?;
        let goal = cited(&self.refutation.goals, "goal", it.goal.0)?;
        // A term with no typing returns whatever is asked.
        let is_vacuous = goal.claim == Claim::Untypable && matches!(expected, Claim::Returns(_));
        require(goal.claim == expected || is_vacuous, || Fault::Claim {
            expected,
            goal: it.goal.0,
        })?;
        self.fill(&goal.schema, &values).and_then(|filled| self.store.require_equal(filled, term))
    }

    /// The terms that some members build, each with its sort.
    pub(crate) fn values(&mut self, members: &[Member]) -> Result<Vec<Value>> {
        self.store.work.earn(1 + members.len());
        let mut stack: Vec<Value> = Vec::new();
        for member in members {
            let value = match *member {
                Member::Term(value) if let Term::Var(index) = self.store.get(value) => {
                    (value, self.sorts.get(index as usize).copied().unwrap_or(Sort::Any))
                }
                Member::Term(value) => (value, Sort::Any),
                Member::Produce(id) => {
                    let production = cited(&self.refutation.productions, "production", id.0)?;
                    let first = stack.len().saturating_sub(production.schema.sorts.len());
                    let values = stack.split_off(first);
                    (self.fill(&production.schema, &values)?, Sort::In(production.family))
                }
            };
            stack.push(value);
        }
        Ok(stack)
    }

    /// A schema with a value of the right sort for each variable.
    pub(crate) fn fill(&mut self, schema: &Schema, values: &[Value]) -> Result<TermId> {
        require_count("values, one for each variable", schema.sorts.len(), values.len())?;
        for (&expected, &(value, sort)) in schema.sorts.iter().zip(values) {
            if let Sort::In(family) = expected {
                let fault = || Fault::Family { family: family.0, found: self.store.show(value) };
                require(sort == expected, fault)?;
            }
        }
        self.store.substitute(schema.term, &Vec::from_iter(values.iter().rev().map(|it| it.0)))
    }
}

//! Weak head evaluation of terms whose free variables are atoms.

use solvcert_format::{Pattern, PatternId, TermId};

use super::state::{Atom, AtomId, Call, Search};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::rewrite::Node;

pub(super) enum Value {
    /// A term that takes an argument.
    Function(TermId),
    Pair(TermId, TermId),
    Neutral(AtomId, Vec<TermId>),
}

pub(super) enum Stop {
    Failed,
    /// A matching needs this probe to give a pair after so many arguments.
    Wants(AtomId, u32),
    Exhausted(Exhausted),
}

impl From<Exhausted> for Stop {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

impl Search {
    pub(super) fn evaluate(&mut self, mut term: TermId, fuel: &mut Fuel) -> Result<Value, Stop> {
        // The next argument is last.
        let mut stack: Vec<TermId> = Vec::new();
        loop {
            self.store.charge(fuel)?;
            term = match self.store.get(term) {
                Node::App(function, argument) => {
                    stack.push(argument);
                    function
                }
                Node::Lam(pattern, body) => match stack.pop() {
                    Some(argument) => self.bind(pattern, argument, body, fuel)?,
                    None => return Ok(Value::Function(term)),
                },
                Node::Match(body, pattern, argument) => self.bind(pattern, argument, body, fuel)?,
                Node::Pair(left, right) if stack.is_empty() => return Ok(Value::Pair(left, right)),
                Node::Free(atom) => {
                    if let Atom::Hole { scope, definition: Some(definition) } =
                        self.atoms[atom as usize]
                    {
                        let scope: Vec<TermId> =
                            stack.drain(stack.len() - scope as usize..).rev().collect();
                        self.instantiate(definition, &scope)
                    } else {
                        stack.reverse();
                        return self.neutral(atom, term, stack);
                    }
                }
                Node::Pair(..) | Node::Fail | Node::Bound(_) => return Err(Stop::Failed),
            };
        }
    }

    /// A probe that has been settled as a pair passes its arguments on to its two halves.
    fn neutral(
        &mut self,
        atom: AtomId,
        head: TermId,
        arguments: Vec<TermId>,
    ) -> Result<Value, Stop> {
        let Some(arity) = self.probes.arity(atom) else {
            return Ok(Value::Neutral(atom, arguments));
        };
        match arguments.len().cmp(&(arity as usize)) {
            std::cmp::Ordering::Less => Ok(Value::Function(self.store.apply(head, arguments))),
            std::cmp::Ordering::Equal => {
                let [left, right] = self.halves(atom).map(|half| self.store.add(Node::Free(half)));
                let [left, right] =
                    [left, right].map(|half| self.store.apply(half, arguments.iter().copied()));
                Ok(Value::Pair(left, right))
            }
            std::cmp::Ordering::Greater => Err(Stop::Failed),
        }
    }

    fn bind(
        &mut self,
        pattern: PatternId,
        argument: TermId,
        body: TermId,
        fuel: &mut Fuel,
    ) -> Result<TermId, Stop> {
        if self.store.is_variable(pattern) {
            return Ok(self.instantiate(body, &[argument]));
        }
        let (mut values, mut pending) = (Vec::new(), vec![(pattern, argument)]);
        while let Some((pattern, value)) = pending.pop() {
            if let Pattern::Pair(p, q) = *self.store.pattern(pattern) {
                let (left, right) = deeper(|| self.pair(value, fuel))?;
                pending.extend([(p, left), (q, right)]);
            } else {
                values.push(value);
            }
        }
        Ok(self.instantiate(body, &values))
    }

    fn pair(&mut self, term: TermId, fuel: &mut Fuel) -> Result<(TermId, TermId), Stop> {
        match self.evaluate(term, fuel)? {
            Value::Pair(left, right) => Ok((left, right)),
            Value::Function(_) => Err(Stop::Failed),
            Value::Neutral(head, values) if self.is_probe(head) => {
                Err(Stop::Wants(head, values.len() as u32))
            }
            Value::Neutral(head, values) => {
                self.note(head, Call { values, needs_pair: true });
                Ok((self.atom(Atom::Opaque), self.atom(Atom::Opaque)))
            }
        }
    }
}

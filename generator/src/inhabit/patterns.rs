//! The patterns that have several multisets at once, one at a time.

use solvcert_format::{Pattern, PatternId, TypeId};

use super::table::Table;
use crate::budget::deeper;
use crate::rewrite::Store;

/// A pattern with, for each of its variables from the left, the multiset in each judgement.
pub(super) struct TypedPattern {
    pub(super) pattern: PatternId,
    pub(super) variables: Vec<Vec<TypeId>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Choice {
    /// A variable, where no pair pattern would fit.
    Forced,
    Variable,
    Pair,
}

/// An odometer over the choices, in preorder, between a variable and a pair pattern.
pub(super) struct Patterns {
    multisets: Vec<TypeId>,
    choices: Option<Vec<Choice>>,
}

impl Patterns {
    pub(super) fn all(multisets: Vec<TypeId>) -> Self {
        Self { multisets, choices: Some(Vec::new()) }
    }

    /// Only pair patterns. Each multiset must be of one product.
    pub(super) fn pairs(multisets: Vec<TypeId>) -> Self {
        Self { multisets, choices: Some(vec![Choice::Pair]) }
    }

    pub(super) fn next(&mut self, table: &Table, store: &mut Store) -> Option<TypedPattern> {
        let mut builder =
            Builder { table, store, choices: self.choices.take()?, read: 0, variables: Vec::new() };
        let pattern = builder.build(self.multisets.clone());
        let Builder { mut choices, variables, .. } = builder;
        self.choices = choices.iter().rposition(|&choice| choice == Choice::Variable).map(|last| {
            choices.truncate(last);
            choices.push(Choice::Pair);
            choices
        });
        Some(TypedPattern { pattern, variables })
    }
}

struct Builder<'b> {
    table: &'b Table,
    store: &'b mut Store,
    choices: Vec<Choice>,
    read: usize,
    variables: Vec<Vec<TypeId>>,
}

impl Builder<'_> {
    fn build(&mut self, multisets: Vec<TypeId>) -> PatternId {
        let halves = |&multiset| match self.table.elements(multiset) {
            &[only] => self.table.product(only),
            _ => None,
        };
        let halves: Option<(Vec<_>, Vec<_>)> = multisets.iter().map(halves).collect();
        if self.read == self.choices.len() {
            self.choices.push(if halves.is_some() { Choice::Variable } else { Choice::Forced });
        }
        self.read += 1;
        let pattern = match halves.filter(|_| self.choices[self.read - 1] == Choice::Pair) {
            Some((left, right)) => deeper(|| Pattern::Pair(self.build(left), self.build(right))),
            None => {
                self.variables.push(multisets);
                Pattern::Var(None)
            }
        };
        self.store.add_pattern(pattern)
    }
}

//! Specifications with sets for their free indices. Nothing is substituted: a set keeps its scope.

use std::mem::discriminant;

use solvcert_format::Verdict;
use solvcert_format::v3::{Spec, SpecId, Specification};

use crate::cursor::Cursor;
use crate::limits::Work;
use crate::rejection::{Fault, Result, require};

/// A list of sets, the last of which is index 0.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Scope(usize);

/// A set of terms. `Var(n)` is no index here, but the `n`th set that the proof has named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Set {
    pub(crate) spec: Spec,
    scope: Scope,
}

pub(crate) struct Sets<'c> {
    proof: &'c Specification,
    /// For each specification, its greatest free index plus one.
    bounds: Vec<u64>,
    scopes: Vec<Vec<Set>>,
    /// A named set is arbitrary, or holds the terms that meet a set when they are put in a context.
    pub(crate) named: Vec<Option<(Cursor, Set)>>,
}

impl From<Spec> for Set {
    fn from(leaf: Spec) -> Self {
        Self { spec: leaf, scope: Scope::default() }
    }
}

impl<'c> Sets<'c> {
    /// Recursion would let a loop be solvable, and `neutral` does not contain `never`.
    pub(crate) fn new(proof: &'c Specification, verdict: Verdict) -> Result<Self> {
        let mut bounds: Vec<u64> = Vec::new();
        for (entry, &spec) in proof.specs.iter().enumerate() {
            let is_allowed = match (spec, verdict) {
                (Spec::Never, Verdict::Solvable) => false,
                (Spec::Neutral | Spec::Solvable, Verdict::Unsolvable) => false,
                (Spec::Named(it), Verdict::Solvable) => {
                    proof.definitions[it as usize].1.index() < entry
                }
                _ => true,
            };
            require(is_allowed, || Fault::Barred { entry, verdict })?;
            let inside = spec.children().map(|child| bounds[child.index()]).max().unwrap_or(0);
            bounds.push(match spec {
                Spec::Var(index) => u64::from(index) + 1,
                Spec::Forall(_) => inside.saturating_sub(1),
                _ => inside,
            });
        }
        let sets = Self { proof, bounds, scopes: vec![Vec::new()], named: Vec::new() };
        proof.definitions.iter().try_for_each(|it| sets.given(it.1, Scope::default()).map(drop))?;
        Ok(sets)
    }

    /// A specification that the certificate gives. It may use only the sets of its scope.
    pub(crate) fn given(&self, id: SpecId, scope: Scope) -> Result<Set> {
        let is_bound = self.bounds[id.index()] <= self.scopes[scope.0].len() as u64;
        require(is_bound, || Fault::Escapes(id.0)).map(|()| self.within(id, scope))
    }

    /// A part of a set, other than the body of a `forall`.
    pub(crate) fn part(&self, whole: Set, id: SpecId) -> Set {
        self.within(id, whole.scope)
    }

    pub(crate) fn definition(&self, number: u32) -> Set {
        self.within(self.proof.definitions[number as usize].1, Scope::default())
    }

    fn within(&self, id: SpecId, scope: Scope) -> Set {
        let sets = &self.scopes[scope.0];
        match self.proof.specs[id.index()] {
            Spec::Var(index) => sets[sets.len() - 1 - index as usize],
            spec if self.bounds[id.index()] == 0 => spec.into(),
            spec => Set { spec, scope },
        }
    }

    /// The body of a `forall`, at a set.
    pub(crate) fn at(&mut self, work: &mut Work, all: Set, body: SpecId, set: Set) -> Result<Set> {
        self.extend(work, all.scope, set).map(|scope| self.within(body, scope))
    }

    pub(crate) fn extend(&mut self, work: &mut Work, scope: Scope, set: Set) -> Result<Scope> {
        work.spend(4 + 2 * self.scopes[scope.0].len())?;
        self.scopes.push([&self.scopes[scope.0][..], &[set]].concat());
        Ok(Scope(self.scopes.len() - 1))
    }

    /// Names a set, which equals no other.
    pub(crate) fn name(&mut self, work: &mut Work, rest: Option<(Cursor, Set)>) -> Result<Set> {
        work.spend(4)?;
        let number = self.named.len().try_into().map_err(|_| Fault::SizeLimit)?;
        self.named.push(rest);
        Ok(Spec::Var(number).into())
    }

    pub(crate) fn require_equal(&mut self, work: &mut Work, left: Set, right: Set) -> Result<()> {
        let mut pending = vec![(left, right)];
        while let Some((left, right)) = pending.pop() {
            work.spend(2)?;
            match (left.spec, right.spec) {
                _ if left == right => {}
                (Spec::Forall(a), Spec::Forall(b)) => {
                    let any = self.name(work, None)?;
                    pending.push((self.at(work, left, a, any)?, self.at(work, right, b, any)?));
                }
                (a, b) if a.children().count() == 2 && discriminant(&a) == discriminant(&b) => {
                    let parts = a.children().zip(b.children());
                    pending.extend(parts.map(|(a, b)| (self.part(left, a), self.part(right, b))));
                }
                _ => return Err(Fault::Needs("a specification that equals the target")),
            }
        }
        Ok(())
    }
}

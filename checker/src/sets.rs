//! Specifications with sets for their free indices. Nothing is substituted: a set keeps its scope.

use std::mem::discriminant;

use solvcert_format::Verdict;
use solvcert_format::v3::{Spec, SpecId, Specification};

use crate::rejection::{Fault, Result, require};
use crate::{cursor::Cursor, limits::Work};

/// A list of sets, the last of which is index 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scope(usize);

pub(crate) const EMPTY: Scope = Scope(0);

/// A set of terms. `Var(n)` is no index here, but the `n`th set that the proof has named.
pub(crate) type Set = (Spec, Scope);

pub(crate) const ANY: Set = (Spec::Any, EMPTY);

/// What is known of a named set.
#[derive(Clone)]
pub(crate) enum Named {
    /// It lies inside this one, from so much progress on.
    Inside(Set, usize),
    /// It holds the terms that meet this one when they are put in this place.
    Rest(Set, Cursor),
}

pub(crate) struct Sets<'c> {
    proof: &'c Specification,
    /// For each specification, its greatest free index plus one.
    bounds: Vec<u64>,
    scopes: Vec<Vec<Set>>,
    pub(crate) named: Vec<Named>,
}

impl<'c> Sets<'c> {
    /// Recursion would let a loop be solvable, and `neutral` does not contain `never`.
    pub(crate) fn new(proof: &'c Specification, verdict: Verdict) -> Result<Self> {
        let (mut bounds, refutes) = (Vec::<u64>::new(), verdict == Verdict::Unsolvable);
        for (entry, &spec) in proof.specs.iter().enumerate() {
            let inside = spec.children().map(|child| bounds[child.index()]).max().unwrap_or(0);
            let (is_allowed, bound) = match spec {
                Spec::Never => (refutes, 0),
                Spec::Neutral | Spec::Solvable => (!refutes, 0),
                Spec::Named(n) => (refutes || proof.definitions[n as usize].1.index() < entry, 0),
                Spec::Var(index) => (true, u64::from(index) + 1),
                Spec::Forall(_) | Spec::Bounded(..) => (true, inside.saturating_sub(1)),
                _ => (true, inside),
            };
            require(is_allowed, || Fault::Barred { entry, verdict })?;
            bounds.push(bound);
        }
        let sets = Self { proof, bounds, scopes: vec![Vec::new()], named: Vec::new() };
        proof.definitions.iter().try_for_each(|it| sets.given(it.1, EMPTY).map(drop)).map(|()| sets)
    }

    /// A specification that the certificate gives. It may use only the sets of its scope.
    pub(crate) fn given(&self, id: SpecId, scope: Scope) -> Result<Set> {
        let is_bound = self.bounds[id.index()] <= self.scopes[scope.0].len() as u64;
        require(is_bound, || Fault::Escapes(id.0)).map(|()| self.within(id, scope))
    }

    fn within(&self, id: SpecId, scope: Scope) -> Set {
        let sets = &self.scopes[scope.0];
        match self.proof.specs[id.index()] {
            Spec::Var(index) => sets[sets.len() - 1 - index as usize],
            spec => (spec, if self.bounds[id.index()] == 0 { EMPTY } else { scope }),
        }
    }

    /// The two sides of a set that has two, or the definition of a name.
    pub(crate) fn parts(&self, (spec, scope): Set) -> [Set; 2] {
        match spec {
            Spec::Arrow(a, b) | Spec::Both(a, b) | Spec::Either(a, b) | Spec::Pair(a, b) => {
                [self.within(a, scope), self.within(b, scope)]
            }
            Spec::Named(n) => [self.within(self.proof.definitions[n as usize].1, EMPTY); 2],
            _ => [ANY; 2],
        }
    }

    /// The bound and the body of a `forall`, at a set. Of any other set, its parts.
    pub(crate) fn at(&mut self, work: &mut Work, all: Set, set: Set) -> Result<[Set; 2]> {
        let scope = self.extend(work, all.1, set)?;
        Ok(match all.0 {
            Spec::Forall(body) => [ANY, self.within(body, scope)],
            Spec::Bounded(bound, body) => [self.within(bound, scope), self.within(body, scope)],
            _ => self.parts(all),
        })
    }

    pub(crate) fn extend(&mut self, work: &mut Work, scope: Scope, set: Set) -> Result<Scope> {
        work.spend(8 + 2 * self.scopes[scope.0].len())?;
        self.scopes.push([&self.scopes[scope.0][..], &[set]].concat());
        Ok(Scope(self.scopes.len() - 1))
    }

    /// The set that will be named next. It equals no other.
    pub(crate) fn next(&self) -> Result<Set> {
        Ok((Spec::Var(self.named.len().try_into().map_err(|_| Fault::SizeLimit)?), EMPTY))
    }

    pub(crate) fn require_equal(&mut self, work: &mut Work, left: Set, right: Set) -> Result<()> {
        let mut pending = vec![(left, right)];
        while let Some((a, b)) = pending.pop() {
            if a != b {
                let is_alike =
                    a.0.children().count() > 0 && discriminant(&a.0) == discriminant(&b.0);
                require(is_alike, || Fault::Needs("a specification that equals the target"))?;
                let any = self.next()?;
                self.named.push(Named::Inside(ANY, 0));
                pending.extend(self.at(work, a, any)?.into_iter().zip(self.at(work, b, any)?));
            }
        }
        Ok(())
    }
}

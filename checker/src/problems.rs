//! Dead problems: lists of demands that no one term meets.
//!
//! Whatever typings a term has, one of `\x.t`, a pair, `x u₁…uₙ` and `t[<v,w>/x u₁…uₙ]` has them
//! too. So if a problem has an inhabitant, then the problems that some rule expands it to have
//! one. The kernel tries every rule in every way, but never looks further.

use std::{collections::BTreeSet, mem::discriminant};

use solvcert_format::v3::{self, Judgement, Problem};
use solvcert_format::{PatternId, Term, TermId, Type, TypeId};

use crate::demands::{
    Dealer, Demand,
    Shape::{self, Free, Headed, Shaped},
    Way, elements, sorted, tuples,
};
use crate::rejection::{Checked, Fault, Located, Part, Result, require};
use crate::untypable;

/// Checks that no term of a shape meets the judgement.
pub(crate) fn check(
    dealer: &mut Dealer,
    shape: Shape,
    it: &Judgement,
    dead: &[Problem],
) -> Checked {
    for (index, problem) in dead.iter().enumerate() {
        let demands = match problem {
            Problem::Free(all) => all.iter().map(|it| demand(Free, it)).collect(),
            Problem::Headed(all) => all.iter().map(|it| demand(Headed(it.0), &it.1)).collect(),
            Problem::Shaped(term, it) => vec![demand(Shaped(*term), it)],
            Problem::Untypable(term, why) => {
                untypable::check(dealer.store, *term, why)?;
                dealer.untypable.insert(Shaped(*term));
                continue;
            }
            _ => return Err(Fault::Unknown).within(Part::Tables),
        };
        dealer.bury(&demands).within(Part::Problem(index))?;
    }
    let given = dealer.resources(&Vec::from_iter(it.environment.iter().map(|it| it.1)));
    let ways = given.and_then(|given| dealer.deal(&given, &[(shape, it.ty, &[])]));
    ways.and_then(|ways| dealer.require_dead(&[ways])).within(Part::Claim)
}

fn demand(shape: Shape, it: &v3::Demand) -> Demand {
    let resources = it.resources.iter().map(|it| (it.variable.into(), it.ty, it.count.into()));
    (shape, it.goal, sorted(resources))
}

/// The type that a rule takes apart.
fn principal(&(shape, goal, _): &Demand) -> TypeId {
    if let Headed(head) = shape { head } else { goal }
}

impl Dealer<'_> {
    /// Checks that a problem is dead, and remembers that. All its demands go by the same rule.
    fn bury(&mut self, demands: &[Demand]) -> Result<()> {
        self.store.work.earn(demands.iter().map(|(.., resources)| 1 + resources.len()).sum());
        let ends = |(shape, goal, left): &Demand| *shape == Headed(*goal) && left.is_empty();
        require(!demands.iter().all(ends), || Fault::Alive)?;
        let (first, types) = (&self.types[principal(&demands[0])], self.types);
        let alike =
            demands.iter().all(|it| discriminant(&types[principal(it)]) == discriminant(first));
        if alike {
            let ways: Result<Vec<_>> = demands.iter().map(|it| self.expand(it)).collect();
            self.require_dead(&ways?)?;
        }
        // If `t` meets demands for arrows then so does `\x.t x`, and no head need be tried.
        if demands[0].0 == Free && !(alike && matches!(first, Type::Arrow(..))) {
            for x in BTreeSet::from_iter(demands[0].2.iter().map(|&(x, ..)| x)) {
                let ways: Result<Vec<_>> = demands.iter().map(|it| self.head(x, it)).collect();
                self.require_dead(&ways?)?;
            }
        }
        self.key(&Vec::from_iter(demands)).map(|key| _ = self.dead.insert(key))
    }

    /// Requires that whichever way each demand goes, what they ask of one premise be dead.
    fn require_dead(&mut self, ways: &[Vec<Way>]) -> Result<()> {
        let ranges = ways.iter().map(|ways| Some((0, (ways.len() as u64).checked_sub(1)?)));
        for choice in ranges.collect::<Option<_>>().into_iter().flat_map(tuples) {
            self.store.work.spend(ways.len())?;
            let chosen = ways.iter().zip(&choice).map(|(ways, &way)| &ways[way as usize]);
            let problem = |side: usize| Vec::from_iter(chosen.clone().flat_map(|way| &way[side]));
            let mut is_dead = |side| self.key(&problem(side)).map(|key| self.dead.contains(&key));
            require(is_dead(0)? || is_dead(1)?, || Fault::Alive)?;
        }
        Ok(())
    }

    /// The open ways to begin by using one of the types of `x`.
    fn head(&mut self, x: u64, (_, goal, resources): &Demand) -> Result<Vec<Way>> {
        self.store.work.spend(1 + resources.len())?;
        let ways = resources.iter().filter(|it| it.0 == x).map(|used| {
            let left = resources.iter().map(|it| (it.0, it.1, it.2 - u64::from(it == used)));
            self.deal(&sorted(left), &[(Headed(used.1), *goal, &[])])
        });
        Ok(ways.collect::<Result<Vec<_>>>()?.concat())
    }

    /// The open ways to take the principal type apart: by a λ, a pair, a call or a matching.
    fn expand(&mut self, demand @ (shape, goal, all): &Demand) -> Result<Vec<Way>> {
        match (*shape, &self.types[principal(demand)]) {
            (Shaped(term), _) => self.system_p(term, demand),
            (Free, &Type::Arrow(a, range)) => self.deal(all, &[(Free, range, &[a])]),
            (Free, &Type::Product(a, b)) => self.deal(all, &[(Free, a, &[]), (Free, b, &[])]),
            (_, &Type::Arrow(a, b)) => self.deal(all, &[(Free, a, &[]), (Headed(b), *goal, &[])]),
            (_, &Type::Product(a, b)) => self.deal(all, &[(Free, *goal, &[a, b])]),
            _ => Ok(Vec::new()),
        }
    }

    /// The open ways in which system P could derive a demand for a term. What a rule leaves to a
    /// guess is the type of a neutral term. That comes from the environment, so it is in the table.
    fn system_p(&mut self, term: TermId, demand: &Demand) -> Result<Vec<Way>> {
        let (&(_, goal, ref all), types, mut ways) = (demand, self.types, Vec::new());
        let guesses = match self.store.get(term) {
            Term::App(neutral, _) | Term::Match(.., neutral) => {
                let is_flat = matches!(self.store.get(term), Term::Match(_, p, _) if self.store.width(p) == 1);
                require(self.forms[neutral.index()].neutral && !is_flat, || {
                    self.store.not(NEUTRAL, term)
                })?;
                0..TypeId::at(types.0.len()).0
            }
            _ => goal.0..goal.0 + 1,
        };
        self.store.work.spend(guesses.len() / 8)?;
        for ty in guesses.map(TypeId) {
            ways.extend(match (self.store.get(term), &types[ty]) {
                (Term::Var(x), _) if *all == [(x.into(), goal, 1)] => vec![Way::default()],
                (Term::Lam(p, t), &Type::Arrow(a, range)) => {
                    let Some(binds) = self.bind(p, a)? else { continue };
                    self.deal(all, &[(Shaped(t), range, &binds)])?
                }
                (Term::Pair(t, u), &Type::Product(a, b)) => {
                    self.deal(all, &[(Shaped(t), a, &[]), (Shaped(u), b, &[])])?
                }
                (Term::App(t, u), &Type::Arrow(a, range)) if range == goal => {
                    self.deal(all, &[(Shaped(t), ty, &[]), (Shaped(u), a, &[])])?
                }
                (Term::Match(t, p, u), Type::Product(..)) => {
                    let Some(binds) = self.bind(p, ty)? else { continue };
                    self.deal(all, &[(Shaped(u), ty, &[]), (Shaped(t), goal, &binds)])?
                }
                _ => continue,
            });
        }
        Ok(ways)
    }

    /// The multiset of each variable of a pattern, if that can have the given one.
    fn bind(&mut self, pattern: PatternId, multiset: TypeId) -> Result<Option<Vec<TypeId>>> {
        let (mut binds, mut pending) = (Vec::new(), vec![(pattern, multiset)]);
        while let Some((pattern, multiset)) = pending.pop() {
            self.store.work.spend(1)?;
            match (self.store.components(pattern), elements(self.types, &multiset)) {
                (None, _) => binds.push(multiset),
                (Some((p, q)), &[only]) if let Type::Product(a, b) = self.types[only] => {
                    pending.extend([(q, b), (p, a)])
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(binds))
    }
}

const NEUTRAL: &str = "a term whose function or matched part is neutral";

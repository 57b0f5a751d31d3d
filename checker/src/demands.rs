//! Demands `Γ ⊢ σ`, the ways to deal their resources among premises, and which are known dead.
//!
//! The table has no two equal types, so a type is its id.

use std::{collections::BTreeMap, num::Wrapping};

use foldhash::HashSet;
use solvcert_format::{TermId, Type, TypeId, Types};

use crate::rejection::{Fault, Result, require, type_excerpt};
use crate::{forms::Form, store::Store};

/// What is known of the term that is to meet a demand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    Free,
    /// It begins by using a new variable of this type.
    Headed(TypeId),
    Shaped(TermId),
}

/// A variable, a type, and how many copies of it the variable has.
pub(crate) type Resource = (u64, TypeId, u64);

/// A shape, a goal, and resources that are sorted, with no repeat and no count of 0.
pub(crate) type Demand = (Shape, TypeId, Vec<Resource>);

/// A shape, a type or multiset for it, and the multisets of the variables that come into scope.
pub(crate) type Premise<'p> = (Shape, TypeId, &'p [TypeId]);

/// The demands that one way of dealing makes of each of a rule's premises, of which it has up to two.
pub(crate) type Way = [Vec<Demand>; 2];

/// A problem, as its demands without their resources, and then what each variable has in them.
type Key = (Vec<(Shape, TypeId)>, Vec<(Option<u64>, Vec<(usize, TypeId, u64)>)>);

pub(crate) struct Dealer<'c> {
    pub(crate) store: &'c mut Store,
    pub(crate) types: &'c Types,
    pub(crate) forms: &'c [Form],
    /// For each atom, how much more often it stands positively than negatively in each type.
    weights: Vec<Vec<Wrapping<u64>>>,
    /// The free variables of the shapes met so far. `None` marks that a shape has been met.
    free: HashSet<(Shape, Option<u64>)>,
    pub(crate) dead: HashSet<Key>,
    pub(crate) untypable: HashSet<Shape>,
}

pub(crate) fn sorted(resources: impl Iterator<Item = Resource>) -> Vec<Resource> {
    let mut resources = Vec::from_iter(resources.filter(|&(.., count)| count > 0));
    resources.sort_unstable();
    let runs = resources.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
    runs.map(|run| (run[0].0, run[0].1, run.iter().map(|it| it.2).sum())).collect()
}

/// The elements of a multiset. A type counts as a multiset of one.
pub(crate) fn elements<'t>(types: &'t Types, id: &'t TypeId) -> &'t [TypeId] {
    if let Type::Multiset(all) = &types[*id] { all } else { std::slice::from_ref(id) }
}

impl<'c> Dealer<'c> {
    pub(crate) fn new(store: &'c mut Store, forms: &'c [Form], types: &'c Types) -> Result<Self> {
        let mut seen = HashSet::default();
        for (mut ty, id) in types.0.iter().cloned().zip((0..).map(TypeId)) {
            if let Type::Multiset(all) = &mut ty {
                all.sort_unstable();
            }
            let fault =
                || Fault::Shape { expected: "each type once", found: type_excerpt(types, id) };
            require(seen.insert(ty), fault)?;
        }
        let (mut weights, (free, dead, untypable)) = (Vec::new(), Default::default());
        for atom in types.0.iter().filter(|ty| matches!(ty, Type::Atom(_))) {
            let weight = weights.push_mut(Vec::<Wrapping<u64>>::with_capacity(types.0.len()));
            for ty in &types.0 {
                store.work.spend(if let Type::Multiset(all) = ty { 1 + all.len() } else { 1 })?;
                weight.push(match ty {
                    Type::Atom(_) => Wrapping((ty == atom).into()),
                    Type::Arrow(domain, range) => weight[range.index()] - weight[domain.index()],
                    Type::Product(left, right) => weight[left.index()] + weight[right.index()],
                    Type::Multiset(all) => all.iter().map(|it| weight[it.index()]).sum(),
                });
            }
        }
        Ok(Self { store, types, forms, weights, free, dead, untypable })
    }

    /// The resources of variables, from 0, that have these multisets.
    pub(crate) fn resources(&mut self, multisets: &[TypeId]) -> Result<Vec<Resource>> {
        let all = multisets.iter().map(|multiset| elements(self.types, multiset));
        self.store.work.spend(all.clone().map(|types| 1 + 2 * types.len()).sum())?;
        Ok(sorted(all.zip(0..).flat_map(|(types, x)| types.iter().map(move |&ty| (x, ty, 1)))))
    }

    /// Every way to give each copy of a resource to one demand, unless a demand alone is dead.
    pub(crate) fn deal(&mut self, resources: &[Resource], rule: &[Premise]) -> Result<Vec<Way>> {
        let (mut begun, types) = (vec![(Way::default(), resources.to_vec())], self.types);
        let each = |(side, it): (usize, _)| elements(types, it).iter().map(move |&ty| (side, ty));
        let goals = Vec::from_iter(rule.iter().map(|(_, goal, _)| goal).enumerate().flat_map(each));
        rule.iter().try_for_each(|premise| self.meet(premise.0))?;
        for (index, &(side, goal)) in goals.iter().enumerate() {
            let (shape, _, binds) = rule[side];
            let (bound, shift) = (self.resources(binds)?, binds.len() as u64);
            self.store.work.spend(1 + (goals.len() - index) * resources.len() * begun.len())?;
            for (way, left) in std::mem::take(&mut begun) {
                // A demand takes what no later one can use, and nothing that it cannot use itself.
                let range = |&(x, _, count): &Resource| {
                    let uses = |side: usize| self.uses(rule[side].0, x + rule[side].2.len() as u64);
                    let is_wanted = goals[index + 1..].iter().any(|&(side, _)| uses(side));
                    (if is_wanted { 0 } else { count }, if uses(side) { count } else { 0 })
                };
                for taken in tuples(left.iter().map(range).collect()) {
                    self.store.work.spend(2 + bound.len() + left.len())?;
                    let share = left.iter().zip(&taken).map(|(it, &n)| (it.0 + shift, it.1, n));
                    let demand = (shape, goal, sorted(bound.iter().copied().chain(share)));
                    if !self.is_closed(&demand)? {
                        let rest = left.iter().zip(&taken).map(|(it, n)| (it.0, it.1, it.2 - n));
                        let (way, _) = begun.push_mut((way.clone(), sorted(rest)));
                        way[side].push(demand);
                        self.store.work.spend(8 + left.len() + size(way.iter().flatten()))?;
                    }
                }
            }
        }
        Ok(begun.into_iter().filter(|(_, left)| left.is_empty()).map(|(way, _)| way).collect())
    }

    /// Every rule of system P is linear. So in what it derives each atom weighs the same on both
    /// sides, and only a free variable has a resource.
    fn is_closed(&mut self, demand @ (shape, goal, resources): &Demand) -> Result<bool> {
        self.store.work.spend(self.weights.len() * (1 + resources.len()) / 8)?;
        let head = if let Shape::Headed(head) = *shape { Some((0, head, 1)) } else { None };
        let balances = |weight: &Vec<Wrapping<u64>>| {
            let weigh = |&(_, ty, count): &Resource| weight[ty.index()] * Wrapping(count);
            weight[goal.index()] == resources.iter().chain(&head).map(weigh).sum()
        };
        Ok(!self.weights.iter().all(balances)
            || !resources.iter().all(|&(x, ..)| self.uses(*shape, x))
            || self.untypable.contains(shape)
            || self.key(&[demand]).map(|key| self.dead.contains(&key))?)
    }

    /// Only a term tells variables apart. Without one, they are put in order of what they have.
    pub(crate) fn key(&mut self, demands: &[&Demand]) -> Result<Key> {
        self.store.work.spend(2 + size(demands.iter().copied()))?;
        let mut variables: BTreeMap<u64, (Option<u64>, Vec<_>)> = BTreeMap::new();
        for (row, (shape, _, resources)) in demands.iter().enumerate() {
            for &(x, ty, count) in resources {
                let name = matches!(shape, Shape::Shaped(_)).then_some(x);
                variables.entry(x).or_insert((name, Vec::new())).1.push((row, ty, count));
            }
        }
        let mut variables = Vec::from_iter(variables.into_values());
        variables.sort_unstable();
        Ok((demands.iter().map(|&&(shape, goal, _)| (shape, goal)).collect(), variables))
    }

    fn meet(&mut self, shape: Shape) -> Result<()> {
        if let (Shape::Shaped(term), true) = (shape, self.free.insert((shape, None))) {
            self.store.map_free(term, 0, |store, it| {
                self.free.insert((shape, Some(it.index.into())));
                store.work.spend(2).map(|()| it.term)
            })?;
        }
        Ok(())
    }

    fn uses(&self, shape: Shape, variable: u64) -> bool {
        !matches!(shape, Shape::Shaped(_)) || self.free.contains(&(shape, Some(variable)))
    }
}

/// The work that it takes to copy some demands.
fn size<'d>(demands: impl Iterator<Item = &'d Demand>) -> usize {
    demands.map(|(.., resources)| 4 + 2 * resources.len()).sum()
}

/// Every tuple with a number from each range. A range that ends before it begins gives its start.
pub(crate) fn tuples(ranges: Vec<(u64, u64)>) -> impl Iterator<Item = Vec<u64>> {
    let least = Vec::from_iter(ranges.iter().map(|&(least, _)| least));
    std::iter::successors(Some(least.clone()), move |last| {
        let place = last.iter().zip(&ranges).position(|(number, (_, most))| number < most)?;
        Some([&least[..place], &[last[place] + 1], &last[place + 1..]].concat())
    })
}

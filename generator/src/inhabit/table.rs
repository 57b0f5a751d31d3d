//! Interned types, and the balance of their atoms.

use std::collections::BTreeMap;
use std::rc::Rc;

use foldhash::HashMap;
use solvcert_format::{Type, TypeId, Types};

use super::problem::Resource;
use crate::budget::{Exhausted, Fuel, deeper};

/// For each atom, its positive occurrences less its negative ones, where that is not zero.
///
/// Every rule of system P is linear, so a derivable judgement has the same balance on both sides.
pub(crate) type Balance = Rc<[(TypeId, i64)]>;

/// Types in which equal ones have one id, and multisets are sorted.
#[derive(Default)]
pub(crate) struct Table {
    pub(crate) types: Types,
    ids: HashMap<Type, TypeId>,
    loaded: HashMap<TypeId, TypeId>,
    balances: HashMap<TypeId, Balance>,
}

impl Table {
    /// Interns an entry of another table, with what it refers to. Use one such table throughout.
    pub(crate) fn load(&mut self, types: &Types, entry: TypeId) -> TypeId {
        if let Some(&known) = self.loaded.get(&entry) {
            return known;
        }
        let mut new = |ty: &TypeId| deeper(|| self.load(types, *ty));
        let ty = match &types[entry] {
            atom @ Type::Atom(_) => atom.clone(),
            Type::Arrow(domain, range) => Type::Arrow(new(domain), new(range)),
            Type::Product(left, right) => Type::Product(new(left), new(right)),
            Type::Multiset(elements) => Type::Multiset(elements.iter().map(new).collect()),
        };
        let id = self.intern(ty);
        self.loaded.insert(entry, id);
        id
    }

    pub(crate) fn intern(&mut self, mut ty: Type) -> TypeId {
        if let Type::Multiset(elements) = &mut ty {
            elements.sort_unstable();
        }
        *self.ids.entry(ty).or_insert_with_key(|ty| self.types.push(ty.clone()))
    }

    pub(crate) fn elements(&self, multiset: TypeId) -> &[TypeId] {
        match &self.types[multiset] {
            Type::Multiset(elements) => elements,
            _ => &[],
        }
    }

    pub(crate) fn arrow(&self, ty: TypeId) -> Option<(TypeId, TypeId)> {
        if let Type::Arrow(domain, range) = self.types[ty] { Some((domain, range)) } else { None }
    }

    pub(crate) fn product(&self, ty: TypeId) -> Option<(TypeId, TypeId)> {
        if let Type::Product(left, right) = self.types[ty] { Some((left, right)) } else { None }
    }

    /// The resources of variables 0, 1, … that have these multisets.
    pub(crate) fn resources(&self, multisets: impl Iterator<Item = TypeId>) -> Vec<Resource> {
        let of_variable = |(multiset, variable)| {
            let runs = self.elements(multiset).chunk_by(|left, right| left == right);
            runs.map(move |run| Resource { variable, ty: run[0], count: run.len() as u32 })
        };
        multisets.zip(0..).flat_map(of_variable).collect()
    }

    pub(crate) fn balance(&mut self, ty: TypeId, fuel: &mut Fuel) -> Result<Balance, Exhausted> {
        if let Some(known) = self.balances.get(&ty) {
            return Ok(known.clone());
        }
        let balance = match self.types[ty].clone() {
            Type::Atom(_) => Rc::from([(ty, 1)]),
            Type::Arrow(domain, range) => self.sum([(domain, -1), (range, 1)], fuel)?,
            Type::Product(left, right) => self.sum([(left, 1), (right, 1)], fuel)?,
            Type::Multiset(elements) => {
                self.sum(elements.into_iter().map(|element| (element, 1)), fuel)?
            }
        };
        self.balances.insert(ty, balance.clone());
        Ok(balance)
    }

    /// The balance of a weighted sum of types. Only sharing can make a count overflow, and a
    /// derivation that large is past any budget.
    pub(crate) fn sum(
        &mut self,
        parts: impl IntoIterator<Item = (TypeId, i64)>,
        fuel: &mut Fuel,
    ) -> Result<Balance, Exhausted> {
        let mut total: BTreeMap<TypeId, i64> = BTreeMap::new();
        for (ty, weight) in parts {
            let balance = deeper(|| self.balance(ty, fuel))?;
            fuel.spend(1 + 4 * balance.len() as u64)?;
            for &(atom, count) in balance.iter() {
                let entry = total.entry(atom).or_default();
                *entry =
                    i32::try_from(*entry + count * weight).map_err(|_| Exhausted::Steps)?.into();
            }
        }
        Ok(total.into_iter().filter(|&(_, count)| count != 0).collect())
    }
}

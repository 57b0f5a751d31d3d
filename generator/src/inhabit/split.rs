//! The parts of a multiset of resources that have a given balance.

use std::collections::VecDeque;

use foldhash::{HashMap, HashSet};
use solvcert_format::TypeId;

use super::problem::Resource;
use super::table::{Balance, Table};
use crate::budget::{Exhausted, Fuel};

/// What one atom still needs, and the least and the most that the undecided resources can give.
#[derive(Clone, Copy, Default)]
struct Account {
    needed: i64,
    least: i64,
    most: i64,
}

/// A search over how many copies of each resource to take. Copies are not told apart, and a branch
/// ends as soon as some atom cannot be balanced.
pub(crate) struct Splits<'r> {
    resources: &'r [Resource],
    balances: Vec<Balance>,
    /// The resources, with those that share atoms close together, so that a choice is soon forced.
    order: Vec<usize>,
    accounts: HashMap<TypeId, Account>,
    /// The copies taken of the first resources in that order.
    taken: Vec<u32>,
    started: bool,
}

impl<'r> Splits<'r> {
    pub(crate) fn new(
        resources: &'r [Resource],
        target: &Balance,
        table: &mut Table,
        fuel: &mut Fuel,
    ) -> Result<Self, Exhausted> {
        let balances =
            resources.iter().map(|it| table.balance(it.ty, fuel)).collect::<Result<Vec<_>, _>>()?;
        fuel.spend(balances.iter().map(|balance| 4 + 4 * balance.len() as u64).sum())?;
        let order = connected_order(&balances, target);
        let accounts = target
            .iter()
            .map(|&(atom, needed)| (atom, Account { needed, ..Account::default() }))
            .collect();
        let mut splits =
            Self { resources, balances, order, accounts, taken: Vec::new(), started: false };
        for place in 0..resources.len() {
            splits.book(place, 0, -1);
        }
        splits.started = !splits.accounts.values().all(Account::is_open);
        Ok(splits)
    }

    /// Books the decision to take `copies` of a resource, or with `sign` -1 takes it back.
    /// Returns whether its atoms can still be balanced.
    fn book(&mut self, place: usize, copies: u32, sign: i64) -> bool {
        let resource = self.order[place];
        let mut open = true;
        for &(atom, each) in self.balances[resource].iter() {
            let (account, all) = (
                self.accounts.entry(atom).or_default(),
                each * i64::from(self.resources[resource].count),
            );
            account.needed -= sign * each * i64::from(copies);
            account.least -= sign * all.min(0);
            account.most -= sign * all.max(0);
            open &= account.is_open();
        }
        open
    }

    /// The next part, and the rest.
    pub(crate) fn next(
        &mut self,
        fuel: &mut Fuel,
    ) -> Result<Option<[Vec<Resource>; 2]>, Exhausted> {
        let mut backtrack = std::mem::replace(&mut self.started, true);
        while backtrack || self.taken.len() < self.order.len() {
            fuel.spend(2)?;
            let mut copies = 0;
            if backtrack {
                let Some(last) = self.taken.pop() else { return Ok(None) };
                self.book(self.taken.len(), last, -1);
                copies = last + 1;
            }
            let place = self.taken.len();
            if copies <= self.resources[self.order[place]].count {
                backtrack = !self.book(place, copies, 1);
                self.taken.push(copies);
            }
        }
        let mut halves = [self.resources.to_vec(), self.resources.to_vec()];
        for (&resource, &copies) in self.order.iter().zip(&self.taken) {
            halves[0][resource].count = copies;
            halves[1][resource].count -= copies;
        }
        halves.iter_mut().for_each(|half| half.retain(|resource| resource.count > 0));
        Ok(Some(halves))
    }
}

impl Account {
    fn is_open(&self) -> bool {
        (self.least..=self.most).contains(&self.needed)
    }
}

/// Breadth first from the target's atoms, along the atoms that resources share.
fn connected_order(balances: &[Balance], target: &Balance) -> Vec<usize> {
    let mut holders: HashMap<TypeId, Vec<usize>> = HashMap::default();
    for (resource, balance) in balances.iter().enumerate() {
        balance.iter().for_each(|&(atom, _)| holders.entry(atom).or_default().push(resource));
    }
    let mut holders_of = |balance: &Balance| -> Vec<usize> {
        balance.iter().filter_map(|(atom, _)| holders.remove(atom)).flatten().collect()
    };
    let mut queue = VecDeque::from(holders_of(target));
    let (mut order, mut seen, mut others) = (Vec::new(), HashSet::default(), 0..balances.len());
    while let Some(resource) = queue.pop_front().or_else(|| others.next()) {
        if seen.insert(resource) {
            order.push(resource);
            queue.extend(holders_of(&balances[resource]));
        }
    }
    order
}

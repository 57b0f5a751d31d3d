//! The store, with work paid for before it is done.
//!
//! The searches pay after each step, which is enough for terms that they built themselves. In a
//! forged table a single substitution can take exponential time.

use foldhash::HashSet;
use solvcert_format::{Name, Rule, TermId, Terms, Turn};

use crate::budget::{Budget, Fuel};
use crate::rewrite::{Case, CaseRule, MEMO_SIZE, Node, STEPS_PER_NODE, Store};
use crate::view::binders::{names_of, with_names};
use crate::view::record::Stop;

/// The work that each step of a certificate earns.
const WORK_PER_STEP: u64 = 256;
const WORK_PER_NAME: u64 = 32;

pub(super) struct Metered {
    pub(super) store: Store,
    /// The store's id for each entry of the certificate's table.
    entries: Vec<TermId>,
    fuel: Fuel,
}

impl Metered {
    pub(super) fn new(terms: &Terms, work: u64) -> Self {
        let mut store = Store::default();
        let entries = store.load_table(&with_names(terms), true);
        let mut metered = Self { store, entries, fuel: Budget::steps(0).start() };
        metered.refill(work);
        metered
    }

    /// Starts afresh, with earlier work forgiven.
    pub(super) fn refill(&mut self, work: u64) {
        _ = self.store.charge(&mut self.fuel);
        self.fuel = self.fuel.refilled(work);
    }

    /// Adds the allowance of one step, unless the work has already run out.
    pub(super) fn earn(&mut self) {
        self.add(WORK_PER_STEP);
    }

    /// Adds what it takes to go into a child and out again, past one name.
    pub(super) fn earn_turn(&mut self) {
        self.add(WORK_PER_NAME + 2 * STEPS_PER_NODE);
    }

    fn add(&mut self, work: u64) {
        if self.fuel.left() > 0 {
            self.fuel = self.fuel.refilled(self.fuel.left().saturating_add(work));
        }
    }

    pub(super) fn spend(&mut self, work: u64) -> Result<(), Stop> {
        self.store.charge(&mut self.fuel)?;
        Ok(self.fuel.spend(work)?)
    }

    /// An entry of the table, with its free variables as indices.
    pub(super) fn entry(&self, term: TermId) -> TermId {
        self.entries[term.index()]
    }

    /// A term under some binders, with its other indices as free variables.
    pub(super) fn opened(&mut self, term: TermId, binders: u32) -> Result<TermId, Stop> {
        self.afford(term, 1)?;
        Ok(self.store.indices_to_free(term, binders))
    }

    /// A term with each free variable replaced by a term with no loose index.
    pub(super) fn map_free(
        &mut self,
        term: TermId,
        image: impl FnMut(&mut Store, u32) -> TermId,
    ) -> Result<TermId, Stop> {
        self.afford_free(term, 0)?;
        Ok(self.store.map_free(term, image))
    }

    /// Makes sure that there is work left to map the loose indices of a term so many times.
    /// Returns how often one such mapping meets index 0.
    pub(super) fn afford(&mut self, term: TermId, times: u64) -> Result<u64, Stop> {
        self.afford_where(term, times, |store, term, depth| store.loose(term) > depth)
    }

    /// The same for one mapping of the free variables from some number on.
    pub(super) fn afford_free(&mut self, term: TermId, first: u32) -> Result<u64, Stop> {
        self.afford_where(term, 1, |store, term, _| store.free_bound(term) > first)
    }

    fn afford_where(
        &mut self,
        term: TermId,
        times: u64,
        is_mapped: impl Fn(&Store, TermId, u32) -> bool,
    ) -> Result<u64, Stop> {
        let (mut pending, mut seen) = (vec![(term, 0)], HashSet::default());
        let (mut cost, mut hits) = (0_u64, 0);
        while let Some((term, depth)) = pending.pop() {
            let is_shared = self.store.size(term) >= MEMO_SIZE;
            if !is_mapped(&self.store, term, depth) || is_shared && !seen.insert((term, depth)) {
                continue;
            }
            self.fuel.spend(1)?;
            cost = cost.saturating_add(times.saturating_mul(STEPS_PER_NODE));
            if cost > self.fuel.left() {
                self.fuel.spend(cost)?;
            }
            let node = self.store.get(term);
            hits += u64::from(node == Node::Bound(depth));
            for turn in [Turn::Left, Turn::Right] {
                let depth = depth.saturating_add(self.store.binders(node, turn));
                pending.extend(node.child(turn).map(|child| (child, depth)));
            }
        }
        Ok(hits)
    }

    /// The names that a term binds in one child, the innermost last.
    pub(super) fn bound_in(&mut self, term: TermId, turn: Turn) -> Result<Vec<Name>, Stop> {
        let node = self.store.get(term);
        self.pay_for_names(self.store.binders(node, turn) as usize)?;
        Ok(match (node, turn) {
            (Node::Lam(pattern, _) | Node::Match(_, pattern, _), Turn::Left) => {
                names_of(&self.store, pattern)
            }
            _ => Vec::new(),
        })
    }

    pub(super) fn pay_for_names(&mut self, names: usize) -> Result<(), Stop> {
        self.spend(names as u64 * WORK_PER_NAME)
    }

    /// The cases after the first of a split. Its sides are paid for as trees.
    pub(super) fn cases(
        &mut self,
        rule: CaseRule,
        common: TermId,
        sides: [TermId; 2],
        variables: u32,
    ) -> Result<Vec<Case>, Stop> {
        self.spend(sides.map(|side| u64::from(self.store.size(side))).iter().sum())?;
        Ok(self.store.cases(rule, common, sides, variables, &mut self.fuel)?)
    }

    pub(super) fn contract(&mut self, rule: Rule, redex: TermId) -> Result<TermId, Stop> {
        let is_list = |store: &Store, term| matches!(store.get(term), Node::Match(..));
        match (rule, self.store.get(redex)) {
            (Rule::Subs, Node::Match(body, _, argument)) => {
                if let hits @ 1.. = self.afford(body, 1)? {
                    self.afford(argument, hits)?;
                }
            }
            (Rule::DistantBeta, Node::App(function, argument))
                if is_list(&self.store, function) =>
            {
                self.afford(argument, 1)?;
            }
            (Rule::MatchSuccess, Node::Match(body, _, argument)) => {
                if is_list(&self.store, argument) {
                    self.afford(body, 1)?;
                }
                if let Node::Pair(first, _) = self.store.core(argument) {
                    self.afford(first, 1)?;
                }
            }
            _ => {}
        }
        self.store.contract(rule, redex).ok_or(Stop::Stuck)
    }
}

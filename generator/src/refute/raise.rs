//! Brings the arguments of calls to a form in which they can be compared, and raises them to meet.
//!
//! In a normal form here, equations and η have been applied, and `fail` stands for any untypable part.

use foldhash::HashMap;
use solvcert_format::v2::Action;
use solvcert_format::{FactId, TermId, Turn};

use super::graph::Graph;
use super::simulation::Simulations;
use super::untypable::{Rules, show_untypable};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::reduce;
use crate::rewrite::{Cursor, Node, Store, Strategy};

/// For each spine that has been split: its equation, and its pair.
pub(super) type Equations = HashMap<TermId, (FactId, TermId)>;

/// How hard to try.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// The fuel for one try at normalising an argument.
    pub(super) patience: u64,
    /// How deep to unfold one that has no normal form.
    pub(super) unfolding: u32,
    pub(super) rules: Rules,
}

/// What normalising and raising need of a search for a conflict.
pub(super) struct Raiser<'r> {
    pub(super) store: &'r mut Store,
    pub(super) graph: &'r mut Graph,
    pub(super) fuel: &'r mut Fuel,
    pub(super) effort: Effort,
    pub(super) simulations: &'r mut Simulations,
    pub(super) equations: &'r Equations,
}

impl Raiser<'_> {
    /// From the variable at the cursor, goes up its spine and normalises each argument on the way.
    pub(super) fn normalise_spine(&mut self, cursor: &mut Cursor) -> Result<(), Exhausted> {
        while let Some(turn) = cursor.up(self.store) {
            let is_application = matches!(self.store.get(cursor.focus()), Node::App(..));
            cursor.down(self.store, if is_application { Turn::Right } else { turn });
            if !is_application {
                break;
            }
            // Each argument has its own allowance, so that equal ones get equally far.
            self.normalise(cursor, self.effort.unfolding, &mut (self.effort.patience / 256))?;
            cursor.up(self.store);
        }
        Ok(())
    }

    /// Normalises a lazy position, but unfolds at most `allowance` parts that may never end.
    fn normalise(
        &mut self,
        cursor: &mut Cursor,
        depth: u32,
        allowance: &mut u64,
    ) -> Result<(), Exhausted> {
        let term = cursor.focus();
        let mut inner = Cursor::new(term);
        let store = &mut *self.store;
        if self
            .fuel
            .within(self.effort.patience / 8, |fuel| Strategy::canonical(store, &mut inner, fuel))?
            .is_none()
        {
            return self.raise_loop(cursor);
        }
        let reduced = inner.focus() != term;
        if reduced && (depth == 0 || *allowance == 0) {
            let store = &mut *self.store;
            if self
                .fuel
                .within(self.effort.patience / 8, |fuel| {
                    reduce::normalise(store, &mut inner, fuel)
                })?
                .is_none()
            {
                return Ok(());
            }
        }
        *allowance = allowance.saturating_sub(reduced.into());
        cursor.follow(inner);
        if self.normalise_parts(cursor, depth.saturating_sub(1), allowance)? {
            deeper(|| self.normalise(cursor, depth, allowance))?;
        }
        Ok(())
    }

    /// Normalises below a canonical form. True if an equation has applied, so that it may not be one.
    fn normalise_parts(
        &mut self,
        cursor: &mut Cursor,
        depth: u32,
        allowance: &mut u64,
    ) -> Result<bool, Exhausted> {
        self.store.charge(self.fuel)?;
        let node = self.store.get(cursor.focus());
        for turn in [Turn::Left, Turn::Right].into_iter().filter(|&turn| node.child(turn).is_some())
        {
            cursor.down(self.store, turn);
            let rewritten = deeper(|| match (node, turn) {
                (Node::Pair(..), _) | (Node::App(..), Turn::Right) => {
                    self.normalise(cursor, depth, allowance).map(|()| false)
                }
                _ => self.normalise_parts(cursor, depth, allowance),
            })?;
            cursor.up(self.store);
            if rewritten {
                return Ok(true);
            }
        }
        self.eta(cursor);
        Ok(self.rewrite_spine(cursor))
    }

    fn eta(&mut self, cursor: &mut Cursor) {
        if let Some(contracted) = self.store.eta(cursor.focus()) {
            cursor.act(Action::Eta, contracted);
        }
    }

    /// Replaces the focus by its pair, if it has been split.
    pub(super) fn rewrite_spine(&self, cursor: &mut Cursor) -> bool {
        let Some(&(equation, pair)) = self.equations.get(&cursor.focus()) else { return false };
        cursor.act(Action::Rewrite { equation, from: Turn::Left }, pair);
        true
    }

    /// Replaces the focus by `fail`, if it can be shown untypable.
    fn raise_loop(&mut self, cursor: &mut Cursor) -> Result<(), Exhausted> {
        let (store, graph) = (&mut *self.store, &mut *self.graph);
        let found = self.fuel.within(self.effort.patience, |fuel| {
            show_untypable(store, graph, cursor.focus(), cursor.binders(), self.effort.rules, fuel)
        })?;
        if let Some(Some(untypable)) = found {
            let fail = self.store.add(Node::Fail);
            cursor.act(Action::Raise { to: fail, by: untypable }, fail);
        }
        Ok(())
    }

    /// A term to which two normal forms can both be raised: the least one, if both are finite.
    pub(super) fn join(
        &mut self,
        left: TermId,
        right: TermId,
    ) -> Result<Option<TermId>, Exhausted> {
        Ok(match self.join_parts(left, right)? {
            None if self.simulates(left, right)? => Some(right),
            None if self.simulates(right, left)? => Some(left),
            joined => joined,
        })
    }

    /// Whether `lower` can be raised to `upper` by a simulation.
    fn simulates(&mut self, lower: TermId, upper: TermId) -> Result<bool, Exhausted> {
        // Terms that have been normalised in full differ for good.
        let is_unfinished = |store: &mut Store, term| {
            let (head, arguments) = store.spine(term);
            !arguments.is_empty() && matches!(store.get(head), Node::Lam(..))
        };
        if self.effort.rules == Rules::Version1
            || ![lower, upper].into_iter().any(|it| is_unfinished(self.store, it))
        {
            return Ok(false);
        }
        self.simulations.seek(
            self.store,
            self.graph,
            [lower, upper],
            self.effort.patience / 4,
            self.fuel,
        )
    }

    fn join_parts(&mut self, left: TermId, right: TermId) -> Result<Option<TermId>, Exhausted> {
        self.store.charge(self.fuel)?;
        let nodes = (self.store.get(left), self.store.get(right));
        let same_root = nodes.0.map(|_, _| left) == nodes.1.map(|_, _| left);
        let joined = match nodes {
            (_, Node::Fail) => return Ok(Some(left)),
            (Node::Fail, _) => return Ok(Some(right)),
            _ if left == right => return Ok(Some(left)),
            (node, other) if same_root => {
                let mut joined = node;
                for turn in [Turn::Left, Turn::Right] {
                    let Some((ours, theirs)) = node.child(turn).zip(other.child(turn)) else {
                        continue;
                    };
                    let Some(both) = deeper(|| self.join(ours, theirs))? else { return Ok(None) };
                    joined = joined.map(|child, side| if side == turn { both } else { child });
                }
                joined
            }
            (
                Node::Lam(pattern, body),
                Node::App(..) | Node::Free(_) | Node::Bound(_) | Node::Match(..),
            ) if self.store.is_variable(pattern) => {
                let expanded = self.expansion(right);
                let both = deeper(|| self.join(body, expanded))?
                    .map(|body| self.store.add(Node::Lam(pattern, body)));
                return Ok(both.and_then(|both| self.store.eta(both)));
            }
            (Node::App(..) | Node::Free(_) | Node::Bound(_) | Node::Match(..), Node::Lam(..)) => {
                return self.join_parts(right, left);
            }
            _ => return Ok(None),
        };
        let joined = self.store.add(joined);
        Ok(Some(self.store.eta(joined).unwrap_or(joined)))
    }

    /// The body of `\y.term y`.
    fn expansion(&mut self, term: TermId) -> TermId {
        let application = Node::App(self.store.lift(term, 0, 1), self.store.add(Node::Bound(0)));
        self.store.add(application)
    }

    /// Raises the focus to a term that it has been joined into.
    pub(super) fn raise(&mut self, cursor: &mut Cursor, target: TermId) -> Result<(), Exhausted> {
        self.store.charge(self.fuel)?;
        let (node, goal) = (self.store.get(cursor.focus()), self.store.get(target));
        if node == goal {
            return Ok(());
        }
        let simulation = self.simulations.evidence(self.store, cursor, target);
        if let Some(by) =
            simulation.or_else(|| (node == Node::Fail).then(|| self.graph.failure(self.store)))
        {
            cursor.act(
                Action::Raise { to: self.store.free_to_indices(target, cursor.binders()), by },
                target,
            );
            return Ok(());
        }
        let contracts = matches!(node, Node::Lam(..)) && !matches!(goal, Node::Lam(..));
        for turn in [Turn::Left, Turn::Right].into_iter().filter(|&turn| node.child(turn).is_some())
        {
            let Some(below) =
                (if contracts { Some(self.expansion(target)) } else { goal.child(turn) })
            else {
                continue;
            };
            cursor.down(self.store, turn);
            deeper(|| self.raise(cursor, below))?;
            cursor.up(self.store);
        }
        if contracts {
            self.eta(cursor);
        }
        Ok(())
    }
}

//! Böhm-out: the term that follows a path to a difference, and goes on with a new hole for each head.
//!
//! One probe may be the head at several places on the path, and be needed for something else at
//! each. It is then a permutator `\a₁ … aₙ k.k aᵢ … aⱼ`, and each place passes its own `k`.

use std::collections::{BTreeMap, BTreeSet};

use solvcert_format::{Pattern, TermId, Turn};

use super::difference::{Difference, Head, Way};
use super::state::{AtomId, Search};
use crate::budget::deeper;
use crate::rewrite::Node;

/// How a probe that comes to the head behaves.
enum Role {
    /// Every place wants the same argument of it.
    Selector {
        arity: u32,
        index: u32,
    },
    /// It is the head at the difference alone, with this many arguments.
    Leaf {
        arity: u32,
    },
    Permutator {
        arity: u32,
        kept: Vec<u32>,
    },
}

struct Roles {
    of: BTreeMap<AtomId, Role>,
    /// The last arguments of the separator. A permutator at the difference takes one of them for its
    /// `k`; that one is a leaf, and here is how many arguments the permutator gives it.
    endings: BTreeMap<u32, u32>,
}

impl Roles {
    fn new(difference: &Difference) -> Self {
        let mut selections: BTreeMap<AtomId, BTreeSet<(u32, u32)>> = BTreeMap::new();
        let mut endings: BTreeMap<AtomId, Vec<u32>> = BTreeMap::new();
        for way in &difference.path {
            if let Way::Select(Head { probe, arity }, index) = *way {
                selections.entry(probe).or_default().insert((arity, index));
                endings.entry(probe).or_default();
            }
        }
        difference
            .heads
            .iter()
            .for_each(|head| endings.entry(head.probe).or_default().push(head.arity));
        let mut roles = Self { of: BTreeMap::new(), endings: BTreeMap::new() };
        for (probe, arities) in endings {
            let selections = Vec::from_iter(selections.remove(&probe).unwrap_or_default());
            let role = match (&selections[..], &arities[..]) {
                (&[(arity, index)], []) => Role::Selector { arity, index },
                ([], &[arity]) => Role::Leaf { arity },
                _ => roles.permutator(&selections, &arities),
            };
            roles.of.insert(probe, role);
        }
        roles
    }

    /// The least permutator whose heads at the difference each take an ending of their own.
    fn permutator(&mut self, selections: &[(u32, u32)], ending_arities: &[u32]) -> Role {
        let kept =
            Vec::from_iter(selections.iter().map(|&(_, index)| index).collect::<BTreeSet<_>>());
        let mut arity = selections
            .iter()
            .map(|(arity, _)| arity)
            .chain(ending_arities)
            .copied()
            .max()
            .unwrap_or(0);
        while ending_arities.iter().any(|given| self.endings.contains_key(&(arity - given))) {
            arity += 1;
        }
        self.endings.extend(ending_arities.iter().map(|given| (arity - given, kept.len() as u32)));
        Role::Permutator { arity, kept }
    }

    fn padding(&self) -> u32 {
        self.endings.last_key_value().map_or(0, |(last, _)| last + 1)
    }
}

impl Search {
    pub(super) fn separator(&mut self, scope: u32, difference: &Difference) -> TermId {
        let (roles, identity) = (Roles::new(difference), self.store.identity());
        let (mut term, mut depth, mut matched) = (identity, scope, Vec::new());
        for way in &difference.path {
            term = match *way {
                Way::Variable(level) => self.variable(level, depth),
                Way::Apply(probe) => {
                    let argument = self.realise(probe, &roles, scope, depth, 0);
                    self.store.add(Node::App(term, argument))
                }
                Way::Project(side) => {
                    matched.push(term);
                    depth += 2;
                    self.store.add(Node::Bound(u32::from(side == Turn::Right)))
                }
                Way::Select(head, index) => {
                    let Role::Permutator { arity, kept } = &roles.of[&head.probe] else { continue };
                    let chosen = self.variable(
                        kept.partition_point(|&other| other < index) as u32,
                        kept.len() as u32,
                    );
                    let selector = self.lambdas(kept.len() as u32, chosen);
                    self.store.apply(term, (head.arity..*arity).map(|_| identity).chain([selector]))
                }
            };
        }
        for position in 0..roles.padding() {
            let later = roles.padding() - 1 - position;
            let ending = roles
                .endings
                .get(&position)
                .map_or(identity, |given| self.leaf(given + later, scope, depth));
            term = self.store.add(Node::App(term, ending));
        }
        let variable = self.plain_pattern();
        let pattern = self.store.add_pattern(Pattern::Pair(variable, variable));
        matched
            .into_iter()
            .rfold(term, |body, pair| self.store.add(Node::Match(body, pattern, pair)))
    }

    /// Drops some arguments, and goes on with a new hole.
    fn leaf(&mut self, dropped: u32, scope: u32, depth: u32) -> TermId {
        let hole = self.hole(scope, depth + dropped);
        self.lambdas(dropped, hole)
    }

    /// The term for a probe, under `depth` variables of which the last `bound` are its first arguments.
    fn realise(
        &mut self,
        probe: AtomId,
        roles: &Roles,
        scope: u32,
        depth: u32,
        bound: u32,
    ) -> TermId {
        let (arity, body) = match (self.probes.arity(probe), roles.of.get(&probe)) {
            (Some(arity), _) => {
                let [left, right] = self.halves(probe).map(|half| {
                    deeper(|| self.realise(half, roles, scope, depth + arity - bound, arity))
                });
                (arity, self.store.add(Node::Pair(left, right)))
            }
            (None, None) => return self.store.identity(),
            (None, Some(&Role::Leaf { arity })) => {
                return self.leaf(arity - bound + roles.padding(), scope, depth);
            }
            (None, Some(&Role::Selector { arity, index })) => (arity, self.variable(index, arity)),
            (None, Some(Role::Permutator { arity, kept })) => {
                let continuation = self.variable(*arity, arity + 1);
                let kept: Vec<TermId> =
                    kept.iter().map(|&index| self.variable(index, arity + 1)).collect();
                (arity + 1, self.store.apply(continuation, kept))
            }
        };
        self.lambdas(arity - bound, body)
    }
}

//! The goals of a refutation as an argument: which of them are worth a claim, and where they lead.

use foldhash::HashSet;
use solvcert_format::v2::Claim;
use solvcert_format::{Rule, TermId};

use crate::rewrite::{Node, Store};
use crate::view::record::{Chain, Ending, Goal, Origin, Refuted, Table, Tally, Variable};

/// Why the last fact has no typing.
pub(crate) enum Doom {
    /// These goals lead to `fail`.
    Fails(Vec<usize>),
    /// The first goals lead to the second, which go round.
    Cycle(Vec<usize>, Vec<usize>),
    Families,
}

pub(crate) struct Goals<'r> {
    pub(crate) refuted: &'r Refuted,
    /// The number of each goal as a claim. One that goes without saying has none.
    pub(crate) numbers: Vec<Option<usize>>,
    pub(crate) doom: Doom,
    /// The claims that a term has no typing, and that it returns, each nearest to the term first.
    pub(crate) untypable: Vec<usize>,
    pub(crate) returning: Vec<usize>,
    pub(crate) simulations: usize,
}

impl<'r> Goals<'r> {
    /// `first` is the number of the first claim; with none, goals keep their own numbers.
    pub(crate) fn new(refuted: &'r Refuted, store: &Store, first: Option<usize>) -> Self {
        let mut next = first.unwrap_or(0)..;
        let numbered =
            |goal| if first.is_some() && is_trivial(goal, store) { None } else { next.next() };
        let numbers = Vec::from_iter(refuted.goals.iter().map(numbered));
        let (mut order, mut seen, mut place) =
            (vec![refuted.close], HashSet::from_iter([refuted.close]), 0);
        while let Some(goal) = order.get(place).and_then(|&it| refuted.goals.get(it)) {
            let called = goal.chain.replaced.iter().map(|it| &it.goal);
            order.extend(
                called.chain(&goal.cites).filter(|&&it| it < numbers.len() && seen.insert(it)),
            );
            place += 1;
        }
        order.extend((0..numbers.len()).filter(|it| !seen.contains(it)));
        order.retain(|&it| numbers.get(it).is_some_and(Option::is_some));
        let having = |is: fn(Claim) -> bool| {
            Vec::from_iter(order.iter().copied().filter(|&it| is(refuted.goals[it].claim)))
        };
        let (untypable, returning) =
            (having(|it| it == Claim::Untypable), having(|it| matches!(it, Claim::Returns(_))));
        let simulations = having(|it| it == Claim::Simulates).len();
        Self { refuted, numbers, doom: doom(refuted), untypable, returning, simulations }
    }

    pub(crate) fn chains(&self, goals: &[usize]) -> impl Iterator<Item = &'r Chain> + Clone {
        let all = &self.refuted.goals;
        goals.iter().map(move |&it| &all[it].chain)
    }

    pub(crate) fn tally(&self, goals: &[usize]) -> Tally {
        self.chains(goals).fold(Tally::default(), |sum, it| sum + it.tally)
    }

    /// The rule of the first step of some goals that makes `fail`.
    pub(crate) fn failure(&self, goals: &[usize]) -> Option<Rule> {
        self.chains(goals).find_map(|it| it.failure).map(|it| it.rule)
    }

    /// Some goals that have a member of a family in them, and more than that.
    pub(crate) fn with_members<'g>(
        &'g self,
        goals: &'g [usize],
        table: &'g Table,
    ) -> impl Iterator<Item = (usize, TermId)> + 'g {
        let is_member = |&it: &u32| {
            matches!(table.variables[it as usize], Variable { origin: Origin::Member(_), .. })
        };
        goals.iter().filter_map(move |&number| {
            let goal = &self.refuted.goals[number];
            let term = goal.chain.start.ok().filter(|&it| table.store.size(it) > 1)?;
            goal.variables.iter().any(is_member).then_some((number, term))
        })
    }
}

/// Whether a goal only says that `fail` has no typing, or that a variable simulates itself.
fn is_trivial(goal: &Goal, store: &Store) -> bool {
    let is_plain = !goal.chain.has_edits && goal.cites.is_empty();
    is_plain
        && goal.chain.start.is_ok_and(|it| {
            matches!(
                (store.get(it), &goal.ending),
                (Node::Fail, Ending::Fail) | (_, Ending::Parts(_))
            )
        })
}

/// Until one has cases or calls, each goal cites one other: a chain that ends in `fail` or in a cycle.
fn doom(refuted: &Refuted) -> Doom {
    let (mut chain, mut places, mut next) =
        (Vec::new(), vec![None; refuted.goals.len()], refuted.close);
    while let Some(goal) = refuted.goals.get(next) {
        if let Some(first) = places[next].replace(chain.len()) {
            let round = chain.split_off(first);
            return Doom::Cycle(chain, round);
        }
        chain.push(next);
        match (&goal.ending, &goal.cites[..]) {
            _ if !goal.chain.replaced.is_empty() => return Doom::Families,
            (Ending::Cases(..), _) | (_, [_, _, ..]) => return Doom::Families,
            (_, &[cited]) => next = cited,
            _ => break,
        }
    }
    Doom::Fails(chain)
}

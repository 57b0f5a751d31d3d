//! Walks the Böhm trees of several terms together, breadth first, to a place where they differ.
//!
//! The trees are computed only along the walk, so they may be infinite, and terms that are equal as
//! they stand are not walked at all.

use std::collections::VecDeque;

use foldhash::HashSet;
use solvcert_format::{TermId, Turn};

use super::evaluate::{Stop, Value};
use super::state::{AtomId, Call, Probe, Search};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Node;

/// One place may take this share of the fuel before it is taken for a loop and passed over.
const PLACE_SHARE: u64 = 8;

/// A probe at the head, with how many arguments it has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Head {
    pub(super) probe: AtomId,
    pub(super) arity: u32,
}

/// A step down the trees.
#[derive(Clone, Copy)]
pub(super) enum Way {
    /// Begin at a variable of the scope, counted from the outermost.
    Variable(u32),
    Apply(AtomId),
    Project(Turn),
    /// Go to one argument of a head.
    Select(Head, u32),
}

pub(super) struct Difference {
    pub(super) path: Vec<Way>,
    /// The different heads there. With none, the place calls another hole, which has to decide.
    pub(super) heads: Vec<Head>,
}

struct Place {
    terms: Vec<TermId>,
    /// The last step, as an index into [`Walk::ways`].
    way: usize,
    passed: u32,
}

#[derive(Default)]
struct Walk {
    queue: VecDeque<Place>,
    /// Each step with the one before it.
    ways: Vec<(Way, Option<usize>)>,
    seen: HashSet<Vec<TermId>>,
    /// Probes that would open up more of the trees if they were settled as pairs.
    wanted: Vec<Head>,
    delegate: Option<usize>,
}

impl Walk {
    fn add(&mut self, from: Option<&Place>, way: Way, terms: Vec<TermId>) {
        if terms.iter().any(|&term| term != terms[0]) && self.seen.insert(terms.clone()) {
            let passed =
                from.map_or(0, |place| place.passed) + u32::from(matches!(way, Way::Apply(_)));
            self.queue.push_back(Place { terms, way: self.ways.len(), passed });
            self.ways.push((way, from.map(|place| place.way)));
        }
    }

    fn path(&self, last: usize) -> Vec<Way> {
        let steps = std::iter::successors(Some(last), |&step| self.ways[step].1);
        let mut path: Vec<Way> = steps.map(|step| self.ways[step].0).collect();
        path.reverse();
        path
    }
}

impl Search {
    /// A difference between the scopes of the calls. The probes stay settled as it needs them.
    pub(super) fn difference(
        &mut self,
        scope: u32,
        calls: &[Call],
        fuel: &mut Fuel,
    ) -> Result<Option<Difference>, Exhausted> {
        // Each attempt is a set of settled probes. Depth first, since a path may need many.
        let mut attempts = vec![Vec::<Head>::new()];
        let mut tried = HashSet::default();
        let mut fallback = None;
        while let Some(settled) = attempts.pop() {
            self.probes.settled = settled.iter().map(|head| (head.probe, head.arity)).collect();
            let mut walk = Walk::default();
            for level in 0..scope {
                walk.add(
                    None,
                    Way::Variable(level),
                    calls.iter().map(|call| call.values[level as usize]).collect(),
                );
            }
            while let Some(place) = walk.queue.pop_front() {
                if let Some(heads) = self.look(&mut walk, &place, fuel)? {
                    return Ok(Some(Difference { path: walk.path(place.way), heads }));
                }
            }
            if fallback.is_none() {
                fallback = walk.delegate.map(|way| (walk.path(way), self.probes.settled.clone()));
            }
            for &head in walk.wanted.iter().rev() {
                let mut more = [&settled[..], &[head]].concat();
                more.sort_unstable();
                fuel.spend(more.len() as u64)?;
                if tried.insert(more.clone()) {
                    attempts.push(more);
                }
            }
        }
        Ok(fallback.map(|(path, settled)| {
            self.probes.settled = settled;
            Difference { path, heads: Vec::new() }
        }))
    }

    /// The heads at a place, if they differ. If not, queues the places below it.
    fn look(
        &mut self,
        walk: &mut Walk,
        place: &Place,
        fuel: &mut Fuel,
    ) -> Result<Option<Vec<Head>>, Exhausted> {
        let evaluate_all = |fuel: &mut Fuel| match place
            .terms
            .iter()
            .map(|&term| self.evaluate(term, fuel))
            .collect::<Result<Vec<_>, _>>()
        {
            Err(Stop::Exhausted(exhausted)) => Err(exhausted),
            other => Ok(other),
        };
        fuel.spend(16)?;
        let values = match fuel.within(fuel.left() / PLACE_SHARE + 1, evaluate_all)? {
            Some(Ok(values)) => values,
            Some(Err(Stop::Wants(probe, arity))) => {
                walk.wanted.push(Head { probe, arity });
                return Ok(None);
            }
            Some(Err(_)) | None => return Ok(None),
        };
        let (mut functions, mut pairs, mut spines) = (0, Vec::new(), Vec::new());
        for value in &values {
            match value {
                Value::Function(_) => functions += 1,
                Value::Pair(left, right) => pairs.push((*left, *right)),
                Value::Neutral(probe, arguments) => {
                    spines.push((Head { probe: *probe, arity: arguments.len() as u32 }, arguments))
                }
            }
        }
        if spines.iter().any(|(head, _)| !self.is_probe(head.probe)) {
            walk.delegate =
                walk.delegate.or(Some(place.way).filter(|_| spines.len() == values.len()));
        } else if functions > 0 && pairs.is_empty() {
            let probe = self.probe(Probe::Argument(place.passed));
            let argument = self.store.add(Node::Free(probe));
            let terms = values.iter().map(|value| self.applied(value, argument)).collect();
            walk.add(Some(place), Way::Apply(probe), terms);
        } else if pairs.len() == values.len() {
            let (lefts, rights) = pairs.into_iter().unzip();
            walk.add(Some(place), Way::Project(Turn::Left), lefts);
            walk.add(Some(place), Way::Project(Turn::Right), rights);
        } else if spines.len() == values.len() {
            let mut heads: Vec<Head> = spines.iter().map(|&(head, _)| head).collect();
            heads.sort_unstable();
            heads.dedup();
            let &[head] = &heads[..] else { return Ok(Some(heads)) };
            for index in 0..head.arity {
                let terms = spines.iter().map(|(_, arguments)| arguments[index as usize]).collect();
                walk.add(Some(place), Way::Select(head, index), terms);
            }
        } else if functions == 0 {
            walk.wanted.push(spines[0].0);
        }
        // What is left is a λ beside a pair, which no term can tell apart.
        Ok(None)
    }

    fn applied(&mut self, value: &Value, argument: TermId) -> TermId {
        let function = match value {
            Value::Function(function) => *function,
            Value::Neutral(head, arguments) => {
                let head = self.store.add(Node::Free(*head));
                self.store.apply(head, arguments.iter().copied())
            }
            Value::Pair(..) => unreachable!("a pair is never applied"),
        };
        self.store.add(Node::App(function, argument))
    }
}

//! The ways to share the resources of a demand among the premises of a rule, and what closes each.

use std::collections::BTreeMap;

use foldhash::HashMap;
use solvcert_format::{Pattern, PatternId, Term, TermId, Terms, Type, TypeId, Types};

use super::metered::Metered;
use crate::budget::deeper;
use crate::view::record::{Closed, Stop};

/// What is known of the term that is to meet a demand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Known {
    Nothing,
    Head(TypeId),
    /// An entry of the certificate's table.
    Term(TermId),
}

/// How many copies each variable has of each type. None has 0.
pub(super) type Resources = BTreeMap<(u64, TypeId), u64>;

#[derive(Clone)]
pub(super) struct Wanted {
    pub(super) known: Known,
    pub(super) goal: TypeId,
    pub(super) resources: Resources,
}

/// A premise before it has its share: what is wanted, how many variables it binds, and whether it
/// belongs to the second of its rule's two problems.
pub(super) type Premise = (Wanted, u64, bool);

/// The premises of a way that no one of them closes, each with its problem.
pub(super) type Way = Vec<(Wanted, bool)>;

/// A problem, the same for each renaming of its variables unless a term tells them apart.
type Key = (Vec<(Known, TypeId)>, Vec<(Option<u64>, Vec<(usize, TypeId, u64)>)>);

pub(super) struct Ways<'w> {
    pub(super) meter: &'w mut Metered,
    pub(super) terms: &'w Terms,
    pub(super) types: &'w Types,
    /// The number of each problem that is listed so far.
    dead: HashMap<Key, usize>,
    untypable: HashMap<TermId, usize>,
    weights: HashMap<TypeId, BTreeMap<TypeId, i64>>,
    occurs: HashMap<(TermId, u64), bool>,
}

impl<'w> Ways<'w> {
    pub(super) fn new(meter: &'w mut Metered, terms: &'w Terms, types: &'w Types) -> Self {
        let (dead, untypable, weights, occurs) = Default::default();
        Self { meter, terms, types, dead, untypable, weights, occurs }
    }

    /// Notes a dead problem: some demands, or else a term with no typing.
    pub(super) fn list(&mut self, number: usize, demands: &[Wanted], term: Option<TermId>) {
        match term.filter(|_| demands.is_empty()) {
            Some(term) => self.untypable.entry(term).or_insert(number),
            None => self.dead.entry(key(demands.iter())).or_insert(number),
        };
    }

    /// The elements of a multiset. A type counts as a multiset of one.
    pub(super) fn elements(&mut self, ty: TypeId) -> Result<Vec<TypeId>, Stop> {
        let all = if let Type::Multiset(all) = &self.types[ty] { all.clone() } else { vec![ty] };
        self.meter.spend(all.len() as u64).map(|()| all)
    }

    /// The resources of variables, from 0, that have these multisets.
    pub(super) fn resources(&mut self, multisets: &[TypeId]) -> Result<Resources, Stop> {
        let mut resources = Resources::new();
        for (&multiset, variable) in multisets.iter().zip(0..) {
            self.elements(multiset)?
                .into_iter()
                .for_each(|ty| *resources.entry((variable, ty)).or_default() += 1);
        }
        Ok(resources)
    }

    /// Adds the open ways to share some resources, after the premises that have had their share.
    pub(super) fn share(
        &mut self,
        (left, premises): (&Resources, &[Premise]),
        way: &mut Way,
        (open, closed): (&mut Vec<Way>, &mut Closed),
    ) -> Result<(), Stop> {
        let Some(((premise, binds, is_second), later)) = premises.split_first() else {
            closed.is_wasteful |= !left.is_empty();
            self.meter.spend(way.iter().map(|it| 8 + it.0.resources.len() as u64).sum())?;
            open.extend(left.is_empty().then(|| way.clone()));
            return Ok(());
        };
        // The least and the most that this premise can take of each resource.
        let mut bounds = Vec::new();
        for (&(variable, _), &count) in left {
            let mut may_use = |it: &Premise| self.may_use(it.0.known, variable + it.1);
            let is_passed =
                later.iter().try_fold(false, |any, it| Ok::<_, Stop>(any || may_use(it)?))?;
            bounds.push(
                [!is_passed, may_use(&premises[0])?].map(|takes| if takes { count } else { 0 }),
            );
        }
        if bounds.iter().any(|[least, most]| least > most) {
            closed.is_wasteful = true;
            return Ok(());
        }
        let mut taken = Vec::from_iter(bounds.iter().map(|it| it[0]));
        loop {
            self.meter.spend(4 + 2 * (left.len() + premise.resources.len()) as u64)?;
            let (mut own, mut rest) = (premise.clone(), Resources::new());
            for ((&(variable, ty), &count), &share) in left.iter().zip(&taken) {
                own.resources.extend((share > 0).then_some(((variable + binds, ty), share)));
                rest.extend((share < count).then_some(((variable, ty), count - share)));
            }
            if !self.closes(&own, closed)? {
                way.push((own, *is_second));
                deeper(|| self.share((&rest, later), way, (open, closed)))?;
                way.pop();
            }
            let Some(place) = taken.iter().zip(&bounds).position(|(share, it)| *share < it[1])
            else {
                return Ok(());
            };
            taken[place] += 1;
            taken[..place].iter_mut().zip(&bounds).for_each(|(share, it)| *share = it[0]);
        }
    }

    /// Notes the problem that each choice of a way for each demand comes to.
    pub(super) fn join<'j>(
        &mut self,
        chosen: &mut Vec<&'j Way>,
        open: &'j [Vec<Way>],
        closed: &mut Closed,
    ) -> Result<(), Stop> {
        let Some((ways, others)) = open.split_first() else {
            self.meter.spend(
                chosen.iter().copied().flatten().map(|it| 4 + it.0.resources.len() as u64).sum(),
            )?;
            let side = |second| {
                key(chosen
                    .iter()
                    .copied()
                    .flatten()
                    .filter(move |it| it.1 == second)
                    .map(|it| &it.0))
            };
            closed
                .problems
                .extend([false, true].into_iter().find_map(|second| self.dead.get(&side(second))));
            return Ok(());
        };
        ways.iter().try_for_each(|way| {
            self.meter.spend(0)?;
            chosen.push(way);
            deeper(|| self.join(chosen, others, closed)).map(|()| _ = chosen.pop())
        })
    }

    /// Whether a premise cannot be met even alone. If so, the reason is noted.
    fn closes(&mut self, wanted: &Wanted, closed: &mut Closed) -> Result<bool, Stop> {
        let head = if let Known::Head(head) = wanted.known { Some((head, 1)) } else { None };
        let given = wanted.resources.iter().map(|(&(_, ty), &count)| (ty, count.cast_signed()));
        if let Some(excess) =
            self.weigh(given.chain(head).chain([(wanted.goal, -1)]).collect())?.pop_first()
        {
            closed.excess = Some(excess);
            return Ok(true);
        }
        for &(variable, _) in wanted.resources.keys() {
            if !self.may_use(wanted.known, variable)? {
                closed.is_wasteful = true;
                return Ok(true);
            }
        }
        let untypable =
            if let Known::Term(term) = wanted.known { self.untypable.get(&term) } else { None };
        let listed = untypable.or_else(|| self.dead.get(&key([wanted].into_iter())));
        closed.problems.extend(listed);
        Ok(listed.is_some())
    }

    /// The weight of each atom in a sum of multiples of types, unless that is 0.
    fn weigh(&mut self, sum: Vec<(TypeId, i64)>) -> Result<BTreeMap<TypeId, i64>, Stop> {
        let mut total = BTreeMap::<TypeId, i64>::new();
        for (ty, times) in sum {
            if !self.weights.contains_key(&ty) {
                let own = match &self.types[ty] {
                    Type::Atom(_) => BTreeMap::from([(ty, 1)]),
                    &Type::Arrow(domain, range) => {
                        deeper(|| self.weigh(vec![(range, 1), (domain, -1)]))?
                    }
                    &Type::Product(left, right) => {
                        deeper(|| self.weigh(vec![(left, 1), (right, 1)]))?
                    }
                    Type::Multiset(all) => {
                        deeper(|| self.weigh(all.iter().map(|&it| (it, 1)).collect()))?
                    }
                };
                self.weights.insert(ty, own);
            }
            self.meter.spend(self.weights[&ty].len() as u64)?;
            for (&atom, weight) in &self.weights[&ty] {
                let total = total.entry(atom).or_default();
                *total = total.wrapping_add(weight.wrapping_mul(times));
            }
        }
        total.retain(|_, weight| *weight != 0);
        Ok(total)
    }

    fn may_use(&mut self, known: Known, variable: u64) -> Result<bool, Stop> {
        self.meter.spend(0)?;
        let Known::Term(term) = known else { return Ok(true) };
        if let Some(&known) = self.occurs.get(&(term, variable)) {
            return Ok(known);
        }
        let (node, store) = (self.terms[term], &self.meter.store);
        let binders = store.binders(store.get(self.meter.entry(term)), solvcert_format::Turn::Left);
        let mut inside = |term, binders: u32| {
            deeper(|| self.may_use(Known::Term(term), variable + u64::from(binders)))
        };
        let occurs = match node {
            Term::Var(index) => u64::from(index) == variable,
            Term::Lam(_, body) => inside(body, binders)?,
            Term::App(left, right) | Term::Pair(left, right) | Term::Match(left, _, right) => {
                inside(left, binders)? || inside(right, 0)?
            }
            Term::Fail => false,
        };
        self.occurs.insert((term, variable), occurs);
        Ok(occurs)
    }

    /// Adds the multiset of each variable of a pattern that has a multiset, if it can have that.
    pub(super) fn bind(
        &mut self,
        pattern: PatternId,
        multiset: TypeId,
        bound: &mut Vec<TypeId>,
    ) -> Result<bool, Stop> {
        let Pattern::Pair(p, q) = self.terms[pattern] else {
            bound.push(multiset);
            return Ok(true);
        };
        match self.elements(multiset)?[..] {
            [only] if let Type::Product(a, b) = self.types[only] => {
                deeper(|| Ok(self.bind(p, a, bound)? && self.bind(q, b, bound)?))
            }
            _ => Ok(false),
        }
    }
}

fn key<'d>(demands: impl Iterator<Item = &'d Wanted>) -> Key {
    let (mut goals, mut held) = (Vec::new(), BTreeMap::<u64, (Option<u64>, Vec<_>)>::new());
    for Wanted { known, goal, resources } in demands {
        for (&(variable, ty), &count) in resources {
            let (name, types) = held.entry(variable).or_default();
            *name = matches!(known, Known::Term(_)).then_some(variable);
            types.push((goals.len(), ty, count));
        }
        goals.push((*known, *goal));
    }
    let mut held = Vec::from_iter(held.into_values());
    held.sort_unstable();
    (goals, held)
}

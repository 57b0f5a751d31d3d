//! Whether a given term meets a demand: the rules of system P, on canonical forms.

use foldhash::HashMap;
use solvcert_format::{Pattern, PatternId, TermId, Turn, Type, TypeId};

use super::deal::{Demand, Judge, Leftovers, Premise, without};
use super::parts::{Part, Parts};
use crate::budget::{Exhausted, deeper};
use crate::inhabit::{Resource, Stop, Workspace};
use crate::rewrite::Node;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Truth {
    Met,
    Dead,
    /// It depends on a part that is unknown.
    Unknown,
}

/// A premise that has been looked into: the child that it is about, and its [`Entry`].
pub(super) type Ground = (Turn, usize);

/// Whether a demand is met. If so, the grounds are the premises of its rule, in the order of a
/// derivation. If it is dead, they close every way.
pub(super) type Finding = (Truth, Vec<Ground>);

pub(super) struct Entry {
    pub(super) demand: Demand<TermId>,
    pub(super) part: Part,
    pub(super) truth: Truth,
    pub(super) grounds: Vec<Ground>,
}

pub(super) struct Search<'p> {
    pub(super) work: Workspace,
    pub(super) parts: Parts<'p>,
    pub(super) entries: Vec<Entry>,
    known: HashMap<Demand<TermId>, usize>,
    /// What a term could leave of the resources that it is offered; `None` if a part is unknown.
    offers: HashMap<Demand<TermId>, Option<Leftovers>>,
    /// Whether a premise is also dealt the shares that it cannot use. Only then are the grounds of
    /// a dead demand all that a checker asks for.
    is_thorough: bool,
    /// The types that a neutral term may have: the arrows by their range, and the products.
    arrows: HashMap<TypeId, Vec<(TypeId, TypeId)>>,
    products: Vec<(TypeId, TypeId, TypeId)>,
}

impl AsMut<Workspace> for Search<'_> {
    fn as_mut(&mut self) -> &mut Workspace {
        &mut self.work
    }
}

impl Judge for Search<'_> {
    type Shape = TermId;
    type Cause = Ground;

    fn head(_: TermId) -> Option<TypeId> {
        None
    }

    fn may_use(&mut self, premise: &Demand<TermId>, resource: Resource) -> bool {
        self.parts.may_use(&self.work.store, premise.shape, resource.variable)
    }

    fn leftovers(&mut self, offer: Demand<TermId>) -> Result<Option<Leftovers>, Exhausted> {
        if self.is_thorough { Ok(None) } else { self.offer(offer) }
    }

    fn closes(&mut self, (turn, demand): &Premise<TermId>) -> Result<Option<Ground>, Exhausted> {
        let entry = self.decide(demand)?;
        Ok((self.entries[entry].truth == Truth::Dead).then_some((*turn, entry)))
    }
}

impl<'p> Search<'p> {
    pub(super) fn new(work: Workspace, parts: Parts<'p>) -> Self {
        let (mut arrows, mut products) = (HashMap::<_, Vec<_>>::default(), Vec::new());
        for (ty, id) in work.table.types.0.iter().zip((0..).map(TypeId)) {
            match *ty {
                Type::Arrow(domain, range) => arrows.entry(range).or_default().push((id, domain)),
                Type::Product(left, right) => products.push((id, left, right)),
                Type::Atom(_) | Type::Multiset(_) => {}
            }
        }
        let (entries, known, offers) = Default::default();
        Self { work, parts, entries, known, offers, is_thorough: false, arrows, products }
    }

    /// Looks afresh into a demand whose goal may be a multiset.
    pub(super) fn judge(
        &mut self,
        &Demand { shape, goal, ref resources }: &Demand<TermId>,
        is_thorough: bool,
    ) -> Result<Finding, Exhausted> {
        (self.entries, self.known, self.offers) = Default::default();
        self.is_thorough = is_thorough;
        self.by_any(resources, vec![self.work.table.each(Turn::Left, shape, goal)])
    }

    fn decide(&mut self, demand: &Demand<TermId>) -> Result<usize, Exhausted> {
        self.work.fuel.spend(8 + 2 * demand.resources.len() as u64)?;
        if let Some(&known) = self.known.get(demand) {
            return Ok(known);
        }
        let part = self.parts.get(&mut self.work, demand.shape)?;
        let (truth, grounds) = match part {
            Part::Reduces(form) if let Node::Free(variable) = self.work.store.get(form) => {
                let is_axiom =
                    demand.resources == [Resource { variable, ty: demand.goal, count: 1 }];
                (if is_axiom { Truth::Met } else { Truth::Dead }, Vec::new())
            }
            Part::Reduces(form) => {
                let rules = self.rules(form, demand);
                self.work.store.charge(&mut self.work.fuel)?;
                deeper(|| self.by_any(&demand.resources, rules))?
            }
            Part::Untypable => (Truth::Dead, Vec::new()),
            Part::Unknown => (Truth::Unknown, Vec::new()),
        };
        self.known.insert(demand.clone(), self.entries.len());
        self.entries.push(Entry { demand: demand.clone(), part, truth, grounds });
        Ok(self.entries.len() - 1)
    }

    /// Tries some rules, each given by its premises, until one derives the demand.
    fn by_any(
        &mut self,
        resources: &[Resource],
        rules: Vec<Vec<Premise<TermId>>>,
    ) -> Result<Finding, Exhausted> {
        let (mut truth, mut closing, mut derived) = (Truth::Dead, Vec::new(), Vec::new());
        for premises in rules {
            let dealt = self.deal(resources, &premises, &mut closing, &mut |search, way| {
                derived = Vec::from_iter(way.iter().map(|(turn, it)| (*turn, search.known[it])));
                truth = Truth::Unknown;
                let is_met = |&(_, entry): &Ground| search.entries[entry].truth == Truth::Met;
                if derived.iter().all(is_met) { Err(Stop::Enough) } else { Ok(()) }
            });
            match dealt {
                Ok(()) => {}
                Err(Stop::Enough) => return Ok((Truth::Met, derived)),
                Err(Stop::Exhausted(exhausted)) => return Err(exhausted),
            }
        }
        Ok((truth, closing))
    }

    /// What the derivations of a goal leave of some resources. A variable may have many types that
    /// all balance, and then there are far fewer derivations than shares.
    fn offer(&mut self, mut offer: Demand<TermId>) -> Result<Option<Leftovers>, Exhausted> {
        self.work.fuel.spend(8 + 2 * offer.resources.len() as u64)?;
        let form = match self.parts.get(&mut self.work, offer.shape)? {
            Part::Reduces(form) => form,
            Part::Untypable => return Ok(Some(Leftovers::new())),
            Part::Unknown => return Ok(None),
        };
        let is_idle = |it: &mut Resource| !self.parts.may_use(&self.work.store, form, it.variable);
        let idle = Vec::from_iter(offer.resources.extract_if(.., is_idle));
        if !self.offers.contains_key(&offer) {
            let leftovers = deeper(|| self.spend(form, &offer))?;
            self.offers.insert(offer.clone(), leftovers);
        }
        let Some(leftovers) = &self.offers[&offer] else { return Ok(None) };
        self.work
            .fuel
            .spend((leftovers.len() * (2 + idle.len() + offer.resources.len())) as u64)?;
        let with_idle = |left: &Vec<Resource>| {
            let mut all = [&left[..], &idle].concat();
            all.sort_unstable();
            all
        };
        Ok(Some(leftovers.iter().map(with_idle).collect()))
    }

    /// The same for a canonical form. Each premise is offered what those before it have left.
    fn spend(
        &mut self,
        form: TermId,
        offer: &Demand<TermId>,
    ) -> Result<Option<Leftovers>, Exhausted> {
        if let Node::Free(variable) = self.work.store.get(form) {
            let left =
                without(&offer.resources, &[Resource { variable, ty: offer.goal, count: 1 }]);
            return Ok(Some((left != offer.resources).then_some(left).into_iter().collect()));
        }
        let (fresh, mut all) = (self.work.store.free_bound(form), Leftovers::new());
        for premises in self.rules(form, offer) {
            let mut leftovers = Leftovers::from([offer.resources.clone()]);
            for (_, premise) in premises {
                for left in std::mem::take(&mut leftovers) {
                    let resources = [&left[..], &premise.resources].concat();
                    let Some(rests) = self.offer(Demand { resources, ..premise })? else {
                        return Ok(None);
                    };
                    let spends_its_own =
                        |rest: &Vec<Resource>| rest.iter().all(|it| it.variable < fresh);
                    leftovers.extend(rests.into_iter().filter(spends_its_own));
                }
            }
            all.extend(leftovers);
        }
        Ok(Some(all))
    }

    /// The premises of each rule that could derive a demand for a canonical form. The neutral part
    /// comes first, so a resource is spent before any other is reduced, and the search ends.
    fn rules(&mut self, form: TermId, demand: &Demand<TermId>) -> Vec<Vec<Premise<TermId>>> {
        let &Demand { goal, ref resources, .. } = demand;
        if !resources.iter().all(|it| self.parts.may_use(&self.work.store, form, it.variable)) {
            return Vec::new();
        }
        let body = self.work.store.opened_child(form, Turn::Left).unwrap_or(form);
        let Workspace { table, store, .. } = &self.work;
        let under = |patterns, goal| {
            let resources = table.bound(store.free_bound(form), &self.bind(patterns)?);
            Some((Turn::Left, Demand { shape: body, goal, resources }))
        };
        match (store.get(form), &table.types[goal]) {
            (Node::Lam(pattern, _), &Type::Arrow(domain, range)) => {
                Vec::from_iter(under(vec![(pattern, domain)], range).map(|body| vec![body]))
            }
            (Node::Pair(t, u), &Type::Product(left, right)) => {
                vec![[table.each(Turn::Left, t, left), table.each(Turn::Right, u, right)].concat()]
            }
            (Node::App(t, u), _) => {
                let rule = |&(arrow, domain): &(TypeId, TypeId)| {
                    [table.each(Turn::Left, t, arrow), table.each(Turn::Right, u, domain)].concat()
                };
                self.arrows.get(&goal).into_iter().flatten().map(rule).collect()
            }
            (Node::Match(_, pattern, u), _)
                if let Pattern::Pair(p, q) = *store.pattern(pattern) =>
            {
                let rule = |&(product, left, right): &(TypeId, TypeId, TypeId)| {
                    let mut premises = table.each(Turn::Right, u, product);
                    premises.push(under(vec![(q, right), (p, left)], goal)?);
                    Some(premises)
                };
                self.products.iter().filter_map(rule).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The multiset of each variable from the left, if each pattern, from the last, can have its own.
    fn bind(&self, mut pending: Vec<(PatternId, TypeId)>) -> Option<Vec<TypeId>> {
        let (Workspace { table, store, .. }, mut multisets) = (&self.work, Vec::new());
        while let Some((pattern, multiset)) = pending.pop() {
            match (store.pattern(pattern), table.elements(multiset)) {
                (Pattern::Var(_), _) => multisets.push(multiset),
                (&Pattern::Pair(p, q), &[only]) => {
                    let (left, right) = table.product(only)?;
                    pending.extend([(q, right), (p, left)]);
                }
                (Pattern::Pair(..), _) => return None,
            }
        }
        Some(multisets)
    }
}

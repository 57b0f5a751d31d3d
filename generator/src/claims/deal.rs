//! Demands `Γ ⊢ σ`, and the ways to deal their resources among the premises of a rule.

use std::collections::BTreeSet;

use solvcert_format::v3::{self, Judgement};
use solvcert_format::{Turn, Type, TypeId};

use crate::budget::{Exhausted, Fuel, deeper};
use crate::inhabit::{Flow, Resource, Splits, Table, Workspace};

/// A judgement, with what is known of the term that is to meet it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Demand<S> {
    pub(super) shape: S,
    pub(super) goal: TypeId,
    /// Sorted.
    pub(super) resources: Vec<Resource>,
}

/// A demand that has only the resources of the variables that come into scope, and is yet to get
/// its share of the others.
pub(super) type Premise<S> = (Turn, Demand<S>);

/// Multisets of resources, each sorted.
pub(super) type Leftovers = BTreeSet<Vec<Resource>>;

/// Sees the premises of a way that is not closed, each with its share.
pub(super) type Visit<'v, J> = &'v mut dyn FnMut(&mut J, &[Premise<<J as Judge>::Shape>]) -> Flow;

/// A search that can say of one demand that it is dead.
pub(super) trait Judge: AsMut<Workspace> + Sized {
    type Shape: Copy;
    /// What shows that a demand is dead.
    type Cause;

    /// A type that a demand has beside its resources.
    fn head(shape: Self::Shape) -> Option<TypeId>;
    /// It may say no only where a checker needs no listed problem to see that.
    fn may_use(&mut self, premise: &Demand<Self::Shape>, resource: Resource) -> bool;
    fn closes(&mut self, premise: &Premise<Self::Shape>) -> Result<Option<Self::Cause>, Exhausted>;

    /// What a premise could leave of some resources, if that is known with no need to try each
    /// share. The shares that it passes over then have no cause.
    fn leftovers(&mut self, _: Demand<Self::Shape>) -> Result<Option<Leftovers>, Exhausted> {
        Ok(None)
    }

    /// Visits each balanced way in which no premise is dead, and notes what closes the others.
    fn deal(
        &mut self,
        resources: &[Resource],
        premises: &[Premise<Self::Shape>],
        causes: &mut Vec<Self::Cause>,
        visit: Visit<Self>,
    ) -> Flow {
        Dealing { premises, way: Vec::new(), causes, visit }.go_on(self, resources)
    }
}

struct Dealing<'d, J: Judge> {
    premises: &'d [Premise<J::Shape>],
    /// The premises that have their share.
    way: Vec<Premise<J::Shape>>,
    causes: &'d mut Vec<J::Cause>,
    visit: Visit<'d, J>,
}

impl<J: Judge> Dealing<'_, J> {
    fn go_on(&mut self, judge: &mut J, left: &[Resource]) -> Flow {
        let [(_, premise), later @ ..] = &self.premises[self.way.len()..] else {
            return if left.is_empty() { (self.visit)(judge, &self.way) } else { Ok(()) };
        };
        let (mut own, mut optional, mut passed) = (premise.resources.clone(), vec![], vec![]);
        judge.as_mut().fuel.spend(4 + (left.len() * (1 + later.len() / 4)) as u64)?;
        for &resource in left {
            let is_wanted = later.iter().any(|(_, other)| judge.may_use(other, resource));
            match (judge.may_use(premise, resource), is_wanted) {
                (true, true) => optional.push(resource),
                (true, false) => own.push(resource),
                (false, true) => passed.push(resource),
                (false, false) => return Ok(()),
            }
        }
        if !optional.is_empty() {
            let mut resources = [&own[..], &optional].concat();
            resources.sort_unstable();
            let offer = Demand { resources: resources.clone(), ..*premise };
            if let Some(leftovers) = judge.leftovers(offer)? {
                let mut rests = leftovers.into_iter().filter(|rest| without(&own, rest) == own);
                return rests.try_for_each(|rest| {
                    self.give(judge, without(&resources, &rest), &[&rest[..], &passed].concat())
                });
            }
        }
        let Workspace { table, fuel, .. } = judge.as_mut();
        let given = own.iter().map(|it| (it.ty, -i64::from(it.count)));
        let head = J::head(premise.shape).map(|head| (head, -1));
        let deficit = table.sum(given.chain(head).chain([(premise.goal, 1)]), fuel)?;
        let mut splits = Splits::new(&optional, &deficit, table, fuel)?;
        while let Some([mut share, mut rest]) = splits.next(&mut judge.as_mut().fuel)? {
            share.extend(&own);
            share.sort_unstable();
            rest.extend(&passed);
            self.give(judge, share, &rest)?;
        }
        Ok(())
    }

    /// Gives the next premise its resources, and goes on unless that closes the way.
    fn give(&mut self, judge: &mut J, resources: Vec<Resource>, rest: &[Resource]) -> Flow {
        let (turn, premise) = &self.premises[self.way.len()];
        let dealt = (*turn, Demand { resources, ..*premise });
        if let Some(cause) = judge.closes(&dealt)? {
            self.causes.push(cause);
            return Ok(());
        }
        self.way.push(dealt);
        deeper(|| self.go_on(judge, rest))?;
        self.way.pop();
        Ok(())
    }
}

/// Some resources less others, which are sorted.
pub(super) fn without(resources: &[Resource], others: &[Resource]) -> Vec<Resource> {
    let less = |it: &Resource| {
        let place = others.binary_search_by_key(&(it.variable, it.ty), |it| (it.variable, it.ty));
        let count = it.count.saturating_sub(place.map_or(0, |place| others[place].count));
        (count > 0).then_some(Resource { count, ..*it })
    };
    resources.iter().filter_map(less).collect()
}

impl<S: Copy> Demand<S> {
    /// As a certificate has it, with another number for each variable.
    pub(super) fn written(&self, number: impl Fn(u32) -> u32) -> v3::Demand {
        let resource = |it: &Resource| v3::Resource::new(number(it.variable), it.ty, it.count);
        v3::Demand::new(self.resources.iter().map(resource).collect(), self.goal)
    }
}

impl Table {
    /// A premise for each element of a multiset. A type counts as a multiset of one.
    pub(super) fn each<S: Copy>(&self, turn: Turn, shape: S, multiset: TypeId) -> Vec<Premise<S>> {
        let premise = |&goal: &TypeId| (turn, Demand { shape, goal, resources: Vec::new() });
        match &self.types[multiset] {
            Type::Multiset(elements) => elements.iter().map(premise).collect(),
            _ => vec![premise(&multiset)],
        }
    }

    /// The resources of new variables, numbered from `first`, that have these multisets.
    pub(super) fn bound(&self, first: u32, multisets: &[TypeId]) -> Vec<Resource> {
        let mut resources = self.resources(multisets.iter().copied());
        resources.iter_mut().for_each(|resource| resource.variable += first);
        resources
    }
}

/// A place to search for a judgement; the judgement in its table, which has no type twice; and the
/// resources that it gives.
pub(super) fn load(judgement: &Judgement, fuel: Fuel) -> (Workspace, Judgement, Vec<Resource>) {
    let mut table = Table::default();
    let mut load = |ty| table.load(&judgement.types, ty);
    let ty = load(judgement.ty);
    let environment =
        Vec::from_iter(judgement.environment.iter().map(|(name, it)| (name.clone(), load(*it))));
    let resources = table.resources(environment.iter().map(|&(_, multiset)| multiset));
    let loaded = Judgement::new(table.types.clone(), environment, ty);
    (Workspace { table, store: Default::default(), fuel }, loaded, resources)
}

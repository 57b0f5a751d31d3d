//! The ways in which a term can begin, for all the judgements of a problem at once.

use solvcert_format::{PatternId, Type, TypeId};

use super::patterns::{Patterns, TypedPattern};
use super::problem::{Judgement, Problem, Resource};
use super::workspace::{Flow, Workspace};
use crate::budget::deeper;

/// The root of a term. Its subterms are numbered from the left, with a matching's body last.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    /// The paper's `Many`: the only subterm is the term itself.
    Many,
    /// `Abs`
    Lam(PatternId),
    /// `Prod`
    Pair,
    /// `Head`, `Prefix` and `Final`; with a pattern, `Subs`.
    Spine { head: u32, arity: usize, matched: Option<PatternId> },
}

impl Shape {
    pub(super) fn subterms(self) -> usize {
        match self {
            Self::Many | Self::Lam(_) => 1,
            Self::Pair => 2,
            Self::Spine { arity, matched, .. } => arity + usize::from(matched.is_some()),
        }
    }
}

/// A type that a subterm needs, and the variables that are bound in it.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Slot {
    pub(super) subterm: usize,
    pub(super) ty: TypeId,
    pub(super) binders: u32,
    pub(super) bound: Vec<Resource>,
}

/// What one judgement needs of the subterms, and the resources that they must share out.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Plan {
    pub(super) ty: TypeId,
    /// For a spine, the type of its head.
    pub(super) head: TypeId,
    pub(super) slots: Vec<Slot>,
    pub(super) resources: Vec<Resource>,
}

type Visit<'v, S> = &'v mut dyn FnMut(&mut S, Shape, &[Plan]) -> Flow;

/// Visits every shape, with a plan for each judgement.
///
/// The visitor solves subproblems, so it is lent the whole solver. Only the workspace is used here.
pub(super) fn each_shape<S: AsMut<Workspace>>(
    solver: &mut S,
    problem: &Problem,
    visit: Visit<S>,
) -> Flow {
    let judgements = &problem.judgements;
    let plan = |judgement: &Judgement, slots| Plan {
        ty: judgement.ty,
        head: judgement.ty,
        slots,
        resources: judgement.resources.clone(),
    };
    if matches!(solver.as_mut().table.types[judgements[0].ty], Type::Multiset(_)) {
        let slots = solver.as_mut().slots([judgements[0].ty]);
        return visit(solver, Shape::Many, &[plan(&judgements[0], slots)]);
    }
    each_spine(solver, judgements, false, visit)?;
    if let Some((domains, ranges)) = judgements
        .iter()
        .map(|judgement| solver.as_mut().table.arrow(judgement.ty))
        .collect::<Option<(Vec<_>, Vec<_>)>>()
    {
        let mut patterns = Patterns::all(domains);
        while let Some(typed) = solver.as_mut().next_pattern(&mut patterns) {
            let body = |(index, judgement)| {
                plan(judgement, vec![solver.as_mut().body(0, ranges[index], &typed, index)])
            };
            let plans: Vec<Plan> = judgements.iter().enumerate().map(body).collect();
            visit(solver, Shape::Lam(typed.pattern), &plans)?;
        }
    }
    let pair = |judgement: &Judgement| {
        let work = solver.as_mut();
        work.table
            .product(judgement.ty)
            .map(|(left, right)| plan(judgement, work.slots([left, right])))
    };
    if let Some(plans) = judgements.iter().map(pair).collect::<Option<Vec<_>>>() {
        visit(solver, Shape::Pair, &plans)?;
    }
    each_spine(solver, judgements, true, visit)
}

fn each_spine<S: AsMut<Workspace>>(
    solver: &mut S,
    judgements: &[Judgement],
    matched: bool,
    visit: Visit<S>,
) -> Flow {
    each_head(solver, judgements, matched, &mut Vec::new(), &mut |solver, heads| {
        let (head, arity) = (heads[0].resource.variable, heads[0].domains.len());
        let plan = |(judgement, head): (&Judgement, &Head)| {
            let spend = |it: &Resource| Resource {
                count: it.count - u32::from(*it == head.resource),
                ..*it
            };
            let resources =
                judgement.resources.iter().map(spend).filter(|it| it.count > 0).collect();
            Plan {
                ty: judgement.ty,
                head: head.resource.ty,
                slots: solver.as_mut().slots(head.domains.iter().copied()),
                resources,
            }
        };
        let plans: Vec<Plan> = judgements.iter().zip(heads).map(plan).collect();
        if !matched {
            return visit(solver, Shape::Spine { head, arity, matched: None }, &plans);
        }
        let products = heads
            .iter()
            .map(|head| solver.as_mut().table.intern(Type::Multiset(vec![head.result])));
        let mut patterns = Patterns::pairs(products.collect());
        while let Some(typed) = solver.as_mut().next_pattern(&mut patterns) {
            let mut plans = plans.clone();
            for (judgement, plan) in plans.iter_mut().enumerate() {
                plan.slots.push(solver.as_mut().body(arity, plan.ty, &typed, judgement));
            }
            visit(solver, Shape::Spine { head, arity, matched: Some(typed.pattern) }, &plans)?;
        }
        Ok(())
    })
}

/// Chooses, judgement by judgement, a type of one variable that takes the same number of arguments.
fn each_head<S: AsMut<Workspace>>(
    solver: &mut S,
    judgements: &[Judgement],
    matched: bool,
    heads: &mut Vec<Head>,
    visit: &mut dyn FnMut(&mut S, &[Head]) -> Flow,
) -> Flow {
    let Some(judgement) = judgements.get(heads.len()) else { return visit(solver, heads) };
    // Equal judgements choose in order, since swapping their choices gives the same terms.
    let floor = heads
        .last()
        .filter(|_| judgements[heads.len() - 1] == *judgement)
        .map(|head| head.resource);
    for &resource in judgement.resources.iter().filter(|&&resource| Some(resource) >= floor) {
        if heads.first().is_none_or(|first| first.resource.variable == resource.variable)
            && let Some((domains, result)) =
                solver.as_mut().arguments(resource.ty, judgement, matched)?
            && heads.first().is_none_or(|first| first.domains.len() == domains.len())
        {
            heads.push(Head { resource, domains, result });
            deeper(|| each_head(solver, judgements, matched, heads, visit))?;
            heads.pop();
        }
    }
    Ok(())
}

impl Workspace {
    fn next_pattern(&mut self, patterns: &mut Patterns) -> Option<TypedPattern> {
        patterns.next(&self.table, &mut self.store)
    }

    /// A slot for each element of each multiset.
    fn slots(&self, multisets: impl IntoIterator<Item = TypeId>) -> Vec<Slot> {
        let of_subterm = |(subterm, multiset)| {
            self.table.elements(multiset).iter().map(move |&ty| Slot {
                subterm,
                ty,
                binders: 0,
                bound: Vec::new(),
            })
        };
        multisets.into_iter().enumerate().flat_map(of_subterm).collect()
    }

    fn body(&self, subterm: usize, ty: TypeId, typed: &TypedPattern, judgement: usize) -> Slot {
        let bound =
            self.table.resources(typed.variables.iter().map(|multisets| multisets[judgement]));
        Slot { subterm, ty, binders: typed.variables.len() as u32, bound }
    }

    /// A head's arguments, and its type after them: that of the judgement, or if matched a product.
    fn arguments(
        &mut self,
        head: TypeId,
        judgement: &Judgement,
        matched: bool,
    ) -> Flow<Option<(Vec<TypeId>, TypeId)>> {
        let (mut domains, mut ty) = (Vec::new(), head);
        while (matched || ty != judgement.ty)
            && let Some((domain, range)) = self.table.arrow(ty)
        {
            domains.push(domain);
            ty = range;
        }
        self.fuel.spend(1 + domains.len() as u64)?;
        let fits = if matched { self.table.product(ty).is_some() } else { ty == judgement.ty };
        Ok(fits.then_some((domains, ty)))
    }
}

/// The type that one judgement gives to the head of a spine.
struct Head {
    resource: Resource,
    domains: Vec<TypeId>,
    result: TypeId,
}

//! The ways in which a term can begin, for all the rows of a problem at once.

use solvcert_format::{PatternId, Type, TypeId};

use super::patterns::{Patterns, TypedPattern};
use super::problem::{Problem, Resource, Row};
use super::solver::{Flow, Solver};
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

/// What one row needs of the subterms, and the resources that they must share out.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Plan {
    pub(super) ty: TypeId,
    /// For a spine, the type of its head.
    pub(super) head: TypeId,
    pub(super) slots: Vec<Slot>,
    pub(super) resources: Vec<Resource>,
}

type Visit<'v> = &'v mut dyn FnMut(&mut Solver, Shape, &[Plan]) -> Flow;

impl Solver {
    /// Visits every shape, with a plan for each row.
    pub(super) fn each_shape(&mut self, problem: &Problem, visit: Visit) -> Flow {
        let rows = &problem.rows;
        let plan = |row: &Row, slots| Plan {
            ty: row.ty,
            head: row.ty,
            slots,
            resources: row.resources.clone(),
        };
        if matches!(self.table.types[rows[0].ty], Type::Multiset(_)) {
            return visit(self, Shape::Many, &[plan(&rows[0], self.slots([rows[0].ty]))]);
        }
        self.each_spine(rows, false, visit)?;
        if let Some((domains, ranges)) =
            rows.iter().map(|row| self.table.arrow(row.ty)).collect::<Option<(Vec<_>, Vec<_>)>>()
        {
            let mut patterns = Patterns::all(domains);
            while let Some(typed) = patterns.next(&self.table, &mut self.store) {
                let body =
                    |(index, row)| plan(row, vec![self.body(0, ranges[index], &typed, index)]);
                let plans: Vec<Plan> = rows.iter().enumerate().map(body).collect();
                visit(self, Shape::Lam(typed.pattern), &plans)?;
            }
        }
        let pair = |row: &Row| {
            self.table.product(row.ty).map(|(left, right)| plan(row, self.slots([left, right])))
        };
        if let Some(plans) = rows.iter().map(pair).collect::<Option<Vec<_>>>() {
            visit(self, Shape::Pair, &plans)?;
        }
        self.each_spine(rows, true, visit)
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

    fn body(&self, subterm: usize, ty: TypeId, typed: &TypedPattern, row: usize) -> Slot {
        let bound = self.table.resources(typed.variables.iter().map(|multisets| multisets[row]));
        Slot { subterm, ty, binders: typed.variables.len() as u32, bound }
    }

    /// A head's arguments, and its type after them: that of the row, or if matched a product.
    fn arguments(
        &mut self,
        head: TypeId,
        row: &Row,
        matched: bool,
    ) -> Flow<Option<(Vec<TypeId>, TypeId)>> {
        let (mut domains, mut ty) = (Vec::new(), head);
        while (matched || ty != row.ty)
            && let Some((domain, range)) = self.table.arrow(ty)
        {
            domains.push(domain);
            ty = range;
        }
        self.fuel.spend(1 + domains.len() as u64)?;
        let fits = if matched { self.table.product(ty).is_some() } else { ty == row.ty };
        Ok(fits.then_some((domains, ty)))
    }

    fn each_spine(&mut self, rows: &[Row], matched: bool, visit: Visit) -> Flow {
        self.each_head(rows, matched, &mut Vec::new(), &mut |solver, heads| {
            let (head, arity) = (heads[0].resource.variable, heads[0].domains.len());
            let plan = |(row, head): (&Row, &Head)| {
                let spend = |it: &Resource| Resource {
                    count: it.count - u32::from(*it == head.resource),
                    ..*it
                };
                let resources = row.resources.iter().map(spend).filter(|it| it.count > 0).collect();
                Plan {
                    ty: row.ty,
                    head: head.resource.ty,
                    slots: solver.slots(head.domains.iter().copied()),
                    resources,
                }
            };
            let plans: Vec<Plan> = rows.iter().zip(heads).map(plan).collect();
            if !matched {
                return visit(solver, Shape::Spine { head, arity, matched: None }, &plans);
            }
            let products =
                heads.iter().map(|head| solver.table.intern(Type::Multiset(vec![head.result])));
            let mut patterns = Patterns::pairs(products.collect());
            while let Some(typed) = patterns.next(&solver.table, &mut solver.store) {
                let mut plans = plans.clone();
                for (row, plan) in plans.iter_mut().enumerate() {
                    plan.slots.push(solver.body(arity, plan.ty, &typed, row));
                }
                visit(solver, Shape::Spine { head, arity, matched: Some(typed.pattern) }, &plans)?;
            }
            Ok(())
        })
    }

    /// Chooses, row by row, a type of one variable that takes the same number of arguments.
    fn each_head(
        &mut self,
        rows: &[Row],
        matched: bool,
        heads: &mut Vec<Head>,
        visit: &mut dyn FnMut(&mut Self, &[Head]) -> Flow,
    ) -> Flow {
        let Some(row) = rows.get(heads.len()) else { return visit(self, heads) };
        // Equal rows choose in order, since swapping their choices gives the same terms.
        let floor =
            heads.last().filter(|_| rows[heads.len() - 1] == *row).map(|head| head.resource);
        for &resource in row.resources.iter().filter(|&&resource| Some(resource) >= floor) {
            if heads.first().is_none_or(|first| first.resource.variable == resource.variable)
                && let Some((domains, result)) = self.arguments(resource.ty, row, matched)?
                && heads.first().is_none_or(|first| first.domains.len() == domains.len())
            {
                heads.push(Head { resource, domains, result });
                deeper(|| self.each_head(rows, matched, heads, visit))?;
                heads.pop();
            }
        }
        Ok(())
    }
}

/// The type that one row gives to the head of a spine.
struct Head {
    resource: Resource,
    domains: Vec<TypeId>,
    result: TypeId,
}

//! The dead problems that show a judgement to have no inhabitant.
//!
//! A problem is expanded as `docs/format.md` says that a checker will. Each dead one keeps those
//! that it rests on, and only what the judgement rests on is listed.

use std::rc::Rc;

use foldhash::HashMap;
use solvcert_format::v3::{Judgement, Problem};
use solvcert_format::{Turn, Type, TypeId};

use super::deal::{self, Demand, Judge, Premise, Visit};
use crate::budget::{Exhausted, Fuel, deeper};
use crate::inhabit::{Flow, Resource, Stop, Workspace};

/// The type of the new variable that the term begins with, if it must begin so.
type Head = Option<TypeId>;

/// A dead problem, by the order in which they were found.
type Dead = usize;

/// How a term of no known shape may begin.
#[derive(Clone, Copy)]
enum Rule {
    /// The judgement itself, which may be for a multiset.
    Many,
    Lambda,
    Pair,
    Head(u32),
    End,
    Call,
    Match,
}

/// The demands that one term must meet.
type Demands = Rc<[Demand<Head>]>;

struct Search {
    work: Workspace,
    decided: HashMap<Demands, Option<Dead>>,
    dead: Vec<(Demands, Vec<Dead>)>,
}

/// The judgement in a table of its own, with its dead problems; or `None` if it is inhabited.
pub(super) fn problems(
    judgement: &Judgement,
    fuel: Fuel,
) -> Result<Option<(Judgement, Vec<Problem>)>, Exhausted> {
    let (work, judgement, resources) = deal::load(judgement, fuel);
    let mut search = Search { work, decided: HashMap::default(), dead: Vec::new() };
    let given = Demand { shape: None, goal: judgement.ty, resources };
    Ok(search.refute(Rule::Many, &[given])?.map(|causes| (judgement, search.listed(causes))))
}

impl AsMut<Workspace> for Search {
    fn as_mut(&mut self) -> &mut Workspace {
        &mut self.work
    }
}

impl Judge for Search {
    type Shape = Head;
    type Cause = Dead;

    fn head(shape: Head) -> Head {
        shape
    }

    fn may_use(&mut self, _: &Demand<Head>, _: Resource) -> bool {
        true
    }

    fn closes(&mut self, (_, demand): &Premise<Head>) -> Result<Option<Dead>, Exhausted> {
        self.decide(canonical(&[demand]))
    }
}

impl Search {
    fn decide(&mut self, problem: Rc<[Demand<Head>]>) -> Result<Option<Dead>, Exhausted> {
        let size: usize = problem.iter().map(|demand| 2 + demand.resources.len()).sum();
        self.work.fuel.spend(8 + 2 * size as u64)?;
        if problem.is_empty() {
            return Ok(None);
        } else if let Some(&known) = self.decided.get(&problem) {
            return Ok(known);
        }
        let mut causes = Vec::new();
        for rule in self.rules(&problem) {
            let Some(more) = deeper(|| self.refute(rule, &problem))? else {
                self.decided.insert(problem, None);
                return Ok(None);
            };
            causes.extend(more);
        }
        causes.sort_unstable();
        causes.dedup();
        self.decided.insert(problem.clone(), Some(self.dead.len()));
        self.dead.push((problem, causes));
        Ok(Some(self.dead.len() - 1))
    }

    fn rules(&self, problem: &[Demand<Head>]) -> Vec<Rule> {
        if problem[0].shape.is_some() {
            return vec![Rule::End, Rule::Call, Rule::Match];
        } else if problem.iter().all(|demand| self.work.table.arrow(demand.goal).is_some()) {
            return vec![Rule::Lambda];
        }
        let variables = problem[0].resources.chunk_by(|a, b| a.variable == b.variable);
        variables.map(|run| Rule::Head(run[0].variable)).chain([Rule::Pair]).collect()
    }

    /// The dead problems that leave a rule no expansion, or `None` if it has one.
    fn refute(
        &mut self,
        rule: Rule,
        problem: &[Demand<Head>],
    ) -> Result<Option<Vec<Dead>>, Exhausted> {
        match self.each_expansion(rule, problem) {
            Ok(causes) => Ok(Some(causes)),
            Err(Stop::Enough) => Ok(None),
            Err(Stop::Exhausted(exhausted)) => Err(exhausted),
        }
    }

    /// Stops at the first expansion that is alive.
    fn each_expansion(&mut self, rule: Rule, problem: &[Demand<Head>]) -> Flow<Vec<Dead>> {
        let resources = problem.iter().flat_map(|demand| &demand.resources);
        let fresh = resources.map(|it| it.variable + 1).max().unwrap_or(0);
        let (mut causes, mut others) = (Vec::new(), Vec::new());
        for demand in &problem[1..] {
            let (mut closing, mut ways) = (Vec::new(), Vec::new());
            self.expand(rule, demand, fresh, &mut closing, &mut |_, way| {
                ways.push(way.to_vec());
                Ok(())
            })?;
            // One demand that has no way is reason enough.
            if ways.is_empty() {
                return Ok(closing);
            }
            causes.extend(closing);
            others.push(ways);
        }
        let (mut closing, mut has_way) = (Vec::new(), false);
        self.expand(rule, &problem[0], fresh, &mut closing, &mut |search, way| {
            has_way = true;
            search.join(&mut Vec::from_iter(way), &others, &mut causes)
        })?;
        closing.extend(causes.into_iter().filter(|_| has_way));
        Ok(closing)
    }

    /// Adds a way for each of the other demands, and requires that one of the two problems be dead.
    fn join<'w>(
        &mut self,
        chosen: &mut Vec<&'w Premise<Head>>,
        others: &'w [Vec<Vec<Premise<Head>>>],
        causes: &mut Vec<Dead>,
    ) -> Flow {
        if let [ways, others @ ..] = others {
            let before = chosen.len();
            return ways.iter().try_for_each(|way| {
                chosen.truncate(before);
                chosen.extend(way);
                deeper(|| self.join(chosen, others, causes))
            });
        }
        let mut problems = [Turn::Right, Turn::Left].map(|side| {
            canonical(&Vec::from_iter(chosen.iter().filter(|it| it.0 == side).map(|it| &it.1)))
        });
        // One that is known to be dead is likely to be listed anyway.
        problems.sort_by_key(|problem| !matches!(self.decided.get(problem), Some(Some(_))));
        for problem in problems {
            if let Some(dead) = self.decide(problem)? {
                causes.push(dead);
                return Ok(());
            }
        }
        Err(Stop::Enough)
    }

    /// Visits the open ways in which a rule could derive a demand. New variables begin at `fresh`.
    fn expand(
        &mut self,
        rule: Rule,
        &Demand { shape, goal, ref resources }: &Demand<Head>,
        fresh: u32,
        causes: &mut Vec<Dead>,
        visit: Visit<Self>,
    ) -> Flow {
        let (table, used) = (&self.work.table, shape.unwrap_or(goal));
        let under = |multisets: &[TypeId], goal| {
            let resources = table.bound(fresh, multisets);
            vec![(Turn::Left, Demand { shape: None, goal, resources })]
        };
        let premises = match (rule, &table.types[used]) {
            (Rule::Many, _) => table.each(Turn::Left, None, goal),
            (Rule::Lambda, &Type::Arrow(domain, range)) => under(&[domain], range),
            (Rule::Pair, &Type::Product(left, right)) => {
                [table.each(Turn::Left, None, left), table.each(Turn::Right, None, right)].concat()
            }
            (Rule::Head(variable), _) => {
                for (place, head) in resources.iter().enumerate() {
                    if head.variable == variable {
                        let mut rest = resources.clone();
                        rest[place].count -= 1;
                        rest.retain(|resource| resource.count > 0);
                        let headed = self.work.table.each(Turn::Left, Some(head.ty), goal);
                        self.deal(&rest, &headed, causes, visit)?;
                    }
                }
                return Ok(());
            }
            (Rule::End, _) if used == goal => Vec::new(),
            (Rule::Call, &Type::Arrow(domain, range)) => {
                // Most heads never lead to the goal, which is sooner seen than any argument.
                [table.each(Turn::Right, Some(range), goal), table.each(Turn::Left, None, domain)]
                    .concat()
            }
            (Rule::Match, &Type::Product(left, right)) => under(&[left, right], goal),
            _ => return Ok(()),
        };
        self.deal(resources, &premises, causes, visit)
    }

    /// Some dead problems and those that they rest on, each after its causes.
    fn listed(&self, mut pending: Vec<Dead>) -> Vec<Problem> {
        let mut is_needed = vec![false; self.dead.len()];
        while let Some(dead) = pending.pop() {
            if !std::mem::replace(&mut is_needed[dead], true) {
                pending.extend(&self.dead[dead].1);
            }
        }
        let needed = self.dead.iter().zip(is_needed).filter(|&(_, is_needed)| is_needed);
        let problem = |demands: &[Demand<Head>]| {
            let written = demands.iter().map(|demand| demand.written(|variable| variable));
            match demands[0].shape {
                Some(_) => {
                    Problem::Headed(demands.iter().filter_map(|it| it.shape).zip(written).collect())
                }
                None => Problem::Free(written.collect()),
            }
        };
        needed.map(|((demands, _), _)| problem(demands)).collect()
    }
}

/// The demands with their variables in order of what they have, so that renamings are equal.
fn canonical(demands: &[&Demand<Head>]) -> Rc<[Demand<Head>]> {
    let mut held = Vec::new();
    for (row, demand) in demands.iter().enumerate() {
        held.extend(demand.resources.iter().map(|it| (it.variable, (row, it.ty, it.count))));
    }
    held.sort_unstable();
    let mut variables = Vec::from_iter(held.chunk_by(|a, b| a.0 == b.0));
    variables.sort_unstable_by(|a, b| a.iter().map(|it| it.1).cmp(b.iter().map(|it| it.1)));
    let mut renamed =
        Vec::from_iter(demands.iter().map(|&it| Demand { resources: Vec::new(), ..*it }));
    for (held, variable) in variables.into_iter().zip(0..) {
        for &(_, (row, ty, count)) in held {
            renamed[row].resources.push(Resource { variable, ty, count });
        }
    }
    renamed.into()
}

//! Decides which goals of a plan are stated as lemmas, and in what order.

use foldhash::{HashMap, HashSet};

use super::plan::{GoalId, Plan, Step};
use super::search::Searcher;
use super::spec::Shape;
use super::table::State;
use crate::budget::deeper;

/// A proof that is no longer than this is written again rather than cited, if it cites nothing.
const SHORT: u32 = 3;

/// The goals that become lemmas, other than the claim. Each stands after those that cite it, as
/// far as circles allow, and always after those that do so before they have made progress.
pub(super) fn choose(searcher: &Searcher, claim: Plan) -> Vec<GoalId> {
    let mut survey = Survey {
        searcher,
        uses: HashMap::default(),
        open: HashSet::default(),
        chosen: HashSet::default(),
        finished: Vec::new(),
    };
    survey.visit(claim);
    let Survey { chosen, finished, .. } = survey;
    // Depth first along the citations with no progress, which make no circle.
    let mut order = Order { searcher, seen: HashSet::default(), goals: Vec::new() };
    finished.into_iter().for_each(|goal| order.visit(goal));
    order.goals.into_iter().rev().filter(|goal| chosen.contains(goal)).collect()
}

/// The plan of a goal that a finished proof cites.
pub(super) fn plan(searcher: &Searcher, goal: GoalId) -> Plan {
    let State::Proved(plan, _) = searcher.table.state(goal) else { unreachable!("it is proved") };
    plan
}

struct Survey<'s> {
    searcher: &'s Searcher,
    uses: HashMap<GoalId, u32>,
    open: HashSet<GoalId>,
    chosen: HashSet<GoalId>,
    finished: Vec<GoalId>,
}

impl Survey<'_> {
    fn visit(&mut self, at: Plan) {
        let inference = self.searcher.plans.get(at);
        // From the right, so that the reversed order is that of reading.
        inference.premises.iter().rev().for_each(|&premise| deeper(|| self.visit(premise)));
        let Some(goal) = inference.cited() else { return };
        let (searcher, plan) = (self.searcher, plan(self.searcher, goal));
        let it = searcher.table.statement(goal);
        if it.unknowns.iter().chain([&it.target]).any(|&spec| searcher.specs.ties(spec).is_open) {
            return deeper(|| self.visit(plan));
        }
        let uses = *self.uses.entry(goal).and_modify(|uses| *uses += 1).or_insert(1);
        let is_named =
            it.unknowns.is_empty() && matches!(searcher.specs.get(it.target), Shape::Named(_));
        let is_trivial = || searcher.plans.get(plan).length <= SHORT && !self.cites(plan);
        if matches!(inference.step, Step::Cite(..))
            || self.open.contains(&goal)
            || searcher.lemmas.contains(&(it.term, it.target))
            || ((uses > 1 || is_named) && !is_trivial())
        {
            self.chosen.insert(goal);
        }
        if uses == 1 {
            self.open.insert(goal);
            deeper(|| self.visit(plan));
            self.open.remove(&goal);
            self.finished.push(goal);
        }
    }

    fn cites(&self, plan: Plan) -> bool {
        let inference = self.searcher.plans.get(plan);
        inference.cited().is_some() || inference.premises.iter().any(|&premise| self.cites(premise))
    }
}

struct Order<'s> {
    searcher: &'s Searcher,
    seen: HashSet<GoalId>,
    goals: Vec<GoalId>,
}

impl Order<'_> {
    fn visit(&mut self, goal: GoalId) {
        if self.seen.insert(goal) {
            for cited in self.searcher.plans.cited_at_once(plan(self.searcher, goal)) {
                deeper(|| self.visit(cited));
            }
            self.goals.push(goal);
        }
    }
}

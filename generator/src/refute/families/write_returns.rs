//! Writes a finished table of calls as productions and goals.
//!
//! A goal cites only goals of its own outcome, so a state has one for each set of values that it
//! contributes to. A state that returns nothing is simply untypable.

use foldhash::fast::FixedState;
use indexmap::{IndexMap, IndexSet};
use solvcert_format::v2::{Action, Claim, Ending, Goal};
use solvcert_format::{Family, GoalId, Instance, Member, Production, ProductionId};

use super::returns::{Key, Sequel, Table};
use super::transition::{State, Value};
use super::writer::Writer;
use crate::budget::{Exhausted, Fuel};
use crate::refute::graph::{Graph, Refuted};
use crate::rewrite::{Move, edits};

/// A state, with the number of the set of values that it is claimed to return.
type Wanted = (usize, Option<usize>);

/// The goals that the start needs, and what each cites.
#[derive(Default)]
struct Plan {
    /// The callee, if any, and the goals of the ending.
    goals: IndexMap<Wanted, (Option<Wanted>, Vec<Wanted>), FixedState>,
    /// Each is sorted.
    outcomes: IndexSet<Vec<usize>, FixedState>,
}

impl Table<'_> {
    fn plan(&self, fuel: &mut Fuel) -> Result<Plan, Exhausted> {
        let (mut plan, mut planned) = (Plan::default(), 0);
        plan.goals.insert((0, None), Default::default());
        while let Some((&(state, outcome), _)) = plan.goals.get_index(planned) {
            let want =
                |state: usize| (state, outcome.filter(|_| !self.entries[state].values.is_empty()));
            let find =
                |key: Key| want(self.states.get_index_of(&key).expect("the state was reached"));
            let (callee, cited) = match self.sequel(state) {
                Sequel::Fails | Sequel::Returns(_) => (None, Vec::new()),
                Sequel::Jumps(next) => (None, vec![want(next)]),
                Sequel::Cases(class) => (
                    None,
                    self.classes[&class]
                        .productions
                        .iter()
                        .map(|&it| find(self.case(state, it)))
                        .collect(),
                ),
                Sequel::Calls(callee) if self.entries[callee].values.is_empty() => {
                    (None, vec![(callee, None)])
                }
                Sequel::Calls(callee) => {
                    let mut values = Vec::from_iter(self.entries[callee].values.iter().copied());
                    values.sort_unstable();
                    let cited =
                        values.iter().map(|&value| find(self.resumed(state, value))).collect();
                    (Some((callee, Some(plan.outcomes.insert_full(values).0))), cited)
                }
            };
            fuel.spend(64 + 32 * cited.len() as u64)?;
            callee
                .iter()
                .chain(&cited)
                .for_each(|&wanted| _ = plan.goals.entry(wanted).or_default());
            plan.goals[planned] = (callee, cited);
            planned += 1;
        }
        // With no step of its own, a variable cites a production, which calls, and cites a step.
        plan.goals.sort_by_cached_key(|&(state, _), _| match self.sequel(state) {
            Sequel::Cases(_) => 0,
            Sequel::Calls(_) => 1,
            _ => 2,
        } + 3 * u8::from(self.has_step(state)));
        Ok(plan)
    }

    fn sequel(&self, state: usize) -> Sequel {
        self.entries[state].run.as_ref().map_or(Sequel::Fails, |&(_, sequel)| sequel)
    }

    fn has_step(&self, state: usize) -> bool {
        self.entries[state]
            .run
            .iter()
            .flat_map(|(run, _)| &run.log)
            .any(|it| matches!(it, Move::Act(_)))
    }

    pub(super) fn write(&mut self, fuel: &mut Fuel) -> Result<Refuted, Exhausted> {
        let (plan, mut graph) = (self.plan(fuel)?, Graph::default());
        let id =
            |wanted: &Wanted| GoalId::at(plan.goals.get_index_of(wanted).expect("it is planned"));
        let mut writer = Writer::new(self.store, &mut self.grammar, &mut graph);
        let mut families = Vec::new();
        for values in &plan.outcomes {
            let family = Family::at(graph.productions.len());
            families.push(family);
            for &value in values {
                let schema =
                    writer.schema(&State { head: self.values[value].clone(), stack: Vec::new() });
                graph.productions.push(Production { family, schema });
            }
        }
        for (&(state, outcome), (callee, cited)) in &plan.goals {
            let (run, sequel) = self.entries[state].run.as_ref().expect("every state has been run");
            let focus = run.focus.as_ref().map_or(&[][..], |(_, values)| values);
            let (mut log, mut members) = (run.log.clone(), writer.members(run, focus, None));
            // The goal for a case takes the variables of its production, and then what waits.
            let waiting = writer.members(run, &run.waiting(), None);
            let mut branches = |first| {
                let branch = |wanted: &Wanted| {
                    let own = writer.variables(first, self.states[wanted.0].0.head.classes.len());
                    Instance { goal: id(wanted), members: [own, waiting.clone()].concat() }
                };
                cited.iter().map(branch).collect()
            };
            let ending = match (*sequel, callee, outcome) {
                (Sequel::Fails, ..) => Ending::Fail,
                (Sequel::Returns(value), _, Some(outcome)) => {
                    let place = plan.outcomes[outcome].partition_point(|&other| other < value);
                    members
                        .push(Member::Produce(ProductionId::at(families[outcome].index() + place)));
                    Ending::Return(members)
                }
                (Sequel::Cases(_), ..) => {
                    let Value::Variable(variable) = run.values[focus[0].0].0 else {
                        unreachable!("a closure is run")
                    };
                    Ending::Cases { variable, branches: branches(run.variables) }
                }
                (_, Some(callee), _) => {
                    log.push(Move::Act(Action::Call(Instance { goal: id(callee), members })));
                    Ending::Cases { variable: run.variables, branches: branches(run.variables + 1) }
                }
                (sequel, ..) => {
                    log.extend(
                        matches!(sequel, Sequel::Calls(_)).then_some(Move::Act(Action::Enter)),
                    );
                    Ending::Instance(Instance { goal: id(&cited[0]), members })
                }
            };
            let claim =
                outcome.map_or(Claim::Untypable, |outcome| Claim::Returns(families[outcome]));
            graph.goals.push(Goal::new(
                claim,
                writer.schema(&self.states[state].0),
                edits(log),
                ending,
            ));
        }
        graph.families = graph.productions.len();
        Ok(Refuted { graph, entry: id(&(0, None)) })
    }
}

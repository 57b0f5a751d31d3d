//! Writes a finished analysis of states as productions and goals.

use solvcert_format::v2::{Claim, Ending, Goal};
use solvcert_format::{GoalId, Instance};

use super::analysis::Analysis;
use super::transition::{State, Transition, Until, Value};
use super::writer::Writer;
use crate::refute::graph::{Graph, Refuted};
use crate::rewrite::{Move, edits};

impl Analysis<'_> {
    pub(super) fn write(&mut self) -> Refuted {
        let mut graph = Graph::default();
        let run = |state| {
            Transition::of(state, Until::Head(self.most_frames), self.store, &mut self.grammar)
                .expect("it ran before")
        };
        let transitions: Vec<Transition> = self.states.iter().map(run).collect();
        // A state with no edit only pushes frames, so it cites a longer stack: that orders them.
        let mut order: Vec<usize> = (0..transitions.len()).collect();
        order.sort_by_key(|&state| {
            (
                transitions[state].log.iter().any(|it| matches!(it, Move::Act(_))),
                self.states[state].stack.len(),
            )
        });
        let mut goals = vec![GoalId(0); order.len()];
        for (place, &state) in order.iter().enumerate() {
            goals[state] = GoalId::at(place);
        }
        let mut writer = Writer::new(self.store, &mut self.grammar, &mut graph);
        for index in order {
            let (schema, transition) = (writer.schema(&self.states[index]), &transitions[index]);
            // The state that follows when the head comes from a production.
            let mut instance = |head, production| {
                let next = State {
                    head: writer.grammar.shape(production).clone(),
                    stack: transition.classes(),
                };
                let mut members = writer.members(transition, &[head], Some((head, production)));
                // The goal takes the variables of the head, not the head itself.
                members.pop();
                members.extend(writer.members(
                    transition,
                    &transition.waiting(),
                    Some((head, production)),
                ));
                Instance {
                    goal: goals[self.states.get_index_of(&next).expect("the state was reached")],
                    members,
                }
            };
            let ending = match transition.head.map(|head| (head, &transition.values[head.0])) {
                None => Ending::Fail,
                Some((head, &(Value::Closure(production, _), _))) => {
                    Ending::Instance(instance(head, production))
                }
                Some((head, &(Value::Variable(variable), class))) => {
                    let branches =
                        self.families[&class].productions.iter().map(|&it| instance(head, it));
                    Ending::Cases { variable, branches: branches.collect() }
                }
            };
            graph.goals.push(Goal::new(
                Claim::Untypable,
                schema,
                edits(transition.log.clone()),
                ending,
            ));
        }
        graph.families = graph.productions.len();
        Refuted { graph, entry: goals[0] }
    }
}

//! Writes a finished analysis as productions and goals.

use solvcert_format::v2::{Claim, Ending, Goal};
use solvcert_format::{Family, GoalId, Instance, Member, Production, ProductionId, Sort, TermId};

use super::analysis::Analysis;
use super::grammar::{ANY, Class};
use super::transition::{Frame, State, Transition, Value, ValueId};
use crate::budget::deeper;
use crate::refute::graph::{self, Graph};
use crate::rewrite::{Move, Node, edits};

/// Where the analysis's productions and states go in the graph.
struct Numbering {
    first_production: usize,
    goals: Vec<GoalId>,
}

impl Numbering {
    /// A family takes the number of its first production.
    fn sort(&self, analysis: &Analysis, class: Class) -> Sort {
        if class == ANY { Sort::Any } else { Sort::In(self.family(analysis, class)) }
    }

    fn family(&self, analysis: &Analysis, class: Class) -> Family {
        Family::at(self.first_production + analysis.families[&class].productions[0])
    }
}

impl Analysis<'_> {
    /// Returns the goal of the start.
    pub(super) fn write(&mut self, graph: &mut Graph) -> GoalId {
        let run = |state| {
            Transition::of(state, self.most_frames, self.store, &mut self.grammar)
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
        let mut numbering = Numbering {
            first_production: graph.productions.len(),
            goals: vec![GoalId(0); order.len()],
        };
        for (place, &state) in order.iter().enumerate() {
            numbering.goals[state] = GoalId::at(graph.goals.len() + place);
        }
        for (shape, class) in self.grammar.productions.clone() {
            let sorts = shape.classes.iter().map(|&class| numbering.sort(self, class)).collect();
            let term = self.filled(shape.code, &mut 0);
            graph.productions.push(Production {
                family: numbering.family(self, class),
                schema: graph::schema(self.store, term, sorts),
            });
        }
        for index in order {
            let (state, transition) = (self.states[index].clone(), &transitions[index]);
            let classes =
                state.head.classes.iter().chain(state.stack.iter().flat_map(Frame::values));
            let sorts = classes.map(|&class| numbering.sort(self, class)).collect();
            let term = self.term(&state);
            let ending = self.ending(transition, &numbering);
            graph.goals.push(Goal::new(
                Claim::Untypable,
                graph::schema(self.store, term, sorts),
                edits(transition.log.clone()),
                ending,
            ));
        }
        numbering.goals[0]
    }

    /// A code with the next free variables for its loose indices.
    fn filled(&mut self, code: TermId, next: &mut u32) -> TermId {
        let (variables, first) = (self.grammar.variables(self.store, code), *next);
        *next += variables.len() as u32;
        self.store.bind(code, self.store.loose(code), |store, index| {
            store.add(Node::Free(first + variables.partition_point(|&other| other < index) as u32))
        })
    }

    fn term(&mut self, state: &State) -> TermId {
        let mut next = 0;
        let head = self.filled(state.head.code, &mut next);
        let variable = self.store.add(Node::Bound(0));
        let code = |frame: &Frame<Class>| {
            if let Frame::Matching(code, _) = frame { *code } else { variable }
        };
        let parts: Vec<TermId> =
            state.stack.iter().map(|frame| self.filled(code(frame), &mut next)).collect();
        parts.into_iter().rfold(head, |inner, part| match self.store.get(part) {
            Node::Lam(pattern, body) => self.store.add(Node::Match(body, pattern, inner)),
            _ => self.store.add(Node::App(inner, part)),
        })
    }

    fn ending(&mut self, transition: &Transition, numbering: &Numbering) -> Ending {
        let Some(head) = transition.head else { return Ending::Fail };
        match transition.values[head.0] {
            (Value::Closure(production, _), _) => {
                Ending::Instance(self.instance(transition, head, production, numbering))
            }
            (Value::Variable(variable), class) => {
                let productions = self.families[&class].productions.clone();
                let branches = productions
                    .into_iter()
                    .map(|it| self.instance(transition, head, it, numbering))
                    .collect();
                Ending::Cases { variable, branches }
            }
        }
    }

    /// The state that follows when the head comes from this production.
    fn instance(
        &mut self,
        transition: &Transition,
        head: ValueId,
        production: usize,
        numbering: &Numbering,
    ) -> Instance {
        let next = self.state(production, transition.classes());
        let mut writer = Members {
            analysis: self,
            transition,
            numbering,
            case: (head, production, next.head.classes.len()),
            members: Vec::new(),
        };
        writer.value(head);
        // The goal takes the variables of the head, not the head itself.
        writer.members.pop();
        transition.stack.iter().flat_map(Frame::values).for_each(|&value| writer.value(value));
        let members = writer.members;
        Instance {
            goal: numbering.goals[self.states.get_index_of(&next).expect("the state was reached")],
            members,
        }
    }
}

struct Members<'m, 's> {
    analysis: &'m mut Analysis<'s>,
    transition: &'m Transition,
    numbering: &'m Numbering,
    /// The head, its production, and how many variables that has.
    case: (ValueId, usize, usize),
    members: Vec<Member>,
}

impl Members<'_, '_> {
    fn variable(&mut self, number: u32) {
        self.members.push(Member::Term(self.analysis.store.add(Node::Bound(number))));
    }

    fn value(&mut self, value: ValueId) {
        let (head, case, variables) = self.case;
        let production = match &self.transition.values[value.0].0 {
            Value::Variable(_) if value == head => {
                (self.transition.variables..)
                    .take(variables)
                    .for_each(|number| self.variable(number));
                case
            }
            Value::Variable(number) => return self.variable(*number),
            Value::Closure(production, values) => {
                values.iter().for_each(|&value| deeper(|| self.value(value)));
                *production
            }
        };
        self.members
            .push(Member::Produce(ProductionId::at(self.numbering.first_production + production)));
    }
}

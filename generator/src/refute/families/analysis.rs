//! Explores the abstract states that a start can reach, while the grammar grows with them.

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::TermId;

use super::grammar::{ANY, Class, Grammar, Shape};
use super::transition::{Frame, State, Transition, Until, Value};
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;

/// The members found so far of a family, and the stacks under which it has come to the head.
#[derive(Default)]
pub(super) struct Uses {
    pub(super) productions: Vec<usize>,
    stacks: IndexSet<Vec<Frame<Class>>, FixedState>,
}

pub(super) struct Analysis<'s> {
    pub(super) store: &'s mut Store,
    pub(super) grammar: Grammar,
    pub(super) most_frames: usize,
    /// The start is first.
    pub(super) states: IndexSet<State, FixedState>,
    pub(super) families: HashMap<Class, Uses>,
    /// Whether some stack has been cut, so that keeping more might help.
    pub(super) truncated: bool,
}

impl<'s> Analysis<'s> {
    pub(super) fn new(store: &'s mut Store, grammar: Grammar, most_frames: usize) -> Self {
        let (states, families) = Default::default();
        Self { store, grammar, most_frames, states, families, truncated: false }
    }

    /// Whether no reachable state is a result.
    pub(super) fn diverges(&mut self, start: TermId, fuel: &mut Fuel) -> Result<bool, Exhausted> {
        let classes = vec![ANY; self.grammar.variables(self.store, start).len()];
        self.states.insert(State { head: Shape { code: start, classes }, stack: Vec::new() });
        let (mut explored, mut produced) = (0, 0);
        while let Some(state) = self.states.get_index(explored) {
            explored += 1;
            let Some(transition) =
                Transition::of(state, Until::Head(self.most_frames), self.store, &mut self.grammar)
            else {
                return Ok(false);
            };
            self.truncated |= transition.truncated;
            let mut reached = Vec::new();
            for production in produced..self.grammar.productions.len() {
                let family = self.families.entry(self.grammar.productions[production]).or_default();
                family.productions.push(production);
                reached.extend(family.stacks.iter().map(|stack| (production, stack.clone())));
            }
            produced = self.grammar.productions.len();
            let stack = transition.classes();
            match transition.head.map(|head| &transition.values[head.0]) {
                Some(&(Value::Closure(production, _), _)) => reached.push((production, stack)),
                Some(&(Value::Variable(_), class)) => {
                    let family = self.families.entry(class).or_default();
                    if family.stacks.insert(stack.clone()) {
                        reached.extend(
                            family
                                .productions
                                .iter()
                                .map(|&production| (production, stack.clone())),
                        );
                    }
                }
                None => {}
            }
            fuel.spend(std::mem::take(&mut self.grammar.work) + 32 * (1 + reached.len() as u64))?;
            self.store.charge(fuel)?;
            for (production, stack) in reached {
                self.states.insert(self.state(production, stack));
            }
        }
        Ok(true)
    }

    pub(super) fn state(&self, production: usize, stack: Vec<Frame<Class>>) -> State {
        State { head: self.grammar.shape(production).clone(), stack }
    }
}

impl Transition {
    pub(super) fn classes(&self) -> Vec<Frame<Class>> {
        self.stack.iter().map(|frame| frame.map(|value| self.class(value))).collect()
    }
}

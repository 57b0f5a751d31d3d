//! The terms, sorts and members of closures, as both analyses write them.

use foldhash::HashMap;
use solvcert_format::{Family, Member, Production, ProductionId, Schema, Sort, TermId};

use super::grammar::{ANY, Class, Grammar};
use super::transition::{Frame, State, Transition, Value, ValueId};
use crate::budget::deeper;
use crate::refute::graph::{self, Graph};
use crate::rewrite::{Node, Store};

pub(super) struct Writer<'w> {
    pub(super) store: &'w mut Store,
    pub(super) grammar: &'w mut Grammar,
    /// A family takes the number of its first production.
    families: HashMap<Class, Family>,
}

impl<'w> Writer<'w> {
    /// Adds the productions of the grammar to an empty graph.
    pub(super) fn new(store: &'w mut Store, grammar: &'w mut Grammar, graph: &mut Graph) -> Self {
        let mut families = HashMap::default();
        for (&class, number) in grammar.productions.values().zip(0..) {
            families.entry(class).or_insert(Family::at(number));
        }
        let mut writer = Self { store, grammar, families };
        for (head, class) in writer.grammar.productions.clone() {
            let schema = writer.schema(&State { head, stack: Vec::new() });
            graph.productions.push(Production { family: writer.families[&class], schema });
        }
        writer
    }

    pub(super) fn schema(&mut self, state: &State) -> Schema {
        let classes = state.head.classes.iter().chain(state.stack.iter().flat_map(Frame::values));
        let sort =
            |class: &Class| if *class == ANY { Sort::Any } else { Sort::In(self.families[class]) };
        let (sorts, term) = (classes.map(sort).collect(), self.term(state));
        graph::schema(self.store, term, sorts)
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

    /// The members that are so many variables from `first` on.
    pub(super) fn variables(&mut self, first: u32, count: usize) -> Vec<Member> {
        (first..).take(count).map(|it| Member::Term(self.store.add(Node::Bound(it)))).collect()
    }

    /// The members that build some values of a transition. In a `case`, one of its variables comes
    /// from a production, whose own variables follow the transition's.
    pub(super) fn members(
        &mut self,
        transition: &Transition,
        values: &[ValueId],
        case: Option<(ValueId, usize)>,
    ) -> Vec<Member> {
        let mut members = Vec::new();
        for &value in values {
            let (mut parts, production) = match (&transition.values[value.0].0, case) {
                (Value::Closure(production, values), _) => {
                    (deeper(|| self.members(transition, values, case)), Some(*production))
                }
                (_, Some((variable, production))) if variable == value => (
                    self.variables(
                        transition.variables,
                        self.grammar.shape(production).classes.len(),
                    ),
                    Some(production),
                ),
                (Value::Variable(number), _) => (self.variables(*number, 1), None),
            };
            members.append(&mut parts);
            members.extend(production.map(|it| Member::Produce(ProductionId::at(it))));
        }
        members
    }
}

impl Transition {
    /// The values of the stack, from the bottom.
    pub(super) fn waiting(&self) -> Vec<ValueId> {
        self.stack.iter().flat_map(Frame::values).copied().collect()
    }
}

//! The values of a goal's variables while it is rewritten, and what becomes of each family.

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;
use solvcert_format::v2::{Claim, Ending};
use solvcert_format::{Family, Member, Production, ProductionId, Schema, Sort, TermId};

use crate::budget::deeper;
use crate::refute::graph::{self, Graph};
use crate::refute::references::{Reference, Refers};
use crate::rewrite::{Node, Store};

/// A family with one production is spelt out if that leaves at most this many variables.
const MOST_VARIABLES: usize = 3;

#[derive(Clone)]
pub(super) enum Value {
    Term(TermId),
    /// By a production of the old graph. A closed one is given no parts.
    Built(ProductionId, Vec<Value>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Kept,
    /// No goal looks into its members, so they may be any terms.
    Forgotten,
    /// It has one production, which leaves so many variables.
    SpeltOut(ProductionId, usize),
}

/// Translates the families of an old graph into those of a new one.
pub(super) struct Families<'f> {
    pub(super) store: &'f mut Store,
    old: &'f [Production],
    /// The productions of each family that build some member.
    live: HashMap<Family, Vec<ProductionId>>,
    fates: HashMap<Family, Fate>,
    closed: HashMap<ProductionId, TermId>,
    /// What the new graph has, by its old number.
    families: IndexSet<Family, FixedState>,
    productions: IndexSet<ProductionId, FixedState>,
}

impl Value {
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Term(_) => 1,
            Self::Built(_, parts) => 1 + parts.iter().map(Self::size).sum::<usize>(),
        }
    }
}

impl<'f> Families<'f> {
    pub(super) fn new(store: &'f mut Store, old: &'f Graph) -> Self {
        let (mut built, mut outcomes, mut opened) =
            (vec![false; old.productions.len()], HashSet::default(), HashSet::default());
        for goal in &old.goals {
            goal.clone().each(&mut |reference| {
                if let Reference::Production(production) = reference {
                    built[production.index()] = true;
                }
            });
            if let Claim::Returns(family) = goal.claim {
                outcomes.insert(family);
            }
            if let Ending::Cases { variable, .. } = goal.ending {
                opened.extend(goal.schema.sorts.get(variable as usize).copied());
            }
        }
        let mut live: HashMap<Family, Vec<ProductionId>> = HashMap::default();
        for (number, production) in old.productions.iter().enumerate().filter(|it| built[it.0]) {
            live.entry(production.family).or_default().push(ProductionId::at(number));
        }
        let (fates, closed, families, productions) = Default::default();
        let mut this =
            Self { store, old: &old.productions, live, fates, closed, families, productions };
        let mut singles = Vec::new();
        for family in (0..old.families).map(Family::at) {
            match *this.live(family) {
                _ if outcomes.contains(&family) => _ = this.fates.insert(family, Fate::Kept),
                _ if !opened.contains(&Sort::In(family)) => {
                    this.fates.insert(family, Fate::Forgotten);
                }
                [only] => singles.push((family, only)),
                _ => _ = this.fates.insert(family, Fate::Kept),
            }
        }
        this.spell_out(singles);
        this
    }

    /// Decides each family with one production after those that it is built from.
    fn spell_out(&mut self, mut singles: Vec<(Family, ProductionId)>) {
        let mut left = usize::MAX;
        while std::mem::replace(&mut left, singles.len()) > singles.len() {
            singles.retain(|&(family, only)| {
                let Some(variables) = self.variables(only) else { return true };
                let is_short = variables <= MOST_VARIABLES;
                let fate = if is_short { Fate::SpeltOut(only, variables) } else { Fate::Kept };
                self.fates.insert(family, fate);
                false
            });
        }
        self.fates.extend(singles.into_iter().map(|(family, _)| (family, Fate::Kept)));
    }

    /// How many variables a production will have, if that is decided.
    fn variables(&self, production: ProductionId) -> Option<usize> {
        let width = |&sort: &Sort| match sort {
            Sort::Any => Some(1),
            Sort::In(family) => match self.fates.get(&family)? {
                Fate::SpeltOut(_, variables) => Some(*variables),
                _ => Some(1),
            },
        };
        self.schema_of(production).sorts.iter().map(width).sum()
    }

    fn schema_of(&self, production: ProductionId) -> &'f Schema {
        &self.old[production.index()].schema
    }

    fn fate(&self, sort: Sort) -> Fate {
        if let Sort::In(family) = sort { self.fates[&family] } else { Fate::Forgotten }
    }

    pub(super) fn live(&self, family: Family) -> &[ProductionId] {
        self.live.get(&family).map_or(&[], Vec::as_slice)
    }

    /// The place of a production in its old family, which is that of its branch.
    pub(super) fn branch(&self, production: ProductionId) -> usize {
        let family = self.old[production.index()].family;
        self.old[..production.index()].iter().filter(|it| it.family == family).count()
    }

    /// The new number of a family that is kept.
    pub(super) fn family(&mut self, old: Family) -> Family {
        self.productions.extend(self.live.get(&old).into_iter().flatten());
        Family::at(self.families.insert_full(old).0)
    }

    pub(super) fn variable(&mut self, number: usize) -> Value {
        Value::Term(self.store.add(Node::Free(number as u32)))
    }

    /// The most general values of some old sorts. Their variables are added to the new sorts.
    pub(super) fn general(&mut self, old: &[Sort], new: &mut Vec<Sort>) -> Vec<Value> {
        let each = old.iter().map(|&sort| {
            new.push(match (self.fate(sort), sort) {
                (Fate::SpeltOut(only, _), _) => return deeper(|| self.member(only, new)),
                (Fate::Kept, Sort::In(family)) => Sort::In(self.family(family)),
                _ => Sort::Any,
            });
            self.variable(new.len() - 1)
        });
        each.collect()
    }

    /// The most general member that a production builds.
    pub(super) fn member(&mut self, production: ProductionId, new: &mut Vec<Sort>) -> Value {
        let is_closed = self.variables(production) == Some(0);
        let sorts = if is_closed { &[][..] } else { &self.schema_of(production).sorts };
        Value::Built(production, self.general(sorts, new))
    }

    /// A value for each variable of the production of a built value.
    pub(super) fn parts(&mut self, production: ProductionId, parts: &[Value]) -> Vec<Value> {
        match parts {
            [] => self.general(&self.schema_of(production).sorts, &mut Vec::new()),
            _ => parts.to_vec(),
        }
    }

    pub(super) fn term(&mut self, value: &Value) -> TermId {
        let (production, parts) = match value {
            Value::Term(term) => return *term,
            Value::Built(production, parts) => (*production, parts),
        };
        if let Some(&known) = self.closed.get(&production) {
            return known;
        }
        let values = self.parts(production, parts);
        let term = deeper(|| self.filled(self.schema_of(production).term, &values));
        self.closed.extend(parts.is_empty().then_some((production, term)));
        term
    }

    /// An old term with values for its variables.
    pub(super) fn filled(&mut self, term: TermId, values: &[Value]) -> TermId {
        let terms = Vec::from_iter(values.iter().map(|value| self.term(value)));
        self.store.bind(term, terms.len() as u32, |_, index| terms[index as usize])
    }

    /// A value with another in place of one of its variables.
    pub(super) fn replaced(&mut self, value: &Value, variable: u32, by: &Value) -> Value {
        match value {
            &Value::Term(term) if self.store.get(term) == Node::Free(variable) => by.clone(),
            &Value::Term(term) => {
                let by = self.term(by);
                Value::Term(self.store.map_free(term, |store, number| {
                    if number == variable { by } else { store.add(Node::Free(number)) }
                }))
            }
            Value::Built(production, parts) => Value::Built(
                *production,
                parts.iter().map(|part| self.replaced(part, variable, by)).collect(),
            ),
        }
    }

    /// What old members build, if their variables have these values.
    pub(super) fn read(&mut self, members: &[Member], values: &[Value]) -> Vec<Value> {
        let mut stack = Vec::new();
        for &member in members {
            let value = match member {
                Member::Term(term) => match self.store.get(term) {
                    Node::Bound(index) => values[index as usize].clone(),
                    _ => Value::Term(self.filled(term, values)),
                },
                Member::Produce(it) => {
                    let parts = stack.split_off(stack.len() - self.schema_of(it).sorts.len());
                    Value::Built(it, if self.variables(it) == Some(0) { Vec::new() } else { parts })
                }
            };
            stack.push(value);
        }
        stack
    }

    /// The new members for values of some old sorts.
    pub(super) fn write(&mut self, values: &[Value], sorts: &[Sort]) -> Vec<Member> {
        let mut members = Vec::new();
        for (value, &sort) in values.iter().zip(sorts) {
            match (value, self.fate(sort)) {
                (Value::Term(_), _) | (_, Fate::Forgotten) => {
                    let term = self.term(value);
                    members.push(Member::Term(self.store.free_to_indices(term, 0)));
                }
                (&Value::Built(production, ref parts), fate) => {
                    members.extend(deeper(|| self.write(parts, &self.schema_of(production).sorts)));
                    if fate == Fate::Kept {
                        self.family(self.old[production.index()].family);
                        let number = self.productions.insert_full(production).0;
                        members.push(Member::Produce(ProductionId::at(number)));
                    }
                }
            }
        }
        members
    }

    /// A new graph with the productions of every family that has been named.
    pub(super) fn into_graph(mut self) -> Graph {
        let mut graph = Graph::default();
        while let Some(&old) = self.productions.get_index(graph.productions.len()) {
            let mut sorts = Vec::new();
            let member = self.member(old, &mut sorts);
            let (family, term) = (self.family(self.old[old.index()].family), self.term(&member));
            let schema = graph::schema(self.store, term, sorts);
            graph.productions.push(Production { family, schema });
        }
        graph.families = self.families.len();
        graph
    }
}

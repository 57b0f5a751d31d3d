//! The goals and productions found so far, and their way into a certificate.
//!
//! Until then their terms are ids of the store, with free variables written as indices.

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::v2::{Claim, Ending, Evidence, Goal, Inference, Refutation, Trace};
use solvcert_format::{
    Family, GoalId, Instance, Member, Production, ProductionId, Proof, Schema, Sort, Subject,
    TermId,
};

use super::references::{Reference, Refers};
use crate::rewrite::{Exporter, Move, Node, Store, edits};

#[derive(Default)]
pub(crate) struct Graph {
    pub(super) productions: Vec<Production>,
    pub(super) goals: Vec<Goal>,
    /// Every family has a number below this.
    pub(super) families: usize,
    failure: Option<GoalId>,
}

/// Goals that stand on their own, and the one of them that is about the term.
pub(crate) struct Refuted {
    pub(crate) graph: Graph,
    pub(crate) entry: GoalId,
}

impl Refuted {
    pub(crate) fn size(&self) -> usize {
        self.graph.goals.len() + self.graph.productions.len()
    }
}

/// A term with its variables, loose or free, renumbered from `Free(0)`; and what they were.
pub(super) fn generalise(store: &mut Store, term: TermId) -> (TermId, Vec<TermId>) {
    let mut variables = IndexSet::<Node, FixedState>::default();
    let schema = store.map_variables(term, |store, variable| {
        store.add(Node::Free(variables.insert_full(variable).0 as u32))
    });
    (schema, variables.into_iter().map(|variable| store.add(variable)).collect())
}

/// Cites a goal whose variables all have sort `Any`, at a position under some binders.
pub(super) fn instance(
    store: &mut Store,
    goal: GoalId,
    values: &[TermId],
    binders: u32,
) -> Instance {
    Instance {
        goal,
        members: values
            .iter()
            .map(|&value| Member::Term(store.free_to_indices(value, binders)))
            .collect(),
    }
}

pub(super) fn schema(store: &mut Store, term: TermId, sorts: Vec<Sort>) -> Schema {
    Schema { term: store.free_to_indices(term, 0), sorts }
}

impl Graph {
    pub(super) fn next_goal(&self) -> GoalId {
        GoalId::at(self.goals.len())
    }

    /// Adds a goal whose variables all have sort `Any`.
    pub(super) fn add(
        &mut self,
        store: &mut Store,
        term: TermId,
        variables: u32,
        log: Vec<Move>,
        ending: Ending,
    ) -> GoalId {
        let (id, schema) =
            (self.next_goal(), schema(store, term, vec![Sort::Any; variables as usize]));
        self.goals.push(Goal::new(Claim::Untypable, schema, edits(log), ending));
        id
    }

    /// Cites the goal `fail`, which is added if need be.
    pub(super) fn failure(&mut self, store: &mut Store) -> Instance {
        let fail = store.add(Node::Fail);
        let goal =
            self.failure.unwrap_or_else(|| self.add(store, fail, 0, Vec::new(), Ending::Fail));
        Instance { goal: *self.failure.insert(goal), members: Vec::new() }
    }

    /// Adds goals that stand on their own, and returns the new number of their entry.
    pub(super) fn append(&mut self, Refuted { mut graph, entry }: Refuted) -> GoalId {
        let (goals, productions) = (self.goals.len(), self.productions.len());
        graph.each(&mut |reference| match reference {
            Reference::Goal(it) => *it = GoalId::at(goals + it.index()),
            Reference::Production(it) => *it = ProductionId::at(productions + it.index()),
            Reference::Family(it) => *it = Family::at(self.families + it.index()),
            _ => {}
        });
        self.families += graph.families;
        self.productions.append(&mut graph.productions);
        self.goals.append(&mut graph.goals);
        GoalId::at(goals + entry.index())
    }

    pub(super) fn into_certificate(
        mut self,
        store: &mut Store,
        subject: &Subject,
        mut inferences: Vec<Inference>,
        mut close: Instance,
    ) -> Proof {
        let mut exporter = Exporter::extending(store, &subject.terms, false);
        let mut export = |reference: Reference| {
            if let Reference::Term(term) = reference {
                *term = exporter.term(store, *term);
            }
        };
        self.each(&mut export);
        inferences.each(&mut export);
        close.each(&mut export);
        let refutation = Refutation::new(self.productions, self.goals, inferences, close);
        let subject =
            Subject { terms: exporter.table, root: subject.root, free: subject.free.clone() };
        let opening = refutation.needs_version_2().then(|| Trace::new(Vec::new(), subject.root));
        Proof::new(subject, opening, Evidence::Unsolvable(refutation))
    }
}

impl Refers for Graph {
    fn each(&mut self, visit: &mut dyn FnMut(Reference)) {
        self.productions.each(visit);
        self.goals.each(visit);
    }
}

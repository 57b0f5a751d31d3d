//! The goals and productions found so far, and their way into a certificate.
//!
//! Until then their terms are ids of the store, with free variables written as indices.

use foldhash::fast::FixedState;
use indexmap::IndexSet;
use solvcert_format::v2::{
    Action, Claim, Edit, Ending, Evidence, Goal, Inference, Refutation, Trace,
};
use solvcert_format::{GoalId, Instance, Member, Production, Proof, Schema, Sort, Subject, TermId};

use crate::rewrite::{Exporter, Move, Node, Store, edits};

#[derive(Default)]
pub(super) struct Graph {
    pub(super) productions: Vec<Production>,
    pub(super) goals: Vec<Goal>,
    failure: Option<GoalId>,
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

    pub(super) fn into_certificate(
        self,
        store: &mut Store,
        subject: &Subject,
        inferences: Vec<Inference>,
        close: Instance,
    ) -> Proof {
        let mut refutation = Refutation::new(self.productions, self.goals, inferences, close);
        let mut exporter = Exporter::extending(store, &subject.terms, false);
        for_each_term(&mut refutation, &mut |term| *term = exporter.term(store, *term));
        let subject =
            Subject { terms: exporter.table, root: subject.root, free: subject.free.clone() };
        let opening = refutation.needs_version_2().then(|| Trace::new(Vec::new(), subject.root));
        Proof::new(subject, opening, Evidence::Unsolvable(refutation))
    }
}

fn for_each_term(refutation: &mut Refutation, visit: &mut dyn FnMut(&mut TermId)) {
    fn in_members(members: &mut [Member], visit: &mut dyn FnMut(&mut TermId)) {
        for member in members {
            if let Member::Term(term) = member {
                visit(term);
            }
        }
    }
    fn in_edits(edits: &mut [Edit], visit: &mut dyn FnMut(&mut TermId)) {
        for edit in edits {
            match &mut edit.action {
                Action::Raise { to, by } => {
                    visit(to);
                    in_members(&mut by.members, visit);
                }
                Action::Follow(trace) => visit(&mut trace.result),
                Action::Call(callee) => in_members(&mut callee.members, visit),
                _ => {}
            }
        }
    }
    refutation.productions.iter_mut().for_each(|production| visit(&mut production.schema.term));
    for goal in &mut refutation.goals {
        visit(&mut goal.schema.term);
        in_edits(&mut goal.edits, visit);
        match &mut goal.ending {
            Ending::Instance(instance) => in_members(&mut instance.members, visit),
            Ending::Cases { branches, .. } | Ending::Parts(branches) => {
                branches.iter_mut().for_each(|branch| in_members(&mut branch.members, visit))
            }
            Ending::Return(members) => in_members(members, visit),
            _ => {}
        }
    }
    for inference in &mut refutation.inferences {
        match inference {
            Inference::Derive { edits, .. } => in_edits(edits, visit),
            Inference::Touch { common, .. } | Inference::Differ { common, .. } => visit(common),
            Inference::Next(close) => in_members(&mut close.members, visit),
            _ => {}
        }
    }
    in_members(&mut refutation.close.members, visit);
}

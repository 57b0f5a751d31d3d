//! Makes witnesses smaller, since people read them: try a smaller term at each place, and keep it
//! if the run still reaches a pair.

use solvcert_format::{Subject, TermId, Turn};

use crate::budget::{Exhausted, Fuel};
use crate::rewrite::{Cursor, Exporter, Node, Store};
use crate::run::{Runner, Witnesses};

/// The steps that shrinking may take, whatever the budget.
const STEPS: u64 = 1_000_000;

struct Shrinker<'s> {
    subject: &'s Subject,
    runner: &'s mut Runner,
    store: Store,
    /// Holds every candidate so far, so that a trial adds only what is new in it.
    exporter: Exporter,
    /// The bindings, then the arguments.
    witnesses: Vec<TermId>,
    /// A trial that runs for longer than this is taken for a loop.
    patience: u64,
}

pub(crate) fn shrink(
    subject: &Subject,
    found: &Witnesses,
    runner: &mut Runner,
    fuel: &Fuel,
) -> Witnesses {
    let mut store = Store::default();
    let ids = store.load_table(&found.terms, false);
    let witnesses =
        found.bindings.iter().chain(&found.arguments).map(|term| ids[term.index()]).collect();
    let exporter = Exporter::extending(&mut store, &subject.terms, false);
    let mut shrinker = Shrinker { subject, runner, store, exporter, witnesses, patience: STEPS };
    // Running out only ends the shrinking: what has been kept is known to work.
    _ = shrinker.run(&mut fuel.refilled(STEPS));

    let Shrinker { mut store, witnesses, .. } = shrinker;
    let mut exporter = Exporter::extending(&mut store, &subject.terms, false);
    let exported = witnesses.iter().map(|&term| exporter.term(&store, term)).collect();
    Witnesses::split(exporter.table, exported, subject.free.len())
}

impl Shrinker<'_> {
    fn run(&mut self, fuel: &mut Fuel) -> Result<(), Exhausted> {
        self.works(&self.witnesses.clone(), fuel)?;
        self.patience = 2 * (STEPS - fuel.left()) + 100;
        loop {
            let before = self.witnesses.clone();
            (0..before.len()).try_for_each(|witness| self.pass(witness, fuel))?;
            if self.witnesses == before {
                return Ok(());
            }
        }
    }

    /// Visits the places of one witness in preorder.
    fn pass(&mut self, witness: usize, fuel: &mut Fuel) -> Result<(), Exhausted> {
        let mut cursor = Cursor::new(self.witnesses[witness]);
        loop {
            for candidate in self.candidates(cursor.focus()) {
                let mut trial = self.witnesses.clone();
                trial[witness] = cursor.root_with(&mut self.store, candidate);
                if self.works(&trial, fuel)? {
                    self.witnesses = trial;
                    cursor.replace(candidate);
                    break;
                }
            }
            if !cursor.next_in_preorder(&mut self.store) {
                return Ok(());
            }
        }
    }

    /// Smaller terms in the same scope, smallest first.
    fn candidates(&mut self, term: TermId) -> Vec<TermId> {
        let store = &mut self.store;
        let identity = store.identity();
        let mut candidates = vec![identity, store.add(Node::Pair(identity, identity))];
        candidates.extend((0..store.loose(term).min(8)).map(|index| store.add(Node::Bound(index))));
        candidates.extend(store.eta(term));
        let mut level = vec![term];
        for _ in 0..2 {
            let children = |&parent: &TermId| {
                [Turn::Left, Turn::Right].map(|turn| hoisted(store, parent, turn))
            };
            level = level.iter().flat_map(children).flatten().collect();
            candidates.extend(&level);
        }
        candidates.retain(|&candidate| store.size(candidate) < store.size(term));
        candidates.sort_by_key(|&candidate| (store.size(candidate), candidate));
        candidates.dedup();
        candidates
    }

    fn works(&mut self, witnesses: &[TermId], fuel: &mut Fuel) -> Result<bool, Exhausted> {
        self.store.charge(fuel)?;
        fuel.spend(16 + witnesses.len() as u64)?;
        let exported =
            witnesses.iter().map(|&term| self.exporter.term(&self.store, term)).collect();
        let table = std::mem::take(&mut self.exporter.table);
        let trial = Witnesses::split(table, exported, self.subject.free.len());
        let result = fuel
            .within(self.patience, |fuel| self.runner.succeeds(self.subject.root, &trial, fuel));
        self.exporter.table = trial.terms;
        Ok(result? == Some(true))
    }
}

/// A child in the scope of its parent, if it uses nothing that the parent binds.
fn hoisted(store: &mut Store, parent: TermId, turn: Turn) -> Option<TermId> {
    let node = store.get(parent);
    (0..store.binders(node, turn)).try_fold(node.child(turn)?, |child, _| store.lower(child))
}

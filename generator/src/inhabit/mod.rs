//! Inhabitation: every approximate normal form that has a typing, each with its derivation.
//!
//! It gives the sets of the paper's algorithm, by another road; `docs/search.md` says how.

mod answer;
mod patterns;
mod problem;
mod rules;
mod solver;
mod split;
mod table;
mod workspace;

use std::fmt;

use solvcert_format::notation::Printer;
use solvcert_format::{Name, Subject, TermId, Type, TypeId, Types, Typing};

use crate::budget::{Budget, Exhausted, Fuel};
use crate::rewrite::{Exporter, Node};
use crate::run::Witnesses;
use answer::{AnswerId, OMEGA};
pub(crate) use problem::Resource;
use problem::{Judgement, Problem};
use solver::Solver;
pub(crate) use split::Splits;
pub(crate) use table::Table;
pub(crate) use workspace::{Flow, Stop, Workspace};

/// An inhabitant. It prints with `Omega` for its untyped parts.
#[derive(Clone, Debug)]
pub struct Inhabitant {
    /// Its derivation, for `solvcert_checker::check_typing`. Here the untyped parts are `\x.x`.
    pub typing: Typing,
    /// The term with one more free variable for the untyped parts.
    approximant: TermId,
}

impl fmt::Display for Inhabitant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Subject { terms, free, .. } = &self.typing.subject;
        let names: Vec<Name> = free.iter().cloned().chain(Name::new("Omega")).collect();
        Printer::ascii().term(terms, self.approximant, &names).fmt(out)
    }
}

/// The inhabitants of a typing, found as they are asked for. An error ends them.
pub struct Inhabitants {
    solver: Solver,
    problem: Problem,
    names: Vec<Name>,
    environment: Vec<TypeId>,
    found: Vec<AnswerId>,
    taken: usize,
    /// Whether there may be more than those found.
    unfinished: bool,
}

/// Each time the inhabitants found run out, this many times more are looked for.
const GROWTH: usize = 32;

/// The terms `t` with `environment ⊢ t : goal`, where the goal is a type or a multiset.
///
/// The table must be well formed, and the environment sorted by name, as the notation's readers
/// leave them.
pub fn inhabit(
    types: &Types,
    environment: &[(Name, TypeId)],
    goal: TypeId,
    budget: Budget,
) -> Inhabitants {
    let mut solver = Solver::new(budget.start());
    let typed =
        environment.iter().filter(|(_, multiset)| types[*multiset] != Type::Multiset(Vec::new()));
    let (names, environment): (Vec<_>, Vec<_>) = typed
        .map(|(name, multiset)| (name.clone(), solver.work.table.load(types, *multiset)))
        .unzip();
    let judgement = Judgement {
        ty: solver.work.table.load(types, goal),
        resources: solver.work.table.resources(environment.iter().copied()),
    };
    let problem = Problem { judgements: vec![judgement] };
    Inhabitants {
        solver,
        problem,
        names,
        environment,
        found: Vec::new(),
        taken: 0,
        unfinished: true,
    }
}

impl Iterator for Inhabitants {
    type Item = Result<Inhabitant, Exhausted>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.taken == self.found.len() && std::mem::take(&mut self.unfinished) {
            let wanted = (self.taken * GROWTH).max(1);
            match self.solver.solve_if_balanced(&self.problem, wanted) {
                Ok(found) => (self.unfinished, self.found) = (found.len() >= wanted, found),
                Err(exhausted) => return Some(Err(exhausted)),
            }
        }
        let answer = *self.found.get(self.taken)?;
        let inhabitant = self.inhabitant(answer);
        self.taken += 1;
        if inhabitant.is_err() {
            (self.taken, self.unfinished) = (self.found.len(), false);
        }
        Some(inhabitant)
    }
}

impl Inhabitants {
    fn inhabitant(&mut self, answer: AnswerId) -> Result<Inhabitant, Exhausted> {
        let mut derivation = Vec::new();
        self.solver.answers.derive(&mut self.solver.work, answer, 0, &mut derivation)?;
        let mut exporter = Exporter::default();
        let root = self.solver.export(answer, &mut exporter);
        let (term, store) = (self.solver.answers.term(answer), &mut self.solver.work.store);
        let approximant = store.free_to_indices(term, self.names.len() as u32);
        let approximant = exporter.term(store, approximant);
        let subject = Subject { terms: exporter.table, root, free: self.names.clone() };
        let types = self.solver.work.table.types.clone();
        self.solver.work.fuel.spend(types.0.len() as u64)?;
        Ok(Inhabitant {
            typing: Typing { subject, types, environment: self.environment.clone(), derivation },
            approximant,
        })
    }
}

impl Solver {
    /// Exports an answer with `\x.x` for its untyped parts.
    fn export(&mut self, answer: AnswerId, exporter: &mut Exporter) -> TermId {
        let term = self.answers.term(answer);
        let real = self.work.store.map_free(term, |store, number| {
            debug_assert_eq!(Node::Free(number), OMEGA);
            store.identity()
        });
        exporter.term(&self.work.store, real)
    }
}

/// The multisets that a typing asks witnesses for: those of its variables, then of its arguments.
pub fn needs(typing: &Typing) -> Vec<TypeId> {
    let mut needs = typing.environment.clone();
    let mut ty = typing.derivation.first().map(|step| step.ty);
    while let Some(&Type::Arrow(domain, range)) = ty.map(|ty| &typing.types[ty]) {
        needs.push(domain);
        ty = Some(range);
    }
    needs
}

/// The paper's route: an inhabitant of each multiset that a typing needs, if all have one.
pub(crate) fn witnesses(typing: &Typing, fuel: &Fuel) -> Result<Option<Witnesses>, Exhausted> {
    let mut solver = Solver::new(fuel.clone());
    let mut exporter = Exporter::extending(&mut solver.work.store, &typing.subject.terms, true);
    let mut found = Vec::new();
    for multiset in needs(typing) {
        let problem = Problem {
            judgements: vec![Judgement {
                ty: solver.work.table.load(&typing.types, multiset),
                resources: Vec::new(),
            }],
        };
        let Some(&answer) = solver.solve_if_balanced(&problem, 1)?.first() else { return Ok(None) };
        found.push(solver.export(answer, &mut exporter));
    }
    Ok(Some(Witnesses::split(exporter.table, found, typing.environment.len())))
}

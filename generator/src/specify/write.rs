//! Writes a plan as a certificate.

use foldhash::HashMap;
use indexmap::IndexSet;
use solvcert_format::v2::{Action, Edit, Evidence, Trace};
use solvcert_format::v3::{self, Lemma, Reason, SpecId, Specification};
use solvcert_format::{Name, Position, Proof, Subject, TermId, Turn};

use super::hints::Hints;
use super::lemmas;
use super::plan::{GoalId, Plan, Step};
use super::search::Searcher;
use super::spec::{Shape, Spec};
use crate::budget::deeper;
use crate::rewrite::{Exporter, Node};

/// The certificate of a subject, from the plan of its claim, which recalls one goal.
pub(super) fn certificate(
    searcher: &mut Searcher,
    hints: &Hints,
    subject: &Subject,
    claim: Plan,
) -> Proof {
    let root = searcher.plans.get(claim).cited().expect("a closed goal is remembered");
    let mut goals = lemmas::choose(searcher, claim);
    // If the claim must stand later than a lemma that cites it, the first lemma only cites it.
    let is_first = goals.first() == Some(&root) || !goals.contains(&root);
    if goals.first() != Some(&root) {
        goals.insert(0, root);
    }
    let mut writer = Writer {
        terms: Exporter::extending(&mut searcher.store, &subject.terms, false),
        numbers: goals.iter().copied().zip(0..).collect(),
        searcher,
        hints,
        specs: IndexSet::new(),
        closed: HashMap::default(),
        definitions: Vec::new(),
        names: HashMap::default(),
        reasons: Vec::new(),
    };
    let lemmas = goals.iter().enumerate().map(|(number, &goal)| {
        let plan = if number > 0 || is_first { lemmas::plan(writer.searcher, goal) } else { claim };
        writer.lemma(goal, plan)
    });
    let lemmas = lemmas.collect();
    let specs = writer.specs.into_iter().collect();
    let proof = Specification::new(specs, writer.definitions, lemmas);
    let subject =
        Subject { terms: writer.terms.table, root: subject.root, free: subject.free.clone() };
    let opening = Trace::new(Vec::new(), subject.root);
    Proof::new(subject, Some(opening), Evidence::Specified(searcher.verdict, proof))
}

struct Writer<'w> {
    searcher: &'w mut Searcher,
    hints: &'w Hints,
    numbers: HashMap<GoalId, u32>,
    terms: Exporter,
    specs: IndexSet<v3::Spec>,
    /// The entries of the specifications that mention no set.
    closed: HashMap<Spec, SpecId>,
    definitions: Vec<(Name, SpecId)>,
    /// The numbers that the search's definitions have among those.
    names: HashMap<u32, u32>,
    reasons: Vec<Reason>,
}

/// A goal as the kernel has it.
#[derive(Clone, Default)]
struct Scope {
    /// The kernel's number for each unknown of the plan.
    numbers: Vec<u32>,
    /// For each unknown of the kernel's, whether it has been given the definition of its name.
    is_unfolded: Vec<bool>,
    sets: Vec<Spec>,
}

impl Scope {
    /// Numbers the unknowns that have been added since there were fewer than so many.
    fn extend_to(&mut self, unknowns: usize) {
        while self.numbers.len() < unknowns {
            self.numbers.push(self.is_unfolded.len() as u32);
            self.is_unfolded.push(false);
        }
    }

    fn is_unfolded(&mut self, unknown: u32) -> &mut bool {
        &mut self.is_unfolded[self.numbers[unknown as usize] as usize]
    }
}

impl Writer<'_> {
    fn lemma(&mut self, goal: GoalId, plan: Plan) -> Lemma {
        let (it, mut scope) = (self.searcher.table.statement(goal).clone(), Scope::default());
        scope.extend_to(it.unknowns.len());
        let unknowns = it.unknowns.iter().map(|&spec| self.spec(spec, &[], 0)).collect();
        let (term, spec) = (self.term(it.term, &scope), self.spec(it.target, &[], 0));
        self.write(plan, scope);
        Lemma::new(unknowns, term, spec, std::mem::take(&mut self.reasons))
    }

    fn write(&mut self, plan: Plan, mut scope: Scope) {
        let inference = self.searcher.plans.get(plan).clone();
        scope.extend_to(inference.unknowns as usize);
        let edit = |action, down: &[Turn]| {
            Reason::Edit(Edit::new(action, Position { up: 0, down: down.to_vec() }))
        };
        let reasons = match inference.step {
            Step::Plain(reason) => vec![reason],
            Step::Reduce(rules, turns) => {
                rules.iter().map(|&rule| edit(Action::Reduce(rule), &turns)).collect()
            }
            Step::Enter(turns) => vec![edit(Action::Enter, &turns)],
            Step::Fix(set) => {
                scope.sets.push(set);
                vec![Reason::Intro]
            }
            Step::Rest(set, frames) => {
                scope.sets.push(set);
                vec![Reason::Rest(frames)]
            }
            Step::Supply(argument) => {
                scope.extend_to(inference.unknowns as usize + 1);
                vec![Reason::Supply(self.term(argument, &scope))]
            }
            Step::Let(spec, turns) => vec![Reason::Let(self.spec(spec, &scope.sets, 0), turns)],
            Step::Instantiate(set) => vec![Reason::Instantiate(self.spec(set, &scope.sets, 0))],
            Step::Call => vec![Reason::Elim],
            Step::Unfold(unknown) => match std::mem::replace(scope.is_unfolded(unknown), true) {
                true => Vec::new(),
                false => vec![Reason::Elim],
            },
            Step::Split(unknown) => {
                *scope.is_unfolded(unknown) = false;
                vec![Reason::Elim]
            }
            Step::Exact(unknown) => exact(&mut scope, unknown),
            Step::Recall(goal, unknowns) if self.numbers.contains_key(&goal) => {
                let values = unknowns.iter().map(|&it| self.searcher.store.add(Node::Free(it)));
                let values = values.collect();
                let cite = self.cite(goal, values, &scope);
                [cite]
                    .into_iter()
                    .chain(unknowns.iter().flat_map(|&it| exact(&mut scope, it)))
                    .collect()
            }
            Step::Recall(goal, unknowns) => {
                scope.numbers = unknowns.iter().map(|&it| scope.numbers[it as usize]).collect();
                return deeper(|| self.write(lemmas::plan(self.searcher, goal), scope));
            }
            Step::Cite(goal, values) => vec![self.cite(goal, values, &scope)],
        };
        self.reasons.extend(reasons);
        if let Some((&last, others)) = inference.premises.split_last() {
            others.iter().for_each(|&premise| deeper(|| self.write(premise, scope.clone())));
            deeper(|| self.write(last, scope));
        }
    }

    fn cite(&mut self, goal: GoalId, values: Vec<TermId>, scope: &Scope) -> Reason {
        Reason::Cite(
            self.numbers[&goal],
            values.into_iter().map(|it| self.term(it, scope)).collect(),
        )
    }

    fn term(&mut self, term: TermId, scope: &Scope) -> TermId {
        let store = &mut self.searcher.store;
        let term =
            store.map_free(term, |store, it| store.add(Node::Bound(scope.numbers[it as usize])));
        self.terms.term(store, term)
    }

    /// Exports a specification that stands under so many `forall`s.
    fn spec(&mut self, spec: Spec, sets: &[Spec], depth: u32) -> SpecId {
        if let Some(&known) = self.closed.get(&spec) {
            return known;
        }
        let shape = self.searcher.specs.get(spec);
        let mut part = |part, binders| deeper(|| self.spec(part, sets, depth + binders));
        let entry = match shape {
            Shape::Any => v3::Spec::Any,
            Shape::Never => v3::Spec::Never,
            Shape::Neutral => v3::Spec::Neutral,
            Shape::Solvable => v3::Spec::Solvable,
            Shape::Bound(index) => v3::Spec::Var(index),
            Shape::Arrow(a, b) => v3::Spec::Arrow(part(a, 0), part(b, 0)),
            Shape::Both(a, b) => v3::Spec::Both(part(a, 0), part(b, 0)),
            Shape::Either(a, b) => v3::Spec::Either(part(a, 0), part(b, 0)),
            Shape::Pair(a, b) => v3::Spec::Pair(part(a, 0), part(b, 0)),
            Shape::Forall(Spec::ANY, body) => v3::Spec::Forall(part(body, 1)),
            Shape::Forall(bound, body) => v3::Spec::Bounded(part(bound, 1), part(body, 1)),
            Shape::Named(number) => v3::Spec::Named(self.definition(number)),
            Shape::Set { .. } | Shape::Rest { .. } => {
                let later = sets.iter().rev().take_while(|&&set| set != spec).count();
                v3::Spec::Var(depth + later as u32)
            }
        };
        let id = SpecId::at(self.specs.insert_full(entry).0);
        if !self.searcher.specs.ties(spec).is_open {
            self.closed.insert(spec, id);
        }
        id
    }

    /// Exports a definition, whose body comes before its name unless it is recursive.
    fn definition(&mut self, number: u32) -> u32 {
        if let Some(&known) = self.names.get(&number) {
            return known;
        }
        let (new, name) = (self.definitions.len(), &self.hints.definitions[number as usize].name);
        self.names.insert(number, new as u32);
        self.definitions.push((name.clone(), SpecId(0)));
        self.definitions[new].1 =
            self.spec(self.searcher.specs.definitions[number as usize], &[], 0);
        new as u32
    }
}

/// The reasons why an unknown meets its own specification, which the kernel may have unfolded.
fn exact(scope: &mut Scope, unknown: u32) -> Vec<Reason> {
    if *scope.is_unfolded(unknown) {
        vec![Reason::Intro, Reason::Exact]
    } else {
        vec![Reason::Exact]
    }
}

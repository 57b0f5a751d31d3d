//! Says which hints do not hold, and where they break.

use solvcert_format::{Name, Proof, Subject, TermId, Verdict};

use super::claim::{Claim, target};
use super::goal::Statement;
use super::hints::{Definition, Hints, leaves};
use super::search::{Brief, Miss, Reach, Searcher};
use super::spec::{Shape, Spec};
use super::table::{Failure, State};
use crate::budget::{Budget, Exhausted, Fuel};
use crate::rewrite::{Exporter, Store};

const VERDICTS: [Verdict; 2] = [Verdict::Solvable, Verdict::Unsolvable];

/// A name is tried on so many closed subterms, the outermost first.
const SUBTERMS: usize = 64;

/// A report on a hint that could not be shown to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Objection {
    /// Its line, from 1; or `None` if the report is about all the hints together.
    pub line: Option<usize>,
    /// What was tried, and the term and the demand at which that failed.
    pub text: String,
}

impl Hints {
    /// The objections to these hints for a subject, given its certificate if it has one.
    ///
    /// Every lemma is tried. A name that nothing else uses is tried on the closed subterms. `print`
    /// writes the terms of a report.
    pub fn review(
        &self,
        subject: &Subject,
        proof: Option<&Proof>,
        budget: Budget,
        print: &dyn Fn(&Subject) -> String,
    ) -> Vec<Objection> {
        let mut review = Review { hints: self, fuel: budget.start(), print };
        let specification = proof.and_then(Proof::specification);
        let used = |name: &Name| {
            specification.is_some_and(|it| it.definitions.iter().any(|it| it.0 == *name))
        };
        let mut objections = Vec::new();
        for definition in self.definitions.iter().filter(|it| it.line.is_some()) {
            let text = match definition.fit.flaw() {
                Some(flaw) => Some(format!("{} cannot be used: {flaw}", definition.name)),
                None if used(&definition.name) || self.is_mentioned(definition) => None,
                None => review.name(subject, definition, proof.is_none()),
            };
            objections.extend(text.map(|text| Objection { line: definition.line, text }));
        }
        for lemma in &self.lemmas {
            let text = match lemma.fit.flaw() {
                Some(flaw) => Some(format!("this lemma cannot be used: {flaw}")),
                None => {
                    let tries = VERDICTS.into_iter().filter(|&it| lemma.fit.suits(it));
                    review.claim(&lemma.term, &Vec::from_iter(tries.map(|it| (it, lemma.spec))))
                }
            };
            objections.extend(text.map(|text| Objection { line: Some(lemma.line), text }));
        }
        if proof.is_none() && objections.is_empty() {
            let text = review.claim(subject, &VERDICTS.map(|it| (it, target(it))));
            objections.extend(text.map(|text| Objection { line: None, text }));
        }
        objections.sort_by_key(|objection| objection.line);
        objections
    }

    /// Whether a lemma uses a name, or a definition that the name does not use in turn.
    fn is_mentioned(&self, definition: &Definition) -> bool {
        let uses = |user, used| leaves(&self.specs, user, false).contains(&self.specs.get(used));
        let name = definition.spec;
        self.lemmas.iter().any(|lemma| uses(lemma.spec, name))
            || self.definitions.iter().any(|it| uses(it.spec, name) && !uses(name, it.spec))
    }
}

struct Review<'r> {
    hints: &'r Hints,
    /// What each hint may take.
    fuel: Fuel,
    print: &'r dyn Fn(&Subject) -> String,
}

/// An attempt that has failed: how, and its claim with the demands that it led to, as text.
struct Breakdown {
    failure: Failure,
    demands: Vec<String>,
}

impl Breakdown {
    fn further(self, other: Self) -> Self {
        if other.failure.is_further_than(self.failure) { other } else { self }
    }

    fn text(&self) -> String {
        let (claim, demands) = self.demands.split_first().expect("the claim is the first");
        let mut text = match self.failure.is_limited {
            true => format!("{claim} was not shown within the budget"),
            false => format!("{claim} does not follow"),
        };
        for (demand, lead) in demands.iter().zip([": it needs ", "; and that needs "]) {
            text.extend([lead, demand]);
        }
        text
    }
}

impl Review<'_> {
    /// What goes wrong, if a subject meets none of some specifications.
    fn claim(&mut self, subject: &Subject, tries: &[(Verdict, Spec)]) -> Option<String> {
        let Claim { mut store, term, .. } = Claim::of(subject, &mut self.fuel.clone()).ok()?;
        let steps = self.fuel.left() / tries.len() as u64;
        let mut attempt =
            |&(verdict, spec)| self.attempt(&mut store, subject, verdict, (term, spec), steps);
        let failed = tries.iter().map(&mut attempt).collect::<Option<Vec<_>>>()?;
        Some(failed.into_iter().reduce(Breakdown::further)?.text())
    }

    /// What goes wrong, if no part of a subject has a name. That is no objection to a name that
    /// was not needed, unless some part came close to it.
    fn name(&mut self, subject: &Subject, name: &Definition, is_needed: bool) -> Option<String> {
        let Claim { mut store, term, .. } = Claim::of(subject, &mut self.fuel.clone()).ok()?;
        let closed = (0..=term.0).rev().map(TermId).filter(|&it| store.loose(it) == 0);
        let parts: Vec<_> = closed.take(SUBTERMS).collect();
        let verdict = VERDICTS.into_iter().find(|&it| name.fit.suits(it))?;
        let (steps, mut failed) = (self.fuel.left() / (2 * parts.len() as u64), Vec::new());
        for part in parts {
            match self.attempt(&mut store, subject, verdict, (part, name.spec), steps) {
                Some(breakdown) => failed.push(breakdown),
                // A loop has every name, which says nothing for this one.
                None if verdict == Verdict::Unsolvable
                    && self
                        .attempt(&mut store, subject, verdict, (part, Spec::NEVER), steps)
                        .is_none() => {}
                None => return None,
            }
        }
        let best = failed.into_iter().reduce(Breakdown::further)?;
        (is_needed || best.failure.is_inductive)
            .then(|| format!("no part of the term was shown to be {}. {}", name.name, best.text()))
    }

    /// `None` if the term meets the specification, or if the time is up.
    fn attempt(
        &self,
        store: &mut Store,
        subject: &Subject,
        verdict: Verdict,
        (term, target): (TermId, Spec),
        steps: u64,
    ) -> Option<Breakdown> {
        let mut fuel = self.fuel.refilled(steps);
        let mut searcher = Searcher::new(
            store,
            &mut fuel,
            Brief { hints: self.hints, verdict, reach: Reach::Wide },
        );
        searcher.explains = true;
        let mut last = Failure { is_limited: true, ..Failure::default() };
        let failure = match searcher.settle(term, target, &mut last) {
            Ok(_) | Err(Miss::Exhausted(Exhausted::Time)) => return None,
            Err(Miss::Failed(failure)) => failure,
            Err(_) => last,
        };
        let claim = Statement { unknowns: Vec::new(), term, target };
        let mut printer = self.hints.printer(&searcher.specs);
        let mut exporter = Exporter::extending(searcher.store, &subject.terms, false);
        let demands = demands(&searcher, claim, failure).into_iter().map(|it| {
            let width = it.unknowns.len().to_string().len();
            let name = |number| Name::new(&format!("x{number:0width$}")).expect("it is a name");
            let free: Vec<_> = (1..=it.unknowns.len()).map(name).collect();
            let target = printer.print(it.target);
            let given = free.iter().zip(&it.unknowns);
            let given = given.map(|(name, &spec)| format!("{name} : {}", printer.print(spec)));
            let given = Vec::from_iter(given).join(", ");
            let term = searcher.store.free_to_indices(it.term, 0);
            let root = exporter.term(searcher.store, term);
            let term = (self.print)(&Subject { terms: exporter.table.clone(), root, free });
            format!("`{term} : {target}`{}{given}", if given.is_empty() { "" } else { " for all " })
        });
        Some(Breakdown { failure, demands: demands.collect() })
    }
}

/// A claim, and those of the goals on the way to its failure that say the most: the first and the
/// last that ask for another name, or else the very last.
fn demands(searcher: &Searcher, claim: Statement, failure: Failure) -> Vec<Statement> {
    let (mut chain, mut next) = (Vec::new(), failure.cause);
    while let Some(goal) = next.filter(|goal| !chain.contains(goal)) {
        chain.push(goal);
        next = if let State::Failed(it, _) = searcher.table.state(goal) { it.cause } else { None };
    }
    let goals =
        chain.into_iter().map(|goal| searcher.table.statement(goal)).filter(|&it| *it != claim);
    let is_named = |it: &&Statement| matches!(searcher.specs.get(it.target), Shape::Named(_));
    let mut named = goals.clone().filter(is_named).skip_while(|it| it.target == claim.target);
    let ends = match named.next() {
        Some(first) => [Some(first), named.last()],
        None => [goals.clone().last(), None],
    };
    [claim.clone()].into_iter().chain(ends.into_iter().flatten().cloned()).collect()
}

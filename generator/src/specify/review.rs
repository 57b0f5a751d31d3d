//! Says which hints do not hold, and where they break.

use solvcert_format::v3::Document;
use solvcert_format::{Name, Subject, TermId, Verdict};

use super::goal::Statement;
use super::hints::{Definition, Hints, leaves};
use super::search::{Brief, Claim, FIRST_TURN, Reach, Searcher};
use super::spec::{Shape, Spec};
use super::table::{Failure, State};
use crate::budget::{Budget, Exhausted, Fuel};
use crate::rewrite::Exporter;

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
    /// The objections to these hints for a subject, given the certificate if one was found.
    ///
    /// Every lemma is tried. A name that nothing else uses is tried on the closed subterms. `print`
    /// writes the terms of a report.
    pub fn review(
        &self,
        subject: &Subject,
        found: Option<&Document>,
        budget: Budget,
        print: &dyn Fn(&Subject) -> String,
    ) -> Vec<Objection> {
        let review = Review { hints: self, fuel: budget.start(), print };
        let is_specified =
            matches!(found, Some(Document::Proof(proof)) if proof.specification().is_some());
        let mut objections = Vec::new();
        for definition in self.definitions.iter().filter(|it| it.line.is_some()) {
            let text = match definition.fit.flaw() {
                Some(flaw) => Some(format!("{} cannot be used: {flaw}", definition.name)),
                None if is_specified || self.is_mentioned(definition) => None,
                None => review.name(subject, definition, found.is_none()),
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
        if found.is_none() && objections.is_empty() {
            let text = review.claim(subject, &VERDICTS.map(|it| (it, Spec::of(it))));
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

struct Review<'r> {
    hints: &'r Hints,
    /// What each hint may take.
    fuel: Fuel,
    print: &'r dyn Fn(&Subject) -> String,
}

impl Review<'_> {
    /// What goes wrong, if a subject meets none of some specifications.
    fn claim(&self, subject: &Subject, tries: &[(Verdict, Spec)]) -> Option<String> {
        let failed = tries.iter().map(|&(verdict, spec)| {
            let (mut searcher, term) = self.searcher(subject, verdict)?;
            let failure = self.attempt(&mut searcher, term, spec, tries.len())?;
            Some(self.breakdown(&mut searcher, subject, (term, spec), failure))
        });
        Some(failed.collect::<Option<Vec<_>>>()?.into_iter().reduce(Breakdown::further)?.text())
    }

    /// What goes wrong, if no part of a subject has a name. That is no objection to a name that
    /// was not needed, unless some part came close to it.
    fn name(&self, subject: &Subject, name: &Definition, is_needed: bool) -> Option<String> {
        let verdict = VERDICTS.into_iter().find(|&it| name.fit.suits(it))?;
        let (mut searcher, term) = self.searcher(subject, verdict)?;
        let closed = (0..=term.0).rev().map(TermId).filter(|&it| searcher.store.loose(it) == 0);
        let parts: Vec<_> = closed.take(SUBTERMS).collect();
        let mut best: Option<(TermId, Failure)> = None;
        for &part in &parts {
            let mut attempt = |spec| self.attempt(&mut searcher, part, spec, parts.len());
            match attempt(name.spec) {
                Some(failure) if best.is_none_or(|it| failure.is_further_than(it.1)) => {
                    best = Some((part, failure))
                }
                Some(_) => {}
                // A loop has every name, which says nothing for this one.
                None if verdict == Verdict::Unsolvable && attempt(Spec::NEVER).is_none() => {}
                None => return None,
            }
        }
        let (part, failure) = best.filter(|(_, failure)| is_needed || failure.is_inductive)?;
        let breakdown = self.breakdown(&mut searcher, subject, (part, name.spec), failure);
        Some(format!("no part of the term was shown to be {}. {}", name.name, breakdown.text()))
    }

    fn searcher(&self, subject: &Subject, verdict: Verdict) -> Option<(Searcher, TermId)> {
        let brief = Brief { hints: self.hints, verdict, reach: Reach::Wide, weight: 1 };
        let (mut searcher, term) = Searcher::new(brief, subject, &mut self.fuel.clone()).ok()?;
        searcher.explains = true;
        Some((searcher, term))
    }

    /// One of so many attempts. `None` if the term meets the specification, or if the time is up.
    fn attempt(
        &self,
        searcher: &mut Searcher,
        term: TermId,
        spec: Spec,
        among: usize,
    ) -> Option<Failure> {
        let mut fuel = self.fuel.refilled(self.fuel.left() / among as u64);
        let (mut claim, mut turn) = (Claim::new(term, spec), FIRST_TURN);
        while claim.is_open() {
            match searcher.advance(&mut claim, turn, &mut fuel) {
                Ok(Some(_)) | Err(Exhausted::Time) => return None,
                Ok(None) => turn = turn.saturating_mul(2),
                Err(Exhausted::Steps) => break,
            }
        }
        Some(claim.furthest)
    }

    fn breakdown(
        &self,
        searcher: &mut Searcher,
        subject: &Subject,
        (term, target): (TermId, Spec),
        failure: Failure,
    ) -> Breakdown {
        let demands = demands(searcher, Statement { unknowns: Vec::new(), term, target }, failure);
        let (mut printer, store) = (self.hints.printer(&searcher.specs), &mut searcher.store);
        let mut exporter = Exporter::extending(store, &subject.terms, false);
        let demands = demands.into_iter().map(|it| {
            let width = it.unknowns.len().to_string().len();
            let name = |number| Name::new(&format!("x{number:0width$}")).expect("it is a name");
            let free: Vec<_> = (1..=it.unknowns.len()).map(name).collect();
            let target = printer.print(it.target);
            let given = free.iter().zip(&it.unknowns);
            let given = given.map(|(name, &spec)| format!("{name} : {}", printer.print(spec)));
            let given = Vec::from_iter(given).join(", ");
            let term = store.free_to_indices(it.term, 0);
            let root = exporter.term(store, term);
            let term = (self.print)(&Subject { terms: exporter.table.clone(), root, free });
            format!("`{term} : {target}`{}{given}", if given.is_empty() { "" } else { " for all " })
        });
        Breakdown { failure, demands: demands.collect() }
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
        None => [goals.clone().next_back(), None],
    };
    [claim.clone()].into_iter().chain(ends.into_iter().flatten().cloned()).collect()
}

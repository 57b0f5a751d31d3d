//! From a question to an answer: the generator proposes, and the kernel decides.

pub mod parallel;
pub mod reduction;

use std::time::{Duration, Instant};

use solvcert_checker::{Established, Fault, Limits, Rejection, check_document};
use solvcert_format::v2::Trace;
use solvcert_format::v3::{Answer, Document, Question};
use solvcert_format::{Proof, Subject};
use solvcert_generator::{
    Budget, Exhausted, Learnt, Precedents, Prover, Search, Unanswered, Unknown,
};

use crate::hints::Hinted;
use crate::options::{BudgetOptions, LimitOptions};
use crate::reading::Written;

/// A certificate of solvability that the kernel has accepted.
pub type Verified<'c> = solvcert_checker::Verified<'c, Proof>;

/// Why a term has no verdict, with what was learnt and the flag that may help.
#[derive(Debug, thiserror::Error)]
#[error("{reason}")]
pub struct Undecided {
    reason: String,
    /// What the searches had learnt, if it was they that gave up.
    pub learnt: Option<Learnt>,
}

impl Undecided {
    /// The kernel did not accept what the generator made.
    pub fn refused(rejection: &Rejection) -> Self {
        let reason = if is_limit(rejection) {
            format!("evidence was found, but {}", rejection.fault)
        } else {
            format!(
                "the kernel rejected the generator's evidence, which is a bug in solvcert: {rejection}"
            )
        };
        Self { reason, learnt: None }
    }
}

/// Whether the kernel stopped at a limit, which says nothing against the certificate.
pub fn is_limit(rejection: &Rejection) -> bool {
    matches!(rejection.fault, Fault::WorkLimit(_) | Fault::SizeLimit | Fault::TimeLimit)
}

/// Each hint is checked with one in so many steps of the budget.
const REVIEW_PART: u64 = 8;

/// Certifies terms one after another. Each thread needs its own.
pub struct Certifier {
    prover: Prover,
    /// For many small terms that all get the same searches.
    precedents: Option<Precedents>,
    hints: Option<Hinted>,
    pub search: Search,
    /// Whether to keep to version 1, and so to share no work.
    pub is_explicit: bool,
    pub budget: BudgetOptions,
    pub limits: LimitOptions,
    /// When the time for the term at hand is up.
    deadline: Option<Instant>,
}

impl Certifier {
    /// The time for its first term began with the command.
    pub fn new(budget: BudgetOptions, limits: LimitOptions) -> Self {
        let (prover, deadline) = (Prover::default(), budget.first_deadline());
        Self {
            prover,
            hints: None,
            precedents: None,
            search: Search::All,
            is_explicit: false,
            budget,
            limits,
            deadline,
        }
    }

    /// The same for the terms of a census, most of which run as an earlier one did.
    pub fn with_precedents(self) -> Self {
        Self { precedents: Some(Precedents::default()), ..self }
    }

    /// Begins the time for another term. It covers all that is done until the next call.
    pub fn next_term(&mut self) -> &mut Self {
        self.deadline = self.budget.deadline();
        self
    }

    /// One for the other readings of the term at hand, which has every search and the same time.
    pub fn beside(&self) -> Self {
        let mut other = Self { deadline: self.deadline, ..Self::new(self.budget, self.limits) };
        other.set_hints(self.hints.clone());
        other
    }

    /// Gives the hints for the terms from now on.
    pub fn set_hints(&mut self, hints: Option<Hinted>) {
        self.prover.set_hints(hints.as_ref().map(|it| it.hints.clone()));
        self.hints = hints;
    }

    /// A warning for each of them that does not hold, given the certificate if one was found.
    pub fn hint_warnings(&self, term: Option<&Written>, found: Option<&Document>) -> Vec<String> {
        let Some((hints, term)) = self.hints.as_ref().zip(term) else { return Vec::new() };
        hints.warnings(term, found, self.steps(self.budget.budget / REVIEW_PART))
    }

    /// The time that is left for the term at hand.
    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// The kernel's limits for the term at hand.
    pub fn kernel(&self) -> Limits {
        self.limits.kernel().with_deadline(self.deadline)
    }

    /// So many steps, in the time that is left.
    pub fn steps(&self, steps: u64) -> Budget {
        Budget::steps(steps).with_timeout(self.time_left())
    }

    /// Finds a certificate for a question, has the kernel check it, and lends it to `then`.
    pub fn answer<T>(
        &mut self,
        question: &Question,
        then: impl FnOnce(Established) -> T,
    ) -> Result<T, Undecided> {
        if let Question::Solvable(subject) = question {
            return self.solve(subject, then);
        }
        let found = self.prover.answer(question, self.steps(self.budget.budget));
        let document = found.map_err(|it| self.unanswered(it))?;
        let checked = check_document(&document, self.kernel());
        let bound = checked.and_then(|it| it.require_question(question));
        bound.map(then).map_err(|rejection| Undecided::refused(&rejection))
    }

    /// The same for whether a term is solvable.
    pub fn solve<T>(
        &mut self,
        subject: &Subject,
        then: impl FnOnce(Established) -> T,
    ) -> Result<T, Undecided> {
        let (budget, limits) = (self.steps(self.budget.budget), self.kernel());
        let mut search = || match self.is_explicit {
            true => self.prover.prove(subject, self.search, budget).map(Proof::from),
            false => self.prover.prove_shared(subject, self.search, budget),
        };
        let mut own = None;
        let found = match &mut self.precedents {
            Some(precedents) => precedents.prove(subject, search),
            None => search().map(|proof| own.insert(Document::from(proof))),
        };
        let document = match found {
            Ok(document) => document,
            Err(unknown) => return Err(self.undecided(unknown)),
        };
        let checked = match check_document(document, limits) {
            // Only in version 2 does the kernel map a shared open term without unfolding it.
            Err(Rejection { fault: Fault::WorkLimit(_), .. })
                if document.version() == 1 && !self.is_explicit =>
            {
                if let Document::Proof(proof) = document {
                    proof.opening = Some(Trace::new(Vec::new(), subject.root));
                }
                check_document(document, limits)
            }
            checked => checked,
        };
        let bound = checked.and_then(|it| match extends(it.document().subject(), subject) {
            true => Ok(it),
            false => verified(it).require_term(subject).map(|_| it),
        });
        bound.map(then).map_err(|rejection| Undecided::refused(&rejection))
    }

    /// The same, for a caller that knows of no other claim.
    pub fn certify<T>(
        &mut self,
        subject: &Subject,
        then: impl FnOnce(Verified) -> T,
    ) -> Result<T, Undecided> {
        self.solve(subject, |established| then(verified(established)))
    }

    fn unanswered(&self, unanswered: Unanswered) -> Undecided {
        let advice = unanswered.exhausted.map(|it| format!(": {}", self.budget.advice(it)));
        Undecided { reason: format!("{unanswered}{}", advice.unwrap_or_default()), learnt: None }
    }

    fn undecided(&self, unknown: Unknown) -> Undecided {
        let (steps, runs_on) = (self.budget.budget, unknown.learnt == Learnt::Nothing);
        let takes_hints = runs_on && !self.is_explicit && self.search == Search::All;
        let mut reason = match unknown.exhausted {
            // A run that outlasts the default is mostly endless, or longer than any budget.
            Some(Exhausted::Steps) if runs_on && steps >= Budget::STEPS => {
                format!("{unknown}, in {steps} steps")
            }
            Some(exhausted) => format!("{unknown}: {}", self.budget.advice(exhausted)),
            None => unknown.to_string(),
        };
        if takes_hints && self.hints.is_none() {
            reason += "; if you know why it ends or loops, hints can help (--hints FILE)";
        } else if runs_on && self.is_explicit {
            reason += "; more searches run without --explicit";
        }
        Undecided { reason, learnt: Some(unknown.learnt) }
    }
}

/// An answer to the question whether a term is solvable.
pub fn verified(established: Established<'_>) -> Verified<'_> {
    established.solvability().expect("only a proof answers whether a term is solvable")
}

/// Requires that a certificate answer the caller's question, and in the way that they expect.
pub fn bind<'c>(
    established: Established<'c>,
    question: Option<&Question>,
    expected: Option<Answer>,
) -> Result<Established<'c>, Rejection> {
    // A verdict has messages of its own.
    match (established.solvability(), question) {
        (Some(verified), Some(Question::Solvable(term))) => _ = verified.require_term(term)?,
        (_, question) => _ = question.map(|it| established.require_question(it)).transpose()?,
    }
    match established.solvability().zip(expected.and_then(Answer::verdict)) {
        Some((verified, verdict)) => verified.require_verdict(verdict).map(|_| established),
        None => expected.map_or(Ok(established), |it| established.require_answer(it)),
    }
}

/// Whether `larger` is `subject` with entries appended to its table. Entries refer only backwards,
/// so the two are then the same term. This costs far less than their digests.
fn extends(larger: &Subject, subject: &Subject) -> bool {
    larger.root == subject.root
        && larger.free == subject.free
        && larger.terms.nodes.starts_with(&subject.terms.nodes)
        && larger.terms.patterns.starts_with(&subject.terms.patterns)
}

#[cfg(test)]
mod tests {
    use solvcert_format::Term;

    use super::*;

    #[test]
    fn only_the_same_term_extends_a_subject() {
        let subject: Subject = r"\x.x y".parse().unwrap();
        let mut larger = subject.clone();
        let appended = larger.terms.push(Term::Fail);
        assert!(extends(&larger, &subject));
        larger.root = appended;
        assert!(!extends(&larger, &subject));
        for other in [r"\x.x z", r"\x.y x"] {
            assert!(!extends(&other.parse().unwrap(), &subject), "{other}");
        }
        assert!(!extends(&r"\<x,y>.x".parse().unwrap(), &r"\x.x".parse().unwrap()));
    }
}

//! From a term to a verdict: the generator proposes, and the kernel decides.

pub mod parallel;

use solvcert_checker::{Fault, Rejection, Verified, check, check_reduction};
use solvcert_format::Subject;
use solvcert_generator::{Form, Prover, Reduction, Search, reduce};

use crate::options::{BudgetOptions, LimitOptions};

/// Why a term has no verdict, with what was learnt and the flag that may help.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Undecided(String);

impl Undecided {
    /// The kernel did not accept what the generator made.
    pub fn refused(rejection: &Rejection) -> Self {
        Self(if is_limit(rejection) {
            format!("evidence was found, but {}", rejection.fault)
        } else {
            format!(
                "the kernel rejected the generator's evidence, which is a bug in solvcert: {rejection}"
            )
        })
    }
}

/// Whether the kernel stopped at a limit, which says nothing against the certificate.
pub fn is_limit(rejection: &Rejection) -> bool {
    matches!(rejection.fault, Fault::WorkLimit(_) | Fault::SizeLimit)
}

/// A reduction that the kernel has replayed, or why there is none.
pub fn reduction(
    subject: &Subject,
    form: Form,
    budget: BudgetOptions,
    limits: LimitOptions,
) -> Result<Reduction, String> {
    let name = if form == Form::Normal { "normal" } else { "canonical" };
    let reduction = reduce(subject, form, budget.budget())
        .map_err(|exhausted| format!("no {name} form was reached: {}", budget.advice(exhausted)))?;
    check_reduction(&reduction.subject, &reduction.trace, reduction.result, limits.kernel())
        .map_err(|rejection| Undecided::refused(&rejection).to_string())?;
    Ok(reduction)
}

/// Certifies terms one after another. Each thread needs its own.
pub struct Certifier {
    prover: Prover,
    pub search: Search,
    pub budget: BudgetOptions,
    pub limits: LimitOptions,
}

impl Certifier {
    pub fn new(budget: BudgetOptions, limits: LimitOptions) -> Self {
        Self { prover: Prover::default(), search: Search::All, budget, limits }
    }

    /// Finds a certificate for the term, has the kernel check it, and lends it to `then`.
    pub fn certify<T>(
        &mut self,
        subject: &Subject,
        then: impl FnOnce(Verified) -> T,
    ) -> Result<T, Undecided> {
        let certificate =
            self.prover.prove(subject, self.search, self.budget.budget()).map_err(|unknown| {
                let advice = unknown.exhausted.map(|exhausted| self.budget.advice(exhausted));
                let alone = (self.search != Search::All)
                    .then(|| "only one search was run; try --search all".to_owned());
                Undecided(format!(
                    "{unknown}: {}",
                    advice.into_iter().chain(alone).collect::<Vec<_>>().join("; ")
                ))
            })?;
        let verified = check(&certificate, self.limits.kernel()).and_then(|verified| {
            if extends(&certificate.subject, subject) {
                Ok(verified)
            } else {
                verified.require_term(subject)
            }
        });
        verified.map(then).map_err(|rejection| Undecided::refused(&rejection))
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

//! From a term to a verdict: the generator proposes, and the kernel decides.

use solvcert_checker::{Fault, Rejection, Verified, check};
use solvcert_format::Subject;
use solvcert_generator::{Prover, Search};

use crate::options::{BudgetOptions, LimitOptions};

/// Why a term has no verdict, with what was learnt and the flag that may help.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Undecided(String);

impl Undecided {
    /// The kernel did not accept what the generator made.
    pub fn refused(rejection: &Rejection) -> Self {
        Self(match rejection.fault {
            Fault::WorkLimit(_) | Fault::SizeLimit => {
                format!("evidence was found, but {}", rejection.fault)
            }
            _ => format!(
                "the kernel rejected the generator's evidence, which is a bug in solvcert: {rejection}"
            ),
        })
    }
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
                Undecided(format!(
                    "{unknown}: {}",
                    advice.as_deref().unwrap_or("the chosen --search cannot settle it")
                ))
            })?;
        let verified = check(&certificate, self.limits.kernel())
            .and_then(|verified| verified.require_term(subject));
        verified.map(then).map_err(|rejection| Undecided::refused(&rejection))
    }
}

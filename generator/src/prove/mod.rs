//! Runs the searches side by side. `schedule` says which, in what order and for how long.

mod inquiry;
mod request;
mod rounds;
mod schedule;
mod searches;

use solvcert_format::{Certificate, Proof, Subject, Typing};

use crate::budget::{Budget, Exhausted};
use crate::refute::Rules;
use crate::run::Runner;
use crate::specify::Hints;
use inquiry::{Buffers, Inquiry};
pub use request::{Learnt, Search, Unknown};

/// Searches for certificates. It keeps its buffers, so use one for many terms.
#[derive(Default)]
pub struct Prover {
    buffers: Buffers,
    hints: Option<Hints>,
}

impl Prover {
    /// Searches for a certificate of version 1 for a well-formed subject. A solution has the
    /// derivation of the term itself, however long that is.
    pub fn prove(
        &mut self,
        subject: &Subject,
        search: Search,
        budget: Budget,
    ) -> Result<Certificate, Unknown> {
        let proof = self.prove_with(subject, search, Rules::Version1, budget)?;
        Ok(proof.into_version_1().expect("only the rules of version 1 were used"))
    }

    /// Searches with shared work and with every rule. The certificate is still of version 1 if it
    /// is short and needs nothing else.
    pub fn prove_shared(
        &mut self,
        subject: &Subject,
        search: Search,
        budget: Budget,
    ) -> Result<Proof, Unknown> {
        self.prove_with(subject, search, Rules::All, budget)
    }

    /// Gives hints for the terms from now on. They are tried first, wherever every rule may be used.
    pub fn set_hints(&mut self, hints: Option<Hints>) {
        self.hints = hints;
    }

    fn prove_with(
        &mut self,
        subject: &Subject,
        search: Search,
        rules: Rules,
        budget: Budget,
    ) -> Result<Proof, Unknown> {
        let mut inquiry = Inquiry::new(subject, search, rules, budget.start(), &mut self.buffers);
        inquiry.hints = self.hints.as_ref();
        let found = rounds::settle(&mut inquiry);
        inquiry.buffers.runner.release();
        found
    }
}

/// The least typing of a term, with result type `o`; or `None` if the term reduces to `fail`.
pub fn least_typing(subject: &Subject, budget: Budget) -> Result<Option<Typing>, Exhausted> {
    Runner::default().least_typing(subject, &mut budget.start())
}

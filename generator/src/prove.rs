//! Runs the searches side by side, in rounds of growing budgets.

use solvcert_format::{Certificate, Subject, Typing};

use crate::budget::{Budget, Exhausted, Fuel};
use crate::refute;
use crate::run::{End, Runner, Witnesses};

/// Which searches to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// All of them, fairly.
    All,
    /// The paper's route to solvability: the least typing, then inhabitation. It is not complete.
    Paper,
    /// The complete route to solvability.
    Narrowing,
    /// The searches for a refutation.
    Refutation,
}

/// What a search had learnt of a term when it gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Learnt {
    /// Not even whether it is typable.
    #[error("no canonical form was reached, and no cycle was found")]
    Nothing,
    /// It has a canonical form.
    #[error("the term has a canonical form, but no witnesses and no conflict were found")]
    Typable,
    /// It reduces to `fail`.
    #[error("the term fails, but no refutation was written")]
    Fails,
}

/// No certificate was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{learnt}")]
#[non_exhaustive]
pub struct Unknown {
    /// What was learnt.
    pub learnt: Learnt,
    /// What ran out, or `None` if a larger budget would not help the chosen search.
    pub exhausted: Option<Exhausted>,
}

const FIRST_ROUND: u64 = 512;
const GROWTH: u64 = 4;
/// The machine runs this far ahead of the search for cycles, which is wasted on a term that ends.
const MACHINE_LEAD: u64 = 8;

/// Searches for certificates. It keeps its buffers, so use one for many terms.
#[derive(Default)]
pub struct Prover {
    runner: Runner,
}

/// One turn of one search: a certificate, or `None` if that search can never give one.
type Attempt = Result<Option<Certificate>, Exhausted>;

impl Prover {
    /// Searches for a certificate for a well-formed subject.
    pub fn prove(
        &mut self,
        subject: &Subject,
        search: Search,
        budget: Budget,
    ) -> Result<Certificate, Unknown> {
        let fuel = budget.start();
        let mut learnt = Learnt::Nothing;
        match self.search(subject, search, &fuel, &mut learnt) {
            Ok(Some(certificate)) => Ok(certificate),
            other => Err(Unknown { learnt, exhausted: other.err() }),
        }
    }

    fn search(
        &mut self,
        subject: &Subject,
        search: Search,
        fuel: &Fuel,
        learnt: &mut Learnt,
    ) -> Attempt {
        let refutes = matches!(search, Search::All | Search::Refutation);
        let end = 'typability: {
            let mut probed = 0;
            for steps in rounds(fuel) {
                let lead = steps.saturating_mul(MACHINE_LEAD).min(fuel.left());
                if std::mem::replace(&mut probed, lead) < lead
                    && let Some(end) =
                        unless_out_of_steps(self.runner.probe(subject, &mut fuel.refilled(lead)))?
                {
                    break 'typability end;
                }
                if refutes
                    && let Some(Some(found)) =
                        unless_out_of_steps(refute::untypable(subject, &mut fuel.refilled(steps)))?
                {
                    return Ok(Some(found));
                }
            }
            return Err(Exhausted::Steps);
        };
        *learnt = if end == End::Failed { Learnt::Fails } else { Learnt::Typable };
        match (end, search) {
            (End::Failed, _) if refutes => refute::untypable(subject, &mut fuel.clone()),
            (End::Direct { arguments, head }, Search::All | Search::Narrowing) => {
                self.certify(subject, Witnesses::direct(subject, arguments, head), fuel)
            }
            _ => Ok(None),
        }
    }

    /// Witnesses are found by running them, so the recorded run is known to end.
    fn certify(&mut self, subject: &Subject, witnesses: Witnesses, fuel: &Fuel) -> Attempt {
        self.runner.certify(subject, witnesses, &mut fuel.refilled(u32::MAX.into()))
    }
}

/// The budgets of the rounds. The last is the whole.
fn rounds(fuel: &Fuel) -> impl Iterator<Item = u64> + use<> {
    let most = fuel.left();
    let next = move |&steps: &u64| (steps < most).then(|| steps.saturating_mul(GROWTH).min(most));
    std::iter::successors(Some(FIRST_ROUND.min(most)), next)
}

fn unless_out_of_steps<T>(result: Result<T, Exhausted>) -> Result<Option<T>, Exhausted> {
    match result {
        Err(Exhausted::Steps) => Ok(None),
        other => other.map(Some),
    }
}

/// The least typing of a term, with result type `o`; or `None` if the term reduces to `fail`.
pub fn least_typing(subject: &Subject, budget: Budget) -> Result<Option<Typing>, Exhausted> {
    Runner::default().least_typing(subject, &mut budget.start())
}

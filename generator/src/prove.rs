//! Runs the searches side by side, in rounds of growing budgets.

use solvcert_format::{Certificate, Subject, Typing};

use crate::budget::{Budget, Exhausted, Fuel};
use crate::run::{End, Runner, Witnesses};
use crate::witness::{self, Narrowing};
use crate::{inhabit, refute};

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
    #[error("no canonical form was reached, and no loop is known")]
    Nothing,
    /// It has a canonical form.
    #[error("the term has a canonical form, but neither witnesses nor a conflict are known")]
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

const FIRST_ROUND: u64 = 4096;
const GROWTH: u64 = 4;
/// The machine runs this far ahead of the search for cycles, which is wasted on a term that ends.
const MACHINE_LEAD: u64 = 16;

/// Searches for certificates. It keeps its buffers, so use one for many terms.
#[derive(Default)]
pub struct Prover {
    runner: Runner,
    narrowing: Narrowing,
}

/// One turn of one search: a certificate, or `None` if that search can never give one.
type Attempt = Result<Option<Certificate>, Exhausted>;

enum Typability {
    /// The machine stops, after so many steps.
    Ends(End, u64),
    Refuted(Box<Certificate>),
}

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
        let (end, own_steps) = match self.typability(subject, refutes, fuel)? {
            Typability::Ends(end, own_steps) => (end, own_steps),
            Typability::Refuted(certificate) => return Ok(Some(*certificate)),
        };
        *learnt = if end == End::Failed { Learnt::Fails } else { Learnt::Typable };
        match (end, search) {
            (End::Failed, _) if refutes => refute::untypable(subject, &mut fuel.clone()),
            (End::Failed, _) | (End::Direct { .. }, Search::Refutation) => Ok(None),
            (_, Search::Paper) => self.paper(subject, fuel),
            (End::Direct { arguments, head }, _) => {
                self.certify(subject, Witnesses::direct(subject, arguments, head), fuel)
            }
            (End::Blocked, _) => self.blocked(subject, search, own_steps, fuel),
        }
    }

    /// Runs the machine and the search for loops in turn. Most terms end in the first short run.
    fn typability(
        &mut self,
        subject: &Subject,
        refutes: bool,
        fuel: &Fuel,
    ) -> Result<Typability, Exhausted> {
        let mut rounds = rounds(subject, fuel);
        let (mut run, mut allowed) = (0, first_round(subject) / MACHINE_LEAD);
        self.runner.start_probe(subject);
        loop {
            let more = allowed.min(fuel.left()).saturating_sub(run);
            let mut machine = fuel.refilled(more);
            let end = unless_out_of_steps(self.runner.probe(subject, &mut machine))?;
            run += more - machine.left();
            if let Some(end) = end {
                return Ok(Typability::Ends(end, run));
            }
            let steps = rounds.next().ok_or(Exhausted::Steps)?;
            if refutes
                && let Some(Some(found)) =
                    unless_out_of_steps(refute::untypable(subject, &mut fuel.refilled(steps)))?
            {
                return Ok(Typability::Refuted(Box::new(found)));
            }
            allowed = steps.saturating_mul(MACHINE_LEAD);
        }
    }

    fn paper(&mut self, subject: &Subject, fuel: &Fuel) -> Attempt {
        let Some(typing) = self.runner.least_typing(subject, &mut fuel.clone())? else {
            return Ok(None);
        };
        inhabit::witnesses(&typing, fuel)?
            .map_or(Ok(None), |witnesses| self.certify(subject, witnesses, fuel))
    }

    /// A canonical form with blocked matchings: witnesses and conflicts are searched for in turn.
    fn blocked(
        &mut self,
        subject: &Subject,
        search: Search,
        own_steps: u64,
        fuel: &Fuel,
    ) -> Attempt {
        let solves = search != Search::Refutation;
        if solves
            && let Some(Some(witnesses)) =
                unless_out_of_steps(self.narrowing.constants(subject, &mut fuel.clone()))?
        {
            return self.certify(subject, witnesses, fuel);
        }
        for steps in rounds(subject, fuel) {
            let fuel = fuel.refilled(steps);
            if search != Search::Narrowing
                && let Some(Some(found)) =
                    unless_out_of_steps(refute::clash(subject, &mut fuel.clone()))?
            {
                return Ok(Some(found));
            }
            if solves && let Some(witnesses) = self.witnesses(subject, own_steps, &fuel)? {
                let witnesses = witness::shrink(subject, &witnesses, &mut self.runner, &fuel);
                return self.certify(subject, witnesses, &fuel);
            }
        }
        Err(Exhausted::Steps)
    }

    fn witnesses(
        &mut self,
        subject: &Subject,
        own_steps: u64,
        fuel: &Fuel,
    ) -> Result<Option<Witnesses>, Exhausted> {
        if let Some(found) =
            unless_out_of_steps(self.narrowing.fair(subject, own_steps, &mut fuel.clone()))?
        {
            return Ok(Some(found));
        }
        if let Some(Some(found)) =
            unless_out_of_steps(witness::bohm_out(subject, &mut fuel.clone()))?
        {
            return Ok(Some(found));
        }
        unless_out_of_steps(self.narrowing.restarts(subject, own_steps, &mut fuel.clone()))
    }

    /// The witnesses are known to work, so the recorded run needs no budget but that of its ids.
    fn certify(&mut self, subject: &Subject, witnesses: Witnesses, fuel: &Fuel) -> Attempt {
        self.runner.certify(subject, witnesses, &mut fuel.refilled(i32::MAX as u64))
    }
}

/// Enough to read the term, and for the machine to pass over it.
fn first_round(subject: &Subject) -> u64 {
    FIRST_ROUND.max(4 * MACHINE_LEAD * subject.terms.nodes.len() as u64)
}

/// The budgets of the rounds. The last is the whole.
fn rounds(subject: &Subject, fuel: &Fuel) -> impl Iterator<Item = u64> + use<> {
    let (first, most) = (first_round(subject), fuel.left());
    let next = move |&steps: &u64| (steps < most).then(|| steps.saturating_mul(GROWTH).min(most));
    std::iter::successors(Some(first.min(most)), next)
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

//! Runs the searches side by side, in rounds of growing budgets.

use std::ops::Range;

use solvcert_format::{Certificate, Proof, Subject, Typing};

use crate::budget::{Budget, Exhausted, Fuel};
use crate::refute::Rules;
use crate::run::{End, Runner, Witnesses};
use crate::share::{Depth, Detour, Evaluator, Halt, Reduct, SHORT, Trail, unfolded};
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
/// Evaluation runs this far ahead of the search for loops, which is wasted on a term that ends.
const LEAD: u64 = 16;
/// The machine's steps in a run whose trace is still short.
const SHORT_RUN: u64 = 2 * SHORT as u64;
/// From this round on, conflicts are also sought by cases.
const CASES_ROUND: u64 = 4 * FIRST_ROUND;
/// From this round on, they are sought before witnesses, most of which are found earlier.
const LONG_ROUND: u64 = 1 << 22;
/// A term with more nodes than this is likely to compute, so it gets a long run before any search.
const PROGRAM: usize = 256;
/// From this round on, a search for witnesses may be slow because the arguments of calls compute.
const LATE_ROUND: u64 = 16 * FIRST_ROUND;

/// Searches for certificates. It keeps its buffers, so use one for many terms.
#[derive(Default)]
pub struct Prover {
    runner: Runner,
    narrowing: Narrowing,
}

/// What is asked of the searches.
#[derive(Clone, Copy)]
struct Request<'r> {
    search: Search,
    rules: Rules,
    fuel: &'r Fuel,
}

impl Request<'_> {
    fn refutes(self) -> bool {
        matches!(self.search, Search::All | Search::Refutation)
    }
}

/// One turn of one search: a certificate, or `None` if that search can never give one.
type Attempt = Result<Option<Proof>, Exhausted>;

enum Typability {
    /// The machine stops, after so many steps.
    Ends(End, u64),
    /// It takes long, but shared evaluation has reached a canonical form or `fail`.
    Reduces(Box<Reduct>),
    Refuted(Box<Proof>),
}

/// Shared evaluation from round to round. The evaluator is dropped once it has no more to give.
struct Sharing<'s> {
    evaluator: Option<Evaluator<'s>>,
    trail: Trail,
    detour: Option<Detour>,
    spent: u64,
    loops: bool,
    /// Whether it has reached a term that is too large to write.
    unfolds: bool,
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

    fn prove_with(
        &mut self,
        subject: &Subject,
        search: Search,
        rules: Rules,
        budget: Budget,
    ) -> Result<Proof, Unknown> {
        let mut learnt = Learnt::Nothing;
        let found =
            self.search(subject, Request { search, rules, fuel: &budget.start() }, &mut learnt);
        self.runner.release();
        match found {
            Ok(Some(proof)) => Ok(proof),
            other => Err(Unknown { learnt, exhausted: other.err() }),
        }
    }

    fn search(&mut self, subject: &Subject, request: Request, learnt: &mut Learnt) -> Attempt {
        let (end, own_steps, reduct) = match self.typability(subject, request)? {
            Typability::Refuted(proof) => return Ok(Some(*proof)),
            Typability::Ends(end, own_steps) => (end, own_steps, None),
            Typability::Reduces(reduct) => {
                let (end, own_steps) = self.probe(&reduct.subject, request.fuel)?;
                (end, own_steps, Some(*reduct))
            }
        };
        *learnt = if end == End::Failed { Learnt::Fails } else { Learnt::Typable };
        let (term, fuel) = (reduct.as_ref().map_or(subject, |it| &it.subject), request.fuel);
        let found = match (end, request.search) {
            (End::Failed, _) if request.refutes() => {
                refute::untypable(term, request.rules, &mut fuel.clone())
            }
            (End::Failed, _) | (End::Direct { .. }, Search::Refutation) => Ok(None),
            (_, Search::Paper) => self.paper(term, fuel),
            (End::Direct { arguments, head }, _) => {
                self.certify(term, Witnesses::direct(term, arguments, head), fuel)
            }
            (End::Blocked, _) => return self.blocked(subject, reduct, own_steps, request),
        };
        Ok(found?.map(|proof| opened(proof, subject, reduct)))
    }

    fn probe(&mut self, subject: &Subject, fuel: &Fuel) -> Result<(End, u64), Exhausted> {
        let mut machine = fuel.clone();
        self.runner.start_probe(subject);
        Ok((self.runner.probe(subject, &mut machine)?, fuel.left() - machine.left()))
    }

    /// Evaluates and searches for loops in turn. Most terms end in the machine's first short run.
    fn typability(&mut self, subject: &Subject, request: Request) -> Result<Typability, Exhausted> {
        let (fuel, mut rounds) = (request.fuel, rounds(subject, request.fuel));
        let (mut run, mut allowed) = (0, first_round(subject) / LEAD);
        let mut longest =
            if request.rules == Rules::All { SHORT_RUN.max(allowed) } else { u64::MAX };
        if request.rules == Rules::All && subject.terms.nodes.len() > PROGRAM {
            allowed = allowed.max(FIRST_ROUND * LEAD * LEAD);
        }
        let mut sharing = None;
        self.runner.start_probe(subject);
        loop {
            let more = allowed.min(longest).min(fuel.left()).saturating_sub(run);
            let mut machine = fuel.refilled(more);
            let end = unless_out_of_steps(self.runner.probe(subject, &mut machine))?;
            run += more - machine.left();
            if let Some(end) = end {
                return Ok(Typability::Ends(end, run));
            } else if run >= longest
                && let Some(reduct) =
                    sharing.get_or_insert_with(|| Sharing::new(subject)).advance(allowed, fuel)?
            {
                return Ok(Typability::Reduces(Box::new(reduct)));
            }
            if sharing.as_ref().is_some_and(|sharing| sharing.unfolds) {
                longest = u64::MAX;
            }
            let Some(steps) = rounds.next() else { break };
            let detour = sharing.as_ref().and_then(|it| it.detour.as_ref());
            if request.refutes()
                && let Some(found) =
                    find_loop(subject, detour, request.rules, &fuel.refilled(steps))?
            {
                return Ok(Typability::Refuted(Box::new(found)));
            }
            // A shared step is dear, and most small terms that get this far are loops.
            let is_early = sharing.is_some() && steps < LATE_ROUND;
            allowed = allowed.max(if is_early { steps } else { steps.saturating_mul(LEAD) });
        }
        // The machine's steps are the cheaper, so it may end where nothing is shared.
        if sharing.is_none_or(|sharing| sharing.loops) {
            return Err(Exhausted::Steps);
        }
        self.probe(subject, fuel).map(|(end, own_steps)| Typability::Ends(end, own_steps))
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
        mut reduct: Option<Reduct>,
        mut own_steps: u64,
        request: Request,
    ) -> Attempt {
        let (fuel, solves) = (request.fuel, request.search != Search::Refutation);
        let term = reduct.as_ref().map_or(subject, |it| &it.subject);
        if solves
            && let Some(Some(witnesses)) =
                unless_out_of_steps(self.narrowing.constants(term, &mut fuel.clone()))?
        {
            return Ok(self
                .certify(term, witnesses, fuel)?
                .map(|proof| opened(proof, subject, reduct)));
        }
        let mut may_compute = request.rules == Rules::All;
        for steps in rounds(subject, fuel) {
            let is_nearly_last = (fuel.left() / 2 + 1..fuel.left()).contains(&steps);
            if may_compute && steps >= LATE_ROUND {
                let (mut evaluator, mut share) =
                    (Evaluator::new(subject), fuel.refilled(fuel.left().min(GROWTH * steps)));
                let further = unless_halted(evaluator.reduce(Depth::Some(2), &mut share))?;
                may_compute = further.is_none() || evaluator.take_shortfall();
                if let Some(further) =
                    further.filter(|it| unfolded(&[&it.opening], SHORT).is_none())
                {
                    (_, own_steps) = self.probe(&further.subject, fuel)?;
                    reduct = Some(further);
                }
            }
            let (term, fuel) =
                (reduct.as_ref().map_or(subject, |it| &it.subject), &fuel.refilled(steps));
            // The last round would do all of this one again, but for the shuffled searches.
            let found = match (is_nearly_last, solves) {
                (false, _) => self.blocked_round(term, own_steps, Request { fuel, ..request })?,
                (true, true) => self.shuffled(term, own_steps, fuel)?,
                (true, false) => None,
            };
            if let Some(proof) = found {
                return Ok(Some(opened(proof, subject, reduct)));
            }
        }
        Err(Exhausted::Steps)
    }

    fn blocked_round(
        &mut self,
        subject: &Subject,
        own_steps: u64,
        Request { search, rules, fuel }: Request,
    ) -> Attempt {
        if search != Search::Narrowing
            && let Some(Some(found)) =
                unless_out_of_steps(refute::clash(subject, &mut fuel.clone()))?
        {
            return Ok(Some(found));
        }
        // Cases are wasted on a solvable term, and need version 2, so at first they come last.
        let by_cases = |rounds: Range<u64>| match search {
            Search::Narrowing => Ok(None),
            _ if rules == Rules::Version1 || !rounds.contains(&fuel.left()) => Ok(None),
            _ => {
                let half = &mut fuel.refilled(fuel.left() / 2);
                unless_out_of_steps(refute::clash_by_cases(subject, half)).map(Option::flatten)
            }
        };
        if let Some(found) = by_cases(LONG_ROUND..u64::MAX)? {
            return Ok(Some(found));
        }
        if search != Search::Refutation {
            let mut found =
                unless_out_of_steps(self.narrowing.fair(subject, own_steps, &mut fuel.clone()))?;
            if found.is_none() {
                found =
                    unless_out_of_steps(witness::bohm_out(subject, &mut fuel.clone()))?.flatten();
            }
            let proof = match found {
                Some(witnesses) => self.certify_shrunk(subject, &witnesses, fuel)?,
                None => self.shuffled(subject, own_steps, fuel)?,
            };
            if proof.is_some() {
                return Ok(proof);
            }
        }
        by_cases(CASES_ROUND..LONG_ROUND)
    }

    fn shuffled(&mut self, subject: &Subject, own_steps: u64, fuel: &Fuel) -> Attempt {
        unless_out_of_steps(self.narrowing.restarts(subject, own_steps, &mut fuel.clone()))?
            .map_or(Ok(None), |witnesses| self.certify_shrunk(subject, &witnesses, fuel))
    }

    fn certify_shrunk(&mut self, subject: &Subject, witnesses: &Witnesses, fuel: &Fuel) -> Attempt {
        let witnesses = witness::shrink(subject, witnesses, &mut self.runner, fuel);
        self.certify(subject, witnesses, fuel)
    }

    /// The witnesses are known to work, so the recorded run needs no budget but that of its ids.
    fn certify(&mut self, subject: &Subject, witnesses: Witnesses, fuel: &Fuel) -> Attempt {
        self.runner.certify(subject, witnesses, &mut fuel.refilled(i32::MAX as u64))
    }
}

impl<'s> Sharing<'s> {
    fn new(subject: &'s Subject) -> Self {
        Self {
            evaluator: Some(Evaluator::new(subject)),
            trail: Trail::default(),
            detour: None,
            spent: 0,
            loops: false,
            unfolds: false,
        }
    }

    /// Evaluates on, until `allowed` steps have been spent in all.
    fn advance(&mut self, allowed: u64, fuel: &Fuel) -> Result<Option<Reduct>, Exhausted> {
        let Some(evaluator) = &mut self.evaluator else { return Ok(None) };
        let more =
            allowed.min(fuel.left()).saturating_sub(std::mem::replace(&mut self.spent, allowed));
        match evaluator.reduce(Depth::None, &mut fuel.refilled(more)) {
            Ok(reduct) => return Ok(Some(reduct)),
            Err(Halt::Exhausted(Exhausted::Time)) => return Err(Exhausted::Time),
            Err(Halt::Unfolds) => {
                (self.evaluator, self.unfolds) = (None, true);
                return Ok(None);
            }
            Err(halt) => self.loops = halt == Halt::Loop,
        }
        self.detour = evaluator.detour(&mut self.trail, fuel)?.or(self.detour.take());
        if self.loops || allowed >= fuel.left() {
            (self.evaluator, self.trail) = Default::default();
        }
        Ok(None)
    }
}

/// A refutation of the term itself, or else of where its evaluation has got to.
fn find_loop(subject: &Subject, detour: Option<&Detour>, rules: Rules, fuel: &Fuel) -> Attempt {
    let own = unless_out_of_steps(refute::untypable(subject, rules, &mut fuel.clone()))?.flatten();
    match (own, detour) {
        (None, Some(detour)) => {
            Ok(unless_out_of_steps(refute::detour(detour, &mut fuel.clone()))?.flatten())
        }
        (own, _) => Ok(own),
    }
}

/// The certificate of a subject, from one of its reduct.
fn opened(mut proof: Proof, subject: &Subject, reduct: Option<Reduct>) -> Proof {
    if let Some(Reduct { opening, .. }) = reduct {
        (proof.subject.root, proof.opening) = (subject.root, Some(opening));
    }
    proof
}

fn unless_halted<T>(result: Result<T, Halt>) -> Result<Option<T>, Exhausted> {
    match result {
        Err(Halt::Exhausted(Exhausted::Time)) => Err(Exhausted::Time),
        other => Ok(other.ok()),
    }
}

/// Enough to read the term, and for the machine to pass over it.
fn first_round(subject: &Subject) -> u64 {
    FIRST_ROUND.max(4 * LEAD * subject.terms.nodes.len() as u64)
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

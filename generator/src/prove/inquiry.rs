//! What the searches know of one term. It is all that they share.

use solvcert_format::v2::Trace;
use solvcert_format::{Proof, Subject, Verdict};

use super::request::Search;
use crate::budget::{Exhausted, Fuel};
use crate::refute::Rules;
use crate::run::{End, Runner};
use crate::share::{Detour, Evaluator, Reduct, Trail};
use crate::specify::Hints;
use crate::witness::Narrowing;

/// One turn of a search, on the steps that the schedule gives it.
///
/// It returns a certificate of [`Inquiry::term`]; or `None` if more steps would be of no use to it,
/// or if it has moved the inquiry to another stage; or else what ran out.
pub(super) type Turn = fn(&mut Inquiry, Fuel) -> Attempt;

pub(super) type Attempt = Result<Option<Proof>, Exhausted>;

/// What is kept from one term to the next.
#[derive(Default)]
pub(super) struct Buffers {
    pub(super) runner: Runner,
    pub(super) narrowing: Narrowing,
}

/// How far shared evaluation has got.
pub(super) enum Sharing<'i> {
    NotBegun,
    Running(Box<Evaluation<'i>>),
    /// It has met a term that needs its own value, so no run ends.
    Loops,
    /// It has spent the budget, or reached a term that is too large to write.
    GivenUp,
}

pub(super) struct Evaluation<'i> {
    pub(super) evaluator: Evaluator<'i>,
    pub(super) trail: Trail,
    pub(super) spent: u64,
}

pub(super) struct Inquiry<'i> {
    pub(super) subject: &'i Subject,
    pub(super) hints: Option<&'i Hints>,
    pub(super) search: Search,
    pub(super) rules: Rules,
    /// The whole budget of each search.
    pub(super) budget: Fuel,
    pub(super) buffers: &'i mut Buffers,
    /// How the machine's run of the term ends, once that is known. It decides the stage.
    pub(super) end: Option<End>,
    /// The steps of that run, or those so far.
    pub(super) run: u64,
    pub(super) sharing: Sharing<'i>,
    /// The way to where an evaluation that does not end has got to.
    pub(super) detour: Option<Box<Detour>>,
    /// What the subject has been reduced to, if that took long.
    reduct: Option<Box<Reduct>>,
    /// Whether more steps could reduce the arguments of blocked calls any further.
    pub(super) may_compute: bool,
    /// A certificate of the subject, for when no better one is found.
    pub(super) reserve: Option<Box<Proof>>,
}

impl<'i> Inquiry<'i> {
    pub(super) fn new(
        subject: &'i Subject,
        search: Search,
        rules: Rules,
        budget: Fuel,
        buffers: &'i mut Buffers,
    ) -> Self {
        buffers.runner.start_probe(subject);
        Self {
            subject,
            hints: None,
            search,
            rules,
            budget,
            buffers,
            end: None,
            run: 0,
            sharing: Sharing::NotBegun,
            detour: None,
            reduct: None,
            may_compute: true,
            reserve: None,
        }
    }

    /// The term that the searches work on: the subject, or its reduct.
    pub(super) fn term(&self) -> &Subject {
        self.reduct.as_ref().map_or(self.subject, |it| &it.subject)
    }

    /// The same, with the buffers.
    pub(super) fn workbench(&mut self) -> (&Subject, &mut Buffers) {
        (self.reduct.as_ref().map_or(self.subject, |it| &it.subject), self.buffers)
    }

    /// Enough steps for the machine to pass over the subject, and to finish most small ones.
    pub(super) fn glance(&self) -> u64 {
        (4 * self.subject.terms.nodes.len() as u64).max(256)
    }

    /// Goes on with a reduct of the subject, which is a canonical form or `fail`.
    pub(super) fn adopt(&mut self, reduct: Reduct) -> Result<(), Exhausted> {
        let mut fuel = self.budget.clone();
        self.buffers.runner.start_probe(&reduct.subject);
        self.end = Some(self.buffers.runner.probe(&reduct.subject, &mut fuel)?);
        (self.run, self.reduct) = (self.budget.left() - fuel.left(), Some(Box::new(reduct)));
        Ok(())
    }

    /// The certificate of the subject, from one of [`Self::term`].
    pub(super) fn conclude(&mut self, proof: Proof) -> Proof {
        let opening = self.reduct.take().map(|it| it.opening);
        self.opened(proof, opening)
    }

    fn opened(&self, mut proof: Proof, opening: Option<Trace>) -> Proof {
        if opening.is_some() {
            (proof.subject.root, proof.opening) = (self.subject.root, opening);
        }
        proof
    }

    /// Keeps a certificate of [`Self::term`] as the last resort. From now on only the searches for
    /// the same verdict run, and in half of the time, so that the kernel has some left.
    pub(super) fn hold(&mut self, proof: Proof) {
        let is_solvable = proof.verdict() == Verdict::Solvable;
        let opening = self.reduct.as_ref().map(|it| it.opening.clone());
        self.reserve = Some(Box::new(self.opened(proof, opening)));
        self.search = if is_solvable { Search::Narrowing } else { Search::Refutation };
        self.budget = self.budget.in_half_the_time();
    }
}

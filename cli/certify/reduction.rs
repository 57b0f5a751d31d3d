//! Reductions that the kernel has replayed.

use solvcert_checker::{Limits, check_document, check_reduction, check_trace};
use solvcert_format::v2::Trace;
use solvcert_format::v3::{Claimed, Document, Theorem};
use solvcert_format::{Pattern, Step, Subject, Term, TermId, Verdict};
use solvcert_generator::sample::Calculus;
use solvcert_generator::{
    Budget, Exhausted, Form, Reduction, reduce, reduce_partly, reduce_shared,
};

use super::{Certifier, Undecided};

/// About what a reduction of 10,000 steps takes, beside reading its term.
const SHORT_BUDGET: u64 = 400_000;

fn short_budget(subject: &Subject) -> u64 {
    SHORT_BUDGET + 32 * subject.terms.nodes.len() as u64
}

/// A subject whose table holds its reduct, with the way there.
pub struct Reduced {
    pub subject: Subject,
    pub result: TermId,
    pub way: Way,
}

pub enum Way {
    Explicit(Vec<Step>),
    Shared(Trace),
}

impl Reduced {
    fn checked(reduction: Reduction, limits: Limits) -> Result<Self, String> {
        let Reduction { subject, trace, result } = reduction;
        check_reduction(&subject, &trace, result, limits)
            .map_err(|it| Undecided::refused(&it).to_string())?;
        Ok(Self { subject, result, way: Way::Explicit(trace) })
    }

    pub fn steps(&self) -> usize {
        match &self.way {
            Way::Explicit(steps) => steps.len(),
            Way::Shared(trace) => trace.steps(),
        }
    }
}

impl Certifier {
    /// A reduction, step by step if it is short and else with lemmas; or why there is none.
    pub fn reduce(&self, subject: &Subject, form: Form) -> Result<Reduced, String> {
        let reduced = self.replayed(subject, form)?;
        if form == Form::Normal { self.require_normal(reduced) } else { Ok(reduced) }
    }

    /// Has the kernel check that the result is its own normal form. It may have lost some free
    /// variables, which a subject cannot, so they are all bound first.
    fn require_normal(&self, mut reduced: Reduced) -> Result<Reduced, String> {
        let mut terms = std::mem::take(&mut reduced.subject.terms);
        let (nodes, mut closed) = (terms.nodes.len(), reduced.result);
        let pattern = terms.push_pattern(Pattern::Var(None));
        if terms[closed] != Term::Fail {
            reduced
                .subject
                .free
                .iter()
                .for_each(|_| closed = terms.push(Term::Lam(pattern, closed)));
        }
        let twice =
            Subject { root: terms.push(Term::Pair(closed, closed)), terms, free: Vec::new() };
        let document =
            Theorem::new(twice, Trace::new(Vec::new(), closed), Claimed::NormalForm).into();
        check_document(&document, self.kernel())
            .map_err(|it| Undecided::refused(&it).to_string())?;
        if let Document::Theorem(theorem) = document {
            reduced.subject.terms = theorem.subject.terms;
            reduced.subject.terms.nodes.truncate(nodes);
            reduced.subject.terms.patterns.pop();
        }
        Ok(reduced)
    }

    fn replayed(&self, subject: &Subject, form: Form) -> Result<Reduced, String> {
        let (whole, name) =
            (self.budget.budget, if form == Form::Normal { "normal" } else { "canonical" });
        let ran_out = |exhausted| self.ran_out(subject, name, exhausted);
        let explicit = |steps| reduce(subject, form, self.steps(steps));
        let in_full = || Reduced::checked(explicit(whole).map_err(ran_out)?, self.kernel());
        if self.is_explicit {
            return in_full();
        } else if let Ok(reduction) = explicit(short_budget(subject).min(whole))
            && let Ok(reduced) = Reduced::checked(reduction, self.kernel())
        {
            return Ok(reduced);
        }
        match reduce_shared(subject, form, self.steps(whole)) {
            Ok(Some((subject, trace))) => {
                check_trace(&subject, &trace, self.kernel())
                    .map_err(|it| Undecided::refused(&it).to_string())?;
                Ok(Reduced { subject, result: trace.result, way: Way::Shared(trace) })
            }
            Ok(None) => Err(format!(
                "no {name} form was reached: a subterm comes up in its own reduction, whatever the --budget"
            )),
            Err(_) => in_full(),
        }
    }

    /// The first steps of a reduction that has not ended. They are few, so the clock does not count.
    pub fn first_steps(
        &self,
        subject: &Subject,
        form: Form,
        most: usize,
    ) -> Result<Reduced, String> {
        let budget = Budget::steps(self.budget.budget.min(short_budget(subject)));
        Reduced::checked(reduce_partly(subject, form, most, budget), self.limits.kernel())
    }

    /// Why a reduction has not ended. That of an unsolvable λ-term never does.
    fn ran_out(&self, subject: &Subject, form: &str, exhausted: Exhausted) -> String {
        let mut quick = self.beside();
        quick.budget.budget = self.budget.budget.min(SHORT_BUDGET);
        let is_endless = Calculus::of_term(subject) == Calculus::Pure
            && quick.certify(subject, |it| it.verdict()).ok() == Some(Verdict::Unsolvable);
        let cause = match is_endless {
            true => "it has none, whatever the --budget; `solvcert prove` says why".to_owned(),
            false => self.budget.advice(exhausted),
        };
        format!("no {form} form was reached: {cause}")
    }
}

//! Reductions that the kernel has replayed.

use solvcert_checker::{check_reduction, check_trace};
use solvcert_format::v2::Trace;
use solvcert_format::{Step, Subject, TermId};
use solvcert_generator::{Exhausted, Form, Reduction, reduce, reduce_shared};

use super::{Certifier, Undecided};

/// About what a reduction of 10,000 steps takes, beside reading its term.
const SHORT_BUDGET: u64 = 400_000;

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
        let (whole, name) =
            (self.budget.budget, if form == Form::Normal { "normal" } else { "canonical" });
        let ran_out =
            |it: Exhausted| format!("no {name} form was reached: {}", self.budget.advice(it));
        let explicit = |steps| {
            let Reduction { subject, trace, result } =
                reduce(subject, form, self.steps(steps)).map_err(ran_out)?;
            check_reduction(&subject, &trace, result, self.kernel())
                .map_err(|it| Undecided::refused(&it).to_string())?;
            Ok(Reduced { subject, result, way: Way::Explicit(trace) })
        };
        let short = SHORT_BUDGET + 32 * subject.terms.nodes.len() as u64;
        if self.is_explicit {
            return explicit(whole);
        } else if let Ok(reduced) = explicit(short.min(whole)) {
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
            Err(_) => explicit(whole),
        }
    }
}

//! `solvcert reduce`

use serde_json::json;
use solvcert_checker::check_reduction;
use solvcert_format::Subject;
use solvcert_format::notation::{Printer, Reading, Syntax};
use solvcert_generator::{Form, Reduction, reduce};

use crate::certify::Undecided;
use crate::input::{SyntaxName, TermInput};
use crate::options::{BudgetOptions, LimitOptions};
use crate::report::{Names, count};
use crate::{Failure, Status, output};

/// Reduce a term to a canonical form or to its normal form, and have the kernel replay the trace
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert reduce --normal 'S K K'")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Go on inside arguments and pairs, to the normal form
    #[arg(long)]
    normal: bool,
    /// The notation of the result; JSON always has it named
    #[arg(long, value_name = "SYNTAX", default_value = "named")]
    to: SyntaxName,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let reading = self.input.read(self.limits)?;
        let names = Names { free: &reading.subject.free, predefined: &reading.predefined };
        let Reduction { subject, trace, result } = match self.reduce(&reading) {
            Ok(reduction) => reduction,
            Err(reason) => {
                let object = json!({ "result": null, "steps": null, "reason": reason });
                if self.json {
                    output::json(&object)
                } else {
                    output::line(format_args!("unknown: {reason}{names}"))
                }?;
                return Ok(Status::Unknown);
            }
        };
        let syntax = if self.json { Syntax::Named } else { self.to.into() };
        let result = Printer::ascii()
            .subject(&Subject { root: result, ..subject }, syntax)
            .map_err(|error| {
                Failure::Usage(format!("cannot print the result: {error}; use --to named"))
            })?
            .text;
        if self.json {
            output::json(
                &json!({ "result": result, "steps": trace.len(), "free": names.free, "predefined": names.predefined }),
            )?;
        } else {
            output::line(result)?;
            output::note(format_args!("{}{names}", count(trace.len(), "step")));
        }
        Ok(Status::Definite)
    }

    fn reduce(&self, reading: &Reading) -> Result<Reduction, String> {
        let (form, name) =
            if self.normal { (Form::Normal, "normal") } else { (Form::Canonical, "canonical") };
        let reduction =
            reduce(&reading.subject, form, self.budget.budget()).map_err(|exhausted| {
                format!("no {name} form was reached: {}", self.budget.advice(exhausted))
            })?;
        check_reduction(
            &reduction.subject,
            &reduction.trace,
            reduction.result,
            self.limits.kernel(),
        )
        .map_err(|rejection| Undecided::refused(&rejection).to_string())?;
        Ok(reduction)
    }
}

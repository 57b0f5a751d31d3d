//! `solvcert reduce`

use serde_json::json;
use solvcert_format::Subject;
use solvcert_format::notation::{Printer, Syntax};
use solvcert_generator::view::{self, Extent};
use solvcert_generator::{Form, Reduction};

use crate::input::{SyntaxName, TermInput};
use crate::options::{BudgetOptions, LimitOptions};
use crate::report::{Names, count, labelled};
use crate::{Failure, Status, certify, output, show};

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
    /// Also print the first steps, with each redex marked
    #[arg(long)]
    trace: bool,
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
        let term = reading.subject.to_string();
        let mut object = json!({ "result": null, "steps": null, "term": term, "free": names.free, "predefined": names.predefined });
        let about = format!("{}{names}", labelled("term", &term));
        let form = if self.normal { Form::Normal } else { Form::Canonical };
        let reduced = certify::reduction(&reading.subject, form, self.budget, self.limits);
        let Reduction { subject, trace, result } = match reduced {
            Ok(reduction) => reduction,
            Err(reason) => {
                object["reason"] = json!(reason);
                output::line(if self.json {
                    object.to_string()
                } else {
                    format!("unknown: {reason}{about}")
                })?;
                return Ok(Status::Unknown);
            }
        };
        let printer = if self.json { Printer::ascii() } else { Printer::unicode() };
        let shown = self.trace.then(|| {
            view::reduction(&subject, &trace, printer, Extent::default()).unwrap_or_default()
        });
        let syntax = if self.json { Syntax::Named } else { self.to.into() };
        let result = Printer::ascii()
            .subject(&Subject { root: result, ..subject }, syntax)
            .map_err(|error| {
                Failure::Usage(format!("cannot print the result: {error}; use --to named"))
            })?
            .text;
        if self.json {
            (object["result"], object["steps"]) = (json!(result), json!(trace.len()));
            if let Some(shown) = shown {
                object["trace"] = json!(show::sections_as_json(&shown, "term"));
            }
            output::json(&object)?;
        } else {
            output::line(result)?;
            shown
                .iter()
                .try_for_each(|shown| output::bytes(show::sections_as_text(shown).as_bytes()))?;
            output::note(format_args!("{}{about}", count(trace.len(), "step")));
        }
        Ok(Status::Definite)
    }
}

//! `solvcert reduce`

use serde_json::json;
use solvcert_format::Subject;
use solvcert_format::notation::Printer;
use solvcert_generator::Form;
use solvcert_generator::view::{self, Extent, Section};

use crate::certify::{Certifier, Reduced, Way};
use crate::options::{BudgetOptions, LimitOptions};
use crate::question::TermInput;
use crate::reading::SyntaxName;
use crate::report::{About, count};
use crate::{Failure, Status, output, show};

/// Reduce a term to a canonical form or to its normal form, and have the kernel replay the trace
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert reduce --normal 'S K K'")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Go on inside arguments and pairs, to the normal form
    #[arg(long)]
    normal: bool,
    /// The notation of the result, with every name spelt out; JSON always has it named
    #[arg(long, value_name = "SYNTAX")]
    to: Option<SyntaxName>,
    /// Take every step, and share no work
    #[arg(long)]
    explicit: bool,
    /// Also print the first steps, with each redex marked, even if the reduction does not end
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
        let reader = self.input.reader(self.limits)?;
        let written = self.input.read(&reader, self.limits)?;
        let about = About::of_written(&written);
        let mut object = json!(about);
        (object["result"], object["steps"]) = (json!(null), json!(null));
        let form = if self.normal { Form::Normal } else { Form::Canonical };
        let mut certifier = Certifier::new(self.budget, self.limits);
        certifier.is_explicit = self.explicit;
        let reduced = certifier.reduce(&written.subject, form);
        let shown = match &reduced {
            _ if !self.trace => None,
            Ok(reduced) => Some(self.sections(reduced)),
            Err(_) => certifier
                .first_steps(&written.subject, form, Extent::default().steps)
                .inspect_err(|reason| output::note(format_args!("no step is shown: {reason}")))
                .ok()
                .map(|first| self.sections(&first)),
        };
        if let Some(shown) = shown.as_ref().filter(|_| self.json) {
            object["trace"] = json!(show::sections_as_json(shown, "term"));
        }
        let print_trace = || {
            let text = shown.as_ref().map(|shown| show::sections_as_text(shown));
            text.iter().try_for_each(|text| output::bytes(text.as_bytes()))
        };
        let (steps, Reduced { subject, result, .. }) = match reduced {
            Ok(reduced) => (reduced.steps(), reduced),
            Err(reason) if self.json => {
                object["reason"] = json!(reason);
                return output::json(&object).map(|()| Status::Unknown);
            }
            Err(reason) => {
                output::line(format!("unknown: {reason}{about}"))?;
                return print_trace().map(|()| Status::Unknown);
            }
        };
        let result = match self.to.filter(|_| !self.json) {
            Some(syntax) => {
                let refuse = |cause| {
                    Failure::Usage(format!("cannot print the result: {cause}; use --to named"))
                };
                syntax.print(&Subject { root: result, ..subject }).map_err(refuse)?.text
            }
            // Programs read this line, so only a user who writes names gets any back.
            None => written
                .vocabulary(self.json || !written.has_names())
                .folder(&subject.terms, Printer::ascii())
                .print(result, &subject.free),
        };
        if self.json {
            (object["result"], object["steps"]) = (json!(result), json!(steps));
            output::json(&object)?;
        } else {
            output::line(result)?;
            print_trace()?;
            output::note(format_args!("{}{about}", count(steps, "step")));
        }
        Ok(Status::Definite)
    }

    fn sections(&self, Reduced { subject, way, .. }: &Reduced) -> Vec<Section> {
        let printer = if self.json { Printer::ascii() } else { Printer::unicode() };
        match way {
            Way::Explicit(trace) => view::reduction(subject, trace, printer, Extent::default()),
            Way::Shared(trace) => {
                view::shared_reduction(subject, trace, printer, Extent::default())
            }
        }
        .unwrap_or_default()
    }
}

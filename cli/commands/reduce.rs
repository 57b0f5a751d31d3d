//! `solvcert reduce`

use serde_json::json;
use solvcert_format::Subject;
use solvcert_format::notation::Printer;
use solvcert_format::v3::Topic;
use solvcert_generator::Form;
use solvcert_generator::view::{self, Extent, Section};

use super::asking::Asking;
use crate::certify::reduction::{Reduced, Way};
use crate::question::{Parts, Statement, TermInput};
use crate::reading::SyntaxName;
use crate::report::{About, count, labelled};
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
    /// Ask instead whether this is the normal form
    #[arg(long, value_name = "TERM", conflicts_with_all = ["to", "explicit", "trace"])]
    result: Option<String>,
    #[command(flatten)]
    asking: Asking,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let asking = &self.asking;
        asking.prepare(Topic::NormalForm, Some(&self.input.flags))?;
        if asking.wants_certificate() && !self.normal && self.result.is_none() {
            let cause = "only a normal form has a certificate; add --normal";
            return Err(Failure::Usage(cause.to_owned()));
        }
        let reader = asking.reader(&self.input.flags)?;
        let written = self.input.read(&reader, asking.limits)?;
        if self.result.is_some() {
            let parts = Parts { result: self.result, ..Parts::default() };
            return asking
                .judge(&Statement::read(Topic::NormalForm, Some(written), &parts)?, |_, _| ());
        }
        let about = About::of_written(&written);
        let mut object = json!(about);
        (object["result"], object["steps"]) = (json!(null), json!(null));
        let form = if self.normal { Form::Normal } else { Form::Canonical };
        let mut certifier = asking.certifier();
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
        if let Some(shown) = shown.as_ref().filter(|_| asking.json) {
            object["trace"] = json!(show::sections_as_json(shown, "term"));
        }
        let print_trace = || {
            let text = shown.as_ref().map(|shown| show::sections_as_text(shown));
            text.iter()
                .filter(|text| !text.is_empty())
                .try_for_each(|text| asking.say(text.trim_end()))
        };
        let (steps, Reduced { subject, result, .. }) = match reduced {
            Ok(reduced) => (reduced.steps(), reduced),
            Err(reason) if asking.json => {
                object["reason"] = json!(reason);
                return asking.say(&object).map(|()| Status::Unknown);
            }
            Err(reason) => {
                asking.say(format!("unknown: {reason}{about}"))?;
                return print_trace().map(|()| Status::Unknown);
            }
        };
        let normal = asking.wants_certificate().then(|| (subject.clone(), result));
        let result = match self.to.filter(|_| !asking.json) {
            Some(syntax) => {
                let refuse = |cause| {
                    Failure::Usage(format!("cannot print the result: {cause}; use --to named"))
                };
                syntax.print(&Subject { root: result, ..subject }).map_err(refuse)?.text
            }
            // Programs read this line, so only a user who writes names gets any back.
            None => written
                .vocabulary(asking.json || !written.has_names())
                .folder(&subject.terms, Printer::ascii())
                .print(result, &subject.free),
        };
        let (mut status, mut kept) = (Status::Definite, Vec::new());
        if let Some((extended, normal)) = normal {
            let statement = Statement::reached(written, extended, normal);
            let (report, _) = asking.ask(&statement, &mut certifier, |_| ())?;
            (status, kept) = (asking.status(&report), asking.kept(&report));
            kept.extend(report.id.is_none().then_some(("reason", report.reason)));
        }
        if asking.json {
            (object["result"], object["steps"]) = (json!(result), json!(steps));
            kept.into_iter().for_each(|(field, text)| object[field] = json!(text));
            asking.say(object)?;
        } else {
            asking.say(result)?;
            print_trace()?;
            let kept = String::from_iter(kept.iter().map(|(label, text)| labelled(label, text)));
            output::note(format_args!("{}{about}{kept}", count(steps, "step")));
        }
        Ok(status)
    }

    fn sections(&self, Reduced { subject, way, .. }: &Reduced) -> Vec<Section> {
        let printer = if self.asking.json { Printer::ascii() } else { Printer::unicode() };
        match way {
            Way::Explicit(trace) => view::reduction(subject, trace, printer, Extent::default()),
            Way::Shared(trace) => {
                view::shared_reduction(subject, trace, printer, Extent::default())
            }
        }
        .unwrap_or_default()
    }
}

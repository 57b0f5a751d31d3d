//! `solvcert type`

use serde::Serialize;
use serde_json::{Value, json};
use solvcert_checker::check_typing;
use solvcert_format::notation::Printer;
use solvcert_format::{TypeId, Typing};
use solvcert_generator::view::{self, Extent};
use solvcert_generator::{Search, inhabit, least_typing, needs};

use super::inhabit::checked;
use crate::certify::{Certifier, Undecided, Verified};
use crate::options::{BudgetOptions, LimitOptions};
use crate::question::TermInput;
use crate::reading::Written;
use crate::report::{About, Report, labelled};
use crate::{Failure, Status, output, show};

/// Derive the least typing of a term, and say which of the multisets that it needs are inhabited
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert type '\\x.(x I)[<a,b>/x]'")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

/// The multiset of a free variable or of an argument.
#[derive(Serialize)]
struct Need {
    name: String,
    #[serde(rename = "type")]
    ty: String,
    /// `None` if the budget ran out.
    inhabited: Option<bool>,
    inhabitant: Option<String>,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let reader = self.input.reader(self.limits)?;
        let reading = self.input.read(&reader, self.limits)?;
        let about = About::of_written(&reading);
        let mut certifier = Certifier::new(self.budget, self.limits);
        let typing = match least_typing(&reading.subject, certifier.steps(self.budget.budget)) {
            Ok(Some(typing)) => typing,
            Ok(None) | Err(_) => {
                return self.without_typing(&about, self.untypable(&reading, &mut certifier));
            }
        };
        if let Err(rejection) = check_typing(&typing, certifier.kernel()) {
            return self.without_typing(&about, Err(Undecided::refused(&rejection).to_string()));
        }
        let names = reading
            .subject
            .free
            .iter()
            .map(ToString::to_string)
            .chain((1..).map(|it| format!("#{it}")));
        let multisets = needs(&typing);
        let printer = Printer::ascii().limit((Printer::LIMIT / multisets.len().max(1)).max(64));
        let needs: Vec<Need> = multisets
            .into_iter()
            .zip(names)
            .map(|(multiset, name)| self.need(&typing, multiset, name, printer, &certifier))
            .collect();
        let ty = Printer::ascii().ty(&typing.types, typing.derivation[0].ty).text;
        let derivation = view::derivation(
            &typing,
            if self.json { Printer::ascii() } else { Printer::unicode() },
            Extent::default(),
        )
        .unwrap_or_default();
        if self.json {
            output::json(&with(
                &about,
                json!({
                    "typable": true, "type": ty, "needs": needs,
                    "rules": typing.derivation.len(), "derivation": show::sections_as_json(&derivation, "judgement"),
                }),
            ))?;
        } else {
            let lines: String = needs.iter().map(Need::line).collect();
            output::line(format_args!("typable{about}{}{lines}", labelled("type", &ty)))?;
            if needs.iter().any(|need| need.inhabited == Some(false)) {
                output::line(
                    "This does not make the term unsolvable: a larger typing may be inhabited. Try `solvcert prove`.",
                )?;
            }
            output::bytes(show::sections_as_text(&derivation).as_bytes())?;
        }
        Ok(if needs.iter().all(|need| need.inhabited.is_some()) {
            Status::Definite
        } else {
            Status::Unknown
        })
    }

    fn need(
        &self,
        typing: &Typing,
        multiset: TypeId,
        name: String,
        printer: Printer,
        certifier: &Certifier,
    ) -> Need {
        let first = checked(
            inhabit(&typing.types, &[], multiset, certifier.steps(self.budget.budget)),
            self.budget,
            self.limits,
        )
        .next()
        .transpose();
        let inhabited = first.as_ref().ok().map(Option::is_some);
        Need {
            name,
            ty: printer.ty(&typing.types, multiset).text,
            inhabited,
            inhabitant: first.ok().flatten(),
        }
    }

    /// Why the term has no typing, if that can be certified.
    fn untypable(&self, written: &Written, certifier: &mut Certifier) -> Result<String, String> {
        certifier.search = Search::Refutation;
        let reason = |verified: Verified| match verified.certificate().refutation() {
            Some(refutation) if refutation.inferences.is_empty() => {
                Ok(Report::verified_in(verified, &written.vocabulary(self.json)).reason)
            }
            _ => Err("no typing was found; raise the budget with --budget or --timeout".to_owned()),
        };
        certifier.certify(&written.subject, reason).map_err(|undecided| undecided.to_string())?
    }

    fn without_typing(
        &self,
        about: &About,
        reason: Result<String, String>,
    ) -> Result<Status, Failure> {
        let (typable, word, status, reason) = match reason {
            Ok(reason) => (Some(false), "untypable", Status::Definite, reason),
            Err(reason) => (None, "unknown", Status::Unknown, reason),
        };
        if self.json {
            output::json(&with(about, json!({ "typable": typable, "reason": reason })))?;
        } else {
            output::line(format_args!("{word}: {reason}{about}"))?;
        }
        Ok(status)
    }
}

/// An answer with the fields that describe its term.
fn with(about: &About, mut answer: Value) -> Value {
    if let (Value::Object(answer), Value::Object(about)) = (&mut answer, json!(about)) {
        answer.extend(about);
    }
    answer
}

impl Need {
    fn line(&self) -> String {
        let state = match (self.inhabited, &self.inhabitant) {
            (_, Some(term)) => format!("inhabited by {term}"),
            (Some(_), None) => "not inhabited".to_owned(),
            (None, None) => "unknown; raise the budget with --budget".to_owned(),
        };
        labelled(&self.name, &self.ty) + &labelled("", &state)
    }
}

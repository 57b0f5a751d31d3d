//! `solvcert type`

use serde::Serialize;
use serde_json::json;
use solvcert_checker::Established;
use solvcert_format::notation::Printer;
use solvcert_format::v3::{Claimed, Document, Judgement, Question, Topic};
use solvcert_format::{Subject, Type, TypeId, Typing};
use solvcert_generator::needs;
use solvcert_generator::view::{self, Extent};

use super::asking::Asking;
use super::inhabit::checked;
use crate::certify::Certifier;
use crate::hints::HintsOption;
use crate::question::{Parts, Statement, TermInput};
use crate::report::{Report, labelled};
use crate::{Failure, Status, show};

/// Derive the least typing of a term, or certify whether it has a given type
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert type '\\x.x x' --type '[[a]->b,a]->b' -o self.cert")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Ask whether the term has this type or multiset
    #[arg(long = "type", value_name = "TYPE", conflicts_with = "hints")]
    ty: Option<String>,
    /// The environment for that, such as 'x:[a]; f:[[a]->b]'; all of it must be used
    #[arg(long, value_name = "ENV", requires = "ty")]
    env: Option<String>,
    #[command(flatten)]
    hints: HintsOption,
    #[command(flatten)]
    asking: Asking,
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
        let asking = &self.asking;
        let topic = if self.ty.is_some() { Topic::HasType } else { Topic::Typable };
        asking.prepare(topic, Some(&self.input.flags))?;
        let reader = asking.reader(&self.input.flags)?;
        let written = self.input.read(&reader, asking.limits)?;
        let parts = Parts { ty: self.ty, environment: self.env, ..Parts::default() };
        let statement = Statement::read(topic, Some(written), &parts)?;
        if let Some(Judgement { types, ty, .. }) = statement.question.judgement() {
            // Every term has the empty multiset.
            let is_a_type = types[*ty] != Type::Multiset(Vec::new());
            return asking.judge(&statement, |object, holds| {
                object["typable"] = json!(holds.filter(|&holds| holds && is_a_type));
            });
        }
        let statement =
            if asking.wants_certificate() { statement } else { statement.warning_only() };
        let mut certifier = asking.hinted(&self.hints, &statement)?;
        let (report, typing) = asking.ask(&statement, &mut certifier, typing)?;
        let status = match typing {
            Some(Some(typing)) => with_typing(asking, &report, &typing, &mut certifier)?,
            _ if asking.json => {
                let mut object = json!(report);
                object["typable"] = json!(typing.map(|_| false));
                asking.say(object).map(|()| Status::Definite)?
            }
            _ => asking.say(&report).map(|()| Status::Definite)?,
        };
        Ok(status.max(asking.status(&report)))
    }
}

/// The derivation in a certificate, which is for the term's reduct.
fn typing(established: Established) -> Option<Typing> {
    let Document::Theorem(theorem) = established.document() else { return None };
    let Claimed::Typable(judgement, derivation) = &theorem.claimed else { return None };
    let (free, environment) = judgement.environment.iter().cloned().unzip();
    let subject =
        Subject { terms: theorem.subject.terms.clone(), root: theorem.opening.result, free };
    Some(Typing {
        subject,
        types: judgement.types.clone(),
        environment,
        derivation: derivation.clone(),
    })
}

/// Prints a typing, and says which of the multisets that it needs are inhabited.
fn with_typing(
    asking: &Asking,
    report: &Report,
    typing: &Typing,
    certifier: &mut Certifier,
) -> Result<Status, Failure> {
    let variables = typing.subject.free.iter().map(ToString::to_string);
    let names = variables.chain((1..).map(|it| format!("#{it}")));
    let multisets = needs(typing);
    let printer = Printer::ascii().limit((Printer::LIMIT / multisets.len().max(1)).max(64));
    let mut judgement = Judgement::new(typing.types.clone(), Vec::new(), TypeId(0));
    let need = |(multiset, name)| {
        judgement.ty = multiset;
        Need::new(&judgement, name, printer, certifier)
    };
    let needs = Vec::from_iter(multisets.into_iter().zip(names).map(need));
    let signs = if asking.json { Printer::ascii() } else { Printer::unicode() };
    let derivation = view::derivation(typing, signs, Extent::default()).unwrap_or_default();
    if asking.json {
        let mut object = json!(report);
        (object["typable"], object["needs"]) = (json!(true), json!(needs));
        object["rules"] = json!(typing.derivation.len());
        object["derivation"] = json!(show::sections_as_json(&derivation, "judgement"));
        asking.say(object)?;
    } else {
        let ty = Printer::ascii().ty(&typing.types, typing.derivation[0].ty).text;
        let mut text = format!("typable{}{}", report.about, labelled("type", &ty));
        text.extend(needs.iter().map(Need::line));
        text.extend(report.reduct().map(|reduct| labelled("reduct", reduct)));
        text.extend(asking.kept(report).iter().map(|(label, it)| labelled(label, it)));
        if needs.iter().any(|need| need.inhabited == Some(false)) {
            text += "\nThis does not make the term unsolvable: a larger typing may be inhabited. \
                     Try `solvcert prove`.";
        }
        asking.say(format_args!("{text}\n{}", show::sections_as_text(&derivation).trim_end()))?;
    }
    let is_known = needs.iter().all(|need| need.inhabited.is_some());
    Ok(if is_known { Status::Definite } else { Status::Unknown })
}

impl Need {
    fn new(
        judgement: &Judgement,
        name: String,
        printer: Printer,
        certifier: &mut Certifier,
    ) -> Self {
        let (inhabited, inhabitant) = match checked(judgement, certifier).next() {
            Some(first) => (first.is_ok().then_some(true), first.ok()),
            None => {
                let question = Question::Inhabited(judgement.clone());
                (certifier.answer(&question, |it| it.document().answer().holds).ok(), None)
            }
        };
        Self { name, ty: printer.ty(&judgement.types, judgement.ty).text, inhabited, inhabitant }
    }

    fn line(&self) -> String {
        let state = match (self.inhabited, &self.inhabitant) {
            (_, Some(term)) => format!("inhabited by {term}"),
            (Some(_), None) => "not inhabited".to_owned(),
            (None, None) => "unknown; raise the budget with --budget".to_owned(),
        };
        labelled(&self.name, &self.ty) + &labelled("", &state)
    }
}

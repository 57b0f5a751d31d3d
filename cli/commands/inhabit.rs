//! `solvcert inhabit`

use std::path::Path;

use serde_json::json;
use solvcert_checker::check_typing;
use solvcert_format::v3::{Judgement, Topic};
use solvcert_generator::inhabit;

use super::asking::Asking;
use crate::certify::{Certifier, Undecided};
use crate::question::{Parts, Statement};
use crate::{Failure, Status, input, output};

/// What no certificate covers, when every inhabitant is asked for.
const COMPLETENESS: &str = "that there is no other inhabitant";

/// Find a term that has a type or a multiset, or all of them; or certify that there is none
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert inhabit --all '[[a]->a]->[a]->a'")]
pub struct Args {
    /// The type or multiset, or - for standard input
    #[arg(value_name = "TYPE", required_unless_present = "ty", conflicts_with = "ty")]
    goal: Option<String>,
    /// The same as a flag
    #[arg(long = "type", value_name = "TYPE")]
    ty: Option<String>,
    /// The environment, such as 'x:[a]; f:[[a]->b]'; all of it must be used
    #[arg(long, value_name = "ENV")]
    env: Option<String>,
    /// List every inhabitant
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    asking: Asking,
}

/// Inhabitants as text, each once the kernel has accepted its derivation; or why there is no more.
pub fn checked(
    Judgement { types, environment, ty, .. }: &Judgement,
    certifier: &Certifier,
) -> impl Iterator<Item = Result<String, String>> + use<> {
    let (budget, limits) = (certifier.budget, certifier.limits);
    inhabit(types, environment, *ty, certifier.steps(budget.budget)).map(move |inhabitant| {
        let inhabitant = inhabitant.map_err(|exhausted| budget.advice(exhausted))?;
        check_typing(&inhabitant.typing, limits.kernel())
            .map_err(|it| Undecided::refused(&it).to_string())?;
        Ok(inhabitant.to_string())
    })
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let asking = &self.asking;
        asking.prepare(Topic::Inhabited, None)?;
        let ty = match self.goal.or(self.ty) {
            Some(goal) if goal == "-" => Some(input::text(Path::new("-"), asking.limits)?),
            goal => goal,
        };
        let parts = Parts { ty, environment: self.env, ..Parts::default() };
        let statement = Statement::read(Topic::Inhabited, None, &parts)?;
        let mut certifier = asking.certifier();
        let (report, inhabited) =
            asking.ask(&statement, &mut certifier, |it| it.document().answer().holds)?;
        let (mut found, mut unfinished) =
            (Vec::new(), inhabited.is_none().then(|| report.reason.clone()));
        let judgement = statement.question.judgement().filter(|_| inhabited == Some(true));
        let inhabitants = judgement.into_iter().flat_map(|it| checked(it, &certifier));
        for inhabitant in inhabitants.take(if self.all { usize::MAX } else { 1 }) {
            match inhabitant {
                _ if output::is_closed() => break,
                Ok(term) if asking.json => found.push(term),
                Ok(term) => asking.say(term)?,
                Err(reason) => unfinished = Some(reason),
            }
            if unfinished.is_some() {
                break;
            }
        }
        let is_listed = self.all && inhabited == Some(true) && unfinished.is_none();
        if asking.json {
            let mut object = json!({
                "inhabited": inhabited, "inhabitants": found, "reason": unfinished,
                "rests_on_generator": is_listed.then_some(COMPLETENESS),
            });
            asking.kept(&report).into_iter().for_each(|(field, text)| object[field] = json!(text));
            asking.say(object)?;
        } else if let Some(reason) = &unfinished {
            let more = if inhabited.is_some() { "more " } else { "" };
            output::note(format_args!("unknown whether there are {more}inhabitants: {reason}"));
        } else if inhabited == Some(false) {
            asking.say("not inhabited")?;
        } else if is_listed && !output::is_closed() {
            output::note(format_args!(
                "note: the kernel has checked each of these, but {COMPLETENESS} rests on the generator"
            ));
        }
        let listing = if unfinished.is_some() { Status::Unknown } else { Status::Definite };
        Ok(asking.status(&report).max(listing))
    }
}

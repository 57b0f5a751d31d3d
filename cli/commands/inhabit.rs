//! `solvcert inhabit`

use std::path::Path;

use serde_json::json;
use solvcert_checker::check_typing;
use solvcert_format::Types;
use solvcert_format::notation::{read_environment, read_type};
use solvcert_generator::{Inhabitants, inhabit};

use crate::certify::Undecided;
use crate::options::{BudgetOptions, LimitOptions};
use crate::{Failure, Status, input, output};

/// Find a term that has a type or a multiset, or all of them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert inhabit --all '[[a]->a]->[a]->a'")]
pub struct Args {
    /// The type or multiset, or - for standard input
    #[arg(value_name = "TYPE")]
    goal: String,
    /// The environment, such as 'x:[a]; f:[[a]->b]'; all of it must be used
    #[arg(long, value_name = "ENV", default_value = "", hide_default_value = true)]
    env: String,
    /// List every inhabitant
    #[arg(long)]
    all: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

/// Inhabitants as text, each once the kernel has accepted its derivation; or why there is no more.
pub fn checked(
    inhabitants: Inhabitants,
    budget: BudgetOptions,
    limits: LimitOptions,
) -> impl Iterator<Item = Result<String, String>> {
    inhabitants.map(move |inhabitant| {
        let inhabitant = inhabitant.map_err(|exhausted| budget.advice(exhausted))?;
        check_typing(&inhabitant.typing, limits.kernel())
            .map_err(|it| Undecided::refused(&it).to_string())?;
        Ok(inhabitant.to_string())
    })
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let text = if self.goal == "-" {
            input::text(Path::new("-"), self.limits)?
        } else {
            self.goal.clone()
        };
        let mut types = Types::default();
        let at =
            |place: &'static str| move |source| Failure::Syntax { place: place.to_owned(), source };
        let goal = read_type(&text, &mut types).map_err(at("the type"))?;
        let environment = read_environment(&self.env, &mut types).map_err(at("--env"))?;

        let inhabitants = checked(
            inhabit(&types, &environment, goal, self.budget.budget()),
            self.budget,
            self.limits,
        );
        let (mut found, mut unfinished) = (Vec::new(), None);
        let wanted = inhabitants.take(if self.all { usize::MAX } else { 1 });
        for inhabitant in wanted.take_while(|_| !output::is_closed()) {
            match inhabitant {
                Ok(term) => {
                    if !self.json {
                        output::line(&term)?;
                    }
                    found.push(term);
                }
                Err(reason) => {
                    unfinished = Some(reason);
                    break;
                }
            }
        }
        if self.json {
            let inhabited =
                (!found.is_empty() || unfinished.is_none()).then_some(!found.is_empty());
            output::json(
                &json!({ "inhabited": inhabited, "inhabitants": found, "reason": unfinished }),
            )?;
        } else if let Some(reason) = &unfinished {
            output::note(format_args!(
                "unknown whether there are {}inhabitants: {reason}",
                if found.is_empty() { "" } else { "more " }
            ));
        } else if found.is_empty() {
            output::line("not inhabited")?;
        }
        Ok(if unfinished.is_some() { Status::Unknown } else { Status::Definite })
    }
}

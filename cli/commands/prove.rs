//! `solvcert prove`

use serde_json::json;
use solvcert_format::v3::Topic;
use solvcert_generator::Search;

use super::asking::Asking;
use crate::hints::HintsOption;
use crate::question::{Parts, Statement, TermInput};
use crate::report::{Outcome, Report};
use crate::{Failure, Status};

/// Certify that a term is solvable, or that it is not
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert prove '\\x.x x' -o delta.sexp")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Ask instead whether this head context solves the term; □ is its hole
    #[arg(long, conflicts_with_all = ["explicit", "search", "hints"])]
    context: Option<String>,
    #[command(flatten)]
    hints: HintsOption,
    /// Write format version 1 at any length, with the derivation of the term itself
    #[arg(long, conflicts_with = "hints")]
    explicit: bool,
    /// Which searches to run
    #[arg(long, default_value = "all")]
    search: SearchName,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum SearchName {
    /// All of them, side by side
    All,
    /// The least typing, then inhabitation
    Paper,
    /// The complete search for witnesses
    Narrowing,
    /// The searches for a refutation
    Refutation,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let asking = &self.asking;
        let topic = if self.context.is_some() { Topic::SolvedBy } else { Topic::Solvable };
        asking.prepare(topic, Some(&self.input.flags))?;
        let reader = asking.reader(&self.input.flags);
        let written = match reader.and_then(|reader| self.input.read(&reader, asking.limits)) {
            Err(Failure::Late(reason)) => {
                let report = Report::unread(reason);
                asking.say(if asking.json {
                    json!(report).to_string()
                } else {
                    report.to_string()
                })?;
                return Ok(Status::Unknown);
            }
            read => read?,
        };
        let parts = Parts { context: self.context, ..Parts::default() };
        let statement = Statement::read(topic, Some(written), &parts)?;
        if topic == Topic::SolvedBy {
            return asking.judge(&statement, |_, _| ());
        }
        let mut certifier = asking.hinted(&self.hints, &statement)?;
        certifier.is_explicit = self.explicit;
        certifier.search = match self.search {
            SearchName::All => Search::All,
            SearchName::Paper => Search::Paper,
            SearchName::Narrowing => Search::Narrowing,
            SearchName::Refutation => Search::Refutation,
        };
        let (mut report, _) = asking.ask(&statement, &mut certifier, |_| ())?;
        if report.verdict() == Outcome::Unknown && certifier.search != Search::All {
            report.reason += "; only one search was run, so try --search all";
        }
        asking.say(if asking.json { json!(report).to_string() } else { report.to_string() })?;
        Ok(asking.status(&report))
    }
}

//! The flags that every action has, and printing by them.

use std::fmt::Display;

use serde::Serialize;
use serde_json::{Value, json};
use solvcert_checker::Established;
use solvcert_format::notation::Printer;

use super::entry::Damage;
use crate::options::LimitOptions;
use crate::report::{About, BRIEF, Outcome, PrintedParts};
use crate::{Failure, Status, output};

/// The flags of every action.
#[derive(clap::Args)]
pub(super) struct Settings {
    /// Print one JSON object a line
    #[arg(long)]
    pub(super) json: bool,
    #[command(flatten)]
    pub(super) limits: LimitOptions,
}

/// A certificate's claim as a listing gives it: in the fields of an object, or on a line.
#[derive(Serialize)]
pub(super) struct Listed {
    #[serde(flatten)]
    pub(super) outcome: Outcome,
    term: Option<String>,
    #[serde(flatten)]
    parts: PrintedParts,
    #[serde(skip)]
    pub(super) line: String,
}

impl Listed {
    /// An object with these fields after some others.
    pub(super) fn after(&self, mut first: Value) -> Value {
        if let (Value::Object(first), Value::Object(own)) = (&mut first, json!(self)) {
            first.extend(own);
        }
        first
    }
}

impl Settings {
    pub(super) fn say(&self, object: &impl Serialize, text: impl Display) -> Result<(), Failure> {
        if self.json { output::json(object) } else { output::line(text) }
    }

    pub(super) fn listed(&self, established: Established) -> Listed {
        let document = established.document();
        let limit = if self.json { Printer::LIMIT } else { BRIEF };
        let about = About::of_question(&document.question(), limit);
        let line = (!self.json).then(|| about.line(usize::MAX)).flatten().unwrap_or_default();
        Listed {
            outcome: Outcome::Answered(document.answer()),
            term: about.term,
            parts: about.parts,
            line,
        }
    }

    pub(super) fn damage(&self, damage: &Damage) -> Result<Status, Failure> {
        let object = json!({
            "status": damage.status_name(),
            "entry": damage.entry,
            "id": damage.id,
            "reason": damage.flaw.to_string(),
        });
        self.say(&object, damage).map(|()| damage.status())
    }
}

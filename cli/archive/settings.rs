//! The flags that every action has, and printing by them.

use std::fmt::Display;

use serde::Serialize;
use serde_json::json;
use solvcert_format::Subject;

use super::entry::Damage;
use crate::options::LimitOptions;
use crate::{Failure, Status, output, report};

/// The flags of every action.
#[derive(clap::Args)]
pub(super) struct Settings {
    /// Print one JSON object a line
    #[arg(long)]
    pub(super) json: bool,
    #[command(flatten)]
    pub(super) limits: LimitOptions,
}

impl Settings {
    pub(super) fn say(&self, object: &impl Serialize, text: impl Display) -> Result<(), Failure> {
        if self.json { output::json(object) } else { output::line(text) }
    }

    /// A term as a listing prints it.
    pub(super) fn term(&self, subject: &Subject) -> String {
        if self.json { subject.to_string() } else { report::brief(subject) }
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

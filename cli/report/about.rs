//! The term that an answer is about, and how it was read.

use std::fmt::{self, Display};

use serde::Serialize;
use solvcert_format::{Name, Subject};

use super::text::{BRIEF, cut, field, list};
use crate::reading::{Caveats, Written};

/// The term that an answer is about, and how it was read.
#[derive(Clone, Debug, Default, Serialize)]
pub struct About {
    /// With every name spelt out.
    pub term: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typed: Option<String>,
    free: Vec<Name>,
    predefined: Vec<Name>,
    defined: Vec<Name>,
    #[serde(flatten)]
    pub caveats: Caveats,
    /// Whether text shows `term` even if it is known how it was typed.
    #[serde(skip)]
    expands: bool,
}

impl About {
    pub(super) fn of(subject: &Subject) -> Self {
        Self { term: Some(subject.to_string()), free: subject.free.clone(), ..Self::default() }
    }

    /// For an answer that is no verdict.
    pub fn of_written(written: &Written) -> Self {
        Self { caveats: written.caveats(), ..Self::of(&written.subject).written(written) }
    }

    pub(super) fn written(self, written: &Written) -> Self {
        Self {
            typed: Some(written.typed.clone()),
            predefined: written.predefined.clone(),
            defined: written.defined.clone(),
            expands: written.reader.expands,
            ..self
        }
    }

    /// The term for a person to read.
    pub fn shown(&self) -> Option<String> {
        self.typed
            .as_ref()
            .filter(|_| !self.expands)
            .or(self.term.as_ref())
            .map(|it| crate::output::plain(it))
    }

    fn lists(&self) -> impl Iterator<Item = (&'static str, String)> {
        let lists =
            [("free", &self.free), ("predefined", &self.predefined), ("defined", &self.defined)];
        lists
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(label, names)| (label, list(names)))
    }

    /// The free variables, for the end of a line.
    pub fn inline(&self) -> String {
        if self.free.is_empty() {
            String::new()
        } else {
            format!("  (free: {})", cut(&list(&self.free), BRIEF))
        }
    }
}

impl Display for About {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.caveats.warnings.iter().try_for_each(|warning| field(out, "warning", warning))?;
        match self.shown() {
            Some(term) if self.expands => write!(out, "\n  {:<11}{term}", "term")?,
            term => term.iter().try_for_each(|term| field(out, "term", term))?,
        }
        self.lists().try_for_each(|(label, names)| field(out, label, &names))
    }
}

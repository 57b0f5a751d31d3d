//! What users called a certificate and its term. The kernel vouches for none of it.

use std::fmt::{self, Display};

use rusqlite::Connection;
use rusqlite::types::ValueRef;
use serde::{Deserialize, Serialize};
use solvcert_format::Digest;

use crate::output;
use crate::report::cut;

/// Text cuts a name or a term after this many characters.
const WIDTH: usize = 60;
/// And a list of labels after this many.
const SHOWN: usize = 3;

/// The file of an export that holds its labels, as a [`LabelLine`] on each line.
pub(super) const LABELS_FILE: &str = "labels.jsonl";

/// A row's name, if it had one, and its term as it was typed.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Label {
    pub(super) name: Option<String>,
    pub(super) typed: String,
}

/// A label with the id of its certificate.
#[derive(Serialize, Deserialize)]
pub(super) struct LabelLine {
    pub(super) id: String,
    #[serde(flatten)]
    pub(super) label: Label,
}

impl Label {
    /// From its two columns, whatever they hold.
    pub(super) fn of_columns(name: ValueRef, typed: ValueRef) -> Self {
        let text =
            |value: ValueRef| value.as_bytes().ok().map(|it| String::from_utf8_lossy(it).into());
        Self { name: text(name), typed: text(typed).unwrap_or_default() }
    }

    /// The labels of a certificate, oldest first. The table must exist.
    pub(super) fn all_of(connection: &Connection, id: &[u8]) -> rusqlite::Result<Vec<Self>> {
        let select = "SELECT name, typed FROM label WHERE id = ? ORDER BY rowid";
        let read = |row: &rusqlite::Row| Ok(Self::of_columns(row.get_ref(0)?, row.get_ref(1)?));
        connection.prepare_cached(select)?.query_map([id], read)?.collect()
    }

    /// Whether a certificate has this label already. The table must exist.
    pub(super) fn is_stored(&self, connection: &Connection, id: Digest) -> rusqlite::Result<bool> {
        let select = "SELECT 1 FROM label WHERE id = ? AND name IS ? AND typed = ?";
        connection.prepare_cached(select)?.exists((&id.0, &self.name, &self.typed))
    }
}

impl Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |text: &str| output::plain(&cut(text, WIDTH));
        if let Some(name) = &self.name {
            write!(out, "\"{}\", ", shown(name))?;
        }
        write!(out, "typed as {}", shown(&self.typed))
    }
}

/// The first labels on one line, or `None` if none says more than the printed term does.
pub(super) fn in_brief(labels: &[Label], term: &str) -> Option<String> {
    let telling = Vec::from_iter(labels.iter().filter(|it| it.name.is_some() || it.typed != term));
    let mut shown = Vec::from_iter(telling.iter().take(SHOWN).map(ToString::to_string));
    if telling.len() > SHOWN {
        shown.push(format!("and {} more", telling.len() - SHOWN));
    }
    (!shown.is_empty()).then(|| format!("(unchecked) {}", shown.join("; ")))
}

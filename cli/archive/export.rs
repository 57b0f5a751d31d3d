//! `archive export`: a folder of certificate files, with their sums and their labels.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use serde_json::json;
use solvcert_format::Digest;

use super::database::Archive;
use super::entry::{StoredEntry, hexadecimal};
use super::label::{LABELS_FILE, Label, LabelLine};
use super::query::Columns;
use super::salvage::{self, Salvaged};
use super::settings::Settings;
use super::sums::SUMS_FILE;
use super::verify::{Tally, survey};
use crate::certify::parallel::in_order;
use crate::output::{self, Writer};
use crate::report::count;
use crate::{Failure, Status};

/// How many salvaged rows are in memory at once.
const WINDOW: usize = 256;

pub(super) fn export(
    archive: &Archive,
    folder: &Path,
    settings: &Settings,
) -> Result<Status, Failure> {
    fs::create_dir_all(folder).map_err(Failure::io(folder))?;
    let mut lists = Lists::open(folder)?;
    let write = |stored: &StoredEntry| {
        let path = folder.join(format!("{}.cert", hexadecimal(&stored.id)));
        output::file(&path, &stored.bytes).map(|()| stored.id.clone())
    };
    let mut tally = survey(
        archive,
        settings,
        Columns::WithLabels,
        |stored, _| write(stored).map(|id| (id, stored.labels.clone())),
        |written| {
            let (id, labels) = written?;
            labels.into_iter().try_for_each(|label| lists.add_label(&id, label))?;
            lists.add_certificate(id)
        },
    )?;
    if tally.may_have_missed_rows {
        rescue(archive, settings, write, &mut lists, &mut tally)?;
    }
    let exported = lists.finish()?;
    let rescued = exported.saturating_sub(tally.sound());
    let mut text =
        format!("exported {} to {}", count(exported, "certificate"), output::place(folder));
    if rescued > 0 {
        text += &format!(", {rescued} of them rescued from pages that SQLite cannot reach");
    }
    settings.say(&json!({ "exported": exported, "rescued": rescued }), text)?;
    Ok(tally.status())
}

/// Exports the certificates and labels that are still on some page, and were not reached.
fn rescue(
    archive: &Archive,
    settings: &Settings,
    write: impl Fn(&StoredEntry) -> Result<Vec<u8>, Failure> + Sync,
    lists: &mut Lists,
    tally: &mut Tally,
) -> Result<(), Failure> {
    let rows = || salvage::rows(&archive.path).map_err(Failure::io(&archive.path));
    let exported = lists.ids.clone();
    let missed = rows()?.filter_map(|row| match row {
        Salvaged::Entry(stored) if !exported.contains(&stored.id) => Some(stored),
        _ => None,
    });
    let recheck =
        |stored: StoredEntry| stored.recheck(settings.limits.kernel(), |_| write(&stored));
    in_order(
        missed,
        WINDOW,
        || &recheck,
        |group| {
            group.into_iter().try_for_each(|rechecked| match rechecked {
                Ok(id) => lists.add_certificate(id?),
                Err(damage) if tally.has_named(&damage) => Ok(()),
                Err(damage) => tally.report(&damage, settings),
            })
        },
    )?;
    rows()?.try_for_each(|row| match row {
        Salvaged::Label { id, label } if lists.ids.contains(&id) => lists.add_label(&id, label),
        _ => Ok(()),
    })
}

/// The two files that describe an export. Neither repeats a line.
struct Lists<'f> {
    folder: &'f Path,
    sums: Writer,
    ids: HashSet<Vec<u8>>,
    /// It is opened for the first label.
    labels: Option<Writer>,
    label_lines: HashSet<Digest>,
}

impl<'f> Lists<'f> {
    fn open(folder: &'f Path) -> Result<Self, Failure> {
        let sums = Writer::open(&folder.join(SUMS_FILE))?;
        Ok(Self { folder, sums, ids: HashSet::new(), labels: None, label_lines: HashSet::new() })
    }

    fn add_certificate(&mut self, id: Vec<u8>) -> Result<(), Failure> {
        let line = format!("{0}  {0}.cert\n", hexadecimal(&id));
        if self.ids.insert(id) { self.sums.write(line.as_bytes()) } else { Ok(()) }
    }

    fn add_label(&mut self, id: &[u8], label: Label) -> Result<(), Failure> {
        let line = format!("{}\n", json!(LabelLine { id: hexadecimal(id), label }));
        if !self.label_lines.insert(Digest::of(line.as_bytes())) {
            return Ok(());
        }
        let labels = match &mut self.labels {
            Some(labels) => labels,
            none => none.insert(Writer::open(&self.folder.join(LABELS_FILE))?),
        };
        labels.write(line.as_bytes())
    }

    /// Returns the number of certificates. The sums come last, so they mark a finished export.
    fn finish(self) -> Result<usize, Failure> {
        self.labels.map(Writer::finish).transpose()?;
        self.sums.finish().map(|()| self.ids.len())
    }
}

//! `archive export`: a folder of certificate files, with their sums and their labels.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;
use solvcert_format::Digest;

use super::database::Archive;
use super::entry::{StoredEntry, hexadecimal};
use super::import::certificate_files;
use super::label::{LABELS_FILE, Label, LabelLine};
use super::query::Columns;
use super::salvage::{self, Salvaged, Standing};
use super::settings::Settings;
use super::sums::{self, SUMS_FILE};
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
        let path = folder.join(file_name(&stored.id));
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
    let reached = lists.counts();
    let mut rescue = |standing| {
        if tally.may_have_missed_rows {
            rescue(archive, standing, settings, write, &mut lists, &mut tally)?;
        }
        Ok::<_, Failure>(lists.counts())
    };
    let (in_use, all) = (rescue(Standing::InUse)?, rescue(Standing::Free)?);
    lists.finish()?;
    let (rescued, deleted) = (all.beyond(reached), all.beyond(in_use));
    let mut text =
        format!("exported {} to {}", count(all.certificates, "certificate"), output::place(folder));
    if rescued.certificates > 0 {
        let rescued = rescued.certificates;
        text += &format!(", {rescued} of them rescued from pages that SQLite cannot reach");
    }
    if deleted != Counts::default() {
        text += &format!(
            "\nthe last {} in {SUMS_FILE} and the last {} were only on free pages, so they had \
             probably been deleted",
            count(deleted.certificates, "certificate"),
            count(deleted.labels, "label"),
        );
    }
    if rescued != deleted {
        text += "\nany rescued row may be one that had been deleted: a damaged file cannot tell";
    }
    let object = json!({
        "exported": all.certificates,
        "rescued": rescued.certificates,
        "rescued_labels": rescued.labels,
        "probably_deleted": deleted.certificates,
        "probably_deleted_labels": deleted.labels,
    });
    settings.say(&object, text)?;
    Ok(tally.status())
}

/// Exports the certificates and labels that are on pages of one standing, and were not reached.
fn rescue(
    archive: &Archive,
    standing: Standing,
    settings: &Settings,
    write: impl Fn(&StoredEntry) -> Result<Vec<u8>, Failure> + Sync,
    lists: &mut Lists,
    tally: &mut Tally,
) -> Result<(), Failure> {
    let rows =
        |standing| salvage::rows(&archive.path, standing).map_err(Failure::io(&archive.path));
    let exported = lists.ids.clone();
    let missed = rows(standing)?.filter_map(|row| match row {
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
    // A certificate from a free page may have its labels on a page in use.
    let earlier = (standing == Standing::Free).then(|| rows(Standing::InUse)).transpose()?;
    earlier.into_iter().flatten().chain(rows(standing)?).try_for_each(|row| match row {
        Salvaged::Label { id, label } if lists.ids.contains(&id) => lists.add_label(&id, label),
        _ => Ok(()),
    })
}

/// How much has been exported.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Counts {
    certificates: usize,
    labels: usize,
}

impl Counts {
    fn beyond(self, earlier: Self) -> Self {
        Self {
            certificates: self.certificates - earlier.certificates,
            labels: self.labels - earlier.labels,
        }
    }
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
        let line = format!("{}  {}\n", hexadecimal(&id), file_name(&id));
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

    fn counts(&self) -> Counts {
        Counts { certificates: self.ids.len(), labels: self.label_lines.len() }
    }

    /// Replaces the lists of an earlier export. The sums come last, so they mark a finished one.
    fn finish(self) -> Result<(), Failure> {
        match self.labels {
            Some(labels) => labels.finish()?,
            None => output::remove(&self.folder.join(LABELS_FILE))?,
        }
        self.sums.finish()?;
        // They may be the only copies of what the archive has lost, so they stay.
        let ours = HashSet::<PathBuf>::from_iter(self.ids.iter().map(|id| file_name(id).into()));
        let mut others = certificate_files(self.folder)?;
        others.retain(|name| !ours.contains(name));
        sums::warn_of_unlisted(self.folder, &others, "kept from before this export");
        Ok(())
    }
}

fn file_name(id: &[u8]) -> String {
    format!("{}.cert", hexadecimal(id))
}

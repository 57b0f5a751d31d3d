//! `archive add` and `archive import`: files into the archive, through the kernel.

use std::collections::HashMap;
use std::path::PathBuf;

use serde_json::json;
use solvcert_checker::check_document;
use solvcert_format::Digest;

use super::database::Archive;
use super::entry::Entry;
use super::label::Label;
use super::settings::{Listed, Settings};
use super::sums;
use crate::certify::parallel::in_order;
use crate::report::Report;
use crate::{Failure, Status, input, output};

/// The most files in one transaction.
const WINDOW: usize = 4096;

/// The labels for the certificates that are added, by id.
pub(super) type Labels = HashMap<String, Vec<Label>>;

/// A file to add, with the SHA-256 that a list of sums gives it.
pub(super) struct Source {
    pub(super) path: PathBuf,
    pub(super) sum: Option<String>,
}

enum Examined {
    Accepted { entry: Entry, listed: Box<Listed> },
    Rejected(Box<Report>),
    Unreadable(Failure),
}

fn examine(source: &Source, settings: &Settings) -> Examined {
    let rejected = |report| Examined::Rejected(Box::new(report));
    let bytes = match input::bytes(&source.path, settings.limits) {
        Ok(bytes) => bytes,
        Err(failure) => return Examined::Unreadable(failure),
    };
    if source.sum.as_ref().is_some_and(|sum| *sum != Digest::of(&bytes).to_string()) {
        return rejected(Report::rejected(None, sums::MISMATCH));
    }
    let document = match input::document(&bytes) {
        Ok(document) => document,
        Err(error) => return rejected(Report::rejected(None, error)),
    };
    match check_document(&document, settings.limits.kernel()) {
        Ok(it) => Examined::Accepted { entry: Entry::new(it), listed: settings.listed(it).into() },
        Err(rejection) => rejected(Report::rejected(Some(&document.question()), rejection)),
    }
}

pub(super) fn add(
    archive: &Archive,
    sources: impl Iterator<Item = Source>,
    labels: &Labels,
    settings: &Settings,
) -> Result<Status, Failure> {
    let mut status = Status::Definite;
    let worker = || |source: Source| (examine(&source, settings), source.path);
    in_order(sources, WINDOW, worker, |group| {
        let entries = group.iter().filter_map(|(examined, _)| match examined {
            Examined::Accepted { entry, .. } => Some(entry),
            _ => None,
        });
        let labels = entries.clone().flat_map(|entry| {
            labels.get(&entry.id.to_string()).into_iter().flatten().map(|label| (entry.id, label))
        });
        let mut changes = archive.store(entries, labels)?.into_iter();
        for (examined, path) in group {
            let (file, place) = (path.to_string_lossy(), output::place(&path));
            match examined {
                Examined::Accepted { entry, listed } => {
                    let change = match changes.next().expect("each entry has a change") {
                        Ok(change) => change.name(),
                        Err(too_large) => {
                            let failure = Failure::Input { place, cause: too_large.to_string() };
                            status = status.max(failure.report());
                            continue;
                        }
                    };
                    let id = entry.id.to_string();
                    settings.say(
                        &listed.after(json!({ "file": file, "archive": change, "id": id })),
                        format_args!(
                            "{place}: {change} {id}  {}  {}",
                            listed.outcome.name(),
                            listed.line
                        ),
                    )?;
                }
                Examined::Rejected(report) => {
                    status = status.max(Status::Rejected);
                    let mut object = json!(report);
                    object["file"] = json!(file);
                    settings.say(&object, format_args!("{place}: {report}"))?;
                }
                Examined::Unreadable(failure) => status = status.max(failure.report()),
            }
        }
        Ok(())
    })?;
    Ok(status)
}

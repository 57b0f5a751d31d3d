//! `archive import`: the certificates in a folder, with their sums and their labels.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use solvcert_format::Digest;

use super::add::{Labels, Source};
use super::label::{LABELS_FILE, LabelLine};
use super::sums::{self, SUMS_FILE};
use crate::options::LimitOptions;
use crate::{Failure, Status, input, output};

/// What a folder holds.
pub(super) struct Contents {
    pub(super) sources: Vec<Source>,
    pub(super) labels: Labels,
    /// Labels that cannot be read are reported, and keep no certificate out.
    pub(super) status: Status,
}

/// The names of the `.cert` and `.sexp` files of a folder, in order.
pub(super) fn certificate_files(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut names = Vec::new();
    for found in fs::read_dir(folder).map_err(Failure::io(folder))? {
        names.push(PathBuf::from(found.map_err(Failure::io(folder))?.file_name()));
    }
    names.retain(|name| is_named_as_certificate(name));
    names.sort();
    Ok(names)
}

fn is_named_as_certificate(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["cert", "sexp"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether a file is no certificate by its name or its contents, and has its sum, as a README may.
fn is_companion(source: &Source, limits: LimitOptions) -> bool {
    !is_named_as_certificate(&source.path)
        && checked_bytes(source, limits).is_ok_and(|bytes| {
            !bytes.starts_with(b"\x89solvcert") && input::document(&bytes).is_err()
        })
}

/// The bytes of a file, which must have its sum if it has one.
fn checked_bytes(Source { path, sum }: &Source, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    let bytes = input::bytes(path, limits)?;
    if sum.as_ref().is_some_and(|sum| *sum != Digest::of(&bytes).to_string()) {
        let cause = sums::MISMATCH.to_owned();
        return Err(Failure::Rejected { place: output::place(path), cause });
    }
    Ok(bytes)
}

/// The files to read, by name, with the sums that the folder's list gives them.
fn files(
    folder: &Path,
    limits: LimitOptions,
) -> Result<BTreeMap<PathBuf, Option<String>>, Failure> {
    let (mut unlisted, list) = (certificate_files(folder)?, folder.join(SUMS_FILE));
    let mut listed = BTreeMap::new();
    if list.exists() {
        listed = sums::read(&list, limits)?;
        unlisted.retain(|name| !listed.contains_key(name));
        // Only the export of an empty archive has an empty list.
        if listed.is_empty() && !unlisted.is_empty() {
            let cause = "it lists no file, so nothing can be compared with it; restore it, or \
                         remove it to import without sums";
            return Err(Failure::Input { place: output::place(&list), cause: cause.to_owned() });
        }
        sums::warn_of_unlisted(folder, &unlisted, "read without a sum");
    } else if unlisted.is_empty() {
        let cause = format!("no .cert file, no .sexp file and no {SUMS_FILE} is in this folder");
        return Err(Failure::Input { place: output::place(folder), cause });
    }
    let listed = listed.into_iter().map(|(name, sum)| (name, Some(sum)));
    Ok(listed.chain(unlisted.into_iter().map(|name| (name, None))).collect())
}

impl Contents {
    /// The `.cert` and `.sexp` files of a folder, and every certificate that its list of sums names.
    pub(super) fn of(folder: &Path, limits: LimitOptions) -> Result<Self, Failure> {
        let mut files = files(folder, limits)?;
        let labels = Source {
            path: folder.join(LABELS_FILE),
            sum: files.remove(Path::new(LABELS_FILE)).flatten(),
        };
        let sources = files.into_iter().map(|(name, sum)| Source { path: folder.join(name), sum });
        let (companions, sources): (Vec<_>, _) = sources.partition(|it| is_companion(it, limits));
        for Source { path, .. } in companions {
            let place = output::place(&path);
            output::note(format_args!("note: {place} has its sum, and is no certificate"));
        }
        let mut contents = Self { sources, labels: Labels::new(), status: Status::Definite };
        if (labels.sum.is_some() || labels.path.exists())
            && let Err(failure) = contents.read_labels(&labels, limits)
        {
            contents.status = failure.report();
        }
        Ok(contents)
    }

    fn read_labels(&mut self, source: &Source, limits: LimitOptions) -> Result<(), Failure> {
        checked_bytes(source, limits)?;
        let path = &source.path;
        let bytes = input::text_or_bytes(path, limits)?;
        let lines = bytes.split(|&byte| byte == b'\n').zip(1..);
        for (line, number) in lines.filter(|(line, _)| !line.trim_ascii().is_empty()) {
            match serde_json::from_slice(line) {
                Ok(LabelLine { id, label }) => {
                    self.labels.entry(id.to_ascii_lowercase()).or_default().push(label)
                }
                Err(error) => {
                    let place = format!("{}, line {number}", output::place(path));
                    let error = error.to_string().replace(" at line 1 column ", " at column ");
                    let cause = format!("expected an object with id, name and typed: {error}");
                    self.status = Failure::Input { place, cause: output::plain(&cause) }.report();
                }
            }
        }
        Ok(())
    }
}

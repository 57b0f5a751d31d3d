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

impl Contents {
    /// The `.cert` and `.sexp` files of a folder, and every file that its list of sums names.
    pub(super) fn of(folder: &Path, limits: LimitOptions) -> Result<Self, Failure> {
        let mut files = BTreeMap::new();
        for found in fs::read_dir(folder).map_err(Failure::io(folder))? {
            let name = PathBuf::from(found.map_err(Failure::io(folder))?.file_name());
            let extension = name.extension().unwrap_or_default();
            if ["cert", "sexp"].iter().any(|known| extension.eq_ignore_ascii_case(known)) {
                files.insert(name, None);
            }
        }
        let list = folder.join(SUMS_FILE);
        if list.exists() {
            files.extend(
                sums::read(&list, limits)?.into_iter().map(|(name, sum)| (name, Some(sum))),
            );
        } else if files.is_empty() {
            let cause =
                format!("no .cert file, no .sexp file and no {SUMS_FILE} is in this folder");
            return Err(Failure::Input { place: output::place(folder), cause });
        }
        let labels = Source {
            path: folder.join(LABELS_FILE),
            sum: files.remove(Path::new(LABELS_FILE)).flatten(),
        };
        let sources = files.into_iter().map(|(name, sum)| Source { path: folder.join(name), sum });
        let mut contents =
            Self { sources: sources.collect(), labels: Labels::new(), status: Status::Definite };
        if (labels.sum.is_some() || labels.path.exists())
            && let Err(failure) = contents.read_labels(&labels, limits)
        {
            contents.status = failure.report();
        }
        Ok(contents)
    }

    fn read_labels(
        &mut self,
        Source { path, sum }: &Source,
        limits: LimitOptions,
    ) -> Result<(), Failure> {
        if let Some(sum) = sum
            && *sum != Digest::of(&input::bytes(path, limits)?).to_string()
        {
            return Err(Failure::Rejected {
                place: output::place(path),
                cause: sums::MISMATCH.to_owned(),
            });
        }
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

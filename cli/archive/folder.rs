//! A folder of certificate files with a `SHA256SUMS`: what `export` writes and `import` reads.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use serde_json::json;
use tempfile::NamedTempFile;

use super::add::Source;
use super::entry::{StoredEntry, hexadecimal};
use super::verify::survey;
use super::{Archive, Settings};
use crate::certify::Verified;
use crate::options::LimitOptions;
use crate::report::count;
use crate::{Failure, Status, input, output};

const SUMS: &str = "SHA256SUMS";

pub(super) fn export(
    archive: &Archive,
    folder: &Path,
    settings: &Settings,
) -> Result<Status, Failure> {
    fs::create_dir_all(folder).map_err(Failure::io(folder))?;
    let path = folder.join(SUMS);
    let create = |name: &Path| File::create_new(name);
    let temporary = tempfile::Builder::new().prefix(".solvcert-").make_in(folder, create);
    let mut sums = BufWriter::new(temporary.map_err(Failure::io(folder))?);
    let write = |row: &StoredEntry, _: Verified| {
        let id = hexadecimal(&row.id);
        output::file(&folder.join(format!("{id}.cert")), &row.bytes).map(|()| id)
    };
    let tally = survey(archive, settings, write, |id| {
        let id = id?;
        writeln!(sums, "{id}  {id}.cert").map_err(Failure::io(&path))
    })?;
    persist(sums, &path).map_err(Failure::io(&path))?;
    settings.say(
        &json!({ "exported": tally.sound() }),
        format_args!(
            "exported {} to {}",
            count(tally.sound(), "certificate"),
            output::place(folder)
        ),
    )?;
    Ok(tally.status())
}

fn persist(sums: BufWriter<NamedTempFile>, path: &Path) -> io::Result<()> {
    let temporary = sums.into_inner()?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}

/// The `.cert` and `.sexp` files of a folder, and every file that its list of sums names.
pub(super) fn sources(folder: &Path, limits: LimitOptions) -> Result<Vec<Source>, Failure> {
    let mut files = BTreeMap::new();
    for found in fs::read_dir(folder).map_err(Failure::io(folder))? {
        let name = found.map_err(Failure::io(folder))?.file_name();
        let extension = Path::new(&name).extension().unwrap_or_default();
        if ["cert", "sexp"].iter().any(|known| extension.eq_ignore_ascii_case(known)) {
            files.insert(name, None);
        }
    }
    let path = folder.join(SUMS);
    if path.exists() {
        let text = input::text(&path, limits)?;
        for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
            let (name, sum) = listed(line).ok_or_else(|| Failure::Input {
                place: format!("{}, line {number}", output::place(&path)),
                cause: "expected a SHA-256 and the name of a file in this folder".to_owned(),
            })?;
            files.insert(name, Some(sum));
        }
    } else if files.is_empty() {
        let cause = format!("no .cert file, no .sexp file and no {SUMS} is in this folder");
        return Err(Failure::Input { place: output::place(folder), cause });
    }
    Ok(files.into_iter().map(|(name, sum)| Source { path: folder.join(name), sum }).collect())
}

/// A line as `sha256sum` writes it.
fn listed(line: &str) -> Option<(OsString, String)> {
    let (sum, name) = line.split_once(' ')?;
    let name = name.strip_prefix([' ', '*'])?;
    let name = name.strip_prefix("./").unwrap_or(name);
    let is_sum = sum.len() == 64 && sum.bytes().all(|it| it.is_ascii_hexdigit());
    let stays_inside = Path::new(name).file_name() == Some(OsStr::new(name));
    (is_sum && stays_inside).then(|| (name.into(), sum.to_ascii_lowercase()))
}

//! Files that are written whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::destination::folder_of;
use crate::interrupt::{self, Leftover, Watch};

/// The next contents of a file, kept beside it until they are whole. Dropping it removes them.
pub(super) struct Draft {
    temporary: BufWriter<NamedTempFile>,
    path: PathBuf,
    _watch: Watch,
}

impl Draft {
    /// A file that is there already passes on its mode and its owner, and must be writable.
    pub(super) fn begin(path: PathBuf) -> io::Result<Self> {
        let old = fs::metadata(&path).ok();
        if let Some(old) = &old {
            if old.permissions().readonly() {
                return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
            }
            // Renaming asks only the folder for permission, so the file is asked here.
            File::options().write(true).open(&path)?;
        }
        let (temporary, watch) = interrupt::watch(|| {
            let create = |name: &Path| create_like(name, old.as_ref());
            let made =
                tempfile::Builder::new().prefix(".solvcert-").make_in(folder_of(&path), create)?;
            let leftover = Leftover::File(made.path().to_owned());
            Ok((made, leftover))
        })
        .map_err(|error| match error.kind() {
            ErrorKind::PermissionDenied => io::Error::new(error.kind(), "its folder is read-only"),
            _ => error,
        })?;
        Ok(Self { temporary: BufWriter::new(temporary), path, _watch: watch })
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.temporary.write_all(bytes)
    }

    /// Puts the contents in the place of the file.
    pub(super) fn finish(self) -> io::Result<()> {
        let temporary = self.temporary.into_inner()?;
        temporary.as_file().sync_all()?;
        temporary.persist(&self.path).map(drop).map_err(|failed| failed.error)
    }
}

#[cfg(unix)]
fn create_like(path: &Path, old: Option<&Metadata>) -> io::Result<File> {
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};
    let Some(old) = old else { return File::create_new(path) };
    let file = File::options().write(true).create_new(true).mode(old.mode() & 0o700).open(path)?;
    // Only root may give a file away, and some file systems have neither owners nor modes.
    drop(fchown(&file, None, Some(old.gid())));
    drop(fchown(&file, Some(old.uid()), None));
    drop(file.set_permissions(old.permissions()));
    Ok(file)
}

#[cfg(not(unix))]
fn create_like(path: &Path, _: Option<&Metadata>) -> io::Result<File> {
    File::create_new(path)
}

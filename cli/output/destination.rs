//! What a path for output leads to.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use super::{is_standard, place};
use crate::Failure;

/// A chain of more links than this is taken for a loop.
const MOST_LINKS: usize = 40;

pub(super) enum Destination {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that the caller has opened, such as `/dev/fd/3`.
    Stream,
    /// A regular file or none yet, at the end of any links.
    File(PathBuf),
}

impl Destination {
    pub(super) fn of(path: &Path) -> io::Result<Self> {
        if is_standard(path) {
            return Ok(Self::StandardOutput);
        }
        let file = follow_links(path)?;
        let Ok(found) = fs::metadata(path) else {
            return Ok(file.map_or(Self::Stream, Self::File));
        };
        Ok(match file {
            Some(_) if !found.is_file() => Self::Stream,
            _ if is_open_as(&found, io::stdout()) => Self::StandardOutput,
            _ if is_open_as(&found, io::stderr()) => Self::StandardError,
            Some(file) => Self::File(file),
            None => Self::Stream,
        })
    }
}

/// Where a chain of links ends, whether or not a file is there; `None` if at an open descriptor.
fn follow_links(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let target = fs::read_link(&path);
        // Descriptors are links in `/proc/PID/fd` on Linux, and entries of `/dev/fd` elsewhere.
        let is_descriptor = folder_of(&path).ends_with("dev/fd") || target.is_ok();
        if is_descriptor && folder_of(&path).canonicalize().is_ok_and(|it| lists_descriptors(&it)) {
            return Ok(None);
        }
        match target {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(Some(path)),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn lists_descriptors(folder: &Path) -> bool {
    folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(unix)]
fn is_open_as(file: &Metadata, stream: impl std::os::fd::AsFd) -> bool {
    use std::os::unix::fs::MetadataExt;
    let open = stream.as_fd().try_clone_to_owned().and_then(|it| fs::File::from(it).metadata());
    open.is_ok_and(|open| (open.dev(), open.ino()) == (file.dev(), file.ino()))
}

#[cfg(not(unix))]
fn is_open_as<S>(_: &Metadata, _: S) -> bool {
    false
}

/// Whether a path is standard output under any name, such as `-` or `/dev/stdout`.
pub fn is_standard_output(path: &Path) -> bool {
    matches!(Destination::of(path), Ok(Destination::StandardOutput))
}

/// Refuses an output that is the file which the command reads.
pub fn refuse_overwriting_input(input: &Path, output: &Path) -> Result<(), Failure> {
    let real =
        |path: &Path| path.canonicalize().ok().filter(|real| real.is_file() && !is_standard(path));
    if real(input).is_some_and(|input| Some(input) == real(output)) {
        let cause = "this is the input itself; write to another file".to_owned();
        return Err(Failure::Input { place: place(output), cause });
    }
    Ok(())
}

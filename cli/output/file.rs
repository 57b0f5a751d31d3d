//! Writing to a path that the user has named.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::destination::Destination;
use super::draft::Draft;
use crate::Failure;

/// An output that is written piece by piece. A regular file changes only at [`Writer::finish`], so
/// that a crash leaves either the old contents or the new. Anything else is appended to.
pub struct Writer {
    path: PathBuf,
    sink: Sink,
}

enum Sink {
    StandardOutput,
    Stream(Box<dyn Write>),
    Draft(Draft),
}

impl Writer {
    /// `-` is standard output.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let sink = Destination::of(path).and_then(|destination| {
            Ok(match destination {
                Destination::StandardOutput => Sink::StandardOutput,
                Destination::StandardError => Sink::Stream(Box::new(io::stderr())),
                Destination::Stream => {
                    Sink::Stream(Box::new(File::options().append(true).open(path)?))
                }
                Destination::File(file) => Sink::Draft(Draft::begin(file)?),
            })
        });
        Ok(Self { path: path.to_owned(), sink: sink.map_err(Failure::io(path))? })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        match &mut self.sink {
            Sink::StandardOutput => super::bytes(bytes),
            Sink::Stream(stream) => stream.write_all(bytes).map_err(Failure::io(&self.path)),
            Sink::Draft(draft) => draft.write(bytes).map_err(Failure::io(&self.path)),
        }
    }

    pub fn finish(self) -> Result<(), Failure> {
        match self.sink {
            Sink::Draft(draft) => draft.finish().map_err(Failure::io(&self.path)),
            Sink::StandardOutput | Sink::Stream(_) => Ok(()),
        }
    }
}

/// Writes a whole output at once. A read-only file that has these contents already is no error.
pub fn file(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    let is_written = || {
        fs::metadata(path).is_ok_and(|it| it.is_file() && it.len() == contents.len() as u64)
            && fs::read(path).is_ok_and(|old| old == contents)
    };
    match Writer::open(path) {
        Ok(mut writer) => writer.write(contents).and_then(|()| writer.finish()),
        Err(_) if is_written() => Ok(()),
        Err(failure) => Err(failure),
    }
}

/// Removes an earlier output, if there is one and it could have been written over.
pub fn remove(path: &Path) -> Result<(), Failure> {
    if !path.is_file() {
        return Ok(());
    }
    drop(Writer::open(path)?);
    fs::remove_file(path).map_err(Failure::io(path))
}

//! The one place that reads users' files and terms.

mod decode;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use solvcert_format::{DecodeError, Encoding, Proof};

use crate::options::LimitOptions;
use crate::reading::{Reader, ReadingOptions, Written, has_comment};
use crate::{Failure, output};

/// The bytes of a file, or of standard input for `-`.
pub fn bytes(path: &Path, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let most = limits.max_input.saturating_add(1);
    let read = if output::is_standard(path) {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    if read.map_err(Failure::io(path))? as u64 > limits.max_input {
        let cause = format!(
            "larger than the limit of {} bytes; raise it with --max-input",
            limits.max_input
        );
        return Err(Failure::Input { place: output::place(path), cause });
    }
    Ok(bytes)
}

/// The text of a file in UTF-8 or UTF-16. Its comments may be in any code page.
pub fn text(path: &Path, limits: LimitOptions) -> Result<String, Failure> {
    decode::text(&bytes(path, limits)?, has_comment)
        .map_err(|error| Failure::Input { place: output::place(path), cause: error.to_string() })
}

/// The text of a file in UTF-8 or UTF-16, as UTF-8; or else its bytes as they are.
pub fn text_or_bytes(path: &Path, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    let bytes = bytes(path, limits)?;
    Ok(decode::text(&bytes, |_| false).map_or(bytes, String::into_bytes))
}

/// The path that some bytes in a file name.
pub fn path(bytes: Vec<u8>) -> PathBuf {
    #[cfg(unix)]
    let name = <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes);
    #[cfg(not(unix))]
    let name = String::from_utf8_lossy(&bytes).into_owned();
    name.into()
}

/// Decodes the bytes of a certificate file, however an editor saved it. It is not checked yet.
pub fn certificate(bytes: &[u8]) -> Result<Proof, DecodeError> {
    let as_saved = Proof::decode(bytes);
    if as_saved.is_ok() || Encoding::of(bytes) == Encoding::Binary {
        return as_saved;
    }
    match decode::text(bytes, |line| line.contains(';')).map(|text| decode::plain_spacing(&text)) {
        Ok(text) if text.as_bytes() != bytes => Proof::decode(text.as_bytes()),
        Ok(_) => as_saved,
        Err(error) => Err(DecodeError::NotUtf8(error.found())),
    }
}

/// The term of `--term-file` or else of `--term`, if there is one, after the name of its place.
pub fn flagged_term<'r>(
    term: Option<&str>,
    file: Option<&Path>,
    reader: &'r Reader,
    limits: LimitOptions,
) -> Result<Option<(String, Written<'r>)>, Failure> {
    let (place, text) = match (file, term) {
        (Some(path), _) => (output::place(path), text(path, limits)?),
        (None, Some(term)) => ("--term".to_owned(), term.to_owned()),
        (None, None) => return Ok(None),
    };
    match reader.read(&text) {
        Ok(written) => Ok(Some((place, written))),
        Err(source) => Err(Failure::Syntax { place, source }),
    }
}

/// The term that a command works on.
#[derive(clap::Args)]
pub struct TermInput {
    /// The term, or - for standard input
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    term: Option<String>,
    /// Read the term from a file
    #[arg(long, short, value_name = "FILE")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub reading: ReadingOptions,
}

impl TermInput {
    pub fn read<'r>(
        &self,
        reader: &'r Reader,
        limits: LimitOptions,
    ) -> Result<Written<'r>, Failure> {
        let (place, text) = match (self.term.as_deref(), self.file.as_deref()) {
            (_, Some(path)) => (output::place(path), text(path, limits)?),
            (Some("-") | None, None) => {
                ("standard input".to_owned(), text(Path::new("-"), limits)?)
            }
            (Some(term), None) => {
                if Path::new(term).is_file() {
                    output::note(
                        "note: the argument is read as a term; --file reads the file of that name",
                    );
                }
                ("the term".to_owned(), term.to_owned())
            }
        };
        let written = reader.read(&text).map_err(|source| Failure::Syntax { place, source })?;
        if reader.assumes_first_index(&text) {
            output::note("note: the indices are read from 1; --syntax debruijn0 reads them from 0");
        }
        Ok(written)
    }

    /// Refuses an output that is one of the files that are read.
    pub fn protect_from(&self, output: &Path) -> Result<(), Failure> {
        let mut files = self.file.iter().chain(self.reading.files());
        files.try_for_each(|input| output::refuse_overwriting_input(input, output))
    }
}

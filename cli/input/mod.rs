//! The one place that reads users' files.

pub mod comments;
mod decode;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use solvcert_format::v3::Document;
use solvcert_format::{DecodeError, Encoding};

use decode::Comments;

use crate::options::LimitOptions;
use crate::{Failure, output};

/// Opens a file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    if output::is_standard(path) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(Failure::io(path))?))
}

/// The bytes of a file, or of standard input for `-`.
pub fn bytes(path: &Path, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    bytes_from(open(path)?, path, limits)
}

fn bytes_from(file: impl Read, path: &Path, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = file.take(limits.max_input.saturating_add(1)).read_to_end(&mut bytes);
    if read.map_err(Failure::io(path))? as u64 > limits.max_input {
        return Err(Failure::Input { place: output::place(path), cause: too_large(limits) });
    }
    Ok(bytes)
}

/// What is wrong with a file of more than `--max-input` bytes.
pub fn too_large(limits: LimitOptions) -> String {
    format!("larger than the limit of {} bytes; raise it with --max-input", limits.max_input)
}

/// The text of a file in UTF-8 or UTF-16. Its comments may be in any code page.
pub fn text(path: &Path, limits: LimitOptions) -> Result<String, Failure> {
    text_from(open(path)?, path, limits)
}

/// The same, of a file that is open.
pub fn text_from(file: impl Read, path: &Path, limits: LimitOptions) -> Result<String, Failure> {
    decode::text(&bytes_from(file, path, limits)?, Comments::OfTerms)
        .map_err(|error| Failure::Input { place: output::place(path), cause: error.to_string() })
}

/// The text of a file in UTF-8 or UTF-16, as UTF-8; or else its bytes as they are.
pub fn text_or_bytes(path: &Path, limits: LimitOptions) -> Result<Vec<u8>, Failure> {
    let bytes = bytes(path, limits)?;
    Ok(decode::text(&bytes, Comments::None).map_or(bytes, String::into_bytes))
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
pub fn document(bytes: &[u8]) -> Result<Document, DecodeError> {
    let as_saved = Document::decode(bytes);
    if as_saved.is_ok() || Encoding::of(bytes) == Encoding::Binary {
        return as_saved;
    }
    match decode::text(bytes, Comments::OfCertificates).map(|text| decode::plain_spacing(&text)) {
        Ok(text) if text.as_bytes() != bytes => Document::decode(text.as_bytes()),
        Ok(_) => as_saved,
        Err(error) => Err(DecodeError::NotUtf8(error.found())),
    }
}

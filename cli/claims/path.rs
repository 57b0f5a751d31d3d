//! The path of a certificate as text in a claims file.
//!
//! A path that the file cannot hold as it is, is written as `file:` and its bytes, with `%XX` for
//! the awkward ones as in a URL.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use super::text::trim;
use crate::input;

const SCHEME: &str = "file:";
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

/// A path for JSON, which holds any text but U+FFFD: that is read as a byte that was lost.
pub fn in_json(path: &Path) -> String {
    let text = path.to_string_lossy();
    if text.contains(char::REPLACEMENT_CHARACTER) { escaped(path) } else { text.into_owned() }
}

/// A path for a table, which also loses control characters and the space around a cell.
pub fn in_table(path: &Path) -> String {
    let text = in_json(path);
    if text.contains(char::is_control) || trim(&text) != text { escaped(path) } else { text }
}

fn escaped(path: &Path) -> String {
    format!("{SCHEME}{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED))
}

/// The file that a text names, relative to a folder. A file of just that name comes first.
pub fn resolve(folder: &Path, text: &str) -> PathBuf {
    let literal = folder.join(text);
    match text.strip_prefix(SCHEME) {
        Some(rest) if !literal.exists() => {
            folder.join(input::path(percent_decode_str(rest).collect()))
        }
        _ => literal,
    }
}

//! Messages on standard error, and users' text in them.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// A path as messages name it.
pub fn place(path: &Path) -> String {
    plain(&path.to_string_lossy())
}

/// Users' text with its control characters escaped, so that it cannot drive a terminal.
pub fn plain(text: &str) -> String {
    let escape =
        |it: char| if it.is_control() { it.escape_default().collect() } else { it.to_string() };
    text.chars().map(escape).collect()
}

/// Writes a diagnostic to standard error, if that can be done.
pub fn note(text: impl Display) {
    drop(writeln!(io::stderr(), "{text}"));
}

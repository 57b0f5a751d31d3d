//! Standard output, standard error, and users' text on its way to them.

mod certificate;
mod destination;
mod draft;
mod file;

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

pub use certificate::{EncodingName, certificate, encoding};
pub use destination::{is_standard_output, refuse_overwriting_input};
pub use file::{Writer, file, remove};

use crate::Failure;
pub use crate::messages::{note, place, plain};

/// Whether a path is `-`, which means standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn needs_guard(piece: &str) -> bool {
    piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\''])
}

/// Text that a spreadsheet will not take for a formula, even one that also splits at semicolons.
pub fn inert(text: &str) -> String {
    let guarded = |piece: &str| format!("{}{piece}", if needs_guard(piece) { "'" } else { "" });
    plain(text).split_inclusive(';').map(guarded).collect()
}

/// A piece between semicolons as it was before [`inert`].
pub fn unguarded(piece: &str) -> &str {
    piece.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(piece)
}

static CLOSED: AtomicBool = AtomicBool::new(false);

/// Whether the reader of standard output has gone, so that work done only to print may stop.
pub fn is_closed() -> bool {
    CLOSED.load(Ordering::Relaxed)
}

/// Writes to standard output. A closed pipe is no error: a command that judges files or claims goes
/// on, so that its exit status covers them all.
pub fn bytes(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(source) if source.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Io { place: "standard output".to_owned(), source })
        }
        result => {
            CLOSED.fetch_or(result.is_err(), Ordering::Relaxed);
            Ok(())
        }
    }
}

/// Writes a line of results.
pub fn line(text: impl Display) -> Result<(), Failure> {
    bytes(format!("{text}\n").as_bytes())
}

/// Writes a line of results; to standard error if a certificate has gone to standard output.
pub fn line_beside(certificate: Option<&Path>, text: impl Display) -> Result<(), Failure> {
    if certificate.is_some_and(is_standard_output) {
        note(text);
        return Ok(());
    }
    line(text)
}

/// Writes one object on a line.
pub fn json(object: &impl Serialize) -> Result<(), Failure> {
    line(serde_json::to_string(object).expect("reports have string keys alone"))
}

/// A bar on standard error, which stays hidden unless that is a terminal.
/// Work of no known length gets only a count and the time.
pub fn progress_bar(length: impl Into<Option<u64>>) -> ProgressBar {
    let (bar, template) = match length.into() {
        Some(length) => (ProgressBar::new(length), "{wide_bar} {percent:>3}%  {msg}  {elapsed}"),
        None => (ProgressBar::no_length(), "{msg}  {elapsed}"),
    };
    let style = ProgressStyle::with_template(template);
    let bar = bar.with_style(style.expect("the template is well formed"));
    bar.with_finish(ProgressFinish::AndClear)
}

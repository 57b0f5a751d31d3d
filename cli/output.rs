//! Standard output, standard error, and files that are written whole or not at all.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;
use solvcert_format::{Encoding, Proof};

use crate::Failure;

/// Whether a path is `-`, which means standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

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
    if certificate.is_some_and(is_standard) {
        note(text);
        return Ok(());
    }
    line(text)
}

/// Writes one object on a line.
pub fn json(object: &impl Serialize) -> Result<(), Failure> {
    line(serde_json::to_string(object).expect("reports have string keys alone"))
}

/// Writes a diagnostic to standard error, if that can be done.
pub fn note(text: impl Display) {
    drop(writeln!(io::stderr(), "{text}"));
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

/// Writes a file so that a crash leaves either the old contents or the new. `-` is standard output.
pub fn file(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    if is_standard(path) {
        bytes(contents)
    } else {
        replace(path, contents).map_err(Failure::io(path))
    }
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A device or a pipe has to be written in place, and a link has to stay a link.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return fs::write(path, contents);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let create = |name: &Path| File::options().write(true).create_new(true).open(name);
    let mut temporary = tempfile::Builder::new().prefix(".solvcert-").make_in(folder, create)?;
    temporary.as_file_mut().write_all(contents)?;
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map(drop).map_err(|failed| failed.error)
}

/// The choice of encoding for a certificate that is written.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum EncodingName {
    Sexp,
    Binary,
}

/// Writes a certificate: in the chosen encoding, else as S-expressions for `.sexp`, else in binary.
pub fn certificate(
    path: &Path,
    certificate: &Proof,
    choice: Option<EncodingName>,
) -> Result<(), Failure> {
    let by_name = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("sexp"));
    let as_text = choice.map_or(by_name, |choice| matches!(choice, EncodingName::Sexp));
    file(path, &certificate.encode(if as_text { Encoding::Sexp } else { Encoding::Binary }))
}

/// A bar on standard error, which stays hidden unless that is a terminal.
pub fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {msg}  {elapsed}");
    let bar = ProgressBar::new(length).with_style(style.expect("the template is well formed"));
    bar.with_finish(ProgressFinish::AndClear)
}

//! The one place that reads users' files and terms.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use solvcert_format::notation::{Reading, SyntaxError, read_term};
use solvcert_format::{Certificate, DecodeError};

use crate::options::LimitOptions;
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

/// The text of a file.
pub fn text(path: &Path, limits: LimitOptions) -> Result<String, Failure> {
    let not_text =
        |error| Failure::Input { place: output::place(path), cause: format!("not UTF-8: {error}") };
    String::from_utf8(bytes(path, limits)?).map_err(not_text)
}

/// Decodes the bytes of a certificate file. It is not checked yet.
pub fn certificate(bytes: &[u8]) -> Result<Certificate, DecodeError> {
    Certificate::decode(bytes)
}

/// The notation of the terms that a command reads.
#[derive(Clone, Copy, clap::Args)]
pub struct SyntaxOption {}

impl SyntaxOption {
    pub fn read(self, text: &str) -> Result<Reading, SyntaxError> {
        read_term(text)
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
    file: Option<PathBuf>,
    #[command(flatten)]
    pub syntax: SyntaxOption,
}

impl TermInput {
    pub fn read(&self, limits: LimitOptions) -> Result<Reading, Failure> {
        let (place, text) = match (self.term.as_deref(), self.file.as_deref()) {
            (_, Some(path)) => (output::place(path), text(path, limits)?),
            (Some("-") | None, None) => {
                ("standard input".to_owned(), text(Path::new("-"), limits)?)
            }
            (Some(term), None) => ("the term".to_owned(), term.to_owned()),
        };
        self.syntax.read(&text).map_err(|source| Failure::Syntax { place, source })
    }
}

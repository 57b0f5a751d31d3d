//! Writing a certificate, in the encoding that a flag or its file's name asks for.

use std::path::Path;

use solvcert_format::Encoding;
use solvcert_format::v3::Document;

use super::{file, place};
use crate::Failure;

/// Endings that promise a file of another kind.
const OTHER_FORMATS: [&str; 15] = [
    "html", "htm", "xhtml", "tex", "latex", "pdf", "svg", "png", "txt", "md", "json", "jsonl",
    "xml", "csv", "tsv",
];

/// The choice of encoding for a certificate that is written.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum EncodingName {
    Sexp,
    Binary,
}

/// The chosen encoding, else S-expressions for `.sexp`, else binary. With no choice, a name that
/// ends as another format's does is refused.
pub fn encoding(path: &Path, choice: Option<EncodingName>) -> Result<Encoding, Failure> {
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match (choice, ending.as_str()) {
        (Some(EncodingName::Sexp), _) | (None, "sexp") => Ok(Encoding::Sexp),
        (None, ending) if OTHER_FORMATS.contains(&ending) => {
            let cause = format!(
                "a certificate is not a .{ending} file; end its name in .cert or .sexp, or give \
                 --encoding. `solvcert show` lays a certificate out as text, LaTeX or HTML"
            );
            Err(Failure::Input { place: place(path), cause })
        }
        (Some(EncodingName::Binary) | None, _) => Ok(Encoding::Binary),
    }
}

/// Writes a certificate in its [`encoding`].
pub fn certificate(
    path: &Path,
    certificate: &Document,
    choice: Option<EncodingName>,
) -> Result<(), Failure> {
    file(path, &certificate.encode(encoding(path, choice)?))
}

//! Why some bytes are not a certificate.

use crate::Malformed;
use crate::v3::Answer;

/// The bytes are not a certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// There are no bytes.
    #[error("the file is empty")]
    Empty,
    /// The format version is not one that this release knows, or that the type can hold.
    #[error("{}", unknown_version(*.0))]
    Version(u32),
    /// The text is in an encoding other than plain UTF-8.
    #[error("expected a binary certificate or plain UTF-8 text, found {0}")]
    NotUtf8(&'static str),
    /// The binary encoding is broken.
    #[error("byte {offset}: {cause}")]
    Binary {
        /// How many bytes were read before the fault.
        offset: usize,
        /// What is wrong.
        cause: String,
    },
    /// The S-expressions are broken.
    #[error("line {line}: expected {expected}, found {found}")]
    Sexp {
        /// The line, from 1.
        line: usize,
        /// What the format allows here.
        expected: String,
        /// What stands here.
        found: String,
    },
    /// The tables are ill-formed.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// The certificate is about something else than solvability.
    #[error("expected a certificate of `solvable` or `unsolvable`, found one of `{0}`")]
    OtherClaim(Answer),
}

fn unknown_version(version: u32) -> String {
    match version {
        2 => "expected format version 1, found 2, which only `Proof::decode` reads".to_owned(),
        3 => "expected format version 1, found 3, which only `Document::decode` reads whole"
            .to_owned(),
        _ => format!(
            "expected format version 1, 2 or 3, found {version}: a newer solvcert may read it"
        ),
    }
}

//! What can be wrong with a row.

use crate::question::BadPart;
use crate::reading::Unread;

/// Why a row states no problem.
#[derive(Debug, thiserror::Error)]
pub enum RowFault {
    #[error("the row has no term")]
    NoTerm,
    #[error("in the term, {}", .0.to_string().trim_start_matches("line 1, "))]
    Syntax(Unread),
    #[error(transparent)]
    Definition(Unread),
    #[error(transparent)]
    Part(#[from] BadPart),
    #[error("the row has only the digest of its statement, and so needs its certificate")]
    DigestAlone,
    #[error("the term has bytes that are not UTF-8; save the file as UTF-8")]
    NotUtf8,
    #[error("the path of the certificate has bytes that are not UTF-8; save the file as UTF-8")]
    PathNotUtf8,
    #[error(
        "expected the claim solvable or unsolvable under {column:?}, found {found:?}; the other \
         claims are typable, untypable, has type, inhabited, uninhabited, normal form and solved by"
    )]
    Claim { column: String, found: String },
    #[error("the row has a claim under {0:?}, which is not read; call that column `claim`")]
    UnreadClaim(String),
    #[error("the claim under {0:?} contradicts another column of claims; keep one of them")]
    TwoClaims(String),
    #[error("the term stands between two ', and the last may be a prime; leave them out")]
    Quoted,
    #[error(r"a backslash is not escaped: in JSON write \\x.x, or λx.x")]
    Backslash,
    #[error("expected {expected} cells, found {found}; quote a cell that holds the delimiter")]
    Cells { expected: usize, found: usize },
    #[error("a quote is opened and never closed")]
    Quote,
    #[error("the row stands above the header")]
    AboveHeader,
    #[error("the line looks like a row of a table, but no header names a `term` column")]
    NoHeader,
    #[error("expected a JSON object: {0}")]
    Json(String),
    #[error("expected a string under {0:?}")]
    JsonField(String),
    #[error("expected {0:?} once")]
    Twice(String),
}

//! Exit statuses, and the failures that end a command.

use std::io;
use std::path::Path;
use std::process::ExitCode;

use solvcert_format::notation::SyntaxError;

use crate::messages;

pub const HELP: &str = "\
Example:
  solvcert prove '\\x.x x' -o delta.cert && solvcert check delta.cert

Exit status:
  0  a definite answer
  1  a certificate was rejected, or a claim refuted
  2  wrong usage or unreadable input
  3  unknown within the budget";

/// How a command ends. Of several, the greatest wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Definite,
    Unknown,
    Unreadable,
    Rejected,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Definite => 0,
            Status::Rejected => 1,
            Status::Unreadable => 2,
            Status::Unknown => 3,
        })
    }
}

/// Why a command, or one of its files or rows, has no result.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error("{place}: {source}")]
    Io { place: String, source: io::Error },
    #[error("{place}: {source}")]
    Syntax { place: String, source: SyntaxError },
    /// A term has two readings, with different answers.
    #[error("{0}")]
    Misread(String),
    /// Input that was read but cannot be used.
    #[error("{place}: {cause}")]
    Input { place: String, cause: String },
    #[error("{0}: the time ran out while another process had it locked; raise it with --timeout")]
    Locked(String),
    /// The time ran out before there was a term.
    #[error("{0}")]
    Late(String),
    /// A certificate that is malformed, or that the kernel rejects.
    #[error("{place}: rejected: {cause}")]
    Rejected { place: String, cause: String },
}

impl Failure {
    /// For `map_err` on an operation on a file.
    pub fn io(path: &Path) -> impl FnOnce(io::Error) -> Self + '_ {
        |source| Self::Io { place: messages::place(path), source }
    }

    /// Tells the user on standard error.
    pub fn report(&self) -> Status {
        messages::note(format_args!("error: {self}"));
        match self {
            Self::Rejected { .. } => Status::Rejected,
            Self::Locked(_) | Self::Late(_) => Status::Unknown,
            _ => Status::Unreadable,
        }
    }
}

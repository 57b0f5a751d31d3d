//! An entry on its way into the archive, and a row on its way out.

use std::fmt::Write;
use std::ops::RangeInclusive;

use rusqlite::Params;
use rusqlite::types::ValueRef;
use solvcert_checker::{Established, Limits, Rejection, check_document};
use solvcert_format::v3::{Answer, Document};
use solvcert_format::{DecodeError, Digest, Encoding};

use super::header::Shortfall;
use super::label::Label;
use crate::Status;
use crate::certify::is_limit;

/// A certificate that the kernel has accepted, ready to be stored.
pub(super) struct Entry {
    pub(super) id: Digest,
    term: Digest,
    verdict: Answer,
    pub(super) bytes: Vec<u8>,
}

impl Entry {
    pub(super) fn new(established: Established) -> Self {
        let document = established.document();
        let (bytes, term) = (document.encode(Encoding::Binary), filed_under(document));
        Self { id: Digest::of(&bytes), term, verdict: document.answer(), bytes }
    }

    pub(super) fn columns(&self) -> impl Params {
        (&self.id.0, &self.term.0, self.verdict.words(), &self.bytes)
    }
}

/// The digest of a certificate's question. For solvability that is the term's, which needs no copy.
fn filed_under(document: &Document) -> Digest {
    match document {
        Document::Proof(proof) => proof.subject.digest(),
        _ => document.question().digest(),
    }
}

/// A row as the file has it. Nothing in it is believed until [`StoredEntry::recheck`].
pub(super) struct StoredEntry {
    pub(super) entry: i64,
    pub(super) id: Vec<u8>,
    term: Vec<u8>,
    verdict: Vec<u8>,
    pub(super) bytes: Vec<u8>,
    /// Empty unless a scan was asked for them.
    pub(super) labels: Vec<Label>,
}

impl StoredEntry {
    pub(super) const SELECT: &str = "SELECT entry, id, term, verdict, bytes FROM certificate";

    pub(super) fn read(row: &rusqlite::Row) -> rusqlite::Result<Self> {
        let columns = [row.get_ref(1)?, row.get_ref(2)?, row.get_ref(3)?, row.get_ref(4)?];
        Ok(Self::of_columns(row.get(0)?, columns))
    }

    /// A value of the wrong type reads as empty, and so fails the recheck.
    pub(super) fn of_columns(entry: i64, [id, term, verdict, bytes]: [ValueRef; 4]) -> Self {
        let [id, term, bytes] =
            [id, term, bytes].map(|it| it.as_blob().unwrap_or_default().to_vec());
        let verdict = verdict.as_str().unwrap_or_default().into();
        Self { entry, id, term, verdict, bytes, labels: Vec::new() }
    }

    /// Whether it seems to be a verdict in a later format than version 1.
    pub(super) fn is_later_proof(&self) -> bool {
        self.verdict.ends_with(b"solvable") && !self.bytes.starts_with(b"\x89solvcert\x01")
    }

    /// Has the kernel check the certificate, compares each column with it, and lends it to `then`.
    pub(super) fn recheck<T>(
        &self,
        limits: Limits,
        then: impl FnOnce(Established) -> T,
    ) -> Result<T, Damage> {
        let require = |holds: bool, flaw| if holds { Ok(()) } else { Err(self.damage(flaw)) };
        require(self.id == Digest::of(&self.bytes).0, Flaw::Id)?;
        require(Encoding::of(&self.bytes) == Encoding::Binary, Flaw::Encoding)?;
        let document = Document::decode(&self.bytes).map_err(|it| self.damage(it.into()))?;
        require(self.term == filed_under(&document).0, Flaw::Term)?;
        let established = check_document(&document, limits).map_err(|it| self.damage(it.into()))?;
        let answer = document.answer();
        require(self.verdict == answer.words().as_bytes(), Flaw::Verdict(answer))?;
        Ok(then(established))
    }

    /// Rechecks a row that the index gave for a term, since the index may be damaged too.
    pub(super) fn recheck_about<T>(
        &self,
        term: Digest,
        limits: Limits,
        then: impl FnOnce(Established) -> T,
    ) -> Result<T, Damage> {
        if self.term == term.0 { self.recheck(limits, then) } else { Err(self.damage(Flaw::Term)) }
    }

    pub(super) fn damage(&self, flaw: Flaw) -> Damage {
        Damage { entry: Some(self.entry), id: Some(hexadecimal(&self.id)), flaw: Box::new(flaw) }
    }
}

/// The digits of an id, which is cut to its length if it is damaged.
pub(super) fn hexadecimal(id: &[u8]) -> String {
    id.iter().take(size_of::<Digest>()).fold(String::new(), |mut digits, byte| {
        write!(digits, "{byte:02x}").expect("writing to memory cannot fail");
        digits
    })
}

/// What keeps an entry, or a part of the file, from being trusted.
#[derive(Debug, thiserror::Error)]
pub(super) enum Flaw {
    #[error("its bytes do not have its id")]
    Id,
    #[error("it is not in the binary encoding")]
    Encoding,
    #[error(transparent)]
    Decode(#[from] DecodeError),
    #[error(transparent)]
    Kernel(#[from] Rejection),
    #[error("it is filed under another term")]
    Term,
    #[error("it proves `{0}`, but is filed under another verdict")]
    Verdict(Answer),
    #[error("an index does not lead to it")]
    Index,
    #[error("entries {} to {} cannot be read", .0.start(), .0.end())]
    Unreadable(RangeInclusive<i64>),
    #[error("no entry from {0} on can be read")]
    UnreadableEnd(i64),
    #[error(transparent)]
    CutShort(Shortfall),
    #[error("the schema's {0} is missing or changed")]
    Schema(&'static str),
    #[error("SQLite reports: {0}")]
    Structure(String),
}

/// A flaw, with the entry that has it.
#[derive(Debug)]
pub(super) struct Damage {
    pub(super) entry: Option<i64>,
    pub(super) id: Option<String>,
    pub(super) flaw: Box<Flaw>,
}

impl Damage {
    pub(super) fn of_file(flaw: Flaw) -> Self {
        Self { entry: None, id: None, flaw: Box::new(flaw) }
    }

    pub(super) fn status(&self) -> Status {
        match &*self.flaw {
            Flaw::Kernel(rejection) if is_limit(rejection) => Status::Unknown,
            _ => Status::Rejected,
        }
    }

    pub(super) fn status_name(&self) -> &'static str {
        if self.status() == Status::Unknown { "unchecked" } else { "damaged" }
    }
}

impl std::fmt::Display for Damage {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{}: ", self.status_name())?;
        if let (Some(entry), Some(id)) = (self.entry, &self.id) {
            write!(out, "entry {entry}, id {id}: ")?;
        }
        out.write_str(&crate::output::plain(&self.flaw.to_string()))
    }
}

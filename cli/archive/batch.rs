//! `--archive` for the commands that certify: reuse what is stored, and store the rest in batches.

use std::path::{Path, PathBuf};
use std::time::Duration;

use solvcert_format::Subject;

use super::Archive;
use super::database::{Access, PATIENCE};
use super::entry::{Entry, StoredEntry};
use crate::certify::{Certifier, Undecided, Verified};
use crate::{Failure, output};

/// A batch commits by itself once it holds this many bytes.
const FULL: usize = 16 << 20;

/// The archive that a command keeps its certificates in.
#[derive(clap::Args)]
pub struct ArchiveOption {
    /// Reuse the certificates in this archive, and store new ones there
    #[arg(long, value_name = "FILE")]
    archive: Option<PathBuf>,
}

impl ArchiveOption {
    /// Opens the archive, and creates it if there is none. It waits for locks no longer than `patience`.
    pub fn open(&self, patience: Option<Duration>) -> Result<Option<Session>, Failure> {
        let open = |path| {
            let archive = Archive::open(path, Access::Write, patience)?;
            Ok(Session { known: archive.latest()?, archive })
        };
        self.archive.as_deref().map(open).transpose()
    }
}

/// An archive, for the length of one command. Threads share it.
pub struct Session {
    archive: Archive,
    /// Later entries are not reused, so that results do not depend on the timing of commits.
    known: i64,
}

impl Session {
    /// Shortens the wait for another process's lock.
    pub fn wait_at_most(&self, patience: Option<Duration>) -> Result<(), Failure> {
        patience.map_or(Ok(()), |patience| {
            self.archive.with(|it| it.busy_timeout(patience.min(PATIENCE)))
        })
    }

    /// Refuses a path for output that would overwrite the archive.
    pub fn refuse_overwriting(&self, path: &Path) -> Result<(), Failure> {
        self.archive.refuse_overwriting(path)
    }
}

/// One thread's certificates that wait for a transaction. Without an archive it stays empty.
///
/// Report nothing as stored before [`Batch::commit`] has returned.
pub struct Batch<'s> {
    session: Option<&'s Session>,
    entries: Vec<Entry>,
    bytes: usize,
    last: Option<&'static str>,
}

impl<'s> Batch<'s> {
    pub fn new(session: Option<&'s Session>) -> Self {
        Self { session, entries: Vec::new(), bytes: 0, last: None }
    }

    /// Like [`Certifier::certify`], but a stored certificate that passes its recheck spares the
    /// search, and a new one joins the batch. The outer error is the archive's.
    #[inline]
    pub fn certify<T>(
        &mut self,
        certifier: &mut Certifier,
        subject: &Subject,
        mut then: impl FnMut(Verified) -> T,
    ) -> Result<Result<T, Undecided>, Failure> {
        let Some(Session { archive, known }) = self.session else {
            return Ok(certifier.certify(subject, then));
        };
        self.last = None;
        if *known > 0 {
            let term = subject.digest();
            let is_wanted = |row: &&StoredEntry| {
                row.entry <= *known && (row.is_version_1() || !certifier.is_explicit)
            };
            for row in archive.about(term)?.iter().filter(is_wanted) {
                match row.recheck_about(term, certifier.kernel(), &mut then) {
                    Ok(result) => {
                        self.last = Some("reused");
                        return Ok(Ok(result));
                    }
                    Err(damage) => {
                        let place = output::place(&archive.path);
                        output::note(format_args!("warning: {place}: {damage}"));
                    }
                }
            }
        }
        let result = certifier.certify(subject, |verified| {
            self.add(verified);
            then(verified)
        });
        if self.bytes >= FULL {
            self.commit()?;
        }
        Ok(result)
    }

    /// Adds a certificate that came from elsewhere.
    pub fn add(&mut self, verified: Verified) {
        if self.session.is_some() {
            let entry = Entry::new(verified);
            self.bytes += entry.bytes.len();
            self.entries.push(entry);
            self.last = Some("stored");
        }
    }

    /// Drops the certificates that wait.
    pub fn discard(&mut self) {
        *self = Self::new(self.session);
    }

    /// Takes over another batch's certificates, so that one transaction serves both.
    pub fn absorb(&mut self, other: Self) {
        self.entries.extend(other.entries);
        self.bytes += other.bytes;
    }

    /// What a report says of the latest certificate: `stored` or `reused`.
    pub fn last(&self) -> Option<&'static str> {
        self.last
    }

    /// Stores the batch in one transaction, durably. That syncs the disk, so make batches large.
    pub fn commit(&mut self) -> Result<(), Failure> {
        self.session.map(|session| session.archive.store(&self.entries)).transpose()?;
        self.entries.clear();
        self.bytes = 0;
        Ok(())
    }
}

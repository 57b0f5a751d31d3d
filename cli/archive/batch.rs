//! `--archive` for the commands that certify: reuse what is stored, and store the rest in batches.

use std::path::{Path, PathBuf};
use std::sync::Once;
use std::time::Duration;

use solvcert_checker::Established;
use solvcert_format::v3::Question;
use solvcert_format::{Digest, Subject};

use super::database::{Access, Archive, PATIENCE};
use super::entry::{Entry, StoredEntry};
use super::label::Label;
use crate::certify::{self, Certifier, Undecided, Verified};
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
    pub fn is_named(&self) -> bool {
        self.archive.is_some()
    }

    /// Opens the archive, and creates it if there is none. It waits for locks no longer than `patience`.
    pub fn open(&self, patience: Option<Duration>) -> Result<Option<Session>, Failure> {
        let open = |path| {
            let archive = Archive::open(path, Access::Write, patience)?;
            Ok(Session { known: archive.latest()?, archive, label_warning: Once::new() })
        };
        self.archive.as_deref().map(open).transpose()
    }
}

/// An archive, for the length of one command. Threads share it.
pub struct Session {
    archive: Archive,
    /// Later entries are not reused, so that results do not depend on the timing of commits.
    known: i64,
    label_warning: Once,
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

    fn store(&self, entries: &[Entry], labels: &[(Digest, Label)]) -> Result<(), Failure> {
        let changes = self.archive.store(entries, labels.iter().map(|(id, label)| (*id, label)))?;
        let too_large = changes.into_iter().find_map(Result::err);
        too_large.map_or(Ok(()), |cause| Err(self.archive.refusal(cause)))
    }

    /// Reuse needs no permission to write, so a failure here is only a warning.
    fn label_reused(&self, labels: &[(Digest, Label)]) {
        if labels.is_empty() || self.label_warning.is_completed() {
            return;
        }
        let stored = self
            .archive
            .has_all(labels)
            .and_then(|has_all| if has_all { Ok(()) } else { self.store(&[], labels) });
        if let Err(failure) = stored {
            self.label_warning.call_once(|| {
                output::note(format_args!("warning: new labels are not kept: {failure}"))
            });
        }
    }
}

/// One thread's certificates that wait for a transaction. Without an archive it stays empty.
///
/// Report nothing as stored before [`Batch::commit`] has returned.
pub struct Batch<'s> {
    session: Option<&'s Session>,
    entries: Vec<Entry>,
    bytes: usize,
    labels: Vec<(Digest, Label)>,
    /// The id of the latest certificate, and what became of it.
    last: Option<(Digest, &'static str)>,
}

impl<'s> Batch<'s> {
    pub fn new(session: Option<&'s Session>) -> Self {
        Self { session, entries: Vec::new(), labels: Vec::new(), bytes: 0, last: None }
    }

    /// Like [`Certifier::answer`], but a stored certificate that passes its recheck spares the
    /// search, and a new one joins the batch. The outer error is the archive's.
    pub fn answer<T>(
        &mut self,
        certifier: &mut Certifier,
        question: &Question,
        then: impl FnMut(Established) -> T,
    ) -> Result<Result<T, Undecided>, Failure> {
        self.reuse_or(certifier, || question.digest(), |it, then| it.answer(question, then), then)
    }

    /// The same for whether a term is solvable.
    #[inline]
    pub fn certify<T>(
        &mut self,
        certifier: &mut Certifier,
        subject: &Subject,
        mut then: impl FnMut(Verified) -> T,
    ) -> Result<Result<T, Undecided>, Failure> {
        let then = |established: Established| then(certify::verified(established));
        self.reuse_or(certifier, || subject.digest(), |it, then| it.solve(subject, then), then)
    }

    #[inline]
    fn reuse_or<T>(
        &mut self,
        certifier: &mut Certifier,
        question: impl FnOnce() -> Digest,
        search: impl FnOnce(&mut Certifier, &mut dyn FnMut(Established) -> T) -> Result<T, Undecided>,
        mut then: impl FnMut(Established) -> T,
    ) -> Result<Result<T, Undecided>, Failure> {
        let Some(Session { archive, known, .. }) = self.session else {
            return Ok(search(certifier, &mut then));
        };
        self.last = None;
        if *known > 0 {
            let term = question();
            let is_wanted = |row: &&StoredEntry| {
                row.entry <= *known && !(certifier.is_explicit && row.is_later_proof())
            };
            for row in archive.about(term)?.iter().filter(is_wanted) {
                match row.recheck_about(term, certifier.kernel(), &mut then) {
                    Ok(result) => {
                        self.last = Some((Digest::of(&row.bytes), "reused"));
                        return Ok(Ok(result));
                    }
                    Err(damage) => {
                        let place = output::place(&archive.path);
                        output::note(format_args!("warning: {place}: {damage}"));
                    }
                }
            }
        }
        let result = search(certifier, &mut |established| {
            self.add(established);
            then(established)
        });
        if self.bytes >= FULL {
            self.commit()?;
        }
        Ok(result)
    }

    /// Adds a certificate that came from elsewhere.
    pub fn add(&mut self, established: Established) {
        if self.session.is_some() {
            let entry = Entry::new(established);
            self.bytes += entry.bytes.len();
            self.last = Some((entry.id, "stored"));
            self.entries.push(entry);
        }
    }

    /// Labels the latest certificate, if there is one, with a row's name and its term as typed.
    pub fn label(&mut self, name: Option<&str>, typed: &str) {
        let label = || Label { name: name.map(str::to_owned), typed: typed.to_owned() };
        self.labels.extend(self.last.map(|(id, _)| (id, label())));
    }

    /// Drops the certificates that wait.
    pub fn discard(&mut self) {
        *self = Self::new(self.session);
    }

    /// Takes over another batch's certificates, so that one transaction serves both.
    pub fn absorb(&mut self, other: Self) {
        self.entries.extend(other.entries);
        self.labels.extend(other.labels);
        self.bytes += other.bytes;
    }

    /// What a report says of the latest certificate: `stored` or `reused`.
    pub fn last(&self) -> Option<&'static str> {
        self.last.map(|(_, fate)| fate)
    }

    /// Stores the batch in one transaction, durably. That syncs the disk, so make batches large.
    pub fn commit(&mut self) -> Result<(), Failure> {
        match self.session {
            Some(session) if self.entries.is_empty() => session.label_reused(&self.labels),
            Some(session) => session.store(&self.entries, &self.labels)?,
            None => {}
        }
        self.labels.clear();
        self.entries.clear();
        self.bytes = 0;
        Ok(())
    }
}

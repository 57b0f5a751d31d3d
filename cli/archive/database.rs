//! The SQLite file: its schema, opening it, and writing to it.
//!
//! It uses a rollback journal and not a write-ahead log, so that an archive at rest is one file
//! and reading it creates no other.

use std::borrow::Borrow;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};

use super::entry::Entry;
use crate::{Failure, output};

const SCHEMA_VERSION: i32 = 1;
const APPLICATION_ID: [u8; 4] = *b"slvc";

/// The statements that make an archive, by the name of what each creates.
pub(super) const SCHEMA: [(&str, &str); 3] = [
    (
        "certificate",
        "CREATE TABLE certificate (entry INTEGER PRIMARY KEY, id BLOB NOT NULL, \
         term BLOB NOT NULL, verdict TEXT NOT NULL, bytes BLOB NOT NULL)",
    ),
    ("by_id", "CREATE UNIQUE INDEX by_id ON certificate (id)"),
    ("by_term", "CREATE INDEX by_term ON certificate (term)"),
];

/// How long to wait for another process to release the file.
pub(super) const PATIENCE: Duration = Duration::from_secs(600);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    /// Creates the archive if there is none.
    Write,
}

/// What storing a certificate did.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Change {
    Added,
    Present,
    /// A damaged entry with its id was overwritten.
    Repaired,
}

impl Change {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Added => "added",
            Self::Present => "present",
            Self::Repaired => "repaired",
        }
    }
}

/// An open archive. Threads share one.
pub(super) struct Archive {
    pub(super) path: PathBuf,
    access: Access,
    /// Whether `--timeout` bounds its waits.
    has_timeout: bool,
    connection: Mutex<Connection>,
}

impl Archive {
    pub(super) fn open(
        path: &Path,
        access: Access,
        patience: Option<Duration>,
    ) -> Result<Self, Failure> {
        let is_new = inspect(path, access)?;
        // A reader also asks to write, since it may have to roll back what a killed writer began.
        let mut flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        flags.set(OpenFlags::SQLITE_OPEN_CREATE, is_new);
        // SQLite would take `:memory:` or `file:…` for something other than a file.
        let absolute = std::path::absolute(path).map_err(Failure::io(path))?;
        let connection =
            Connection::open_with_flags(absolute, flags).map_err(|error| refusal(path, error))?;
        connection
            .busy_timeout(patience.map_or(PATIENCE, |it| it.min(PATIENCE)))
            .map_err(|error| refusal(path, error))?;
        let archive = Self {
            path: path.to_owned(),
            access,
            has_timeout: patience.is_some(),
            connection: Mutex::new(connection),
        };
        match archive.with(|connection| prepare(connection, access, is_new))? {
            SCHEMA_VERSION => Ok(archive),
            version => Err(refusal(
                path,
                format_args!(
                    "expected schema version {SCHEMA_VERSION}, found {version}: \
                     a newer solvcert may read it"
                ),
            )),
        }
    }

    /// Refuses a path for output that would overwrite the archive.
    pub(super) fn refuse_overwriting(&self, path: &Path) -> Result<(), Failure> {
        match (fs::canonicalize(path), fs::canonicalize(&self.path)) {
            (Ok(output), Ok(archive)) if output == archive => {
                Err(refusal(path, "the output would overwrite the archive"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn connection(&self) -> MutexGuard<'_, Connection> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs statements, and names the archive in their error.
    pub(super) fn with<T>(
        &self,
        statements: impl FnOnce(&mut Connection) -> rusqlite::Result<T>,
    ) -> Result<T, Failure> {
        statements(&mut self.connection()).map_err(|error| self.failure(&error))
    }

    pub(super) fn failure(&self, error: &rusqlite::Error) -> Failure {
        match (is_damage(error), self.access) {
            (true, Access::Read) => {
                let cause = output::plain(&format!("the archive is damaged: {error}"));
                Failure::Rejected { place: output::place(&self.path), cause }
            }
            (true, Access::Write) => {
                refusal(&self.path, format_args!("the archive is damaged: {error}"))
            }
            _ if self.has_timeout && error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) => {
                Failure::Locked(output::place(&self.path))
            }
            _ if error.sqlite_error_code() == Some(ErrorCode::SystemIoFailure) => {
                refusal(&self.path, format_args!("{error}: is there space for the archive?"))
            }
            _ => refusal(&self.path, error),
        }
    }

    /// Stores all of the entries or none. They are on the disk when this returns.
    pub(super) fn store(&self, entries: &[impl Borrow<Entry>]) -> Result<Vec<Change>, Failure> {
        if entries.is_empty() {
            return Ok(Vec::new());
        }
        self.with(|connection| {
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let changes = write(&transaction, entries)?;
            transaction.commit().map(|()| changes)
        })
    }
}

fn write(connection: &Connection, entries: &[impl Borrow<Entry>]) -> rusqlite::Result<Vec<Change>> {
    let mut insert = connection.prepare_cached(
        "INSERT INTO certificate (id, term, verdict, bytes) VALUES (?1, ?2, ?3, ?4)
         ON CONFLICT (id) DO NOTHING",
    )?;
    let mut repair = connection.prepare_cached(
        "UPDATE certificate SET term = ?2, verdict = ?3, bytes = ?4
         WHERE id = ?1 AND (term, verdict, bytes) IS NOT (?2, ?3, ?4)",
    )?;
    let write = |entry: &Entry| {
        Ok(if insert.execute(entry.columns())? > 0 {
            Change::Added
        } else if repair.execute(entry.columns())? > 0 {
            Change::Repaired
        } else {
            Change::Present
        })
    };
    entries.iter().map(Borrow::borrow).map(write).collect()
}

/// Whether the error comes from the contents of the file. Our statements are fixed, so one that
/// does not compile means that the schema is not ours.
pub(super) fn is_damage(error: &rusqlite::Error) -> bool {
    use ErrorCode::{DatabaseCorrupt, NotADatabase, TooBig, Unknown};
    error
        .sqlite_error_code()
        .is_none_or(|code| matches!(code, DatabaseCorrupt | NotADatabase | TooBig | Unknown))
}

fn refusal(path: &Path, cause: impl Display) -> Failure {
    Failure::Input { place: output::place(path), cause: output::plain(&cause.to_string()) }
}

/// Says whether the archive has yet to be made. It reads the header itself, because SQLite may
/// change another program's database merely by opening it.
fn inspect(path: &Path, access: Access) -> Result<bool, Failure> {
    let is_file = match fs::metadata(path) {
        _ if output::is_standard(path) => false,
        Err(error) if error.kind() == ErrorKind::NotFound && access == Access::Write => {
            return Ok(true);
        }
        found => found.map_err(Failure::io(path))?.is_file(),
    };
    if !is_file {
        return Err(refusal(path, "an archive must be a regular file"));
    }
    let mut header = Vec::new();
    let read = File::open(path).and_then(|file| file.take(72).read_to_end(&mut header));
    if read.map_err(Failure::io(path))? == 0 && access == Access::Write {
        Ok(true)
    } else if header.starts_with(b"SQLite format 3\0") && header.get(68..) == Some(&APPLICATION_ID)
    {
        Ok(false)
    } else {
        Err(refusal(path, "not a solvcert archive"))
    }
}

/// Sets up a connection, makes the schema if need be, and returns its version.
fn prepare(connection: &mut Connection, access: Access, is_new: bool) -> rusqlite::Result<i32> {
    // An archive may come from anyone, so none of its SQL may run.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_VIEW, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    connection.execute_batch(match access {
        Access::Read => "PRAGMA cell_size_check = ON; PRAGMA query_only = ON",
        // A commit is the removal of the journal, and only EXTRA syncs that.
        Access::Write => {
            "PRAGMA cell_size_check = ON; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON;
             PRAGMA cache_size = -65536"
        }
    })?;
    let version =
        |it: &Connection| it.pragma_query_value(None, "user_version", |row| row.get::<_, i32>(0));
    // Rolling back a killed first transaction leaves an empty file behind a sound header.
    if is_new || (access == Access::Write && version(connection)? == 0) {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        if version(&transaction)? == 0 {
            SCHEMA.iter().try_for_each(|(_, statement)| transaction.execute_batch(statement))?;
            transaction.pragma_update(
                None,
                "application_id",
                i32::from_be_bytes(APPLICATION_ID),
            )?;
            transaction.pragma_update(None, "user_version", SCHEMA_VERSION)?;
        }
        transaction.commit()?;
    }
    version(connection)
}

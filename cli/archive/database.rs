//! The SQLite file: opening it, and naming it in errors.
//!
//! It uses a rollback journal and not a write-ahead log, so that an archive at rest is one file
//! and reading it creates no other.

use std::fmt::Display;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};

use super::diagnosis::{self, is_damage};
use super::header::{Header, Shortfall};
use super::schema;
use crate::{Failure, output};

const EMPTY: &str =
    "the file is empty: nothing has been stored in it, or its first write was interrupted";

/// How long to wait for another process to release the file.
pub(super) const PATIENCE: Duration = Duration::from_secs(600);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    /// Reads what it can, even of a file that is cut short.
    Survey,
    /// Creates the archive if there is none.
    Write,
}

/// An open archive. Threads share one.
pub(super) struct Archive {
    pub(super) path: PathBuf,
    pub(super) shortfall: Option<Shortfall>,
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
        let mut archive = Self {
            path: path.to_owned(),
            shortfall: None,
            access,
            has_timeout: patience.is_some(),
            connection: Mutex::new(connection),
        };
        let prepared = prepare(&mut archive.connection(), access, is_new);
        let version = match prepared {
            Err(error) if is_damage(&error) => archive.prepare_cut_short(&error)?,
            version => version.map_err(|error| archive.failure(&error))?,
        };
        if access == Access::Survey {
            // SQLite takes the missing part of a last page for zeros, and says nothing.
            let header = Header::read(path).map_err(Failure::io(path))?;
            archive.shortfall =
                archive.shortfall.or(header.shortfall().filter(|_| header.ends_inside_a_page()));
        }
        let found = format!("expected schema version {}, found {version}", schema::VERSION);
        match version {
            schema::VERSION => Ok(archive),
            // Undoing a killed first transaction empties the file.
            0 if fs::metadata(path).is_ok_and(|it| it.len() == 0) => Err(refusal(path, EMPTY)),
            ..schema::VERSION => {
                Err(refusal(path, format_args!("{found}, which no solvcert writes")))
            }
            _ => Err(refusal(path, format_args!("{found}: a newer solvcert may read it"))),
        }
    }

    /// Tries again after SQLite has refused the file, as it does one that lacks its last pages.
    fn prepare_cut_short(&mut self, error: &rusqlite::Error) -> Result<i32, Failure> {
        self.shortfall = Header::read(&self.path).map_err(Failure::io(&self.path))?.shortfall();
        match self.shortfall {
            None => Err(self.failure(error)),
            Some(_) if self.access == Access::Survey => self.with(|connection| {
                // This has SQLite go by the file's length. `query_only` still bars every write.
                connection.set_db_config(DbConfig::SQLITE_DBCONFIG_WRITABLE_SCHEMA, true)?;
                prepare(connection, Access::Survey, false)
            }),
            Some(shortfall) => Err(self.damaged(shortfall)),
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
        if is_damage(error) {
            self.damaged(error)
        } else if self.has_timeout && error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) {
            Failure::Locked(output::place(&self.path))
        } else {
            self.refusal(diagnosis::cause(error, &self.path))
        }
    }

    fn damaged(&self, how: impl Display) -> Failure {
        let mut cause = format!("the archive is damaged: {how}");
        if self.access != Access::Survey {
            cause += "; `solvcert archive export` rescues what is left";
        }
        if self.access == Access::Write {
            return self.refusal(cause);
        }
        Failure::Rejected { place: output::place(&self.path), cause: output::plain(&cause) }
    }

    pub(super) fn refusal(&self, cause: impl Display) -> Failure {
        refusal(&self.path, cause)
    }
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
    let header = Header::read(path).map_err(Failure::io(path))?;
    match (header.is_empty(), access) {
        (true, Access::Write) => Ok(true),
        (true, _) => Err(refusal(path, EMPTY)),
        _ if header.is_ours() => Ok(false),
        _ => Err(refusal(path, "not a solvcert archive")),
    }
}

/// Sets up a connection, makes the schema if need be, and returns its version.
fn prepare(connection: &mut Connection, access: Access, is_new: bool) -> rusqlite::Result<i32> {
    // An archive may come from anyone, so none of its SQL may run.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_VIEW, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    connection.execute_batch(match access {
        Access::Read | Access::Survey => "PRAGMA cell_size_check = ON; PRAGMA query_only = ON",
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
            schema::create(&transaction, schema::CERTIFICATES)?;
            transaction.pragma_update(
                None,
                "application_id",
                i32::from_be_bytes(schema::APPLICATION_ID),
            )?;
            transaction.pragma_update(None, "user_version", schema::VERSION)?;
        }
        transaction.commit()?;
    }
    version(connection)
}

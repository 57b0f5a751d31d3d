//! The tables and indexes of an archive.

use rusqlite::Connection;

pub(super) const VERSION: i32 = 1;
pub(super) const APPLICATION_ID: [u8; 4] = *b"slvc";

/// Statements, by the name of what each creates.
pub(super) type Statements = [(&'static str, &'static str); 3];

pub(super) const CERTIFICATES: Statements = [
    (
        "certificate",
        "CREATE TABLE certificate (entry INTEGER PRIMARY KEY, id BLOB NOT NULL, \
         term BLOB NOT NULL, verdict TEXT NOT NULL, bytes BLOB NOT NULL)",
    ),
    ("by_id", "CREATE UNIQUE INDEX by_id ON certificate (id)"),
    ("by_term", "CREATE INDEX by_term ON certificate (term)"),
];

/// These are made with the first label. An archive is whole without them, and a release that does
/// not know them passes over them, so they need no new version.
pub(super) const LABELS: Statements = [
    ("label", "CREATE TABLE label (id BLOB NOT NULL, name TEXT, typed TEXT NOT NULL)"),
    ("label_by_id", "CREATE INDEX label_by_id ON label (id, name)"),
    ("label_by_name", "CREATE INDEX label_by_name ON label (name) WHERE name IS NOT NULL"),
];

pub(super) fn create(connection: &Connection, statements: Statements) -> rusqlite::Result<()> {
    statements.iter().try_for_each(|(_, statement)| connection.execute_batch(statement))
}

pub(super) fn has_labels(connection: &Connection) -> rusqlite::Result<bool> {
    connection.prepare_cached("SELECT 1 FROM sqlite_schema WHERE name = 'label'")?.exists(())
}

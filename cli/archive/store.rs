//! Writing entries and labels.

use rusqlite::{Connection, ErrorCode, TransactionBehavior};
use solvcert_format::Digest;

use super::database::Archive;
use super::entry::Entry;
use super::label::Label;
use super::schema;
use crate::Failure;

/// What storing a certificate did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// A row that SQLite cannot hold.
#[derive(Debug, thiserror::Error)]
#[error(
    "too large to store: it has {0} bytes, and an archive's limit is 1000000000 for each entry; \
     keep the certificate as a file"
)]
pub(super) struct TooLarge(usize);

impl Archive {
    /// Stores the entries that fit, and the labels, or else nothing. They are on the disk when this
    /// returns.
    pub(super) fn store<'e>(
        &self,
        entries: impl IntoIterator<Item = &'e Entry>,
        labels: impl IntoIterator<Item = (Digest, &'e Label)>,
    ) -> Result<Vec<Result<Change, TooLarge>>, Failure> {
        let (entries, mut labels) = (Vec::from_iter(entries), Vec::from_iter(labels));
        if entries.is_empty() && labels.is_empty() {
            return Ok(Vec::new());
        }
        let mut connection = self.connection();
        let mut write = || {
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let mut changes = Vec::new();
            for entry in &entries {
                changes.push(match write_entry(&transaction, entry) {
                    Err(error) if is_too_large(&error) => {
                        labels.retain(|(id, _)| *id != entry.id);
                        Err(TooLarge(entry.bytes.len()))
                    }
                    change => Ok(change?),
                });
            }
            write_labels(&transaction, &labels)?;
            transaction.commit().map(|()| changes)
        };
        write().map_err(|error| match is_too_large(&error) {
            true => self.refusal("a name or a typed term is over the limit of 1000000000 bytes"),
            false => self.failure(&error),
        })
    }
}

fn is_too_large(error: &rusqlite::Error) -> bool {
    error.sqlite_error_code() == Some(ErrorCode::TooBig)
}

fn write_entry(connection: &Connection, entry: &Entry) -> rusqlite::Result<Change> {
    let insert = "INSERT INTO certificate (id, term, verdict, bytes) VALUES (?1, ?2, ?3, ?4)
                  ON CONFLICT (id) DO NOTHING";
    let repair = "UPDATE certificate SET term = ?2, verdict = ?3, bytes = ?4
                  WHERE id = ?1 AND (term, verdict, bytes) IS NOT (?2, ?3, ?4)";
    Ok(if connection.prepare_cached(insert)?.execute(entry.columns())? > 0 {
        Change::Added
    } else if connection.prepare_cached(repair)?.execute(entry.columns())? > 0 {
        Change::Repaired
    } else {
        Change::Present
    })
}

fn write_labels(connection: &Connection, labels: &[(Digest, &Label)]) -> rusqlite::Result<()> {
    if labels.is_empty() {
        return Ok(());
    }
    if !schema::has_labels(connection)? {
        schema::create(connection, schema::LABELS)?;
    }
    let mut insert = connection.prepare_cached("INSERT INTO label VALUES (?, ?, ?)")?;
    for &(id, label) in labels {
        if !label.is_stored(connection, id)? {
            insert.execute((&id.0, &label.name, &label.typed))?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use solvcert_checker::{Limits, check_document};
    use solvcert_format::v3::Document;

    use super::super::database::Access;
    use super::*;

    #[test]
    fn an_entry_over_the_limit_is_no_damage_and_stops_no_other() {
        let proof = Document::decode(include_bytes!("../../certs/accept/paper-loop.cert")).unwrap();
        let entry = || Entry::new(check_document(&proof, Limits::default()).unwrap());
        let mut large = entry();
        // These pages are never touched, so they cost no memory.
        (large.id, large.bytes) = (Digest([0; 32]), vec![0; 1_000_000_001]);
        let label = Label { name: None, typed: "large".to_owned() };
        let folder = tempfile::TempDir::new().unwrap();
        let archive = Archive::open(&folder.path().join("a.db"), Access::Write, None).unwrap();
        let changes = archive.store([&large, &entry()], [(large.id, &label)]).unwrap();
        assert!(matches!(changes[..], [Err(TooLarge(1_000_000_001)), Ok(Change::Added)]));
        assert_eq!(archive.latest().unwrap(), 1);
        assert!(archive.labels(&large.id.0).unwrap().is_empty());
    }
}

//! Checks the file around the rows: its schema, its pages and its indexes.

use rusqlite::{Connection, OptionalExtension};

use super::database::Archive;
use super::diagnosis::is_damage;
use super::entry::{Damage, Flaw, hexadecimal};
use super::schema;
use crate::Failure;

impl Archive {
    pub(super) fn structural_damage(&self) -> Result<Vec<Damage>, Failure> {
        let mut found = Vec::new();
        self.with(|connection| match examine(connection, &mut found) {
            Err(error) if is_damage(&error) => {
                found.push(Damage::of_file(Flaw::Structure(error.to_string())));
                Ok(())
            }
            other => other,
        })?;
        let cut_short = self.shortfall.map(|it| Damage::of_file(Flaw::CutShort(it)));
        Ok(cut_short.into_iter().chain(found).collect())
    }
}

fn examine(connection: &Connection, found: &mut Vec<Damage>) -> rusqlite::Result<()> {
    let labels = schema::has_labels(connection)?.then_some(schema::LABELS);
    for (name, expected) in schema::CERTIFICATES.into_iter().chain(labels.into_iter().flatten()) {
        let select = "SELECT sql = ? FROM sqlite_schema WHERE name = ?";
        let same = connection.query_row(select, [expected, name], |row| row.get(0)).optional()?;
        if same != Some(true) {
            found.push(Damage::of_file(Flaw::Schema(name)));
        }
    }
    if !found.is_empty() {
        return Ok(());
    }
    connection.pragma(None, "integrity_check", 20, |row| {
        let message: String = row.get(0)?;
        let faults = message.lines().filter(|line| *line != "ok" && !line.starts_with("***"));
        found.extend(faults.map(|line| Damage::of_file(Flaw::Structure(line.to_owned()))));
        Ok(())
    })?;
    if found.is_empty() { Ok(()) } else { name_unindexed(connection, found) }
}

/// SQLite's own check says that an index is wrong, but not which certificates that hides.
fn name_unindexed(connection: &Connection, found: &mut Vec<Damage>) -> rusqlite::Result<()> {
    let mut select = connection.prepare(
        "SELECT entry, CAST(id AS BLOB) FROM certificate AS c NOT INDEXED
         WHERE NOT EXISTS (SELECT 1 FROM certificate INDEXED BY by_id
                           WHERE id = c.id AND +entry = c.entry)
            OR NOT EXISTS (SELECT 1 FROM certificate INDEXED BY by_term
                           WHERE term = c.term AND entry = c.entry)",
    )?;
    let mut rows = select.query(())?;
    while let Some(row) = rows.next()? {
        let id = hexadecimal(&row.get::<_, Vec<u8>>(1)?);
        found.push(Damage { entry: Some(row.get(0)?), id: Some(id), flaw: Box::new(Flaw::Index) });
    }
    Ok(())
}

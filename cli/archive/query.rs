//! Reading rows: by term, by id, by name, and all of them.

use std::fs;

use rusqlite::{Connection, Params, Statement};
use solvcert_checker::{Established, Limits};
use solvcert_format::Digest;

use super::database::Archive;
use super::diagnosis::is_damage;
use super::entry::{Damage, Flaw, StoredEntry};
use super::label::Label;
use super::schema;
use crate::Failure;
use crate::certify::parallel::in_order;

/// A scan reads this many rows at a time, and holds no lock in between.
const PAGE_ROWS: usize = 128;
/// Or fewer, once they have this many bytes.
const PAGE_BYTES: usize = 1 << 18;

/// The first digits of an id.
#[derive(Clone)]
pub(super) struct Prefix(pub(super) String);

impl Prefix {
    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        let is_prefix =
            (1..=64).contains(&text.len()) && text.bytes().all(|it| it.is_ascii_hexdigit());
        let prefix = is_prefix.then(|| Self(text.to_ascii_lowercase()));
        prefix.ok_or("expected 1 to 64 hexadecimal digits")
    }
}

/// What a scan reads of each certificate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Columns {
    WithoutLabels,
    WithLabels,
}

impl Archive {
    fn rows(&self, condition: &str, values: impl Params) -> Result<Vec<StoredEntry>, Failure> {
        self.with(|connection| {
            let mut select =
                connection.prepare_cached(&format!("{} {condition}", StoredEntry::SELECT))?;
            select.query_map(values, StoredEntry::read)?.collect()
        })
    }

    /// The number of the latest entry, or 0.
    pub(super) fn latest(&self) -> Result<i64, Failure> {
        let select = "SELECT coalesce(max(entry), 0) FROM certificate";
        self.with(|connection| connection.query_row(select, (), |row| row.get(0)))
    }

    /// The rows filed under a question, oldest first.
    pub(super) fn about(&self, term: Digest) -> Result<Vec<StoredEntry>, Failure> {
        self.rows("WHERE term = ? ORDER BY entry", [term.0])
    }

    /// The rows that have a label with this name, oldest first.
    pub(super) fn named(&self, name: &str) -> Result<Vec<StoredEntry>, Failure> {
        if !self.with(|connection| schema::has_labels(connection))? {
            return Ok(Vec::new());
        }
        self.rows("WHERE id IN (SELECT id FROM label WHERE name = ?) ORDER BY entry", [name])
    }

    /// The labels of a certificate, oldest first.
    pub(super) fn labels(&self, id: &[u8]) -> Result<Vec<Label>, Failure> {
        self.with(|connection| match schema::has_labels(connection)? {
            true => Label::all_of(connection, id),
            false => Ok(Vec::new()),
        })
    }

    /// Whether all of these labels are stored already.
    pub(super) fn has_all(&self, labels: &[(Digest, Label)]) -> Result<bool, Failure> {
        self.with(|connection| {
            let snapshot = connection.transaction()?;
            labels.iter().try_fold(schema::has_labels(&snapshot)?, |all, (id, label)| {
                Ok(all && label.is_stored(&snapshot, *id)?)
            })
        })
    }

    /// The first rows whose ids begin with the prefix: enough to tell whether it is unique.
    pub(super) fn beginning(&self, Prefix(prefix): &Prefix) -> Result<Vec<StoredEntry>, Failure> {
        let ends = [format!("{prefix:0<64}"), format!("{prefix:f<64}")];
        self.rows("WHERE id BETWEEN unhex(?) AND unhex(?) ORDER BY id LIMIT 2", ends)
    }

    /// Rechecks every row on every core. `deliver` gets what `each` makes of the sound ones, and
    /// the damage, in the order of the entries.
    pub(super) fn recheck_all<T: Send>(
        &self,
        limits: Limits,
        columns: Columns,
        each: impl Fn(&StoredEntry, Established) -> T + Sync,
        mut deliver: impl FnMut(Result<T, Damage>) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let recheck = |row: StoredEntry| row.recheck(limits, |it| each(&row, it));
        let recheck_page = |page: Result<Page, Failure>| {
            page.map(|page| page.into_iter().map(|row| row.and_then(recheck)).collect::<Vec<_>>())
        };
        let size = fs::metadata(&self.path).map_err(Failure::io(&self.path))?.len();
        // A row holds two digests, which bounds the number of entries.
        let most = i64::try_from(size / (2 * size_of::<Digest>() as u64)).unwrap_or(i64::MAX);
        in_order(
            Scan { archive: self, columns, next: Some(i64::MIN), most },
            16 * rayon::current_num_threads(),
            || &recheck_page,
            |pages| {
                pages.into_iter().try_for_each(|page| page?.into_iter().try_for_each(&mut deliver))
            },
        )
    }
}

type Page = Vec<Result<StoredEntry, Damage>>;

/// The rows in order. It goes on past a part of the file that cannot be read.
struct Scan<'a> {
    archive: &'a Archive,
    columns: Columns,
    next: Option<i64>,
    most: i64,
}

impl Scan<'_> {
    fn page(&mut self, connection: &mut Connection, start: i64) -> rusqlite::Result<Page> {
        let snapshot = connection.transaction()?;
        let unreadable_end = || Ok(vec![Err(Damage::of_file(Flaw::UnreadableEnd(start.max(1))))]);
        let select =
            format!("{} WHERE entry >= ? ORDER BY entry LIMIT {PAGE_ROWS}", StoredEntry::SELECT);
        let Some(mut select) = unless_damaged(snapshot.prepare_cached(&select))? else {
            return unreadable_end();
        };
        let (mut rows, mut from) = (Vec::new(), start);
        while unless_damaged(fill(&mut select, &mut rows, from))?.is_none() && rows.is_empty() {
            if from >= self.most {
                return unreadable_end();
            }
            from = from.max(1) + 1;
        }
        // Damage to the labels hides no certificate. The check of the file's structure names it.
        if self.columns == Columns::WithLabels
            && unless_damaged(schema::has_labels(&snapshot))? == Some(true)
        {
            for row in &mut rows {
                row.labels = unless_damaged(Label::all_of(&snapshot, &row.id))?.unwrap_or_default();
            }
        }
        self.next = rows.last().and_then(|row| row.entry.max(from).checked_add(1));
        let skipped = (from > start).then(|| Flaw::Unreadable(start.max(1)..=from - 1));
        let skipped = skipped.map(|flaw| Err(Damage::of_file(flaw)));
        Ok(skipped.into_iter().chain(rows.into_iter().map(Ok)).collect())
    }
}

/// Appends the rows from an entry on, until the page is full or the file lets it down.
fn fill(select: &mut Statement, page: &mut Vec<StoredEntry>, from: i64) -> rusqlite::Result<()> {
    let (mut rows, mut bytes) = (select.query_map([from], StoredEntry::read)?, 0);
    while bytes < PAGE_BYTES
        && let Some(row) = rows.next().transpose()?
    {
        bytes += row.bytes.len();
        page.push(row);
    }
    Ok(())
}

fn unless_damaged<T>(result: rusqlite::Result<T>) -> rusqlite::Result<Option<T>> {
    match result {
        Err(error) if is_damage(&error) => Ok(None),
        other => other.map(Some),
    }
}

impl Iterator for Scan<'_> {
    type Item = Result<Page, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        let archive = self.archive;
        self.next.take().map(|start| archive.with(|connection| self.page(connection, start)))
    }
}

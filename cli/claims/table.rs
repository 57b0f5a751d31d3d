//! Rows of TSV and CSV, and the header that gives them meaning.
//!
//! The `csv` crate would let one stray quote swallow every later row, so cells are split here.

use super::columns::{Columns, Fields, Role, roles, verdict};
use super::fault::RowFault;
use super::text::{self, trim};
use crate::question::Part;

const DELIMITERS: [char; 3] = ['\t', ';', ','];

pub(super) enum Split {
    Cells(Vec<String>),
    /// The text ends inside quotes.
    Open,
    /// A quoted cell spans lines, and does not end where its quotes do.
    Broken,
}

/// Splits a row as RFC 4180 does. A quote that does not enclose a whole cell is plain text.
pub(super) fn split(mut text: &str, delimiter: char) -> Split {
    let mut cells = Vec::new();
    loop {
        let end = |from: usize| text[from..].find(delimiter).map_or(text.len(), |at| from + at);
        let (mut cell, mut length) = (trim(&text[..end(0)]).to_owned(), end(0));
        if cell.starts_with('"') {
            let start = text.find('"').unwrap_or_default() + 1;
            let Some(close) = closing_quote(text, start) else { return Split::Open };
            if trim(&text[close + 1..end(close)]).is_empty() {
                (cell, length) = (trim(&text[start..close]).replace("\"\"", "\""), end(close));
            } else if text[..close].contains('\n') {
                return Split::Broken;
            }
        }
        cells.push(cell);
        match text[length..].strip_prefix(delimiter) {
            Some(rest) => text = rest,
            None => return Split::Cells(cells),
        }
    }
}

fn closing_quote(text: &str, mut from: usize) -> Option<usize> {
    loop {
        let quote = from + text[from..].find('"')?;
        if !text[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

/// The cells of a line under each delimiter.
fn splittings(line: &str) -> impl Iterator<Item = (char, Vec<String>)> {
    DELIMITERS.into_iter().filter_map(|delimiter| match split(line, delimiter) {
        Split::Cells(cells) => Some((delimiter, cells)),
        _ => None,
    })
}

/// Whether a line has a cell that is a claim, and so is no title.
pub(super) fn has_claim(line: &str) -> bool {
    splittings(line).any(|(_, cells)| cells.iter().any(|cell| verdict(cell).is_some()))
}

pub(super) struct Header {
    pub(super) delimiter: char,
    pub(super) cells: Vec<String>,
    columns: Columns,
    roles: Vec<Role>,
}

impl Header {
    /// Reads a line as a header, if one of its cells is the name of a column.
    pub(super) fn of(line: &str, columns: Columns) -> Option<Self> {
        let headers = splittings(line).map(|(delimiter, cells)| Self {
            delimiter,
            columns,
            roles: roles(cells.iter().map(String::as_str), columns),
            cells,
        });
        let missing =
            |header: &Self| columns.names.iter().filter(|name| header.count(name) == 0).count();
        // Of equals the first wins: a lone column is split at tabs, which leaves pairs whole.
        headers.filter(|it| missing(it) < columns.names.len()).min_by_key(missing)
    }

    fn count(&self, name: &str) -> usize {
        self.cells.iter().filter(|cell| cell.eq_ignore_ascii_case(name)).count()
    }

    /// Whether it has the one column that is required, or else claims about types.
    pub(super) fn is_complete(&self) -> bool {
        self.roles.contains(&Role::Term)
            || (self.roles.contains(&Role::Part(Part::Type)) && self.roles.contains(&Role::Claim))
    }

    pub(super) fn has_claims(&self) -> bool {
        self.roles
            .iter()
            .any(|role| matches!(role, Role::Claim | Role::OtherClaim | Role::Question(_)))
    }

    pub(super) fn unread(&self) -> impl Iterator<Item = &str> {
        let unread = self
            .cells
            .iter()
            .zip(&self.roles)
            .filter(|(_, role)| matches!(role, Role::Unread | Role::Part(_)));
        unread.map(|(cell, _)| cell.as_str()).filter(|cell| !cell.is_empty())
    }

    pub(super) fn repeated(&self) -> Option<&'static str> {
        self.columns.names.into_iter().find(|name| self.count(name) > 1)
    }

    /// The fields of a row, or `None` for an empty row, a comment or the header again.
    pub(super) fn fields(&self, cells: Vec<String>) -> Option<Fields> {
        let used = cells.iter().rposition(|cell| !cell.is_empty())? + 1;
        let is_comment = used == 1 && text::is_comment(&cells[0]) && !cells[0].contains('\n');
        if is_comment || (self.cells.len() > 1 && cells == self.cells) {
            return None;
        }
        if used > self.cells.len() {
            return Some(Fields::faulty(RowFault::Cells {
                expected: self.cells.len(),
                found: used,
            }));
        }
        let headed = self.cells.iter().zip(&self.roles).zip(cells);
        Some(
            Fields::of(headed.map(|((header, &role), cell)| (header.as_str(), role, cell)))
                .unguarded(),
        )
    }
}

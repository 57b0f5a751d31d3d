//! Tells the layout of a claims file, and reads its rows.

use std::collections::VecDeque;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::columns::{Columns, Fields, verdict};
use super::fault::RowFault;
use super::json;
use super::lines::Lines;
use super::row::ClaimRow;
use super::table::{self, Header, Split};
use super::text::{is_comment, trim};
use crate::options::LimitOptions;
use crate::reading::{Entry, Reader, is_library};
use crate::{Failure, output};

/// The header is sought in this many lines.
const PREAMBLE: usize = 100;
/// Or until the writer of a pipe pauses for this long, as it may wait for an answer.
const PAUSE: Duration = Duration::from_millis(250);
/// A quoted cell may span this many lines.
const CELL_LINES: usize = 1000;

enum Layout {
    /// With the header's line.
    Table(Header, usize),
    JsonLines,
    JsonArray(VecDeque<json::Element>),
    List,
    Library(std::vec::IntoIter<Entry>),
}

/// The rows of a file, in order. An error is the file's, and ends them.
pub struct Claims {
    path: PathBuf,
    columns: Columns,
    lines: Lines,
    layout: Layout,
}

impl Claims {
    /// With a `reader`, a file of definitions has a row for each.
    pub fn open(
        path: &Path,
        columns: Columns,
        reader: Option<&Reader>,
        limits: LimitOptions,
    ) -> Result<Self, Failure> {
        let mut lines = Lines::open(path, limits)?;
        let mut layout = layout(&mut lines, columns).map_err(Failure::io(path))?;
        let has_no_header = match &layout {
            Layout::Table(header, _) => !header.is_complete(),
            layout => matches!(layout, Layout::List),
        };
        if let Some(reader) = reader.filter(|_| has_no_header)
            && let Some(text) = library(&mut lines).map_err(Failure::io(path))?
        {
            let place = output::place(path);
            let (entries, notes) = reader.entries(text).map_err(|it| it.at(&place))?;
            notes.iter().for_each(|note| output::note(format_args!("note: {place}: {note}")));
            layout = Layout::Library(entries.into_iter());
        }
        if let Layout::Table(header, line) = &layout {
            let place = format!("{}, line {line}", output::place(path));
            if !header.is_complete() {
                let found = output::plain(&header.cells.join(", "));
                let cause =
                    format!("expected a column called `{}`, found {found}", columns.names[0]);
                return Err(Failure::Input { place, cause });
            }
            if let Some(column) = header.repeated() {
                let cause = format!("two columns are called `{column}`");
                return Err(Failure::Input { place, cause });
            }
            if *line > 1 {
                output::note(format_args!("note: {place} is the header; rows are read below it"));
            }
        }
        Ok(Self { path: path.to_owned(), columns, lines, layout })
    }

    /// The columns that are not read, if the claims may be in one of them.
    pub fn overlooked(&self) -> Option<String> {
        let Layout::Table(header, _) = &self.layout else { return None };
        let unread = header.unread().collect::<Vec<_>>().join(", ");
        (!header.has_claims() && !unread.is_empty()).then(|| output::plain(&unread))
    }

    /// The length of the text in bytes, unless it comes through a pipe.
    pub fn size(&self) -> Option<u64> {
        self.lines.size
    }

    /// The next row, if it has been written already.
    pub fn next_at_hand(&mut self) -> Option<Result<ClaimRow, Failure>> {
        self.row(Duration::ZERO).map_err(Failure::io(&self.path)).transpose()
    }

    fn row(&mut self, patience: Duration) -> io::Result<Option<ClaimRow>> {
        if let Layout::JsonArray(elements) = &mut self.layout {
            let fields = |text: String| json::row(&text, self.columns);
            let row = |(line, end, text): json::Element| {
                ClaimRow::new(line, end, text.map_or_else(Fields::faulty, fields))
            };
            return Ok(elements.pop_front().map(row));
        }
        if let Layout::Library(entries) = &mut self.layout {
            return Ok(entries.next().map(|entry| {
                let fields = Fields { name: Some(entry.name.clone()), ..Fields::default() };
                let row = ClaimRow::new(entry.line, entry.end as u64, fields);
                ClaimRow { entry: Some(entry), ..row }
            }));
        }
        while let Some(line) = self.lines.take_within(patience)? {
            let text = trim(&line.text);
            let fields = match &self.layout {
                Layout::Table(_, at) if line.number <= *at => {
                    let is_row = line.number < *at && table::has_claim(text);
                    is_row.then(|| Fields::faulty(RowFault::AboveHeader))
                }
                Layout::Table(header, _) => {
                    match cells(line.text, header.delimiter, &mut self.lines)? {
                        Some(cells) => header.fields(cells),
                        None => Some(Fields::faulty(RowFault::Quote)),
                    }
                }
                _ if text.is_empty() || is_comment(text) => None,
                Layout::JsonLines | Layout::JsonArray(_) => Some(json::row(text, self.columns)),
                Layout::List | Layout::Library(_) => Some(listed(text)),
            };
            if let Some(fields) = fields {
                return Ok(Some(ClaimRow::new(line.number, line.end, fields)));
            }
        }
        Ok(None)
    }
}

impl Iterator for Claims {
    type Item = Result<ClaimRow, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        self.row(Duration::MAX).map_err(Failure::io(&self.path)).transpose()
    }
}

/// Tells the layout from the first lines, whatever the file is called.
fn layout(lines: &mut Lines, columns: Columns) -> io::Result<Layout> {
    if is_array(lines)? {
        let mut text = String::new();
        while let Some(line) = lines.take()? {
            text.extend([&line.text, "\n"]);
        }
        return Ok(Layout::JsonArray(json::elements(&text)));
    }
    let (mut termless, mut seen_term) = (None, false);
    let mut patience = Duration::MAX;
    for skipped in 0..PREAMBLE {
        let Some(line) = lines.peek_within(skipped, patience)? else { break };
        if !trim(&line.text).is_empty() && !is_comment(trim(&line.text)) {
            patience = PAUSE;
        }
        if trim(&line.text).strip_prefix('{').is_some_and(|rest| trim(rest).starts_with('"')) {
            return Ok(Layout::JsonLines);
        }
        match Header::of(&line.text, columns) {
            // Alone on a line below other terms, `term` is a variable.
            Some(header) if header.cells.len() == 1 && seen_term => {}
            Some(header) if header.is_complete() => return Ok(Layout::Table(header, line.number)),
            Some(header) if header.cells.len() > 1 && termless.is_none() => {
                termless = Some(Layout::Table(header, line.number));
            }
            _ => seen_term |= line.text.contains(['\\', 'λ']) && !is_comment(trim(&line.text)),
        }
    }
    Ok(termless.unwrap_or(Layout::List))
}

/// The whole text, if its first lines are those of a file of definitions.
fn library(lines: &mut Lines) -> io::Result<Option<String>> {
    let mut text = String::new();
    for skipped in 0..10 * PREAMBLE {
        let Some(line) = lines.peek_within(skipped, Duration::ZERO)? else { break };
        text.extend([&line.text, "\n"]);
    }
    if !is_library(&text) {
        return Ok(None);
    }
    text.clear();
    while let Some(line) = lines.take()? {
        text.extend([&line.text, "\n"]);
    }
    Ok(Some(text))
}

/// Whether the file begins as an array of objects or of strings does, and as no term does.
fn is_array(lines: &mut Lines) -> io::Result<bool> {
    let mut start = String::new();
    for skipped in 0..PREAMBLE {
        let Some(line) = lines.peek(skipped)? else { break };
        start.extend(line.text.chars().filter(|it| !it.is_whitespace()).take(2));
        if !"[".starts_with(&start) {
            break;
        }
    }
    Ok(["[{", "[\"", "[]"].iter().any(|opening| start.starts_with(opening)))
}

/// The cells of a row, which takes more lines only if a quoted cell ends properly in them.
fn cells(mut text: String, delimiter: char, lines: &mut Lines) -> io::Result<Option<Vec<String>>> {
    let mut split = table::split(&text, delimiter);
    let mut further = 0;
    while matches!(split, Split::Open)
        && further < CELL_LINES
        && let Some(line) = lines.peek(further)?
    {
        further += 1;
        text.extend(["\n", &line.text]);
        if line.text.contains('"') {
            split = table::split(&text, delimiter);
        }
    }
    let Split::Cells(cells) = split else { return Ok(None) };
    (0..further).try_for_each(|_| lines.take().map(drop))?;
    Ok(Some(cells))
}

/// Read as a term, a row such as `loop unsolvable Omega` would be a solvable application.
fn listed(text: &str) -> Fields {
    let term = trim(text.split("--").next().unwrap_or_default());
    let mut words = term.split(|it: char| !it.is_alphanumeric() && it != '_');
    if term.contains('\t') || words.any(|word| verdict(word).is_some()) {
        return Fields::faulty(RowFault::NoHeader);
    }
    Fields { term: Some(text.to_owned()), ..Fields::default() }.unguarded()
}

//! Claims files: TSV, CSV, JSON Lines, or one term a line.

mod lines;
mod table;

use std::io;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};
use solvcert_format::Verdict;
use solvcert_format::notation::{Reading, SyntaxError};

use lines::Lines;
use table::{Header, Split};

use crate::input::SyntaxOption;
use crate::options::LimitOptions;
use crate::{Failure, output};

/// The names of the columns that are read. The first is required.
pub type Columns = [&'static str; 4];
pub const TERMS: Columns = ["term", "name", "claim", "certificate"];
/// For a file of types, whose rows have the type in place of the term.
pub const TYPES: Columns = ["type", "name", "claim", "certificate"];

/// The header is sought in this many lines.
const PREAMBLE: usize = 100;
/// A quoted cell may span this many lines.
const CELL_LINES: usize = 1000;

/// The text of each of the [`Columns`] in one row.
type Fields = [Option<String>; 4];

/// Why a row states no problem.
#[derive(Debug, thiserror::Error)]
pub enum RowFault {
    #[error("the row has no term")]
    NoTerm,
    #[error("in the term, {}", .0.one_line().trim_start_matches("line 1, "))]
    Syntax(Box<SyntaxError>),
    #[error("the term has bytes that are not UTF-8; save the file as UTF-8")]
    NotUtf8,
    #[error("expected the claim solvable or unsolvable, found {0:?}")]
    Claim(String),
    #[error("expected {expected} cells, found {found}; quote a cell that holds the delimiter")]
    Cells { expected: usize, found: usize },
    #[error("a quote is opened and never closed")]
    Quote,
    #[error("the row stands above the header")]
    AboveHeader,
    #[error("the line looks like a row of a table, but no header names a `term` column")]
    NoHeader,
    #[error("expected a JSON object: {0}")]
    Json(serde_json::Error),
    #[error("expected `{0}` once, as a string")]
    JsonField(&'static str),
}

/// One row. Its term is still text, so that the threads can share the work of reading it.
pub struct Row {
    pub line: usize,
    /// How many bytes of the file end with this row.
    pub end: u64,
    pub name: Option<String>,
    pub claim: Option<Verdict>,
    pub certificate: Option<String>,
    pub term: Result<String, RowFault>,
}

impl Row {
    fn new(line: usize, end: u64, fields: Result<Fields, RowFault>) -> Self {
        let given = |field: Option<String>| field.filter(|text| !trim(text).is_empty());
        let (fault, fields) = match fields {
            Ok(fields) => (None, fields.map(given)),
            Err(fault) => (Some(fault), Fields::default()),
        };
        let [term, name, stated, certificate] = fields;
        let claim = stated.as_deref().and_then(verdict);
        let unclear = stated.filter(|_| claim.is_none());
        let fault = fault.or(unclear.map(|it| RowFault::Claim(it.chars().take(40).collect())));
        let term = fault.map_or(term.ok_or(RowFault::NoTerm), Err);
        Self { line, end, name, claim, certificate, term }
    }
}

/// Reads the term of a row.
pub fn read(term: Result<String, RowFault>, syntax: SyntaxOption) -> Result<Reading, RowFault> {
    let text = term?;
    syntax.read(&text).map_err(|error| match text.contains(char::REPLACEMENT_CHARACTER) {
        true => RowFault::NotUtf8,
        false => RowFault::Syntax(Box::new(error)),
    })
}

fn trim(text: &str) -> &str {
    text.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{200b}' | '\u{feff}'))
}

fn verdict(text: &str) -> Option<Verdict> {
    let known = [("solvable", Verdict::Solvable), ("unsolvable", Verdict::Unsolvable)];
    known.into_iter().find(|(name, _)| trim(text).eq_ignore_ascii_case(name)).map(|(_, it)| it)
}

/// A `#` needs a space after it, since a spreadsheet turns a term that it dislikes into `#NAME?`.
fn is_comment(text: &str) -> bool {
    text.starts_with("--") || text.starts_with("# ") || text == "#"
}

enum Layout {
    /// With the header's line.
    Table(Header, usize),
    JsonLines,
    List,
}

/// The rows of a file, in order. An error is the file's, and ends them.
pub struct Claims {
    path: PathBuf,
    columns: Columns,
    lines: Lines,
    layout: Layout,
}

impl Claims {
    pub fn open(path: &Path, columns: Columns, limits: LimitOptions) -> Result<Self, Failure> {
        let mut lines = Lines::open(path, limits)?;
        let layout = layout(&mut lines, columns).map_err(Failure::io(path))?;
        if let Layout::Table(header, line) = &layout {
            let place = format!("{}, line {line}", output::place(path));
            if !header.is_complete() {
                let found = output::plain(&header.cells.join(", "));
                let cause = format!("expected a column called `{}`, found {found}", columns[0]);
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

    /// The length of the text in bytes.
    pub fn size(&self) -> u64 {
        self.lines.size
    }

    fn row(&mut self) -> io::Result<Option<Row>> {
        while let Some(line) = self.lines.take()? {
            let text = trim(&line.text);
            let fields = match &self.layout {
                Layout::Table(_, at) if line.number <= *at => {
                    table::has_claim(text).then_some(Err(RowFault::AboveHeader))
                }
                Layout::Table(header, _) => {
                    match cells(line.text, header.delimiter, &mut self.lines)? {
                        Some(cells) => header.fields(cells),
                        None => Some(Err(RowFault::Quote)),
                    }
                }
                _ if text.is_empty() || is_comment(text) => None,
                Layout::JsonLines => Some(object(text, self.columns)),
                Layout::List => Some(listed(text)),
            };
            if let Some(fields) = fields {
                return Ok(Some(Row::new(line.number, line.end, fields)));
            }
        }
        Ok(None)
    }
}

impl Iterator for Claims {
    type Item = Result<Row, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        self.row().map_err(Failure::io(&self.path)).transpose()
    }
}

/// Tells the layout from the first lines, whatever the file is called.
fn layout(lines: &mut Lines, columns: Columns) -> io::Result<Layout> {
    let (mut termless, mut seen_term) = (None, false);
    for skipped in 0..PREAMBLE {
        let Some(line) = lines.peek(skipped)? else { break };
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

fn object(text: &str, columns: Columns) -> Result<Fields, RowFault> {
    let object: Map<String, Value> = serde_json::from_str(text).map_err(RowFault::Json)?;
    let mut fields = Fields::default();
    for (key, value) in object {
        let is_key = |column: &&str| trim(&key).eq_ignore_ascii_case(column);
        let Some(place) = columns.iter().position(is_key) else { continue };
        fields[place] = match value {
            Value::Null => continue,
            Value::String(text) if fields[place].is_none() => Some(text),
            Value::Number(number) if columns[place] == "name" => Some(number.to_string()),
            _ => return Err(RowFault::JsonField(columns[place])),
        };
    }
    Ok(fields)
}

/// Read as a term, a row such as `loop unsolvable Omega` would be a solvable application.
fn listed(text: &str) -> Result<Fields, RowFault> {
    let term = trim(text.split("--").next().unwrap_or_default());
    let mut words = term.split(|it: char| !it.is_alphanumeric() && it != '_');
    if term.contains('\t') || words.any(|word| verdict(word).is_some()) {
        return Err(RowFault::NoHeader);
    }
    Ok([Some(text.to_owned()), None, None, None])
}

//! A file of definitions as a list of terms, one for each definition.

use std::sync::Arc;

use super::library::Purpose;
use super::reader::Reader;
use super::source::{Source, Unread};
use super::statements::{Form, Looks, cut};
use super::written::Written;

/// A definition, which any thread can read as a term.
pub struct Entry {
    pub name: String,
    pub line: usize,
    /// How many bytes of the file end with it.
    pub end: usize,
    reader: Reader,
    number: usize,
}

/// Whether a file that begins so holds definitions, and is no list of terms, one a line. A line of
/// such a list may have definitions too, with its term after a `;`.
pub fn is_library(start: &str) -> bool {
    let statements = cut(start, None).list;
    let mut lines = statements
        .chunk_by(|one, next| !start[one.span.end..next.span.start].contains(['\n', '\r']));
    let (mut definitions, mut terms) = (0, 0);
    lines.any(|line| {
        let is_term = |at: &Form| matches!(at, Form::Other { looks: Looks::Term | Looks::Word, .. });
        let is_used = |name: &str| line.iter().any(|it| matches!(it.form, Form::Other { first, looks } if first == name || looks == Looks::Term));
        match &line[0].form {
            Form::Definition(clause) => definitions += usize::from(!is_used(clause.name)),
            other => terms += usize::from(is_term(other)),
        }
        definitions > 0 && definitions >= terms
    })
}

impl Reader {
    /// The definitions of a file, and the notes about its other lines.
    pub fn entries(&self, text: String) -> Result<(Vec<Entry>, Vec<String>), Unread> {
        let source = Arc::new(Source::new(None, text));
        source.check_size()?;
        let (reader, _) = self.with(std::slice::from_ref(&source), Purpose::Definitions);
        let entries = reader.libraries[0].written().map(|(number, definition)| Entry {
            name: definition.spelling.clone(),
            line: source.line(definition.offset),
            end: definition.shown.end,
            reader: reader.clone(),
            number,
        });
        Ok((entries.collect(), reader.libraries[0].notes.clone()))
    }
}

impl Entry {
    pub fn read(&self) -> Result<Written, Unread> {
        self.reader.read_definition(self.number)
    }
}

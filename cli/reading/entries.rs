//! A file of definitions as a list of terms, one for each definition.

use std::collections::HashSet;
use std::sync::Arc;

use super::library::Purpose;
use super::reader::Reader;
use super::source::{Source, Unread};
use super::spelling::is_letter;
use super::statements::{Form, Looks, Statement, cut};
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

/// Whether a file that begins so holds definitions, and is no list of terms, one a line. Its terms
/// are few, or use its definitions. A line of a list may have definitions too, before a `;`.
pub fn is_library(start: &str) -> bool {
    let statements = cut(start, None).list;
    let is_one_line = |one: &Statement, next: &Statement| {
        !start[one.span.end..next.span.start].contains(['\n', '\r'])
    };
    let (mut names, mut terms) = (HashSet::new(), Vec::new());
    for line in statements.chunk_by(is_one_line) {
        match (&line[0].form, &line[line.len() - 1].form) {
            (Form::Definition(clause), &Form::Other { first, looks })
                if first == clause.name || looks == Looks::Term => {}
            (Form::Definition(clause), _) => _ = names.insert(clause.name),
            (&Form::Other { first, looks: Looks::Term | Looks::Word }, _) => terms.push(first),
            _ => {}
        }
    }
    !names.is_empty()
        && terms.iter().filter(|it| !names.contains(*it) || is_letter(it)).count() <= names.len()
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
            end: definition.span.end,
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

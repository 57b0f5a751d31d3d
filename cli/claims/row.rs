//! One row of a claims file.

use solvcert_format::v3::Answer;

use super::columns::Fields;
use super::fault::RowFault;
use crate::question::Parts;
use crate::reading::{Entry, Reader, Written};

/// One row. Its term is still text, so that the threads can share the work of reading it.
pub struct ClaimRow {
    pub line: usize,
    /// How many bytes of the file end with this row.
    pub end: u64,
    pub name: Option<String>,
    pub claim: Option<Answer>,
    pub certificate: Option<String>,
    pub hints: Option<String>,
    pub term: Result<String, RowFault>,
    /// In a file of definitions, it stands for the term.
    pub entry: Option<Entry>,
    /// Those that the claim has.
    pub parts: Parts,
    pub warnings: Vec<String>,
}

impl ClaimRow {
    pub(super) fn new(
        line: usize,
        end: u64,
        Fields { term, name, claim, parts, mut warnings, certificate, hints, fault }: Fields,
    ) -> Self {
        let is_damaged =
            certificate.as_ref().is_some_and(|it| it.contains(char::REPLACEMENT_CHARACTER));
        let fault = fault.or(is_damaged.then_some(RowFault::PathNotUtf8));
        let term = fault.map_or(term.ok_or(RowFault::NoTerm), Err);
        if name.as_ref().is_some_and(|name| name.contains(char::REPLACEMENT_CHARACTER)) {
            let warning =
                "the name has a byte that is not UTF-8, shown as U+FFFD; save the file as UTF-8";
            warnings.push(warning.to_owned());
        }
        Self { line, end, name, claim, certificate, hints, term, entry: None, parts, warnings }
    }
}

/// Reads the term of a row.
pub fn read(term: Result<String, RowFault>, reader: &Reader) -> Result<Written, RowFault> {
    let text = term?;
    reader.read(&text).map_err(|error| match text.contains(char::REPLACEMENT_CHARACTER) {
        true => RowFault::NotUtf8,
        false => RowFault::Syntax(error),
    })
}

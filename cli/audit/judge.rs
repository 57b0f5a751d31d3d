//! Settles one row: by its own certificate if it has one, else by the archive or a search.

use std::fs;
use std::path::Path;

use solvcert_checker::{Established, check_document};
use solvcert_format::Encoding;
use solvcert_format::v3::{Answer, Question, Topic};
use solvcert_generator::view::Vocabulary;

use super::finding::{Finding, Standing};
use crate::archive::Batch;
use crate::certify::{self, Certifier, is_limit};
use crate::claims::{self, ClaimRow, RowFault};
use crate::hints::{Hinted, HintsFile};
use crate::question::{Parts, Statement};
use crate::reading::{Entry, Reader, Unread, Written};
use crate::report::{DIGEST, Report};
use crate::{Failure, input, output};

/// How the audit prints its rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Text,
    Json,
    Csv,
}

/// What is the same for every row.
pub(super) struct Judge<'j> {
    pub(super) reader: &'j Reader,
    /// Those for a row that has none of its own.
    pub(super) hints: Option<&'j HintsFile>,
    /// The folder of the claims file.
    pub(super) folder: &'j Path,
    pub(super) out: Option<&'j Path>,
    pub(super) style: Style,
}

/// A report, with its certificate if `--out` wants it.
type Proved = (Report, Option<Vec<u8>>);

/// The error is a report on a row that cannot be settled as it stands.
type Settled = Result<Proved, Box<Report>>;

impl Judge<'_> {
    /// An error here is the output's or the archive's, and ends the audit.
    pub(super) fn judge(
        &self,
        ClaimRow { line, name, claim, certificate, hints, term, entry, parts, warnings, .. }: ClaimRow,
        certifier: &mut Certifier,
        batch: &mut Batch,
    ) -> Result<Finding, Failure> {
        let (topic, path) = (claim.map_or(Topic::Solvable, |it| it.topic), certificate.as_deref());
        let hints = hints.map(|text| claims::path::resolve(self.folder, &text));
        let settled = match term.as_deref().ok().and_then(|it| it.strip_prefix(DIGEST)) {
            Some(digest) => self.settle_digest(digest, topic, path, certifier, batch),
            None => match self.statement(topic, term, entry, &parts, certifier) {
                Ok(statement) => {
                    let settled =
                        self.settle(&statement, claim, (path, hints.as_deref()), certifier, batch)?;
                    batch.label(name.as_deref(), statement.typed());
                    settled
                }
                Err(RowFault::Syntax(late @ Unread::Late)) => Ok((Report::unread(late), None)),
                Err(fault) => Err(Report::unread(fault).into()),
            },
        };
        let (standing, (mut report, bytes)) = match settled {
            Ok(proved) => (Standing::of(proved.0.verdict(), claim), proved),
            Err(report) => (Standing::Error, (*report, None)),
        };
        report.archive = batch.last();
        report.about.caveats.warnings.extend(warnings);
        let certificate = self.write(&report, bytes)?;
        // The output may be saved anywhere, and be read as a table again.
        let hints = hints.as_ref().or(self.hints.map(|file| &file.path));
        let hints =
            hints.map(|path| self.as_text(&std::path::absolute(path).unwrap_or(path.clone())));
        Ok(Finding { line, name, claim, standing, report, certificate, hints })
    }

    fn statement(
        &self,
        topic: Topic,
        term: Result<String, RowFault>,
        entry: Option<Entry>,
        parts: &Parts,
        certifier: &Certifier,
    ) -> Result<Statement, RowFault> {
        let term = match term {
            _ if let Some(entry) = entry => Some(entry.read().map_err(RowFault::Definition)?),
            Ok(_) | Err(RowFault::NoTerm) if topic == Topic::Inhabited => None,
            term => Some(claims::read(term, &self.reader.until(certifier.budget.deadline()))?),
        };
        Ok(Statement::read(topic, term, parts)?)
    }

    fn settle(
        &self,
        statement: &Statement,
        claim: Option<Answer>,
        (certificate, hints): (Option<&str>, Option<&Path>),
        certifier: &mut Certifier,
        batch: &mut Batch,
    ) -> Result<Settled, Failure> {
        let question = &statement.question;
        let finish = |mut report: Report| {
            if self.style != Style::Text {
                report.about.make_readable(question);
            }
            report
        };
        let faulty = |cause: &dyn std::fmt::Display| {
            Ok(Err(finish(Report::unanswered(question, cause).with_statement(statement)).into()))
        };
        let (term, mut warnings) = (statement.term.as_ref(), Vec::new());
        match self.hinted(hints, term.filter(|_| certificate.is_none()), certifier) {
            Ok(hints) => certifier.set_hints(hints),
            Err(failure) => return faulty(&failure),
        }
        let (report, bytes) = match certificate.map(|path| self.supplied(path, certifier)) {
            Some(Ok(bytes)) => self.recheck(&bytes, Some(question), certifier, batch, |_| true),
            Some(Err(failure)) => return faulty(&failure),
            None => {
                let second = certifier.beside();
                let keep = |established: Established| {
                    warnings = second.hint_warnings(term, Some(established.document()));
                    self.keep(established)
                };
                batch.answer(certifier, question, keep)?.unwrap_or_else(|undecided| {
                    warnings = second.hint_warnings(term, None);
                    (Report::open(statement, undecided, true), None)
                })
            }
        };
        match report.of_statement(statement, certifier) {
            Ok(report)
                if report.about.caveats.is_contested
                    && Standing::of(report.verdict(), claim) == Standing::Refuted =>
            {
                batch.discard();
                faulty(&report.about.caveats.warnings.join("; "))
            }
            Ok(mut report) => {
                report.about.caveats.warnings.extend(warnings);
                Ok(Ok((finish(report), bytes)))
            }
            Err(misread) => {
                batch.discard();
                faulty(&misread)
            }
        }
    }

    /// A row whose statement was too long to write, so that its certificate has to supply it.
    fn settle_digest(
        &self,
        digest: &str,
        topic: Topic,
        certificate: Option<&str>,
        certifier: &Certifier,
        batch: &mut Batch,
    ) -> Settled {
        let path = certificate.ok_or_else(|| Report::unread(RowFault::DigestAlone))?;
        let bytes = self.supplied(path, certifier).map_err(Report::unread)?;
        let mut found = None;
        let (mut report, bytes) = self.recheck(&bytes, None, certifier, batch, |it| {
            let question = found.insert(it.document().question());
            question.topic() == topic && question.digest().to_string() == digest
        });
        found
            .iter()
            .filter(|_| self.style != Style::Text)
            .for_each(|it| report.about.make_readable(it));
        Ok((report, bytes))
    }

    /// Reads a certificate whose path is relative to the claims file.
    fn supplied(&self, path: &str, certifier: &Certifier) -> Result<Vec<u8>, Failure> {
        let path = claims::path::resolve(self.folder, path);
        input::bytes(regular(&path, "a certificate")?, certifier.limits)
    }

    /// The hints for a term that is to be searched: the row's own, or else those of the flag.
    fn hinted(
        &self,
        own: Option<&Path>,
        term: Option<&Written>,
        certifier: &Certifier,
    ) -> Result<Option<Hinted>, Failure> {
        let Some(term) = term.filter(|_| !certifier.is_explicit) else { return Ok(None) };
        let open = |path| HintsFile::open(regular(path, "hints")?, certifier.limits);
        own.map(open).transpose()?.as_ref().or(self.hints).map(|file| file.read(term)).transpose()
    }

    /// The certificate must answer the question, or else be one that `has_digest` takes.
    fn recheck(
        &self,
        bytes: &[u8],
        question: Option<&Question>,
        certifier: &Certifier,
        batch: &mut Batch,
        mut has_digest: impl FnMut(Established) -> bool,
    ) -> Proved {
        let rejected = |cause: &dyn std::fmt::Display| {
            (Report::rejected(question, format_args!("its certificate is rejected: {cause}")), None)
        };
        let document = match input::document(bytes) {
            Ok(document) => document,
            Err(error) => return rejected(&error),
        };
        let checked = check_document(&document, certifier.kernel());
        match checked.and_then(|it| certify::bind(it, question, None)) {
            Ok(established) if has_digest(established) => {
                batch.add(established);
                self.keep(established)
            }
            Ok(_) => rejected(&"it is not about the row's claim and digest"),
            Err(rejection) if is_limit(&rejection) => match question {
                Some(question) => (Report::unanswered(question, rejection.fault), None),
                None => (Report::unread(rejection.fault), None),
            },
            Err(rejection) => rejected(&rejection),
        }
    }

    fn keep(&self, established: Established) -> Proved {
        let bytes = self.out.map(|_| established.document().encode(Encoding::Binary));
        (Report::established(established, &Vocabulary::default()), bytes)
    }

    /// Writes a certificate for `--out`, and gives its path. A file is named by its id, so no text
    /// of a row reaches a path.
    fn write(&self, report: &Report, bytes: Option<Vec<u8>>) -> Result<Option<String>, Failure> {
        let (Some(folder), Some(id), Some(bytes)) = (self.out, &report.id, bytes) else {
            return Ok(None);
        };
        let path = folder.join(format!("{id}.cert"));
        output::file(&path, &bytes)?;
        Ok(Some(self.as_text(&path)))
    }

    fn as_text(&self, path: &Path) -> String {
        match self.style {
            Style::Csv => claims::path::in_table(path),
            _ => claims::path::in_json(path),
        }
    }
}

/// Refuses a pipe or a terminal, which would hold up the audit for ever.
fn regular<'p>(path: &'p Path, what: &str) -> Result<&'p Path, Failure> {
    if fs::metadata(path).map_err(Failure::io(path))?.is_file() {
        return Ok(path);
    }
    let cause = format!("{what} must be a regular file");
    Err(Failure::Input { place: output::place(path), cause })
}

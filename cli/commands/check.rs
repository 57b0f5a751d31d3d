//! `solvcert check`

use std::path::PathBuf;

use serde::Serialize;
use solvcert_checker::check_document;
use solvcert_format::v3::Answer;
use solvcert_generator::view::Vocabulary;

use crate::certify::{self, Certifier};
use crate::input;
use crate::options::{self, BudgetOptions, LimitOptions};
use crate::question::{Parts, Statement, TermFlags};
use crate::reading::{Misread, Reader};
use crate::report::Report;
use crate::{Failure, Status, output};

/// Recheck certificates with the kernel, and print the claim that each proves
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert check delta.sexp --term '\\x.x x' --expect solvable")]
#[command(mut_arg("term", |term| term.help(
    "Accept only certificates about this term: of its solvability, unless other flags say what"
)))]
pub struct Args {
    /// Certificates in either encoding, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    term: TermFlags,
    #[command(flatten)]
    parts: Parts,
    /// Accept only this claim
    #[arg(long, value_name = "CLAIM", value_parser = options::claim())]
    expect: Option<Answer>,
    /// Print one JSON object for each file
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Serialize)]
struct FileReport<'r> {
    file: &'r str,
    #[serde(flatten)]
    report: &'r Report,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let reader = self.term.reading.reader(self.limits)?;
        let term = self.term.read(&reader, self.limits)?;
        let topic = self.parts.topic(term.is_some(), self.expect)?;
        let statement = topic.map(|topic| Statement::read(topic, term, &self.parts)).transpose()?;
        let vocabulary = match statement.as_ref().and_then(|it| it.term.as_ref()) {
            Some(term) => term.vocabulary(self.json),
            None => reader.vocabulary(self.json),
        };
        let mut status = Status::Definite;
        for path in &self.files {
            let bytes = input::bytes(path, self.limits);
            let report = match bytes
                .and_then(|it| Ok(self.report(&it, &reader, &vocabulary, statement.as_ref())?))
            {
                Ok(report) => report,
                Err(failure) => {
                    status = status.max(failure.report());
                    continue;
                }
            };
            status = status.max(report.verdict().status());
            if self.json {
                output::json(&FileReport { file: &path.to_string_lossy(), report: &report })?;
            } else {
                output::line(format_args!("{}: {report}", output::place(path)))?;
            }
        }
        Ok(status)
    }

    fn report(
        &self,
        bytes: &[u8],
        reader: &Reader,
        vocabulary: &Vocabulary,
        statement: Option<&Statement>,
    ) -> Result<Report, Misread> {
        let document = match input::document(bytes) {
            Ok(document) => document,
            Err(error) => return Ok(Report::rejected(None, error)),
        };
        let question = statement.map(|it| &it.question);
        let checked = check_document(&document, self.limits.kernel());
        let established = match checked.and_then(|it| certify::bind(it, question, self.expect)) {
            Ok(established) => established,
            Err(rejection) => return Ok(Report::rejected(Some(&document.question()), rejection)),
        };
        let report = Report::established_as(established, vocabulary, self.json);
        match statement {
            Some(statement) => report.of_statement(
                statement,
                &mut Certifier::new(BudgetOptions::default(), self.limits),
            ),
            None => Ok(report.declaring(|name| reader.is_declared(name))),
        }
    }
}

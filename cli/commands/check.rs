//! `solvcert check`

use std::path::PathBuf;

use serde::Serialize;
use solvcert_checker::{Rejection, check_proof};
use solvcert_format::{Proof, Subject};

use crate::certify::{Certifier, Verified};
use crate::input;
use crate::options::{BudgetOptions, LimitOptions, VerdictName};
use crate::question::TermFlags;
use crate::reading::{Misread, Reader, Written};
use crate::report::Report;
use crate::{Failure, Status, output};

/// Recheck certificates with the kernel, and print the claim that each proves
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert check delta.sexp --term '\\x.x x' --expect solvable")]
#[command(mut_arg("term", |term| term.help("Accept only certificates about this term")))]
pub struct Args {
    /// Certificates in either encoding, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Accept only this verdict
    #[arg(long, value_name = "VERDICT")]
    expect: Option<VerdictName>,
    #[command(flatten)]
    term: TermFlags,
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
        let mut status = Status::Definite;
        for path in &self.files {
            let bytes = input::bytes(path, self.limits);
            let report = match bytes.and_then(|it| Ok(self.report(&it, &reader, term.as_ref())?)) {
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
        term: Option<&Written>,
    ) -> Result<Report, Misread> {
        let certificate = match input::certificate(bytes) {
            Ok(certificate) => certificate,
            Err(error) => return Ok(Report::rejected(None, error)),
        };
        match (self.verify(&certificate, term.map(|written| &written.subject)), term) {
            (Ok(verified), Some(written)) => {
                Report::verified_as(verified, &written.vocabulary(self.json), self.json)
                    .of_written(written, &mut Certifier::new(BudgetOptions::default(), self.limits))
            }
            (Ok(verified), None) => {
                let report =
                    Report::verified_as(verified, &reader.vocabulary(self.json), self.json);
                Ok(report.declaring(|name| reader.is_declared(name)))
            }
            (Err(rejection), _) => Ok(Report::rejected(Some(&certificate.subject), rejection)),
        }
    }

    fn verify<'c>(
        &self,
        certificate: &'c Proof,
        term: Option<&Subject>,
    ) -> Result<Verified<'c>, Rejection> {
        let verified = check_proof(certificate, self.limits.kernel())?;
        term.map(|term| verified.require_term(term)).transpose()?;
        self.expect.map_or(Ok(verified), |verdict| verified.require_verdict(verdict.into()))
    }
}

//! `solvcert check`

use std::path::PathBuf;

use serde::Serialize;
use solvcert_checker::{Rejection, Verified, check};
use solvcert_format::notation::Reading;
use solvcert_format::{Certificate, Subject};

use crate::input::{self, SyntaxOption};
use crate::options::{LimitOptions, VerdictName};
use crate::report::Report;
use crate::{Failure, Status, output};

/// Recheck certificates with the kernel, and print the claim that each proves
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert check delta.sexp --term '\\x.x x' --expect solvable")]
pub struct Args {
    /// Certificates in either encoding, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Accept only certificates about this term
    #[arg(long)]
    term: Option<String>,
    /// Accept only this verdict
    #[arg(long, value_name = "VERDICT")]
    expect: Option<VerdictName>,
    #[command(flatten)]
    syntax: SyntaxOption,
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
        let term = self.term.as_deref().map(|text| self.syntax.read(text)).transpose();
        let term = term.map_err(|source| Failure::Syntax { place: "--term".to_owned(), source })?;
        let mut status = Status::Definite;
        for path in &self.files {
            let report = match input::bytes(path, self.limits) {
                Ok(bytes) => self.report(&bytes, term.as_ref()),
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

    fn report(&self, bytes: &[u8], term: Option<&Reading>) -> Report {
        let certificate = match input::certificate(bytes) {
            Ok(certificate) => certificate,
            Err(error) => return Report::rejected(None, error),
        };
        match (self.verify(&certificate, term.map(|reading| &reading.subject)), term) {
            (Ok(verified), Some(reading)) => Report::verified(verified).of_reading(reading),
            (Ok(verified), None) => Report::verified(verified),
            (Err(rejection), _) => Report::rejected(Some(&certificate.subject), rejection),
        }
    }

    fn verify<'c>(
        &self,
        certificate: &'c Certificate,
        term: Option<&Subject>,
    ) -> Result<Verified<'c>, Rejection> {
        let verified = check(certificate, self.limits.kernel())?;
        term.map(|term| verified.require_term(term)).transpose()?;
        self.expect.map_or(Ok(verified), |verdict| verified.require_verdict(verdict.into()))
    }
}

//! Settles one row: by its own certificate if it has one, else by the archive or a search.

use std::fs;
use std::path::Path;

use solvcert_checker::{Limits, check_proof};
use solvcert_format::{Encoding, Subject};

use super::Args;
use super::finding::{Finding, Standing};
use crate::archive::Batch;
use crate::certify::{Certifier, Verified, is_limit};
use crate::claims::{self, ClaimRow};
use crate::reading::{Reader, Written};
use crate::report::{Outcome, Report};
use crate::{Failure, input, output};

/// A report, with the file that `--out` wrote.
type Settled = (Report, Option<String>);

/// A report, with its certificate if `--out` wants it.
type Proved = (Report, Option<Vec<u8>>);

impl Args {
    /// An error here is the output's or the archive's, and ends the audit.
    pub(super) fn judge(
        &self,
        ClaimRow { line, name, claim, certificate, term, .. }: ClaimRow,
        reader: &Reader,
        certifier: &mut Certifier,
        batch: &mut Batch,
    ) -> Result<Finding, Failure> {
        let claim = claim.map(Outcome::from);
        let settled = match claims::read(term, reader) {
            Ok(written) => {
                let settled = self.settle(&written, certificate.as_deref(), certifier, batch)?;
                batch.label(name.as_deref(), &written.typed);
                settled
            }
            Err(fault) => Err(Report::unread(fault)),
        };
        let (standing, (mut report, certificate)) = match settled {
            Ok(settled) => (Standing::of(settled.0.verdict(), claim), settled),
            Err(report) => (Standing::Error, (report, None)),
        };
        if name.as_ref().is_some_and(|name| name.contains(char::REPLACEMENT_CHARACTER)) {
            let warning =
                "the name has a byte that is not UTF-8, shown as U+FFFD; save the file as UTF-8";
            report.about.caveats.warnings.push(warning.to_owned());
        }
        Ok(Finding { line, name, claim, standing, report, certificate })
    }

    /// The inner error is the row's.
    fn settle(
        &self,
        written: &Written,
        certificate: Option<&str>,
        certifier: &mut Certifier,
        batch: &mut Batch,
    ) -> Result<Result<Settled, Report>, Failure> {
        let subject = &written.subject;
        let (report, bytes) = match certificate.map(|path| self.supplied(path)).transpose() {
            Ok(Some(bytes)) => self.recheck(&bytes, subject, certifier.kernel(), batch),
            Ok(None) => batch
                .certify(certifier, subject, |verified| self.keep(verified))?
                .unwrap_or_else(|undecided| (Report::undecided(written, undecided, true), None)),
            Err(failure) => return Ok(Err(Report::unknown(subject, failure).with_text(written))),
        };
        let mut report = match report.of_written(written, certifier) {
            Ok(report) => report.with_text(written),
            Err(misread) => {
                batch.discard();
                return Ok(Err(Report::unknown(subject, misread).with_text(written)));
            }
        };
        report.archive = batch.last();
        // A file is named by its id, so no text of a row reaches a path.
        let (Some(folder), Some(id), Some(bytes)) = (&self.out, &report.id, bytes) else {
            return Ok(Ok((report, None)));
        };
        let path = folder.join(format!("{id}.cert"));
        output::file(&path, &bytes)?;
        let as_text = if self.csv { claims::path::in_table } else { claims::path::in_json };
        Ok(Ok((report, Some(as_text(&path)))))
    }

    /// Reads a certificate whose path is relative to the claims file.
    fn supplied(&self, path: &str) -> Result<Vec<u8>, Failure> {
        let folder = self.claims.parent().filter(|it| !it.as_os_str().is_empty());
        let path = claims::path::resolve(folder.unwrap_or(Path::new(".")), path);
        // A pipe or a terminal would hold up the audit for ever.
        if !fs::metadata(&path).map_err(Failure::io(&path))?.is_file() {
            let cause = "a certificate must be a regular file".to_owned();
            return Err(Failure::Input { place: output::place(&path), cause });
        }
        input::bytes(&path, self.limits)
    }

    fn recheck(&self, bytes: &[u8], term: &Subject, limits: Limits, batch: &mut Batch) -> Proved {
        let rejected = |cause: &dyn std::fmt::Display| {
            (
                Report::rejected(Some(term), format_args!("its certificate is rejected: {cause}")),
                None,
            )
        };
        let certificate = match input::certificate(bytes) {
            Ok(certificate) => certificate,
            Err(error) => return rejected(&error),
        };
        match check_proof(&certificate, limits).and_then(|it| it.require_term(term)) {
            Ok(verified) => {
                batch.add(verified);
                self.keep(verified)
            }
            Err(rejection) if is_limit(&rejection) => {
                (Report::unknown(term, rejection.fault), None)
            }
            Err(rejection) => rejected(&rejection),
        }
    }

    fn keep(&self, verified: Verified) -> Proved {
        let bytes = self.out.as_ref().map(|_| verified.certificate().encode(Encoding::Binary));
        (Report::verified(verified), bytes)
    }
}

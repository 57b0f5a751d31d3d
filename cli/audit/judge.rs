//! Settles one row: by its own certificate if it has one, else by the archive or a search.

use std::fs;
use std::path::Path;

use solvcert_checker::{Verified, check};
use solvcert_format::Subject;

use super::Args;
use super::claims::{self, Row};
use super::finding::{Finding, Standing};
use crate::archive::Batch;
use crate::certify::{Certifier, is_limit};
use crate::report::{Outcome, Report};
use crate::{Failure, input, output};

/// A report, with the file that `--out` wrote.
type Settled = (Report, Option<String>);

impl Args {
    /// An error here is the output's or the archive's, and ends the audit.
    pub(super) fn judge(
        &self,
        Row { line, name, claim, certificate, term, .. }: Row,
        certifier: &mut Certifier,
        batch: &mut Batch,
    ) -> Result<Finding, Failure> {
        let claim = claim.map(Outcome::from);
        let finding = |standing, (report, certificate)| Finding {
            line,
            name,
            claim,
            standing,
            report,
            certificate,
        };
        let reading = match claims::read(term, self.syntax) {
            Ok(reading) => reading,
            Err(fault) => return Ok(finding(Standing::Error, (Report::unread(fault), None))),
        };
        let subject = &reading.subject;
        let (report, file) = match certificate.map(|path| self.supplied(&path)).transpose() {
            Ok(Some(bytes)) => self.recheck(&bytes, subject, batch)?,
            Ok(None) => batch
                .certify(certifier, subject, |verified| self.keep(verified))?
                .unwrap_or_else(|undecided| Ok((Report::unknown(subject, undecided), None)))?,
            Err(failure) => {
                let report = Report::unknown(subject, failure).of_reading(&reading);
                return Ok(finding(Standing::Error, (report, None)));
            }
        };
        let mut report = report.of_reading(&reading);
        report.archive = batch.last();
        Ok(finding(Standing::of(report.verdict(), claim), (report, file)))
    }

    /// Reads a certificate whose path is relative to the claims file.
    fn supplied(&self, path: &str) -> Result<Vec<u8>, Failure> {
        let folder = self.claims.parent().filter(|it| !it.as_os_str().is_empty());
        let path = folder.unwrap_or(Path::new(".")).join(path);
        // A pipe or a terminal would hold up the audit for ever.
        if !fs::metadata(&path).map_err(Failure::io(&path))?.is_file() {
            let cause = "a certificate must be a regular file".to_owned();
            return Err(Failure::Input { place: output::place(&path), cause });
        }
        input::bytes(&path, self.limits)
    }

    fn recheck(&self, bytes: &[u8], term: &Subject, batch: &mut Batch) -> Result<Settled, Failure> {
        let rejected = |cause: &dyn std::fmt::Display| {
            (
                Report::rejected(Some(term), format_args!("its certificate is rejected: {cause}")),
                None,
            )
        };
        let certificate = match input::certificate(bytes) {
            Ok(certificate) => certificate,
            Err(error) => return Ok(rejected(&error)),
        };
        match check(&certificate, self.limits.kernel()).and_then(|it| it.require_term(term)) {
            Ok(verified) => {
                batch.add(verified);
                self.keep(verified)
            }
            Err(rejection) if is_limit(&rejection) => {
                Ok((Report::unknown(term, rejection.fault), None))
            }
            Err(rejection) => Ok(rejected(&rejection)),
        }
    }

    /// A file is named by its id, so no text of a row reaches a path.
    fn keep(&self, verified: Verified) -> Result<Settled, Failure> {
        let report = Report::verified(verified);
        let (Some(folder), Some(id)) = (&self.out, &report.id) else { return Ok((report, None)) };
        let path = folder.join(format!("{id}.cert"));
        output::certificate(&path, verified.certificate(), None)?;
        Ok((report, Some(path.to_string_lossy().into_owned())))
    }
}

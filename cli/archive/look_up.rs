//! `archive get`, `find` and `list`.

use std::path::PathBuf;

use serde_json::json;

use super::entry::{Flaw, StoredEntry, hexadecimal};
use super::query::Prefix;
use super::verify::survey;
use super::{Archive, Settings};
use crate::certify::{Certifier, Verified};
use crate::options::BudgetOptions;
use crate::output::{self, EncodingName};
use crate::reading::Written;
use crate::report::{Outcome, Report};
use crate::{Failure, Status};

#[derive(clap::Args)]
pub(super) struct Request {
    /// The id, or enough of its first digits to tell it from the others
    #[arg(value_parser = Prefix::parse)]
    id: Prefix,
    /// Write the certificate: S-expressions for .sexp, else binary
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The encoding of the certificate, whatever its file is called
    #[arg(long, requires = "output")]
    encoding: Option<EncodingName>,
}

impl Request {
    pub(super) fn run(&self, archive: &Archive, settings: &Settings) -> Result<Status, Failure> {
        self.output.iter().try_for_each(|path| archive.refuse_overwriting(path))?;
        let row = self.row(archive)?;
        if !hexadecimal(&row.id).starts_with(&self.id.0) {
            return settings.damage(&row.damage(Flaw::Index));
        }
        let keep = |verified: Verified| {
            let write = |path| output::certificate(path, verified.certificate(), self.encoding);
            self.output.as_deref().map(write).transpose().map(|_| Report::verified(verified))
        };
        let report = match row.recheck(settings.limits.kernel(), keep) {
            Ok(report) => report?,
            Err(damage) if self.takes_standard_output() => {
                output::note(&damage);
                return Ok(damage.status());
            }
            Err(damage) => return settings.damage(&damage),
        };
        let text = if settings.json { json!(report).to_string() } else { report.to_string() };
        output::line_beside(self.output.as_deref(), text)?;
        Ok(Status::Definite)
    }

    fn takes_standard_output(&self) -> bool {
        self.output.as_deref().is_some_and(output::is_standard_output)
    }

    fn row(&self, archive: &Archive) -> Result<StoredEntry, Failure> {
        let Prefix(prefix) = &self.id;
        let cause = match <[StoredEntry; 1]>::try_from(archive.beginning(&self.id)?) {
            Ok([row]) => return Ok(row),
            Err(rows) if rows.is_empty() => format!("no id begins with {prefix}"),
            Err(rows) => {
                let ids: Vec<_> = rows.iter().map(|row| hexadecimal(&row.id)).collect();
                format!("{prefix} is ambiguous: it begins {}", ids.join(" and "))
            }
        };
        Err(Failure::Input { place: output::place(&archive.path), cause })
    }
}

pub(super) fn find(
    archive: &Archive,
    written: &Written,
    settings: &Settings,
) -> Result<Status, Failure> {
    let term = written.subject.digest();
    let mut second = Certifier::new(BudgetOptions::default(), settings.limits);
    let rows = archive.about(term)?;
    if rows.is_empty() {
        let reason = "the archive has no certificate for this term";
        let report = Report::unknown(&written.subject, reason).of_written(written, &mut second)?;
        return settings.say(&report, &report).map(|()| Status::Unknown);
    }
    rows.iter().try_fold(Status::Definite, |status, row| {
        let report =
            |verified: Verified| Report::verified_in(verified, &written.vocabulary(settings.json));
        match row.recheck_about(term, settings.limits.kernel(), report) {
            Ok(report) => {
                let report = report.of_written(written, &mut second)?;
                settings.say(&report, &report).map(|()| status)
            }
            Err(damage) => Ok(status.max(settings.damage(&damage)?)),
        }
    })
}

pub(super) fn list(archive: &Archive, settings: &Settings) -> Result<Status, Failure> {
    let line = |row: &StoredEntry, verified: Verified| {
        let (id, verdict) = (hexadecimal(&row.id), Outcome::from(verified.verdict()).name());
        let term = settings.term(&verified.certificate().subject);
        if settings.json {
            json!({ "id": id, "verdict": verdict, "term": term }).to_string()
        } else {
            format!("{id}  {verdict:<10}  {term}")
        }
    };
    Ok(survey(archive, settings, line, output::line)?.status())
}

//! `archive get`, `find` and `list`.

use std::path::PathBuf;

use serde_json::json;
use solvcert_checker::Established;
use solvcert_format::v3::{Answer, Topic};
use solvcert_generator::view::Vocabulary;

use super::database::Archive;
use super::entry::{Flaw, StoredEntry, hexadecimal};
use super::label;
use super::query::{Columns, Prefix};
use super::settings::Settings;
use super::verify::survey;
use crate::certify::Certifier;
use crate::options::BudgetOptions;
use crate::output::{self, EncodingName};
use crate::question::Statement;
use crate::report::{Report, labelled};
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
        let keep = |established: Established| {
            let write = |path| output::certificate(path, established.document(), self.encoding);
            self.output.as_deref().map(write).transpose().map(|_| spelt_out(established))
        };
        let report = match row.recheck(settings.limits.kernel(), keep) {
            Ok(report) => report?,
            Err(damage) if self.takes_standard_output() => {
                output::note(&damage);
                return Ok(damage.status());
            }
            Err(damage) => return settings.damage(&damage),
        };
        output::line_beside(self.output.as_deref(), with_labels(&report, &row, archive, settings))?;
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

fn spelt_out(established: Established) -> Report {
    Report::established(established, &Vocabulary::default())
}

/// Prints every certificate that answers a statement's question.
pub(super) fn find(
    archive: &Archive,
    statement: &Statement,
    expected: Option<Answer>,
    settings: &Settings,
) -> Result<Status, Failure> {
    let question = statement.question.digest();
    let mut second = Certifier::new(BudgetOptions::default(), settings.limits);
    let rows = archive.about(question)?;
    if rows.is_empty() {
        let asked =
            if statement.question.topic() == Topic::Solvable { "term" } else { "statement" };
        let reason = format!("the archive has no certificate for this {asked}");
        let report = Report::unanswered(&statement.question, reason).with_statement(statement);
        return settings.say(&report, &report).map(|()| Status::Unknown);
    }
    let vocabulary =
        statement.term.as_ref().map(|it| it.vocabulary(settings.json)).unwrap_or_default();
    rows.iter().try_fold(Status::Definite, |status, row| {
        let report = |established: Established| Report::established(established, &vocabulary);
        match row.recheck_about(question, settings.limits.kernel(), report) {
            Ok(report) => {
                let report = report.of_statement(statement, &mut second)?;
                output::line(with_labels(&report, row, archive, settings))?;
                Ok(status.max(report.verdict().status_expecting(expected)))
            }
            Err(damage) => Ok(status.max(settings.damage(&damage)?)),
        }
    })
}

/// A name proves nothing, so each report shows the term that its certificate is about.
pub(super) fn find_name(
    archive: &Archive,
    name: &str,
    settings: &Settings,
) -> Result<Status, Failure> {
    let rows = archive.named(name)?;
    if rows.is_empty() {
        let report = Report::unread("the archive has no certificate with this name");
        return settings.say(&report, &report).map(|()| Status::Unknown);
    }
    rows.iter().try_fold(Status::Definite, |status, row| {
        match row.recheck(settings.limits.kernel(), spelt_out) {
            Ok(report) => {
                output::line(with_labels(&report, row, archive, settings)).map(|()| status)
            }
            Err(damage) => Ok(status.max(settings.damage(&damage)?)),
        }
    })
}

/// A report as it is printed. It stands even if its certificate's labels cannot be read.
fn with_labels(
    report: &Report,
    row: &StoredEntry,
    archive: &Archive,
    settings: &Settings,
) -> String {
    let labels = archive.labels(&row.id).unwrap_or_else(|failure| {
        output::note(format_args!("warning: the labels cannot be read: {failure}"));
        Vec::new()
    });
    if settings.json {
        let mut object = json!(report);
        object["unchecked_labels"] = json!(labels);
        return object.to_string();
    }
    let brief = label::in_brief(&labels, report.about.term.as_deref().unwrap_or_default());
    format!("{report}{}", brief.map(|it| labelled("labels", &it)).unwrap_or_default())
}

pub(super) fn list(archive: &Archive, settings: &Settings) -> Result<Status, Failure> {
    let line = |row: &StoredEntry, established: Established| {
        let (id, listed) = (hexadecimal(&row.id), settings.listed(established));
        if settings.json {
            let mut object = listed.after(json!({ "id": id }));
            object["unchecked_labels"] = json!(row.labels);
            object.to_string()
        } else {
            // After `--` they are a comment, so the rest of a verdict's line is still a term.
            let labels = label::in_brief(&row.labels, &listed.line).map(|it| format!("  -- {it}"));
            let (answer, statement) = (listed.outcome.name(), listed.line);
            format!("{id}  {answer:<10}  {statement}{}", labels.unwrap_or_default())
        }
    };
    Ok(survey(archive, settings, Columns::WithLabels, line, output::line)?.status())
}

//! What the commands that ask one question share: their flags, and the way to a report.

use std::fmt::Display;
use std::path::PathBuf;

use serde_json::{Value, json};
use solvcert_checker::Established;
use solvcert_format::v3::{Answer, Topic};

use crate::archive::{ArchiveOption, Batch};
use crate::certify::Certifier;
use crate::hints::HintsOption;
use crate::options::{self, BudgetOptions, LimitOptions};
use crate::output::{self, EncodingName};
use crate::question::{Statement, TermFlags, require_topic};
use crate::reading::Reader;
use crate::report::Report;
use crate::{Failure, Status, progress};

#[derive(clap::Args)]
pub struct Asking {
    /// Exit with 1 if the answer is the opposite of this
    #[arg(long, value_name = "CLAIM", value_parser = options::claim(), hide_possible_values = true)]
    expect: Option<Answer>,
    /// Write the certificate: S-expressions for .sexp, else binary
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The encoding of the certificate, whatever its file is called
    #[arg(long, requires = "output")]
    encoding: Option<EncodingName>,
    #[command(flatten)]
    archive: ArchiveOption,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub budget: BudgetOptions,
    #[command(flatten)]
    pub limits: LimitOptions,
}

impl Asking {
    /// Refuses, before any work is done, flags that do not fit the question or the input.
    pub fn prepare(&self, topic: Topic, term: Option<&TermFlags>) -> Result<(), Failure> {
        require_topic(topic, self.expect)?;
        self.output.iter().try_for_each(|path| {
            term.iter().try_for_each(|term| term.protect_from(path))?;
            output::encoding(path, self.encoding).map(drop)
        })
    }

    /// Whether a flag asks for the certificate, or about its claim.
    pub fn wants_certificate(&self) -> bool {
        self.output.is_some() || self.archive.is_named() || self.expect.is_some()
    }

    /// A reader that keeps to the time for the question.
    pub fn reader(&self, term: &TermFlags) -> Result<Reader, Failure> {
        term.reading.reader_until(self.limits, self.budget.first_deadline())
    }

    pub fn certifier(&self) -> Certifier {
        Certifier::new(self.budget, self.limits)
    }

    /// The same, with the user's hints for a statement.
    pub fn hinted(&self, hints: &HintsOption, statement: &Statement) -> Result<Certifier, Failure> {
        self.output.iter().try_for_each(|path| hints.protect_from(path))?;
        let mut certifier = self.certifier();
        certifier.set_hints(hints.read(statement.term.as_ref(), self.limits)?);
        Ok(certifier)
    }

    /// Settles a question, and writes and stores its certificate. `view` sees what is accepted.
    pub fn ask<T>(
        &self,
        statement: &Statement,
        certifier: &mut Certifier,
        mut view: impl FnMut(Established) -> T,
    ) -> Result<(Report, Option<T>), Failure> {
        let archive = self.archive.open(certifier.time_left())?;
        let mut outputs = archive.iter().zip(&self.output);
        outputs.try_for_each(|(archive, path)| archive.refuse_overwriting(path))?;
        let (mut batch, mut second) = (Batch::new(archive.as_ref()), certifier.beside());
        let keep = |established: Established| {
            let vocabulary = statement.term.as_ref().map(|term| term.vocabulary(self.json));
            let mut report =
                Report::established_as(established, &vocabulary.unwrap_or_default(), self.json)
                    .of_statement(statement, &mut second)?;
            let warnings =
                second.hint_warnings(statement.term.as_ref(), Some(established.document()));
            report.about.caveats.warnings.extend(warnings);
            let write = |path| output::certificate(path, established.document(), self.encoding);
            self.output.as_deref().map(write).transpose().map(|_| (report, Some(view(established))))
        };
        let question = &statement.question;
        let (mut report, viewed) =
            match progress::during(|| batch.answer(certifier, question, keep))? {
                Ok(kept) => kept?,
                Err(undecided) => {
                    let mut report = Report::open(statement, undecided, self.json);
                    report
                        .about
                        .caveats
                        .warnings
                        .extend(second.hint_warnings(statement.term.as_ref(), None));
                    (report, None)
                }
            };
        report.archive = batch.last();
        batch.label(None, statement.typed());
        archive.iter().try_for_each(|archive| archive.wait_at_most(certifier.time_left()))?;
        batch.commit()?;
        Ok((report, viewed))
    }

    /// Prints a line of the report, which makes way for a certificate on standard output.
    pub fn say(&self, text: impl Display) -> Result<(), Failure> {
        output::line_beside(self.output.as_deref(), text)
    }

    /// The exit status for a question that either answer settles.
    pub fn status(&self, report: &Report) -> Status {
        report.verdict().status_expecting(self.expect)
    }

    /// Settles and prints a claim of the user's own, so that "no" is a failure unless it is expected.
    /// `more` adds to the JSON, given whether the claim holds.
    pub fn judge(
        &self,
        statement: &Statement,
        more: impl FnOnce(&mut Value, Option<bool>),
    ) -> Result<Status, Failure> {
        let (report, holds) =
            self.ask(statement, &mut self.certifier(), |it| it.document().answer().holds)?;
        if self.json {
            let mut object = json!(report);
            object["holds"] = json!(holds);
            more(&mut object, holds);
            self.say(object)?;
        } else {
            self.say(&report)?;
        }
        let is_refuted = self.expect.is_none() && holds == Some(false);
        Ok(if is_refuted { Status::Rejected } else { self.status(&report) })
    }

    /// The fields that say where the certificate went, if a flag asked for it.
    pub fn kept(&self, report: &Report) -> Vec<(&'static str, String)> {
        let id = report.id.clone().filter(|_| self.wants_certificate());
        let fields = [("id", id), ("archive", report.archive.map(str::to_owned))];
        fields.into_iter().filter_map(|(label, text)| Some((label, text?))).collect()
    }
}

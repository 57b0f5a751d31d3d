//! `solvcert prove`

use std::path::PathBuf;

use solvcert_generator::Search;

use crate::archive::{ArchiveOption, Batch};
use crate::certify::{Certifier, Verified};
use crate::options::{BudgetOptions, LimitOptions, VerdictName};
use crate::output::{self, EncodingName};
use crate::question::TermInput;
use crate::reading::Written;
use crate::report::{Outcome, Report};
use crate::{Failure, Status, progress};

/// Certify that a term is solvable, or that it is not
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert prove '\\x.x x' -o delta.sexp")]
pub struct Args {
    #[command(flatten)]
    input: TermInput,
    /// Exit with 1 if the verdict is the other one
    #[arg(long, value_name = "VERDICT")]
    expect: Option<VerdictName>,
    /// Write the certificate: S-expressions for .sexp, else binary
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The encoding of the certificate, whatever its file is called
    #[arg(long, requires = "output")]
    encoding: Option<EncodingName>,
    /// Write format version 1 at any length, with the derivation of the term itself
    #[arg(long)]
    explicit: bool,
    /// Which searches to run
    #[arg(long, default_value = "all")]
    search: SearchName,
    #[command(flatten)]
    archive: ArchiveOption,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum SearchName {
    /// All of them, side by side
    All,
    /// The least typing, then inhabitation
    Paper,
    /// The complete search for witnesses
    Narrowing,
    /// The searches for a refutation
    Refutation,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        self.output.iter().try_for_each(|path| self.input.flags.protect_from(path))?;
        self.output.iter().try_for_each(|path| output::encoding(path, self.encoding).map(drop))?;
        let reader = self.input.reader(self.limits)?;
        let written = self.input.read(&reader, self.limits)?;
        let mut certifier = Certifier::new(self.budget, self.limits);
        certifier.is_explicit = self.explicit;
        certifier.search = match self.search {
            SearchName::All => Search::All,
            SearchName::Paper => Search::Paper,
            SearchName::Narrowing => Search::Narrowing,
            SearchName::Refutation => Search::Refutation,
        };
        let archive = self.archive.open(certifier.time_left())?;
        archive
            .iter()
            .zip(&self.output)
            .try_for_each(|(archive, path)| archive.refuse_overwriting(path))?;
        let mut batch = Batch::new(archive.as_ref());
        let mut second = certifier.beside();
        let keep = |verified: Verified| self.keep(verified, &written, &mut second);
        let mut report =
            match progress::during(|| batch.certify(&mut certifier, &written.subject, keep))? {
                Ok(report) => report?,
                Err(undecided) => Report::undecided(&written, undecided, self.json)
                    .of_written(&written, &mut second)?,
            };
        if report.verdict() == Outcome::Unknown && certifier.search != Search::All {
            report.reason += "; only one search was run, so try --search all";
        }
        report.archive = batch.last();
        batch.label(None, &written.typed);
        archive.iter().try_for_each(|archive| archive.wait_at_most(certifier.time_left()))?;
        batch.commit()?;
        let text =
            if self.json { serde_json::json!(report).to_string() } else { report.to_string() };
        output::line_beside(self.output.as_deref(), text)?;
        Ok(report.verdict().status_expecting(self.expect.map(Into::into)))
    }

    fn keep(
        &self,
        verified: Verified,
        written: &Written,
        second: &mut Certifier,
    ) -> Result<Report, Failure> {
        let report = Report::verified_as(verified, &written.vocabulary(self.json), self.json)
            .of_written(written, second)?;
        if let Some(path) = &self.output {
            output::certificate(path, verified.certificate(), self.encoding)?;
        }
        Ok(report)
    }
}

//! `solvcert audit`

mod finding;
mod judge;
mod summary;

use std::fs;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;

use judge::{Judge, Style};
use summary::{Mention, Summary};

use crate::archive::{ArchiveOption, Batch, Session};
use crate::certify::Certifier;
use crate::certify::parallel::as_they_come;
use crate::claims::{self, ClaimRow, Claims};
use crate::hints::{HintsFile, HintsOption};
use crate::options::{BudgetOptions, JobOptions, LimitOptions};
use crate::reading::{Reader, ReadingOptions};
use crate::report::count;
use crate::{Failure, Status, output};

/// How far the threads may run ahead of a slow row.
const WINDOW: usize = 2048;
/// With an archive this also bounds a transaction, and small ones are costly.
const ARCHIVE_WINDOW: usize = 16_384;

/// Prove every row of a table, and compare with its claim
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert audit claims.tsv --out certificates")]
pub struct Args {
    /// TSV, CSV or JSON with `term`, and optionally `name`, `claim`, `certificate`, `hints`, and for other
    /// claims than solvability `type`, `environment`, `result` and `context`; one term a line; or a file of definitions. - is standard input
    claims: PathBuf,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print one JSON object for each row
    #[arg(long)]
    json: bool,
    /// Print the rows as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Write format version 1 at any length, with the derivation of the term itself
    #[arg(long, conflicts_with = "hints")]
    explicit: bool,
    #[command(flatten)]
    hints: HintsOption,
    /// Write each certificate to this folder, named by its id
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    archive: ArchiveOption,
    #[command(flatten)]
    jobs: JobOptions,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

/// A row that waits for its turn to be stored and printed.
struct Audited<'s> {
    printed: String,
    mention: Mention,
    batch: Batch<'s>,
    end: u64,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let reader = self.reading.reader(self.limits)?;
        let hints = self.hints.file(self.limits)?;
        let mut claims = Claims::open(&self.claims, claims::CLAIMS, Some(&reader), self.limits)?;
        if let Some(columns) = claims.overlooked() {
            output::note(format_args!("note: no column is called `claim`; not read: {columns}"));
        }
        let size = claims.size();
        let mut first = claims.next();
        if first.is_none() {
            let cause = "there is no row to audit".to_owned();
            return Err(Failure::Input { place: output::place(&self.claims), cause });
        }
        let session = self.archive.open(self.budget.timeout)?;
        self.out.iter().try_for_each(|out| fs::create_dir_all(out).map_err(Failure::io(out)))?;
        self.jobs.start()?;
        if self.csv {
            output::line(finding::CSV_HEADER)?;
        }
        let rows = |may_wait| {
            first.take().or_else(|| if may_wait { claims.next() } else { claims.next_at_hand() })
        };
        let summary = self.audit(
            rows,
            &reader,
            hints.as_ref(),
            session.as_ref(),
            &output::progress_bar(size),
        )?;
        if self.json || self.csv {
            output::note(&summary);
        } else {
            output::line(format_args!("\n{summary}"))?;
        }
        Ok(summary.status)
    }

    fn audit(
        &self,
        rows: impl FnMut(bool) -> Option<Result<ClaimRow, Failure>>,
        reader: &Reader,
        hints: Option<&HintsFile>,
        session: Option<&Session>,
        progress: &ProgressBar,
    ) -> Result<Summary, Failure> {
        let mut summary = Summary::default();
        let folder = self.claims.parent().filter(|it| !it.as_os_str().is_empty());
        let style = match (self.json, self.csv) {
            (true, _) => Style::Json,
            (_, true) => Style::Csv,
            _ => Style::Text,
        };
        let (folder, out) = (folder.unwrap_or(Path::new(".")), self.out.as_deref());
        let judge = &Judge { reader, hints, folder, out, style };
        let worker = || {
            let mut certifier = Certifier::new(self.budget, self.limits);
            certifier.is_explicit = self.explicit;
            move |row: Result<ClaimRow, Failure>| {
                audit_row(row?, judge, certifier.next_term(), session)
            }
        };
        let window = if session.is_some() { ARCHIVE_WINDOW } else { WINDOW };
        as_they_come(rows, window, worker, |group| {
            let (mut batch, mut printed) = (Batch::new(session), String::new());
            let gathered = group.into_iter().try_for_each(|audited| {
                let audited = audited?;
                batch.absorb(audited.batch);
                printed.push_str(&audited.printed);
                summary.add(audited.mention);
                progress.set_position(audited.end);
                Ok(())
            });
            batch.commit()?;
            progress.set_message(count(summary.rows(), "row"));
            progress.suspend(|| output::bytes(printed.as_bytes())).and(gathered)
        })?;
        progress.finish_and_clear();
        Ok(summary)
    }
}

fn audit_row<'s>(
    row: ClaimRow,
    judge: &Judge,
    certifier: &mut Certifier,
    session: Option<&'s Session>,
) -> Result<Audited<'s>, Failure> {
    let (end, mut batch) = (row.end, Batch::new(session));
    let finding = judge.judge(row, certifier, &mut batch)?;
    let printed = match judge.style {
        Style::Json => finding.json(),
        Style::Csv => finding.csv(),
        Style::Text => finding.text(judge.reader.expands),
    };
    Ok(Audited { printed, mention: Mention::of(&finding), batch, end })
}

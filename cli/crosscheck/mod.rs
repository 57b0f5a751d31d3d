//! `solvcert crosscheck`

mod comparer;
mod peer;
mod process;
mod question;
mod record;
mod terms;
mod types;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use indicatif::ProgressBar;
use solvcert_generator::sample::{Calculus, Sampler};

use comparer::{Comparer, Comparison};
use peer::Peer;
use question::{Case, Question};
use record::{Ending, Record, Tally};

use crate::certify::Certifier;
use crate::claims::{ClaimRow, Claims};
use crate::options::{BudgetOptions, LimitOptions, seconds};
use crate::reading::{Reader, ReadingOptions, SyntaxName};
use crate::{Failure, Status, output};

/// A generated case that solvcert cannot answer is drawn again, up to this many times.
const REDRAWS: usize = 20;
/// After this many failures in a row, the peer has to show that it can answer at all.
const FAILURES: usize = 3;

/// Compare another implementation's answers with certified ones, and shrink each disagreement
#[derive(clap::Args)]
#[command(after_help = "\
The peer reads one request a line, and answers with the same number:
  7 solve TERM       7 solvable | 7 unsolvable
  7 normalise TERM   7 normal TERM
  7 inhabit TYPE     7 inhabitants TERM ; TERM ; …
It may answer any of them with `7 unknown`.

Example:
  solvcert crosscheck --compare normal-forms --pure -- python3 my_peer.py")]
// Random terms often diverge, and each would use up the whole budget.
#[command(mut_arg("budget", |budget| budget.default_value("1000000")))]
#[command(mut_group("ReadingOptions", |reading| reading.requires("claims")))]
pub struct Args {
    /// A file as `audit` reads it, with a `type` column for inhabitants [default: generated cases]
    claims: Option<PathBuf>,
    /// The peer and its arguments. No shell reads them
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    /// What to ask the peer for
    #[arg(long, value_name = "WHAT", default_value = "verdicts")]
    compare: QuestionName,
    /// The notation of the terms that the peer reads and writes
    #[arg(long, value_name = "SYNTAX", default_value = "named")]
    peer_syntax: SyntaxName,
    /// Give up on a reply after this long, and restart the peer
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    peer_timeout: Duration,
    /// Only λ-terms, and types without products; the nameless notations imply it
    #[arg(long)]
    pure: bool,
    /// How many cases to generate
    #[arg(long, value_name = "N", default_value_t = 1000, conflicts_with = "claims")]
    count: usize,
    /// About how many nodes a generated case may have
    #[arg(long, value_name = "N", default_value_t = 30, conflicts_with = "claims")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=100_000))]
    size: u32,
    /// The seed of the generated cases
    #[arg(long, value_name = "N", default_value_t = 0, conflicts_with = "claims")]
    seed: u64,
    /// Where disagreements are saved
    #[arg(long, value_name = "DIR", default_value = "disagreements")]
    out: PathBuf,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print one JSON object for each case
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum QuestionName {
    /// Whether a term is solvable
    Verdicts,
    /// The normal form of a term that has one
    NormalForms,
    /// All inhabitants of a type
    Inhabitants,
}

/// Where a case comes from.
enum Source {
    Listed(Box<ClaimRow>),
    /// It is generated, and has this number.
    Drawn(usize),
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let certifier = || Certifier::new(self.budget, self.limits);
        match self.compare {
            QuestionName::Verdicts => self.run_with(terms::Verdicts(certifier())),
            QuestionName::NormalForms => self.run_with(terms::NormalForms(certifier())),
            QuestionName::Inhabitants => self.run_with(types::Inhabitants(certifier())),
        }
    }

    fn calculus(&self) -> Calculus {
        let has_pairs = matches!(self.peer_syntax, SyntaxName::Named | SyntaxName::Letters);
        if has_pairs && !self.pure { Calculus::Patterns } else { Calculus::Pure }
    }

    fn run_with<Q: Question>(&self, question: Q) -> Result<Status, Failure> {
        let reader = self.reading.reader(self.limits)?;
        let open = |path| Claims::open(path, Q::Case::COLUMNS, None, self.limits);
        let claims = self.claims.as_deref().map(open).transpose()?;
        let peer = Peer::start(&self.command, self.peer_timeout)?;
        let mut comparer = Comparer { question, peer, syntax: self.peer_syntax };
        let progress =
            output::progress_bar(claims.as_ref().map_or(Some(self.count as u64), Claims::size));
        let cases: Box<dyn Iterator<Item = _>> = match claims {
            Some(claims) => Box::new(claims.map(|row| row.map(Box::new).map(Source::Listed))),
            None => Box::new((1..=self.count).map(|number| Ok(Source::Drawn(number)))),
        };
        let mut sampler = Sampler::new(self.seed, self.calculus());
        let (mut tally, mut failures, mut broken) = (Tally::default(), 0, None);
        for source in cases {
            if failures == FAILURES {
                (failures, broken) = (0, comparer.why_broken()?);
                if broken.is_some() {
                    break;
                }
            }
            let record = match source? {
                Source::Listed(row) => {
                    progress.set_position(row.end);
                    self.listed(*row, &reader, &mut comparer)?
                }
                Source::Drawn(number) => {
                    progress.inc(1);
                    self.drawn(number, &mut sampler, &mut comparer)?
                }
            };
            match record.peer_replied() {
                Some(true) => failures = 0,
                Some(false) => failures += 1,
                None => {}
            }
            self.report(&record, &mut tally, &progress)?;
        }
        progress.finish_and_clear();
        self.conclude(&tally, broken)
    }

    fn conclude(&self, tally: &Tally, broken: Option<String>) -> Result<Status, Failure> {
        if self.json {
            output::note(tally);
        } else {
            output::line(tally)?;
        }
        if let Some(why) = broken {
            output::note(format_args!(
                "error: stopped early: the peer failed {FAILURES} times in a row, and {why}"
            ));
        }
        Ok(tally.status())
    }

    fn listed<Q: Question>(
        &self,
        row: ClaimRow,
        reader: &Reader,
        comparer: &mut Comparer<Q>,
    ) -> Result<Record, Failure> {
        let record = Record::new("line", row.line, row.name);
        let (case, record) = match Q::Case::read(row.term, reader) {
            Ok((case, about)) => (case, record.about(about)),
            Err(reason) => return Ok(record.ended(Ending::Error, reason)),
        };
        let comparison = if case.calculus() <= self.calculus() {
            comparer.compare(&case)?
        } else {
            Comparison::Skipped("it is outside the pure λ-calculus".to_owned())
        };
        record.compared(case, comparison, comparer, &self.out)
    }

    fn drawn<Q: Question>(
        &self,
        number: usize,
        sampler: &mut Sampler,
        comparer: &mut Comparer<Q>,
    ) -> Result<Record, Failure> {
        let mut redraws = 0;
        loop {
            let case = Q::Case::draw(sampler, self.size);
            match comparer.compare(&case)? {
                Comparison::Unknown(_) if redraws < REDRAWS => redraws += 1,
                comparison => {
                    return Record::new("case", number, None)
                        .compared(case, comparison, comparer, &self.out);
                }
            }
        }
    }

    fn report(&self, record: &Record, tally: &mut Tally, bar: &ProgressBar) -> Result<(), Failure> {
        match (tally.add(record), self.json) {
            (_, true) => bar.suspend(|| output::json(&record.json())),
            (true, false) => bar.suspend(|| output::line(record)),
            (false, false) => Ok(()),
        }
    }
}

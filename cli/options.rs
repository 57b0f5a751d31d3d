//! Groups of flags that several commands share.

use std::num::NonZeroUsize;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use solvcert_checker::Limits;
use solvcert_format::v3::Answer;
use solvcert_generator::{Budget, Exhausted};

use crate::Failure;

/// The budget of the searches.
#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = "Budget")]
pub struct BudgetOptions {
    /// Steps for each search on each term
    #[arg(long, value_name = "STEPS", default_value_t = Budget::STEPS)]
    pub budget: u64,
    /// Also give up on a term after this long, reading, searching, checking and waiting included
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// When the command began.
    #[arg(skip = Instant::now())]
    begun: Instant,
}

impl Default for BudgetOptions {
    fn default() -> Self {
        Self { budget: Budget::STEPS, timeout: None, begun: Instant::now() }
    }
}

impl BudgetOptions {
    pub fn budget(self) -> Budget {
        Budget::steps(self.budget).with_timeout(self.timeout)
    }

    /// When the time is up for a term that is begun now.
    pub fn deadline(self) -> Option<Instant> {
        self.timeout.and_then(|timeout| Instant::now().checked_add(timeout))
    }

    /// When it is up for the one term of a command.
    pub fn first_deadline(self) -> Option<Instant> {
        self.timeout.and_then(|timeout| self.begun.checked_add(timeout))
    }

    /// What ran out, and the flag that raises it.
    pub fn advice(self, exhausted: Exhausted) -> String {
        match exhausted {
            Exhausted::Steps => {
                format!("the budget of {} steps ran out; raise it with --budget", self.budget)
            }
            Exhausted::Time => "the time ran out; raise it with --timeout".to_owned(),
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("expected a number of seconds, such as 2.5")
}

/// The limits on input and on the kernel.
#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitOptions {
    /// The largest file to read
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 28)]
    pub max_input: u64,
    /// The kernel's base allowance of work for one certificate
    #[arg(long, value_name = "UNITS", default_value_t = Limits::WORK)]
    pub max_work: u64,
}

impl LimitOptions {
    pub fn kernel(self) -> Limits {
        Limits::with_work(self.max_work)
    }
}

/// How many threads to use. Results do not depend on it.
#[derive(Clone, Copy, clap::Args)]
pub struct JobOptions {
    /// Threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl JobOptions {
    /// Sets up rayon's global pool. Call it once.
    pub fn start(self) -> Result<(), Failure> {
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, NonZeroUsize::get));
        pool.build_global()
            .map_err(|error| Failure::Usage(format!("cannot start the threads: {error}")))
    }
}

/// Parses a claim as a table has it. A hyphen may stand for a space.
pub fn claim() -> impl TypedValueParser<Value = Answer> {
    let value = |(answer, hyphenated): &'static (Answer, String)| {
        PossibleValue::new(answer.words()).alias(hyphenated.as_str())
    };
    static CLAIMS: LazyLock<Vec<(Answer, String)>> =
        LazyLock::new(|| Answer::all().map(|it| (it, it.words().replace(' ', "-"))).collect());
    PossibleValuesParser::new(CLAIMS.iter().map(value)).try_map(|words| words.parse::<Answer>())
}

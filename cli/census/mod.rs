//! `solvcert census`

mod merge;
mod row;
mod shard;

use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use solvcert_generator::Enumeration;

use crate::archive::{ArchiveOption, Batch, Session};
use crate::certify::Certifier;
use crate::options::{BudgetOptions, JobOptions, LimitOptions};
use crate::{Failure, Status, output};
use row::{CalculusName, Counts, Scope, SizeCounts, Table};
use shard::Shard;

/// Certify every closed term up to a size, and count the verdicts
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  solvcert census --max-size 28\n  \
    solvcert census --max-size 32 --shard 1/2 --json > one.json\n  \
    solvcert census --merge one.json two.json")]
pub struct Args {
    /// The largest size: bits for λ-terms, nodes for the pair calculus
    #[arg(long, value_name = "N", required_unless_present = "merge")]
    max_size: Option<usize>,
    /// The smallest size
    #[arg(long, value_name = "M", default_value_t = 1)]
    min_size: usize,
    /// Which terms
    #[arg(long, default_value = "lambda")]
    calculus: CalculusName,
    /// Do only part I of N, counted from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Add up the --json output of every shard of one census
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with_all = ["max_size", "min_size", "calculus", "shard", "archive"])]
    merge: Vec<PathBuf>,
    /// Print one JSON object for each size
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    archive: ArchiveOption,
    #[command(flatten)]
    jobs: JobOptions,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let mut table = Table::new(self.json);
        match self.max_size {
            Some(max_size) => self.take(
                Scope { calculus: self.calculus, min_size: self.min_size, max_size },
                &mut table,
            )?,
            None => merge::merge(&self.merge, self.limits)?
                .into_iter()
                .try_for_each(|row| table.add(row))?,
        }
        table.finish()
    }

    fn take(&self, scope: Scope, table: &mut Table) -> Result<(), Failure> {
        let enumeration = scope.enumeration().map_err(Failure::Usage)?;
        self.jobs.start()?;
        let session = self.archive.open(self.budget.timeout)?;
        let terms = scope
            .sizes()
            .map(|size| self.shard.terms(enumeration.count(size)))
            .fold(0, u64::saturating_add);
        let style = ProgressStyle::with_template(
            "size {msg} {wide_bar} {human_pos}/{human_len} terms, {eta} left",
        );
        let progress =
            ProgressBar::new(terms).with_style(style.expect("the template is well formed"));
        for size in scope.sizes().take_while(|_| session.is_some() || !output::is_closed()) {
            progress.set_message(size.to_string());
            let counts = self.count(&enumeration, size, session.as_ref(), &progress)?;
            progress.suspend(|| table.add(SizeCounts::new(scope, self.shard, size, counts)))?;
        }
        progress.finish_and_clear();
        Ok(())
    }

    fn count(
        &self,
        enumeration: &Enumeration,
        size: usize,
        session: Option<&Session>,
        progress: &ProgressBar,
    ) -> Result<Counts, Failure> {
        let count_chunk = |certifier: &mut Certifier, ranks: std::ops::Range<u64>| {
            let (mut counts, mut batch) = (Counts::default(), Batch::new(session));
            enumeration.try_for_each(size, ranks, |subject| {
                let certified = batch.certify(certifier.next_term(), subject, |verified| {
                    counts.add_verified(verified)
                })?;
                if certified.is_err() {
                    counts.add_unknown(subject);
                }
                Ok::<(), Failure>(())
            })?;
            batch.commit()?;
            progress.inc(counts.terms);
            Ok(counts)
        };
        // Hard terms cluster, so each thread takes the next chunk as it comes free.
        let chunks = self.shard.chunks(enumeration.count(size)).par_bridge();
        let certifier = || Certifier::new(self.budget, self.limits).with_precedents();
        let counts = chunks.map_init(certifier, count_chunk);
        counts.try_reduce(Counts::default, |left, right| Ok(left.plus(right)))
    }
}

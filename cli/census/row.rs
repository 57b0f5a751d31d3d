//! The counts for one size, and the table that they are printed in.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use solvcert_format::{Subject, Verdict};
use solvcert_generator::Enumeration;
use solvcert_generator::sample::Calculus;

use super::shard::Shard;
use crate::certify::Verified;
use crate::{Failure, Status, output};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(super) enum CalculusName {
    /// λ-terms, by their bits in binary lambda calculus
    Lambda,
    /// All terms, by their nodes, those of patterns included
    Pairs,
}

/// Which census a row belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Scope {
    pub(super) calculus: CalculusName,
    pub(super) min_size: usize,
    pub(super) max_size: usize,
}

impl Scope {
    pub(super) fn enumeration(self) -> Result<Enumeration, String> {
        if self.min_size > self.max_size {
            return Err(format!(
                "--min-size {} is above --max-size {}",
                self.min_size, self.max_size
            ));
        }
        let calculus =
            if self.calculus == CalculusName::Lambda { Calculus::Pure } else { Calculus::Patterns };
        Enumeration::new(calculus, self.max_size)
            .ok_or(format!("--max-size {} gives too many terms to count in 64 bits", self.max_size))
    }

    /// From the first size that has a term.
    pub(super) fn sizes(self) -> RangeInclusive<usize> {
        let smallest = if self.calculus == CalculusName::Lambda { 4 } else { 1 };
        self.min_size.max(smallest).min(self.max_size)..=self.max_size
    }
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Counts {
    pub(super) terms: u64,
    solvable: u64,
    unsolvable: u64,
    unknown: u64,
    /// How many of the unsolvable terms are typable, and the first of those in byte order.
    typable_unsolvable: u64,
    typable_unsolvable_example: Option<String>,
    unknown_terms: Vec<String>,
}

impl Counts {
    #[inline]
    pub(super) fn add_verified(&mut self, verified: Verified) {
        self.terms += 1;
        let certificate = verified.certificate();
        match verified.verdict() {
            Verdict::Solvable => self.solvable += 1,
            Verdict::Unsolvable => self.unsolvable += 1,
        }
        // The generator draws inferences only about a term whose canonical form it has reached.
        if certificate.refutation().is_some_and(|it| !it.inferences.is_empty()) {
            self.typable_unsolvable += 1;
            self.add_example(Some(certificate.subject.to_string()));
        }
    }

    fn add_example(&mut self, example: Option<String>) {
        self.typable_unsolvable_example =
            self.typable_unsolvable_example.take().into_iter().chain(example).min();
    }

    pub(super) fn add_unknown(&mut self, subject: &Subject) {
        self.terms += 1;
        self.unknown += 1;
        self.unknown_terms.push(subject.to_string());
    }

    pub(super) fn plus(mut self, other: Self) -> Self {
        self.terms += other.terms;
        self.solvable += other.solvable;
        self.unsolvable += other.unsolvable;
        self.unknown += other.unknown;
        self.typable_unsolvable += other.typable_unsolvable;
        self.add_example(other.typable_unsolvable_example);
        self.unknown_terms.extend(other.unknown_terms);
        self
    }

    /// Whether counts that were read from a file agree with each other.
    pub(super) fn add_up(&self) -> bool {
        let verdicts: u128 =
            [self.solvable, self.unsolvable, self.unknown].map(u128::from).iter().sum();
        verdicts == self.terms.into()
            && self.typable_unsolvable <= self.unsolvable
            && self.unknown == self.unknown_terms.len() as u64
    }

    fn line(&self, label: impl std::fmt::Display) -> String {
        let Self { terms, solvable, unsolvable, unknown, .. } = self;
        format!("{label:>5} {terms:>12} {solvable:>12} {unsolvable:>12} {unknown:>9}")
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SizeCounts {
    pub(super) size: usize,
    #[serde(flatten)]
    pub(super) counts: Counts,
    #[serde(flatten)]
    pub(super) scope: Scope,
    #[serde(flatten)]
    pub(super) shard: Shard,
}

impl SizeCounts {
    pub(super) fn new(scope: Scope, shard: Shard, size: usize, mut counts: Counts) -> Self {
        counts.unknown_terms.sort_unstable();
        Self { size, counts, scope, shard }
    }
}

/// Prints each row as it comes.
pub(super) struct Table {
    json: bool,
    rows: Vec<SizeCounts>,
}

impl Table {
    pub(super) fn new(json: bool) -> Self {
        Self { json, rows: Vec::new() }
    }

    pub(super) fn add(&mut self, row: SizeCounts) -> Result<(), Failure> {
        if self.json {
            output::json(&row)?;
        } else {
            if self.rows.is_empty() {
                output::line(" size        terms     solvable   unsolvable   unknown")?;
            }
            output::line(row.counts.line(row.size))?;
        }
        self.rows.push(row);
        Ok(())
    }

    pub(super) fn finish(self) -> Result<Status, Failure> {
        let mut notes = Vec::new();
        let example =
            |row: &SizeCounts| Some((row.size, row.counts.typable_unsolvable_example.clone()?));
        if let Some((size, term)) = self.rows.iter().find_map(example) {
            notes.push(format!(
                "smallest typable but unsolvable, size {size}: {}",
                output::plain(&term)
            ));
        }
        for SizeCounts { size, counts, .. } in &self.rows {
            notes.extend(
                counts
                    .unknown_terms
                    .iter()
                    .map(|term| format!("unknown, size {size}: {}", output::plain(term))),
            );
        }
        let total =
            self.rows.into_iter().fold(Counts::default(), |total, row| total.plus(row.counts));
        if !self.json {
            std::iter::once(total.line("all")).chain(notes).try_for_each(output::line)?;
        }
        if total.unknown == 0 {
            return Ok(Status::Definite);
        }
        output::note(
            "a larger --budget may settle unknown terms; `solvcert prove` says what it learnt of each",
        );
        Ok(Status::Unknown)
    }
}

#[cfg(test)]
mod tests {
    use solvcert_checker::{Limits, check_proof};
    use solvcert_format::Proof;

    use super::*;

    #[test]
    fn a_refutation_by_specification_counts_as_unsolvable() {
        let text = "(solvcert 3) (term t fail) (subject t) (trace t)
                    (unsolvable) (spec z never) (lemma 0 t z) (fail) (end)";
        let (proof, mut counts) = (Proof::decode(text.as_bytes()).unwrap(), Counts::default());
        counts.add_verified(check_proof(&proof, Limits::default()).unwrap());
        assert_eq!((counts.solvable, counts.unsolvable, counts.typable_unsolvable), (0, 1, 0));
    }
}

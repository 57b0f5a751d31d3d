//! The generator's searches, judged by the kernel.

mod claims;
#[path = "../common/mod.rs"]
mod common;
mod hints;
mod inhabitation;
mod observation;
mod paper;
mod precedents;
#[path = "../problems/mod.rs"]
mod problems;
mod properties;
mod refutations;
mod sharing;
mod specifications;
mod witnesses;

use quickcheck::{Gen, QuickCheck, TestResult};
use solvcert_checker::{Limits, check, check_proof};
use solvcert_format::{Certificate, Proof, Subject, Verdict};
use solvcert_generator::{Budget, Prover, Search};

/// A certificate with its verdict, or `None` for unknown. The kernel must accept what is found.
fn certify(subject: &Subject, search: Search, budget: Budget) -> Option<(Certificate, Verdict)> {
    let certificate = Prover::default().prove(subject, search, budget).ok()?;
    let verified = check(&certificate, Limits::default()).and_then(|it| it.require_term(subject));
    let verdict = verified.unwrap_or_else(|rejection| panic!("{subject}: {rejection}")).verdict();
    Some((certificate, verdict))
}

/// The same with shared work and every rule.
fn certify_shared(subject: &Subject, search: Search, budget: Budget) -> Option<(Proof, Verdict)> {
    let proof = Prover::default().prove_shared(subject, search, budget).ok()?;
    let verified = check_proof(&proof, Limits::default()).and_then(|it| it.require_term(subject));
    let verdict = verified.unwrap_or_else(|rejection| panic!("{subject}: {rejection}")).verdict();
    Some((proof, verdict))
}

/// The verdict with default flags.
fn verdict(text: &str) -> Option<Verdict> {
    certify_shared(&text.parse().unwrap(), Search::All, Budget::default())
        .map(|(_, verdict)| verdict)
}

/// Checks a property of this many seeds that it does not discard.
fn holds(seeds: u64, property: fn(u64) -> TestResult) {
    let runner = QuickCheck::new().rng(Gen::from_size_and_seed(100, 2021));
    runner.tests(seeds).max_tests(50 * seeds).min_tests_passed(seeds).quickcheck(property);
}

#[test]
fn every_row_of_the_tables_gets_its_verdict() {
    for file in ["examples.tsv", "clash.tsv", "separation.tsv", "planted.tsv"] {
        for row in common::cases(file) {
            let found = verdict(&row["term"]).map(|verdict| verdict.to_string());
            assert_eq!(found.as_ref(), Some(&row["claim"]), "{}", row["name"]);
        }
    }
}

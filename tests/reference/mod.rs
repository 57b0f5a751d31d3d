//! A judge of the kernel's verdicts, shared by the tests and the fuzz targets.
#![allow(dead_code, reason = "each test crate and fuzz target uses a part")]

pub mod evaluate;
pub mod mutate;

use solvcert_checker::{Limits, Verified, check_proof};
use solvcert_format::notation::{Printer, read_named};
use solvcert_format::{Proof, Subject};

/// The kernel's verdict on a certificate, if it gives one.
///
/// # Panics
/// If the reference evaluator contradicts the verdict, or the claim prints as another term.
pub fn judge(certificate: &Proof) -> Option<Verified<'_, Proof>> {
    let verified = check_proof(certificate, Limits::with_work(20_000)).ok()?;
    let subject = &certificate.subject;
    let is_false = match certificate.solution() {
        Some(solution) => evaluate::solves(subject, solution) == Some(false),
        None => evaluate::finds_solvable(subject),
    };
    assert!(!is_false, "accepted as {}: {subject}\n{certificate:?}", verified.verdict());
    assert_prints_faithfully(subject);
    Some(verified)
}

/// Asserts that a term, unless it is too long to print, reads back as itself.
pub fn assert_prints_faithfully(subject: &Subject) {
    let printed = Printer::ascii().limit(5_000).term(&subject.terms, subject.root, &subject.free);
    if !printed.cut {
        let again = read_named(&printed.text).unwrap_or_else(|error| panic!("{printed}: {error}"));
        assert_eq!(again.subject.digest(), subject.digest(), "{printed}");
    }
}

//! A judge of the kernel's verdicts, shared by the tests and the fuzz targets.
#![allow(dead_code, reason = "each test crate and fuzz target uses a part")]

pub mod answer;
pub mod evaluate;
pub mod mutate;
mod mutator;
mod mutator_v3;
mod tree;
mod typing;

use solvcert_checker::{Established, Limits, check_document};
use solvcert_format::Subject;
use solvcert_format::notation::{Printer, read_named};
use solvcert_format::v3::Document;

/// The kernel's verdict on a certificate, if it gives one.
///
/// # Panics
/// If the reference contradicts the verdict, or the subject prints as another term.
pub fn judge(document: &Document) -> Option<Established<'_>> {
    let established = check_document(document, Limits::with_work(20_000)).ok()?;
    let (subject, claim) = (document.subject(), document.answer());
    let found = match document {
        Document::Proof(proof) if let Some(it) = proof.solution() => evaluate::solves(subject, it),
        _ => answer::answer(&document.question()),
    };
    assert_ne!(found, Some(!claim.holds), "accepted as {claim}: {subject}\n{document:?}");
    assert_prints_faithfully(subject);
    Some(established)
}

/// Asserts that a term, unless it is too long to print, reads back as itself.
pub fn assert_prints_faithfully(subject: &Subject) {
    let printed = Printer::ascii().limit(5_000).term(&subject.terms, subject.root, &subject.free);
    if !printed.cut {
        let again = read_named(&printed.text).unwrap_or_else(|error| panic!("{printed}: {error}"));
        assert_eq!(again.subject.digest(), subject.digest(), "{printed}");
    }
}

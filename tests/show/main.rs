//! `solvcert show`, and the explanations of refutations.

mod argument;
mod claims;
#[path = "../common/mod.rs"]
mod common;
mod explain;
mod hostile;
mod keys;
mod programs;
mod recomputed;
mod rejected;
mod tables;
mod text;

use solvcert_format::{Certificate, Encoding, Evidence, Solution};
use solvcert_generator::{Budget, Prover, Search};

use common::Run;

const CLASH: &str = include_str!("clash.sexp");
const FAMILY: &str = include_str!("family.sexp");
const RAISE: &str = include_str!("raise.sexp");

/// A term whose certificate has more rules and more steps than are shown by default.
const LONG: &str = r"let two = \f x.f (f x); three = \f x.f (f (f x)) in two two three I z";

fn prove(term: &str) -> Certificate {
    Prover::default().prove(&term.parse().unwrap(), Search::All, Budget::default()).unwrap()
}

fn read(text: &str) -> Certificate {
    Certificate::decode(text.as_bytes()).unwrap()
}

fn solution(certificate: &mut Certificate) -> &mut Solution {
    let Evidence::Solvable(solution) = &mut certificate.evidence else { panic!("a refutation") };
    solution
}

fn show(certificate: &Certificate, flags: &[&str]) -> Run {
    let bytes = certificate.encode(Encoding::Binary);
    common::finish(common::command().args(["show", "-"]).args(flags), &bytes)
}

/// What `show` writes for some arguments, with its lines joined.
fn joined(arguments: &[&str]) -> Run {
    let run = common::solvcert([&["show"], arguments].concat());
    Run { stdout: Vec::from_iter(run.stdout.split_whitespace()).join(" "), ..run }
}

#[track_caller]
fn assert_has(run: &Run, code: i32, expected: &str) {
    let Run { stdout, stderr, .. } = run;
    assert!(run.code == code && stdout.contains(expected), "{expected}\nin\n{stdout}{stderr}");
}

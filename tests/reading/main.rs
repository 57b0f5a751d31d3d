//! Terms as people write them: definitions, dialects, and names that may mean something else.

#[path = "../common/mod.rs"]
mod common;
mod definitions;
mod dialects;
mod doubts;
mod large;
mod libraries;
mod printed;
mod reports;

use common::{Run, command, finish};
use solvcert_format::{Digest, Subject};

/// Runs a command, with its flags, on a term from standard input.
fn run(words: &str, term: &str) -> Run {
    finish(command().args(words.split_whitespace()).arg("-"), term.as_bytes())
}

fn digest(term: &str) -> Digest {
    term.parse::<Subject>().unwrap().digest()
}

/// The digest of the term that a text is read as.
fn read(flags: &str, text: &str) -> Digest {
    let run = run(&format!("reduce --json --budget 0 {flags}"), text);
    assert_ne!(run.code, 2, "{text}: {run:?}");
    digest(run.object()["term"].as_str().unwrap())
}

fn verdict(flags: &str, text: &str) -> String {
    run(&format!("prove --json {flags}"), text).object()["verdict"].as_str().unwrap().to_owned()
}

/// The message with which a text is refused.
fn refusal(flags: &str, text: &str) -> String {
    let run = run(&format!("prove {flags}"), text);
    assert!(run.code == 2 && run.stdout.is_empty(), "{text}: {run:?}");
    run.stderr
}

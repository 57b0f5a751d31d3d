//! The options and exit statuses of `solvcert-check`.

use std::io::Write;
use std::process::{Command, Stdio};

const CYCLE: &str = "accept/goal-cycle.sexp";

/// The exit status, and standard output followed by standard error.
pub fn run(arguments: &[&str], input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert-check"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../certs")).args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

#[track_caller]
fn assert_ends(arguments: &[&str], code: i32, words: &str) {
    let (found, text) = run(arguments, "");
    assert!(found == code && text.contains(words), "{arguments:?}: {found}: {text}");
}

#[test]
fn the_claim_can_be_bound() {
    assert_ends(&[CYCLE, "--term", "Omega", "--expect=unsolvable"], 0, "accepted: unsolvable");
    assert_ends(&["accept/trace-empty.sexp", "--expect", "solvable"], 0, "accepted: solvable");
    assert_ends(&[CYCLE, "--term=delta"], 1, "rejected: claim: expected the term");
    assert_ends(&[CYCLE, "--expect", "solvable"], 1, "rejected: claim: expected a certificate");
}

#[test]
fn wrong_usage_checks_nothing() {
    for arguments in [
        &["--term", "I", "--term", "Omega"][..],
        &["--expect", "solvable", "--expect", "unsolvable"],
        &["--expect", "unsolvable", "--expect", "solvable"],
        &["--expect", "maybe"],
        &["--term", "(x"],
        &["--term"],
        &["--max-work", "much"],
        &["--trust"],
    ] {
        let (code, text) = run(&[&[CYCLE], arguments].concat(), "");
        assert!(code == 2 && !text.contains("accepted:"), "{arguments:?}: {text}");
    }
    assert_ends(&[], 2, "no file to check");
    assert_ends(&["--help"], 0, "Example");
    assert_ends(&["-h"], 0, "Example");
}

#[test]
fn a_rejection_outranks_an_unreadable_file() {
    assert_ends(&["missing", CYCLE], 2, "accepted");
    assert_ends(&["reject/empty-file.cert", "missing", CYCLE], 1, "error: \"missing\"");
}

#[test]
fn the_limits_can_be_set() {
    let size = include_bytes!("../../../certs/accept/goal-cycle.sexp").len();
    assert_ends(&[CYCLE, "--max-input", &size.to_string()], 0, "accepted");
    assert_ends(&[CYCLE, "--max-input", &(size - 1).to_string()], 2, "raise it with --max-input");

    let patterns: String =
        (0..16).map(|it| format!("(pattern p{} pair p{it} p{it})", it + 1)).collect();
    let wide = format!(
        "(solvcert 1) (pattern p0 var) {patterns} (term f fail) (term t lam p16 f) (subject t)
         (unsolvable) (goal 0 t) (enter 0 l) (fail) (close) (instance 0) (end)"
    );
    assert_eq!(run(&["-"], &wide).0, 0);
    let (code, text) = run(&["-", "--max-work", "7"], &wide);
    assert!(code == 1 && text.contains("work limit of 7"), "{text}");
}

#[test]
fn a_claim_that_looks_like_another_is_told_apart() {
    let solved = |name: &str| {
        let text = include_str!("../../../certs/accept/typing-untyped-free-variable.sexp");
        run(&["-"], &text.replace(r#""x" "y""#, &format!(r#""a" "{name}""#))).1
    };
    assert!(solved("xx").ends_with("\n  free: a, xx\n"), "{}", solved("xx"));
    assert!(solved("f\u{430}il").ends_with("\n  spelt: a f\\u{430}il\n"));
    assert!(!run(&[CYCLE], "").1.contains("free:"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_report_that_cannot_be_written_is_an_error() {
    let full = || std::fs::File::options().write(true).open("/dev/full").unwrap();
    for (argument, code) in [(CYCLE, 2), ("--help", 2), ("reject/empty-file.cert", 1)] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert-check"));
        command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../certs")).arg(argument);
        let output = command.stdout(full()).output().unwrap();
        assert_eq!(output.status.code(), Some(code));
        assert!(output.stderr.starts_with(b"error: standard output: "));
        assert_eq!(command.stderr(full()).status().unwrap().code(), Some(code));
    }
}

#[test]
fn a_reader_that_goes_away_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert-check"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../certs")).arg(CYCLE);
    assert_eq!(command.stdout(writer).status().unwrap().code(), Some(0));
}

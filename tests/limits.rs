//! Deep terms go through every command, and small files that unfold hugely fit in 256 MiB.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{Run, finish};

const DEPTH: usize = 100_000;

fn nested(open: &str, core: &str, close: &str) -> String {
    [open.repeat(DEPTH), core.to_owned(), close.repeat(DEPTH)].concat()
}

/// Runs a command line in a folder, and expects a definite answer.
fn succeed(folder: &Path, line: &str, input: &str) {
    let run = finish(common::command().current_dir(folder).args(line.split(' ')), input.as_bytes());
    assert_eq!(run.code, 0, "{line} on {input:.40}: {:.400} {:.400}", run.stdout, run.stderr);
}

fn through_every_command(term: &str) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("claims.txt"), term).unwrap();
    for line in [
        "prove - -o a.cert",
        "convert a.cert a.sexp",
        "check a.sexp",
        "show a.cert",
        "reduce --normal -",
        "type -",
        "audit claims.txt --archive a.db",
        "archive find - --archive a.db",
    ] {
        succeed(folder.path(), line, term);
    }
}

macro_rules! deep {
    ($($name:ident: $term:expr,)*) => {$(
        #[test]
        fn $name() {
            through_every_command(&$term);
        }
    )*};
}

deep! {
    deep_abstractions: nested(r"\x.", "x", ""),
    deep_functions: nested("", "x", " x"),
    deep_arguments: nested("I (", "x", ")"),
    deep_pairs: nested("<", "x", ", x>"),
    deep_substitutions: nested("", "x", "[x/x]"),
    deep_blocked_bodies: nested("", "x", "[<x,b>/x]"),
    deep_blocked_arguments: nested("b[<a,b>/", "x", "]"),
    deep_patterns: format!(r"\{}a{}.a", "<".repeat(DEPTH), (0..DEPTH).map(|it| format!(",b{it}>")).collect::<String>()),
    deep_failure: nested(r"\x.", "fail", " x"),
    deep_conflict: nested("", "(x I)[<a,b>/x]", "[<x,b>/x]"),
}

#[test]
fn a_loop_under_a_deep_stack_is_refuted() {
    let folder = tempfile::tempdir().unwrap();
    for line in ["prove - -o a.cert", "show a.cert", "type -"] {
        succeed(folder.path(), line, &nested("", "I I Omega", " x"));
    }
}

#[test]
fn deep_types_are_inhabited() {
    let folder = tempfile::tempdir().unwrap();
    for ty in [nested("[]->", "o", ""), nested("[", "o", "]*[]"), nested("[", "o", "]->o")] {
        succeed(folder.path(), "inhabit -", &ty);
    }
}

/// Runs the command with 256 MiB of address space and a few seconds of processor time.
fn capped(arguments: &[&str], input: &str) -> Run {
    let script = r#"ulimit -v 262144 && ulimit -t 10 && exec "$0" "$@""#;
    finish(
        Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_solvcert")]).args(arguments),
        input.as_bytes(),
    )
}

/// The entries `t1` to `t100`, each the pair of two of the one before.
fn doublings() -> String {
    (1..=100).map(|level| format!("(term t{level} pair t{0} t{0})", level - 1)).collect()
}

#[test]
#[cfg(target_os = "linux")]
fn small_files_that_unfold_hugely_are_answered_or_refused() {
    let head = "(solvcert 1) (pattern p var)";
    let typing =
        "(solvable) (type e multiset) (type o product e e) (typing) (pair o) (many e) (many e)";
    let huge_claim = format!(
        "{head} (term t0 fail) {} (subject t100) {typing} (context t100) (end)",
        doublings()
    );
    let huge_substitution = format!(
        "{head} (term t0 var 0) {} (term f fail) (term m match t100 p f) (subject f) (unsolvable) (goal 0 m) (subs 0) (fail) (close) (instance 0) (end)",
        doublings()
    );
    // Each round substitutes a term into two copies of itself, under a binder.
    let exploding_trace = format!(
        "{head} (term x var 0) (term y var 1) (term xx pair x x) (term xxl lam p y) (term u pair xx xxl) (term t0 var 0) {} (term l lam p t100) (term f fail) (subject f) (unsolvable) (goal 0 l) (subs 0 l) {} (fail) (close) (instance 0) (end)",
        (1..=100)
            .map(|level| format!("(term t{level} match t{} p u)", level - 1))
            .collect::<String>(),
        "(subs 0)".repeat(99)
    );
    for (certificate, code) in [(huge_claim, 0), (huge_substitution, 1), (exploding_trace, 1)] {
        for command in [
            &["check", "-"][..],
            &["check", "-", "--json"],
            &["show", "-"],
            &["show", "-", "--as", "html"],
        ] {
            let run = capped(command, &certificate);
            assert_eq!(run.code, code, "{command:?}: {:.300} {:.300}", run.stdout, run.stderr);
            assert_eq!(run.stdout.contains("--max-work"), code == 1, "{:.300}", run.stdout);
        }
        assert_eq!(capped(&["convert", "-", "-", "--encoding", "sexp"], &certificate).code, 0);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn bombs_made_of_lemmas_are_answered_or_refused() {
    let levels = |level: &dyn Fn(usize) -> String| String::from_iter((1..=100).map(level));
    let head = "(solvcert 2) (pattern p var) (term x var 0) (term i lam p x) (term f fail)";
    let tail = "(unsolvable) (goal 0 g) (la_f 0) (fail) (close) (instance 0) (end)";
    // Each lemma is the one before it twice, so the last stands for 2¹⁰⁰ steps.
    let doubling = format!(
        "{head} (term t0 app i i) (term u0 lam p x) {} {} (term s app f t100) (term g app f u100) (subject s)
         (trace g r {} lemma beta u {} u) {tail}",
        doublings(),
        doublings().replace(" t", " u"),
        "lemma l ".repeat(100),
        levels(&|level| format!("u r {} u u ", level - 1)),
    );
    // Each round goes under a λ whose open body has doubled, at ever more depths.
    let spreading = format!(
        "{head} (term y var 1) (term k lam p y) (term two pair x k) (term d lam p two) (term t0 var 0) {}
         (term b lam p t3000) (term g app f b) (subject g) (trace g r l) {} (and beta) {} (and u u) {tail}",
        String::from_iter((1..=3000).map(|it| format!("(term t{it} app d t{})", it - 1))),
        "(and r)".repeat(2999),
        "(and u beta)".repeat(2999),
    );
    for (certificate, code) in [(doubling, 0), (spreading, 1)] {
        for command in [&["check", "-"][..], &["check", "-", "--json"], &["show", "-"]] {
            let run = capped(command, &certificate);
            assert_eq!(run.code, code, "{command:?}: {:.300} {:.300}", run.stdout, run.stderr);
            assert!(code == 0 || run.stdout.contains("--max-work"), "{:.300}", run.stdout);
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn huge_lengths_and_endless_input_are_refused() {
    let declared = common::project("certs/reject/binary-huge-table.cert");
    for command in ["check", "show"] {
        assert_eq!(capped(&[command, declared.to_str().unwrap()], "").code, 1);
        let run = capped(&[command, "/dev/zero", "--max-input", "1000000"], "");
        assert!(run.code == 2 && run.stderr.contains("--max-input"), "{run:?}");
    }
}

#[test]
fn the_work_limit_is_named_and_can_be_raised() {
    // Every definition rebuilds the rest, so the work is quadratic in their number.
    let lets: String = (0..600).map(|number| format!("v{number} = I; ")).collect();
    let term =
        format!("let {lets} in x{}", String::from_iter((0..600).map(|it| format!(" v{it}"))));
    let refused = common::solvcert(["prove", &term, "--max-work", "0"]);
    assert!(refused.code == 3 && refused.stdout.contains("--max-work"), "{:.300}", refused.stdout);
    assert_eq!(common::solvcert(["prove", &term]).code, 0);
}

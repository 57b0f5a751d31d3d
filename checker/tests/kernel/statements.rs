//! How `solvcert-check` binds each kind of claim to the caller's statement.

use crate::command::run;

const TERMS: &str = "(solvcert 3) (pattern x var \"x\") (term v var 0) (term f fail)
    (term i lam x v) (term iv app i v) (term ff pair f f) (term iff app i ff) (term both pair iv v)";
const TYPING: &str =
    "(type a atom \"a\") (type as multiset a) (given \"y\" as) (conclude a) (ax a)";

/// Each claim with its certificate, what is printed of it, and the flags that state its question.
fn claims() -> [(&'static str, String, &'static str, Vec<&'static str>); 5] {
    let file = |rest: &str| format!("{TERMS} {rest} (end)");
    let typed = |claim| file(&format!("(subject iv \"y\") (trace v beta) ({claim}) {TYPING}"));
    let judgement = ["--type", "a", "--env", "y:[a]"];
    [
        ("typable", typed("typable"), "(\\x.x) y\n", vec!["--term", "I y"]),
        (
            "has type",
            typed("has-type"),
            "(\\x.x) y\n  type: a\n  environment: y:[a]\n",
            [&["--term", "I y"], &judgement[..]].concat(),
        ),
        ("inhabited", typed("inhabited"), "a\n  environment: y:[a]\n", judgement.to_vec()),
        (
            "normal form",
            file("(subject both \"y\") (trace v beta) (normal-form)"),
            "(\\x.x) y\n  result: y\n",
            vec!["--term", "I y", "--result", "y"],
        ),
        (
            "solved by",
            file("(subject iff) (trace ff beta) (solved-by 1)"),
            "\\x.x\n  context: □ <fail, fail>\n",
            vec!["--term", "I", "--context", "□ <fail, fail>"],
        ),
    ]
}

fn code(file: &str, flags: &[&[&str]]) -> i32 {
    run(&[&["-"], &flags.concat()[..]].concat(), file).0
}

#[test]
fn each_claim_is_printed_and_bound_by_its_own_parts() {
    for (claim, file, printed, flags) in claims() {
        let (status, text) = run(&[&["-", "--expect", claim], &flags[..]].concat(), &file);
        assert!(status == 0 && text.contains(&format!("accepted: {claim}: {printed}")), "{text}");
        for place in (1..flags.len()).step_by(2) {
            let mut other = flags.clone();
            other[place] = match flags[place - 1] {
                "--type" => "b",
                "--env" => "y:[a,a]",
                "--context" => "□ <I, I>",
                _ => "K",
            };
            assert_eq!(code(&file, &[&other, &["--expect", claim]]), 1, "{other:?}");
            other.drain(place - 1..=place);
            let is_bound = code(&file, &[&other, &["--expect", claim]]) == 0;
            assert_eq!(is_bound, other.is_empty(), "{other:?}");
        }
    }
}

#[test]
fn no_other_claim_passes_for_a_verdict() {
    for (_, file, ..) in claims() {
        for term in ["I", "I y", "<I y, y>", "I <fail, fail>"] {
            assert_eq!(code(&file, &[&["--term", term]]), 1);
        }
        for verdict in ["solvable", "unsolvable"] {
            assert_eq!(code(&file, &[&["--expect", verdict]]), 1);
            assert!(!run(&["-"], &file).1.contains(verdict));
        }
    }
}

#[test]
fn a_statement_that_is_not_whole_checks_nothing() {
    for flags in [
        &["--term", "I", "--expect", "has type"][..],
        &["--type", "a", "--expect", "has type"],
        &["--term", "I", "--type", "a", "--expect", "inhabited"],
        &["--term", "I", "--result", "I", "--expect", "solvable"],
        &["--term", "I", "--result", "I", "--context", "□"],
        &["--term", "I", "--context", r"(\I.□) K"],
        &["--term", "I", "--env", "y:[a]"],
        &["--context", "□"],
        &["--type", "a", "--type", "a"],
        &["--term", "I", "--term-file", "manifest.tsv"],
        &["--term-file", "missing"],
    ] {
        let (status, text) = run(&[&["accept/goal-cycle.sexp"], flags].concat(), "");
        assert!(status == 2 && !text.contains("accepted:"), "{flags:?}: {text}");
    }
    assert_eq!(run(&["-", "--term-file", "-"], "").0, 2);
}

#[test]
fn the_term_may_come_from_a_file() {
    let code = |term| run(&["accept/goal-cycle.sexp", "--term-file", "-"], term).0;
    assert_eq!(["-- the loop\n(\\x.x x)\n  (\\y.y y)\n", "I"].map(code), [0, 1]);
}

//! Reports are in the user's words, and JSON is not.

use super::{digest, run};

#[test]
fn a_term_is_shown_as_it_was_typed() {
    let text = "let T = K -- true\n in T   Ω";
    assert!(run("prove", text).stdout.contains("term       let T = K in T Ω\n"));
    assert!(run("prove --expand", text).stdout.contains(r"term       (\T.T (("));
    assert!(run("audit --prelude", "Θ  K").stdout.contains("line 1: unsolvable: Θ K\n"));
    let object = run("prove --json --prelude", "ω I").object();
    assert_eq!(digest(object["term"].as_str().unwrap()), digest(r"(\x.x x) (\x.x)"));
    assert!(
        object["typed"] == "ω I" && object["defined"][0] == "ω" && object["predefined"][0] == "I"
    );
}

#[test]
fn results_fold_back_into_the_names_in_force() {
    let result = |flags: &str, text| run(&format!("reduce {flags}"), text).stdout.trim().to_owned();
    assert_eq!(result("", "K (x (Y K) Omega) I"), "x (Y K) Omega");
    assert_eq!(result("", "twice = \\f x.f (f x)\nI <twice, δ δ>"), "<twice, Ω>");
    assert_eq!(result("--prelude --normal", "plus 1 2"), "3");
    assert_eq!(result("--prelude --normal --expand", "succ 0"), r"\f.\x.f x");
    assert_eq!(result("--prelude --normal --to debruijn", "succ 0"), r"\\2 1");
    assert_eq!(result("", r"(\x.x) (\y.y)"), r"\y.y");
    // A name that is shadowed, or that a binder would capture, does not mislead.
    assert_eq!(result("", "I = K\nI (\\y.y) x"), r"\y.y");
    assert_eq!(digest(&result("", r"(\a I.I a) I")), digest(r"\x.x I"));
}

#[test]
fn witnesses_and_reasons_fold_too() {
    assert!(run("prove", "I").stdout.contains("#1 = <I, I>"));
    assert!(run("prove", "δ δ").stdout.starts_with("unsolvable: Ω comes back"));
    assert!(run("prove --json", "δ δ").stdout.contains(r"(\\w.w w) (\\w.w w) comes back"));
}

//! `Touch` and `Differ` on small files that denote huge terms.

use solvcert_checker::{Fault, Limits, check_proof};
use solvcert_format::Proof;

const HEIGHT: usize = 100;

/// A refutation that splits on a tower of pairs over `x`, with a tower over `leaf` in common.
fn fault(rule: &str, leaf: &str) -> Option<Fault> {
    let level = |it| format!("(term t{0} pair t{it} t{it}) (term c{0} pair c{it} c{it})", it + 1);
    let towers = String::from_iter((0..HEIGHT).map(level));
    let text = format!(
        "(solvcert 2) (pattern v var) (pattern p pair v v) (term f fail)
         (term t0 var 0) (term c0 {leaf}) {towers} (term m match f p t{HEIGHT})
         (subject m \"x\") (trace m) (unsolvable) (goal 0 f) (fail)
         (fact 1 derive 0) (enter 0 r) (fact 2 {rule} 0 1 c{HEIGHT})
         (fact 3 derive 0) (lem_f 0) (close) (instance 0) (end)"
    );
    let proof = Proof::decode(text.as_bytes()).unwrap();
    check_proof(&proof, Limits::with_work(1_000)).err().map(|rejection| rejection.fault)
}

#[test]
fn what_holds_no_difference_is_walked_once() {
    for rule in ["touch", "differ"] {
        assert_eq!(fault(rule, "var 0"), None);
    }
}

#[test]
fn more_cases_than_inferences_are_refused_at_once() {
    for rule in ["touch", "differ"] {
        let message = fault(rule, "fail").unwrap().to_string();
        assert!(message.contains("no more cases than there are inferences"), "{message}");
    }
}

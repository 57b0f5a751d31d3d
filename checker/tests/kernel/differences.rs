//! `Touch` and `Differ` on small files that denote huge terms.

use solvcert_checker::{Fault, Limits, check_proof};
use solvcert_format::Proof;

use crate::split;

fn fault(rule: &str, leaf: &str) -> Option<Fault> {
    let proof = Proof::decode(split::on_a_tower(rule, leaf).as_bytes()).unwrap();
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

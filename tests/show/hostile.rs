//! Small files that denote something huge. Each must end, with output of a bounded size.

use solvcert_format::{Certificate, Evidence};
use solvcert_generator::view::explain;

use crate::common::Run;
use crate::{assert_has, prove, read, show};

/// Forms numbered from 1, in which `@` is the form's number and `^` the one before.
fn chain(length: usize, form: &str) -> String {
    let each = |at: usize| form.replace('@', &at.to_string()).replace('^', &(at - 1).to_string());
    (1..=length).map(each).collect()
}

fn certificate(entries: &str, evidence: &str) -> Certificate {
    read(&format!(
        r#"(solvcert 1) (pattern p0 var "x") (term v0 var 0) (term id lam p0 v0) (term f fail)
           {entries} {evidence} (end)"#
    ))
}

/// Shows a certificate in every format, and returns the text.
fn shown(certificate: &Certificate) -> Run {
    if let Evidence::Unsolvable(refutation) = &certificate.evidence {
        assert!(explain(&certificate.subject, refutation).len() < 1000);
    }
    assert!(show(certificate, &[]).stdout.len() < 1 << 20);
    let flags = [["--as", "html"], ["--as", "latex"], ["--json", "--every-step"], ["--as", "text"]];
    let runs = flags.map(|[flag, value]| show(certificate, &["--detail", flag, value]));
    assert!(runs.iter().all(|run| run.code == runs[0].code && run.stdout.len() < 4 << 20));
    runs.into_iter().last().unwrap()
}

const LAZY_PAIR: &str = "(solvable) (type none multiset) (type o product none none)
                         (typing) (pair o) (many none) (many none)";

#[test]
fn sharing_that_denotes_a_huge_term_and_a_huge_type() {
    let terms =
        format!("(term t0 pair id id) {} (subject t100)", chain(100, "(term t@ pair t^ t^)"));
    let run = shown(&certificate(&terms, &format!("{LAZY_PAIR} (context t100)")));
    assert_has(&run, 0, "Show more with --width");

    let types = chain(100, "(type m@ multiset s^ s^) (type s@ product m@ m@)");
    let rules = "(pair s100) (many m100) ".to_owned() + &"(pair s99) (many m99) ".repeat(50);
    let evidence =
        format!(r#"(solvable) (type s0 atom "a") {types} (typing) {rules} (context t100)"#);
    assert_has(&shown(&certificate(&terms, &evidence)), 1, "rejected here");
}

#[test]
fn patterns_with_too_many_variables() {
    for levels in [20, 30, 100] {
        let patterns = chain(levels, "(pattern p@ pair p^ p^)");
        let entries = format!("{patterns} (term t lam p{levels} f) (subject t)");
        shown(&certificate(
            &entries,
            "(unsolvable) (goal 0 t) (enter 0 l) (fail) (close) (instance 0)",
        ));
        let evidence = "(solvable) (type none multiset) (type o product none none)
                        (type s arrow none o) (typing) (abs s) (ax o) (context t) (dB 0 l)";
        assert_has(&shown(&certificate(&entries, evidence)), 1, "rejected: ");
    }
}

#[test]
fn one_substitution_that_would_take_exponential_time() {
    // The variable is met at 2^28 different depths.
    let levels = chain(28, "(pattern p@ pair p^ p^) (term l@ lam p@ t^) (term t@ app t^ l@)");
    let entries = format!("(term t0 var 2000000000) {levels} (term t match t28 p0 id) (subject f)");
    for evidence in [
        format!("{LAZY_PAIR} (context t) (subs 0) (subs 0)"),
        "(unsolvable) (goal 0 t) (subs 0) (fail) (close) (instance 0)".to_owned(),
    ] {
        assert_has(&shown(&certificate(&entries, &evidence)), 1, "more work to recompute");
    }
}

#[test]
fn many_facts_that_each_look_at_a_large_term_in_vain() {
    let levels = chain(20_000, "(term t@ app t^ v0)");
    let entries = format!(
        "(term t0 var 0) {levels} (term list match f p0 f)
         (term call app list t20000) (term t lam p0 call) (subject t)"
    );
    let facts = chain(20_000, "(fact @ derive 0) (dB 0 l)");
    let evidence = format!("(unsolvable) {facts} (close) (instance 0)");
    assert_has(&shown(&certificate(&entries, &evidence)), 1, "rejected here");
}

#[test]
fn a_trace_that_doubles_its_term() {
    let levels = chain(200, "(term t@ match t^ p0 two)");
    let entries = format!(
        "(term two pair v0 v0) (term t0 pair v0 v0) {levels} (term t match t200 p0 id) (subject t)"
    );
    let evidence = format!("{LAZY_PAIR} (context t) {}", "(subs 0) ".repeat(201));
    assert_has(&shown(&certificate(&entries, &evidence)), 1, "201  subs  «");
}

#[test]
fn indices_and_references_far_out_of_range() {
    let entries = "(term big var 2000000000) (term l lam p0 big) (term t app l big) (subject f)";
    let evidence = "(unsolvable) (production 0 4294967295 t 7)
        (goal 0 t) (dB 0) (subs 0) (eta 0) (cases 4294967295) (instance 4294967295 4294967295)
        (fact 1 split 4294967295 0 0) (fact 2 component 1 l)
        (fact 3 derive 0) (raise t 0) (instance 99) (rewrite 4294967295 r 0)
        (close) (instance 4294967295)";
    assert_has(&shown(&certificate(entries, evidence)), 1, "rejected here: production 0");
    let entries = entries.replace("2000000000", "4294967295");
    assert_has(&shown(&certificate(&entries, evidence)), 1, "rejected: tables");
}

#[test]
fn depth_of_a_hundred_thousand() {
    const DEPTH: usize = 100_000;
    let binders = r"\x.".repeat(DEPTH);
    assert_has(&shown(&prove(&format!("{binders}x"))), 0, "steps not shown");
    assert_has(&shown(&prove(&format!("{binders}Omega"))), 0, "(λw.w w) (λw.w w)");
    assert_has(&shown(&prove(&format!("f{}", " y".repeat(DEPTH)))), 0, "term   … y y y");
}

#[test]
fn many_goals_and_many_variables() {
    let goals = chain(20_000, "(goal ^ f) (instance @)");
    let evidence = format!("(unsolvable) {goals} (goal 20000 f) (fail) (close) (instance 0)");
    assert_has(&shown(&certificate("(subject f)", &evidence)), 0, "19701 whole parts");
    assert_has(&shown(&prove(&format!("f{}", chain(1000, " x@")))), 0, "701 whole parts");
}

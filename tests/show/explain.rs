//! The line that `prove` and `check` give for a refutation.

use solvcert_checker::{Limits, check};
use solvcert_format::{Certificate, Evidence};
use solvcert_generator::view::explain;

use crate::common::{cases, solvcert};
use crate::{CLASH, FAMILY, RAISE, prove, read};

fn reason(certificate: &Certificate) -> String {
    check(certificate, Limits::default()).unwrap();
    let Evidence::Unsolvable(refutation) = &certificate.evidence else { panic!("a solution") };
    explain(&certificate.subject, refutation)
}

#[test]
fn failures_name_their_cause() {
    for (term, expected) in [
        ("fail", "it is fail, which has no typing"),
        (r"\x.fail x", "it reduces to fail, which has no typing"),
        ("I <x, y> z", "it reduces to fail: a pair is applied to an argument"),
        ("x[<a,b>/K]", "it reduces to fail: a function is matched against a pair pattern"),
    ] {
        assert_eq!(reason(&prove(term)), expected);
    }
}

#[test]
fn a_failure_in_a_lazy_position_is_not_the_cause() {
    let certificate = read(
        "(solvcert 1) (term f fail) (term two pair f f) (term bad app two f) (term t app f bad)
         (subject t) (unsolvable) (goal 0 t) (app_f 0 r) (la_f 1) (fail) (close) (instance 0) (end)",
    );
    assert_eq!(reason(&certificate), "it reduces to fail, which has no typing");
}

#[test]
fn cycles_keep_the_users_names() {
    for (term, expected) in [
        (r"(\w.w w) (\w.w w)", r"(\w.w w) (\w.w w) comes back to itself after 1 β-step"),
        (r"\y.(\a.a a) (\a.a a) y", r"it needs (\a.a a) (\a.a a), which comes back to itself"),
        (r"(\a.a a a) (\b.b b b)", r"(\a.a a a) (\b.b b b) comes back at the head"),
        (r"(\go.(\me.go (me me)) (\me.go (me me))) (\k.k)", r"(\me.(\k.k) (me me))"),
        (r"(\a.a a top) (\a.a a top)", r"it has the form (\a.a a top) (\a.a a top"),
    ] {
        let found = reason(&prove(term));
        assert!(found.contains(expected) && found.ends_with("no head normal form"), "{found}");
    }
}

#[test]
fn only_a_pure_term_is_said_to_have_no_head_normal_form() {
    assert!(reason(&prove("Omega <I, I>")).ends_with("so it has no canonical form"));
}

#[test]
fn a_use_of_eta_is_mentioned() {
    let certificate = read(include_str!("../../certs/accept/goal-eta.sexp"));
    assert!(reason(&certificate).starts_with("up to eta, "));
}

#[test]
fn a_family_is_named_by_a_goal_and_its_grammar() {
    let expected = "reduction never leaves a family of terms such as N N', where N ::= \
                    \\x.x (\\y.x y) | \\y.N y (4 claims), so it has no head normal form";
    assert_eq!(reason(&read(FAMILY)), expected);
}

#[test]
fn a_clash_names_the_term_that_is_needed_twice() {
    assert_eq!(reason(&read(CLASH)), "x is needed both as a pair and as a function");
    assert_eq!(reason(&read(RAISE)), r"x (\i.i) is needed both as a pair and as a function");
    for row in cases("clash.tsv") {
        let found = reason(&prove(&row["term"]));
        assert!(found.ends_with(" is needed both as a pair and as a function"), "{found}");
    }
}

#[test]
fn facts_that_leave_the_failure_to_a_goal_give_their_equation() {
    let text = CLASH
        .replace("(term f fail)", "(term v1 var 1) (term v3 var 3) (term v4 var 4) (term two pair v0 v1) (term f app two id)")
        .replace("(goal 0 f)", "(goal 0 f any any) (app_f 0)")
        .replace("(app_f 1) (enter 0)", "(enter 1)")
        .replace("(instance 0)", "(instance 0 v3 v4)");
    let expected = "a solution would make x equal to <y, z>, and then it would need <y, z> (\\i.i), \
                    which has no typing: it reduces to fail: a pair is applied to an argument";
    assert_eq!(reason(&read(&text)), expected);
}

#[test]
fn prove_reports_the_explanation() {
    let run = solvcert(["prove", "--json", r"\x.I[<y,z>/x][<a,b>/x I]"]);
    assert_eq!(run.object()["reason"], "x is needed both as a pair and as a function");
}

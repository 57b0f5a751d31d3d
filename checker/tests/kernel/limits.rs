//! Small files that denote huge things get an answer or a refusal; large honest ones pass.

use std::time::{Duration, Instant};

use solvcert_checker::{Fault, Limits, check};
use solvcert_format::Certificate;

fn fault(forms: &str, limits: Limits) -> Option<Fault> {
    let certificate =
        Certificate::decode(format!("(solvcert 1) {forms} (end)").as_bytes()).unwrap();
    check(&certificate, limits).err().map(|rejection| rejection.fault)
}

const BASE: u64 = 10_000;

fn limited(forms: &str) -> Option<Fault> {
    fault(forms, Limits::with_work(BASE))
}

/// Entries `{label}1` to `{label}{height}`, each a pair of two of the one before.
fn tower(table: &str, label: &str, height: usize) -> String {
    let entry =
        |below| format!("({table} {label}{} pair {label}{below} {label}{below})", below + 1);
    (0..height).map(entry).collect()
}

/// A refutation of `fail` whose table has other entries too.
fn beside_fail(entries: &str) -> String {
    format!(
        "(term f fail) {entries} (subject f) (unsolvable) (goal 0 f) (fail) (close) (instance 0)"
    )
}

#[test]
fn indices_and_widths_stay_below_two_to_the_31() {
    let index = |index: u32| limited(&beside_fail(&format!("(term v var {index})")));
    assert_eq!(index((1 << 31) - 2), None);
    assert_eq!(index((1 << 31) - 1), Some(Fault::SizeLimit));
    assert_eq!(index(u32::MAX), Some(Fault::SizeLimit));

    let patterns = |height| format!("(pattern p0 var) {}", tower("pattern", "p", height));
    assert_eq!(limited(&beside_fail(&patterns(30))), None);
    assert_eq!(limited(&beside_fail(&patterns(31))), Some(Fault::SizeLimit));
    assert_eq!(limited(&beside_fail(&patterns(100))), Some(Fault::SizeLimit));
}

/// Under 2^32 bound variables, an index that wrapped round would be captured.
#[test]
fn an_index_never_wraps_round() {
    let forms = format!(
        "(pattern p0 var) {} (term x var 0) (term f fail) (term m0 lam p0 x)
         (term m1 match m0 p30 f) (term m2 match m1 p30 f) (term m3 match m2 p30 f)
         (term m4 match m3 p30 f) (term t app m4 x) (subject t \"x\")
         (unsolvable) (goal 0 t any) (dB 0) (enter 0 r) (fail) (close) (instance 0 x)",
        tower("pattern", "p", 30)
    );
    assert_eq!(limited(&forms), Some(Fault::SizeLimit));
}

#[test]
fn a_huge_closed_term_is_never_walked() {
    let forms = format!(
        "(term t0 fail) {} (subject t100)
         (solvable) (type none multiset) (type o product none none)
         (typing) (pair o) (many none) (many none) (context t100)",
        tower("term", "t", 100)
    );
    assert_eq!(limited(&forms), None);
}

#[test]
fn whatever_would_walk_a_huge_tree_is_refused() {
    let patterns = format!("(pattern p0 var) {}", tower("pattern", "p", 30));
    let refute = |goal: &str| format!("(unsolvable) (goal 0 {goal} (close) (instance 0)");
    let types: String = (0..30)
        .map(|it| format!("(type s{it} product m{it} m{it}) (type m{} multiset s{it})", it + 1))
        .collect();
    for forms in [
        format!(
            "(term t0 var 0) {} (subject t100 \"x\") {}",
            tower("term", "t", 100),
            refute("t0) (fail)")
        ),
        format!(
            "{patterns} (term f fail) (term t lam p30 f) (term u lam p30 f) (subject t) {}",
            refute("u) (abs_f 0) (fail)")
        ),
        format!(
            "{patterns} (term f fail) (term t lam p30 f) (subject t) {}",
            refute("t) (enter 0 l) (fail)")
        ),
        format!(
            "{patterns} (term f fail) (term t lam p30 f) (subject t) (solvable) (type m0 multiset)
             {types} (type a arrow m30 s0) (typing) (abs a) (context t)"
        ),
    ] {
        assert_eq!(limited(&forms), Some(Fault::WorkLimit(BASE)), "{forms}");
    }
}

#[test]
fn huge_trees_are_compared_without_being_walked() {
    let tower = |it, leaf| format!("(term {it}0 {leaf}) {}", tower("term", it, 100));
    let compare = |leaf| {
        limited(&format!(
            "(term f fail) {} {} (term t app f t100) (term u app f u100) (subject t)
             (unsolvable) (goal 0 u) (la_f 0) (fail) (close) (instance 0)",
            tower("t", "fail"),
            tower("u", leaf)
        ))
    };
    assert_eq!(compare("fail"), None);
    assert!(matches!(compare("pair f f"), Some(Fault::Term { .. })));
}

#[test]
fn a_check_ends_at_its_deadline() {
    let text = "(solvcert 1) (term t fail) (subject t) (unsolvable) (goal 0 t) (fail) (close) (instance 0) (end)";
    let (certificate, now) = (Certificate::decode(text.as_bytes()).unwrap(), Instant::now());
    let by = |deadline| check(&certificate, Limits::default().with_deadline(Some(deadline))).err();
    assert_eq!(by(now).map(|it| it.fault), Some(Fault::TimeLimit));
    assert_eq!(by(now + Duration::from_secs(3600)), None);
}

#[test]
fn each_variable_of_a_typed_pattern_costs_work() {
    let typed = |height: usize| {
        let level =
            |it| format!("(type s{it} product m{it} m{it}) (type m{} multiset s{it})", it + 1);
        limited(&format!(
            "(pattern p0 var) {} (term f fail) (term two pair f f) (term l lam p{height} two)
             (term t pair l f) (subject t) (solvable) (type m0 multiset) {}
             (type a arrow m{height} s0) (type as multiset a) (type p product as m0)
             (typing) (pair p) (many as) (abs a) (pair s0) (many m0) (many m0) (many m0) (context t)",
            tower("pattern", "p", height),
            (0..height).map(level).collect::<String>()
        ))
    };
    assert_eq!(typed(12), None);
    assert_eq!(typed(13), Some(Fault::WorkLimit(BASE)));
}

#[test]
fn a_value_that_moves_under_no_binder_is_not_copied() {
    let forms = format!(
        "(pattern x var) (term t0 var 0) {} (term f fail) (term m match t0 x t100)
         (term a app f m) (subject f) (unsolvable) (goal 0 f) (fail)
         (goal 1 a any) (subs 0 r) (la_f 1) (fail) (close) (instance 0)",
        tower("term", "t", 100)
    );
    assert_eq!(limited(&forms), None);
}

#[test]
fn a_long_list_costs_work_each_time_that_it_is_used() {
    const LENGTH: usize = 1_000;
    let each = |form: &dyn Fn(usize) -> String| (0..LENGTH).map(form).collect::<String>();
    let head =
        "(pattern x var) (pattern p pair x x) (term v var 0) (term f fail) (term t0 lam x v)";
    let refute = |forms: String| format!("(subject f) (unsolvable) {forms} (close) (instance 0)");
    let productions = each(&|it| format!("(production {it} 0 f)"));
    let cases = [
        ("matchings", {
            let list = each(&|it| format!("(term t{} match t{it} x f)", it + 1));
            let goals = each(&|it| format!("(goal {it} m) (match_f 0) (fail)"));
            format!("{list} (term m match f p t{LENGTH}) {}", refute(goals))
        }),
        (
            "productions",
            refute(productions.clone() + &each(&|it| format!("(goal {it} v 1) (cases 0)"))),
        ),
        ("sorts", {
            let (sorts, branches) = ("(and any)".repeat(LENGTH), "(instance 1)".repeat(LENGTH));
            refute(format!(
                "{productions} (goal 0 v 0) {sorts} (cases 0) {branches} (goal 1 f) (fail)"
            ))
        }),
        ("premises", {
            let nest = each(&|it| format!("(term t{} match f x t{it})", it + 1));
            let (elements, steps) = ("(and a)".repeat(LENGTH), "(sub a) (many m)".repeat(LENGTH));
            format!(
                "{nest} (subject t{LENGTH}) (solvable) (type a atom \"a\") (type m multiset)
                 {elements} (typing) {steps} (context f)"
            )
        }),
    ];
    for (list, forms) in cases {
        assert_eq!(limited(&format!("{head} {forms}")), Some(Fault::WorkLimit(BASE)), "{list}");
    }
}

/// Each `subs` of `<x, x>` for `x` doubles an open term, and the next one walks it.
fn doublings(count: usize) -> String {
    let matching = |it| format!("(term t{} match t{it} x two)", it + 1);
    format!(
        "(pattern x var) (term t0 var 0) (term two pair t0 t0) {} (term f fail)
         (term open match t{count} x f) (term t app f open) (subject t) (unsolvable)
         (goal 0 t) (subs 0 r {}) {} (la_f 2) (fail) (close) (instance 0)",
        (0..count).map(matching).collect::<String>(),
        "l ".repeat(count),
        "(subs 1)".repeat(count - 1),
    )
}

#[test]
fn a_trace_that_explodes_is_refused_until_the_limit_is_raised() {
    assert_eq!(limited(&doublings(14)), Some(Fault::WorkLimit(BASE)));
    assert_eq!(fault(&doublings(14), Limits::default()), None);
    assert_eq!(limited(&doublings(100)), Some(Fault::WorkLimit(BASE)));
}

#[test]
fn honest_certificates_earn_their_work_however_long() {
    const SIZE: usize = 3_000;
    let omega =
        "(pattern w var) (term w var 0) (term ww app w w) (term d lam w ww) (term t0 app d d)";
    let lambdas: String = (0..SIZE).map(|it| format!("(term t{} lam w t{it})", it + 1)).collect();
    let facts: String =
        (1..SIZE).map(|it| format!("(fact {it} split 0 {} {})", 2 * it - 2, 2 * it - 1)).collect();
    let goals: String =
        (0..SIZE).map(|it| format!("(goal {it} t0) (instance {})", it + 1)).collect();
    let cycle = "(dB 0) (subs 0)";
    for forms in [
        format!(
            "{omega} (subject t0) (unsolvable) (goal 0 t0) {} (instance 0)",
            cycle.repeat(SIZE)
        ),
        format!(
            "{omega} {lambdas} (subject t{SIZE}) (unsolvable)
             (goal 0 t{SIZE}) (dB 0) {} (subs 0) (instance 0)",
            "(and l)".repeat(SIZE)
        ),
        format!("{omega} (subject t0) (unsolvable) {goals} (goal {SIZE} t0) {cycle} (instance 0)"),
        format!(
            "(pattern x var) (pattern p pair x x) (term f fail) (term t match f p f) (subject t)
             (unsolvable) (goal 0 f) (fail) {facts} (fact {SIZE} derive 0) (rem_f 0)"
        ),
    ] {
        assert_eq!(fault(&format!("{forms} (close) (instance 0)"), Limits::with_work(0)), None);
    }
    let typed = format!(
        "(pattern x var) (term x var 0) (term i lam x x) (term t pair i i) (subject t) (solvable)
         (type none multiset) (type a atom \"a\") (type as multiset a) (type f arrow as a)
         (type fs multiset) {} (type p product fs none)
         (typing) (pair p) (many fs) {} (many none) (context t)",
        "(and f)".repeat(SIZE),
        "(abs f) (ax a)".repeat(SIZE)
    );
    assert_eq!(fault(&typed, Limits::with_work(0)), None);
}

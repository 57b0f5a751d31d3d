//! Each rule gives exactly its contractum, and `check_reduction` accepts nothing else.

use solvcert_checker::{Fault, Limits, Part, Rejection, check_reduction, check_trace};
use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Position, Rule, Step, Subject, Term, TermId, Turn};

/// Checks one step, at a path of `l` and `r`.
fn step(before: &str, rule: Rule, path: &str, after: &str) -> Result<(), Rejection> {
    let (subject, result) = couple(before, after);
    let down = path.chars().map(|turn| if turn == 'l' { Turn::Left } else { Turn::Right });
    let trace = [Step { rule, at: Position { up: 0, down: down.collect() } }];
    check_reduction(&subject, &trace, result, Limits::default())
}

const STEPS: [(&str, Rule, &str, &str); 14] = [
    (r"(\x.x y) z", Rule::DistantBeta, "", "(x y)[x/z]"),
    (
        r"\v.(\<p,q>.q a c v)[<a,b>/y][c/v] (\w.w v z)",
        Rule::DistantBeta,
        "l",
        r"\v.(q a c v)[<p,q>/\w.w v z][<a,b>/y][c/v]",
    ),
    (r"(x (\<a,b>.b x y) z)[x/\w.w z]", Rule::Subs, "", r"(\w.w z) (\<a,b>.b (\w.w z) y) z"),
    (r"\v.<x[<a,b>/x v], (a x)[a/x]>[x/v]", Rule::Subs, "l", r"\v.<v[<a,b>/v v], (a v)[a/v]>"),
    ("x[<x,y>/<y, z>]", Rule::MatchSuccess, "", "x[x/y][w/z]"),
    (
        "(a b c d e y)[<<a,b>,<c,<d,e>>>/<f h z, g z>[<f,g>/h][h/x]]",
        Rule::MatchSuccess,
        "",
        "(a b c d e y)[<a,b>/f h z][<c,<d,e>>/g z][<f,g>/h][h/x]",
    ),
    ("y I[<a,b>/I[c/x][<d,e>/x]]", Rule::MatchFail, "", "fail"),
    ("y (<x, x>[c/x][<d,e>/x] z)", Rule::AppFail, "r", "y fail"),
    ("<y, x[<a,b>/fail]>", Rule::RightMatchFail, "r", "<y, fail>"),
    ("fail[a/x][<b,c>/y]", Rule::LeftMatchFail, "", "fail"),
    ("fail[a/x][<b,c>/y]", Rule::LeftMatchFail, "l", "fail[<b,c>/y]"),
    ("y[a/fail x]", Rule::LeftAppFail, "r", "y[a/fail]"),
    (r"<\<a,b>.fail, x>", Rule::AbsFail, "l", "<fail, x>"),
    (r"\x y.fail", Rule::AbsFail, "l", r"\x.fail"),
];

#[test]
fn a_redex_has_one_rule_and_one_contractum() {
    for (before, rule, path, after) in STEPS {
        assert_eq!(step(before, rule, path, after), Ok(()), "{before}");
        let unchanged = step(before, rule, path, before).unwrap_err();
        assert!(matches!(unchanged.fault, Fault::Term { .. }), "{before}");
        // `fail[a/x]` is the one redex here of two rules.
        for other in Rule::ALL.into_iter().filter(|&other| other != rule) {
            if (rule, other, path) != (Rule::LeftMatchFail, Rule::Subs, "l") {
                let rejection = step(before, other, path, after).unwrap_err();
                assert!(matches!(rejection.fault, Fault::Redex { .. }), "{before}: {other:?}");
            }
        }
    }
}

#[test]
fn the_subject_and_the_result_must_be_in_the_table() {
    let mut subject: Subject = "x".parse().unwrap();
    let (inside, outside) = (subject.root, TermId::at(subject.terms.nodes.len()));
    for (root, result) in [(inside, outside), (outside, inside)] {
        subject.root = root;
        let rejection = check_reduction(&subject, &[], result, Limits::default()).unwrap_err();
        assert_eq!(rejection.part, Part::Tables);
    }
}

/// A subject, and another term of its table.
fn couple(before: &str, after: &str) -> (Subject, TermId) {
    let subject: Subject = format!("<{before}, {after}>").parse().unwrap();
    let Term::Pair(root, result) = subject.terms[subject.root] else { unreachable!() };
    (Subject { root, ..subject }, result)
}

fn at(rule: Rule, up: u32, lefts: usize) -> Step {
    Step { rule, at: Position { up, down: vec![Turn::Left; lefts] } }
}

#[test]
fn a_delayed_substitution_does_not_reach_an_open_argument() {
    let trace = [at(Rule::Subs, 0, 1), at(Rule::DistantBeta, 1, 0)];
    let reaches = |after| {
        let (subject, result) = couple(r"(\x.<x, z>)[z/I] y", after);
        check_reduction(&subject, &trace, result, Limits::default()).is_ok()
    };
    assert!(reaches("<x, I>[x/y]") && !reaches("<x, I>[x/I]"));
}

#[test]
fn many_closed_values_are_substituted_in_one_pass() {
    const COUNT: usize = 2_000;
    let names = String::from_iter((0..COUNT).map(|number| format!(" x{number}")));
    let (body, values) = (format!("fail{names}"), " fail".repeat(COUNT));
    let matchings = String::from_iter((0..COUNT).map(|number| format!("[x{number}/fail]")));
    let called = |step| {
        let position = if step == 0 {
            at(Rule::DistantBeta, 0, COUNT - 1)
        } else {
            at(Rule::DistantBeta, 1, 0)
        };
        [position, at(Rule::Subs, 0, 0)]
    };
    for (before, trace) in [
        (format!("({body}){matchings}"), vec![at(Rule::Subs, 0, 0); COUNT]),
        (format!(r"(\{names}.{body}){values}"), (0..COUNT).flat_map(called).collect()),
    ] {
        let (subject, result) = couple(&before, &format!("fail{values}"));
        assert_eq!(check_reduction(&subject, &trace, result, Limits::with_work(0)), Ok(()));
    }
}

#[test]
fn a_shared_trace_must_reach_its_result() {
    let checked = |moves: &[Move], after| {
        let (subject, result) = couple("I y", after);
        check_trace(&subject, &Trace::new(moves.to_vec(), result), Limits::default())
    };
    assert_eq!(checked(&[Move::Beta], "y"), Ok(()));
    assert_eq!(checked(&[], "y").unwrap_err().part, Part::Opening);
}

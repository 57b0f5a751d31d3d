//! Each rule gives exactly its contractum, and `check_reduction` accepts nothing else.

use solvcert_checker::{Fault, Limits, Part, Rejection, check_reduction};
use solvcert_format::{Position, Rule, Step, Subject, Term, TermId, Turn};

/// Checks one step, at a path of `l` and `r`.
fn step(before: &str, rule: Rule, path: &str, after: &str) -> Result<(), Rejection> {
    let mut subject: Subject = format!("<{before}, {after}>").parse().unwrap();
    let Term::Pair(root, result) = subject.terms[subject.root] else { unreachable!() };
    subject.root = root;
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

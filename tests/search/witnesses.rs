//! Terms whose witnesses have to look at their arguments.

use solvcert_format::notation::Printer;
use solvcert_format::{Evidence, Verdict};
use solvcert_generator::{Budget, Learnt, Prover, Search};

use crate::problems::{church, planted, separation, tell_apart};
use crate::{certify, verdict};

fn assert_told_apart(left: &str, right: &str) {
    let term = tell_apart(&[left, right].map(str::to_owned));
    assert_eq!(verdict(&term), Some(Verdict::Solvable), "{term:.300}");
}

/// Puts a term at the end of a path that blind search could not guess.
fn buried(term: &str) -> String {
    format!(r"\f g.f (g (f g (\h.h (f (g f (f ({term})))) g))) f")
}

#[test]
fn fresh_problems_are_certified() {
    let kinds = [(6, 2), (12, 2), (30, 2), (100, 2), (12, 4), (30, 6)].into_iter().cycle();
    let separations =
        (1000..1060).zip(kinds).map(|(seed, (size, count))| separation(seed, size, count));
    let planteds = (1000..1040)
        .zip([3, 6, 12, 24].into_iter().cycle())
        .map(|(seed, count)| planted(seed, count));
    for term in separations.chain(planteds) {
        assert_eq!(verdict(&term), Some(Verdict::Solvable), "{term}");
    }
}

#[test]
fn terms_are_told_apart_inside_pairs_under_matchings_and_after_reduction() {
    for (left, right) in [
        ("<I, <K, Omega>>", "<I, <K I, Omega>>"),
        (r"<Omega, \u.<u, f>>", r"<Omega, \u.<u, g>>"),
        (r"\<u,v>.u", r"\<u,v>.v"),
        (r"\<u,<v,w>> k.(v w)[<s,t>/k u]", r"\<u,<v,w>> k.(v t)[<s,t>/k u]"),
        (r"\k.(s (u f))[<s,t>/k f][<u,v>/k g]", r"\k.(s (u g))[<s,t>/k f][<u,v>/k g]"),
        (r"\p.<p, p>", r"\<u,v>.<<v, u>, <u, v>>"),
        ("S K K f", "K g Omega"),
        ("f", "f f"),
        (r"\u.f u u", "f"),
    ] {
        assert_told_apart(&buried(left), &buried(right));
    }
}

#[test]
fn a_difference_may_lie_in_the_arguments_of_another_unknown() {
    assert_told_apart(&format!("y ({})", buried("f")), &format!("y ({})", buried("g")));
}

#[test]
fn streams_that_differ_at_the_fiftieth_element_are_told_apart() {
    for cons in [r"\h t.<h, t>", r"\h t k.k h t"] {
        let stream = |odd| {
            format!(
                "let cons = {cons}; ones = cons K ones in ({}) (cons K) (cons ({odd}) ones)",
                church(49)
            )
        };
        assert_told_apart(&stream("K"), &stream("K I"));
        let ones = format!(r"Y (\s.({cons}) K s)");
        assert_told_apart(&ones, &stream("S"));
    }
}

#[test]
fn large_numerals_are_told_apart() {
    assert_told_apart(&church(1000), &church(1001));
}

#[test]
fn an_uninhabited_least_typing_stops_the_route_of_the_paper_alone() {
    let subject = r"\x.<I, I>[<a,b>/x (\t f.t)][<c,d>/x (\t f.f) I]".parse().unwrap();
    let unknown = Prover::default().prove(&subject, Search::Paper, Budget::default()).unwrap_err();
    assert_eq!((unknown.learnt, unknown.exhausted), (Learnt::Typable, None));
    assert!(certify(&subject, Search::Narrowing, Budget::default()).is_some());
}

#[test]
fn witnesses_are_shrunk() {
    let (certificate, _) = certify(
        &tell_apart(&["K".to_owned(), "K I".to_owned()]).parse().unwrap(),
        Search::All,
        Budget::default(),
    )
    .unwrap();
    let Evidence::Solvable(solution) = &certificate.evidence else { panic!("it is solvable") };
    let witness =
        Printer::ascii().term(&certificate.subject.terms, solution.arguments[0].term, &[]).text;
    assert!(witness.len() <= 60, "{witness}");
}

//! What holds of every term.

use fastrand::Rng;
use quickcheck::TestResult;
use solvcert_checker::{Limits, check_reduction, check_typing};
use solvcert_format::{Certificate, Encoding, Subject, Verdict};
use solvcert_generator::sample::Calculus;
use solvcert_generator::{Budget, Enumeration, Form, Search, least_typing, reduce};

use crate::{certify, certify_shared, holds, problems};

fn budget() -> Budget {
    Budget::steps(30_000)
}

/// An open term. Half are calls of a few variables on related arguments, so that conflicts are common.
pub fn random(seed: u64) -> Subject {
    let mut random = Rng::with_seed(seed);
    let mut names = vec!["x".to_owned(), "y".to_owned()];
    if random.bool() {
        let size = random.usize(2..24);
        return problems::term(&mut random, size, &names).parse().unwrap();
    }
    let mut pool = [
        "I",
        "Omega",
        "fail",
        "y",
        r"(\k.y k)",
        "<y, Omega>",
        "<fail, I>",
        r"(\k.y fail)",
        "(Y y)",
    ]
    .map(str::to_owned)
    .to_vec();
    let mut matchings = String::new();
    for index in 0..random.usize(1..5) {
        pool.push(problems::term(&mut random, 3, &names));
        let arguments: Vec<&str> =
            (0..random.usize(..3)).map(|_| random.choice(&pool).unwrap().as_str()).collect();
        let head = if random.bool() { "x" } else { random.choice(&names).unwrap() };
        matchings = format!("[<a{index},b{index}>/{head} {}]{matchings}", arguments.join(" "));
        names.extend([format!("a{index}"), format!("b{index}")]);
    }
    format!("({}){matchings}", problems::term(&mut random, 2, &names)).parse().unwrap()
}

#[test]
fn the_kernel_accepts_every_certificate_and_both_encodings_keep_it() {
    holds(1500, |seed| {
        let Some((certificate, _)) = certify(&random(seed), Search::All, budget()) else {
            return TestResult::discard();
        };
        let again = [Encoding::Binary, Encoding::Sexp]
            .map(|it| Certificate::decode(&certificate.encode(it)).unwrap());
        TestResult::from_bool(
            again.iter().all(|again| *again == certificate && again.id() == certificate.id()),
        )
    });
}

#[test]
fn the_kernel_accepts_every_trace_and_typing() {
    holds(1500, |seed| {
        let subject = random(seed);
        for reduction in [Form::Canonical, Form::Normal]
            .into_iter()
            .filter_map(|form| reduce(&subject, form, budget()).ok())
        {
            check_reduction(
                &reduction.subject,
                &reduction.trace,
                reduction.result,
                Limits::default(),
            )
            .unwrap();
        }
        let (Ok(typing), Ok(canonical)) =
            (least_typing(&subject, budget()), reduce(&subject, Form::Canonical, budget()))
        else {
            return TestResult::discard();
        };
        typing.iter().for_each(|typing| check_typing(typing, Limits::default()).unwrap());
        TestResult::from_bool(
            typing.is_none()
                == (canonical.subject.terms[canonical.result] == solvcert_format::Term::Fail),
        )
    });
}

#[test]
fn narrowing_succeeds_wherever_the_route_of_the_paper_does() {
    holds(600, |seed| {
        let subject = random(seed);
        match certify(&subject, Search::Paper, budget()) {
            Some(_) => TestResult::from_bool(
                certify(&subject, Search::Narrowing, Budget::default()).is_some(),
            ),
            None => TestResult::discard(),
        }
    });
}

/// Runs each search alone. Returns whether one of them settled the term.
fn at_most_one_verdict(subject: &Subject) -> bool {
    let verdict =
        |search, steps| certify_shared(subject, search, Budget::steps(steps)).map(|it| it.1);
    let solved = verdict(Search::Narrowing, 4_000).or_else(|| verdict(Search::Paper, 4_000));
    // Cases, simulations and calls that return need this much to get their turn.
    let refuted = verdict(Search::Refutation, 300_000);
    assert!(
        matches!(
            (solved, refuted),
            (None | Some(Verdict::Solvable), None) | (None, Some(Verdict::Unsolvable))
        ),
        "{subject}"
    );
    solved.or(refuted).is_some()
}

#[test]
fn no_random_term_gets_both_certificates() {
    holds(3000, |seed| {
        if at_most_one_verdict(&random(seed)) {
            TestResult::passed()
        } else {
            TestResult::discard()
        }
    });
}

#[test]
fn no_seeded_problem_gets_both_certificates() {
    holds(300, |seed| {
        let text = match seed % 4 {
            0 => problems::planted(seed, 3),
            1 => problems::separation(seed, 6, 2),
            _ => problems::observation(seed, 2 + seed as usize % 3),
        };
        if at_most_one_verdict(&text.parse().unwrap()) {
            TestResult::passed()
        } else {
            TestResult::discard()
        }
    });
}

#[test]
fn no_small_term_gets_both_certificates() {
    for (calculus, largest) in [(Calculus::Pure, 24), (Calculus::Patterns, 11)] {
        let enumeration = Enumeration::new(calculus, largest).unwrap();
        for size in 0..=largest {
            let settled = |subject: &Subject| {
                if at_most_one_verdict(subject) { Ok(()) } else { Err(subject.to_string()) }
            };
            assert_eq!(enumeration.try_for_each(size, 0..u64::MAX, settled), Ok(()));
        }
    }
}

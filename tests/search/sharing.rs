//! The evaluator that shares work agrees with the machine that does not.

use fastrand::Rng;
use quickcheck::TestResult;
use solvcert_checker::{Limits, check_trace};
use solvcert_format::{Encoding, Proof, Subject};
use solvcert_generator::{Budget, Form, Search, reduce, reduce_shared};

use crate::properties::random;
use crate::{certify, certify_shared, holds, problems};

/// A random term whose parts are used several times, so that calls repeat.
fn repetitive(seed: u64) -> Subject {
    let (mut random, mut names) = (Rng::with_seed(seed), vec!["x".to_owned()]);
    let mut text = "let twice = \\f z.f (f z)".to_owned();
    for name in ["a", "b", "c"] {
        let size = random.usize(2..9);
        text += &format!("; {name} = {}", problems::term(&mut random, size, &names));
        names.extend([name, name, "twice"].map(str::to_owned));
    }
    format!("{text} in {}", problems::term(&mut random, 12, &names)).parse().unwrap()
}

#[test]
fn both_reach_the_same_normal_form_and_the_kernel_accepts_each_trace() {
    holds(4000, |seed| {
        let subject = if seed % 4 == 0 { random(seed) } else { repetitive(seed) };
        let [_, shared] = [Form::Canonical, Form::Normal].map(|form| {
            let (subject, trace) = reduce_shared(&subject, form, Budget::steps(300_000)).ok()??;
            check_trace(&subject, &trace, Limits::default())
                .unwrap_or_else(|it| panic!("{subject}: {it}"));
            Some(Subject { root: trace.result, ..subject }.digest())
        });
        let Ok(plain) = reduce(&subject, Form::Normal, Budget::steps(10_000)) else {
            return TestResult::discard();
        };
        assert_eq!(
            shared,
            Some(Subject { root: plain.result, ..plain.subject }.digest()),
            "{subject}"
        );
        TestResult::passed()
    });
}

#[test]
fn a_long_computation_before_a_term_changes_no_verdict() {
    holds(600, |seed| {
        let subject = if seed % 2 == 0 { random(seed) } else { repetitive(seed) };
        let Some((_, expected)) = certify(&subject, Search::All, Budget::steps(20_000)) else {
            return TestResult::discard();
        };
        let (two, forty) = (problems::church(2), problems::church(40));
        let delayed: Subject = format!("({forty}) ({two}) I ({subject})").parse().unwrap();
        let (proof, verdict) = certify_shared(&delayed, Search::All, Budget::default())
            .unwrap_or_else(|| panic!("{subject}"));
        let again = [Encoding::Binary, Encoding::Sexp].map(|it| Proof::decode(&proof.encode(it)));
        TestResult::from_bool(
            verdict == expected && again.iter().all(|it| it.as_ref() == Ok(&proof)),
        )
    });
}

#[test]
fn a_head_normal_form_that_indices_would_unfold_is_left_to_the_machine() {
    // Its parts are shared under 65,536 different numbers of binders.
    for text in [r"(\n.n n n n n) (\f x.f (f x))", r"(\n.n (n n) n n) (\f x.f (f x))"] {
        assert_eq!(crate::verdict(text), Some(solvcert_format::Verdict::Solvable), "{text}");
    }
}

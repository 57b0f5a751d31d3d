//! The beginnings of runs that may not end.

use solvcert_checker::{Limits, check_reduction};
use solvcert_format::Subject;
use solvcert_format::notation::Printer;
use solvcert_generator::sample::{Calculus, Sampler};
use solvcert_generator::{Budget, Form, Observation, Reduction, observe, reduce, reduce_partly};

fn watch(text: &str, lets: usize) -> (Vec<(usize, String)>, Observation) {
    let run = observe(&text.parse().unwrap(), lets, Budget::steps(1 << 20));
    let Subject { terms, free, .. } = &run.subject;
    let print = |&(steps, term): &_| (steps, Printer::ascii().term(terms, term, free).text);
    (run.terms.iter().map(print).collect(), run)
}

#[test]
fn the_terms_are_those_in_which_a_function_has_taken_its_arguments() {
    let (terms, run) = watch(r"let w = \x y.x x (y y) in w w z", 1);
    let expected = [(1, "w w z"), (3, "w w (z z)"), (5, "w w (z z (z z))")];
    assert_eq!(terms[..3], expected.map(|(steps, term)| (steps, term.to_owned())));
    assert!(run.grows() && !run.ends);
}

#[test]
fn a_cycle_does_not_grow_and_a_run_that_ends_shows_its_last_term() {
    let (_, run) = watch("Omega", 0);
    assert!(!run.grows() && !run.ends && run.sizes.len() > 100);
    let (terms, run) = watch("I I I I I I I I (x y)", 0);
    assert!(run.ends);
    assert_eq!(terms.last(), Some(&(8, "x y".to_owned())));
}

#[test]
fn the_first_steps_are_those_of_the_whole_reduction_and_the_kernel_accepts_them() {
    for seed in 0..300 {
        let subject = Sampler::new(seed, Calculus::Patterns).term(30);
        let (most, budget) = (seed as usize % 7, Budget::steps(seed * 3));
        let Reduction { subject: table, trace, result } =
            reduce_partly(&subject, Form::Normal, most, budget);
        check_reduction(&table, &trace, result, Limits::default()).unwrap();
        if let Ok(whole) = reduce(&subject, Form::Normal, budget) {
            assert_eq!(trace, whole.trace[..most.min(whole.trace.len())]);
        }
    }
}

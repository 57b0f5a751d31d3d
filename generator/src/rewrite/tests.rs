//! The generator's steps against the kernel's, and against each other.

use fastrand::Rng;
use quickcheck::{Gen, QuickCheck, TestResult};
use solvcert_checker::{Limits, check_reduction};
use solvcert_format::v2::Action;
use solvcert_format::{Position, Rule, Step, Subject, TermId};

use super::{Cursor, Exporter, Node, Store, edits};
use crate::Budget;
use crate::reduce::normalise;
use crate::sample::{Calculus, Sampler};

fn holds(property: fn(u64) -> TestResult) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(1500)
        .min_tests_passed(1000)
        .quickcheck(property);
}

/// A cursor at each position of a term.
fn positions(store: &mut Store, term: TermId) -> Vec<Cursor> {
    let mut cursor = Cursor::new(term);
    let mut found = vec![cursor.clone()];
    while cursor.next_in_preorder(store) {
        found.push(cursor.clone());
    }
    found
}

/// Contracts redexes chosen at random. Returns the steps, and the term if it is now normal.
fn wander(
    store: &mut Store,
    mut term: TermId,
    random: &mut Rng,
    most: usize,
) -> (Vec<Step>, TermId, bool) {
    let (mut steps, mut up) = (Vec::new(), 0);
    while steps.len() < most && store.size(term) < 400 {
        let mut redexes = positions(store, term);
        redexes.retain(|cursor| store.redex(cursor.focus()).is_some());
        let Some(mut cursor) = random.choice(redexes) else { return (steps, term, true) };
        cursor.step(store);
        term = cursor.root(store);
        let edit = edits(cursor.log).remove(0);
        let Action::Reduce(rule) = edit.action else { panic!("a step is a reduction") };
        let up = std::mem::replace(&mut up, edit.at.down.len() as u32);
        steps.push(Step { rule, at: Position { up, ..edit.at } });
    }
    (steps, term, false)
}

fn kernel_accepts(store: &mut Store, subject: &Subject, steps: &[Step], result: TermId) -> bool {
    let mut exporter = Exporter::extending(store, &subject.terms, false);
    let result = exporter.term(store, result);
    let subject = Subject { terms: exporter.table, ..subject.clone() };
    check_reduction(&subject, steps, result, Limits::default()).is_ok()
}

fn sample(seed: u64) -> (Subject, Store, TermId) {
    let (subject, mut store) = (Sampler::new(seed, Calculus::Patterns).term(40), Store::default());
    let term = store.load(&subject);
    (subject, store, term)
}

#[test]
fn the_kernel_replays_random_steps_to_the_same_term() {
    holds(|seed| {
        let (subject, mut store, term) = sample(seed);
        let (steps, result, _) =
            wander(&mut store, term, &mut Rng::with_seed(seed), 1 + seed as usize % 8);
        TestResult::from_bool(kernel_accepts(&mut store, &subject, &steps, result))
    });
}

#[test]
fn the_samples_use_every_rule() {
    let mut unused = Rule::ALL.to_vec();
    for seed in 0..500 {
        let (_, mut store, term) = sample(seed);
        let (steps, ..) = wander(&mut store, term, &mut Rng::with_seed(seed), 8);
        unused.retain(|&rule| steps.iter().all(|step| step.rule != rule));
    }
    assert_eq!(unused, []);
}

#[test]
fn the_kernel_finds_no_failure_where_the_generator_finds_no_redex() {
    holds(|seed| {
        let (subject, mut store, term) = sample(seed);
        let cursor = Rng::with_seed(seed).choice(positions(&mut store, term)).unwrap();
        // `lem_f` at a distance is a redex that the generator takes in several steps.
        if store.redex(cursor.focus()).is_some() || store.core(cursor.focus()) == Node::Fail {
            return TestResult::discard();
        }
        let fail = store.add(Node::Fail);
        let failed = cursor.root_with(&mut store, fail);
        let step = |rule| [Step { rule, at: Position { up: 0, down: cursor.path() } }];
        TestResult::from_bool(
            !Rule::ALL
                .into_iter()
                .any(|rule| kernel_accepts(&mut store, &subject, &step(rule), failed)),
        )
    });
}

#[test]
fn orders_of_reduction_that_end_reach_one_normal_form() {
    holds(|seed| {
        let (_, mut store, term) = sample(seed);
        let mut random = Rng::with_seed(seed);
        let wanders = [(); 2].map(|()| wander(&mut store, term, &mut random, 60));
        let mut ends: Vec<TermId> =
            wanders.into_iter().filter_map(|(_, end, normal)| normal.then_some(end)).collect();
        let mut cursor = Cursor::new(term);
        if normalise(&mut store, &mut cursor, &mut Budget::steps(20_000).start()).is_ok() {
            ends.push(cursor.focus());
        }
        if ends.len() < 2 {
            TestResult::discard()
        } else {
            TestResult::from_bool(ends.iter().all(|&end| end == ends[0]))
        }
    });
}

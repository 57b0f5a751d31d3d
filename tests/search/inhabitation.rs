//! Inhabitation against the table of known sets, and against the paper's rules.

use std::collections::BTreeSet;

use fastrand::Rng;
use quickcheck::TestResult;
use solvcert_checker::{Limits, check_typing};
use solvcert_format::notation::{Printer, read_environment, read_type};
use solvcert_format::{Digest, Subject, Types};
use solvcert_generator::sample::{Calculus, Sampler};
use solvcert_generator::{Budget, inhabit};

use crate::{common, holds, paper, problems};

fn up_to_renaming<T: AsRef<str>>(terms: impl IntoIterator<Item = T>) -> BTreeSet<Digest> {
    terms.into_iter().map(|term| term.as_ref().parse::<Subject>().unwrap().digest()).collect()
}

/// The first inhabitants, each accepted by the kernel at the type asked for.
fn inhabitants(environment: &str, goal: &str, most: usize) -> Vec<String> {
    let mut types = Types::default();
    let (goal, environment) =
        (read_type(goal, &mut types).unwrap(), read_environment(environment, &mut types).unwrap());
    let found =
        inhabit(&types, &environment, goal, Budget::default()).take(most).map(|inhabitant| {
            let inhabitant = inhabitant.unwrap();
            let typing = &inhabitant.typing;
            check_typing(typing, Limits::default()).unwrap();
            assert_eq!(
                paper::elements(&typing.types, typing.derivation[0].ty),
                paper::elements(&types, goal)
            );
            inhabitant.to_string()
        });
    let found: Vec<String> = found.collect();
    assert_eq!(up_to_renaming(&found).len(), found.len(), "an inhabitant is repeated");
    found
}

#[test]
fn the_command_gives_exactly_the_known_sets() {
    for row in common::cases("inhabitants.tsv") {
        let run = common::solvcert(["inhabit", "--all", "--json", &row["type"]]);
        let object = run.object();
        let found: Vec<&str> = object["inhabitants"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it.as_str().unwrap())
            .collect();
        assert_eq!(
            (run.code, found.len().to_string()),
            (0, row["count"].clone()),
            "{}",
            row["type"]
        );
        assert_eq!(object["inhabited"], !found.is_empty());
        assert_eq!(
            up_to_renaming(found),
            up_to_renaming(row["inhabitants"].split_terminator(" ; "))
        );
    }
}

pub fn random_type(random: &mut Rng, depth: u32) -> String {
    match random.u8(..if depth == 0 { 4 } else { 12 }) {
        0 => "a".to_owned(),
        1..4 => "o".to_owned(),
        4..6 => {
            format!("{}*{}", random_multiset(random, depth - 1), random_multiset(random, depth - 1))
        }
        _ => format!("{}->{}", random_multiset(random, depth - 1), random_type(random, depth - 1)),
    }
}

pub fn random_multiset(random: &mut Rng, depth: u32) -> String {
    let mut elements: Vec<String> =
        (0..[0, 1, 1, 2][random.usize(..4)]).map(|_| random_type(random, depth)).collect();
    elements.extend(elements.first().cloned().filter(|_| random.u8(..5) == 0));
    format!("[{}]", elements.join(","))
}

/// Compares the two algorithms where the slow one is quick enough.
fn agrees(environment: &str, goal: &str) -> TestResult {
    if format!("{environment}{goal}").matches(['a', 'b', 'o', '*']).count() > 7 {
        return TestResult::discard();
    }
    let mut types = Types::default();
    let (ty, given) =
        (read_type(goal, &mut types).unwrap(), read_type(environment, &mut types).unwrap());
    let given: Vec<_> = paper::elements(&types, given).into_iter().map(|ty| (0, ty)).collect();
    let expected = paper::many(&given, &paper::elements(&types, ty), 1);
    let found = inhabitants(&format!("v0:{environment}"), goal, usize::MAX);
    assert_eq!(
        up_to_renaming(&found),
        up_to_renaming(expected.iter().map(paper::Anf::text)),
        "{environment} |- {goal}"
    );
    // Only inhabited problems count towards the number of tests, though the others are compared too.
    if found.len() > 1 { TestResult::passed() } else { TestResult::discard() }
}

#[test]
fn the_fast_algorithm_equals_the_rules_on_types_multisets_and_open_problems() {
    holds(300, |seed| {
        let random = &mut Rng::with_seed(seed);
        let goal = if random.bool() { random_type(random, 3) } else { random_multiset(random, 2) };
        agrees(&random_multiset(random, 2), &goal)
    });
    holds(150, |seed| {
        let (types, ty) = Sampler::new(seed, Calculus::Patterns).ty(16);
        agrees("[]", &Printer::ascii().ty(&types, ty).text)
    });
}

#[test]
fn the_join_of_two_equal_judgements_may_be_larger_than_either() {
    let half = "[[o]->[]->a,[]->[o]->a]";
    let found = inhabitants(&format!("x:{half}"), "[a,a]", usize::MAX);
    assert_eq!(up_to_renaming(found), up_to_renaming(["x <Omega, Omega> <Omega, Omega>"]));
}

#[test]
fn large_problems_have_the_known_numbers_of_inhabitants() {
    for (goal, count) in
        [(problems::copies(200), 1), (problems::chain(100), 1), (problems::trees(7), 429)]
    {
        assert_eq!(inhabitants("", &goal, usize::MAX).len(), count);
    }
}

#[test]
fn the_first_inhabitants_do_not_wait_for_the_others() {
    // There are about 10^21.
    assert_eq!(inhabitants("", &problems::trees(40), 40).len(), 40);
}

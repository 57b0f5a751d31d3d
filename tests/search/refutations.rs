//! Terms for each kind of refutation.

use solvcert_format::notation::read_term;
use solvcert_format::v2::{self, Claim, Inference};
use solvcert_format::{Evidence, Refutation, Subject, Verdict};
use solvcert_generator::{Budget, Search};

use crate::{certify, certify_shared, common, problems, verdict};

fn refutation(subject: &Subject) -> Refutation {
    match certify(subject, Search::All, Budget::default())
        .map(|(certificate, _)| certificate.evidence)
    {
        Some(Evidence::Unsolvable(refutation)) => refutation,
        _ => panic!("not refuted: {subject}"),
    }
}

#[test]
fn the_hard_divergent_terms_are_untypable() {
    for row in common::cases("divergent.tsv") {
        assert_eq!(refutation(&read_term(&row["term"]).unwrap().subject).inferences, []);
    }
}

#[test]
fn loops_that_grow_are_refuted_and_some_need_a_family() {
    for (text, needs_one) in [
        (r"(\x.x x) (\x.x (\y.x y y))", true),
        (r"(\x.x x) (\x.x (\y z.x y))", true),
        (r"Y (\again n.again (\f z.f (n f z))) (\f z.z)", false),
        (r"Y (\again <m,n>.again <n, \k.k m n>) <x, y>", false),
    ] {
        assert_eq!(refutation(&text.parse().unwrap()).productions.is_empty(), !needs_one, "{text}");
    }
    let shuffling =
        refutation(&r"Y (\again p.(again <u, <p, v>>)[<u,v>/p]) <I, I>".parse().unwrap());
    assert_eq!(shuffling.inferences, []);
}

#[test]
fn conflicts_are_found_through_raises_and_later_equations() {
    for text in [
        // The head of the term conflicts with a matching.
        r"(x I)[<a,b>/x]",
        // Both calls have to be raised.
        r"I[<a,b>/x <Omega, y> I][<c,d>/x <y, fail>]",
        // The first call has to be raised before its components are named.
        r"I[<e,f>/c I][<g,h>/a][<c,d>/x y][<a,b>/x Omega]",
        // Only the last matching shows the first two arguments to be equal.
        r"I[<e,f>/y][<c,d>/x I I][<a,b>/x (I[<u,v>/y])]",
        // An η-redex appears only after a raise.
        r"I[<a,b>/x (\k.y Omega) I][<c,d>/x y]",
        // The common argument has no normal form.
        r"I[<a,b>/x (Y y) I][<c,d>/x (y (Y y))]",
        // An argument fails once a variable is known to be a pair.
        r"I[<a,b>/x (\k.y k) I][<c,d>/x I][<e,f>/y]",
    ] {
        assert_ne!(refutation(&text.parse().unwrap()).inferences, [], "{text}");
    }
}

fn shared(text: &str) -> v2::Refutation {
    let found = certify_shared(&text.parse().unwrap(), Search::All, Budget::default());
    let refutation = found.and_then(|(proof, _)| proof.refutation().cloned());
    refutation.unwrap_or_else(|| panic!("not refuted: {text}"))
}

const ARITHMETIC: &str = r"let true = \t f.t; false = \t f.f; not = \b.b false true;
    succ = \n f x.f (n f x); even = \n.n not true; one = \f x.f x; two = succ one;
    third = \n.n (\<a,<b,c>>.<b, <c, a>>) <true, <false, false>> in ";

#[test]
fn loops_whose_test_is_a_recursion_are_refuted() {
    for row in common::cases("loops.tsv") {
        assert_eq!(shared(&row["term"]).inferences, [], "{}", row["name"]);
    }
    for text in [
        r"Y (\go n.not (even n) I (go (succ (succ n)))) two",
        // With pairs and matchings.
        r"Y (\go <n,m>.even n I (go <succ (succ m), n>)) <one, one>",
        r"Y (\go n.(a I (go (succ (succ (succ n)))))[<a,r>/third n]) one",
        // Reached only by a long computation.
        r"even (two two two two) (Y (\go n.even n I (go (succ (succ n)))) one) I",
    ] {
        let refutation = shared(&format!("{ARITHMETIC}{text}"));
        assert!(
            refutation.goals.iter().any(|goal| matches!(goal.claim, Claim::Returns(_))),
            "{text}"
        );
    }
}

#[test]
fn a_loop_that_ends_is_not_refuted() {
    let text = format!(r"{ARITHMETIC}Y (\go n.even n I (go (succ (succ (succ n))))) one");
    assert!(
        certify_shared(&text.parse().unwrap(), Search::Refutation, Budget::steps(2_000_000))
            .is_none()
    );
    assert_eq!(verdict(&text), Some(Verdict::Solvable));
}

#[test]
fn a_function_cannot_tell_a_pair_from_a_function_and_survive() {
    let blind = shared(r"\x.(x <I, I> I)[<a,b>/x I]");
    assert!(blind.inferences.iter().any(|it| matches!(it, Inference::Touch { .. })));
    assert_eq!(verdict(r"\x.(x I I)[<a,b>/x <I, I>]"), Some(Verdict::Solvable));
}

#[test]
fn two_fixed_point_combinators_simulate_each_other() {
    let turing = r"((\a f.f (a a f)) (\a f.f (a a f)))";
    for (applied, matched) in [("Y", turing), (turing, "Y")] {
        let refutation = shared(&format!(r"\x.(x {applied} I)[<a,b>/x {matched}]"));
        assert!(refutation.goals.iter().any(|goal| goal.claim == Claim::Simulates));
    }
}

#[test]
fn observations_keep_their_verdicts_and_few_stay_unknown() {
    let known = common::cases("observations.tsv")
        .into_iter()
        .map(|row| (row["term"].clone(), row["claim"].clone()));
    let fresh = (0..400)
        .map(|seed| (problems::observation(seed, [2, 3, 5, 8][seed as usize % 4]), String::new()));
    let mut unknown = 0;
    for (text, claim) in known.chain(fresh) {
        let budget =
            if claim.ends_with("solvable") { Budget::default() } else { Budget::steps(1_000_000) };
        let found =
            certify_shared(&text.parse().unwrap(), Search::All, budget).map(|it| it.1.to_string());
        assert!(!claim.ends_with("solvable") || found.as_ref() == Some(&claim), "{text}");
        unknown += usize::from(found.is_none());
    }
    assert!(unknown <= 1200 / 50, "{unknown}");
}

#[test]
fn a_refutation_has_no_idle_goal_family_or_fact() {
    let count = |text: &str| {
        let refutation = shared(text);
        (refutation.goals.len(), refutation.productions.len(), refutation.inferences.len())
    };
    // Its closures need no family: the loop is one cycle.
    assert_eq!(count(r"Y (\again n.again (\f z.f (n f z))) (\f z.z)"), (2, 0, 0));
    // Of three cases with two facts each, only one needs its second.
    let blind = shared(r"\x.(x <I, I> I)[<a,b>/x I]").inferences;
    assert_eq!(blind.iter().filter(|&it| *it == Inference::Also).count(), 1);
    let (goals, productions, _) = count(r"(\x.x x) (\x.x (x (\y z.z (x z))))");
    assert!(goals + productions <= 40, "{goals} + {productions}");
}

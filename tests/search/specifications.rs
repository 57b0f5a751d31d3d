//! Proofs by specification: those that are guessed, and those from hints.

use fastrand::Rng;
use quickcheck::TestResult;
use solvcert_checker::{Limits, check_proof};
use solvcert_format::{Encoding, Proof, Subject, Verdict};
use solvcert_generator::{Budget, Hints, Prover, Search};

use crate::common::{self, solvcert};
use crate::{certify_shared, holds, properties};

/// A certificate that the kernel has accepted, with its verdict.
fn hinted(subject: &Subject, hints: Hints, steps: u64) -> Option<(Proof, Verdict)> {
    let mut prover = Prover::default();
    prover.set_hints(Some(hints));
    let proof = prover.prove_shared(subject, Search::All, Budget::steps(steps)).ok()?;
    let verified = check_proof(&proof, Limits::default()).and_then(|it| it.require_term(subject));
    let verdict = verified.unwrap_or_else(|rejection| panic!("{subject}: {rejection}")).verdict();
    Some((proof, verdict))
}

fn read(text: &str) -> Hints {
    Hints::read(text, str::parse).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn towers_need_no_hints_and_have_small_certificates() {
    for file in ["towers.tsv", "more_towers.tsv"] {
        let (table, out) =
            (common::project("tests/cases").join(file), tempfile::tempdir().unwrap());
        let flags =
            ["audit", "--prelude", "--json", "--budget=8000000", "--out"].map(AsRef::as_ref);
        let run = solvcert(flags.into_iter().chain([out.path(), &table]));
        assert_eq!(run.objects().len(), common::cases(file).len());
        for row in run.objects() {
            assert_eq!(row["status"], "confirmed", "{row}");
            let size = std::fs::metadata(row["certificate"].as_str().unwrap()).unwrap().len();
            assert!(size < 100_000, "{size} bytes for {row}");
        }
    }
}

#[test]
fn the_hardest_terms_of_the_census_need_no_hints() {
    for row in common::cases("polymorphic.tsv") {
        let found =
            certify_shared(&row["term"].parse().unwrap(), Search::All, Budget::steps(4_000_000));
        let (proof, verdict) = found.unwrap_or_else(|| panic!("{}", row["term"]));
        assert_eq!(verdict.to_string(), row["claim"], "{}", row["term"]);
        assert!(proof.encode(Encoding::Binary).len() < 100_000);
    }
}

#[test]
fn a_term_that_can_be_run_keeps_its_witnesses() {
    let two = r"(\f x.f (f x))";
    let subject = format!("{two} {two} {two} {two} I").parse().unwrap();
    let (proof, _) = certify_shared(&subject, Search::All, Budget::default()).unwrap();
    assert!(proof.solution().is_some());
    let (proof, _) = hinted(&"K I".parse().unwrap(), read("spec A = any"), 100_000).unwrap();
    assert!(proof.solution().is_some());
}

#[test]
fn a_certificate_has_only_the_names_that_it_uses() {
    let hints = "spec Idle = any -> any\nspec Calls = (∀X. (any → X) → X) & (Calls → never)";
    let subject = r"(\a.a a) (\b.b (\c.b (\d.c) (b c)))".parse().unwrap();
    let (proof, _) = hinted(&subject, read(hints), 100_000).unwrap();
    let it = proof.specification().unwrap();
    assert_eq!(Vec::from_iter(it.definitions.iter().map(|(name, _)| name.as_str())), ["Calls"]);
    assert_eq!(it.lemmas.len(), 3);
}

#[test]
fn a_hint_that_cannot_be_read_has_its_place_and_cause() {
    for (text, line, column, cause) in [
        ("spec A = any ->", 1, 16, "expected a specification, but the hint ends"),
        ("-- none\n\nspec A = B", 3, 10, "B is not defined"),
        ("spec A = any\n  -> Never", 2, 6, "the base set is `never`"),
        ("spec A = (any", 1, 14, "expected `)`"),
        ("spec A = any any", 1, 14, "found `any`"),
        ("spec a = any", 1, 6, "capitalised"),
        ("spec A any", 1, 8, "expected `=`"),
        ("spec A = ∀x. x", 1, 11, "a capitalised variable"),
        ("spec A = (∀X. X) -> X", 1, 21, "X is not defined"),
        ("spec A = any\nspec A = never", 2, 1, "on line 1 already"),
        ("A = any", 1, 1, "expected `spec Name = …`"),
        ("f : any", 1, 1, "f is not defined"),
        ("(I : any", 1, 1, "in the term"),
        ("I : nat", 1, 5, "names are capitalised"),
    ] {
        let error = Hints::read(text, str::parse).unwrap_err();
        assert!(
            (error.line, error.column) == (line, column) && error.cause.contains(cause),
            "{text}: {error}"
        );
    }
}

#[test]
fn deep_and_circular_hints_change_nothing() {
    let deep = ["(".repeat(50_000), "any -> ".repeat(50_000), "any".to_owned(), ")".repeat(50_000)];
    for text in [
        format!("spec A = {}\nK : A", deep.concat()),
        "spec A = B\nspec B = A\nI : A".to_owned(),
        "spec A = A | never\nspec B = any -> B\nspec C = ∀X ≤ X. X -> X\nK : B\nI : C".to_owned(),
        "spec A = ∀X. X\nspec B = neutral -> never\nOmega : A".to_owned(),
    ] {
        for (term, verdict) in [("Y K", Verdict::Unsolvable), ("Y (K I)", Verdict::Solvable)] {
            let subject = term.parse().unwrap();
            assert_eq!(hinted(&subject, read(&text), 200_000).unwrap().1, verdict);
            read(&text).review(&subject, None, Budget::steps(50_000), &Subject::to_string);
        }
    }
}

const PARTS: [&str; 16] = [
    r"(\f x.f (f x))",
    r"(\f x.f (f (f x)))",
    r"(\f x.f (f (f x)))",
    r"(\f x.x)",
    r"(\n f x.f (n f x))",
    r"(\p.p (\t e.e) K)",
    r"(\<a,b>.<b,a>)",
    r"(\b.b (\c.b (\d.c) (b c)))",
    r"(\n.n n)",
    "<I, K>",
    "K",
    "I",
    "Y",
    "Omega",
    "x",
    "fail",
];

/// Applications of functions that iterate, loop or fail, so that many runs are long.
fn program(random: &mut Rng, size: usize) -> String {
    let left = if size > 2 && random.bool() { random.usize(1..size) } else { size - 1 };
    match (size, random.usize(..12)) {
        (1, 0..6) => PARTS[random.usize(..2)].to_owned(),
        (1, _) => random.choice(PARTS).unwrap().to_owned(),
        (_, 0) => format!(r"(\x.{} x)", program(random, size - 1)),
        (_, 1) => format!("({}[<x,y>/{}])", program(random, size - left), program(random, left)),
        _ => format!("({} {})", program(random, left), program(random, size - left)),
    }
}

fn spec(random: &mut Rng, size: usize, leaves: &[&str]) -> String {
    if size < 2 {
        return random.choice(leaves).unwrap().to_string();
    }
    let (left, inner) = (random.usize(1..size), [leaves, &["X"; 6]].concat());
    let (form, leaves) = match random.usize(..10) {
        0 => ("(@ & #)", leaves),
        1 => ("(@ | #)", leaves),
        2 => ("<@, #>", leaves),
        3 => ("(forall X <= @. #)", &inner[..]),
        4 | 5 => ("(forall X. @ -> #)", &inner[..]),
        _ => ("(@ -> #)", leaves),
    };
    form.replace('@', &spec(random, left, leaves)).replace('#', &spec(random, size - left, leaves))
}

/// Random definitions and lemmas, of which most are false, among some that are often true.
fn hints(random: &mut Rng) -> String {
    let bases: &[_] = if random.bool() { &["never", "A", "B"] } else { &["neutral", "solvable"] };
    let leaves = [&["any", "N", "T"], bases].concat();
    let some = |random: &mut Rng| {
        let size = random.usize(1..7);
        spec(random, size, &leaves)
    };
    let truth = ["forall X. X -> X -> X", "(forall X. X -> any -> X) | (forall X. any -> X -> X)"];
    let mut lines = vec![
        "spec N = forall X. (X -> X) -> X -> X".to_owned(),
        format!("spec T = {}", random.choice(truth).unwrap()),
        format!("spec A = {}", some(random)),
        format!("spec B = {} & (B -> never)", some(random)),
    ];
    for _ in 0..random.usize(..3) {
        lines.push(format!("{} : {}", random.choice(&PARTS[..14]).unwrap(), some(random)));
    }
    lines.join("\n")
}

#[test]
fn no_hints_change_a_verdict() {
    holds(150, |seed| {
        let mut random = Rng::with_seed(seed);
        let size = random.usize(2..9);
        let subject = match random.usize(..4) {
            0 => properties::random(seed),
            _ => program(&mut random, size).parse().unwrap(),
        };
        let hints = read(&hints(&mut random));
        hints.review(&subject, None, Budget::steps(20_000), &Subject::to_string);
        let with = hinted(&subject, hints, 150_000);
        match (with, certify_shared(&subject, Search::All, Budget::steps(150_000))) {
            (Some((proof, with)), Some((_, without))) if proof.specification().is_some() => {
                TestResult::from_bool(with == without)
            }
            (Some((_, with)), Some((_, without))) if with != without => TestResult::failed(),
            _ => TestResult::discard(),
        }
    });
}

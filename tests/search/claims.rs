//! The claims other than solvability: each answer is the kernel's, and agrees with the paper's rules.

use std::collections::BTreeSet;

use fastrand::Rng;
use quickcheck::TestResult;
use solvcert_checker::{Fault, Limits, check_document};
use solvcert_format::notation::{Printer, read_environment, read_type};
use solvcert_format::v3::{
    Claimed, Context, Demand, Document, Judgement, Mismatch, Obstacle, Problem, Question, Theorem,
};
use solvcert_format::{Encoding, Subject, Type, TypeId, Types};
use solvcert_generator::sample::{Calculus, Sampler};
use solvcert_generator::{Budget, Form, Open, Prover, Search, reduce};

use crate::inhabitation::{random_multiset, random_type};
use crate::paper::{self, Anf};
use crate::{common, holds, problems};

/// The certificate that is found, if any. The kernel must accept it as an answer to the question.
fn answer_within(question: &Question, budget: Budget) -> Result<Theorem, Open> {
    let document = Prover::default().answer(question, budget).map_err(|it| it.open)?;
    check_document(&document, Limits::default())
        .and_then(|it| it.require_question(question))
        .unwrap_or_else(|rejection| panic!("{question}: {rejection}"));
    let Document::Theorem(theorem) = document else { panic!("{question}: no theorem") };
    Ok(theorem)
}

fn answer(question: &Question) -> Theorem {
    answer_within(question, Budget::default()).unwrap_or_else(|open| panic!("{question}: {open}"))
}

fn is_so(question: &Question) -> bool {
    answer(question).claimed.answer().holds
}

fn size(theorem: Theorem) -> usize {
    Document::from(theorem).encode(Encoding::Binary).len()
}

fn judgement(environment: &str, ty: &str) -> Judgement {
    let mut types = Types::default();
    let ty = read_type(ty, &mut types).unwrap();
    let environment = read_environment(environment, &mut types).unwrap();
    Judgement::new(types, environment, ty)
}

fn term(text: &str) -> Subject {
    text.parse().unwrap()
}

/// The paper's inhabitants. Variable `i` of the environment is `vi`.
fn by_the_paper(Judgement { types, environment, ty, .. }: &Judgement) -> BTreeSet<Anf> {
    let typed = |(variable, (_, multiset)): (usize, &(_, TypeId))| {
        paper::elements(types, *multiset).into_iter().map(move |ty| (variable, ty))
    };
    let given = Vec::from_iter(environment.iter().enumerate().flat_map(typed));
    paper::many(&given, &paper::elements(types, *ty), environment.len())
}

/// A judgement about `v0` that is small enough for the paper's rules.
fn random_judgement(random: &mut Rng) -> Judgement {
    loop {
        let goal = if random.bool() { random_type(random, 3) } else { random_multiset(random, 2) };
        let given = random_multiset(random, 2);
        if format!("{given}{goal}").matches(['a', 'o', '*']).count() <= 7 {
            return judgement(&format!("v0:{given}"), &goal);
        }
    }
}

#[test]
fn every_type_of_the_table_is_certified() {
    for row in common::cases("inhabitants.tsv") {
        let question = Question::Inhabited(judgement("", &row["type"]));
        assert_eq!(is_so(&question), row["count"] != "0", "{question}");
    }
}

#[test]
fn inhabitation_agrees_with_the_papers_rules() {
    holds(600, |seed| {
        let judgement = random_judgement(&mut Rng::with_seed(seed));
        let expected = !by_the_paper(&judgement).is_empty();
        let theorem = answer(&Question::Inhabited(judgement));
        assert_eq!(theorem.claimed.answer().holds, expected);
        match theorem.claimed {
            Claimed::Uninhabited(_, problems) if problems.is_empty() => TestResult::discard(),
            _ => TestResult::passed(),
        }
    });
}

/// A type with exactly so many arrows and products, which does not count those in `o`.
fn sized_type(random: &mut Rng, size: usize) -> String {
    let Some(below) = size.checked_sub(1) else { return ["a", "b", "o"][random.usize(..3)].into() };
    let left = random.usize(..=below);
    match (sized_multiset(random, left), random.u8(..4)) {
        (first, 0) => format!("{first}*{}", sized_multiset(random, below - left)),
        (domain, _) => format!("{domain}->{}", sized_type(random, below - left)),
    }
}

fn sized_multiset(random: &mut Rng, size: usize) -> String {
    let mut sizes = vec![0; random.usize(size.min(1)..4)];
    let elements = sizes.len();
    (0..size).for_each(|_| sizes[random.usize(..elements)] += 1);
    format!("[{}]", Vec::from_iter(sizes.iter().map(|&size| sized_type(random, size))).join(","))
}

#[test]
fn nearly_every_random_type_is_certified() {
    let (random, mut sizes) = (&mut Rng::with_seed(2021), Vec::new());
    for number in 0..1000 {
        let question = Question::Inhabited(judgement("", &sized_type(random, 1 + number % 12)));
        let found = Prover::default().answer(&question, Budget::steps(Budget::STEPS / 4)).ok();
        let accepted = found.filter(|it| check_document(it, Limits::default()).is_ok());
        sizes.extend(accepted.map(|document| document.encode(Encoding::Binary).len()));
    }
    println!("{} certified, in at most {:?} bytes", sizes.len(), sizes.iter().max());
    assert!(sizes.len() >= 990);
}

#[test]
fn a_term_has_the_type_that_its_solution_gives_it() {
    for row in common::cases("planted.tsv") {
        let subject = term(&row["term"]);
        let proof = Prover::default().prove_shared(&subject, Search::All, Budget::default());
        let solution = proof.as_ref().unwrap().solution().unwrap();
        let multisets = solution.bindings.iter().map(|witness| witness.derivation[0].ty);
        let environment = subject.free.iter().cloned().zip(multisets).collect();
        let given = Judgement::new(solution.types.clone(), environment, solution.typing[0].ty);
        assert!(is_so(&Question::HasType(subject, given)), "{}", row["name"]);
    }
}

#[test]
fn a_wrong_count_has_a_small_certificate() {
    let copies = problems::copies(200);
    let one_too_many = copies.replace("]->[a]->a", "]->[a,a]->a");
    let theorem = answer(&Question::Inhabited(judgement("", &one_too_many)));
    assert!(!theorem.claimed.answer().holds && size(theorem) < 1000);

    let numeral = |n| term(&format!(r"\f x.{}x{}", "f (".repeat(n), ")".repeat(n)));
    for (n, expected) in [(199, false), (200, true), (201, false)] {
        let theorem = answer(&Question::HasType(numeral(n), judgement("", &copies)));
        assert!(theorem.claimed.answer().holds == expected && size(theorem) < 100_000, "{n}");
    }
}

#[test]
fn a_problem_with_too_many_ways_meets_the_limit_on_work() {
    let resources = String::from_iter((0..6).map(|variable| format!(" {variable} o 4000000000")));
    let text = format!(
        "(solvcert 3) (term t fail) (subject t) (trace t) (uninhabited) (type none multiset) \
         (type o product none none) (type one multiset o) (type pair product one one) \
         (conclude pair) (free) (demand pair{resources}) (end)"
    );
    let document = Document::decode(text.as_bytes()).unwrap();
    let rejection = check_document(&document, Limits::default()).unwrap_err();
    assert!(matches!(rejection.fault, Fault::WorkLimit(_)), "{rejection}");
}

/// Changes one place of the claim or of its problems.
fn mutate(random: &mut Rng, judgement: &mut Judgement, problems: &mut Vec<Problem>) {
    let types = &mut judgement.types.0;
    let (place, count) = (random.usize(..types.len()), types.len() as u32);
    let other = TypeId(random.u32(..count));
    let earlier = TypeId(random.u32(..=place.saturating_sub(1) as u32));
    let problem = random.usize(..problems.len().max(1));
    match (random.u8(..8), &mut types[place]) {
        (0, _) => judgement.ty = other,
        (1, _) => judgement.environment[0].1 = other,
        (2, Type::Multiset(elements)) => elements.push(earlier),
        (3, Type::Multiset(elements)) => drop(elements.pop()),
        (2 | 3, Type::Arrow(_, part) | Type::Product(part, _)) => *part = earlier,
        (4, _) if problem < problems.len() => drop(problems.remove(problem)),
        (5, _) => problems.reverse(),
        (6, _) => problems.push(Problem::Free(vec![Demand::new(Vec::new(), judgement.ty)])),
        _ => {
            let demand = match problems.get_mut(problem) {
                Some(Problem::Free(demands)) => &mut demands[0],
                Some(Problem::Headed(demands)) => &mut demands[0].1,
                _ => return,
            };
            match demand.resources.first_mut().filter(|_| random.bool()) {
                Some(resource) => resource.count = random.u32(..3),
                None => demand.goal = other,
            }
        }
    }
}

#[test]
fn no_mutant_shows_an_inhabited_type_to_be_uninhabited() {
    holds(100, |seed| {
        let random = &mut Rng::with_seed(seed);
        let theorem = answer(&Question::Inhabited(random_judgement(random)));
        let mut has_false_mutant = false;
        for _ in 0..40 {
            let mut mutant = theorem.clone();
            let Claimed::Uninhabited(judgement, problems) = &mut mutant.claimed else { break };
            (0..random.u8(1..4)).for_each(|_| mutate(random, judgement, problems));
            let is_bare = problems.is_empty();
            let bytes = Document::from(mutant).encode(Encoding::Binary);
            let Ok(mutant) = Document::decode(&bytes) else { continue };
            let question = mutant.question();
            let text = String::from_iter(
                question.parts(&Printer::ascii()).into_iter().map(|it| it.1.text),
            );
            if text.matches(['a', 'o', '*']).count() <= 7
                && !by_the_paper(question.judgement().unwrap()).is_empty()
            {
                assert!(check_document(&mutant, Limits::default()).is_err(), "{question}");
                has_false_mutant |= !is_bare;
            }
        }
        if has_false_mutant { TestResult::passed() } else { TestResult::discard() }
    });
}

#[test]
fn a_term_has_a_type_when_one_of_the_papers_inhabitants_approximates_it() {
    holds(150, |seed| {
        let random = &mut Rng::with_seed(seed);
        let judgements = [(); 12].map(|()| random_judgement(random));
        let sets = judgements.each_ref().map(by_the_paper);
        let forms = Vec::from_iter(sets.iter().flat_map(|set| set.iter().take(3)));
        for (judgement, set) in judgements.iter().zip(&sets).filter(|(_, set)| !set.is_empty()) {
            for form in &forms {
                // Every part has to be reduced before it shows its shape.
                let delayed = term(&form.text().replace('(', "(K I x (").replace(')', "))"));
                let expected = set.iter().any(|inhabitant| inhabitant.approximates(form));
                let question = Question::HasType(delayed, judgement.clone());
                assert_eq!(is_so(&question), expected, "{question}");
            }
        }
        if forms.len() > 2 { TestResult::passed() } else { TestResult::discard() }
    });
}

#[test]
fn a_random_term_has_its_least_typing_and_no_other_normal_form() {
    holds(400, |seed| {
        let mut sampler = Sampler::new(seed, Calculus::Patterns);
        let [subject, other] = [(); 2].map(|()| sampler.term(24));
        let ask = |question| answer_within(&question, Budget::steps(200_000)).ok();
        let Some(typing) = ask(Question::Typable(subject.clone())) else {
            return TestResult::discard();
        };
        if let Claimed::Typable(least, _) = typing.claimed {
            assert!(is_so(&Question::HasType(subject.clone(), least.clone())), "{subject}");
            ask(Question::HasType(other.clone(), least));
        }
        if let Ok(reduction) = reduce(&subject, Form::Normal, Budget::steps(20_000)) {
            let normal = Subject { root: reduction.result, ..reduction.subject };
            assert!(is_so(&Question::normal_form(&subject, &normal)), "{subject}");
            let is_same = normal.digest() == other.digest();
            assert_eq!(is_so(&Question::normal_form(&subject, &other)), is_same, "{subject}");
        }
        TestResult::passed()
    });
}

#[test]
fn a_term_is_reduced_only_as_deep_as_its_type_needs() {
    let late_loop = r"(let n = (\f x.f (f (f x))) (\f x.f (f (f x))) in n (\f x.f (f x)) I) Omega";
    let growing = r"(\x.x x x) (\x.x x x)";
    for (text, environment, ty, expected) in [
        ("Y", "", "[[a]->a,[a]->a,[]->a]->a", true),
        ("Y", "", "[[o]->o,[o]->o]->o", false),
        ("Y f", "f:[[a]->b,[]->a]", "b", true),
        ("Y (\\r.<I, r>)", "", "[]*[[[a]->a]*[]]", true),
        ("<Omega, I>", "", "[]*[[a]->a]", true),
        ("<Omega, I>", "", "[o]*[[a]->a]", false),
        (r"\y.x (Omega y) I", "x:[[o]->[]->o,[]->[o]->o]", "[o]->o", false),
        (&format!(r"\y z.x (I y) ({growing} z y)"), "x:[[o]->[o]->o]", "[o]->[]->o", false),
        ("Omega", "", "[]", true),
        ("x", "x:[a]", "[]", false),
        ("x", "x:[a]; y:[o]", "a", false),
        ("K x y", "x:[a]; y:[]", "a", true),
        ("<I, I> I", "", "o", false),
        (r"\<<x,y>,z>.<z, x>", "", "[[[a]*[]]*[b]]->[b]*[a]", true),
        (r"(f[<a,b>/p]) x", "f:[[c]->c]; p:[o]; x:[c]", "c", true),
        (r"(f[<a,b>/p]) x", "f:[[o]->o]; p:[[o]*[]]; x:[o]", "o", false),
        (&format!(r"\y.<3 y, <{late_loop} y, {late_loop}>>"), "", "[]->[]*[[o]*[]]", false),
    ] {
        let question = Question::HasType(term(text), judgement(environment, ty));
        assert_eq!(is_so(&question), expected, "{question}");
    }
}

#[test]
fn each_way_to_miss_a_normal_form_has_its_evidence() {
    let ask = |text, result| {
        let question = Question::normal_form(&term(text), &term(result));
        answer_within(&question, Budget::steps(500_000)).map(|theorem| theorem.claimed)
    };
    for (text, result) in
        [("S K K", "I"), ("K x y", "x"), ("<I, I> I", "fail"), ("x fail", "x fail")]
    {
        assert_eq!(ask(text, result), Ok(Claimed::NormalForm), "{text}");
    }
    for (text, result) in [("K x y", "y"), (r"\<x,y>.I", r"\x.I"), ("<I, I> I", "I"), ("I", "fail")]
    {
        assert!(matches!(ask(text, result), Ok(Claimed::NotNormalForm(Mismatch::Another(_)))));
    }
    assert_eq!(ask("Omega", "x Omega"), Ok(Claimed::NotNormalForm(Mismatch::Redex)));
    assert!(matches!(ask("Y K", "I"), Ok(Claimed::NotNormalForm(Mismatch::Untypable(_)))));
    assert_eq!(
        [ask("x Omega", "x"), ask("Omega", "fail")],
        [Open::NormalForm, Open::Failure].map(Err)
    );
}

#[test]
fn each_way_for_a_context_to_fail_has_its_evidence() {
    let ask = |text, context| {
        answer(&Question::solved_by(&term(text), &Context::read(context).unwrap())).claimed
    };
    assert_eq!(ask("x y", r"(\x y.□) (K <Omega, I>) I"), Claimed::SolvedBy(4));
    assert_eq!(ask("x y", "□[x/K <I, I>]"), Claimed::NotSolvedBy(1, Obstacle::Open));
    assert_eq!(ask("K Omega", "□"), Claimed::NotSolvedBy(0, Obstacle::Function));
    for context in ["□ delta", "□ <I, I>"] {
        assert!(matches!(ask("delta", context), Claimed::NotSolvedBy(1, Obstacle::Untypable(_))));
    }
}

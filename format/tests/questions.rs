//! The questions of version 3: how they are built from the caller's terms, printed and told apart.

use solvcert_format::notation::{Printer, read_environment, read_type};
use solvcert_format::v3::{Answer, BadContext, Context, Judgement, Question};
use solvcert_format::{Subject, Types};

fn term(text: &str) -> Subject {
    text.parse().unwrap()
}

fn judgement(environment: &str, ty: &str) -> Judgement {
    let mut types = Types::default();
    let environment = read_environment(environment, &mut types).unwrap();
    let ty = read_type(ty, &mut types).unwrap();
    Judgement::new(types, environment, ty)
}

fn solved_by(text: &str, context: &str) -> Question {
    Question::solved_by(&term(text), &Context::read(context).unwrap())
}

fn parts(question: &Question) -> Vec<String> {
    question.parts(&Printer::ascii()).into_iter().map(|(_, it)| it.text).collect()
}

#[test]
fn a_context_captures_by_name_and_nothing_else() {
    for (text, context, filled) in [
        ("x y", r"(\x y.□) K I", r"(\x y.x y) K I"),
        ("x y", r"(\y x.□) K I", r"(\y x.x y) K I"),
        ("x y", r"(\x x.□) z a", r"(\x x.x y) z a"),
        (r"\z.b z a", r"□[<a,<c,b>>/c a] (\u.u v)", r"(\z.b z a)[<a,<c,b>>/c a] (\u.u v)"),
        ("h100 x", r"(\x.□ x h100)[y/x]", r"(\x.h100 x x h100)[y/x]"),
        ("x", "□", "x"),
    ] {
        let question = solved_by(text, context);
        assert_eq!(question.subject().unwrap().digest(), term(filled).digest(), "{context}");
        let printed = parts(&question);
        assert_eq!(solved_by(&printed[0], &printed[1]).digest(), question.digest(), "{printed:?}");
    }
}

#[test]
fn a_variable_that_a_context_binds_never_prints_as_a_combinator() {
    let question = Question::SolvedBy(term(r"(\I.I I) K"), 2);
    let printed = parts(&question);
    assert_eq!(solved_by(&printed[0], &printed[1]).digest(), question.digest(), "{printed:?}");
}

#[test]
fn a_context_has_one_hole_at_its_head() {
    for (text, fault) in [
        ("I", BadContext::Holes(0)),
        ("□ □", BadContext::Holes(2)),
        ("I □", BadContext::NotAtHead),
        ("<□, I>", BadContext::NotAtHead),
        ("x[x/□]", BadContext::NotAtHead),
        (r"\□.I", BadContext::NotAtHead),
    ] {
        assert_eq!(Context::read(text).unwrap_err(), fault, "{text}");
    }
}

#[test]
fn a_term_and_its_result_keep_their_own_variables() {
    let question = Question::normal_form(&term(r"(\u.c u) a"), &term(r"\v.b c v"));
    assert_eq!(parts(&question), [r"(\u.c u) a", r"\v.b c v"]);
}

#[test]
fn digests_are_equal_just_when_questions_are() {
    let has = |text, environment, ty| Question::HasType(term(text), judgement(environment, ty));
    assert_eq!(has("x", "x:[a,b]", "[a,b]").digest(), has("x", "y:[]; x:[b,a]", "[b,a]").digest());
    let different = [
        Question::Solvable(term("<x, x>")),
        Question::Typable(term("<x, x>")),
        Question::normal_form(&term("x"), &term("x")),
        has("x", "x:[a]", "a"),
        has("x", "x:[a]", "[a]"),
        has("x", "y:[a]", "a"),
        has("x", "x:[a,a]", "a"),
        has("y", "x:[a]", "a"),
        Question::Inhabited(judgement("x:[a]", "a")),
        solved_by("I", "□ K"),
        solved_by("I K", "□"),
    ];
    let digests = std::collections::HashSet::<_>::from_iter(different.iter().map(Question::digest));
    assert_eq!(digests.len(), different.len());
}

#[test]
fn every_answer_reads_back_from_its_words() {
    for answer in Answer::all() {
        assert_eq!(answer.to_string().parse(), Ok(answer));
    }
    assert!("solved".parse::<Answer>().unwrap_err().to_string().contains("not solved by"));
}

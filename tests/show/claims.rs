//! The claims other than solvability, and proofs by specification.

use std::fs;

use crate::common::{cases, command, finish, project, solvcert};
use crate::{assert_has, joined};

#[test]
fn every_claim_of_the_table_is_shown_in_every_format() {
    for row in cases("claims.tsv") {
        let mut flags = vec!["show", "--expect", &row["claim"]];
        let columns = [
            ("--term", "term"),
            ("--type", "type"),
            ("--env", "environment"),
            ("--result", "result"),
            ("--context", "context"),
        ];
        flags.extend(
            columns
                .into_iter()
                .filter(|it| !row[it.1].is_empty())
                .flat_map(|it| [it.0, &row[it.1]]),
        );
        let code = i32::from(row["right status"] == "refuted");
        for (format, begins) in
            [("text", "\nArgument\n"), ("latex", "\\solvcertproof\n"), ("html", r#"id="argument""#)]
        {
            assert_has(&solvcert([&flags[..], &["--as", format]].concat()), code, begins);
        }
        let object = solvcert([&flags[..], &["--json"]].concat()).object();
        let answer = object["answer"].as_str().or(object["verdict"].as_str());
        assert_eq!(answer == Some(&row["claim"]), code == 0, "{object}");
        assert_eq!(object["preface"][0]["title"], "Argument");
    }
}

#[test]
fn each_claim_is_stated_and_argued_in_its_own_terms() {
    for (flags, said) in [
        (
            &["f x", "--type", "b", "--env", "f:[[a]->b]; x:[a]"][..],
            "gives f:[[a]→b]; x:[a] ⊢ f x : b.",
        ),
        (
            &["--type", "[]->a"],
            "does not balance: a weighs 1 more in its type than in its environment.",
        ),
        (&["--type", "[o,[]->o]"], "No term t meets both ⊢ t : "),
        (
            &["--type", "[o,[]->o]"],
            "It is no λ, since o is no arrow. It is no pair, since []→o is no product.",
        ),
        (&["K", "--type", "[]->[a]->a"], "K does not have the type []→[a]→a."),
        (&["Omega", "--type", "o"], "Problem 1. Omega has no typing."),
        (&["S K K", "--result", "I"], "Reduction is confluent, so it has no other normal form."),
        (&["K I Omega", "--result", "K"], "It has i where the claimed result has λy.x."),
        (&["I", "--result", r"\x.I x"], "the claimed result has I x."),
        (&[r"\x.x x", "--context", "□ I"], "The head context □ I does not solve λx.x x."),
        (
            &[r"\x.x x", "--context", r"□ (\y.<I, I>)"],
            "reduces to ⟨I, I⟩ in 2 β-steps. That is a pair.",
        ),
    ] {
        assert_has(&joined(flags), 0, said);
    }
}

#[test]
fn a_dead_problem_names_the_earlier_ones_that_it_rests_on() {
    let object = solvcert(["show", "--json", "--type", "[[]->o,[]->[]->o]"]).object();
    let sections = object["sections"].as_array().unwrap();
    let [first, second, last] = &sections[..] else { panic!("{object}") };
    assert!(!first["closing"].as_str().unwrap().contains("problem"));
    assert!(second["closing"].as_str().unwrap().contains("needs problem 1."));
    assert!(last["opening"].as_str().unwrap().contains("needs problem 2."));
}

#[test]
fn a_certificate_of_another_claim_is_not_bound_by_show() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.cert").display().to_string();
    assert_eq!(solvcert(["inhabit", "[a]->a", "-o", &path]).code, 0);
    assert_has(&joined(&[&path]), 0, "claim Some term has the type [a]→a.");
    let bound = joined(&[&path, "--type", "[b]->b"]);
    assert!(bound.code == 2 && bound.stderr.contains("solvcert check"));
}

#[test]
fn a_proof_by_specification_has_its_sets_and_then_its_lemmas() {
    let run = joined(&["--prelude", "3 3 3 3"]);
    assert_has(&run, 0, "Specifications spec Nat = forall X. (X -> X) -> X -> X ");
    assert_has(&run, 0, "Lemma 1. 3 3 3 3 : solvable.");
    assert_has(&run, 0, "Take any set Z, any f : Z -> Z and any x : Z. Then we need 3 f x : Z.");
    assert_has(&run, 0, "We have f : Z -> Z, and use that 3 times for f (f (f x)) : Z.");
}

#[test]
fn every_forgery_is_shown_as_rejected() {
    for entry in fs::read_dir(project("certs/reject")).unwrap() {
        let path = entry.unwrap().path();
        let run = finish(command().arg("show").arg(&path), b"");
        assert!(run.code == 1 && run.stdout.len() < 1 << 20, "{}: {run:?}", path.display());
    }
}

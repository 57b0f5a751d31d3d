//! A proof says why it holds, in the user's names, and explains its words.

use std::fs;

use crate::common::{Run, cases, command, finish, project, solvcert};
use crate::{LONG, assert_has, joined, prove, show};

const BLIND: &str = r"\x.(x <I, I> I)[<a,b>/x I]";

/// The text for a term, with its lines joined.
fn proved(term: &str, flags: &[&str]) -> Run {
    joined(&[&["--term", term], flags].concat())
}

#[test]
fn every_format_opens_with_why_a_cycle_is_not_circular() {
    for format in ["text", "html", "latex", "json"] {
        let text = proved("Y K", &["--as", format]).stdout;
        let [reason, steps] =
            ["an induction on the size of the typing", "Claim 1"].map(|it| text.find(it));
        assert!(reason.is_some() && reason < steps, "{text}");
    }
    let run = proved("Y K", &[]);
    assert_has(&run, 0, "K = λx.λy.x");
    for word in ["typing", "head normal form", "β-step"] {
        assert_has(&run, 0, &format!(" {word}: "));
    }
    assert!(!run.stdout.contains("lemma"));
}

#[test]
fn a_beta_step_is_one_step_and_entering_a_lambda_is_none() {
    let chain = "«(λw.K (w w)) (λw.K (w w))» → β «K ((λw.K (w w)) (λw.K (w w)))» → β λy.«(λw.K (w w)) (λw.K (w w))» Its";
    let run = proved("Y K", &[]);
    assert_has(&run, 0, chain);
    assert_has(&run, 0, "In 2 β-steps that reduces to that same term under a λ.");
    assert_has(&proved("Y K", &["--every-step"]), 0, " 5 enter ");
}

#[test]
fn each_split_is_justified_by_its_own_rule() {
    let (in_step, told_apart) = ("Reduce the two in step", "the two are told apart");
    let text = proved(r"\y.I[<a,b>/y (\<u,v>.u)][<c,d>/y y y]", &["--detail"]).stdout;
    let (before, cases) = text.split_once("Case 1. The second is a pair too.").unwrap();
    assert!(
        before.contains(told_apart) && !before.contains(in_step) && cases.contains(in_step),
        "{text}"
    );
    assert!(!proved(BLIND, &[]).stdout.contains(told_apart));
}

#[test]
fn a_case_stands_under_its_hypothesis_and_ends_there() {
    let text = solvcert(["show", BLIND]).stdout;
    assert!(
        text.contains("In this case x fail is a pair.") && !text.contains("⟨fail, fail⟩"),
        "{text}"
    );
    let cases = Vec::from_iter(text.split("\nWords").next().unwrap().split("\n  Case ").skip(1));
    assert_eq!(cases.len(), 4);
    for case in cases {
        assert!(case.trim_end().lines().skip(1).all(|line| line.starts_with("    ")), "{case}");
        assert!(
            Vec::from_iter(case.split_whitespace())
                .join(" ")
                .ends_with("So this case is impossible."),
            "{case}"
        );
    }
}

#[test]
fn a_loop_is_explained_by_its_invariant_and_its_calls() {
    let run = proved(r"Y (\f n.n not true (f (plus n 2)) I) 4", &["--prelude"]);
    for said in [
        "Each member of N reduces to an even Church numeral.",
        "N not true always returns true",
        "by a call of Y ",
        "N ::= 4 | plus N 2",
    ] {
        assert_has(&run, 0, said);
    }
    assert!(!run.stdout.contains(" 0 steps"));
    let run = proved(&cases("loops.tsv")[0]["term"], &["--detail"]);
    assert_has(&run, 0, "reduces to an odd Church numeral");
    assert_has(&run, 0, "even N returns false.");
    assert!(!run.stdout.contains("returns zero"));
}

#[test]
fn a_simulation_is_named_by_both_its_sides() {
    let run = proved(r"\x f.(x (Y f) I)[<a,b>/x (Θ f)]", &["--prelude"]);
    assert_has(&run, 0, "x (Θ f) has to be a pair. But x (Y f) I has to be solvable too");
    assert_has(&run, 0, "(λw.f (w w)) (λw.f (w w)) gives way to Θ f, which simulates it");
}

#[test]
fn a_binder_keeps_its_name_until_it_would_capture_and_its_new_one_after() {
    let run = solvcert(["reduce", "--normal", "--trace", r"(\f y.(\u v.v) f y) y"]);
    assert_has(&run, 0, "λy'.«(λu.λv.v) y» y'");
    assert!(run.stdout.trim_end().ends_with("λy'.y'"), "{}", run.stdout);
    assert_has(&proved(r"\f.\n.f n z", &[]), 0, "term λf.λn.f n z ");
}

#[test]
fn a_summary_defines_each_family_that_it_names() {
    let rows = cases("loops.tsv").into_iter().map(|row| row["term"].clone());
    let mut named = 0;
    for term in rows.chain([r"(\x.x x) (\x.x (\y.x y y))".to_owned()]) {
        let object = solvcert(["prove", "--json", &term]).object();
        let reason = object["reason"].as_str().unwrap();
        let words = reason.split(|it: char| !it.is_alphanumeric());
        for letter in words.filter(|it| it.trim_end_matches(char::is_numeric) == "N") {
            assert!(reason.contains(&format!("{letter} ::= ")), "{reason}");
            named += 1;
        }
    }
    assert!(named > 0);
}

#[test]
fn cases_and_simulations_say_what_they_suppose() {
    let run = proved(BLIND, &[]);
    assert_has(&run, 0, "unsolvable: the demands on x I and x ⟨I, I⟩ conflict in each of 4 cases");
    assert_has(&run, 0, "where the first has I and the second ⟨I, I⟩");
    assert_has(&run, 0, "Where they differ, both have a pair.");
    let run = proved(r"\x.(x Y I)[<a,b>/x Θ]", &["--prelude", "--detail"]);
    assert_has(&run, 0, "the right side simulates the left");
    assert_has(&run, 0, " ≲ ");
}

#[test]
fn every_accepted_vector_is_followed_to_its_end() {
    for entry in fs::read_dir(project("certs/accept")).unwrap() {
        let run = finish(command().args(["show", "--detail"]).arg(entry.unwrap().path()), b"");
        assert_has(&run, 0, "\nArgument\n");
        assert!(!run.stdout.contains("cannot be followed"), "{}", run.stdout);
    }
}

#[test]
fn a_large_proof_is_one_page_until_the_detail_is_asked_for() {
    let programs =
        cases("programs.tsv").into_iter().step_by(5).chain(cases("loops.tsv").into_iter().take(1));
    for row in programs {
        let run = solvcert(["show", "--term", &row["term"]]);
        assert_has(&run, 0, "\nOutline\n");
        assert_has(&run, 0, "--detail");
        assert_has(&run, 0, "  term   let true = ");
        assert!(
            run.stdout.split("\nWords").next().unwrap().lines().count() <= 66,
            "{}",
            run.stdout
        );
        assert!(!run.stdout.contains(['«', '⊢']));
    }
    assert_has(&show(&prove(LONG), &["--detail"]), 0, "\nTrace\n");
}

#[test]
fn the_names_of_a_let_are_used_and_defined_unless_all_is_spelt_out() {
    let term = r"let twice = \f x.f (f x); loop = \w.w w in twice loop loop";
    let run = show(&prove(term), &[]);
    assert_has(&run, 0, "it needs loop loop, which comes back to itself");
    assert_has(&run, 0, "\n  loop = λw.w w\n");
    assert_has(&run, 0, "  term   let twice = λf.λx.f (f x); loop = λw.w w in twice loop loop\n");
    assert_has(
        &run,
        0,
        "Claim 1. twice loop loop has no head normal form.\n       «twice loop» loop\n",
    );
    assert!(!show(&prove(term), &["--expand"]).stdout.contains("\nNames\n"));
}

#[test]
fn a_term_is_read_as_prove_reads_it() {
    assert_eq!(proved("Θ K", &[]).code, 2);
    assert_has(&proved("Θ K", &["--prelude"]), 0, "unsolvable");
    assert_has(&proved("frobnicate I", &[]), 0, "beware");
    let unknown = proved("Y K", &["--budget", "5"]);
    assert!(unknown.code == 3 && unknown.stdout.is_empty() && unknown.stderr.contains("--budget"));
}

#[test]
fn prove_and_show_name_the_variables_of_a_witness_alike() {
    let term = r"\x.I[<a,b>/x (\p q.p)][<c,d>/x (\p q.q) I]";
    let (report, page) = (solvcert(["prove", term]).stdout, proved(term, &[]).stdout);
    let witnesses =
        Vec::from_iter(report.lines().filter_map(|it| it.strip_prefix("  witness    #")));
    assert!(witnesses.iter().any(|it| it.contains('\\')), "{report}");
    for witness in witnesses {
        let (number, text) = witness.split_once(" = ").unwrap();
        let text = text.replace('\\', "λ").replace('<', "⟨").replace('>', "⟩");
        assert!(
            page.contains(&format!("Witness for argument {number}: {text} ")),
            "{text}\n{page}"
        );
    }
}

#[test]
fn the_typing_line_does_not_take_the_name_of_a_variable() {
    for (term, letter) in [(r"\x.x", "t"), ("t", "t'"), (r"\t t'.t", "t''")] {
        assert_has(&solvcert(["prove", term]), 0, &format!("|- {letter} : "));
    }
}

#[test]
fn an_audit_gives_the_reason_for_each_refuted_row() {
    let table = "term\tclaim\nOmega\tsolvable\n\\x.x\tunsolvable\n";
    let run = finish(command().args(["audit", "-"]), table.as_bytes());
    assert_has(
        &run,
        1,
        "claimed solvable, but unsolvable: (\\w.w w) (\\w.w w) comes back to itself",
    );
    assert_has(
        &run,
        1,
        "claimed unsolvable, but solvable: the head context takes it to a pair in 2 steps (□ (<",
    );
}

#[test]
fn no_name_that_is_shown_can_be_taken_for_another() {
    let reason = |term: &str| solvcert(["prove", "--prelude", "--free", "N", term]);
    let renamed = reason(r"\x.\x.\x'.I[<a,b>/x][<c,d>/x I][<e,f>/x']");
    assert_has(&renamed, 0, "unsolvable: x'', where x'' is a bound x, renamed, is needed both");
    let component = reason(r"\x y.I[<e,f>/y][<c,d>/x (b (y y)) x][<a,b>/x (y y)]");
    assert_has(&component, 0, "where b' is the second component of x fail, is needed both");
    for (hidden, name, term) in [("K = I", "K", r"\a b.a"), ("2 = 3", "2", r"\f x.f (f x)")] {
        let run =
            reason(&format!(r"let {hidden} in \x.I[<a,b>/x ({term})][<c,d>/x ({term}) {name}]"));
        assert_has(&run, 0, " is needed both");
        assert!(!run.stdout.contains(&format!("x {name} is needed")), "{}", run.stdout);
    }
    assert_has(
        &reason(r"(\z.(\x.x (\y.x y y)) z z) (\z.(\x.x (\y.x y y)) z z) N"),
        0,
        "where V ::= ",
    );
}

#[test]
fn a_term_whose_name_is_hidden_is_not_cut() {
    for term in [
        r"\K.K (\a b.a)",
        r"let K = \a b.b in \x.I[<a,b>/x K][<c,d>/x K (\a b.a)]",
        r"let none = \z s.z; next = \n z s.s n in \x.x (\y z s.z) (next none) (\y v w.v)",
    ] {
        let run = proved(term, &["--detail", "--prelude", "--width", "2000"]);
        assert!(run.code == 0 && !run.stdout.contains('…'), "{}", run.stdout);
    }
}

#[test]
fn a_recursive_definition_keeps_its_name() {
    let run = proved("spin n = spin (K n)\nspin I", &[]);
    assert_has(&run, 0, "term spin I ");
}

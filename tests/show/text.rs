//! Accepted certificates, and the command's flags.

use std::fs;

use solvcert_format::Encoding;

use crate::common::{command, finish};
use crate::{FAMILY, LONG, RAISE, assert_has, prove, read, show};

#[test]
fn a_solution_has_judgements_witnesses_and_marked_redexes() {
    let run = show(&prove(r"\fun.fun arg"), &["--every-step"]);
    assert_has(&run, 0, "solvable: the head context takes it to a pair in 5 steps");
    let typing = "
Typing
  abs  ⊢ λfun.fun arg : [[]→o]→o
  └ app  fun:[[]→o] ⊢ fun arg : o
    ├ ax  fun:[[]→o] ⊢ fun : []→o
    └ many  ⊢ arg : []

Witness for arg: λx.x
";
    assert_has(&run, 0, typing);
    assert_has(&run, 0, "  1  subs  «(λfun.fun arg)[arg/λx.x]» (λy.⟨λx.x, λx.x⟩)\n");
    assert_has(&run, 0, "     →     ⟨λx.x, λx.x⟩\n");
    assert!(!run.stdout.contains(['\x1b', '…']));
}

#[test]
fn every_step_shows_facts_families_and_goals_as_they_are_written() {
    let run = show(&read(RAISE), &["--every-step"]);
    assert_has(&run, 0, "raise by goal 0  (λi.i)[⟨a,b⟩/x («(λw.w w) (λw.w w)»)]");
    assert_has(&run, 0, "Fact 2. x (λi.i) = ⟨a, b⟩, for some a and b");
    assert_has(&run, 0, "[⟨a,b⟩/«⟨a, b⟩ (λi.i)»]");
    let run = show(&read(FAMILY), &["--every-step"]);
    assert_has(&run, 0, "\n  N ::= λx.x (λy.x y) | λy.N y\n");
    assert_has(&run, 0, "- If it is λy.N'' y, then (λy.N'' y) N' is an instance of goal 3");
}

#[test]
fn an_ending_whose_format_is_not_written_is_refused() {
    let (folder, certificate) = (tempfile::tempdir().unwrap(), prove("I"));
    for (name, flags, advice) in [
        ("x.pdf", &[][..], "pdflatex"),
        ("x.PDF", &["--as", "latex"], "pdflatex"),
        ("x.png", &[], "proof.html"),
        ("x.cert", &[], "solvcert prove"),
        ("x.docx", &[], ".tex"),
        ("x.md", &[], ".txt"),
    ] {
        let path = folder.path().join(name);
        let run = show(&certificate, &[&["-o", path.to_str().unwrap()], flags].concat());
        assert!(run.code == 2 && run.stderr.contains(advice) && !path.exists(), "{run:?}");
    }
}

#[test]
fn latex_is_a_proposition_and_its_proof_with_words_on_request() {
    let [plain, full] = [&[][..], &["--glossary"]]
        .map(|it| show(&prove("Y K"), &[&["--as", "latex"], it].concat()));
    assert_has(&plain, 0, "is unsolvable: it has no head normal form.}\n\\solvcertproof\n");
    assert!(!plain.stdout.contains("{Words}") && full.stdout.contains("{Words}"));
    assert!(!full.stdout.contains("U+"), "{}", full.stdout);
}

#[test]
fn a_long_certificate_is_cut_and_the_flags_show_the_rest() {
    let certificate = prove(LONG);
    let cut = show(&certificate, &["--steps", "10", "--width", "30"]);
    for expected in ["Show more with --steps", "Show more with --width", "steps not shown"] {
        assert_has(&cut, 0, expected);
    }
    assert!(cut.stdout.split("\nWords").next().unwrap().lines().count() < 80);
    assert_eq!(cut.stdout.matches('«').count(), 10);

    let whole = show(&certificate, &["--steps", "100000", "--width", "30", "--every-step"]);
    assert!(!whole.stdout.contains("not shown") && whole.stdout.matches('«').count() > 300);
}

#[test]
fn a_deep_derivation_goes_on_under_a_name() {
    let run = show(&prove(&format!("{}x", r"\x.".repeat(25))), &["--detail"]);
    assert_has(&run, 0, "└ Π1, below\n\n  Π1\n  abs  ⊢ λx.x : [o]→o\n  └ ax  x:[o] ⊢ x : o\n");
}

#[test]
fn the_name_of_the_output_chooses_the_format() {
    let (folder, certificate) = (tempfile::tempdir().unwrap(), prove("I"));
    for (name, start) in [
        ("a.HTML", "<!DOCTYPE"),
        ("a.tex", "% Needs"),
        ("a.txt", "solvable"),
        ("a.json", "{\"verdict"),
    ] {
        let path = folder.path().join(name);
        let run = show(&certificate, &["-o", path.to_str().unwrap()]);
        assert_eq!((run.code, run.stdout.as_str()), (0, ""));
        assert!(fs::read_to_string(path).unwrap().starts_with(start));
    }
}

#[test]
fn wrong_usage_is_refused_and_loses_nothing() {
    let certificate = prove("I");
    for flags in [&["--standalone"][..], &["--steps", "0"], &["--width", "3"], &["--as", "pdf"]] {
        assert_eq!(show(&certificate, flags).code, 2);
    }
    let folder = tempfile::tempdir().unwrap();
    let (path, bytes) = (folder.path().join("i.cert"), certificate.encode(Encoding::Binary));
    fs::write(&path, &bytes).unwrap();
    let run =
        finish(command().current_dir(&folder).args(["show", "i.cert", "-o", "./i.cert"]), b"");
    assert_eq!((run.code, fs::read(path).unwrap()), (2, bytes));
}

#[test]
fn the_page_fetches_nothing_and_the_latex_is_ascii() {
    let certificate = prove(r"\é_1 α' 名.é_1 α' 名");
    let page = show(&certificate, &["--as", "html"]).stdout;
    assert!(!["http:", "https:", "src=", "@import", "<link"].iter().any(|it| page.contains(it)));
    let latex = show(&certificate, &["--as", "latex"]);
    assert_has(&latex, 0, r"\lambda \mathit{\mbox{\itshape\'{e}}\_1}.\lambda {\alpha}'.");
    assert!(latex.stdout.is_ascii() && !latex.stdout.contains(r"\documentclass"));
}

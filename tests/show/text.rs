//! Accepted certificates, and the command's flags.

use std::fs;

use solvcert_format::Encoding;

use crate::common::{command, finish};
use crate::{FAMILY, LONG, RAISE, assert_has, prove, read, show};

#[test]
fn a_solution_has_judgements_witnesses_and_marked_redexes() {
    let run = show(&prove(r"\fun.fun arg"), &[]);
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
fn a_refutation_has_its_facts_families_and_goals() {
    let run = show(&read(RAISE), &[]);
    assert_has(&run, 0, "raise by goal 0  (λi.i)[⟨a,b⟩/x («(λw.w w) (λw.w w)»)]");
    assert_has(&run, 0, "Fact 2: x (λi.i) = ⟨a', b'⟩\n");
    assert_has(&run, 0, "[⟨a,b⟩/«⟨a', b'⟩ (λi.i)»]");
    let run = show(&read(FAMILY), &[]);
    assert_has(&run, 0, "\n  N ::= A | λy.N y\n\nNames\n  A = λx.x (λy.x y)\n");
    assert_has(&run, 0, "in the order of the grammar, that is an instance of goal 2 or of goal 3.");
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

    let whole = show(&certificate, &["--steps", "100000", "--width", "30"]);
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
    for (name, start) in [("a.HTML", "<!DOCTYPE"), ("a.tex", "% Needs"), ("a.txt", "solvable")] {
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

//! The files of `show --as coq` compile, and only with their own statements.

use std::fs;
use std::path::Path;
use std::process::Command;

use solvcert_format::v3::{Answer, Document};

use crate::common::{Run, command, finish, project, solvcert};
use crate::files::{binary, suite, tower};

fn show(certificate: &[u8]) -> String {
    let run = finish(command().args(["show", "-", "--as", "coq"]), certificate);
    assert_eq!(run.code, 0, "{run:?}");
    run.stdout
}

/// The file for a term, which is read with these flags.
fn of_term(term: &str, flags: &[&str]) -> String {
    let run = solvcert([&["show", "--as", "coq", "--term", term], flags].concat());
    assert_eq!(run.code, 0, "{run:?}");
    run.stdout
}

fn compile_with(library: &Path, file: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Claim.v"), file).unwrap();
    let mut coqc = Command::new("coqc");
    coqc.current_dir(&folder).args(["-q", "-w", "+default", "-R"]).arg(library);
    finish(coqc.args(["Solvcert", "Claim.v"]), b"")
}

#[track_caller]
fn assert_compiles(file: &str) {
    let run = compile_with(&project("proof"), file);
    assert_eq!(
        (run.code, &*run.stdout),
        (0, "Closed under the global context\n"),
        "{}\n{file}",
        run.stderr
    );
}

/// The changed file must fail at its proof, so its statement is still well formed.
#[track_caller]
fn assert_fails(file: &str, old: &str, new: &str) {
    assert!(file.contains(old), "{old}: {file}");
    let changed = file.replacen(old, new, 1);
    let proof_ends = changed.lines().position(|line| line == "Qed.").unwrap() + 1;
    let run = compile_with(&project("proof"), &changed);
    let place = format!("line {proof_ends},");
    assert!(run.code != 0 && run.stderr.contains(&place), "{}\n{changed}", run.stderr);
}

#[test]
fn the_statement_comes_first_in_the_users_names() {
    let file = of_term(r"twice = \f x.f (f x); twice (K y) 3", &["--prelude"]);
    let (statement, _) = file.split_once("Proof.").unwrap();
    for line in [
        r#"Definition twice : term := closed <{ λ "f" "x", "f" ("f" "x") }>."#,
        r#"Definition K : term := closed <{ λ "x" "y", "x" }>."#,
        r#"Definition subject : term := within ["y"] <{ twice (K "y") 3 }>."#,
        "Theorem claim : solvable Terms.subject.",
    ] {
        assert!(statement.lines().any(|it| it == line), "{line}\n{statement}");
    }
}

#[test]
fn a_name_that_ends_in_v_chooses_coq_and_a_forgery_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let show = |certificate: &str, name: &str| {
        let path = folder.path().join(name);
        let run = finish(command().arg("show").arg(project(certificate)).arg("-o").arg(&path), b"");
        (run.code, fs::read_to_string(path).ok())
    };
    let (code, file) = show("certs/accept/goal-cycle.sexp", "Omega.v");
    assert!(code == 0 && file.unwrap().contains("Theorem claim : unsolvable Terms.subject."));
    assert_eq!(show("certs/reject/fact-touch-mirror.sexp", "Forged.v"), (1, None));
}

#[test]
#[ignore = "needs coqc and the compiled proof"]
fn each_kind_of_claim_compiles_and_the_other_answer_does_not() {
    let files = suite("accept");
    let documents = Vec::from_iter(files.iter().map(|it| (it, Document::decode(it).unwrap())));
    for answer in Answer::all() {
        let ours = documents.iter().filter(|(_, it)| it.answer() == answer && it.version() == 3);
        // Some of the largest are there for types that are huge as trees.
        let small = ours.filter(|(bytes, _)| bytes.len() < 250);
        let file = show(
            small.max_by_key(|(bytes, _)| bytes.len()).unwrap_or_else(|| panic!("{answer}")).0,
        );
        assert_compiles(&file);
        let claim = |words: &str| format!("Theorem claim : {words}");
        let is_one_word = file.contains("able Terms.subject.");
        let (yes, no) = (claim(""), claim(if is_one_word { "un" } else { "~ " }));
        let (old, new) = if answer.holds { (yes, no) } else { (no, yes) };
        assert_fails(&file, &old, &new);
        // The last definition is the term, the result or the type.
        let last = file.rsplit_once("\nDefinition ").unwrap().1.split_once(":=").unwrap().0;
        let other = match last {
            "type : ty " => r#"(fun _ => <| "elsewhere" |>) ("#,
            "type : list ty " => r#"cons <| "elsewhere" |> ("#,
            _ => "Lam PVar (",
        };
        let closed = file.replace(".\nEnd Terms.", ").\nEnd Terms.");
        assert_fails(
            &closed,
            &format!("Definition {last}:="),
            &format!("Definition {last}:= {other}"),
        );
    }
}

#[test]
#[ignore = "needs coqc and the compiled proof"]
fn a_changed_definition_or_numeral_does_not_compile() {
    let file = of_term("Y K 4000", &["--prelude"]);
    assert_compiles(&file);
    assert_fails(&file, r#"λ "x" "y", "x""#, r#"λ "x" "y", "y""#);
    assert_fails(&file, "Y K 4000", "Y K 4001");
    assert_fails(&file, "Y K 4000", "Y Y 4000");
}

#[test]
#[ignore = "needs coqc and the compiled proof"]
fn names_stay_text() {
    let names = "fun match end Type Prop Qed Definition Terms term closed within subject claim \
                 solvable Solvable Var Lam Pair Fail nil cons String O certify part0 _ x' 'q 7up \
                 mod by exists IF is of at called Ωμέγα ж 名 zero? a+b *x x*";
    let names = Vec::from_iter(names.split_whitespace());
    let numeral =
        |place| format!(r"\a b.{}b{}", "a (b ".repeat(place + 1), " a)".repeat(place + 1));
    let defined =
        names.iter().enumerate().map(|(place, it)| format!("{it} = {};\n", numeral(place)));
    let text =
        format!(r"{}<{} é, \cofix end'.end' cofix>", String::from_iter(defined), names.join(" "));
    let file = of_term(&text, &["--syntax", "named", "--free", "é"]);
    assert_eq!(file.matches("\nDefinition ").count(), names.len() + 1, "{file}");
    assert!(file.contains(r#"called "zero?""#) && file.contains(r#"called "ж""#), "{file}");
    assert_compiles(&file);
}

#[test]
#[ignore = "needs coqc and the compiled proof"]
fn a_binder_never_hides_a_variable_that_is_used() {
    // Every binder is called `x`, and so is the free variable.
    assert_compiles(&show(&binary(
        r#"(solvcert 3) (pattern x var "x") (pattern xx pair x x) (term a var 0) (term b var 1)
           (term c var 2) (term d var 3) (term ab app a b) (term cd pair c d) (term all app ab cd)
           (term m match all xx a) (term l lam x m) (term t pair l a) (subject t "x") (trace t)
           (typable) (type none multiset) (type o product none none) (given "x" none) (conclude o)
           (pair o) (many none) (many none) (end)"#,
    )));
}

#[test]
#[ignore = "needs coqc and the compiled proof"]
fn what_is_shared_or_deep_is_never_unfolded() {
    let levels = (0..60).map(|it| format!("t{} = <t{it}, t{it}>;", it + 1));
    let named = of_term(&format!("t0 = I; {} t60", String::from_iter(levels)), &[]);
    assert!(named.contains("Definition t60 : term := closed <{ ⟨t59, t59⟩ }>."), "{named}");
    assert_compiles(&named);
    assert_fails(&named, "⟨t29, t29⟩", "⟨t29, t28⟩");
    assert_compiles(&show(&tower("var 0", "\"y\"", 100)));
    assert_compiles(&of_term(&format!(r"\f x.{}x{}", "f (".repeat(3_000), ")".repeat(3_000)), &[]));
}

#[test]
#[ignore = "needs coqc, make and the compiled proof"]
fn the_installed_library_is_enough() {
    let folder = tempfile::tempdir().unwrap();
    let mut make = Command::new("make");
    make.arg("-C").arg(project("proof")).arg("install");
    let run = finish(make.arg(format!("COQLIBINSTALL={}", folder.path().display())), b"");
    assert_eq!(run.code, 0, "{run:?}");
    let run = compile_with(&folder.path().join("Solvcert"), &of_term("Y K", &[]));
    assert_eq!(run.code, 0, "{run:?}");
}

#[test]
#[ignore = "needs coqc, the compiled proof and ../shared/lambda-n-ways"]
fn the_program_of_lambda_n_ways_compiles() {
    let path = project("../shared/lambda-n-ways/lennart.lam");
    let run = finish(command().args(["show", "--as", "coq", "--file"]).arg(path), b"");
    assert!(run.stdout.contains("\n  let \"one\" := \"Succ\" \"Zero\" in\n"), "{run:?}");
    assert_compiles(&run.stdout);
}

//! Large texts. Work that is quadratic would keep these tests from ending.

use std::fs;

use solvcert_format::{Proof, Subject};
use tempfile::TempDir;

use super::common::solvcert;
use super::{run, verdict};

const MANY: usize = 20_000;

fn lines(line: impl Fn(usize) -> String) -> String {
    (0..MANY).map(|at| line(at) + "\n").collect()
}

fn bits(count: usize) -> String {
    let cell = |at: usize| {
        format!(r"\z.z (\x.\y.{}) (", if at.count_ones().is_multiple_of(2) { 'x' } else { 'y' })
    };
    format!(r"{}\x.\y.y{}", String::from_iter((0..count).map(cell)), ")".repeat(count))
}

#[test]
fn equal_subterms_are_stored_once_and_keep_the_digest() {
    let (folder, text) = (TempDir::new().unwrap(), bits(MANY));
    let file = folder.path().join("bits.cert");
    assert_eq!(run(&format!("prove -o {}", file.display()), &text).code, 0);
    let subject = Proof::decode(&fs::read(file).unwrap()).unwrap().subject;
    assert_eq!(subject.digest(), text.parse::<Subject>().unwrap().digest());
    assert!(subject.terms.nodes.len() < 2 * MANY + 100 && subject.terms.patterns.len() < 20);
}

#[test]
fn the_time_may_run_out_in_reading() {
    let late = run("prove --json --timeout 0", &bits(MANY));
    assert!(late.code == 3 && late.object()["reason"].as_str().unwrap().contains("text was read"));
    assert_eq!(run("audit --json --timeout 0", &bits(MANY)).object()["status"], "unknown");
}

#[test]
fn long_files_are_read_in_linear_time() {
    let is_read = |flags: &str, text: String| {
        let run = run(&format!("reduce --json --budget 0 {flags}"), &text);
        assert_ne!(run.code, 2, "{}", run.stderr);
    };
    is_read(
        "--prelude",
        format!("let {}fst = I in <fst, I>", lines(|at| format!("a{at} = fst I;"))),
    );
    is_read("", format!("let a = I\n{}in a", lines(|at| format!("; f{at} x = x"))));
    is_read(
        "",
        format!("let rec f = I\n{}in f", lines(|at| format!("and g{at} x = g{} x", at + 1))),
    );
    is_read("", format!("{}I{}", lines(|_| "let a = a; a =".to_owned()), " in a".repeat(MANY)));
    is_read("", format!("{}I", lines(|at| format!("bad-{at} = ( \"{{-\" /* ++"))));
    is_read("", format!("x{}", "[x:=y] x".repeat(MANY)));
    assert_eq!(
        verdict("", &format!("{}Ω", lines(|at| format!("d{at}? = d{}?", at + 1)))),
        "unsolvable"
    );
    assert_eq!(
        run("audit --csv", &lines(|at| format!("d{at} = 1 + 1"))).stdout.lines().count(),
        MANY + 1
    );
}

#[test]
fn many_certificates_are_checked_with_one_vocabulary() {
    let folder = TempDir::new().unwrap();
    let [definitions, file] =
        ["many.lam", "i.cert"].map(|it| folder.path().join(it).display().to_string());
    fs::write(&definitions, lines(|at| format!(r"d{at} = \x.x d{}", at / 2))).unwrap();
    assert_eq!(solvcert(["prove", "I", "-o", &file]).code, 0);
    let files = std::iter::repeat_n(file.as_str(), 300);
    assert_eq!(solvcert(["check", "--defs", &definitions].into_iter().chain(files)).code, 0);
}

//! Programs that only shared work can certify, and version 2 through every command.

mod common;

use std::fs;

use common::{Run, cases, command, finish, project, solvcert};
use serde_json::Value;
use tempfile::TempDir;

fn library() -> [String; 3] {
    ["--prelude", "--defs", project("tests/cases/library.lam").to_str().unwrap()].map(str::to_owned)
}

fn run(words: &[&str], term: &str) -> Run {
    finish(command().args(words).arg("-").args(library()), term.as_bytes())
}

#[test]
fn every_program_is_confirmed_by_a_small_certificate() {
    for (table, flags) in [("programs.tsv", &[][..]), ("more_programs.tsv", &library())] {
        let folder = TempDir::new().unwrap();
        let text = fs::read_to_string(project("tests/cases").join(table)).unwrap();
        let mut audit = command();
        audit.args(["audit", "-", "--json", "--out"]).arg(folder.path()).args(flags);
        let audit = finish(&mut audit, text.as_bytes());
        assert_eq!(
            (audit.code, audit.objects().len()),
            (0, cases(table).len()),
            "{}",
            audit.stderr
        );
        for row in audit.objects() {
            let bytes = fs::metadata(row["certificate"].as_str().unwrap()).unwrap().len();
            assert!(bytes < 1_000_000, "{}: {bytes}", row["name"]);
        }
    }
}

#[test]
fn a_short_proof_is_of_version_1_and_so_is_an_explicit_one() {
    let version = |flags: &[&str], term| {
        run(&[&["prove", "--json"], flags].concat(), term).object()["version"].clone()
    };
    for (term, expected) in [("even 100 I Ω", 1), ("even 101 I Ω", 1), ("even (pow 2 13) I Ω", 2)]
    {
        assert_eq!(version(&[], term), expected, "{term}");
        assert_eq!(version(&["--explicit"], term), 1, "{term}");
    }
    assert_eq!(version(&["--explicit", "--budget", "100000"], "even (pow 2 99) I Ω"), Value::Null);
}

#[test]
fn every_command_takes_version_2_in_both_encodings() {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    let (binary, text, archive) = (path("a.cert"), path("a.sexp"), path("a.db"));
    for (term, verdict) in
        [("even (pow 2 99) x Ω", "solvable"), ("even (pow 3 99) I Ω", "unsolvable")]
    {
        let report = run(&["prove", "--json", "-o", &binary], term).object();
        assert!(report["verdict"] == verdict && report["opening"]["lemmas"].as_u64() > Some(50));
        assert_eq!(solvcert(["convert", "--json", &binary, &text]).object()["id"], report["id"]);
        for file in [&binary, &text] {
            assert_eq!(run(&["check", file, "--expect", verdict, "--term-file"], term).code, 0);
            assert_eq!(solvcert(["archive", "add", file, "--archive", &archive]).code, 0);
            let shown = solvcert(["show", file, "--steps", "1000"]);
            assert!(shown.code == 0 && shown.stdout.contains("↠ lemma 1 "), "{shown:?}");
        }
        let reused = run(&["prove", "--json", "--archive", &archive], term).object();
        assert!(reused["archive"] == "reused" && reused["id"] == report["id"]);
    }
    assert!(
        solvcert(["archive", "verify", "--archive", &archive]).stdout.contains("2 certificates")
    );
}

#[test]
fn reduce_shares_its_work() {
    let reduced = run(&["reduce", "--normal"], r"\x.<even (pow 6 80), x (even (pow 7 90))>");
    assert_eq!(reduced.stdout.trim(), r"\x.<true, x false>");
    let traced = run(&["reduce", "--json", "--trace"], "even (pow 2 99)").object();
    assert!(traced["steps"].as_u64() < Some(20_000) && traced["trace"][0]["rule"].is_string());
    assert!(run(&["reduce"], "even (pow 2 99) Ω I").stdout.contains("its own reduction"));
}

#[test]
fn many_variables_at_once_need_no_flag() {
    let names = String::from_iter((0..20_000).map(|number| format!(" x{number}")));
    for term in [format!("f{names}"), format!(r"\f{names}.f{names}")] {
        assert_eq!(run(&["prove", "--json"], &term).object()["verdict"], "solvable");
    }
}

#[test]
fn a_shared_open_term_is_never_unfolded() {
    let doubled = String::from_iter((0..80).map(|it| format!("d{} = <d{it}, d{it}>\n", it + 1)));
    let report = run(&["prove", "--json"], &format!("d0 = x\n{doubled}d80")).object();
    assert_eq!(report["verdict"], "solvable");
}

#[test]
fn the_timeout_covers_the_wait_for_an_archive() {
    let folder = TempDir::new().unwrap();
    let archive = folder.path().join("a.db");
    let prove = ["prove", "--timeout", "0.2", "--archive", archive.to_str().unwrap()];
    assert_eq!(run(&[prove[0], prove[3], prove[4]], "I").code, 0);
    let holder = rusqlite::Connection::open(&archive).unwrap();
    holder.execute_batch("BEGIN EXCLUSIVE").unwrap();
    let waited = run(&prove, "K");
    assert!(waited.code == 3 && waited.stderr.contains("--timeout"), "{waited:?}");
}

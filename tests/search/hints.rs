//! `--hints` and the `hints` column.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::common::{Run, command, finish, project};

const SQUARES: &str = r"Y (\f n.n not true I (f (mult n n))) 3";
const BEYOND: &str = r"(\a.a a) (\b.b (\c.b (\d.b) c (\e.c)))";

fn run_in(folder: &Path, arguments: &[&str]) -> Run {
    finish(command().current_dir(folder).args(arguments).arg("--prelude"), b"")
}

/// Runs a command whose hints are those of odd-squares.hints, and then some more from line 7 on.
fn with_hints(more: &str, arguments: &[&str]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let text = fs::read_to_string(project("examples/hints/odd-squares.hints")).unwrap();
    fs::write(folder.path().join("my.hints"), text + more).unwrap();
    run_in(folder.path(), &[arguments, &["--hints", "my.hints", "--budget=1000000"]].concat())
}

fn warnings(object: &Value) -> Vec<&str> {
    let all = object["warnings"].as_array().into_iter().flatten();
    all.map(|it| it.as_str().unwrap()).collect()
}

#[test]
fn every_example_is_confirmed_and_only_the_wrong_hint_has_a_warning() {
    let rows = run_in(&project("examples"), &["audit", "hints/claims.tsv", "--json"]).objects();
    assert_eq!(rows.len(), 11);
    for row in rows {
        assert_eq!(row["status"], "confirmed", "{row}");
        match warnings(&row)[..] {
            [warning] if row["name"] == "wrong-hint" => {
                assert!(warning.contains("wrong-hint.hints, line 6"), "{warning}");
                assert!(warning.contains("`mult 2 x1 : Odd` for all x1 : Odd"), "{warning}");
            }
            [] if row["name"] != "wrong-hint" => assert_eq!(row["steps"], Value::Null, "{row}"),
            _ => panic!("{row}"),
        }
    }
}

#[test]
fn a_false_lemma_gets_its_line_and_its_demand_and_changes_no_verdict() {
    let lemmas = "mult 3 : Odd → Odd\nmult 2 : Odd -> Odd -- no\n";
    let report = with_hints(lemmas, &["prove", SQUARES, "--json"]).object();
    assert_eq!(report["verdict"], "unsolvable");
    let [warning] = warnings(&report)[..] else { panic!("{report}") };
    assert!(
        warning.starts_with("my.hints, line 8: `mult 2 : Odd -> Odd` does not follow"),
        "{warning}"
    );
    assert!(warning.ends_with("`x1 : False` for all x1 : True"), "{warning}");
    for command in ["prove", "show", "type"] {
        let run = with_hints(lemmas, &[command, SQUARES]);
        assert!(
            run.code == 0 && (run.stdout + &run.stderr).contains("my.hints, line 8"),
            "{command}"
        );
    }
}

#[test]
fn a_lemma_may_use_the_definitions_that_stand_before_the_term() {
    let term = "square = \\n.mult n n\nY (\\f n.n not true I (f (square n))) 3";
    let report = with_hints("square : Odd -> Odd", &["prove", term, "--json"]).object();
    assert_eq!((&report["verdict"], warnings(&report)), (&json!("unsolvable"), Vec::new()));
}

#[test]
fn hints_that_do_not_settle_a_term_say_so() {
    let run = with_hints("", &["prove", BEYOND, "--json"]);
    assert_eq!(run.code, 3);
    assert!(warnings(&run.object())[0].starts_with("my.hints, line 6: no part"), "{run:?}");
}

#[test]
fn a_file_that_cannot_be_read_is_an_error_and_is_never_overwritten() {
    for (more, cause) in [("spec B = Od", "line 7, column 10: Od is"), ("mutl 3 : Odd", "line 7")] {
        let run = with_hints(more, &["prove", "I"]);
        assert!(run.code == 2 && run.stderr.contains(&format!("my.hints: {cause}")), "{run:?}");
    }
    for command in ["prove", "show"] {
        assert_eq!(with_hints("", &[command, "I", "-o", "my.hints"]).code, 2);
    }
}

#[test]
fn the_column_survives_an_audit_and_a_bad_cell_spoils_one_row() {
    let folder = tempfile::tempdir().unwrap();
    let (here, inner) = (folder.path(), folder.path().join("inner"));
    fs::create_dir(&inner).unwrap();
    fs::copy(project("examples/hints/alternating.hints"), inner.join("a.hints")).unwrap();
    let term = r"(\j.j j) (\y.y (y (\g m.m g 2)))";
    let table = format!("term\tclaim\thints\n{term}\tsolvable\ta.hints\nI\t\tabsent\nK\t\t\n");
    fs::write(inner.join("claims.tsv"), table).unwrap();
    let statuses = |arguments: &[&str]| {
        let rows = run_in(here, &[arguments, &["--json"]].concat()).objects();
        Vec::from_iter(rows.iter().map(|row| row["status"].as_str().unwrap().to_owned()))
    };
    // With so few steps the first row is unknown, and has no certificate to stand in for its hints.
    let first = run_in(here, &["audit", "inner/claims.tsv", "--csv", "--out=out", "--budget=1000"]);
    fs::write(here.join("again.csv"), first.stdout).unwrap();
    assert_eq!(statuses(&["audit", "again.csv"]), ["confirmed", "error", "decided"]);
    fs::write(here.join("list"), term).unwrap();
    assert_eq!(statuses(&["audit", "list", "--hints", "inner/a.hints"]), ["decided"]);
}

//! `solvcert audit`: statuses, supplied certificates, and its outputs.

mod common;
#[path = "archives/costly.rs"]
mod costly;

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use common::{Run, cases, command, finish, project, solvcert};
use tempfile::TempDir;

fn audit(claims: &str, flags: &[&str]) -> Run {
    finish(command().args(["audit", "-"]).args(flags), claims.as_bytes())
}

fn column(run: &Run, field: &str) -> Vec<String> {
    run.objects().iter().map(|row| row[field].as_str().unwrap_or("null").to_owned()).collect()
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

#[test]
fn the_claims_in_the_tables_of_cases_are_confirmed() {
    for file in ["examples.tsv", "clash.tsv", "separation.tsv", "planted.tsv"] {
        let run = solvcert(["audit", text(&project("tests/cases").join(file)), "--json"]);
        assert_eq!(run.code, 0, "{file}: {}", run.stderr);
        assert_eq!(column(&run, "status"), vec!["confirmed"; cases(file).len()]);
    }
}

#[test]
fn a_flipped_claim_is_refuted_and_leads_the_summary() {
    let claims = fs::read_to_string(project("tests/cases/examples.tsv")).unwrap();
    let flipped = claims.replace("identity\tsolvable", "identity\tunsolvable");
    let run = audit(&flipped, &["--budget", "100000"]);
    let summary: Vec<_> = run.stdout.split("\n\n").last().unwrap().lines().collect();
    assert_eq!(run.code, 1);
    assert!(summary[0].starts_with("1 refuted"), "{run:?}");
    assert!(
        summary[1].contains("line 4, identity: claimed unsolvable, but solvable: the head context")
    );
}

#[test]
fn a_refutation_wins_over_a_bad_row_and_that_over_unknown() {
    let exit = |rows: &str| audit(&format!("term,claim\n{rows}"), &["--budget", "100"]).code;
    let unknown = format!("{}\n", "I ".repeat(200));
    assert_eq!(exit("I,solvable\nI"), 0);
    assert_eq!(exit(&unknown), 3);
    assert_eq!(exit(&format!("(\n{unknown}")), 2);
    assert_eq!(exit(&format!("I,unsolvable\n(\n{unknown}")), 1);
    assert_eq!(exit(""), 2);
}

#[test]
fn a_supplied_certificate_is_held_to_its_row() {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name);
    solvcert(["prove", "Omega", "-o", text(&path("omega.sexp"))]);
    solvcert(["prove", &costly::term(), "-o", text(&path("costly.cert"))]);
    fs::write(path("junk"), "junk").unwrap();
    for (term, claim, file, status, verdict, code) in [
        ("delta delta", "unsolvable", "omega.sexp", "confirmed", "unsolvable", 0),
        ("Omega", "", "omega.sexp", "decided", "unsolvable", 0),
        ("Omega", "solvable", "omega.sexp", "refuted", "unsolvable", 1),
        ("I", "unsolvable", "omega.sexp", "error", "rejected", 1),
        ("I", "solvable", "omega.sexp", "error", "rejected", 1),
        ("Omega", "unsolvable", "junk", "error", "rejected", 1),
        ("Omega", "unsolvable", "absent", "error", "unknown", 2),
        ("Omega", "unsolvable", "-", "error", "unknown", 2),
        (&costly::term(), "unsolvable", "costly.cert", "unknown", "unknown", 3),
    ] {
        fs::write(path("c.csv"), format!("term,claim,certificate\n{term},{claim},{file}")).unwrap();
        let run = solvcert([
            "audit",
            text(&path("c.csv")),
            "--json",
            "--budget",
            "0",
            "--max-work",
            "999",
        ]);
        let row = run.object();
        assert!(
            row["status"] == status && row["verdict"] == verdict && run.code == code,
            "{run:?}"
        );
    }
}

#[test]
fn rows_keep_their_order_whatever_the_threads() {
    let claims: String = (0..5000).map(|number| format!("I x{number}\n")).collect();
    let run = audit(&claims, &["--json", "--jobs", "4"]);
    assert!(run.objects().iter().map(|row| row["line"].as_u64().unwrap()).eq(1..=5000));
    assert_eq!(run.stdout, audit(&claims, &["--json", "--jobs", "1"]).stdout);
}

#[test]
fn a_name_is_never_a_formula_a_path_or_a_control_sequence() {
    let folder = TempDir::new().unwrap();
    let out = folder.path().join("out");
    let claims = "name\tterm\n=1+1\tI\n../up\tK\na;@b\tS\n\u{1b}[2J\tOmega\n";
    let run = audit(claims, &["--csv", "--out", text(&out)]);
    let rows: Vec<_> =
        csv::Reader::from_reader(run.stdout.as_bytes()).records().map(Result::unwrap).collect();
    assert!(rows.iter().map(|row| &row[1]).eq(["'=1+1", "../up", "a;'@b", r"\u{1b}[2J"]));
    assert!(rows.iter().all(|row| Path::new(&row[7]) == out.join(format!("{}.cert", &row[6]))));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    assert!(!audit(claims, &[]).stdout.contains('\u{1b}'));

    // The output is a claims file, and its certificates spare every search.
    assert_eq!(audit(&run.stdout, &["--budget", "0"]).code, 0);
}

#[test]
fn a_second_audit_reuses_the_archive() {
    let folder = TempDir::new().unwrap();
    let archive = folder.path().join("a.db");
    let run = |claims| column(&audit(claims, &["--json", "--archive", text(&archive)]), "archive");
    assert_eq!(run("I\nOmega\n("), ["stored", "stored", "null"]);
    assert_eq!(run("\\z.z\nK\nOmega"), ["reused", "stored", "reused"]);
}

#[test]
fn a_deep_term_is_audited() {
    let term = format!("{}x", r"\x.".repeat(100_000));
    assert_eq!(column(&audit(&term, &["--json"]), "verdict"), ["solvable"]);
}

#[cfg(target_os = "linux")]
#[test]
fn the_output_can_be_audited_again_whatever_the_folder_is_called() {
    use std::os::unix::ffi::OsStrExt;
    let names: [&[u8]; 9] =
        [b"+out", b"=a;@b", b"'+", b"caf\xe9", b" a", b"a\tb\n", b"file:%41", b"%41\xff", b"\"a,"];
    for (name, flag) in names.iter().flat_map(|name| [(name, "--csv"), (name, "--json")]) {
        let (folder, name) = (TempDir::new().unwrap(), std::ffi::OsStr::from_bytes(name));
        let mut first = command();
        first.current_dir(&folder).args(["audit", "-", flag, "--out"]).arg(name);
        fs::write(folder.path().join("results"), finish(&mut first, b"Omega").stdout).unwrap();
        let again = ["audit", "results", "--budget=0"];
        let run = finish(command().current_dir(&folder).args(again), b"");
        assert_eq!(run.code, 0, "{name:?} {flag}: {run:?}");
    }
}

#[test]
fn a_script_is_answered_row_by_row_while_its_input_stays_open() {
    for (header, rows) in [
        ("", ["I", "Omega"]),
        ("term,claim\n", ["I,solvable", "Omega,"]),
        ("", [r#"{"term": "I"}"#, r#"{"term": "Omega"}"#]),
    ] {
        let mut audit = command();
        audit.args(["audit", "-", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = audit.stderr(Stdio::null()).spawn().unwrap();
        let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = mpsc::channel();
        thread::spawn(move || BufReader::new(output).lines().try_for_each(|it| sender.send(it)));
        write!(input, "{header}").unwrap();
        for (row, verdict) in rows.iter().zip(["solvable", "unsolvable"]) {
            writeln!(input, "{row}\n").unwrap();
            let answer = answers.recv_timeout(Duration::from_secs(60)).expect(row).unwrap();
            assert!(answer.contains(&format!(r#""verdict":"{verdict}""#)), "{answer}");
        }
        drop(input);
        assert!(child.wait().unwrap().success());
    }
}

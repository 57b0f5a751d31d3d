//! The claims other than solvability, through every command that takes them.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::common::{Run, cases, command, finish, project};

struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn run(&self, words: &[&str]) -> Run {
        finish(command().current_dir(&self.0).args(words), b"")
    }

    fn audit(&self, claims: &str, flags: &[&str]) -> Run {
        fs::write(self.0.path().join("claims"), claims).unwrap();
        self.run(&[&["audit", "claims"], flags].concat())
    }
}

fn statuses(run: &Run) -> Vec<String> {
    run.objects().iter().map(|row| row["status"].as_str().unwrap().to_owned()).collect()
}

/// A command, the flags that state its question, the answer, and the exit status.
const ASKED: [(&str, &[&str], &str, i32); 10] = [
    ("type", &["--term", "delta"], "typable", 0),
    ("type", &["--term", "Omega"], "untypable", 0),
    ("type", &["--term", "I f x", "--type", "b", "--env", "f:[[a]->b]; x:[a]"], "has type", 0),
    ("type", &["--term", "K", "--type", "[]->[a]->a"], "lacks type", 1),
    ("inhabit", &["--type", "b", "--env", "f:[[]->b]"], "inhabited", 0),
    ("inhabit", &["--type", "[o,[]->o]"], "uninhabited", 0),
    ("reduce", &["--term", "S K K", "--result", "I"], "normal form", 0),
    ("reduce", &["--term", "S K K", "--result", "K"], "not normal form", 1),
    ("prove", &["--term", "x y", "--context", r"(\x y.□) (K <I, I>) I"], "solved by", 0),
    ("prove", &["--term", "delta", "--context", "□ I"], "not solved by", 1),
];

/// Writes the certificate of each of [`ASKED`] to a file that is named by its answer.
fn certified() -> Desk {
    let desk = Desk::new();
    for (command, statement, answer, code) in ASKED {
        let run = desk.run(&[&[command, "--json", "-o", answer], statement].concat());
        assert_eq!(run.code, code, "{answer}: {run:?}");
        if answer.ends_with(" type") || answer.ends_with("form") || answer.ends_with("by") {
            assert_eq!(run.object()["holds"], code == 0, "{answer}");
        }
    }
    desk
}

#[test]
fn a_certificate_is_accepted_for_its_own_statement_alone() {
    let desk = certified();
    for (_, statement, answer, _) in ASKED {
        let files = ASKED.map(|(.., file, _)| file);
        let run =
            desk.run(&[&["check", "--json", "--expect", answer], &files[..], statement].concat());
        for (file, report) in files.iter().zip(run.objects()) {
            let expected = match *file == answer {
                true => [Value::Null, json!(answer)],
                false => [json!("rejected"), Value::Null],
            };
            assert_eq!([&report["verdict"], &report["answer"]], expected.each_ref(), "{file}");
        }
        assert_eq!(desk.run(&["convert", answer, "text.sexp"]).code, 0);
        let text = desk.run(&["check", "text.sexp"]);
        assert!(text.code == 0 && text.stdout.starts_with(&format!("text.sexp: {answer}: ")));
    }
}

#[test]
fn no_other_claim_passes_for_a_verdict() {
    let desk = certified();
    for (file, term) in [("typable", "delta"), ("untypable", "Omega"), ("solved by", "x y")] {
        for flags in [&["--term", term][..], &["--expect", "solvable"], &["--expect", "unsolvable"]]
        {
            assert_eq!(desk.run(&[&["check", file], flags].concat()).code, 1, "{file} {flags:?}");
        }
    }
    for (.., file, _) in ASKED {
        assert!(!desk.run(&["check", file]).stdout.contains("solvable"), "{file}");
    }
}

#[test]
fn a_partial_statement_binds_nothing() {
    let desk = certified();
    for (file, flags, code) in [
        ("has type", &["--term", "I f x", "--expect", "has-type"][..], 2),
        ("has type", &["--type", "b", "--expect", "has type"], 2),
        ("has type", &["--term", "I f x", "--type", "b"], 1),
        ("has type", &["--type", "b", "--env", "f:[[a]->b]; x:[a]"], 1),
        ("inhabited", &["--env", "f:[[]->b]"], 2),
        ("normal form", &["--result", "I"], 2),
        ("solved by", &["--term", "x y", "--context", r"(\y x.□) (K <I, I>) I"], 1),
        ("solved by", &["--term", "x y", "--context", "I □"], 2),
    ] {
        assert_eq!(desk.run(&[&["check", file], flags].concat()).code, code, "{flags:?}");
    }
}

#[test]
fn reduce_certifies_the_normal_form_that_it_prints() {
    let desk = Desk::new();
    let run = desk.run(&["reduce", r"(\z.K x z) y", "--normal", "-o", "x.cert"]);
    assert_eq!((run.code, run.stdout.as_str()), (0, "x\n"));
    assert_eq!(desk.run(&["check", "x.cert", "--term", r"(\z.K x z) y", "--result", "x"]).code, 0);
    assert_eq!(desk.run(&["reduce", "I", "-o", "i.cert"]).code, 2);
}

#[test]
fn the_context_that_prove_prints_solves_the_term() {
    let desk = Desk::new();
    for row in cases("examples.tsv").iter().filter(|row| row["claim"] == "solvable") {
        let text = desk.run(&["prove", &row["term"]]).stdout;
        let context = text.lines().find_map(|line| line.strip_prefix("  context")).unwrap();
        let run = desk.run(&["prove", &row["term"], "--context", context.trim()]);
        assert_eq!(run.code, 0, "{}: {run:?}", row["name"]);
    }
}

#[test]
fn inhabit_says_what_rests_on_the_generator() {
    let desk = Desk::new();
    let rests = |words: &[&str]| {
        desk.run(&[&["inhabit", "--json"], words].concat()).object()["rests_on_generator"]
            .is_string()
    };
    assert!(rests(&["--all", "[a]->a"]) && !rests(&["[a]->a"]) && !rests(&["--all", "[]->a"]));
    assert!(desk.run(&["inhabit", "--all", "[a]->a"]).stderr.contains("rests on the generator"));
}

#[test]
fn every_claim_of_the_table_gets_its_status_and_audits_again_with_no_search() {
    let (desk, claims) =
        (Desk::new(), fs::read_to_string(project("tests/cases/claims.tsv")).unwrap());
    let expected =
        Vec::from_iter(cases("claims.tsv").iter().map(|row| row["right status"].clone()));
    let first = desk.audit(&claims, &["--json", "--archive", "a.db"]);
    assert_eq!((first.code, statuses(&first)), (1, expected.clone()));
    for format in ["--csv", "--json"] {
        let output = desk.audit(&claims, &[format, "--out", "out"]).stdout;
        let again = desk.audit(&output, &["--json", "--budget", "0"]);
        assert_eq!(statuses(&again), expected, "{format}");
        assert!(again.objects().iter().all(|row| row["warnings"] == json!([])), "{again:?}");
    }
    let reused = desk.audit(&claims, &["--json", "--archive", "a.db", "--budget", "0"]);
    assert_eq!(statuses(&reused), expected);
    assert!(reused.objects().iter().all(|row| row["archive"] == "reused"));
}

#[test]
fn a_column_is_read_only_where_the_claim_names_it() {
    let desk = Desk::new();
    let rows = "claim;term;type;result\nsolvable;I;a combinator;(\n;I;(;\nhas type;I;;\n\
                has type;I;(;\nnormal form;;;I\ntypable;I;[]->a;\nNot inhabited;;[]->a;";
    let run = desk.audit(rows, &["--json"]);
    let expected = ["confirmed", "decided", "error", "error", "error", "confirmed", "confirmed"];
    assert_eq!(statuses(&run), expected);
    assert!(run.objects()[5]["warnings"][0].as_str().unwrap().contains("type is not read"));
    assert_eq!(statuses(&desk.audit("claim,type\ninhabited,o", &["--json"])), ["confirmed"]);
}

#[test]
fn a_claim_is_not_refuted_while_another_reading_of_any_part_confirms_it() {
    let desk = Desk::new();
    let rows = "claim;term;result;context\nnormal form;not true;false;\nnormal form;K;true;";
    assert_eq!(statuses(&desk.audit(rows, &["--json"])), ["error", "error"]);
    assert_eq!(statuses(&desk.audit(rows, &["--json", "--prelude"])), ["confirmed"; 2]);
    for words in [
        &["prove", "--context", r"(\succ.□) <I, I>"][..],
        &["type", "--type", "a", "--env", "succ:[a]"],
    ] {
        let run = desk.run(&[words, &["--prelude", "succ"]].concat());
        assert!(run.code == 2 && run.stderr.contains("`succ` is a variable in"), "{run:?}");
    }
}

#[test]
fn a_context_is_read_and_blamed_as_it_was_typed() {
    let desk = Desk::new();
    assert_eq!(desk.run(&["prove", "--closed", "I", "--context", "□ <I, I>"]).code, 0);
    let run = desk.run(&["prove", "I", "--context", "□ I)"]);
    assert!(run.stderr.contains("column 4") && run.stderr.contains("| □ I)"), "{run:?}");
}

#[test]
fn a_statement_that_is_too_long_to_print_still_audits_again() {
    let doubling = (1..40).map(|n| format!("d{n} = <d{0}, d{0}>\n", n - 1));
    let desk = Desk::new();
    fs::write(desk.0.path().join("defs"), format!("d0 = I\n{}", String::from_iter(doubling)))
        .unwrap();
    let rows = "term,claim,result\n600000,solvable,\nd39,solvable,\nI d39,normal form,d39";
    let output = desk.audit(rows, &["--prelude", "--defs", "defs", "--csv", "--out", "out"]).stdout;
    assert_eq!(output.matches(",sha256:").count(), 2);
    assert_eq!(statuses(&desk.audit(&output, &["--json", "--budget", "0"])), ["confirmed"; 3]);

    let last = output.lines().last().unwrap();
    for row in [last.replace("sha256:", "sha256:0"), last.replacen("normal form", "typable", 1)] {
        let table = format!("{}\n{row}", output.lines().next().unwrap());
        assert_eq!(statuses(&desk.audit(&table, &["--json"])), ["error"]);
    }
}

#[test]
fn the_archive_keeps_every_claim_and_finds_it_by_its_statement() {
    let desk = certified();
    let archive = |name, words: &[&str]| {
        desk.run(&[&["archive", "--archive", name], words, &["--json"]].concat())
    };
    let files = ASKED.map(|(.., file, _)| file);
    assert_eq!(archive("a.db", &[&["add"], &files[..]].concat()).code, 0);
    assert_eq!(archive("a.db", &["export", "folder"]).object()["exported"], 10);
    assert_eq!(archive("b.db", &["import", "folder"]).code, 0);
    let tally = archive("b.db", &["verify"]).object();
    assert_eq!((&tally["other_claims"], &tally["solvable"]), (&json!(10), &json!(0)));
    assert!(archive("b.db", &["list"]).objects().iter().all(|it| it["verdict"].is_null()));
    for (_, statement, answer, _) in ASKED {
        let found = archive("b.db", &[&["find", "--expect", answer], statement].concat());
        assert_eq!((found.code, &found.object()["answer"]), (0, &json!(answer)));
    }
    assert_eq!(archive("b.db", &["find", "delta"]).code, 3);
    let proved = desk.run(&["prove", "Omega", "--archive", "b.db", "--json"]).object();
    assert_eq!((&proved["verdict"], &proved["archive"]), (&json!("unsolvable"), &json!("stored")));
}

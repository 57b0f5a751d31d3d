//! The names and typed terms that an archive keeps beside its certificates.

mod common;
#[path = "archives/desk.rs"]
mod desk;

use std::fs;

use common::project;
use desk::Desk;
use serde_json::{Value, json};
use solvcert_format::Digest;

const CLAIMS: &str =
    "name,term\nloop,Omega\nagain,delta delta\nloop,Omega\n,K I\nit's \u{1b}[2J,S\n";

fn labels(desk: &Desk, arguments: &[&str]) -> Vec<Value> {
    let run = desk.run(&[&["archive"], arguments, &["--json"]].concat());
    assert_eq!(run.code, 0, "{run:?}");
    run.objects().iter_mut().map(|object| object["unchecked_labels"].take()).collect()
}

fn of_first_release() -> Desk {
    let desk = Desk::new();
    fs::write(desk.path("a.db"), fs::read(project("tests/archives/schema-1.db")).unwrap()).unwrap();
    desk
}

#[test]
fn each_label_is_kept_once_and_shown_as_unchecked() {
    let desk = Desk::new();
    desk.audit("name,term\nloop,Omega\nloop,Omega\n,K I\nbad,(\nit's \u{1b}[2J,S\n");
    desk.audit("name,term\nagain,(\\a.a a) delta\n");
    let expected = [
        json!([{ "name": "loop", "typed": "Omega" }, { "name": "again", "typed": r"(\a.a a) delta" }]),
        json!([{ "name": null, "typed": "K I" }]),
        json!([{ "name": "it's \u{1b}[2J", "typed": "S" }]),
    ];
    assert_eq!(labels(&desk, &["list"]), expected);
    assert_eq!(labels(&desk, &["find", "Omega"]), expected[..1]);
    let before = desk.read("a.db");
    desk.audit("name,term\nloop,Omega\n");
    assert_eq!(desk.read("a.db"), before);

    let list = desk.run(&["archive", "list"]).stdout;
    assert!(list.contains(r#"  -- (unchecked) "loop", typed as Omega; "again", "#), "{list}");
    assert!(list.lines().count() == 3 && !list.contains('\u{1b}'));
    let got = desk.run(&["archive", "get", &list[..64]]).stdout;
    assert!(got.contains(r#"labels     (unchecked) "loop""#), "{got}");
}

#[test]
fn a_name_finds_the_certificates_of_its_rows() {
    let desk = Desk::new();
    desk.audit(&format!("{CLAIMS}loop,Y K\n"));
    let find = |name| desk.run(&["archive", "find", "--json", "--name", name]);
    assert!(find("loop").objects().iter().map(|it| &it["verdict"]).eq(["unsolvable"; 2]));
    assert_eq!(find("it's \u{1b}[2J").object()["verdict"], "solvable");
    for name in ["Loop", "%", "", "' OR 1 --"] {
        assert_eq!((find(name).code, &find(name).object()["verdict"]), (3, &json!("unknown")));
    }
    assert_eq!(desk.run(&["archive", "find", "I", "--name", "loop"]).code, 2);
    assert_eq!(desk.run(&["archive", "find"]).code, 2);
}

#[test]
fn a_false_label_changes_no_claim() {
    let desk = Desk::new();
    desk.audit("name,term\nloop,Omega\n");
    desk.sql("UPDATE label SET name = 'identity', typed = 'I'");
    let found = desk.run(&["archive", "find", "--name=identity", "--json"]).object();
    assert_eq!(found["term"], r"(\w.w w) (\w.w w)");
    assert!(found["verdict"] == "unsolvable" && found.get("typed").is_none());
    assert_eq!(desk.run(&["archive", "find", "I"]).code, 3);

    desk.sql("ALTER TABLE label DROP COLUMN typed");
    let list = desk.run(&["archive", "list"]);
    assert!(list.code == 1 && list.stdout.contains("unsolvable") && list.stdout.contains("label"));
    assert_eq!(desk.run(&["archive", "find", "Omega"]).code, 0);
}

#[test]
fn export_and_import_carry_the_labels() {
    let desk = Desk::new();
    desk.audit(CLAIMS);
    assert_eq!(desk.run(&["archive", "export", "out"]).code, 0);
    for _ in 0..2 {
        assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 0);
        assert_eq!(desk.listed("b.db"), desk.listed("a.db"));
    }

    let lines = [b"{\"id\": 7}\n".to_vec(), desk.read("out/labels.jsonl")].concat();
    fs::write(desk.path("out/labels.jsonl"), &lines).unwrap();
    let run = desk.on("c.db", &["archive", "import", "out"]);
    assert!(run.code == 2 && run.stderr.contains("labels.jsonl, line 1"), "{run:?}");
    assert_eq!(desk.listed("c.db"), desk.listed("a.db"));
}

#[test]
fn an_export_replaces_the_lists_of_an_earlier_one_and_names_what_it_keeps() {
    let desk = Desk::new();
    desk.audit(CLAIMS);
    assert_eq!(desk.run(&["archive", "export", "out"]).stderr, "");
    desk.sql("DELETE FROM label; DELETE FROM certificate WHERE entry = 1");
    let run = desk.run(&["archive", "export", "out"]);
    assert!(run.code == 0 && run.stderr.contains("does not list 1 certificate file,"), "{run:?}");
    assert!(!desk.path("out/labels.jsonl").exists());
    assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 0);
    assert_eq!(desk.listed("b.db").len(), desk.listed("a.db").len() + 1);
}

#[test]
fn a_list_of_sums_may_cover_the_labels() {
    let desk = Desk::new();
    desk.audit(CLAIMS);
    desk.run(&["archive", "export", "out"]);
    for (bytes, code) in [(Vec::new(), 1), (desk.read("out/labels.jsonl"), 0)] {
        fs::write(desk.path("out/SHA256SUMS"), format!("{}  labels.jsonl", Digest::of(&bytes)))
            .unwrap();
        assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, code);
        assert_eq!(desk.listed("b.db") == desk.listed("a.db"), code == 0);
    }
}

#[test]
fn an_archive_without_labels_is_read_unchanged_and_takes_them() {
    let desk = of_first_release();
    let before = desk.read("a.db");
    assert_eq!(labels(&desk, &["list"]), vec![json!([]); 5]);
    assert_eq!(desk.run(&["archive", "find", "--name=loop"]).code, 3);
    assert_eq!(desk.run(&["archive", "export", "out"]).code, 0);
    assert_eq!(desk.read("a.db"), before);
    // This folder is what the first release exports: five certificates and their sums.
    assert_eq!(fs::read_dir(desk.path("out")).unwrap().count(), 6);
    assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 0);
    assert_eq!(desk.listed("b.db"), desk.listed("a.db"));

    assert_eq!(desk.audit("name,term\nloop,Omega\n").object()["archive"], "reused");
    assert_eq!(desk.run(&["archive", "find", "--name=loop"]).code, 0);
    assert_eq!(desk.listed("a.db").len(), 5);
}

#[cfg(unix)]
#[test]
fn a_read_only_archive_without_labels_opens_whole_and_is_reused() {
    let desk = of_first_release();
    let before = desk.read("a.db");
    for modes in [[0o555, 0o444, 0], [0o555, 0o666, 0], [0o777, 0o444, 0]] {
        let list = desk.restricted(modes, &["archive", "list"]);
        assert_eq!((list.code, list.stdout.lines().count()), (0, 5));
        let reuse = desk.restricted(modes, &["prove", "Omega", "--budget=0"]);
        assert!(reuse.code == 0 && reuse.stderr.contains("labels are not kept"), "{reuse:?}");
        let store = desk.restricted(modes, &["prove", "fresh one"]);
        assert!(store.code == 2 && store.stderr.contains("is read-only"), "{store:?}");
    }
    assert_eq!(desk.read("a.db"), before);
}

//! `solvcert vectors`

mod common;

use std::fs;
use std::path::Path;

use common::{Run, command, finish, project};

fn vectors(folder: &Path) -> Run {
    finish(command().arg("vectors").arg(folder), b"")
}

#[test]
fn the_suite_holds_certs_and_their_twins_and_check_agrees_with_its_manifest() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path().join("new/suite");
    let run = vectors(&folder);
    assert_eq!(run.code, 0, "{run:?}");

    let pinned = fs::read_to_string(project("certs/manifest.tsv")).unwrap();
    let manifest = fs::read_to_string(folder.join("manifest.tsv")).unwrap();
    assert!(pinned.lines().all(|row| manifest.lines().any(|written| written == row)));
    let names = pinned.lines().skip(1).map(|row| row.split('\t').next().unwrap());
    for name in names.chain(["README.md"]) {
        let original = fs::read(project("certs").join(name)).unwrap();
        assert_eq!(fs::read(folder.join(name)).unwrap(), original, "{name}");
    }
    assert!(fs::read(folder.join("reject/goal-not-fail.cert")).unwrap().starts_with(b"\x89"));

    let rows: Vec<Vec<&str>> =
        manifest.lines().skip(1).map(|it| it.split('\t').collect()).collect();
    let count = |name| fs::read_dir(folder.join(name)).unwrap().count();
    let (accepts, rejects) = (count("accept"), count("reject"));
    assert_eq!(rows.len(), accepts + rejects);
    assert!(run.stdout.contains(&format!("{accepts} certificates to accept and {rejects} to")));

    let mut check = command();
    check.current_dir(&folder).args(["check", "--json"]).args(rows.iter().map(|row| row[0]));
    let reports = finish(&mut check, b"").objects();
    assert_eq!(reports.len(), rows.len());
    for (row, report) in rows.iter().zip(reports) {
        let said = if report["verdict"].is_null() { "answer" } else { "verdict" };
        assert_eq!(report[said], row[1], "{row:?}");
        match row[1] {
            "rejected" => assert_eq!(report["reason"], row[4], "{row:?}"),
            "solvable" | "unsolvable" => {
                assert_eq!([&report["term"], &report["id"]], [row[2], row[3]], "{row:?}")
            }
            _ => assert_eq!(report["id"], row[3], "{row:?}"),
        }
    }
    assert_eq!(vectors(&folder).code, 0, "a second run finds nothing in its way");
}

#[test]
fn a_file_in_the_way_is_kept_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let manifest = folder.path().join("manifest.tsv");
    fs::write(&manifest, "mine").unwrap();
    let run = vectors(folder.path());
    assert_eq!(run.code, 2);
    assert!(run.stderr.contains("manifest.tsv: holds something else"), "{run:?}");
    assert_eq!(fs::read_to_string(&manifest).unwrap(), "mine");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(vectors(&manifest).code, 2, "a file is no folder");
}

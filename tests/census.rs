//! The census: its counts, its shards, and its archive.

mod common;

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use common::{Run, solvcert};
use solvcert_generator::Enumeration;
use solvcert_generator::sample::Calculus;

fn census(arguments: &str) -> Run {
    solvcert(["census", "--json"].into_iter().chain(arguments.split(' ')))
}

#[test]
fn the_counts_are_the_known_ones_with_no_unknown() {
    let (known, run) = (common::cases("census.tsv"), census("--max-size 29"));
    assert_eq!((run.code, run.objects().len()), (0, 26));
    for (row, known) in run.objects().iter().zip(&known) {
        let found = ["size", "terms", "solvable", "unknown"].map(|field| row[field].to_string());
        assert_eq!(found, [&known["size"], &known["closed"], &known["solvable_at_least"], "0"]);
    }
    let enumeration = Enumeration::new(Calculus::Pure, 38).unwrap();
    assert!(known.iter().all(|row| enumeration.count(row["size"].parse().unwrap()).to_string() == row["closed"]));
}

#[test]
fn each_term_of_the_pair_calculus_comes_once_at_its_size() {
    let (enumeration, mut seen) =
        (Enumeration::new(Calculus::Patterns, 10).unwrap(), HashSet::new());
    for size in 1..=10 {
        let visited = enumeration.try_for_each(size, 0..u64::MAX, |subject| {
            // Parsing gives every node of the term and of its patterns an entry of its own.
            let again: solvcert_format::Subject = subject.to_string().parse().unwrap();
            let is_right = again.terms.nodes.len() + again.terms.patterns.len() == size
                && again.free.is_empty();
            if is_right && seen.insert(again.digest()) { Ok(()) } else { Err(subject.to_string()) }
        });
        assert_eq!(visited, Ok(()));
    }
    // By hand: fail; then \x.x, \x.fail, fail fail and <fail, fail>; then x[x/fail] and fail[x/fail].
    assert_eq!([1, 2, 3, 4].map(|size| enumeration.count(size)), [1, 0, 4, 2]);
}

#[test]
fn the_smallest_typable_but_unsolvable_term_has_ten_nodes() {
    let run = solvcert(["census", "--calculus", "pairs", "--max-size", "11"]);
    assert_eq!(run.code, 0);
    assert!(
        run.stdout.contains(r"smallest typable but unsolvable, size 10: \x0.(x0 fail)[<x1,x2>/x0]")
    );
}

#[test]
fn unknown_terms_are_listed_and_do_not_depend_on_the_threads() {
    let [one, two] =
        [1, 2].map(|jobs| census(&format!("--max-size 26 --budget 300 --jobs {jobs}")));
    assert_eq!((one.code, &one.stdout), (3, &two.stdout));
    let last = one.objects().pop().unwrap();
    assert!(
        last["unknown"] != 0 && last["unknown"] == last["unknown_terms"].as_array().unwrap().len()
    );
}

#[test]
fn shards_merge_into_the_whole_and_a_wrong_set_is_noticed() {
    let folder = tempfile::tempdir().unwrap();
    let save = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    for shard in 1..=3 {
        save(
            &shard.to_string(),
            &census(&format!("--min-size 20 --max-size 25 --shard {shard}/3")).stdout,
        );
    }
    save("other", &census("--min-size 20 --max-size 24 --shard 3/3").stdout);
    let third = fs::read_to_string(folder.path().join("3")).unwrap();
    save("unfinished", &third.lines().take(5).map(|line| format!("{line}\n")).collect::<String>());
    save("edited", &third.replace("\"unknown\":0", "\"unknown\":1"));
    let merge = |names: &str| {
        common::finish(
            common::command()
                .current_dir(&folder)
                .args(["census", "--json", "--merge"])
                .args(names.split(' ')),
            b"",
        )
    };

    assert_eq!(merge("3 1 2").stdout, census("--min-size 20 --max-size 25").stdout);
    for (names, cause) in [
        ("1 3", "shard 2/3 is missing"),
        ("1 2 2 3", "shard 2/3 is doubled"),
        ("1 2 unfinished", "no row for size 25"),
        ("1 2 other", "not the census of 1, line 1"),
        ("1 2 edited", "edited, line 1: the counts"),
    ] {
        let run = merge(names);
        assert!(run.code == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{run:?}");
    }
    for wrong in [
        "--max-size 9 --shard 0/2",
        "--max-size 9 --shard 3/2",
        "--max-size 999",
        "--max-size 5 --min-size 6",
    ] {
        assert_eq!(census(wrong).code, 2, "{wrong}");
    }
}

#[test]
fn an_archive_lets_a_census_resume() {
    let folder = tempfile::tempdir().unwrap();
    let archive = folder.path().join("census.db");
    let run = |budget| {
        solvcert([
            "census",
            "--max-size",
            "20",
            "--budget",
            budget,
            "--archive",
            archive.to_str().unwrap(),
        ])
    };
    // With no budget at all, every verdict of the second run has to come from the archive.
    let (first, second) = (run("100000"), run("0"));
    assert_eq!((second.code, second.stdout), (0, first.stdout));
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_recipe_in_the_manual_gives_the_whole_census() {
    let manual = fs::read_to_string(common::project("docs/census.md")).unwrap();
    let recipe = manual.split("```").find(|block| block.starts_with("sh\nparallel")).unwrap();
    let program = std::path::Path::new(env!("CARGO_BIN_EXE_solvcert"));
    let path =
        format!("{}:{}", program.parent().unwrap().display(), std::env::var("PATH").unwrap());
    let folder = tempfile::tempdir().unwrap();
    let script = recipe[3..].replace("--max-size 32", "--max-size 25");
    let run = common::finish(
        Command::new("bash").args(["-ec", &script]).env("PATH", path).current_dir(&folder),
        b"",
    );
    assert_eq!(run.stdout, solvcert(["census", "--max-size", "25"]).stdout, "{run:?}");
}

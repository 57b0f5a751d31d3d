//! What `solvcert-proved` prints, how it is bound to a statement, and its limits.

use std::fs;

use solvcert_format::v3::{Answer, Document, Topic};

use crate::common::finish;
use crate::files::{binary, check, parts, prove, proved, suite, tower};
use crate::split;

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn free_variables_are_listed_and_foreign_letters_spelt() {
    let text = include_str!("../../certs/accept/typing-untyped-free-variable.sexp");
    let line = |name| check(&binary(&text.replace(r#""x" "y""#, name)), &[]).stdout;
    assert_eq!(line(r#""a" "xx""#), "-: accepted: solvable: a xx  -- free: a, xx\n");
    let cyrillic = line("\"a\" \"\u{445}x\"");
    assert!(parts(&cyrillic).contains(&("spelt", r"a \u{445}x")), "{cyrillic}");
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn a_long_term_is_printed_whole_and_bound_from_a_file() {
    let files = ["iszero 4000 Ω I", "iszero 9999 K K"].map(prove);
    let lines = files.each_ref().map(|file| check(file, &[]).stdout);
    assert_ne!(lines[0], lines[1]);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("term");
    fs::write(&path, parts(&lines[0])[0].1).unwrap();
    let codes = files.map(|file| check(&file, &["--term-file", path.to_str().unwrap()]).code);
    assert_eq!(codes, [0, 1]);
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn a_huge_term_is_printed_and_bound_as_a_table() {
    let written = |leaf: &str, height: usize| {
        let levels = (0..height).map(|it| format!("t{} = <t{it}, t{it}>;", it + 1));
        format!("t0 = {leaf}; {} t{height}", String::from_iter(levels))
    };
    let terms =
        [("lam x v", "", "I", 100), ("lam x v", "", "I", 101), ("var 0", "\"y\"", "y", 100)];
    let mut lines = Vec::new();
    for (place, (entry, free, _, height)) in terms.into_iter().enumerate() {
        let file = tower(entry, free, height);
        let line = check(&file, &[]).stdout;
        assert!(line.contains("  -- where: ") && line.len() < 4_000, "{line}");
        assert!(!lines.contains(&line));
        lines.push(line);
        for (other, (.., leaf, height)) in terms.into_iter().enumerate() {
            let run = check(&file, &["--expect", "typable", "--term", &written(leaf, height)]);
            assert_eq!(run.code, i32::from(other != place), "{run:?}");
        }
    }
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn every_claim_is_bound_by_its_own_parts_and_by_no_others() {
    let mut bound = Vec::new();
    for file in suite("accept") {
        let (answer, line) = (Document::decode(&file).unwrap().answer(), check(&file, &[]).stdout);
        if line.contains("  -- where: ") || line.len() > 10_000 {
            continue;
        }
        let flags =
            Vec::from_iter(parts(&line).into_iter().enumerate().filter_map(|part| match part {
                (0, (_, text)) if answer.topic == Topic::Inhabited => Some(["--type", text]),
                (0, (claim, text)) => Some(["--term", text]).filter(|_| claim == answer.words()),
                (_, ("type", text)) => Some(["--type", text]),
                (_, ("environment", text)) => Some(["--env", text]),
                (_, ("result", text)) => Some(["--result", text]),
                (_, ("context", text)) => Some(["--context", text]),
                _ => None,
            }));
        let code = |flags: &[[&str; 2]], answer: Answer| {
            check(&file, &[flags.as_flattened(), &["--expect", answer.words()]].concat()).code
        };
        assert_eq!(code(&flags, answer), 0, "{line}");
        assert_eq!(code(&flags, Answer::new(answer.topic, !answer.holds)), 1, "{line}");
        for (place, &[flag, text]) in flags.iter().enumerate() {
            let other = match flag {
                "--type" => "[elsewhere]->o".to_owned(),
                "--env" => format!("{text}; elsewhere:[o]"),
                _ => format!("({text}) I"),
            };
            let mut changed = flags.clone();
            changed[place][1] = &other;
            assert_eq!(code(&changed, answer), 1, "{flag} {line}");
            changed.remove(place);
            assert_eq!(code(&changed, answer) == 0, changed.is_empty(), "{flag} {line}");
        }
        // One who names a term and no more has asked for its solvability.
        if flags[0][0] == "--term" {
            let is_verdict = answer.verdict().is_some();
            assert_eq!(check(&file, &flags[0]).code, i32::from(!is_verdict), "{line}");
        }
        bound.push(answer);
    }
    assert!(Answer::all().all(|answer| bound.contains(&answer)));
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn a_statement_that_is_not_whole_checks_nothing() {
    let file = prove("I");
    for flags in [
        &["--term", "I", "--term", "K"][..],
        &["--term", "I", "--term-file", "Cargo.toml"],
        &["--term-file", "-"],
        &["--term", "I", "--expect", "has type"],
        &["--term", "I", "--env", "x:[o]"],
        &["--term", "I", "--result", "I", "--context", "□"],
        &["--result", "I"],
        &["--term", "(I"],
        &["--term", r"\<x,x>.x"],
        &["--term", "let x = I in x"],
        &["--type", "o", "--env", "x:[]; x:[o]"],
        &["--expect", "maybe"],
        &["--max-memory", "much"],
    ] {
        let run = check(&file, flags);
        assert!(run.code == 2 && run.stdout.is_empty(), "{flags:?}: {run:?}");
    }
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn a_file_that_runs_out_of_memory_is_refused_and_the_next_is_checked() {
    let folder = tempfile::tempdir().unwrap();
    for (name, term) in [("large", "iszero 50000 Ω I"), ("small", "I")] {
        fs::write(folder.path().join(name), prove(term)).unwrap();
    }
    let flags = ["--max-memory", "40", "large", "small"];
    let run = finish(proved().current_dir(&folder).args(flags), b"");
    let (large, small) = run.stdout.split_once('\n').unwrap();
    assert!(large.starts_with("large: rejected: past the") && large.ends_with("--max-memory"));
    assert_eq!((run.code, small, &*run.stderr), (1, "small: accepted: solvable: \\i.i\n", ""));
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn a_split_on_a_huge_term_is_settled_without_unfolding_it() {
    for rule in ["touch", "differ"] {
        let said =
            |leaf| check(&binary(&split::on_a_tower(rule, leaf)), &["--max-work", "0"]).stdout;
        assert!(said("var 0").starts_with("-: accepted: unsolvable"), "{}", said("var 0"));
        assert_eq!(said("fail"), "-: rejected: expected no more cases than inferences\n");
    }
}

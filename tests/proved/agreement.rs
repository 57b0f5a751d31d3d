//! The proved checker and the kernel give one answer, about one statement.

use std::collections::{HashMap, HashSet};
use std::fs;

use solvcert_checker::{Fault, Limits, check_document};
use solvcert_format::notation::{read_environment, read_named, read_type};
use solvcert_format::v3::{Answer, Context, Document, Judgement, Question, Topic};
use solvcert_format::{Encoding, Types};
use tempfile::TempDir;

use crate::common::{command, finish, project};
use crate::files::{binaries, parts, proved, suite};
use crate::reference::mutate::{CHOICES, mutate_document};

/// What the kernel says of some bytes.
enum Outcome {
    Accepted(Box<Document>),
    Rejected,
    /// The two count their work differently, so a limit is no disagreement.
    Limit,
}

fn kernel(bytes: &[u8], limits: Limits) -> Outcome {
    let Ok(document) = Document::decode(bytes) else { return Outcome::Rejected };
    match check_document(&document, limits).map(drop).map_err(|rejection| rejection.fault) {
        Ok(()) => Outcome::Accepted(Box::new(document)),
        Err(Fault::WorkLimit(_)) => Outcome::Limit,
        Err(_) => Outcome::Rejected,
    }
}

/// Asserts that a line reads back as the certificate's statement, unless it lists tables.
fn assert_states(line: &str, document: &Document) {
    let (parts, answer) = (parts(line), document.answer());
    assert_eq!(parts[0].0, answer.words(), "{line}");
    let (first, others) = (parts[0].1, HashMap::<_, _>::from_iter(parts[1..].iter().copied()));
    if others.contains_key("where") {
        return;
    }
    let term = |text: &str| read_named(text).unwrap_or_else(|it| panic!("{line}: {it}")).subject;
    let judgement = |ty: &str| {
        let (mut types, given) = (Types::default(), others.get("environment").unwrap_or(&""));
        let environment = read_environment(given, &mut types).unwrap();
        let ty = read_type(ty, &mut types).unwrap();
        Judgement::new(types, environment, ty)
    };
    let printed = match answer.topic {
        Topic::Typable => Question::Typable(term(first)),
        Topic::HasType => Question::HasType(term(first), judgement(others["type"])),
        Topic::Inhabited => Question::Inhabited(judgement(first)),
        Topic::NormalForm => Question::normal_form(&term(first), &term(others["result"])),
        Topic::SolvedBy => {
            let (context, hole) = Context::name_hole(others["context"]).unwrap();
            Question::solved_by(&term(first), &Context::new(term(&context), hole).unwrap())
        }
        _ => Question::Solvable(term(first)),
    };
    assert_eq!(printed.digest(), document.question().digest(), "{line}");
}

/// Asserts that both say the same of each file. Returns what they accept, and how many they reject.
fn assert_agree(files: &[Vec<u8>], limits: Limits) -> (Vec<Answer>, usize) {
    let (mut accepted, mut rejected) = (Vec::new(), 0);
    let answered = files.iter().map(|bytes| (bytes, kernel(bytes, limits)));
    let answered = Vec::from_iter(answered.filter(|(_, it)| !matches!(it, Outcome::Limit)));
    for batch in answered.chunks(2_000) {
        let (folder, mut proved) = (TempDir::new().unwrap(), proved());
        for (number, (bytes, _)) in batch.iter().enumerate() {
            fs::write(folder.path().join(number.to_string()), bytes).unwrap();
            proved.arg(number.to_string());
        }
        let run = finish(proved.current_dir(&folder), b"");
        assert_eq!(run.stdout.lines().count(), batch.len(), "{}", run.stderr);
        for (line, (bytes, outcome)) in run.stdout.lines().zip(batch) {
            let is_accepted = line.split(": ").nth(1) == Some("accepted");
            assert_eq!(is_accepted, matches!(outcome, Outcome::Accepted(_)), "{line}\n{bytes:?}");
            if let Outcome::Accepted(document) = outcome {
                assert_states(line, document);
                accepted.push(document.answer());
            } else {
                rejected += 1;
            }
        }
    }
    (accepted, rejected)
}

#[track_caller]
fn assert_covers_every_claim(accepted: &[Answer], least: usize) {
    for answer in Answer::all() {
        let count = accepted.iter().filter(|it| **it == answer).count();
        assert!(count >= least, "{answer}: {count}");
    }
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn on_the_conformance_suite() {
    let good = suite("accept");
    let (accepted, rejected) = assert_agree(&good, Limits::default());
    assert_eq!((accepted.len(), rejected), (good.len(), 0));
    assert_covers_every_claim(&accepted, 1);
    let (accepted, rejected) = assert_agree(&suite("reject"), Limits::default());
    assert!(accepted.is_empty() && rejected > 250, "{accepted:?}, {rejected}");
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn on_the_certificates_of_every_table() {
    let mut all = Vec::new();
    for entry in fs::read_dir(project("tests/cases")).unwrap() {
        let path = entry.unwrap().path();
        let header = fs::read_to_string(&path).unwrap_or_default();
        let is_table = path.extension().is_some_and(|it| it == "tsv" || it == "csv");
        if !is_table || !header.lines().next().unwrap().contains("term") {
            continue;
        }
        let (out, mut audit) = (TempDir::new().unwrap(), command());
        audit.args(["audit", "--prelude", "--defs"]).arg(project("tests/cases/library.lam"));
        let budget = if path.ends_with("observations.tsv") { "3000000" } else { "30000000" };
        let run = finish(audit.arg(&path).args(["--budget", budget, "--out"]).arg(out.path()), b"");
        let files = binaries(out.path());
        assert!(!files.is_empty(), "{}: {}", path.display(), run.stderr);
        let (accepted, rejected) = assert_agree(&files, Limits::default());
        assert_eq!((accepted.len(), rejected), (files.len(), 0));
        all.extend(accepted);
    }
    assert!(all.len() > 1_000, "{}", all.len());
    assert_covers_every_claim(&all, 1);
}

/// Nearly every byte of a small file is a field of its own, so this too changes the structure.
fn change_a_byte(bytes: &mut [u8], random: &mut fastrand::Rng) {
    let [place, other] = [(); 2].map(|()| random.usize(9..bytes.len()));
    match random.u8(..8) {
        0 => bytes[place] ^= 1 << random.u8(..8),
        1 => bytes.swap(place, other),
        2 | 3 => bytes[place] = bytes[other],
        4 | 5 => bytes[place] = bytes[place].wrapping_sub(1),
        _ => bytes[place] = bytes[place].wrapping_add(1),
    }
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn on_seeded_mutants() {
    let (mut random, mut mutants, mut seen) =
        (fastrand::Rng::with_seed(13), Vec::new(), HashSet::new());
    // A mutant of a certificate that is right is the likelier to be right too.
    for (folder, rounds) in [("accept", 200), ("reject", 20)] {
        for bytes in suite(folder).iter().filter(|it| it.len() > 9) {
            let decoded = Document::decode(bytes);
            for round in 0..rounds {
                let mut mutant = bytes.clone();
                match &decoded {
                    Ok(document) if round % 4 > 0 => {
                        let mut document = document.clone();
                        let choices =
                            Vec::from_iter((0..CHOICES + round % 16).map(|_| random.u8(..)));
                        mutate_document(&mut document, &choices);
                        mutant = document.encode(Encoding::Binary);
                    }
                    _ => (0..=round % 3 / 2).for_each(|_| change_a_byte(&mut mutant, &mut random)),
                }
                mutants.extend(seen.insert(mutant.clone()).then_some(mutant));
            }
        }
    }
    let (accepted, rejected) = assert_agree(&mutants, Limits::with_work(20_000));
    assert!(accepted.len() > 1_000 && rejected > 30_000, "{}, {rejected}", accepted.len());
    assert_covers_every_claim(&accepted, 5);
}

//! The proved checker and the kernel give one answer. `make -C proof` builds the first.

mod common;
mod reference;

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use common::{command, finish, project, solvcert};
use reference::mutate::{CHOICES, mutate};
use solvcert_checker::{Fault, Limits, check_proof};
use solvcert_format::notation::read_named;
use solvcert_format::{Encoding, Proof};
use tempfile::TempDir;

/// What the kernel says of some bytes.
enum Answer {
    Accepted(Box<Proof>),
    Rejected,
    /// The two count their work differently, so a limit is no disagreement.
    Limit,
}

fn kernel(bytes: &[u8], limits: Limits) -> Answer {
    let Ok(proof) = Proof::decode(bytes) else { return Answer::Rejected };
    match check_proof(&proof, limits).map(drop).map_err(|rejection| rejection.fault) {
        Ok(()) => Answer::Accepted(Box::new(proof)),
        Err(Fault::WorkLimit(_)) => Answer::Limit,
        Err(_) => Answer::Rejected,
    }
}

/// Asserts that both say the same of each file, and returns how many they accept and reject.
fn assert_agree(files: &[Vec<u8>], limits: Limits) -> [usize; 2] {
    let mut counts = [0, 0];
    let answered = files.iter().map(|bytes| (bytes, kernel(bytes, limits)));
    let answered = Vec::from_iter(answered.filter(|(_, it)| !matches!(it, Answer::Limit)));
    for batch in answered.chunks(2_000) {
        let (folder, mut proved) =
            (TempDir::new().unwrap(), Command::new(project("proof/solvcert-proved")));
        for (number, (bytes, _)) in batch.iter().enumerate() {
            fs::write(folder.path().join(number.to_string()), bytes).unwrap();
            proved.arg(number.to_string());
        }
        let run = finish(proved.current_dir(&folder), b"");
        assert_eq!(run.stdout.lines().count(), batch.len(), "{}", run.stderr);
        for (line, (bytes, answer)) in run.stdout.lines().zip(batch) {
            let said = line.split_once(": ").unwrap().1;
            let Answer::Accepted(proof) = answer else {
                assert!(said.starts_with("rejected: "), "{line}\n{bytes:?}");
                counts[1] += 1;
                continue;
            };
            let term = said.strip_prefix(&format!("accepted: {}: ", proof.verdict()));
            let term = term.unwrap_or_else(|| panic!("{line}\n{bytes:?}"));
            if !term.ends_with('…') {
                let printed = read_named(term).unwrap_or_else(|error| panic!("{line}: {error}"));
                assert_eq!(printed.subject.digest(), proof.subject.digest(), "{line}");
            }
            counts[0] += 1;
        }
    }
    counts
}

/// The binary files of some folders of a new one, in order of name.
fn binaries(root: &TempDir, folders: &[&str]) -> Vec<Vec<u8>> {
    let entries = folders.iter().flat_map(|it| fs::read_dir(root.path().join(it)).unwrap());
    let mut paths = Vec::from_iter(entries.map(|entry| entry.unwrap().path()));
    paths.retain(|path| path.extension().is_some_and(|it| it == "cert"));
    paths.sort();
    paths.iter().map(|path| fs::read(path).unwrap()).collect()
}

fn vectors(folders: &[&str]) -> Vec<Vec<u8>> {
    let root = TempDir::new().unwrap();
    assert_eq!(solvcert(["vectors".as_ref(), root.path().as_os_str()]).code, 0);
    binaries(&root, folders)
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn they_agree_on_the_conformance_suite() {
    let (good, bad) = (vectors(&["accept"]), vectors(&["reject"]));
    assert_eq!(assert_agree(&good, Limits::default()), [good.len(), 0]);
    let [accepted, rejected] = assert_agree(&bad, Limits::default());
    assert!(accepted == 0 && rejected > 250, "{accepted}, {rejected}");
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn they_agree_on_the_certificates_of_every_table() {
    let mut all = 0;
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
        let files = binaries(&out, &["."]);
        assert!(!files.is_empty(), "{}: {}", path.display(), run.stderr);
        assert_eq!(assert_agree(&files, Limits::default()), [files.len(), 0]);
        all += files.len();
    }
    assert!(all > 1_000, "{all}");
}

#[test]
#[ignore = "needs proof/solvcert-proved"]
fn they_agree_on_seeded_mutants() {
    let (mut random, mut mutants, mut seen) =
        (fastrand::Rng::with_seed(13), Vec::new(), HashSet::new());
    // A mutant of a certificate that is right is the likelier to be right too.
    for (folder, rounds) in [("accept", 600), ("reject", 60)] {
        for bytes in vectors(&[folder]).iter().filter(|it| it.len() > 8) {
            for round in 0..rounds {
                let mut mutant = bytes.clone();
                match Proof::decode(bytes).ok().filter(|_| round % 4 > 0) {
                    Some(mut proof) => {
                        let choices =
                            Vec::from_iter((0..CHOICES + round % 16).map(|_| random.u8(..)));
                        mutate(&mut proof, &choices);
                        mutant = proof.encode(Encoding::Binary);
                    }
                    None => mutant[random.usize(..bytes.len())] ^= 1 << random.u8(..8),
                }
                mutants.extend(seen.insert(mutant.clone()).then_some(mutant));
            }
        }
    }
    let [accepted, rejected] = assert_agree(&mutants, Limits::with_work(20_000));
    assert!(accepted > 1_000 && rejected > 30_000, "{accepted}, {rejected}");
}

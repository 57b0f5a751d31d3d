//! The proved checker against the kernel, and over the refutations of a census.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use solvcert_format::{Encoding, Subject, Verdict};
use solvcert_generator::sample::Calculus;
use solvcert_generator::{Budget, Enumeration, Prover, Search};

use crate::{measure, report};

fn checker() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("proof/solvcert-proved")
}

/// Whole processes, on the program's certificate and on the worst row of `programs.tsv`.
pub fn ratios(folder: &Path) {
    if !checker().exists() {
        return println!("the proved checker is left out; `make -C proof` builds it");
    }
    let kernel = measure::built("solvcert-check", &["-p", "solvcert-checker", "--bin"], "");
    let times = |file: &str| measure::side_by_side(folder, [(&checker(), file), (&kernel, file)]);
    let table = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/programs.tsv");
    fs::copy(table, folder.join("programs.tsv")).unwrap();
    measure::output(measure::SOLVCERT.as_ref(), folder, "audit programs.tsv --out rows");
    let rows = fs::read_dir(folder.join("rows")).unwrap();
    let rows = rows.map(|it| times(&format!("rows/{}", it.unwrap().file_name().display())));
    let worst = rows.max_by(|[a, b], [c, d]| (a / b).total_cmp(&(c / d))).unwrap();
    for (what, [proved, kernel]) in [("program", times("program.cert")), ("worst row", worst)] {
        report(&format!("{what}: proved checker, ms"), 1e3 * proved, 1e3 * kernel, "at most 30");
    }
}

/// Puts the refutation of every closed λ-term up to a size to the proved checker.
pub fn census(folder: &Path, bits: usize) {
    let (terms, mut prover) = (Enumeration::new(Calculus::Pure, bits).unwrap(), Prover::default());
    let mut files = Vec::new();
    let mut keep = |subject: &Subject| {
        let proof = prover.prove_shared(subject, Search::All, Budget::default());
        match proof.ok().filter(|proof| proof.verdict() == Verdict::Unsolvable) {
            Some(proof) => {
                files.push(files.len().to_string());
                fs::write(folder.join(&files[files.len() - 1]), proof.encode(Encoding::Binary))
            }
            None => Ok(()),
        }
    };
    (0..=bits).try_for_each(|size| terms.try_for_each(size, 0..u64::MAX, &mut keep)).unwrap();
    let accepted = files.chunks(2_000).map(|batch| {
        let run = Command::new(checker()).current_dir(folder).args(batch).output().unwrap();
        String::from_utf8_lossy(&run.stdout).matches(": accepted: unsolvable: ").count()
    });
    let accepted = accepted.sum::<usize>();
    println!("to {bits} bits the proved checker accepts {accepted} of {} refutations", files.len());
}

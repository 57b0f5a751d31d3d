//! Certificates to check, and the program that checks them.

use std::fs;
use std::path::Path;
use std::process::Command;

use solvcert_format::Encoding;
use solvcert_format::v3::Document;

use crate::common::{Run, finish, project, solvcert};

pub fn proved() -> Command {
    Command::new(project("proof/solvcert-proved"))
}

/// Runs `solvcert-proved` on one certificate.
pub fn check(bytes: &[u8], flags: &[&str]) -> Run {
    finish(proved().arg("-").args(flags), bytes)
}

/// The heading and text of each part of an accepted line. The first heading is the claim.
pub fn parts(line: &str) -> Vec<(&str, &str)> {
    let (_, said) = line.split_once(": accepted: ").unwrap_or_else(|| panic!("{line}"));
    said.trim_end().split("  -- ").map(|part| part.split_once(": ").unwrap()).collect()
}

pub fn binary(sexp: &str) -> Vec<u8> {
    Document::decode(sexp.as_bytes()).unwrap().encode(Encoding::Binary)
}

/// The certificates in a folder, in order of name and in the binary encoding. A text that does not
/// decode has no such form.
pub fn binaries(folder: &Path) -> Vec<Vec<u8>> {
    let mut paths = Vec::from_iter(fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()));
    paths.sort();
    let files = paths.iter().filter_map(|path| match path.extension()?.to_str()? {
        "cert" => Some(fs::read(path).unwrap()),
        "sexp" => Some(Document::decode(&fs::read(path).unwrap()).ok()?.encode(Encoding::Binary)),
        _ => None,
    });
    files.collect()
}

/// Those of `certs/accept` or `certs/reject`.
pub fn suite(folder: &str) -> Vec<Vec<u8>> {
    binaries(&project("certs").join(folder))
}

/// The certificate that `solvcert prove --prelude` writes.
pub fn prove(term: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("term.cert");
    let run = solvcert(["prove", "--prelude", term, "-o", path.to_str().unwrap()]);
    assert_eq!(run.code, 0, "{run:?}");
    fs::read(path).unwrap()
}

/// That `<tₙ, tₙ>` is typable, where `t₀` is this entry and each later one a pair of the last.
pub fn tower(leaf: &str, free: &str, height: usize) -> Vec<u8> {
    let level = |it| format!("(term t{} pair t{it} t{it})", it + 1);
    let given = if free.is_empty() { String::new() } else { format!("(given {free} none)") };
    binary(&format!(
        "(solvcert 3) (pattern x var \"x\") (term v var 0) (term t0 {leaf}) {}
         (subject t{height} {free}) (trace t{height}) (typable)
         (type none multiset) (type o product none none) {given} (conclude o)
         (pair o) (many none) (many none) (end)",
        String::from_iter((0..height).map(level))
    ))
}

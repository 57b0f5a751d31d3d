//! Every file of `certs/` has the outcome that the manifest gives it.

use std::collections::BTreeSet;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use solvcert_checker::{Limits, check_document};
use solvcert_format::v3::Document;
use solvcert_format::{Digest, Encoding};

struct ManifestLine {
    file: String,
    expected: String,
    term: String,
    id: String,
    reason: String,
}

fn certs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../certs")
}

fn manifest() -> Vec<ManifestLine> {
    let row = |line: &str| {
        let columns: Vec<String> = line.split('\t').map(str::to_owned).collect();
        let [file, expected, term, id, reason, description] = columns.try_into().unwrap();
        assert!(!description.is_empty(), "{file}");
        assert_eq!(file.starts_with("reject/"), expected == "rejected", "{file}");
        ManifestLine { file, expected, term, id, reason }
    };
    fs::read_to_string(certs().join("manifest.tsv")).unwrap().lines().skip(1).map(row).collect()
}

fn accepted(bytes: &[u8]) -> Result<(String, Document), Box<dyn Error>> {
    let certificate = Document::decode(bytes)?;
    Ok((
        check_document(&certificate, Limits::default())?.document().answer().to_string(),
        certificate,
    ))
}

#[test]
fn the_manifest_lists_each_file_once() {
    let folders = ["accept", "reject"].into_iter();
    let files = folders.flat_map(|folder| {
        let entries = fs::read_dir(certs().join(folder)).unwrap();
        entries.map(move |entry| format!("{folder}/{}", entry.unwrap().file_name().display()))
    });
    let mut listed: Vec<String> = manifest().into_iter().map(|row| row.file).collect();
    listed.sort();
    assert_eq!(listed, Vec::from_iter(BTreeSet::from_iter(files)));
}

#[test]
fn the_library_agrees_with_the_manifest() {
    for ManifestLine { file, expected, term, id, reason } in manifest() {
        let bytes = fs::read(certs().join(&file)).unwrap();
        match accepted(&bytes) {
            Err(found) => assert_eq!(found.to_string(), reason, "{file}"),
            Ok((verdict, certificate)) => {
                let found =
                    [verdict, certificate.subject().to_string(), certificate.id().to_string()];
                assert_eq!(found, [expected, term, id], "{file}");
                if Encoding::of(&bytes) == Encoding::Binary {
                    assert_eq!(Digest::of(&bytes), certificate.id(), "{file}");
                }
            }
        }
    }
}

#[test]
fn whatever_decodes_survives_both_encodings() {
    for ManifestLine { file, .. } in manifest() {
        let Ok(certificate) = Document::decode(&fs::read(certs().join(&file)).unwrap()) else {
            continue;
        };
        for encoding in [Encoding::Binary, Encoding::Sexp] {
            let again = Document::decode(&certificate.encode(encoding));
            assert_eq!(again.as_ref(), Ok(&certificate), "{file}");
        }
    }
}

#[test]
fn solvcert_check_agrees_with_the_manifest() {
    let (rejects, accepts): (Vec<ManifestLine>, _) =
        manifest().into_iter().partition(|row| row.expected == "rejected");
    for (rows, code) in [(accepts, 0), (rejects, 1)] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert-check"));
        command.current_dir(certs()).args(rows.iter().map(|row| &row.file));
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(code));
        let printed = String::from_utf8(output.stdout).unwrap();
        for ManifestLine { file, expected, term, id, reason } in rows {
            let start = printed.find(&format!("{file:?}: ")).unwrap();
            let report = printed[start + file.len() + 4..].split("\n\"").next().unwrap();
            let lines = Vec::from_iter(report.lines());
            let has_id = lines.contains(&&*format!("  id: {id}"));
            match &*expected {
                "rejected" => assert_eq!(lines[0], format!("rejected: {reason}")),
                // The other claims print their subject in parts, or not at all.
                "inhabited" | "uninhabited" | "normal form" | "not normal form" | "solved by"
                | "not solved by" => {
                    assert!(has_id && report.starts_with(&format!("accepted: {expected}: ")))
                }
                _ => {
                    assert!(has_id && lines[0] == format!("accepted: {expected}: {term}"), "{file}")
                }
            }
        }
    }
}

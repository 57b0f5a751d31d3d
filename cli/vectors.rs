//! `solvcert vectors`

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use solvcert_format::Encoding;
use solvcert_format::v3::Document;

use crate::{Failure, Status, output};

static CERTS: Dir = include_dir!("$CARGO_MANIFEST_DIR/certs");
/// Cargo does not watch the folder, but it watches this file, which changes with every addition.
const MANIFEST: &str = include_str!("../certs/manifest.tsv");

/// Write a conformance suite for another checker: certificates to accept, forgeries to reject
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert vectors suite && solvcert check suite/accept/*")]
pub struct Args {
    /// The folder to write, made if need be; no file in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let files = suite();
        let mut missing = Vec::new();
        for (name, contents) in &files {
            let path = self.folder.join(name);
            if !path.exists() {
                missing.push((path, contents));
            } else if !path.is_file() || fs::read(&path).map_err(Failure::io(&path))? != *contents {
                let cause = "holds something else; choose another folder".to_owned();
                return Err(Failure::Input { place: output::place(&path), cause });
            }
        }
        for (path, contents) in missing {
            let folder = path.parent().unwrap_or(Path::new("."));
            fs::create_dir_all(folder).map_err(Failure::io(folder))?;
            output::file(&path, contents)?;
        }
        let count = |folder| files.keys().filter(|name| name.starts_with(folder)).count();
        output::line(format_args!(
            "wrote {} certificates to accept and {} to reject; see {}",
            count("accept/"),
            count("reject/"),
            output::place(&self.folder.join("README.md")),
        ))?;
        Ok(Status::Definite)
    }
}

/// The files of `certs/` by name, with a binary twin for each text that decodes and has none.
fn suite() -> BTreeMap<String, Vec<u8>> {
    let embedded = |name: &str| CERTS.get_file(name).map(|file| file.contents().to_vec());
    let mut files = BTreeMap::from_iter(embedded("README.md").map(|it| ("README.md".into(), it)));
    let mut manifest = String::new();
    for (name, columns) in MANIFEST.lines().filter_map(|row| row.split_once('\t')) {
        manifest.extend([name, "\t", columns, "\n"]);
        // The header names no file.
        let Some(contents) = embedded(name) else { continue };
        if let Some(twin) = name.strip_suffix(".sexp").map(|stem| format!("{stem}.cert"))
            && !CERTS.contains(&twin)
            && let Ok(certificate) = Document::decode(&contents)
        {
            manifest.extend([&twin, "\t", columns, "\n"]);
            files.insert(twin, certificate.encode(Encoding::Binary));
        }
        files.insert(name.to_owned(), contents);
    }
    files.insert("manifest.tsv".to_owned(), manifest.into_bytes());
    files
}

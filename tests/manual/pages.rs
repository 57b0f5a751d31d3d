//! The pages of the manual.

use std::fs;
use std::path::PathBuf;

use crate::common::project;

/// Each page, with its text.
pub fn pages() -> Vec<(PathBuf, String)> {
    let files = [".", "docs", "proof", "certs"].map(|it| fs::read_dir(project(it)).unwrap());
    let paths = files.into_iter().flatten().map(|entry| entry.unwrap().path());
    let pages = paths.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

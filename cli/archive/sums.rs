//! Lists of SHA-256 sums, in the forms that `sha256sum --strict -c` accepts.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use crate::options::LimitOptions;
use crate::report::count;
use crate::{Failure, input, output};

pub(super) const SUMS_FILE: &str = "SHA256SUMS";
pub(super) const MISMATCH: &str = "its SHA-256 is not the one in SHA256SUMS";

/// The sum of each listed file, in lower case, by its path from the list's folder.
pub(super) fn read(
    path: &Path,
    limits: LimitOptions,
) -> Result<BTreeMap<PathBuf, String>, Failure> {
    let mut sums = BTreeMap::new();
    let bytes = input::text_or_bytes(path, limits)?;
    for (line, number) in bytes.split(|&byte| byte == b'\n').zip(1..) {
        let line = line.strip_suffix(b"\r").unwrap_or(line).trim_ascii_start();
        if line.is_empty() || line.starts_with(b"#") {
            continue;
        }
        let refusal = |cause: &str| Failure::Input {
            place: format!("{}, line {number}", output::place(path)),
            cause: cause.to_owned(),
        };
        let (name, sum) = listed(line)
            .ok_or_else(|| refusal("expected a SHA-256 and the name of a file in this folder"))?;
        if *sums.entry(name).or_insert_with(|| sum.clone()) != sum {
            return Err(refusal("an earlier line gives this file another sum"));
        }
    }
    Ok(sums)
}

/// Says that a folder has certificate files which its list lacks, and what becomes of them.
pub(super) fn warn_of_unlisted(folder: &Path, names: &[PathBuf], fate: &str) {
    if let Some(first) = names.first() {
        output::note(format_args!(
            "warning: {} does not list {}, {fate}: {}{}",
            output::place(&folder.join(SUMS_FILE)),
            count(names.len(), "certificate file"),
            output::place(first),
            if names.len() > 1 { ", …" } else { "" },
        ));
    }
}

fn listed(line: &[u8]) -> Option<(PathBuf, String)> {
    let escaped = line.strip_prefix(b"\\");
    let line = escaped.unwrap_or(line);
    let (name, sum) = line.strip_prefix(b"SHA256").map_or_else(|| untagged(line), tagged)?;
    let name = input::path(if escaped.is_some() { unescape(name)? } else { name.to_vec() });
    let name = PathBuf::from_iter(name.components().filter(|part| *part != Component::CurDir));
    let is_inside = name.file_name().is_some()
        && name.components().all(|part| matches!(part, Component::Normal(_)));
    let is_sum = sum.len() == 64 && sum.iter().all(u8::is_ascii_hexdigit);
    (is_inside && is_sum).then(|| (name, String::from_utf8_lossy(sum).to_ascii_lowercase()))
}

/// The name and the sum in `SUM  NAME`, `SUM *NAME` or `SUM NAME`.
fn untagged(line: &[u8]) -> Option<(&[u8], &[u8])> {
    match line.split_at_checked(64)? {
        (sum, [b' ' | b'\t', b' ' | b'*', name @ ..] | [b' ' | b'\t', name @ ..]) => {
            Some((name, sum))
        }
        _ => None,
    }
}

/// The name and the sum in ` (NAME) = SUM`.
fn tagged(rest: &[u8]) -> Option<(&[u8], &[u8])> {
    let rest = rest.trim_ascii_start().strip_prefix(b"(")?;
    let (name, rest) = rest.split_at(rest.iter().rposition(|&byte| byte == b')')?);
    Some((name, rest[1..].trim_ascii_start().strip_prefix(b"=")?.trim_ascii()))
}

fn unescape(name: &[u8]) -> Option<Vec<u8>> {
    let (mut bytes, mut plain) = (name.iter(), Vec::new());
    while let Some(&byte) = bytes.next() {
        plain.push(match (byte == b'\\').then(|| bytes.next()) {
            None => byte,
            Some(Some(b'\\')) => b'\\',
            Some(Some(b'n')) => b'\n',
            Some(Some(b'r')) => b'\r',
            Some(_) => return None,
        });
    }
    Some(plain)
}

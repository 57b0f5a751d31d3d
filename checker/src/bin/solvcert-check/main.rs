//! `solvcert-check`: the kernel alone, for an auditor who wants to build nothing else.

mod report;
mod statement;

use std::collections::BTreeMap;
use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use solvcert_checker::{Limits, check_document};
use solvcert_format::v3::Document;

use statement::{PARTS, Statement};

const USAGE: &str = "\
Recheck solvcert certificates, and print the claim that each proves.

Usage: solvcert-check [OPTIONS] FILE...     (- is standard input)

  --term TERM         accept only certificates about this term, written as solvcert prints it;
                      with nothing else, only those of its solvability or unsolvability
  --term-file FILE    the same, for the term in this file
  --type TYPE         with --term, of `has type`; without it, of `inhabited`
  --env ENVIRONMENT   the environment of --type [default: empty]
  --result TERM       with --term, of `normal form`
  --context CONTEXT   with --term, of `solved by`; its hole is □
  --expect CLAIM      accept only this answer: solvable, unsolvable, typable, untypable,
                      has type, lacks type, inhabited, uninhabited, normal form,
                      not normal form, solved by, or not solved by
  --max-work UNITS    the kernel's base allowance of work [default: 4000000]
  --max-input BYTES   the largest file to read [default: 268435456]

Exit status: 0 all accepted, 1 one rejected, 2 wrong usage, an unreadable file or a failed write.

Example: solvcert-check --term '\\x.x' --expect solvable identity.cert";

type Fallible<T> = Result<T, Box<dyn Error>>;

struct Options {
    files: Vec<OsString>,
    statement: Statement,
    limits: Limits,
    max_input: u64,
}

fn options() -> Fallible<Options> {
    let (mut files, mut parts, mut term_file) = (Vec::new(), BTreeMap::new(), None);
    let (mut limits, mut max_input) = (Limits::default(), 1 << 28);
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let Some(flag) = argument.to_str().filter(|it| it.starts_with("--")) else {
            files.push(argument);
            continue;
        };
        let (flag, value) = match flag.split_once('=') {
            Some((flag, value)) => (flag, Some(value.into())),
            None => (flag, arguments.next()),
        };
        let number = |value: &str| value.parse().map_err(|_| format!("{flag} takes a number"));
        // A repeated part is refused, so that no part of a claim goes unchecked.
        let part = PARTS.into_iter().find(|it| *it == flag && !parts.contains_key(it));
        match (flag, part, value.as_deref().map(OsStr::to_str)) {
            (_, Some(part), Some(Some(text))) => drop(parts.insert(part, text.to_owned())),
            ("--term-file", _, Some(_)) if term_file.is_none() => term_file = value,
            ("--max-work", _, Some(Some(value))) => limits = Limits::with_work(number(value)?),
            ("--max-input", _, Some(Some(value))) => max_input = number(value)?,
            _ => return Err(format!("{flag} is unknown, repeated, or has no valid value").into()),
        }
    }
    if files.is_empty() {
        return Err("no file to check".into());
    }
    if let Some(path) = term_file {
        if parts.contains_key("--term") {
            return Err("--term and --term-file both give the term".into());
        } else if path == "-" && files.contains(&path) {
            return Err("standard input cannot hold both the term and a certificate".into());
        }
        let text = read(&path, max_input).and_then(|bytes| Ok(String::from_utf8(bytes)?));
        parts.insert("--term", text.map_err(|error| format!("{path:?}: {error}"))?);
    }
    Ok(Options { files, statement: Statement::read(&parts)?, limits, max_input })
}

fn read(path: &OsStr, limit: u64) -> Fallible<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limit.saturating_add(1)).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        return Err(
            format!("larger than the limit of {limit} bytes; raise it with --max-input").into()
        );
    }
    Ok(bytes)
}

/// The claim that the bytes prove.
fn claim(bytes: &[u8], options: &Options) -> Fallible<String> {
    let document = Document::decode(bytes)?;
    let established = check_document(&document, options.limits)?;
    options.statement.require(established)?;
    Ok(report::claim(established))
}

/// A closed pipe is no reason to stop: the exit status still has to cover every file.
fn say(line: &str) -> Fallible<()> {
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("standard output: {error}").into())
        }
        _ => Ok(()),
    }
}

/// Checks one file and prints the outcome. An error is one of reading or of printing.
fn check(path: &OsStr, options: &Options, rejected: &mut bool) -> Fallible<()> {
    let bytes = read(path, options.max_input).map_err(|error| format!("{path:?}: {error}"))?;
    match claim(&bytes, options) {
        Ok(claim) => say(&format!("{path:?}: accepted: {claim}")),
        Err(reason) => {
            *rejected = true;
            say(&format!("{path:?}: rejected: {reason}"))
        }
    }
}

fn main() -> ExitCode {
    let (mut rejected, mut failed) = (false, false);
    let mut report = |result: Fallible<()>| {
        if let Err(error) = result {
            failed = true;
            drop(writeln!(io::stderr(), "error: {error}"));
        }
    };
    if std::env::args_os().nth(1).is_some_and(|first| first == "--help" || first == "-h") {
        report(say(USAGE));
    } else {
        match options() {
            Ok(options) => {
                options.files.iter().for_each(|path| report(check(path, &options, &mut rejected)))
            }
            Err(error) => report(Err(format!("{error}\n\n{USAGE}").into())),
        }
    }
    ExitCode::from(if rejected { 1 } else { 2 * u8::from(failed) })
}

//! `solvcert-check`: the kernel alone, for an auditor who wants to build nothing else.

use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use solvcert_checker::{Limits, check_proof};
use solvcert_format::notation::{Printer, read_term};
use solvcert_format::{Name, Proof, Subject, Verdict};

const USAGE: &str = "\
Recheck solvcert certificates, and print the claim that each proves.

Usage: solvcert-check [OPTIONS] FILE...     (- is standard input)

  --term TERM         accept only certificates about this term, written as solvcert prints it
  --expect VERDICT    accept only `solvable`, or only `unsolvable`
  --max-work UNITS    the kernel's base allowance of work [default: 4000000]
  --max-input BYTES   the largest file to read [default: 268435456]

Exit status: 0 all accepted, 1 one rejected, 2 wrong usage, an unreadable file or a failed write.

Example: solvcert-check --term '\\x.x' --expect solvable identity.cert";

type Fallible<T> = Result<T, Box<dyn Error>>;

struct Options {
    files: Vec<OsString>,
    term: Option<Subject>,
    expect: Option<Verdict>,
    limits: Limits,
    max_input: u64,
}

fn options() -> Fallible<Options> {
    let limits = Limits::default();
    let mut options =
        Options { files: Vec::new(), term: None, expect: None, limits, max_input: 1 << 28 };
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let Some(flag) = argument.to_str().filter(|it| it.starts_with("--")) else {
            options.files.push(argument);
            continue;
        };
        let (flag, value) = match flag.split_once('=') {
            Some((flag, value)) => (flag, Some(value.to_owned())),
            None => (flag, arguments.next().and_then(|value| value.into_string().ok())),
        };
        let number = |value: &str| value.parse().map_err(|_| format!("{flag} takes a number"));
        // A repeated --term or --expect is refused, so that no part of a claim goes unchecked.
        match (flag, value.as_deref()) {
            ("--term", Some(term)) if options.term.is_none() => {
                options.term = Some(read_term(term)?.subject)
            }
            ("--expect", Some("solvable")) if options.expect.is_none() => {
                options.expect = Some(Verdict::Solvable)
            }
            ("--expect", Some("unsolvable")) if options.expect.is_none() => {
                options.expect = Some(Verdict::Unsolvable)
            }
            ("--max-work", Some(value)) => options.limits = Limits::with_work(number(value)?),
            ("--max-input", Some(value)) => options.max_input = number(value)?,
            _ => return Err(format!("{flag} is unknown, repeated, or has no valid value").into()),
        }
    }
    if options.files.is_empty() { Err("no file to check".into()) } else { Ok(options) }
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
    let certificate = Proof::decode(bytes)?;
    let verified = check_proof(&certificate, options.limits)?;
    options.term.as_ref().map(|term| verified.require_term(term)).transpose()?;
    options.expect.map(|verdict| verified.require_verdict(verdict)).transpose()?;
    let Subject { terms, root, free } = &certificate.subject;
    let term = Printer::ascii().limit(10_000).term(terms, *root, free);
    let mut claim = format!("{}: {term}\n  id: {}", verified.verdict(), certificate.id());
    if !free.is_empty() {
        claim += &format!("\n  free: {}", Vec::from_iter(free.iter().map(Name::as_str)).join(", "));
    }
    // Letters of other scripts may look Latin, so that one term passes for another.
    if term.text.contains(is_foreign) {
        let spell =
            |it: char| if is_foreign(it) { it.escape_unicode().collect() } else { it.to_string() };
        claim += &format!("\n  spelt: {}", String::from_iter(term.text.chars().map(spell)));
    }
    Ok(claim)
}

fn is_foreign(character: char) -> bool {
    !character.is_ascii() && character.is_alphanumeric()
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

//! Runs every `console` example of the manual, and compares what it prints.
//!
//! The examples of a page run in order, in a folder that holds `examples`, `certs` and `proof`.
//! `$ cat FILE` shows a file, and makes it if it is not there. A line of output that is only `…`
//! stands for any lines.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::common::{finish, project};
use crate::pages::pages;

/// Programs that `cargo test` may not have at hand.
const OUTSIDE: [&str; 4] = ["coqc", "solvcert-proved", "solvcert-check", "pdflatex"];

struct Example<'t> {
    line: usize,
    command: &'t str,
    output: Vec<&'t str>,
}

fn examples<'t>(page: &Path, text: &'t str) -> Vec<Example<'t>> {
    let (mut examples, mut in_console) = (Vec::<Example>::new(), false);
    for (text, line) in text.lines().zip(1..) {
        if text.starts_with("```") {
            in_console = text == "```console";
        } else if let Some(command) = text.strip_prefix("$ ") {
            assert!(in_console, "{}:{line}: a prompt outside a console block", page.display());
            examples.push(Example { line, command, output: Vec::new() });
        } else if in_console {
            examples.last_mut().expect("a console block begins with a prompt").output.push(text);
        }
    }
    examples
}

fn shows(expected: &[&str], printed: &[&str]) -> bool {
    match (expected, printed) {
        (["…", rest @ ..], _) => (0..=printed.len()).any(|skip| shows(rest, &printed[skip..])),
        ([line, rest @ ..], [same, more @ ..]) => *line == same.trim_end() && shows(rest, more),
        _ => expected.is_empty() && printed.is_empty(),
    }
}

/// Runs the examples that are `wanted`, and fails with all that differ.
fn run(wanted: impl Fn(&Example) -> bool) {
    let built = Path::new(env!("CARGO_BIN_EXE_solvcert")).parent().unwrap();
    let path = format!("{}:{}", built.display(), env::var("PATH").unwrap());
    let (mut ran, mut stale) = (0, Vec::new());
    for (page, text) in pages() {
        let folder = tempfile::tempdir().unwrap();
        for shared in ["examples", "certs", "proof"] {
            std::os::unix::fs::symlink(project(shared), folder.path().join(shared)).unwrap();
        }
        for Example { line, command, output } in examples(&page, &text).into_iter().filter(&wanted)
        {
            let file = command.strip_prefix("cat ").map(|file| folder.path().join(file));
            if let Some(file) = file.filter(|file| !file.exists()) {
                fs::write(file, output.join("\n") + "\n").unwrap();
            }
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &path);
            let printed = finish(shell.current_dir(&folder), b"").stdout;
            ran += 1;
            if !shows(&output, &Vec::from_iter(printed.lines())) {
                stale.push(format!("{}:{line}\n$ {command}\n{printed}", page.display()));
            }
        }
    }
    assert!(ran > 10 && stale.is_empty(), "these print something else:\n\n{}", stale.join("\n"));
}

#[test]
fn the_examples_print_what_the_manual_shows() {
    run(|example| !OUTSIDE.iter().any(|program| example.command.contains(program)));
}

#[test]
#[ignore = "needs Coq and `make -C proof`"]
fn so_do_those_that_need_other_programs() {
    run(|_| true);
}

#[test]
fn only_an_ellipsis_passes_over_lines() {
    assert!(shows(&["a", "…", "d"], &["a", "b", "c", "d"]));
    assert!(!shows(&["a", "d"], &["a", "b", "d"]));
    assert!(!shows(&["a"], &["a", "b"]));
    assert!(!shows(&["a", "…", "d"], &["a", "b"]));
}

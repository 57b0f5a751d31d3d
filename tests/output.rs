//! Where `-o` writes, and what it leaves as it was.
#![cfg(unix)]

mod common;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use common::{Run, command, finish, solvcert};
use tempfile::TempDir;

/// Runs a line of the shell, in which `solvcert` is the command.
fn shell(folder: &TempDir, line: &str) -> Run {
    let mut shell = Command::new("sh");
    shell.current_dir(folder).env("SOLVCERT", command().get_program());
    finish(shell.args(["-c", &format!("solvcert() {{ \"$SOLVCERT\" \"$@\"; }}; {line}")]), b"")
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

fn identity() -> String {
    solvcert(["prove", "I", "--encoding=sexp", "-o", "-"]).stdout
}

#[test]
fn a_file_that_the_shell_has_opened_is_appended_to() {
    for redirection in [
        "/dev/stdout >> log",
        "/dev/fd/1 >> log",
        "log >> log",
        "/dev/stderr 2>> log",
        "/dev/fd/3 3>> log",
    ] {
        let folder = TempDir::new().unwrap();
        let line = format!("echo old > log; solvcert prove I --encoding sexp -o {redirection}");
        let run = shell(&folder, &line);
        assert!(run.code == 0 && (run.stdout + &run.stderr).starts_with("solvable"));
        assert_eq!(read(&folder, "log"), format!("old\n{}", identity()), "{redirection}");
    }
}

#[test]
fn a_pipe_gets_the_certificate_alone() {
    let folder = TempDir::new().unwrap();
    let id =
        shell(&folder, "solvcert prove I -o i.cert --archive a.db --json").object()["id"].take();
    let get = format!("archive get {id} --archive a.db -o");
    for writer in ["prove I -o", "convert --json i.cert", &get] {
        let run = shell(&folder, &format!("solvcert {writer} /dev/stdout | solvcert check -"));
        assert!(run.code == 0 && run.stderr.contains(id.as_str().unwrap()), "{run:?}");
    }
    assert_eq!(shell(&folder, "solvcert prove I -o /dev/null > /dev/null").stderr, "");
}

#[test]
fn a_replaced_file_keeps_its_mode() {
    for mode in [0o600, 0o664, 0o755] {
        let folder = TempDir::new().unwrap();
        shell(
            &folder,
            &format!("echo old > i.sexp; chmod {mode:o} i.sexp; solvcert prove I -o i.sexp"),
        );
        assert_eq!(read(&folder, "i.sexp"), identity());
        let found = fs::metadata(folder.path().join("i.sexp")).unwrap();
        assert_eq!(found.permissions().mode() & 0o777, mode);
    }
}

#[test]
fn a_read_only_file_is_not_changed() {
    let folder = TempDir::new().unwrap();
    assert_eq!(shell(&folder, "solvcert prove I -o i.sexp && chmod 444 i.sexp").code, 0);
    let run = shell(&folder, "solvcert prove K -o i.sexp");
    assert!(run.code == 2 && run.stderr.contains("i.sexp: the file is read-only"), "{run:?}");
    assert_eq!(read(&folder, "i.sexp"), identity());
    assert_eq!(shell(&folder, "solvcert prove I -o i.sexp").code, 0);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_link_stays_a_link_even_if_it_dangles() {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name);
    fs::create_dir(path("below")).unwrap();
    let links = [("first.sexp", "below/second"), ("below/second", "target"), ("loop", "loop")];
    links.iter().for_each(|&(link, target)| symlink(target, path(link)).unwrap());
    assert_eq!(shell(&folder, "solvcert prove I -o first.sexp").code, 0);
    assert_eq!(read(&folder, "below/target"), identity());
    assert_eq!(shell(&folder, "solvcert prove I -o loop").code, 2);
    assert!(links.iter().all(|(link, _)| path(link).is_symlink()));
}

#[test]
fn a_certificate_is_not_written_under_the_name_of_another_format() {
    let folder = TempDir::new().unwrap();
    let id =
        shell(&folder, "solvcert prove I -o i.cert --archive a.db --json").object()["id"].take();
    let get = format!("archive get {id} --archive a.db -o");
    for writer in ["prove I -o", "prove Omega --budget 0 -o", "convert i.cert", &get] {
        for name in ["proof.html", "proof.TEX", "proof.pdf"] {
            let run = shell(&folder, &format!("solvcert {writer} {name}"));
            assert!(run.code == 2 && run.stderr.contains("solvcert show"), "{run:?}");
            assert!(!folder.path().join(name).exists());
        }
    }
    assert_eq!(shell(&folder, "solvcert prove I -o i.txt --encoding sexp").code, 0);
    assert_eq!(read(&folder, "i.txt"), identity());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_device_is_an_error() {
    let folder = TempDir::new().unwrap();
    for line in ["prove I >", "prove I -o", "--help >", "--version >", "man >"] {
        let run = shell(&folder, &format!("solvcert {line} /dev/full"));
        assert!(run.code == 2 && run.stderr.contains("No space"), "{line}: {run:?}");
    }
}

#[test]
fn type_advises_only_flags_that_it_has() {
    let help = solvcert(["type", "--help"]).stdout;
    let terms = [r"(\x.x x x) (\x.x x x)", r"\x.(x I)[<a,b>/x]", r"Y (\f n.f (\s z.s (n s z))) I"];
    let mut advised = 0;
    for (term, budget) in terms.iter().flat_map(|term| ["0", "100", "10000"].map(|it| (term, it))) {
        let run = solvcert(["type", term, "--budget", budget]);
        let said = run.stdout + &run.stderr;
        let words = said.split(|it: char| !it.is_ascii_alphabetic() && it != '-');
        for flag in words.filter(|word| word.starts_with("--") && word.len() > 2) {
            assert!(help.contains(flag), "{said}");
            advised += 1;
        }
    }
    assert!(advised > 0);
}

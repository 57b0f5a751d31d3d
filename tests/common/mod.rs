//! What the end-to-end tests share: running the command, and reading the tables of cases.
#![allow(dead_code, reason = "each test crate uses a part")]

use std::collections::HashMap;
use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

/// A finished run of the command.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// The lines of standard output, as JSON.
    pub fn objects(&self) -> Vec<Value> {
        let parse =
            |line| serde_json::from_str(line).unwrap_or_else(|_| panic!("not JSON: {self:?}"));
        self.stdout.lines().map(parse).collect()
    }

    /// The one line of standard output, as JSON.
    pub fn object(&self) -> Value {
        let [object] =
            self.objects().try_into().unwrap_or_else(|_| panic!("not one object: {self:?}"));
        object
    }
}

pub fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_solvcert"))
}

/// Runs `solvcert` with nothing on standard input.
pub fn solvcert<A: AsRef<OsStr>>(arguments: impl IntoIterator<Item = A>) -> Run {
    finish(command().args(arguments), b"")
}

/// Runs a command to its end on some input.
pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let code = output.status.code().unwrap_or_else(|| panic!("killed: {}", text(&output.stderr)));
    Run { code, stdout: text(&output.stdout), stderr: text(&output.stderr) }
}

/// A path in the checkout.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The rows of a table in `tests/cases`, by column name.
pub fn cases(file: &str) -> Vec<HashMap<String, String>> {
    let text = std::fs::read_to_string(project("tests/cases").join(file)).unwrap();
    let mut rows = text.lines().map(|line| line.split('\t').map(str::to_owned));
    let header = rows.next().unwrap();
    rows.map(|row| header.clone().zip(row).collect()).collect()
}

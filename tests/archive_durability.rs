//! Nothing that was reported stored is lost: not to a kill, to other writers, or to a full disk.

mod common;

use std::collections::HashSet;
use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread;

use common::{Run, command, finish};
use serde_json::Value;
use tempfile::TempDir;

/// Writes a list of distinct terms, and returns the arguments that audit it into `a.db`.
fn claims(folder: &Path, numbers: Range<usize>) -> Vec<String> {
    let name = format!("{}-{}.txt", numbers.start, numbers.end);
    let terms: String = numbers.map(|number| format!("I x{number}\n")).collect();
    fs::write(folder.join(&name), terms).unwrap();
    ["audit", &name, "--json", "--archive", "a.db"].map(str::to_owned).into()
}

fn run(folder: &Path, arguments: &[String]) -> Run {
    finish(command().current_dir(folder).args(arguments), b"")
}

/// The ids on the complete lines of some output.
fn ids(output: &str) -> HashSet<String> {
    let objects = output.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    objects.map(|object| object["id"].as_str().unwrap().to_owned()).collect()
}

/// The ids in the archive, which must be sound.
fn stored(folder: &Path) -> HashSet<String> {
    let archive =
        |action| run(folder, &["archive", action, "--json", "--archive=a.db"].map(String::from));
    let verify = archive("verify");
    assert_eq!(verify.code, 0, "{verify:?}");
    ids(&archive("list").stdout)
}

#[test]
fn a_killed_writer_loses_nothing_and_the_run_resumes() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let arguments = claims(folder, 0..40_000);
    let mut writer = command().current_dir(folder).args(&arguments).stdout(Stdio::piped()).spawn();
    let writer = writer.as_mut().unwrap();
    let (mut output, mut reported) = (BufReader::new(writer.stdout.take().unwrap()), String::new());
    output.read_line(&mut reported).unwrap();
    thread::scope(|scope| {
        let reader = scope.spawn(|| output.read_to_string(&mut reported).unwrap());
        // The journal exists only inside a transaction.
        while !folder.join("a.db-journal").exists() && !reader.is_finished() {
            thread::yield_now();
        }
        writer.kill().unwrap();
    });
    writer.wait().unwrap();
    let kept = stored(folder);
    assert!(!kept.is_empty() && ids(&reported).is_subset(&kept));

    let resumed = run(folder, &arguments);
    assert_eq!(resumed.stdout.matches(r#""archive":"reused""#).count(), kept.len());
    assert_eq!(stored(folder).len(), 40_000);
}

#[test]
fn four_writers_make_and_fill_one_archive_at_once() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let lists = [0, 500, 1000, 1500].map(|start| claims(folder, start..start + 1000));
    let runs = thread::scope(|scope| {
        lists.each_ref().map(|list| scope.spawn(|| run(folder, list))).map(|it| it.join().unwrap())
    });
    runs.iter().for_each(|run| assert_eq!(run.code, 0, "{}", run.stderr));
    let reported: HashSet<_> = runs.iter().flat_map(|run| ids(&run.stdout)).collect();
    assert_eq!((reported.len(), &reported), (2500, &stored(folder)));
}

/// Runs the command where no file may grow past so many blocks of 512 bytes.
#[cfg(unix)]
fn cramped(folder: &Path, blocks: usize, arguments: &[String]) -> Run {
    let script = format!("ulimit -f {blocks}; exec \"$0\" \"$@\"");
    let mut shell = Command::new("sh");
    shell.current_dir(folder).args(["-c", &script]).arg(command().get_program()).args(arguments);
    finish(&mut shell, b"")
}

#[cfg(unix)]
#[test]
fn a_write_that_finds_no_space_is_not_reported_and_harms_nothing() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let mut reported = ids(&run(folder, &claims(folder, 0..100)).stdout);
    let arguments = claims(folder, 100..5000);
    let failed = cramped(folder, 400, &arguments);
    assert!(failed.code == 2 && failed.stderr.contains("space"), "{}", failed.stderr);
    reported.extend(ids(&failed.stdout));
    assert_eq!(stored(folder), reported);
    assert_eq!(run(folder, &arguments).code, 0);
    assert_eq!(stored(folder).len(), 5000);
}

#[cfg(unix)]
#[test]
fn a_certificate_file_is_written_whole_or_not_at_all() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    fs::write(folder.join("old.cert"), "old").unwrap();
    let arguments = ["prove", &"I ".repeat(500), "-o", "old.cert"].map(String::from);
    assert_eq!(cramped(folder, 1, &arguments).code, 2);
    assert_eq!(fs::read(folder.join("old.cert")).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn export_rescues_the_entries_around_a_ruined_page() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let rows = run(folder, &claims(folder, 0..200)).stdout;
    let mut bytes = fs::read(folder.join("a.db")).unwrap();
    let page = bytes.chunks_mut(4096).find(|page| page.windows(4).any(|it| it == b"x100")).unwrap();
    let lost = page.windows(9).filter(|it| it == b"\x89solvcert").count();
    page.fill(0xFF);
    fs::write(folder.join("a.db"), bytes).unwrap();
    let export = run(folder, &["archive", "export", "out", "--archive=a.db"].map(String::from));
    assert!(export.code == 1 && export.stdout.contains("cannot be read"), "{export:?}");
    let sums = fs::read_to_string(folder.join("out/SHA256SUMS")).unwrap();
    assert_eq!(ids(&rows).iter().filter(|id| sums.contains(*id)).count(), 200 - lost);
}

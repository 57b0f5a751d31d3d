//! Times work in this process, and runs of the command.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use cpu_time::ProcessTime;
use wait4::Wait4;

const ROUNDS: usize = 5;

/// The least processor time of each job. They take turns, so that a busy moment hits them all.
pub fn least_time<const N: usize>(jobs: [&dyn Fn(); N]) -> [f64; N] {
    let mut least = [f64::INFINITY; N];
    for _ in 0..ROUNDS {
        for (job, least) in jobs.iter().zip(&mut least) {
            let start = ProcessTime::now();
            job();
            *least = least.min(start.elapsed().as_secs_f64());
        }
    }
    least
}

pub struct Usage {
    pub seconds: f64,
    pub processor: f64,
    pub mebibytes: f64,
}

pub const SOLVCERT: &str = env!("CARGO_BIN_EXE_solvcert");

fn command(program: &Path, folder: &Path, line: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder).args(line.split(' ')).stderr(Stdio::null());
    command
}

/// Builds an example with the optimisation of a release, and returns its path.
pub fn example(name: &str) -> PathBuf {
    built(name, &["--example"], "examples")
}

/// The same for any program that some flags of cargo choose, and that lands in some folder.
pub fn built(name: &str, flags: &[&str], folder: &str) -> PathBuf {
    let release = Path::new(SOLVCERT).parent().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--quiet", "--release"]).args(flags).args([name, "--target-dir"]);
    assert!(cargo.arg(release.parent().unwrap()).status().unwrap().success());
    release.join(folder).join(name)
}

/// The least time that each short command takes from start to exit. They take turns.
pub fn side_by_side<const N: usize>(folder: &Path, commands: [(&Path, &str); N]) -> [f64; N] {
    let mut least = [f64::INFINITY; N];
    for _ in 0..10 * ROUNDS {
        for ((program, line), least) in commands.iter().zip(&mut least) {
            let start = Instant::now();
            assert!(
                command(program, folder, line).stdout(Stdio::null()).status().unwrap().success()
            );
            *least = least.min(start.elapsed().as_secs_f64());
        }
    }
    least
}

/// The quickest of several runs of a command line, which must give a definite answer.
pub fn solvcert(folder: &Path, line: &str) -> Usage {
    let run = |_| {
        let start = Instant::now();
        let used = command(SOLVCERT.as_ref(), folder, line)
            .stdout(Stdio::null())
            .spawn()
            .unwrap()
            .wait4()
            .unwrap();
        assert!(used.status.success(), "{line}");
        let processor = (used.rusage.utime + used.rusage.stime).as_secs_f64();
        Usage {
            seconds: start.elapsed().as_secs_f64(),
            processor,
            mebibytes: used.rusage.maxrss as f64 / f64::from(1 << 20),
        }
    };
    (0..ROUNDS).map(run).min_by(|left, right| left.seconds.total_cmp(&right.seconds)).unwrap()
}

pub fn output(program: &Path, folder: &Path, line: &str) -> String {
    String::from_utf8(command(program, folder, line).output().unwrap().stdout).unwrap()
}

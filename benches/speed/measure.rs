//! Times work in this process, and runs of the command.

use std::path::Path;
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

fn command(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert"));
    command.current_dir(folder).args(line.split(' ')).stderr(Stdio::null());
    command
}

/// The quickest of several runs of a command line, which must give a definite answer.
pub fn solvcert(folder: &Path, line: &str) -> Usage {
    let run = |_| {
        let start = Instant::now();
        let used = command(folder, line).stdout(Stdio::null()).spawn().unwrap().wait4().unwrap();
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

pub fn output(folder: &Path, line: &str) -> String {
    String::from_utf8(command(folder, line).output().unwrap().stdout).unwrap()
}

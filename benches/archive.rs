//! How an archive scales: `cargo bench --bench archive -- [CERTIFICATES]`, a million by default.
//!
//! It fills a large archive and one a hundredth its size through the command, and prints ratios.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

const FINDS: usize = 300;

/// A closed term that spells the number in binary. One in eight is unsolvable.
fn term(number: usize) -> String {
    let digits: String = format!("{number:b}").replace('0', " x").replace('1', " y");
    format!(r"\x y.{}{digits}", if number.is_multiple_of(8) { "Omega" } else { "I" })
}

fn solvcert(archive: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_solvcert"));
    command.args(arguments).arg("--archive").arg(archive).stdout(Stdio::null());
    command
}

/// What a command took. Only the first is known where there is no `/proc`.
struct Cost {
    seconds: f64,
    /// Seconds of processor time.
    busy: f64,
    /// MiB of memory.
    peak: f64,
}

fn peak_mebibytes(process: u32) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let field = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(field.trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}

fn busy_seconds(process: u32) -> Option<f64> {
    let stat = fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
    // Fields 14 and 15 are user and system time, in hundredths of a second.
    stat.split(' ').skip(13).take(2).map(|ticks| Some(ticks.parse::<f64>().ok()? / 100.0)).sum()
}

fn measure(command: &mut Command) -> Cost {
    let start = Instant::now();
    let mut child = command.spawn().unwrap();
    let (mut peak, mut busy) = (f64::NAN, f64::NAN);
    while child.try_wait().unwrap().is_none() {
        peak = peak_mebibytes(child.id()).unwrap_or(peak);
        busy = busy_seconds(child.id()).unwrap_or(busy);
        thread::sleep(Duration::from_millis(5));
    }
    assert!(child.wait().unwrap().success(), "{command:?}");
    Cost { seconds: start.elapsed().as_secs_f64(), busy, peak }
}

fn fill(folder: &Path, size: usize) -> PathBuf {
    let (claims, archive) = (folder.join("terms.txt"), folder.join(format!("{size}.db")));
    let mut file = BufWriter::new(File::create(&claims).unwrap());
    (0..size).for_each(|number| writeln!(file, "{}", term(number)).unwrap());
    file.flush().unwrap();
    let Cost { seconds, peak, .. } = measure(solvcert(&archive, &["audit"]).arg(&claims));
    let mebibytes = fs::metadata(&archive).unwrap().len() >> 20;
    println!("audit  {size:>9} terms: {seconds:.2} s, {peak:.1} MiB; file {mebibytes} MiB");
    archive
}

/// The median milliseconds of a whole `find` in each archive. They take turns, to share any noise.
fn find(archives: &[(usize, PathBuf); 2]) -> [f64; 2] {
    let mut times = [Vec::new(), Vec::new()];
    for round in 0..FINDS {
        for ((size, archive), times) in archives.iter().zip(&mut times) {
            let mut command = solvcert(archive, &["archive", "find", &term(round * 7919 % size)]);
            let start = Instant::now();
            assert!(command.status().unwrap().success());
            times.push(start.elapsed());
        }
    }
    times.map(|mut times| times.select_nth_unstable(FINDS / 2).1.as_secs_f64() * 1000.0)
}

fn main() {
    let given = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let large = given.map_or(1_000_000, |size| size.parse().expect("a number of certificates"));
    assert!(large >= 100, "the size must be at least 100");
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let archives = [large / 100, large].map(|size| (size, fill(folder.path(), size)));

    let [few, many] = find(&archives);
    println!("find:   {few:.2} ms and {many:.2} ms, ratio {:.2}", many / few);

    let [small, large] =
        archives.map(|(_, archive)| measure(&mut solvcert(&archive, &["archive", "verify"])));
    let (low, high) = (small.peak, large.peak);
    println!("verify: {low:.1} MiB and {high:.1} MiB, ratio {:.2}", high / low);
    let (Cost { seconds, busy, .. }, cores) = (large, thread::available_parallelism().unwrap());
    println!("verify: {seconds:.1} s, with {:.2} of {cores} cores busy", busy / seconds);
}

//! Every speed figure beside its baseline, in one run: `cargo bench --bench speed [-- TERM.lam]`.
//!
//! The file, if given, is a closed λ-term that takes the place of the built-in program.
//! `--programs` and `--census` keep to those rows. `--proved=BITS` runs the proved checker over a
//! census instead.

mod krivine;
mod measure;
#[path = "../../tests/problems/mod.rs"]
mod problems;
mod proved;
mod reading;

use std::fs;
use std::path::Path;
use std::time::Instant;

use measure::{Usage, least_time, solvcert};
use solvcert_checker::{Limits, check_proof};
use solvcert_format::{Encoding, Proof};

const CENSUS_BITS: usize = 32;
const CENSUS_TARGET: u32 = 30;

fn report(what: &str, measured: f64, baseline: f64, target: &str) {
    println!("{what:<44}{measured:>9.3} /{baseline:>9.3} ={:>7.2}   {target}", measured / baseline);
}

fn main() {
    let given = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let program =
        given.map_or_else(|| problems::arithmetic(1), |path| fs::read_to_string(path).unwrap());
    let folder = tempfile::tempdir().unwrap();
    if let Some(bits) = std::env::args().find_map(|it| it.strip_prefix("--proved=")?.parse().ok()) {
        return proved::census(folder.path(), bits);
    }
    println!(
        "{:<44}{:>9} /{:>9} ={:>7}   target",
        "seconds, unless said", "measured", "baseline", "ratio"
    );
    let [only_programs, only_census] =
        ["--programs", "--census"].map(|flag| std::env::args().any(|argument| argument == flag));
    // A child's peak memory starts from its parent's, so commands run while this process is small.
    if only_programs || !only_census {
        programs(folder.path(), &program);
    }
    if only_census {
        census(folder.path());
    }
    if only_programs || only_census {
        return;
    }
    proved::ratios(folder.path());
    reading::large_texts(folder.path(), report);
    scaling(folder.path());
    searches(folder.path());
    observations(folder.path());
    census(folder.path());
    encodings(&fs::read(folder.path().join("program.cert")).unwrap());
}

/// Whole processes: `prove` against the machine of `benches/baseline/call_by_need.rs`.
fn programs(folder: &Path, program: &str) {
    let machine = measure::example("call_by_need");
    for (name, text, target) in
        [("program", program, "at most 5"), ("counter", &problems::counter(1), "none")]
    {
        fs::write(folder.join(name), text).unwrap();
        let prove = format!("prove --file {name} -o {name}.cert");
        let [ours, theirs] =
            measure::side_by_side(folder, [(measure::SOLVCERT.as_ref(), &prove), (&machine, name)]);
        report(&format!("{name}: prove, ms"), 1e3 * ours, 1e3 * theirs, target);
        let bytes = fs::metadata(folder.join(format!("{name}.cert"))).unwrap().len();
        let steps = measure::output(&machine, folder, name).trim().parse().unwrap();
        report(&format!("{name}: bytes for each β-step"), bytes as f64, steps, "none");
    }
}

fn encodings(binary: &[u8]) {
    let recheck =
        |bytes: &[u8]| _ = check_proof(&Proof::decode(bytes).unwrap(), Limits::default()).unwrap();
    let text = Proof::decode(binary).unwrap().encode(Encoding::Sexp);
    let [from_binary, from_text] = least_time([&|| recheck(binary), &|| recheck(&text)]);
    report("program: check S-expressions, ms", 1e3 * from_text, 1e3 * from_binary, "at most 10");
}

fn census(folder: &Path) {
    // One pass of the baseline is so short that its best time would hide the machine's busy moments,
    // which a census cannot avoid. So it is timed over as many passes as the target allows.
    let pass = |_| assert_eq!(krivine::census(CENSUS_BITS), (2_148_823, 2_143_828));
    let [baseline] = least_time([&|| (0..CENSUS_TARGET).for_each(pass)])
        .map(|all| all / f64::from(CENSUS_TARGET));
    let [one, two] = [1, 2]
        .map(|jobs| solvcert(folder, &format!("census --max-size {CENSUS_BITS} --jobs {jobs}")));
    report("census to 32 bits: processor time", one.processor, baseline, "at most 30");
    report("census: one core against two", one.seconds, two.seconds, "at least 1.8");
}

fn scaling(folder: &Path) {
    let deep = |depth: usize| format!("{}x{}", r"(\y.y) (\y.".repeat(depth), ")".repeat(depth));
    let rows = |count: usize| {
        (0..count)
            .map(|row| format!("{}\n", problems::separation(row as u64 % 500, 12, 2)))
            .collect::<String>()
    };
    let jobs = [
        ("steps", "prove --file input -o output", 1, problems::counter as fn(usize) -> String),
        ("depth", "prove --file input -o output", 100_000, deep),
        ("rows", "audit input", 1_000, rows),
    ];
    for (what, line, usual, input) in jobs {
        let [small, large] = [usual, 10 * usual].map(|size| -> Usage {
            fs::write(folder.join("input"), input(size)).unwrap();
            solvcert(folder, line)
        });
        report(
            &format!("ten times the {what}: processor time"),
            large.processor,
            small.processor,
            "at most 12",
        );
        report(
            &format!("ten times the {what}: MiB"),
            large.mebibytes,
            small.mebibytes,
            "at most 12",
        );
    }
}

fn searches(folder: &Path) {
    for (what, ty) in [
        ("200 copies", problems::copies(200)),
        ("chain of 100", problems::chain(100)),
        ("trees of 10", problems::trees(10)),
    ] {
        report(
            &format!("inhabit --all: {what}"),
            solvcert(folder, &format!("inhabit --all {ty}")).seconds,
            1.0,
            "under 1",
        );
    }
    for table in ["separation", "planted"] {
        fs::copy(
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/cases/{table}.tsv")),
            folder.join("table.tsv"),
        )
        .unwrap();
        report(
            &format!("audit {table}.tsv"),
            solvcert(folder, "audit table.tsv").seconds,
            10.0,
            "under 1",
        );
    }
    let separation = |seed| {
        let (size, count) =
            [(6, 2), (12, 2), (30, 2), (100, 2), (12, 4), (30, 6)][seed as usize % 6];
        problems::separation(seed, size, count)
    };
    let planted = |seed| problems::planted(seed, 3 << (seed % 4));
    for (what, problem) in
        [("separation", &separation as &dyn Fn(u64) -> String), ("planted", &planted)]
    {
        let seeds = 1_000_000..1_000_600;
        fs::write(
            folder.join("fresh"),
            seeds.clone().map(|seed| problem(seed) + "\n").collect::<String>(),
        )
        .unwrap();
        let certified = measure::output(measure::SOLVCERT.as_ref(), folder, "audit fresh --json")
            .matches(r#""verdict":"solvable""#)
            .count();
        report(
            &format!("fresh {what} problems certified"),
            certified as f64,
            seeds.count() as f64,
            "at least 0.99",
        );
    }
}

/// Each problem has a process of its own, so that the slowest one can be told.
fn observations(folder: &Path) {
    let (seeds, mut unknown, mut slowest) = (2_000_000..2_002_000, 0, 0.0_f64);
    for seed in seeds.clone() {
        let problem = problems::observation(seed, [2, 3, 5, 8][seed as usize % 4]);
        fs::write(folder.join("input"), problem).unwrap();
        let start = Instant::now();
        match measure::output(measure::SOLVCERT.as_ref(), folder, "prove --file input") {
            said if said.contains("solvable: ") => {
                slowest = slowest.max(start.elapsed().as_secs_f64())
            }
            _ => unknown += 1,
        }
    }
    report(
        "fresh observations left unknown, %",
        unknown.into(),
        seeds.count() as f64 / 100.0,
        "at most 2",
    );
    report("the slowest of the others", slowest, 1.0, "under 1");
}

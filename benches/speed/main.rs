//! Every speed figure beside its baseline, in one run: `cargo bench --bench speed [-- TERM.lam]`.
//!
//! The file, if given, is a closed λ-term that takes the place of the built-in program.

mod krivine;
mod measure;
#[path = "../../tests/problems/mod.rs"]
mod problems;

use std::fs;
use std::path::Path;

use lambda_calculus::{CBN, Var, abs, app};
use measure::{Usage, least_time, solvcert};
use solvcert_checker::{Limits, check};
use solvcert_format::{Certificate, Encoding, Subject, Term, TermId};
use solvcert_generator::{Budget, Prover, Search};

const CENSUS_BITS: usize = 32;
const CENSUS_TARGET: u32 = 40;

fn report(what: &str, measured: f64, baseline: f64, target: &str) {
    println!("{what:<44}{measured:>9.3} /{baseline:>9.3} ={:>7.2}   {target}", measured / baseline);
}

fn main() {
    let given = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let program =
        given.map_or_else(|| problems::arithmetic(1), |path| fs::read_to_string(path).unwrap());
    let folder = tempfile::tempdir().unwrap();
    println!(
        "{:<44}{:>9} /{:>9} ={:>7}   target",
        "seconds, unless said", "measured", "baseline", "ratio"
    );
    // A child's peak memory starts from its parent's, so commands run while this process is small.
    scaling(folder.path());
    searches(folder.path());
    census(folder.path());
    fs::write(folder.path().join("program.lam"), &program).unwrap();
    let memory = solvcert(folder.path(), "prove --file program.lam -o program.cert").mebibytes;
    report("program: prove command, MiB", memory, 256.0, "under 1");
    certificate(&program);
}

fn plain_term(subject: &Subject, term: TermId) -> lambda_calculus::Term {
    match subject.terms[term] {
        Term::Var(index) => Var(index as usize + 1),
        Term::Lam(_, body) => abs(plain_term(subject, body)),
        Term::App(function, argument) => {
            app(plain_term(subject, function), plain_term(subject, argument))
        }
        _ => panic!("the baseline takes pure λ-terms alone"),
    }
}

fn certificate(program: &str) {
    let subject: Subject = program.parse().unwrap();
    let prove = || {
        let certificate = Prover::default()
            .prove(&program.parse().unwrap(), Search::All, Budget::default())
            .unwrap();
        check(&certificate, Limits::default()).unwrap().certificate().encode(Encoding::Binary)
    };
    let recheck =
        |bytes: &[u8]| _ = check(&Certificate::decode(bytes).unwrap(), Limits::default()).unwrap();
    let binary = prove();
    let text = Certificate::decode(&binary).unwrap().encode(Encoding::Sexp);
    let [baseline, proving, from_binary, from_text] = least_time([
        &|| _ = plain_term(&subject, subject.root).reduce(CBN, 0),
        &|| drop(prove()),
        &|| recheck(&binary),
        &|| recheck(&text),
    ]);
    report("program: parse, prove, check, encode", proving, baseline, "at most 1");
    report("program: decode binary, check", from_binary, baseline, "at most 0.4");
    report("program: the same from S-expressions", from_text, from_binary, "at most 10");
}

fn census(folder: &Path) {
    // One pass of the baseline is so short that its best time would hide the machine's busy moments,
    // which a census cannot avoid. So it is timed over as many passes as the target allows.
    let pass = |_| assert_eq!(krivine::census(CENSUS_BITS), (2_148_823, 2_143_828));
    let [baseline] = least_time([&|| (0..CENSUS_TARGET).for_each(pass)])
        .map(|all| all / f64::from(CENSUS_TARGET));
    let [one, two] = [1, 2]
        .map(|jobs| solvcert(folder, &format!("census --max-size {CENSUS_BITS} --jobs {jobs}")));
    report("census to 32 bits: processor time", one.processor, baseline, "at most 40");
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
        ("steps", "prove --file input -o output", 1, problems::arithmetic as fn(usize) -> String),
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
        let certified = measure::output(folder, "audit fresh --json")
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

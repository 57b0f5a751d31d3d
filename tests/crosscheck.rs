//! `solvcert crosscheck`, against a real peer and a faulty one.

mod common;

use std::fs;
use std::process::Command;
use std::sync::LazyLock;

use common::{Run, command, finish, project, solvcert};
use serde_json::{Value, json};
use solvcert_format::Subject;
use tempfile::TempDir;

/// Running one test target does not build the examples, so Cargo is asked for them.
fn peer(name: &str) -> String {
    static BUILT: LazyLock<Vec<Value>> = LazyLock::new(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(project("")).args(["build", "--examples", "--message-format=json"]);
        let run = finish(&mut cargo, b"");
        assert_eq!(run.code, 0, "{}", run.stderr);
        run.objects()
    });
    let mut built = BUILT.iter().filter(|message| message["target"]["name"] == name);
    built.find_map(|message| message["executable"].as_str()).unwrap().to_owned()
}

/// Runs with `claims` on standard input, and lends the folder of disagreements.
fn crosscheck(flags: &str, command_line: &[&str], claims: &str) -> (Run, TempDir) {
    let out = TempDir::new().unwrap();
    let mut solvcert = command();
    solvcert.args(["crosscheck", "--json", "--budget=20000", "--out"]).arg(out.path());
    solvcert.args(flags.split_whitespace()).arg("--").arg(peer(command_line[0]));
    (finish(solvcert.args(&command_line[1..]), claims.as_bytes()), out)
}

fn statuses(run: &Run) -> Vec<String> {
    run.objects().iter().map(|case| case["status"].as_str().unwrap().to_owned()).collect()
}

fn saved(case: &Value) -> Value {
    serde_json::from_slice(&fs::read(case["saved"].as_str().unwrap()).unwrap()).unwrap()
}

#[test]
fn the_lambda_calculus_crate_agrees() {
    for compare in ["verdicts", "normal-forms"] {
        let flags = format!("--pure --count 300 --compare {compare}");
        let (run, out) = crosscheck(&flags, &["lambda_calculus_peer"], "");
        assert_eq!(run.code, 0, "{}", run.stderr);
        assert!(statuses(&run).iter().filter(|it| *it == "agreed").count() > 280);
        assert_eq!(fs::read_dir(&out).unwrap().count(), 0);
    }
    let (run, _) = crosscheck("- --pure", &["lambda_calculus_peer"], "Omega\n<I, I>\nx\n(");
    assert_eq!(statuses(&run), ["agreed", "skipped", "abstained", "error"]);
}

#[test]
fn a_substitution_that_captures_is_found_and_shrunk() {
    let flags = "--pure --count 200 --compare normal-forms";
    let (run, _out) = crosscheck(flags, &["faulty_peer", "capture"], "");
    assert_eq!(run.code, 1);
    let found: Vec<_> =
        run.objects().into_iter().filter(|it| it["status"] == "disagreed").collect();
    let term = |text: &Value| text.as_str().unwrap().parse::<Subject>().unwrap();
    let sizes: Vec<_> = found.iter().map(|case| term(&case["shrunk"]).terms.nodes.len()).collect();
    // No closed term smaller than \x.(\y.\x.y) x can capture.
    assert!(sizes.contains(&6) && sizes.iter().all(|&size| size <= 14), "{sizes:?}");
    for case in &found {
        let normal = solvcert(["reduce", "--normal", "--json", case["shrunk"].as_str().unwrap()]);
        assert_eq!(term(&case["solvcert"]).digest(), term(&normal.object()["result"]).digest());
        assert_eq!(saved(case)["trace"].as_array().unwrap().len(), normal.object()["steps"]);
        let [file, term, result] =
            ["certificate", "shrunk", "solvcert"].map(|it| case[it].as_str().unwrap());
        let claim = ["check", file, "--term", term, "--result", result, "--expect=normal-form"];
        assert_eq!(solvcert(claim).code, 0);
    }
}

#[test]
fn a_wrong_verdict_is_saved_with_its_certificate() {
    let claims = r"\f.(\g.K (g g) f) (\w.I (w w))";
    let (run, _out) =
        crosscheck("- --peer-syntax blc", &["faulty_peer", "say", "solvable"], claims);
    let case = run.object();
    assert_eq!((run.code, &saved(&case)["request"]), (1, &json!("solve 010001101000011010")));
    let certificate = case["certificate"].as_str().unwrap();
    assert_eq!(solvcert(["check", certificate, "--term=Omega", "--expect=unsolvable"]).code, 0);
}

#[test]
fn normal_forms_are_read_in_the_notation_of_the_peer() {
    let flags = "- --compare normal-forms --peer-syntax debruijn";
    let (run, _out) = crosscheck(flags, &["faulty_peer", "say", r"normal \1"], "S K K\nK\nOmega");
    assert_eq!(statuses(&run), ["agreed", "disagreed", "unknown"]);
}

#[test]
fn inhabitants_are_compared_as_sets() {
    let ask = |reply, ty| crosscheck("- --compare inhabitants", &["faulty_peer", "say", reply], ty);
    assert_eq!(ask(r"inhabitants \f.f ; \f x.f x ; \g.g", "type\n[[a]->a]->[a]->a").0.code, 0);
    assert_eq!(ask(r"inhabitants \f.f Omega", "[[]->a]->a").0.code, 0);
    let (run, _out) = ask("inhabitants", "[[a]->a]->[a]->a");
    let case = saved(&run.object());
    assert_eq!((run.code, &case["shrunk"]), (1, &json!("[a]->a")));
    assert_eq!(case["missing"][0]["derivation"], json!(["abs [a]->a", "ax a"]));
}

#[test]
fn each_wrong_set_of_inhabitants_is_saved_with_a_certificate() {
    for (reply, ty, claim, is_proof) in [
        ("inhabitants", "o", "inhabited", true),
        (r"inhabitants \x.x", "a", "uninhabited", true),
        (r"inhabitants \x.x", "o", "lacks type", true),
        ("inhabitants <I, I>", "o", "has type", true),
        ("inhabitants <I, I> ; <Omega, Omega>", "o", "has type", false),
    ] {
        let peer = ["faulty_peer", "say", reply];
        let (run, _out) = crosscheck("- --compare inhabitants", &peer, ty);
        let case = run.object();
        let file = case["certificate"].as_str().unwrap();
        let report = solvcert(["check", file, "--json"]).object();
        assert_eq!(
            (&report["answer"], &report["type"]),
            (&json!(claim), &case["shrunk"]),
            "{case}"
        );
        assert_eq!(case["rests_on_generator"].is_null(), is_proof, "{case}");
    }
}

#[test]
fn a_peer_that_fails_is_reported_as_that_and_the_run_goes_on() {
    for (fault, expected, reason) in [
        ("crash", ["agreed", "crashed", "agreed", "agreed"], "out of cheese"),
        ("hang", ["agreed", "hung", "agreed", "agreed"], "--peer-timeout"),
        ("babble", ["agreed", "nonsense", "agreed", "agreed"], "perhaps"),
        ("repeat", ["agreed", "agreed", "nonsense", "agreed"], "number 3"),
    ] {
        let flags = if fault == "hang" { "- --peer-timeout 2" } else { "-" };
        let (run, _) = crosscheck(flags, &["faulty_peer", fault], "I\nK\nS\nY");
        assert_eq!(statuses(&run), expected);
        assert!(run.code == 2 && run.stdout.contains(reason), "{run:?}");
    }
    let run = solvcert(["crosscheck", "--", "no such program"]);
    assert!(run.code == 2 && run.stderr.contains("cannot start"));
}

#[test]
fn a_seed_fixes_the_cases_and_abstaining_is_not_agreeing() {
    for compare in ["verdicts", "inhabitants"] {
        let run = |seed| {
            let flags = format!("--count 20 --seed {seed} --compare {compare}");
            crosscheck(&flags, &["faulty_peer", "say", "unknown"], "").0
        };
        assert_eq!(run(1).code, 3);
        assert_eq!(run(1).stdout, run(1).stdout);
        assert_ne!(run(1).stdout, run(2).stdout);
    }
}

#[test]
fn half_a_reply_is_a_crash_and_no_answer() {
    let (run, out) = crosscheck("- --compare normal-forms", &["faulty_peer", "halve"], "delta\nI");
    assert_eq!(statuses(&run), ["crashed", "crashed"]);
    assert!(run.code == 2 && run.stdout.contains("middle") && run.stdout.contains("cheese"));
    assert_eq!(fs::read_dir(&out).unwrap().count(), 0);
}

#[test]
fn a_peer_that_never_answers_ends_the_run_early() {
    for (flags, peer, status, why) in [
        ("", &["faulty_peer", "halve"][..], "crashed", "out of cheese"),
        ("--compare inhabitants", &["faulty_peer", "say", "yes"], "nonsense", "inhabit [a]->a"),
        ("--peer-syntax blc", &["faulty_peer", "say", "yes"], "nonsense", "solve 0010"),
        ("--peer-timeout 1", &["faulty_peer", "hoard"], "hung", "once its input is closed"),
    ] {
        let (run, _) = crosscheck(flags, peer, "");
        assert_eq!(statuses(&run), [status; 3]);
        let is_explained = run.stderr.contains("stopped early") && run.stderr.contains(why);
        assert!(run.code == 2 && is_explained, "{run:?}");
    }
}

#[test]
fn a_peer_that_fails_only_on_hard_cases_is_asked_them_all() {
    let (run, _) = crosscheck("-", &["faulty_peer", "choke"], &("S\n".repeat(7) + "K"));
    assert_eq!(statuses(&run), [&["crashed"; 7][..], &["agreed"]].concat());
    assert!(!run.stderr.contains("stopped early"));
}

/// The wrapper's child holds a named pipe open, so reading it to its end waits for that child.
#[cfg(unix)]
#[test]
fn nothing_that_a_peer_starts_outlives_its_failure_or_the_run() {
    use std::io::{BufRead, BufReader, Read};
    use std::os::unix::process::ExitStatusExt;

    use rustix::process::{Pid, Signal, kill_process};

    let child = "(echo started; sleep 60; echo survived) > pipe & read go < gate";
    for (then, signal) in [
        ("echo babble; wait", None),
        ("echo 1 unknown; cat > /dev/null", None),
        ("wait", Some(Signal::TERM)),
    ] {
        let folder = TempDir::new().unwrap();
        let made = Command::new("mkfifo").current_dir(&folder).args(["pipe", "gate"]).status();
        assert!(made.unwrap().success());
        let mut run = command();
        run.current_dir(&folder).args(["crosscheck", "--count=1", "--peer-timeout=600", "--"]);
        run.args(["sh", "-c", &format!("{child}; {then}")]).stdout(std::process::Stdio::null());
        let mut run = run.spawn().unwrap();
        let mut pipe = BufReader::new(fs::File::open(folder.path().join("pipe")).unwrap());
        let mut said = String::new();
        pipe.read_line(&mut said).unwrap();
        fs::write(folder.path().join("gate"), "\n").unwrap();
        signal.inspect(|&signal| kill_process(Pid::from_child(&run), signal).unwrap());
        assert_eq!(run.wait().unwrap().signal(), signal.map(Signal::as_raw));
        pipe.read_to_string(&mut said).unwrap();
        assert_eq!(said, "started\n", "{then}");
    }
}

//! The contract of `prove`, `check`, `convert`, `reduce`, `type` and `inhabit`.

#[path = "commands/claims.rs"]
mod claims;
mod common;

use std::fs;

use common::{command, finish, solvcert};
use serde_json::json;
use solvcert_format::{Digest, Subject};

fn same_term(left: &serde_json::Value, right: &str) -> bool {
    left.as_str().unwrap().parse::<Subject>().unwrap().digest()
        == right.parse::<Subject>().unwrap().digest()
}

#[test]
fn prove_reports_the_typing_and_a_closed_witness_for_each_variable_and_argument() {
    let run = solvcert(["prove", "--json", r"\z.x y K"]);
    let report = run.object();
    assert_eq!(
        (run.code, &report["verdict"], &report["type"]),
        (0, &json!("solvable"), &json!("[]->o"))
    );
    assert!(same_term(&report["term"], r"\z.x y (\a b.a)"));
    assert!(
        same_term(&report["bindings"]["x"], r"\a b.<I, I>")
            && same_term(&report["bindings"]["y"], "I")
    );
    assert!(same_term(&report["arguments"][0], "I"));
    assert_eq!(
        (&report["steps"], &report["free"], &report["predefined"]),
        (&json!(8), &json!(["x", "y"]), &json!(["K"]))
    );

    let text = solvcert(["prove", r"\z.x y K"]).stdout;
    for part in ["solvable", "8 steps", "typing", "witness", "context", "free", "predefined"] {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn a_certificate_keeps_its_id_and_its_claim_through_both_encodings() {
    let folder = tempfile::tempdir().unwrap();
    let [binary, text, again] = ["a.cert", "a.sexp", "b.cert"]
        .map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    for (term, verdict, other) in
        [("delta", "solvable", "unsolvable"), ("(x I)[<a,b>/x]", "unsolvable", "solvable")]
    {
        let proved = solvcert(["prove", term, "--json", "-o", &binary]).object();
        assert_eq!(proved["id"], Digest::of(&fs::read(&binary).unwrap()).to_string());
        assert_eq!(
            (solvcert(["convert", &binary, &text]).code, solvcert(["convert", &text, &again]).code),
            (0, 0)
        );
        assert!(fs::read_to_string(&text).unwrap().starts_with("(solvcert 1)"));
        assert_eq!(fs::read(&binary).unwrap(), fs::read(&again).unwrap());

        let checked =
            solvcert(["check", "--json", &binary, &text, "--term", term, "--expect", verdict]);
        assert_eq!(checked.code, 0);
        assert!(
            checked.objects().iter().all(|it| it["id"] == proved["id"] && it["verdict"] == verdict)
        );
        for claim in [["--term", "I"], ["--expect", other]] {
            let run = solvcert(["check", "--json", &text, claim[0], claim[1]]);
            assert_eq!((run.code, &run.object()["verdict"]), (1, &json!("rejected")));
        }
    }
}

#[test]
fn standard_streams_carry_terms_and_certificates() {
    let proved = finish(command().args(["prove", "-", "-o", "-", "--encoding", "sexp"]), b"Omega");
    assert!(proved.stderr.starts_with("unsolvable"), "{proved:?}");
    let checked =
        finish(command().args(["check", "-", "--expect", "unsolvable"]), proved.stdout.as_bytes());
    assert_eq!(checked.code, 0);
}

#[test]
fn rejection_wins_over_an_unreadable_file() {
    let empty = tempfile::NamedTempFile::new().unwrap();
    let missing = empty.path().with_extension("missing");
    assert_eq!(solvcert(["check".as_ref(), missing.as_os_str()]).code, 2);
    assert_eq!(solvcert(["check".as_ref(), missing.as_os_str(), empty.path().as_os_str()]).code, 1);
    assert_eq!(solvcert(["prove", r"\x."]).code, 2);
}

#[test]
fn unknown_says_what_was_learnt_and_which_flag_to_raise() {
    // Whichever argument `y` uses first, it fails; but no rule splits on that.
    let beyond_the_rules = r"I[<e,f>/x a][<c,d>/y (y fail) (\z.z x)][<a,b>/y y <y, fail> x]";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("none.cert");
    for (limit, flag) in [("--budget=20000", "--budget"), ("--timeout=0", "--timeout")] {
        let run =
            solvcert(["prove", "--json", beyond_the_rules, limit, "-o", path.to_str().unwrap()]);
        let reason = run.object()["reason"].as_str().unwrap().to_owned();
        assert_eq!(
            (run.code, &run.object()["verdict"], path.exists()),
            (3, &json!("unknown"), false)
        );
        assert!(reason.contains("has a canonical form") && reason.contains(flag), "{reason}");
    }
    for arguments in [["reduce", "Omega"], ["inhabit", "[a,[a]->b]->b"], ["type", "K I I I"]] {
        let run = solvcert([arguments[0], arguments[1], "--budget=3"]);
        assert!(run.code == 3 && (run.stdout + &run.stderr).contains("--budget"), "{arguments:?}");
    }
}

#[test]
fn unknown_shows_the_first_terms_in_the_names_of_the_user() {
    let prove = |flag| solvcert(["prove", "--prelude", "3 3 3 3", "--budget=100", flag]);
    let text = prove("--search=all").stdout;
    for part in ["2 steps    3 (3 (3 3)) 3\n", "the terms grow", "--hints FILE", "--budget"] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert!(!prove("--explicit").stdout.contains("--hints"));
    let seen = prove("--json").object()["seen"].clone();
    assert_eq!((&seen["grows"], &seen["terms"][1]["steps"]), (&json!(true), &json!(2)));
}

#[test]
fn a_larger_budget_is_not_advised_for_a_term_that_is_seen_to_loop() {
    for line in [["prove", "Omega", "--search=narrowing"], ["reduce", "Y K", "--budget=50000"]] {
        let run = solvcert(line);
        assert!(run.code == 3 && !run.stdout.contains("raise it"), "{}", run.stdout);
    }
}

#[test]
fn reduce_traces_a_reduction_that_does_not_end() {
    for (term, steps) in [("Omega", 4), (r"(\x.x x x) (\x.x x x)", 300)] {
        let run = solvcert(["reduce", term, "--trace", "--json", "--budget=50000"]);
        assert_eq!((run.code, run.object()["trace"].as_array().unwrap().len()), (3, steps));
    }
    assert!(solvcert(["reduce", "Omega", "--trace"]).stdout.contains("subs"));
}

#[test]
fn reduce_stops_at_a_canonical_form_unless_asked_for_the_normal_one() {
    for (arguments, result, steps) in [
        (vec![r"(\x.<x, I x>) y"], "<y, I y>", 2),
        (vec![r"(\x.<x, I x>) y", "--normal"], "<y, y>", 4),
        (vec!["x[<x,y>/<y, z>]"], "y", 3),
        (vec![r"(\w.w a)[<a,b>/x] a"], "(a c)[<c,b>/x]", 2),
        (vec!["x fail", "--normal"], "x fail", 0),
        (vec![r"(\y.I fail)[<a,b>/x Omega]", "--normal"], "fail", 4),
    ] {
        let object = solvcert([&["reduce", "--json"], &arguments[..]].concat()).object();
        assert!(
            same_term(&object["result"], result) && object["steps"] == steps,
            "{arguments:?}: {object}"
        );
    }
}

#[test]
fn type_derives_the_least_typing_and_says_what_is_inhabited() {
    let object = solvcert(["type", "--json", r"\x.(x y)[<a,b>/x][<c,d>/z]"]).object();
    assert_eq!(object["type"], "[o,[]->o]->o");
    let needs: Vec<_> = object["needs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["name"], it["inhabited"]]))
        .collect();
    assert_eq!(needs, [json!(["y", true]), json!(["z", true]), json!(["#1", false])]);
    assert_eq!(object["derivation"].as_array().unwrap().len(), object["rules"]);
    assert!(solvcert(["type", "I"]).stdout.contains("ax"));

    for untypable in ["Omega", "<I, I> I"] {
        let run = solvcert(["type", "--json", untypable]);
        assert_eq!((run.code, &run.object()["typable"]), (0, &json!(false)));
    }
}

#[test]
fn inhabit_takes_an_environment_and_uses_all_of_it() {
    assert_eq!(
        solvcert(["inhabit", "b", "--env", "f:[[a]->[]->b]; x:[a]; y:[]"]).stdout,
        "f x Omega\n"
    );
    let run = solvcert(["inhabit", "a", "--env", "x:[a], y:[a]"]);
    assert_eq!((run.code, run.stdout.as_str()), (0, "not inhabited\n"));
    assert_eq!(solvcert(["inhabit", "a->b"]).code, 2);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    // The census would take days if it went on.
    for line in ["census --max-size 50", "inhabit --all [o,o]->[o]->o", "prove I", "type I", "man"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = command().args(line.split(' ')).stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}: {output:?}");
    }
}

#[test]
fn reduce_shows_its_trace_on_request() {
    let object = solvcert(["reduce", "--trace", "--json", "I y"]).object();
    let steps: Vec<_> = object["trace"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["rule"], it["term"]]))
        .collect();
    assert_eq!(steps, [json!(["dB", r"(\i.i) y"]), json!(["subs", "i[i/y]"])]);
    assert!(solvcert(["reduce", "--trace", "I y"]).stdout.contains("subs  «i[i/y]»"));
}

#[test]
fn prove_does_not_overwrite_its_input() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "I").unwrap();
    let path = file.path().to_str().unwrap();
    assert_eq!(solvcert(["prove", "--file", path, "-o", path]).code, 2);
    assert_eq!(fs::read_to_string(path).unwrap(), "I");
    assert!(solvcert(["prove", path]).stderr.contains("--file"));
}

#[test]
fn free_letters_that_run_together_are_not_read_as_a_new_variable() {
    for term in ["I[<y,z>/x][<u,v>/xI]", "(xx)[<a,b>/x]", "(xy)[<a,b>/x][<c,d>/y]"] {
        let run = solvcert(["prove", term]);
        assert!(run.code == 2 && run.stderr.contains("--syntax letters"), "{run:?}");
        let letters = solvcert(["prove", "--json", "--syntax", "letters", term]);
        assert_eq!(letters.object()["verdict"], "unsolvable");
    }
    assert_eq!(solvcert(["prove", "f xs x"]).code, 0);
}

#[test]
fn every_command_takes_a_term_in_the_same_ways() {
    let folder = tempfile::tempdir().unwrap();
    let run = |words: &[&str]| finish(command().current_dir(&folder).args(words), b"K I");
    fs::write(folder.path().join("term.lam"), "K I").unwrap();
    assert_eq!(run(&["prove", "K I", "-o", "a.cert", "--archive", "a.db"]).code, 0);
    let find = ["archive", "find", "--archive", "a.db"];
    for start in [&["prove"][..], &["show"], &["reduce"], &["type"], &find, &["check", "a.cert"]] {
        let first = run(&[start, &["--term", "K I"]].concat());
        assert_eq!(first.code, 0, "{start:?}: {first:?}");
        let flags = [["--term", "-"], ["--file", "term.lam"], ["--term-file", "term.lam"]];
        let bare = (start[0] != "check").then_some(&["K I"][..]);
        for way in flags.iter().map(|flag| &flag[..]).chain(bare) {
            assert_eq!(run(&[start, way].concat()).stdout, first.stdout, "{start:?} {way:?}");
        }
    }
    for start in [["prove", "K I"], ["show", "K I"], ["show", "a.cert"], ["check", "a.cert"]] {
        let expecting = |verdict| run(&[start[0], start[1], "--expect", verdict]).code;
        assert_eq!((expecting("solvable"), expecting("unsolvable")), (0, 1), "{start:?}");
    }
    for missing in ["b.cert", "proofs/b", "proof", "my proof.sexp"] {
        let run = run(&["show", missing]);
        assert!(run.code == 2 && run.stderr.contains("No such file"), "{run:?}");
    }
    assert_eq!(run(&["show", "Omega"]).code, 0);
}

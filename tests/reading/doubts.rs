//! No verdict rests silently on an undefined name.

use serde_json::{Value, json};
use tempfile::TempDir;

use super::common::{command, finish, solvcert};
use super::{refusal, run, verdict};

#[test]
fn another_reading_with_another_verdict_stops() {
    for (flags, text, remedy) in [
        ("", "Theta I", "--prelude"),
        ("", r"$\Theta\,K$", "--prelude"),
        ("", "True Omega x", "--prelude"),
        ("", "17 Ω I", "--prelude"),
        ("", "omega", "--defs"),
        ("--prelude", "T Ω I", "--defs"),
        ("", "Loop = Ω\nloop", "--defs"),
        ("", "CKIΩx", "--syntax letters"),
        ("", "WWW", "--prelude --syntax letters"),
        ("--prelude", "CKIΩ", "--syntax letters"),
        ("", "let k = \\xy.x in k Ω I", "--syntax letters"),
        ("", "let f = \\u.uv in f Ω", "--syntax letters"),
        ("", "let f = \\u.K I uu Ω in f (K I)", "--syntax letters"),
        ("--syntax letters", "true Ω I", "--prelude"),
        ("", "let f = \\n.g n; g = \\n.f n in f I", "further down"),
        ("", "let f = g in let g = Ω in f", "further down"),
        ("", "\\x.let f = g; g = Ω in f", "further down"),
        ("", "let k = K in let k = k I in k Ω", "let rec k"),
        ("", r"(\x.let a = I; x = x a in x) I", "let rec x"),
        ("--syntax letters", "KI = λxy.y\nKKIΩ", "spaces"),
        ("--syntax letters", "fst = K\n(λfst.t)IIΩ", "spaces"),
        ("--syntax letters --prelude", "λp.pfalse", "spaces"),
        ("--free Ω", "Ω", "another name"),
        ("", "(x x)[Ω/x]", "[x:=Ω]"),
        ("", "(x x)[ω/x]", "[x:=ω]"),
    ] {
        let message = refusal(flags, text);
        assert!(message.contains(remedy), "{text}: {message}");
    }
}

#[test]
fn only_a_verdict_that_depends_on_a_name_assumes_it() {
    for (flags, text, assumes) in [
        ("", "x y", json!([])),
        ("", "x' α y_1 Ω", json!([])),
        ("", "M N", json!(["M"])),
        ("", "B x", json!(["B"])),
        ("", "next Ω", json!(["next"])),
        ("", "x true Θ", json!([])),
        ("", "Ω true", json!([])),
        ("", "let f = g; g = I in f", json!(["g"])),
        ("", "a = \\p.p f\na I", json!(["f"])),
        ("", r"let f = \f.f; g = \x.(\y.x) g in let rec f = K I f in f", json!([])),
        ("--free Θ", "Θ K", json!([])),
        ("--free uu,M", r"\u.M uu", json!([])),
        ("--syntax named", "WWW", json!(["WWW"])),
    ] {
        let answer = run(&format!("prove --json {flags}"), text).object();
        assert_eq!(answer["assumes"], assumes, "{text}");
        assert_eq!(answer["warnings"] == json!([]), assumes == json!([]), "{text}");
    }
}

#[test]
fn doubtful_shapes_warn_and_usual_ones_do_not() {
    let warns = |text| run("prove --prelude", text).stdout.contains("warning");
    for text in ["(λs.(s s) λs.(s s))", "(λx.x λy.y)", "(λa.(a a) b)", "x x[x:=I]", "fst <x, y>"]
    {
        assert!(warns(text), "{text}");
    }
    for text in [r"(\x.x y)", r"(\f.f \x.f x)", r"(\x.(x x) (x x))", "(x y)[x/y]", "y x[x:=I]"] {
        assert!(!warns(text), "{text}");
    }
}

#[test]
fn closed_allows_only_declared_names() {
    assert!(refusal("--closed", r"\x.x y").contains("column 6: `y` is not defined"));
    assert!(refusal("--closed", "a = z\nI a").contains("`z`"));
    assert_eq!(verdict("--closed --free y --prelude", "y 2"), "solvable");
}

#[test]
fn every_output_has_the_warning() {
    for command in ["prove", "reduce", "type"] {
        let text = run(command, "M x");
        assert!((text.stdout + &text.stderr).contains("`M` is not defined"), "{command}");
        assert_eq!(run(&format!("{command} --json"), "M x").object()["assumes"], json!(["M"]));
    }
    assert!(run("audit", "M x").stdout.contains("1 with a warning\n  warning  line 1: `M`"));
    let table = run("audit --csv", "M x");
    assert!(table.stdout.contains(",M x,M,") && table.stderr.contains("1 with a warning"));
}

#[test]
fn a_stopped_verdict_is_neither_written_nor_bound() {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    let (file, archive, term) = (path("a.cert"), path("a.db"), path("term.lam"));
    let prove = ["prove", "Θ K", "-o", &file, "--archive", &archive];
    assert_eq!(solvcert(prove).code, 2);
    assert!(!folder.path().join("a.cert").exists());
    assert_eq!(solvcert(["archive", "list", "--archive", &archive]).stdout, "");

    assert_eq!(solvcert([&prove[..], &["--free", "Θ"]].concat()).code, 0);
    std::fs::write(&term, "# with a variable\nΘ K").unwrap();
    let alone: Value = solvcert(["check", &file, "--json"]).object();
    assert!(alone["verdict"] == "solvable" && alone["assumes"] == json!(["Θ"]));
    assert!(solvcert(["show", &file]).stdout.contains("Θ is not defined"));
    for bind in [
        &["check", &file, "--term", "Θ K"][..],
        &["check", &file, "--term-file", &term],
        &["archive", "find", "Θ K", "--archive", &archive],
    ] {
        assert_eq!(solvcert(bind).code, 2, "{bind:?}");
        assert_eq!(solvcert([bind, &["--free", "Θ"]].concat()).code, 0, "{bind:?}");
        assert_ne!(solvcert([bind, &["--prelude"]].concat()).code, 0, "{bind:?}");
    }
    let row = format!("term,claim,certificate\nΘ K,solvable,{file}");
    assert_eq!(finish(command().args(["audit", "-"]), row.as_bytes()).code, 2);
}

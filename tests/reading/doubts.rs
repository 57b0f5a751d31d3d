//! No verdict rests silently on an undefined name.

use serde_json::{Value, json};
use tempfile::TempDir;

use super::common::{cases, command, finish, solvcert};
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
        ("--syntax letters", "(λfc.If c K (fc))(λx.Ω)K", "--prelude"),
        ("--syntax letters", "let f = λx.gx; g = λx.fx in f", "further down"),
        ("--prelude", "TRUE = \\a b.b\ntrue Ω I", "your own"),
        ("--prelude", "is-zero = \\n.false\niszero 0 Ω I", "your own"),
        ("--prelude", "let plus n = plus n n in plus 1", "let rec plus"),
        ("--prelude", "let plus = \\n.plus n n\nplus 1", "let rec plus"),
        ("", "a = I\n; b = Ω\nb", "--free b"),
        ("", "> g = Ω\n\ng", "--free g"),
        ("--prelude", r"let True = \a b.b in true Ω I", "your own"),
        ("--syntax letters", "Yes = λab.a\n(λs.Is Yes Ω)(λab.b)", "spaces"),
        ("", "#define g Ω\ng", "--free g"),
        ("", "g I\n  given g = Ω", "--free g"),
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
    let warns = |text| run("reduce --prelude", text).stderr.contains("warning");
    for text in ["(λs.(s s) λs.s)", "(λx.x λy.y)", "(λa.(a a) b)", "x x[x:=I]", "fst <x, y>"] {
        assert!(warns(text), "{text}");
    }
    for text in [r"(\x.x y)", r"(\f.f \x.f x)", r"(\x.(x x) (x x))", "(x y)[x/y]", "y x[x:=I]"] {
        assert!(!warns(text), "{text}");
    }
}

#[test]
fn a_documented_reading_answers_and_gives_the_other_verdict() {
    for (text, first, other) in [
        ("(λx.x (λs.(s s) λs.(s s)))", "solvable", "unsolvable"),
        ("λp(p p) λq(q q)", "solvable", "unsolvable"),
        ("x x[x:=Ω]", "unsolvable", "solvable"),
        (r"\z.(\p.(p I)[z/p][z/Ω]) I", "solvable", "unsolvable"),
        ("fst <I, I>", "unsolvable", "solvable"),
        ("+ = \\a b.b\nI + Ω", "solvable", "unsolvable"),
        ("plus = \\n.plus n n\nplus 1", "unsolvable", "solvable"),
        (r"let a = true Ω I; true = \a b.b in a", "unsolvable", "solvable"),
    ] {
        let answer = run("prove --json --prelude", text).object();
        assert_eq!(answer["verdict"], first, "{text}");
        let warning = answer["warnings"][0].as_str().unwrap_or_default();
        assert!(warning.contains(&format!("it is {other};")), "{text}: {warning}");
    }
}

#[test]
fn readings_that_agree_get_no_word() {
    for text in [
        "(λx.x λy.y)",
        "I x[x:=I] x[x:=K]",
        "True = \\a b.a\ntrue Ω I",
        "let 2 = succ 2 in 2",
        "spare = (λs.(s s) λs.(s s))\nother = T\nI",
    ] {
        let answer = run("prove --json --prelude", text);
        assert!(answer.object()["warnings"] == json!([]) && answer.stderr.is_empty(), "{answer:?}");
    }
}

#[test]
fn a_text_with_pairs_is_in_the_notation_of_the_paper() {
    let terms = cases("observations.tsv").into_iter().map(|row| row["term"].clone() + "\n");
    let rows = run("audit --json --budget 20000", &String::from_iter(terms)).objects();
    assert!(rows.len() == 800 && rows.iter().all(|row| row["warnings"] == json!([])));
}

#[test]
fn no_claim_is_refuted_that_a_doubted_reading_confirms() {
    let table = "claim\tterm\tresult\n\
                 unsolvable\t(λp(p p) λq(q q))\t\n\
                 solvable\t(λp(p p) λq(q q))\t\n\
                 unsolvable\t(λx.x λy.y)\t\n\
                 normal form\t(λx.x λy.y)\tI\n";
    let rows = run("audit --json", table).objects();
    let statuses = Vec::from_iter(rows.iter().map(|row| &row["status"]));
    assert_eq!(statuses, ["error", "confirmed", "refuted", "error"]);
}

#[test]
fn no_flag_is_advised_that_was_given() {
    assert!(!refusal("--prelude", "T Omega I").contains("--prelude"));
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

//! The files of `tests/cases/libraries`, and other spellings of their kinds.

use serde_json::json;

use super::common::{cases, project};
use super::{digest, read, refusal, run};

#[test]
fn each_library_does_what_its_row_says() {
    let rows = cases("libraries/expected.tsv");
    assert_eq!(rows.len(), 22);
    for row in rows {
        let (file, must) = (&row["file"], row["must"].as_str());
        let text = std::fs::read_to_string(project("tests/cases/libraries").join(file)).unwrap();
        let run = run(&format!("prove --json {}", row["flags"]), &text);
        if let Some(line) = must.strip_prefix("blame ") {
            assert!(run.code == 2 && run.stderr.contains(&format!("line {line},")), "{run:?}");
        } else if run.code == 2 {
            assert!(must == "stop" && run.stdout.is_empty(), "{file}: {run:?}");
        } else {
            let answer = run.object();
            assert_eq!(answer["warnings"] != json!([]), must == "warn", "{file}");
            assert!(must == "warn" || answer["verdict"] == row["verdict meant"], "{file}");
        }
    }
}

/// Each text would be solvable, or refused, if a part of it were misread.
#[track_caller]
fn assert_loops(texts: &[&str]) {
    for text in texts {
        let run = run("prove --json", text);
        assert_eq!(run.code, 0, "{text}: {run:?}");
        let answer = run.object();
        assert!(
            answer["verdict"] == "unsolvable" && answer["free"] == json!([]),
            "{text}: {run:?}"
        );
    }
}

#[test]
fn a_line_of_a_let_may_begin_with_its_semicolon() {
    assert_loops(&[
        "let a = I\n  ; f x = x x in f f",
        "let a = I\n  ; f x y = x y\n  ; g := Ω\nin f g I",
        "let\n  a = I\n  ; f x = x x\n  ; g = f\nin g g",
        "let a = I\n; rec f x = f x\nin f",
        "let a = I\n; z? x = x x\nin z? z?",
    ]);
    assert_eq!(read("", "let a = I\n; note that x = y\nin a"), digest("let a = I in a"));
}

#[test]
fn and_joins_definitions_unless_it_is_a_name() {
    assert_loops(&[
        "let rec f x = g x and g x = f x in f",
        r"letrec f = \x.g x and g = \x.f x in f",
        "let rec f x = g x\nand g x = f x\nf",
        "f x = g x\nAND g x = f x\nf",
        "fun f x = g x\nand g x = f x;\nf",
        "let a = I\n and b x = Ω\nin b",
        r"\y.let rec f x = g x and g x = h x and h x = f y in f",
        "and p q = p q p\nand Ω I",
        "let t = K\n    and p q = p q p\nin and Ω t",
        "both and x = and x\nboth Ω I",
        "let t = K\n    both and x = and x\nin both Ω t",
    ]);
    let ring = "let rec f x = x (g 1) and g x = x (h 2) and h x = K x f in f I";
    let result = run("reduce --normal --free 1,2", ring).stdout;
    assert_eq!(digest(&result), digest("1 2"));
    let letters = run("prove --syntax letters", "let rec f = λx.gx and g = λx.fx in f");
    assert!(letters.stdout.starts_with("unsolvable"), "{letters:?}");
}

#[test]
fn a_keyword_of_another_language_may_name_a_function() {
    for name in ["Var", "Let", "Fun", "const", "set", "defn", "term"] {
        assert_loops(&[&format!("{name} x = x\n{name} Ω"), &format!("{name} g = Ω\ng")]);
    }
    assert_loops(&["const f = x => g(x);\nconst g = x => g(x);\nf"]);
}

#[test]
fn where_defines_for_the_term_before_it() {
    assert_loops(&[
        "g I where g = h; h = Ω",
        "g I where g = h and h = Ω",
        "g I\nwhere\n  g = h\n  h = Ω",
        "g I\nwhere g x = g x",
        "g I\n  WHERE g = Ω",
        "f x = g x\n  where g y = h y\n        h = x\nk = I\nf Ω",
        "f = g\n  where g = Ω\ng = I\nf",
        r"(\x.g where g = x) Ω",
        "let a = I in g a where g = Ω",
        "where x = x\nwhere Ω",
    ]);
}

#[test]
fn backticks_are_prefix_applications() {
    for text in ["```SII``SII", "```sii``sii", "w = ``SII\n` w w", "`(S I I)``S I I"] {
        assert_eq!(read("", text), digest("S I I (S I I)"), "{text}");
    }
}

#[test]
fn a_defined_name_is_any_word() {
    for name in ["zero?", "1+", "a->b", "List.map", "<=", "==", "*", "∧", "[]", "fail", "set!"] {
        assert_eq!(read("", &format!("{name} = K\n{name} ({name}) I")), digest("K K I"), "{name}");
    }
    assert_loops(&[
        "let #t = K\nlet a = I\n  #t\na Ω I",
        ">= a b = a\n\\x.>= Ω I",
        "(+) = K\n(+) Ω I",
        "* = K\n(* Ω (I *))",
        "let a-b = Ω in a-b",
        r"(\a-b.a-b) Ω",
    ]);
    assert_eq!(run("prove --json", "zero? = I\nzero?").object()["defined"], json!(["zero?"]));
    assert!(refusal("", "a = I\n- = K\nb = Ω\na-b").contains("line 4"));
}

#[test]
fn a_letter_with_a_subscript_is_no_standard_word() {
    assert_eq!(read("--prelude", "e_q i_d B_"), digest("e_q i_d B_"));
    assert_eq!(read("--prelude", "IS_NIL not_"), read("--prelude", "isnil not"));
}

#[test]
fn a_line_that_the_term_does_not_need_is_passed_over() {
    for foreign in [
        "face = :(",
        r"open = (\x.x",
        "s = \"it -- /* (\"",
        "s = [1,\n2]",
        "w :: a -> b",
        "data T = A | B",
        "def f(x):\n    w = 1\n    return w",
        "for x in xs",
        "all = for x in xs",
        "% comment",
        "% w = I",
        "#|\nw = I\n|#",
        "\"\"\"\nw = I\n\"\"\"",
        "print w",
        "=====",
        "The second part",
        "S K K == I",
        "eval a :\nI I\n=*> I",
        "import Data.List",
        "module Main where",
        "twice = I\ntwice = K",
    ] {
        assert_loops(&[&format!("let v = I\nlet w = \\x.x x\n{foreign}\nlet u = v :)\nw (v w)")]);
    }
    let note = run("prove", "a = \"one\"\n:load b\nc = [1, 2]\nI").stderr;
    assert!(note.lines().count() == 1 && note.contains("2 statements") && note.contains("1, 3"));
}

#[test]
fn an_error_names_the_first_line_that_matters() {
    for (text, place, cause) in [
        ("a = 1 + 1\nb = \"x\"\nc = 2 * 2\nd = c b\nd", "line 2, column 5", "strings"),
        ("w = \\x.x\n$ x\nw w", "line 2, column 1", "operators"),
        ("a = I\ng : λx.Ω\ng", "line 2, column 3", "name = t"),
        ("a = I\ng == Ω\ng", "line 2, column 3", "name = t"),
        ("a = I\n[defmacro Y 0 {f}]\nY a", "line 2", "unexpected"),
        ("w = I\nw w +\n\nI", "line 2, column 5", "operators"),
        ("\\x.x\nfoo + x", "line 2, column 5", "operators"),
        ("f 0 = I\nf n = Ω\nf K", "line 2", "twice"),
    ] {
        let message = refusal("", text);
        assert!(message.contains(place) && message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn an_audit_has_a_row_for_each_definition() {
    let library = "/* name, type\n */\n:load base\nloop! = dup dup\ndup x = x x\n\
                   greet = \"hi\"\nuse = greet dup\nstuck = loop! I\n\ndup I\n";
    let audit = run("audit --json", library);
    let rows = audit.objects();
    let column = |key: &str| Vec::from_iter(rows.iter().map(|row| row[key].clone()));
    assert_eq!(column("name"), ["loop!", "dup", "greet", "use", "stuck"]);
    assert_eq!(column("line"), [4, 5, 6, 7, 8]);
    assert_eq!(column("status"), ["decided", "decided", "error", "error", "decided"]);
    assert_eq!(column("verdict"), ["unsolvable", "solvable", "unknown", "unknown", "unsolvable"]);
    assert!(rows[3]["reason"].as_str().unwrap().contains("line 6, column 9"));
    assert!(audit.code == 2 && audit.stderr.contains("1 line that defines nothing"));
    assert_eq!(run("audit --json", "x = y\nx x\nI\nK").objects().len(), 4);
    // A list of terms stays one, though a line may have definitions of its own.
    let list = run("audit --json", "a = I; a a\nlet b = Ω in b\nK").objects();
    assert!(list.len() == 3 && list.iter().all(|row| row["status"] == "decided"));
}

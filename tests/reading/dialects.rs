//! The files of `tests/cases/readings`, and other spellings of their kinds.

use super::common::{cases, project};
use super::{digest, read, refusal, run, verdict};

#[test]
fn each_reading_does_what_its_row_says() {
    let rows = cases("readings/expected.tsv");
    assert_eq!(rows.len(), 23);
    for row in rows {
        let file = &row["file"];
        let text = std::fs::read_to_string(project("tests/cases/readings").join(file)).unwrap();
        let (flags, right) = (&row["flags that choose"], &row["right value"]);
        let plain = run("prove --json", &text);
        match row["with no flag"].as_str() {
            "stop" => assert!(plain.code == 2 && plain.stdout.is_empty(), "{file}: {plain:?}"),
            doing => {
                let warnings = plain.object()["warnings"].as_array().unwrap().len();
                assert_eq!((plain.code, warnings > 0), (0, doing == "warn"), "{file}");
            }
        }
        if !flags.is_empty() {
            assert!(plain.stderr.contains(flags.as_str()), "{file}: {plain:?}");
        } else if row["with no flag"] != "read" {
            continue;
        }
        if right.ends_with("solvable") {
            assert_eq!(&verdict(flags, &text), right, "{file}");
        } else {
            assert_eq!(digest(&run("reduce --normal", &text).stdout), digest(right), "{file}");
        }
    }
}

#[test]
fn every_dialect_gives_the_same_term() {
    for text in [
        r"\a b -> b (a c)",
        r"\a -> \b → b (a c)",
        "λa b ↦ b (a c)",
        r"\a,b.b (a c)",
        "fun a b => b (a c)",
        "fun a -> fn b => b (a c)",
        "^a.^b.b (a c)",
        "^a^b.b [a c]",
        "(lambda (a b) (b (a c)))",
        "(LAMBDA (a) (λ (b) [b (a c)]))",
        "(lambda a (lambda b (b (a c))))",
        "lambda a, b: b(a(c))",
        "lambda a. lambda b. b (a c)",
        "λ(a b).b (a c)",
        "[λa.[λb.b [a c]]]",
        r"\a.b.b (a c)",
        "(a => b => b(a(c)))",
        "('a.'b.b (a c))",
        "λa.λb.`b`a(c)",
        "/* one */ \\a b.b {- two {- more -}\n-} (a (* three *) c)",
        "# note\n\\a b.b // more\n  (a c) # most\n; last",
    ] {
        assert_eq!(read("", text), digest(r"\a b.b (a c)"), "{text}");
    }
    for (text, plain) in [
        (r"(f x)[x := \y -> y]", r"(f x)[x/\y.y]"),
        ("val Y = fn f => f\nrec g x = x\nY g", "I I"),
        ("a[<a,b>:=[f x]]", "a[<a,b>/f x]"),
        (r"$(\lambda y.x)[x:=y]$", r"(\z.x)[x/y]"),
        ("let a := I\n    f x y = a y\nin f", r"let a = I; f = \x y.a y in f"),
        ("# two\nlet a = I\n; b = a\n; a comment\nin b", "let a = I; b = a in b"),
    ] {
        assert_eq!(read("", text), digest(plain), "{text}");
    }
}

#[test]
fn the_words_of_a_dialect_are_still_names() {
    for text in [r"\fun.fun x", r"\x lambda.lambda (x) x", "fn x", "let a = I\n; b = a in b"] {
        assert_eq!(read("", text), digest(text), "{text}");
    }
    assert_eq!(read("--free lambda", "lambda (x) x"), digest("lambda x x"));
}

#[test]
fn packed_indices_are_read_and_printed() {
    assert_eq!(read("", "λλλ31(21)"), digest("S"));
    assert_eq!(read("", "(λ11)(λ11)"), digest("Omega"));
    let deep = format!("{}B(λC1)", "λ".repeat(11));
    assert_eq!(read("", &deep), digest(r"\a b c d e f g h i j k.a (\l.a l)"));
    assert_eq!(run("reduce --to packed", &deep).stdout.trim(), deep);
    assert_eq!(read("--syntax packed", "λ21"), digest(r"\x.v1 x"));
    assert!(refusal("", "λ21").contains("--syntax packed"));
    assert!(refusal("--syntax packed", "λλ10").contains("column 4"));
    let spaced = format!("{}11 1", "λ".repeat(11));
    assert_eq!(read("", &spaced), digest(r"\a b c d e f g h i j k.a k"));
}

#[test]
fn a_refusal_names_its_place_and_its_real_cause() {
    for (text, place, cause) in [
        (r"\x:A.x", "column 3", "untyped"),
        ("fun x => x + 1", "column 12", "no operators"),
        ("x => x", "column 3", "follows a λ"),
        ("f^2 x", "column 2", "no powers"),
        ("(is-zero x)", "column 4", "letters, digits"),
        ("f #t x", "column 3", "a space after"),
        ("I #Omega", "column 3", "a space after"),
        ("x /* note", "column 3", "a comment begins"),
        ("I #(1 1)", "column 3", "is no λ"),
        ("`f x y", "column 1", "one operand more"),
        ("x `plus` y z", "column 3", "infix"),
        ("`vi", "column 2", "Unlambda"),
        ("pred (s n) = n\npred I", "column 6", "a parameter"),
        ("let a = g where g = I in a", "column 11", "parentheses"),
        (r"\f.\g.f.g", "column 8", "composes"),
        ("[y/x] x", "column 1", "follows its term"),
        (r"x[x\y z]", "column 2", "two readings"),
        ("[x]x x", "column 1", "two readings"),
        ("f (x, y)", "column 5", "<t, u>"),
        ("f (define f (lambda (x) x))", "column 4", "name = t"),
        ("if true then Ω else I", "column 9", "if p t e"),
        (r"'\x.x'", "column 1", "quotes"),
        ("a = I\nb = fun x => (x\nb", "line 2", "not closed"),
        ("a = I # one\n\na = K\na", "line 3", "twice"),
        ("a = I", "column 1", "no term"),
        ("a =\nb = I\nb a", "line 1", "nothing after"),
        (r"\t.true t", "column 4", "--prelude"),
    ] {
        let message = refusal("", text);
        assert!(message.contains(place) && message.contains(cause), "{text}: {message}");
    }
}

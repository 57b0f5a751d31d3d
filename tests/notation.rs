//! What texts mean, and which are refused because they could mean two things.

mod common;

use common::{cases, solvcert};
use solvcert_format::notation::{Printer, Syntax, Unwritable, read, read_term, read_type};
use solvcert_format::{Subject, Types};

const OMEGA: &str = r"(\x.x x) (\x.x x)";

#[track_caller]
fn assert_reads(text: &str, syntax: Option<Syntax>, meaning: &str) {
    let found = read(text, syntax).unwrap_or_else(|error| panic!("{text}: {error}")).subject;
    let meant: Subject = meaning.parse().unwrap();
    found.validate().unwrap();
    assert_eq!((found.digest(), &found.free), (meant.digest(), &meant.free), "{text} gave {found}");
}

#[track_caller]
fn assert_refused(text: &str, syntax: Option<Syntax>, mentions: &[&str]) {
    let error = match read(text, syntax) {
        Ok(reading) => panic!("{text} was read as {}", reading.subject),
        Err(error) => error.one_line(),
    };
    assert!(mentions.iter().all(|it| error.contains(it)), "{text}: {error}");
}

#[test]
fn no_spelling_of_omega_is_called_solvable() {
    for text in [r"(\1 1)(\1 1)", "010001101000011010", "Ω", r"(\lambda x. x\,x)(\lambda x. x\,x)"]
    {
        assert_eq!(solvcert(["prove", "--json", text]).object()["verdict"], "unsolvable", "{text}");
    }
    for text in ["(λx.xx)(λx.xx)", "δδ"] {
        let run = solvcert(["prove", text]);
        assert_eq!((run.code, run.stdout.as_str()), (2, ""));
        assert!(run.stderr.contains("--syntax letters") && run.stderr.contains("--syntax named"));
        let verdict = |syntax| {
            solvcert(["prove", "--json", "--syntax", syntax, text]).object()["verdict"].clone()
        };
        assert_eq!([verdict("letters"), verdict("named")], ["unsolvable", "solvable"]);
    }
}

#[test]
fn the_default_tells_the_syntaxes_apart() {
    for text in [
        r"(\0 0)(\0 0)",
        "(λ.1 1) (λ.1 1)",
        r"(\1.1 1)(\1.1 1)",
        "01 00011010\n00011010 -- Ω, not 0010",
        r"(\x x x) \x x x",
        "delta δ",
        "Omega -- $\\lambda$",
    ] {
        assert_reads(text, None, OMEGA);
    }
    assert_reads("0010", None, "I");
    assert_reads(r"\\1", None, r"\x y.y");
    assert_reads(r"\(\1) (2 1)", Some(Syntax::DeBruijn), r"\x.I (v1 x)");
    assert_reads(r"\\1", Some(Syntax::DeBruijn0), "K");
    assert_reads(r"\\\\\\\\\\\11 10", None, r"\a b c d e f g h i j k.a b");
    assert_reads("λx y z", None, r"\x.y z");
    assert_reads("λx y z.x", None, r"\x.\y.\z.x");
}

#[test]
fn a_term_that_is_closed_from_either_first_index_gets_a_note() {
    assert!(solvcert(["reduce", r"\\1"]).stderr.contains("--syntax debruijn0"));
    assert!(!solvcert(["reduce", r"\\2"]).stderr.contains("--syntax"));
}

#[test]
fn doubtful_digits_are_refused() {
    assert_refused(r"\2", None, &["free", "--syntax debruijn "]);
    assert_refused(r"\0 1", None, &["free", "--syntax debruijn0"]);
    assert_refused("10", None, &["--syntax blc", "--syntax debruijn", "--syntax named"]);
    assert_refused("01000110100001101", None, &["end before"]);
    assert_refused("0010\n0010", None, &["line 2", "follow a complete term"]);
    assert_refused(r"(\1 1)(\1 1) I", None, &["--syntax debruijn", "--syntax named"]);
    assert_refused(r"\0", Some(Syntax::DeBruijn), &["--syntax debruijn0"]);
    assert_refused(r"\x.x", Some(Syntax::DeBruijn), &["expected an index"]);
    assert_refused(r"\x.x", Some(Syntax::Blc), &["expected a 0 or a 1"]);
    for syntax in [None, Some(Syntax::DeBruijn), Some(Syntax::DeBruijn0)] {
        for text in ["(λ11)(λ11)", "λλ01", "λ99999999999999999999999"] {
            assert_refused(text, syntax, &["put a space"]);
        }
    }
    assert_reads("01 11111111110 110", Some(Syntax::Blc), "v10 v2");
}

#[test]
fn letters_run_together_need_a_flag() {
    for (text, as_letters) in [
        ("λx.xy", r"\x.x y"),
        ("λxy.x", "K"),
        ("λxy.xy", r"\x y.x y"),
        ("λfx.fx", r"\f x.f x"),
        ("λxyz.xz(yz)", "S"),
        ("λx1x'.x'x1", r"\a b.b a"),
        ("λx₁.x₁x₁", "δ"),
        (r"\lambda x_1.x_1x_1", "δ"),
        ("SKK", "S K K"),
        ("Kxy", "K x y"),
        ("Ωxx", "Ω x x"),
        ("deltadelta", OMEGA),
        ("λx.xfail", r"\x.x fail"),
        ("ab[<a,b>/c]", "(a b)[<a,b>/c]"),
        ("(λfx.fx)(λx.xy)", r"(\f x.f x) (\x.x y)"),
    ] {
        assert_refused(text, None, &["--syntax letters", "--syntax named"]);
        assert_reads(text, Some(Syntax::Letters), as_letters);
        assert_reads(text, Some(Syntax::Named), text);
    }
    assert_refused(r"(\word.word) (\x.xx)", None, &["`x x`"]);
    assert_refused("λxy x", Some(Syntax::Letters), &["put a dot"]);
    assert_reads("λin.in", Some(Syntax::Letters), r"\i n.i n");
    assert_reads("let w = λx.xx in ww", Some(Syntax::Letters), r"(\w.w w) δ");
}

#[test]
fn words_need_no_flag() {
    for text in [
        r"\n.succ zero n",
        r"\x.x1 x' x_2",
        r"\a e.Omega delta",
        r"\xs.xs",
        r"\xs.cons x xs",
        r"\acc f.foo c",
        r"\fun.\x.fun xs",
        "e[unused/Succ]",
        r"let f = \x.xs in f",
        r"\delta.delta",
        r"\left\right left",
        r"\ x x",
    ] {
        assert_reads(text, None, text);
    }
    assert_reads(r"\delta.delta", None, "I");
    assert_reads(r"\left\right left", None, "K");
    assert_reads(r"\ x x", None, "I");
}

#[test]
fn latex_reads_as_it_is_typeset() {
    for text in [
        r"$(\lambda x.x\ x)(\lambda x.x~x)$",
        r"\[ \left(\lambda x.\, x\;x\right)\bigl(\lambdax.x\quad x\bigr) \]",
        r"\((\lambda \mathtt{x}.\mathtt{x}\mathtt{x})(\lambda{\tt x}.{\tt x}{\tt x})\)",
        r"(\lambda x_{12}.x_12 x₁₂)(\lambda x'.x^\prime x^{\prime})",
        r"(\lambda\mathtt{x}_1.\mathtt{x}_{1}\mathtt{x_1})(\lambda\alpha_i.\alpha_i\alpha_{i})",
        r"(\lambda 1\,1)(\lambda 1\,1)",
        r"\delta\delta",
        r"\delta \delta",
        r"\Omega",
        r"$$\mathbf{\Omega}$$",
    ] {
        assert_reads(text, None, OMEGA);
    }
    assert_reads(
        r"\lambda\langle x,y\rangle.\langle y, \mathtt{fail}\rangle",
        None,
        r"\<x,y>.<y, fail>",
    );
    assert_reads(r"$\Omega x_{1}$", None, "Ω x_1");
    assert_reads(r"f\ x", None, "f x");
    for syntax in [None, Some(Syntax::Named), Some(Syntax::Letters)] {
        assert_reads(r"\lambda x.x", syntax, "I");
        assert_refused(r"\lambda.lambda", syntax, &["no backslash"]);
        assert_refused(r"\\lambda x.x", syntax, &["unknown LaTeX command"]);
        assert_refused(r"\lambda x.\pair{x}{x}", syntax, &[r"`\pair`"]);
    }
    for text in [r"\Omega x", r"\delta (\x.x)", r"\lam x.x", r"f\ x y"] {
        assert_refused(text, None, &["two readings", "$…$", "--syntax named"]);
    }
    assert_reads(r"\Omega x", Some(Syntax::Named), r"\y.x");
    assert_refused("f $ x y", None, &["enclose the whole"]);
    assert_refused("$x$ $y$", None, &["one formula"]);
    assert_refused("$x", None, &["expected `$`"]);
    assert_refused("f {x y}", None, &["parentheses"]);
}

#[test]
fn look_alike_characters_are_read_or_refused() {
    for text in [
        "(𝜆𝑥.𝑥 x)(𝛌x.x\u{a0}x)",
        "\u{feff}（λx．x\u{3000}x）\u{200b}(λ\u{200b}x\u{200b}.x \u{200b}x)",
        "(λx′.x' x’)(λx₁.x1 x_1)",
        "\u{2126}",
        "𝛺",
        "𝛿 𝛅",
    ] {
        assert_reads(text, None, OMEGA);
    }
    assert_reads("\u{2329}x, \u{3008}y, ⟨x, y⟩\u{3009}\u{232a}", None, "<x, <y, <x, y>>>");
    assert_refused("λx.x\u{200b}x", None, &["invisible"]);
    assert_refused("λx.x \u{445}", None, &["looks like", r"\u{445}"]);
    assert_refused("\u{39a} x", None, &["looks like", "(K)"]);
    assert_refused("(?x.x x)", None, &["code page"]);
    assert_refused("δ -- one\u{2028} δ", None, &["end the comment"]);
}

#[test]
fn one_term_a_line_is_not_an_application() {
    for end in ["\n", "\r\n", "\r"] {
        for list in [
            "-- 1\n\\x.x\n-- 2\n\\x y.x\n",
            " (I)\n\n (K)",
            "f x\ng y",
            "\\1\n\\\\2",
            "let a = I in a\nK",
        ] {
            assert_refused(&list.replace('\n', end), None, &["a second term", "indent"]);
        }
        for (text, meaning) in [
            ("δ -- the function\n  δ -- its argument\n", OMEGA),
            ("(δ\nδ)", OMEGA),
            ("$δ\nδ$", OMEGA),
            ("\\x.\n\\y.\nx", "K"),
            ("\\x\n\\y\nx", "K"),
            ("\\x.x\nx", "δ"),
            ("x\n[x/I]", "x[x/I]"),
            ("let\na = K\nI;\nb = a;\nin\nb\na", "let a = K I; b = a in b a"),
        ] {
            assert_reads(&text.replace('\n', end), None, meaning);
        }
    }
    assert_refused("\\1\n\\\\2", Some(Syntax::DeBruijn), &["line 2"]);
}

#[test]
#[ignore = "needs ../shared/lambda-n-ways"]
fn lambda_n_ways_benchmark_files_are_one_term_or_many() {
    let file = |name| {
        std::fs::read_to_string(common::project("../shared/lambda-n-ways").join(name)).unwrap()
    };
    assert_eq!(read_term(&file("lennart.lam")).unwrap().subject.free, []);
    for name in ["random15.lam", "random15.nf.lam", "lams100.lam", "capture10.lam"] {
        assert_refused(&file(name), None, &["a second term"]);
        for line in file(name).lines().filter(|line| line.starts_with('\\')) {
            assert_reads(line, None, line);
        }
    }
}

#[test]
fn every_case_reads_with_no_flag() {
    for file in ["examples.tsv", "clash.tsv", "planted.tsv", "separation.tsv"] {
        cases(file).iter().for_each(|row| assert_reads(&row["term"], None, &row["term"]));
    }
    for row in cases("divergent.tsv") {
        let subject = read_term(&row["term"]).unwrap().subject;
        assert_eq!(Printer::ascii().subject(&subject, Syntax::DeBruijn).unwrap().text, row["term"]);
        let bits = Printer::ascii().subject(&subject, Syntax::Blc).unwrap().text.len();
        assert!(row["name"].starts_with(&format!("size{bits}-")));
    }
    for row in cases("inhabitants.tsv") {
        read_type(&row["type"], &mut Types::default()).unwrap();
        row["inhabitants"].split_terminator(" ; ").for_each(|term| assert_reads(term, None, term));
    }
}

#[test]
fn an_error_shows_its_line_with_a_caret() {
    let error = read_term("-- first\r\n\tλ<x,x>.x\r\n").unwrap_err();
    let cause = "line 2, column 6: the pattern repeats the name `x`";
    let hint = "give each part of a pattern a name of its own";
    assert_eq!(error.to_string(), format!("{cause}\n  |  λ<x,x>.x\n  |      ^\n  hint: {hint}"));
    assert_eq!(error.one_line(), format!("{cause}; {hint}"));

    let long = format!("{0}\x1b[2J\u{202e} {0}", "x ".repeat(10_000));
    let shown = read_term(&long).unwrap_err().to_string();
    let lines: Vec<&str> = shown.lines().collect();
    assert!(shown.len() < 300 && !shown.contains(['\x1b', '\u{202e}']), "{shown}");
    assert_eq!(lines[1].chars().position(|it| it == '\\'), lines[2].find('^'));
}

#[test]
fn each_syntax_is_written_where_the_term_allows() {
    let write = |text: &str, syntax| {
        Printer::ascii().subject(&text.parse().unwrap(), syntax).map(|it| it.text)
    };
    let written = Syntax::ALL.map(|syntax| write(r"\f arg.f (f arg)", syntax).unwrap());
    assert_eq!(
        written,
        [r"\f.\arg.f (f arg)", r"\f.\x.f (fx)", r"\\2 (2 1)", r"\\1 (1 0)", "0000011100111010"]
    );
    assert_eq!(write(r"\x.v2", Syntax::DeBruijn).unwrap(), r"\3");
    assert_eq!(write(r"\<x,y>.x", Syntax::Blc), Err(Unwritable::NotPure(Syntax::Blc)));
    assert!(matches!(write("y", Syntax::DeBruijn), Err(Unwritable::Free(..))));
    assert!(matches!(write("word", Syntax::Letters), Err(Unwritable::Free(..))));
    let spelling = write(r"\f a i l n.<f a i l, i n>", Syntax::Letters).unwrap();
    assert_reads(&spelling, Some(Syntax::Letters), r"\f a i l n.<f a i l, i n>");

    assert_eq!(solvcert(["reduce", "--normal", "--to", "blc", "S K K"]).stdout, "0010\n");
    assert_eq!(solvcert(["reduce", "--json", "--to", "blc", "I"]).object()["result"], r"\i.i");
    assert_eq!(solvcert(["reduce", "--to", "debruijn", "<I, I>"]).code, 2);
}

#[test]
fn the_printer_renames_only_a_binder_that_would_mislead() {
    let print = |text: &str| text.parse::<Subject>().unwrap().to_string();
    assert_eq!(print(r"\x z.xy z"), r"\x0.\z.xy z");
    assert_eq!(print("λlambda.lambda"), r"\l0.l0");
    assert_eq!(print(r"\acc.acc c"), r"\acc.acc c");
}

#[test]
fn types_have_several_spellings() {
    for text in ["[a,o]->[a]*[]", "[a, []×[]] → ×([a],[])", r"$[a,o] \to [a] \times [\,]$"] {
        let mut types = Types::default();
        let ty = read_type(text, &mut types).unwrap();
        assert_eq!(Printer::ascii().ty(&types, ty).text, "[a,o]->[a]*[]");
    }
}

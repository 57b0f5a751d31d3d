//! The prelude, and files of definitions.

use std::fs;

use tempfile::TempDir;

use super::common::{project, solvcert};
use super::{digest, read, refusal, run, verdict};

/// The flags that read these files of definitions.
fn files(folder: &TempDir, contents: &[&[u8]]) -> String {
    let write = |(number, contents): (usize, &&[u8])| {
        let path = folder.path().join(format!("{number}.lam"));
        fs::write(&path, contents).unwrap();
        format!(" --defs {}", path.display())
    };
    contents.iter().enumerate().map(write).collect()
}

#[test]
fn the_textbook_is_confirmed_with_the_prelude_and_never_refuted_without() {
    let path = project("tests/cases/textbook.csv");
    let statuses = |flags: &[&str]| {
        let run = solvcert([&["audit", path.to_str().unwrap(), "--json"], flags].concat());
        (run.code, Vec::from_iter(run.objects().iter().map(|row| row["status"].clone())))
    };
    assert_eq!(statuses(&["--prelude"]), (0, vec!["confirmed".into(); 18]));
    let (code, plain) = statuses(&[]);
    assert!(code == 2 && plain.iter().all(|status| status == "confirmed" || status == "error"));
}

#[test]
fn names_are_replaced_in_place() {
    let half = r"(\x y.y (x x y))";
    assert_eq!(read("--prelude", "Θ K"), digest(&format!("{half} {half} K")));
    assert_eq!(read("--prelude", "2 0"), digest(r"(\f x.f (f x)) (\f x.x)"));
    assert_eq!(read("--prelude", r"\true.true TRUE"), digest(r"\x.x K"));
    assert_eq!(read("--prelude", r"(\1 1) (\1)"), digest("delta I"));
    assert_eq!(read("--prelude --free B", "B W"), digest(r"B (\x y.x y y)"));
    assert_eq!(
        read("--prelude --syntax letters", "λx.not(xW)"),
        read("--prelude", r"\x.not (x W)")
    );
    assert_eq!(read("--syntax letters", "Dup = λx.xx\nDup(Dup)"), digest("Omega"));
    // A definition captures nothing, and its free variables are not captured.
    assert_eq!(read("", "a = \\y.x y\nb = \\z.a\n\\x.b a x"), digest(r"\w.(\z y.x y) (\y.x y) w"));
}

#[test]
fn the_prelude_computes() {
    for (term, result) in [
        ("mult 2 (pred 4)", "6"),
        ("minus (pow 2 3) (ADD 1 two)", "5"),
        ("if (and (leq 2 3) (not (eq 2 3))) (succ 0) Ω", "1"),
        ("xor (gt 1 2) (or false (lt 1 2))", "true"),
        ("head (tail (cons 1 (cons 2 nil)))", "2"),
        ("isnil (snd (pair 0 nil))", "true"),
        ("iszero 1", "false"),
        ("pred 1", "0"),
    ] {
        assert_eq!(run("reduce --normal --prelude", term).stdout.trim(), result, "{term}");
    }
}

#[test]
fn the_printed_prelude_is_a_file_of_definitions() {
    let folder = TempDir::new().unwrap();
    let flags = files(&folder, &[solvcert(["prelude"]).stdout.as_bytes()]);
    assert_eq!(read(&flags, "Θ (eq five ω)"), read("--prelude", "Θ (eq five ω)"));
}

#[test]
fn the_users_names_shadow_others_without_changing_them() {
    let folder = TempDir::new().unwrap();
    let flags = files(&folder, &[b"true = I; S = \\n.n\n2 = K", b"both = <S, not>"]) + " --prelude";
    assert_eq!(read(&flags, "both true 2"), digest(r"<I, \p.p (\t e.e) K> I K"));
    assert_eq!(read(&flags, "S = Ω\nS both"), read(&flags, "Ω both"));
}

const PARITY: &str = "; parity\r\nlet even := \\n.\n    n true odd // by cases\n\n\
                      odd n = n false even;  true = K\ndef false = \\t e -> e # Böhm\n\
                      s p = \\z s.s p\n0 = \\z s.z\n";

#[test]
fn a_file_means_the_same_however_it_is_saved() {
    let wide = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let savings = [
        PARITY.into(),
        format!("\u{feff}{PARITY}").into(),
        wide(&format!("\u{feff}{PARITY}")),
        wide(PARITY),
        PARITY.replace('\n', "\r\n").into(),
        PARITY.trim_end().into(),
        Vec::from_iter(
            PARITY.replace("parity", "parité").replace("by", "été").chars().map(|it| it as u8),
        ),
    ];
    let folder = TempDir::new().unwrap();
    let answers = savings.map(|saved: Vec<u8>| {
        let flags = files(&folder, &[&saved]);
        assert_eq!(verdict(&flags, "even (s (s (s 0))) I Ω"), "unsolvable");
        run(&format!("prove --json {flags}"), "odd (s (s (s 0))) I Ω").object()
    });
    assert!(answers[0]["verdict"] == "solvable" && answers.iter().all(|it| *it == answers[0]));
}

#[test]
fn definitions_may_use_each_other_in_any_order() {
    assert_eq!(read("", "f = \\x.f x\nf"), digest(r"Y (\f x.f x)"));
    assert_eq!(verdict("", "a = a\na"), "unsolvable");
    assert_eq!(verdict("", "a\na = b\nb = c I\nc = \\x.a"), "unsolvable");
    // Each of a ring passes its argument on, and the last one answers with a free variable.
    for length in 2..8 {
        let ring = (1..length).map(|it| format!("r{} = \\x.r{it} (w{it} x)\n", it - 1));
        let text = format!("{}r{} = \\x.K x r0\n\\y.r0 y", String::from_iter(ring), length - 1);
        let calls = (1..length).fold("y".to_owned(), |inner, it| format!("w{it} ({inner})"));
        assert_eq!(digest(&run("reduce --normal", &text).stdout), digest(&format!(r"\y.{calls}")));
    }
}

#[test]
fn a_huge_expansion_gets_an_answer_or_an_error() {
    let doubled = |first: &str, body: &str, count: usize| {
        let lines = (0..count)
            .map(|it| format!("d{} = {}\n", it + 1, body.replace('#', &format!("d{it}"))));
        format!("d0 = {first}\n{}d{count}", String::from_iter(lines))
    };
    assert_eq!(verdict("", &doubled("I", "<#, #>", 200)), "solvable");
    assert_eq!(verdict("", &doubled("I", "K # I", 30_000)), "solvable");
    assert!(refusal("", &doubled("x", r"<#, \y.#>", 5000)).contains("cannot be shared"));
    assert!(refusal("--prelude", "succ 99999999999999999999999").contains("past the limit"));
}

#[test]
fn a_fault_in_a_file_of_definitions_names_the_file() {
    let folder = TempDir::new().unwrap();
    let message = refusal(&files(&folder, &[b"a = I\na a"]), "a");
    assert!(message.contains("0.lam: line 2") && message.contains("found a term"), "{message}");
    let flags = files(&folder, &[b"a = I ; why\nb = a + a\n\na a"]);
    assert!(refusal(&flags, "b").contains("0.lam: line 2, column 7"));
    let answer = run(&format!("prove {flags}"), "a");
    assert!(answer.code == 0 && answer.stderr.contains("0.lam: 1 statement cannot be read"));
    assert!(refusal(&files(&folder, &[b"a = I", b"a = K"]), "a").contains("1.lam: line 1"));
    assert_eq!(verdict(&files(&folder, &[b"a = I", br"a = \x.x"]), "a"), "solvable");
}

//! The output in the programs that it is for.

use std::fs;
use std::process::Command;

use solvcert_format::{Certificate, Encoding, Rule, TypingRule};

use crate::common::{cases, finish, solvcert};
use crate::{CLASH, FAMILY, LONG, RAISE, prove, read, show, solution};

fn assert_compiles(document: &str) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("proof.tex"), document).unwrap();
    let flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "proof.tex"];
    let run = finish(Command::new("pdflatex").current_dir(&folder).args(flags), b"");
    let log = fs::read(folder.path().join("proof.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(
        run.code == 0 && !log.contains("Overfull") && !log.contains("Missing character"),
        "{log}"
    );
}

fn forged_trace() -> Certificate {
    let mut certificate = prove(LONG);
    solution(&mut certificate).trace[320].rule = Rule::AbsFail;
    certificate
}

#[test]
#[ignore = "needs pdflatex"]
fn documents_compile_and_fit_their_pages() {
    let names =
        r"\_ x_1 y'' a'b ' 12 x₁ é_ñ' α Γ2 ß ж 名 fail_.x_1 _ y'' a'b ' 12 x₁ é_ñ' α Γ2 ß ж 名";
    let wide = format!(r"(\f.{}z{}) I", "f (".repeat(60), ")".repeat(60));
    let deep = format!("{}x", r"\x.".repeat(200));
    let mut forged_typing = prove(names);
    solution(&mut forged_typing).typing[3].rule = TypingRule::Ax;
    let forged = [forged_trace(), forged_typing, read(&CLASH.replace("(app_f 1)", "(dB 1)"))];
    let proved = [names, &wide, &deep, LONG, "Y K"].map(prove);
    for certificate in proved.iter().chain(&forged).chain(&[FAMILY, RAISE].map(read)) {
        assert_compiles(&show(certificate, &["--as", "latex", "--standalone", "--detail"]).stdout);
    }
    let programs = [cases("loops.tsv"), cases("programs.tsv")].map(|rows| rows[0]["term"].clone());
    let others = [r"\x.(x <I, I> I)[<a,b>/x I]", r"\x.(x Y I)[<a,b>/x Θ]"].map(str::to_owned);
    for term in programs.iter().chain(&others) {
        let flags = ["show", "--as", "latex", "--standalone", "--prelude", "--term", term];
        assert_compiles(&solvcert(flags).stdout);
        assert_compiles(&solvcert([&flags[..], &["--detail"]].concat()).stdout);
    }
    for claim in
        [&["--type", "[o,[]->o]"][..], &["K", "--type", "[]->[a]->a"], &["--prelude", "3 3 3 3"]]
    {
        let flags = ["show", "--as", "latex", "--standalone", "--glossary"];
        assert_compiles(&solvcert([&flags[..], claim].concat()).stdout);
    }
    let flags = ["--as", "latex", "--standalone", "--width", "100000", "--steps", "30"];
    assert_compiles(&show(&prove(LONG), &flags).stdout);
}

#[test]
#[ignore = "needs pdflatex"]
fn two_parts_compile_in_one_paper() {
    let parts = [prove("S K K"), prove("Omega")].map(|it| show(&it, &["--as", "latex"]).stdout);
    assert_compiles(&format!(
        "\\documentclass{{article}}\\usepackage{{amssymb,ebproof,graphicx,xcolor}}\n\
         \\begin{{document}}\n{}\\end{{document}}\n",
        parts.concat()
    ));
}

/// Loads the page with `drive.js` in it, and plays one of its scenes.
fn assert_drives(certificate: &Certificate, scene: &str) {
    let folder = tempfile::tempdir().unwrap();
    let driver = format!("<script>{}</script></head>", include_str!("drive.js"));
    let page =
        show(certificate, &["--as", "html", "--every-step"]).stdout.replace("</head>", &driver);
    let path = folder.path().join("page.html");
    fs::write(&path, page).unwrap();
    let is_root = finish(Command::new("id").arg("-u"), b"").stdout.trim() == "0";
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom \
                 --disable-background-networking --disable-component-update --enable-logging=stderr";
    let mut chromium = Command::new("chromium");
    chromium.args(flags.split_whitespace()).args(is_root.then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    let run = finish(chromium.arg(format!("file://{}?{scene}", path.display())), b"");
    let title = run.stdout.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>"));
    assert_eq!(title.map(|(title, _)| title), Some("driven without a problem"), "{}", run.stderr);
    assert!(!run.stderr.contains(":CONSOLE"), "{}", run.stderr);
}

#[test]
#[ignore = "needs chromium"]
fn the_page_folds_and_steps_by_mouse_and_keyboard() {
    assert_drives(&prove(r"\x.x x"), "solution");
}

#[test]
#[ignore = "needs chromium"]
fn the_page_draws_the_cycle() {
    assert_drives(&read(FAMILY), "family");
}

#[test]
#[ignore = "needs chromium"]
fn the_page_opens_at_the_failing_step() {
    assert_drives(&forged_trace(), "rejected");
}

#[test]
#[ignore = "needs script, from util-linux"]
fn colour_is_for_terminals_that_want_it() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("i.cert"), prove("I").encode(Encoding::Binary)).unwrap();
    let has_colour = |line: &str| {
        let mut script = Command::new("script");
        script.current_dir(&folder).env_clear().env("PATH", std::env::var_os("PATH").unwrap());
        script.env("TERM", "xterm").env("SOLVCERT", env!("CARGO_BIN_EXE_solvcert"));
        let run = finish(script.args(["-qec", line, "/dev/null"]), b"");
        assert!(run.stdout.contains('«'), "{run:?}");
        run.stdout.contains('\x1b')
    };
    assert!(has_colour(r#""$SOLVCERT" show i.cert"#));
    assert!(!has_colour(r#"NO_COLOR=1 "$SOLVCERT" show i.cert"#));
    assert!(!has_colour(r#""$SOLVCERT" show i.cert | cat"#));
    assert!(!has_colour(r#""$SOLVCERT" show i.cert -o i.txt && cat i.txt"#));
}

#[test]
#[ignore = "needs script, from util-linux"]
fn a_long_search_shows_progress_on_a_terminal_alone() {
    let output = |term: &str, rest: &str| {
        let line =
            format!(r#""$SOLVCERT" prove '{term}' --timeout 1.5 --budget 9000000000 {rest}"#);
        let mut script = Command::new("script");
        script.env("SOLVCERT", env!("CARGO_BIN_EXE_solvcert"));
        finish(script.args(["-qec", &line, "/dev/null"]), b"").stdout
    };
    let beyond_the_rules = r"(\a.a a) (\b.b (\c.b (\d.b) c (\e.c)))";
    assert!(output(beyond_the_rules, "").contains("searching for 1 s"));
    assert!(!output(beyond_the_rules, "2>&1 | cat").contains("searching"));
    assert!(!output("I", "").contains("searching"));
}

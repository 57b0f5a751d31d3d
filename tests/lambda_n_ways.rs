//! The terms of Stephanie Weirich's lambda-n-ways, read from `../shared/lambda-n-ways`.

mod common;

use common::{command, finish, solvcert};
use solvcert_format::Subject;

fn path(name: &str) -> String {
    common::project("../shared/lambda-n-ways").join(name).to_str().unwrap().to_owned()
}

fn terms(name: &str) -> Vec<String> {
    let text = std::fs::read_to_string(path(name)).unwrap();
    text.lines()
        .filter(|line| !line.starts_with("--") && !line.is_empty())
        .map(str::to_owned)
        .collect()
}

#[test]
#[ignore = "needs ../shared/lambda-n-ways"]
fn lambda_n_ways_normal_forms_equal_the_published_ones() {
    let digest = |text: &str| text.parse::<Subject>().unwrap().digest();
    for name in ["random15", "random20", "lams100", "capture10"] {
        let (terms, expected) = (terms(&format!("{name}.lam")), terms(&format!("{name}.nf.lam")));
        assert!(!terms.is_empty() && terms.len() == expected.len());
        for (term, expected) in terms.iter().zip(&expected) {
            let run =
                finish(command().args(["reduce", "--normal", "--json", "-"]), term.as_bytes());
            assert_eq!(run.code, 0, "{}", run.stdout);
            assert_eq!(digest(run.object()["result"].as_str().unwrap()), digest(expected));
        }
    }
}

#[test]
#[ignore = "needs ../shared/lambda-n-ways"]
fn lambda_n_ways_lennart_is_certified_in_both_encodings() {
    let folder = tempfile::tempdir().unwrap();
    let [binary, text] =
        ["l.cert", "l.sexp"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    let prove = ["prove", "--json", "--file", &path("lennart.lam"), "-o", &binary];
    assert_eq!(solvcert(prove).object()["version"], 2);
    assert!(std::fs::metadata(&binary).unwrap().len() < 100_000);
    let report = solvcert([&prove[..], &["--explicit"]].concat()).object();
    // Each β-step is a dB and a subs, and the result takes two arguments.
    assert_eq!(report["steps"], 2 * (119_697 + 2));
    assert_eq!(solvcert(["convert", &binary, &text]).code, 0);
    assert_eq!(solvcert(["check", &binary, &text, "--expect", "solvable"]).code, 0);
}

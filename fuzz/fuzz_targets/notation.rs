//! The readers of terms and types: whatever reads is well formed, and prints as itself.
#![no_main]

use libfuzzer_sys::fuzz_target;
use solvcert_checker::{Limits, check_reduction};
use solvcert_format::notation::{Printer, Syntax, read, read_environment, read_type};
use solvcert_format::{Subject, Types};

const LENGTH: usize = 2_000;

fn check_term(subject: &Subject, syntax: Syntax) {
    // An empty trace has the kernel check the table and the list of free variables.
    if let Err(rejection) = check_reduction(subject, &[], subject.root, Limits::with_work(0)) {
        assert!(matches!(rejection.fault, solvcert_checker::Fault::WorkLimit(_)), "{rejection}");
    }
    for (printer, syntax) in [(Printer::ascii(), Syntax::Named), (Printer::unicode(), syntax)] {
        if let Ok(printed) = printer.limit(LENGTH).subject(subject, syntax)
            && !printed.cut
        {
            let again = read(&printed.text, Some(syntax)).unwrap_or_else(|error| panic!("{error}"));
            assert_eq!(again.subject.digest(), subject.digest(), "{printed}");
        }
    }
}

fn check_type(text: &str) {
    let print = |text: &str| {
        let mut types = Types::default();
        read_type(text, &mut types).map(|ty| Printer::ascii().ty(&types, ty).text)
    };
    if let Ok(printed) = print(text) {
        assert_eq!(print(&printed).unwrap(), printed);
    }
    drop(read_environment(text, &mut Types::default()));
}

fuzz_target!(|text: &str| {
    for syntax in Syntax::ALL.map(Some).into_iter().chain([None]) {
        match read(text, syntax) {
            // A term whose syntax was not given is also written in one that the text picks.
            Ok(reading) => {
                check_term(&reading.subject, syntax.unwrap_or(Syntax::ALL[text.len() % 5]))
            }
            Err(error) => drop(error.to_string()),
        }
    }
    check_type(text);
});

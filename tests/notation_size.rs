//! Deep texts, and tables that denote 2^100 nodes. Recursion would overflow the stack of these
//! tests, and work that is quadratic or unbounded would keep them from ending.

use solvcert_format::notation::{Printed, Printer, Syntax, read, read_term, read_type};
use solvcert_format::{Name, Pattern, Subject, Term, Terms, Type, Types};

const DEPTH: usize = 100_000;

fn nested(open: &str, middle: &str, close: &str) -> String {
    [&open.repeat(DEPTH), middle, &close.repeat(DEPTH)].concat()
}

#[track_caller]
fn assert_round_trip(subject: &Subject, syntax: Syntax) {
    let printed = Printer::ascii().limit(usize::MAX).subject(subject, syntax).unwrap();
    assert_eq!(read(&printed.text, Some(syntax)).unwrap().subject.digest(), subject.digest());
}

#[test]
fn deep_terms_are_read_and_printed() {
    let numbered = |piece: fn(usize) -> String| (1..=DEPTH).map(piece).collect::<String>();
    for text in [
        nested("(", "x", ")"),
        nested("<", "x", ", y>"),
        nested("<y, ", "x", ">"),
        nested("", "x", "[x/y]"),
        nested("x[x/", "y", "]"),
        nested(r"\word.", "word other", ""),
        nested("let a = ", "x", " in a"),
        format!("let {} in a", "a = b; b = a;\n".repeat(DEPTH / 2)),
        format!(r"\{}x0{}.x0", "<".repeat(DEPTH), numbered(|at| format!(",x{at}>"))),
        format!(r"\{}x0{}.x0", numbered(|at| format!("<x{at},")), ">".repeat(DEPTH)),
        format!(r"\{}.x1", numbered(|at| format!("x{at} "))),
    ] {
        assert_round_trip(&read_term(&text).unwrap().subject, Syntax::Named);
    }
}

#[test]
fn deep_pure_terms_are_read_and_printed_in_every_syntax() {
    for text in [
        nested(r"\x ", "x", ""),
        nested(r"\lambda x_{1}.", r"x_1\,x_1", ""),
        format!(r"\f.{}", nested("f (", "f", ")")),
        format!(r"\f.{}", nested("", "f", "\nf")),
    ] {
        let subject = read_term(&text).unwrap().subject;
        Syntax::ALL.into_iter().for_each(|syntax| assert_round_trip(&subject, syntax));
    }
}

#[test]
fn deep_types_are_read_and_printed() {
    for text in [
        nested("[", "a", "]->a"),
        nested("[]->", "a", ""),
        nested("[", "a", "]*[]"),
        nested("[]*[", "a", "]"),
    ] {
        let mut types = Types::default();
        let ty = read_type(&nested("(", &text, ")"), &mut types).unwrap();
        assert!(Printer::ascii().ty(&types, ty).text == text);
    }
}

#[track_caller]
fn assert_cut(printed: &Printed) {
    assert!(printed.cut && printed.text.ends_with('…'));
    assert!(printed.text.len() <= 2 * Printer::LIMIT, "{} bytes", printed.text.len());
}

fn hints() -> [Option<Name>; 3] {
    [None, Name::new("x").ok(), Name::new(&"x".repeat(255)).ok()]
}

#[test]
fn huge_terms_are_cut() {
    for (hint, binds) in hints().into_iter().flat_map(|hint| [(hint.clone(), false), (hint, true)])
    {
        let mut terms = Terms::default();
        let pattern = terms.push_pattern(Pattern::Var(hint));
        let mut root = terms.push(Term::Var(0));
        for _ in 0..100 {
            let half = if binds { terms.push(Term::Lam(pattern, root)) } else { root };
            root = terms.push(Term::App(half, half));
        }
        let root = terms.push(Term::Lam(pattern, root));
        let subject = Subject { terms, root, free: Vec::new() };
        for syntax in Syntax::ALL {
            assert_cut(&Printer::ascii().subject(&subject, syntax).unwrap());
        }
    }
}

#[test]
fn huge_patterns_are_cut() {
    for (hint, height) in hints().into_iter().flat_map(|hint| [(hint.clone(), 10), (hint, 100)]) {
        let mut terms = Terms::default();
        let mut pattern = terms.push_pattern(Pattern::Var(hint));
        for _ in 0..height {
            pattern = terms.push_pattern(Pattern::Pair(pattern, pattern));
        }
        let mut root = terms.push(Term::Var(0));
        for _ in 0..50 {
            let function = terms.push(Term::Lam(pattern, root));
            let pair = terms.push(Term::Pair(function, function));
            root = terms.push(Term::Match(pair, pattern, pair));
        }
        let subject = Subject { terms, root, free: Vec::new() };
        for syntax in [Syntax::Named, Syntax::Letters] {
            assert_cut(&Printer::ascii().subject(&subject, syntax).unwrap());
        }
    }
}

#[test]
fn huge_types_are_cut() {
    let mut types = Types::default();
    let mut ty = types.push(Type::Atom(Name::new("a").unwrap()));
    for _ in 0..100 {
        let multiset = types.push(Type::Multiset(vec![ty; 1000]));
        ty = types.push(Type::Arrow(multiset, ty));
    }
    assert_cut(&Printer::unicode().ty(&types, ty));
}

//! Seeded properties: what is printed reads back as itself, and no text makes the reader panic.

use quickcheck::{Arbitrary, Gen};
use solvcert_format::notation::{Printer, Syntax, read, read_type};
use solvcert_format::{
    Name, Pattern, PatternId, Subject, Term, TermId, Terms, Type, TypeId, Types,
};

/// Hints that shadow, capture, spell keywords, or look like other syntaxes.
const HINTS: &str = "x x y y' x0 x1 x_ f a i l n e t K Omega delta Ω xy xs fx word v1 0 1 _ ' \
    lambda lambdax langle lam lam1 left it alpha x₁ 𝑥 ƛ х";

/// Free variables that need no flag, in order.
const FREE: [&str; 8] = ["a", "v1", "v2", "word", "x", "x0", "xz", "y"];

fn below(random: &mut Gen, bound: usize) -> usize {
    usize::from(u16::arbitrary(random)) % bound
}

fn seeded(seed: u64) -> Gen {
    Gen::from_size_and_seed(100, seed)
}

struct Builder {
    random: Gen,
    terms: Terms,
    pure: bool,
    free: usize,
}

impl Builder {
    /// A pattern and the number of its variables.
    fn pattern(&mut self, depth: usize) -> (PatternId, usize) {
        if !self.pure && depth > 0 && below(&mut self.random, 3) == 0 {
            let (left, right) = (self.pattern(depth - 1), self.pattern(depth - 1));
            return (self.terms.push_pattern(Pattern::Pair(left.0, right.0)), left.1 + right.1);
        }
        let hint = HINTS.split(' ').nth(below(&mut self.random, 44));
        (self.terms.push_pattern(Pattern::Var(hint.map(|it| Name::new(it).unwrap()))), 1)
    }

    fn term(&mut self, depth: usize, bound: usize) -> TermId {
        let kinds = if self.pure { 5 } else { 8 };
        let kind = if depth == 0 { 0 } else { below(&mut self.random, kinds) };
        let depth = depth.saturating_sub(1);
        let term = match kind {
            0 if bound + self.free > 0 => {
                Term::Var(below(&mut self.random, bound + self.free) as u32)
            }
            0..=2 => {
                let (pattern, width) = self.pattern(2);
                Term::Lam(pattern, self.term(depth, bound + width))
            }
            3 | 4 => Term::App(self.term(depth, bound), self.term(depth, bound)),
            5 => Term::Pair(self.term(depth, bound), self.term(depth, bound)),
            6 => {
                let (pattern, width) = self.pattern(2);
                Term::Match(self.term(depth, bound + width), pattern, self.term(depth, bound))
            }
            _ => Term::Fail,
        };
        self.terms.push(term)
    }
}

fn subject(seed: u64, pure: bool, free: &[&str]) -> Subject {
    let mut builder =
        Builder { random: seeded(seed), terms: Terms::default(), pure, free: free.len() };
    let root = builder.term(1 + seed as usize % 7, 0);
    Subject {
        terms: builder.terms,
        root,
        free: free.iter().map(|it| Name::new(it).unwrap()).collect(),
    }
}

/// The term with indices for its bound variables and names for its free ones, unused ones aside.
fn outline(subject: &Subject, term: TermId, bound: usize) -> String {
    fn shape(terms: &Terms, pattern: PatternId) -> String {
        match terms[pattern] {
            Pattern::Var(_) => "_".to_owned(),
            Pattern::Pair(left, right) => {
                format!("<{}{}>", shape(terms, left), shape(terms, right))
            }
        }
    }
    let beside = |term| outline(subject, term, bound);
    let under = |pattern, body| {
        let shape = shape(&subject.terms, pattern);
        format!("(λ{shape} {})", outline(subject, body, bound + shape.matches('_').count()))
    };
    match subject.terms[term] {
        Term::Var(index) if (index as usize) < bound => format!("#{index}"),
        Term::Var(index) => subject.free[index as usize - bound].to_string(),
        Term::Lam(pattern, body) => under(pattern, body),
        Term::App(left, right) => format!("({} {})", beside(left), beside(right)),
        Term::Pair(left, right) => format!("<{} {}>", beside(left), beside(right)),
        Term::Match(body, pattern, argument) => {
            format!("[{} {}]", under(pattern, body), beside(argument))
        }
        Term::Fail => "fail".to_owned(),
    }
}

#[track_caller]
fn assert_round_trip(subject: &Subject, written: Syntax, read_as: Option<Syntax>) {
    for printer in [Printer::ascii(), Printer::unicode()] {
        let text = printer.subject(subject, written).unwrap().text;
        let back = read(&text, read_as).unwrap_or_else(|error| panic!("{text}: {error}")).subject;
        back.validate().unwrap();
        assert_eq!(outline(&back, back.root, 0), outline(subject, subject.root, 0), "{text}");
    }
}

#[test]
fn named_terms_read_back_with_and_without_the_flag() {
    for seed in 0..4000 {
        let subject = subject(seed, false, if seed % 3 == 0 { &[] } else { &FREE });
        assert_round_trip(&subject, Syntax::Named, Some(Syntax::Named));
        assert_round_trip(&subject, Syntax::Named, None);
    }
}

#[test]
fn letters_read_back_and_are_never_misread_without_the_flag() {
    for seed in 0..4000 {
        let subject = subject(seed, seed % 2 == 0, &["a", "b", "x", "x0"]);
        assert_round_trip(&subject, Syntax::Letters, Some(Syntax::Letters));
        if read(&Printer::ascii().subject(&subject, Syntax::Letters).unwrap().text, None).is_ok() {
            assert_round_trip(&subject, Syntax::Letters, None);
        }
    }
}

#[test]
fn nameless_terms_read_back() {
    for seed in 0..2000 {
        let (closed, open) = (subject(seed, true, &[]), subject(seed, true, &["v1", "v2"]));
        for syntax in [Syntax::DeBruijn, Syntax::DeBruijn0, Syntax::Blc] {
            assert_round_trip(&closed, syntax, Some(syntax));
            assert_round_trip(&open, syntax, Some(syntax));
        }
        assert_round_trip(&closed, Syntax::DeBruijn, None);
        assert_round_trip(&closed, Syntax::Blc, None);
    }
}

fn multiset(random: &mut Gen, types: &mut Types, depth: usize) -> TypeId {
    let elements = (0..below(random, 3)).map(|_| ty(random, types, depth)).collect();
    types.push(Type::Multiset(elements))
}

fn ty(random: &mut Gen, types: &mut Types, depth: usize) -> TypeId {
    let entry = match if depth == 0 { 0 } else { below(random, 4) } {
        0 => Type::Atom(
            Name::new(random.choose(&["a", "b'", "α", "oo", "K", "1"]).unwrap()).unwrap(),
        ),
        1 => Type::Product(multiset(random, types, depth - 1), multiset(random, types, depth - 1)),
        _ => Type::Arrow(multiset(random, types, depth - 1), ty(random, types, depth - 1)),
    };
    types.push(entry)
}

fn same_type(types: &Types, one: TypeId, other: TypeId) -> bool {
    match (&types[one], &types[other]) {
        (Type::Arrow(a, b), Type::Arrow(c, d)) | (Type::Product(a, b), Type::Product(c, d)) => {
            same_type(types, *a, *c) && same_type(types, *b, *d)
        }
        (Type::Multiset(ones), Type::Multiset(others)) => {
            ones.len() == others.len()
                && ones.iter().zip(others).all(|(a, b)| same_type(types, *a, *b))
        }
        (one, other) => one == other,
    }
}

#[test]
fn types_and_multisets_read_back() {
    for seed in 0..2000 {
        let mut types = Types::default();
        let entry = if seed % 2 == 0 { ty } else { multiset }(&mut seeded(seed), &mut types, 4);
        for printer in [Printer::ascii(), Printer::unicode()] {
            let text = printer.ty(&types, entry).text;
            let back = read_type(&text, &mut types).unwrap();
            assert!(same_type(&types, entry, back), "{text}");
        }
    }
}

#[test]
fn any_text_gives_a_valid_term_or_a_harmless_error() {
    let pieces = r"\ \ λ 𝜆 x x xy K Ω 0 1 10 . . ( ) < > , [ ] / let in = ; fail -- $ { } _ _{ ' ₁ ″ \lambda \delta \, \( \) \mathtt ^\prime -> 字";
    let blanks = [" ", " ", " ", "\n", "\r", "\u{a0}", "\u{200b}", "\u{3164}", "\x1b"];
    let pieces: Vec<&str> = pieces.split(' ').chain(blanks).collect();
    let mut terms = 0;
    for seed in 0..30_000 {
        let mut random = seeded(seed);
        let text: String = (0..seed % 9).map(|_| *random.choose(&pieces).unwrap()).collect();
        drop(read_type(&text, &mut Types::default()));
        for syntax in Syntax::ALL.map(Some).into_iter().chain([None]) {
            match read(&text, syntax) {
                Ok(reading) => {
                    reading.subject.validate().unwrap();
                    assert_round_trip(&reading.subject, Syntax::Named, Some(Syntax::Named));
                    terms += 1;
                }
                Err(error) => {
                    assert!(!error.to_string().contains(['\x1b', '\r']), "{text:?}");
                    assert!(!error.one_line().contains('\n'), "{text:?}");
                }
            }
        }
    }
    assert!(terms > 1000);
}

//! Seeded generators of problems with known answers, for the tests and the benchmarks.
#![allow(dead_code, reason = "each user takes a part")]

use fastrand::Rng;
use solvcert_format::{Subject, Term};
use solvcert_generator::{Budget, Form, reduce};

/// The term that is solvable exactly if some `x` tells all these terms apart.
pub fn tell_apart(terms: &[String]) -> String {
    let call = |(index, term): (usize, &String)| {
        format!("[<a{index},b{index}>/x ({term}){}]", " I".repeat(index))
    };
    format!(r"\x.<I, I>{}", terms.iter().enumerate().rev().map(call).collect::<String>())
}

pub fn church(number: usize) -> String {
    format!(r"\f z.{}z{}", "f (".repeat(number), ")".repeat(number))
}

/// A β-normal form: some λs, a head given by its level, and its arguments.
#[derive(Clone, PartialEq)]
struct Normal {
    lambdas: usize,
    head: usize,
    arguments: Vec<Normal>,
}

impl Normal {
    fn random(random: &mut Rng, size: usize, scope: usize) -> Self {
        let lambdas = [0, 0, 1, 1, 2][random.usize(..5)].max(usize::from(scope == 0));
        let mut sizes = vec![1; random.usize(1..=3).min(size.saturating_sub(1 + lambdas))];
        for _ in 1 + lambdas + sizes.len()..size {
            let grown = random.usize(..sizes.len());
            sizes[grown] += 1;
        }
        let arguments =
            sizes.into_iter().map(|size| Self::random(random, size, scope + lambdas)).collect();
        Self { lambdas, head: random.usize(..scope + lambdas), arguments }
    }

    /// The same term with one subterm, usually a deep one, replaced.
    fn mutated(&self, random: &mut Rng, scope: usize) -> Self {
        if self.arguments.is_empty() || random.u8(..16) == 0 {
            let size = random.usize(1..4);
            return Self::random(random, size, scope);
        }
        let (mut copy, place) = (self.clone(), random.usize(..self.arguments.len()));
        copy.arguments[place] = self.arguments[place].mutated(random, scope + self.lambdas);
        copy
    }

    /// Whether some λ ends in its own last variable, and so might be an η-redex.
    fn may_contract(&self, scope: usize) -> bool {
        let scope = scope + self.lambdas;
        let ends_in_own = self.lambdas > 0
            && self.arguments.last().is_some_and(|last| {
                last.lambdas == 0 && last.head + 1 == scope && last.arguments.is_empty()
            });
        ends_in_own || self.arguments.iter().any(|argument| argument.may_contract(scope))
    }

    fn text(&self, scope: usize) -> String {
        let lambdas: String =
            (scope..scope + self.lambdas).map(|level| format!(r"\n{level}.")).collect();
        let arguments: String = self
            .arguments
            .iter()
            .map(|it| format!(" ({})", it.text(scope + self.lambdas)))
            .collect();
        format!("{lambdas}n{}{arguments}", self.head)
    }
}

/// Solvable by Böhm's theorem: `count` distinct βη-normal forms that are nearly the same.
pub fn separation(seed: u64, size: usize, count: usize) -> String {
    let mut random = Rng::with_seed(seed);
    let mut terms: Vec<Normal> = Vec::new();
    while terms.len() < count {
        let term = match random.choice(&terms) {
            Some(earlier) => earlier.mutated(&mut random, 0),
            None => Normal::random(&mut random, size, 0),
        };
        if !term.may_contract(0) && !terms.contains(&term) {
            terms.push(term);
        }
    }
    tell_apart(&terms.iter().map(|term| term.text(0)).collect::<Vec<_>>())
}

/// Any term of the calculus over some names.
pub fn term(random: &mut Rng, size: usize, names: &[String]) -> String {
    if size <= 1 {
        return match (random.u8(..14), random.choice(names)) {
            (0, _) => "fail".to_owned(),
            (1, _) | (_, None) => r"(\i.i)".to_owned(),
            (_, Some(name)) => name.clone(),
        };
    }
    let left = random.usize(1..size);
    let mut binder = ["u", "v", "x", "y", "z"];
    random.shuffle(&mut binder);
    let [a, b, c, ..] = binder;
    let (pattern, width) = match random.u8(..10) {
        0..5 => (a.to_owned(), 1),
        5..8 => (format!("<{a},{b}>"), 2),
        8 => (format!("<{a},<{b},{c}>>"), 3),
        _ => (format!("<<{a},{b}>,{c}>"), 3),
    };
    let inner: Vec<String> =
        names.iter().cloned().chain(binder[..width].iter().map(|&it| it.to_owned())).collect();
    match random.u8(..10) {
        0..3 => format!(r"(\{pattern}.{})", term(random, size - 1, &inner)),
        3..7 => format!("({} {})", term(random, left, names), term(random, size - left, names)),
        7..9 => format!("<{}, {}>", term(random, left, names), term(random, size - left, names)),
        _ => format!(
            "({}[{pattern}/{}])",
            term(random, left, &inner),
            term(random, size - left, names)
        ),
    }
}

fn reaches_a_pair(text: &str) -> bool {
    let subject: Subject = text.parse().unwrap();
    reduce(&subject, Form::Canonical, Budget::steps(200_000))
        .is_ok_and(|it| matches!(it.subject.terms[it.result], Term::Pair(..)))
}

/// Solvable by construction: `count` matchings that hold of two hidden closed terms.
pub fn planted(seed: u64, count: usize) -> String {
    let mut random = Rng::with_seed(seed);
    loop {
        let hidden = [(); 2].map(|()| {
            let size = random.usize(3..12);
            term(&mut random, size, &[])
        });
        let (mut names, mut matchings) = (vec!["x".to_owned(), "y".to_owned()], String::new());
        for tries in 0..40 * count {
            let made = names.len() / 2 - 1;
            if tries > 40 * (made + 1) {
                break;
            }
            let mut call = random.choice(&names).unwrap().clone();
            for _ in 0..random.usize(..4) {
                let size = random.usize(1..5);
                call += &format!(" {}", term(&mut random, size, &names));
            }
            let candidate = format!(r"\x.\y.<I, I>[<a{made},b{made}>/{call}]{matchings}");
            // A call that is the same as an earlier one would add nothing.
            if !matchings.contains(&format!("/{call}]"))
                && reaches_a_pair(&format!("({candidate}) {} {}", hidden[0], hidden[1]))
            {
                if made + 1 == count {
                    return candidate;
                }
                matchings = format!("[<a{made},b{made}>/{call}]{matchings}");
                names.extend([format!("a{made}"), format!("b{made}")]);
            }
        }
    }
}

/// A program of the usual benchmark kind: it checks with Scott numerals, `factor` times over,
/// that 6! is 1 + … + 37 + 17.
pub fn arithmetic(factor: usize) -> String {
    let numeral = |number| format!("({}zero{})", "next (".repeat(number), ")".repeat(number));
    let (six, seventeen, thirty_seven) = (numeral(6), numeral(17), numeral(37));
    let checks = "check (".repeat(factor) + "yes" + &")".repeat(factor);
    format!(
        r"let yes = \t e.t; no = \t e.e;
            zero = \z s.z; next = \n z s.s n;
            plus = \m n.m n (\k.next (plus k n));
            times = \m n.m zero (\k.plus n (times k n));
            factorial = \n.n (next zero) (\k.times n (factorial k));
            triangle = \n.n zero (\k.plus n (triangle k));
            same = \m n.m (n yes (\k.no)) (\j.n no (\k.same j k));
            check = \rest.same (factorial {six}) (plus (triangle {thirty_seven}) {seventeen}) rest no
        in {checks}"
    )
}

/// `[n × ([a]->a)]->[a]->a`, with one inhabitant.
pub fn copies(count: usize) -> String {
    format!("[{}]->[a]->a", vec!["[a]->a"; count].join(","))
}

/// `[[a1]->a2, …]->[a1]->a(n+1)`, with one inhabitant.
pub fn chain(count: usize) -> String {
    let links: Vec<String> = (1..=count).map(|link| format!("[a{link}]->a{}", link + 1)).collect();
    format!("[{}]->[a1]->a{}", links.join(","), count + 1)
}

/// The type whose inhabitants are the binary trees with this many nodes.
pub fn trees(count: usize) -> String {
    format!("[{}]->[{}]->a", vec!["[a]->[a]->a"; count].join(","), vec!["a"; count + 1].join(","))
}

/// A solvable program in which no call repeats. It goes `scale` times through 5,000 cells, and each
/// round leaves a term that no earlier round had.
pub fn counter(scale: usize) -> String {
    let numeral =
        |number: usize| format!(r"(\f x.{}x{})", "f (".repeat(number), ")".repeat(number));
    format!(
        r"let step = \k log flag.flag (k (\s.s log) (\t f.f)) (k (\s.s log s) (\t f.t));
              rounds = \f.{} ({} ({} f))
          in rounds (\k.step k) (\log flag.flag) I (\t f.t)",
        numeral(scale),
        numeral(50),
        numeral(100)
    )
}

/// Demands that some calls of two unknown functions, or of parts of their results, be pairs.
pub fn observation(seed: u64, count: usize) -> String {
    let mut random = Rng::with_seed(seed);
    let (mut names, mut matchings) = (vec!["x".to_owned(), "y".to_owned()], String::new());
    for index in 0..count {
        let heads = if random.u8(..3) == 0 { &names[..] } else { &names[..2] };
        let mut call = random.choice(heads).unwrap().clone();
        for _ in 0..random.usize(..4) {
            let size = random.usize(1..5);
            call += &format!(" {}", term(&mut random, size, &names));
        }
        matchings = format!("[<a{index},b{index}>/{call}]{matchings}");
        names.extend([format!("a{index}"), format!("b{index}")]);
    }
    format!(r"\x y.<I, I>{matchings}")
}

//! A peer for the tests of `solvcert crosscheck`. Its arguments choose its fault.
//!
//! - `capture` normalises named λ-terms with a substitution that captures variables.
//! - `say WORDS` gives that reply to everything.
//! - `crash`, `hang`, `babble` and `repeat` spoil the second request, and else say `solvable`.
//! - `halve` ends in the middle of each normal form, and `choke` on each term with an application.
//! - `hoard` says `solvable`, and never flushes.

use std::io::{self, BufWriter, Write};
use std::iter::Peekable;

#[derive(Clone)]
enum Term {
    Var(String),
    Lam(String, Box<Term>),
    App(Box<Term>, Box<Term>),
}

fn parse<'t>(tokens: &mut Peekable<impl Iterator<Item = &'t str>>) -> Option<Term> {
    let mut spine = None;
    while let Some(token) = tokens.next_if(|token| *token != ")") {
        let term = match token {
            "\\" => Term::Lam(tokens.next()?.to_owned(), parse(tokens)?.into()),
            "(" => parse(tokens).filter(|_| tokens.next().is_some())?,
            name => Term::Var(name.to_owned()),
        };
        spine = Some(match spine {
            Some(head) => Term::App(Box::new(head), term.into()),
            None => term,
        });
    }
    spine
}

impl Term {
    /// The planted bug: a binder is never renamed away from the free variables of `value`.
    fn substitute(&self, name: &str, value: &Self) -> Self {
        let inside = |term: &Self| Box::new(term.substitute(name, value));
        match self {
            Self::Var(found) if found == name => value.clone(),
            Self::Lam(bound, body) if bound != name => Self::Lam(bound.clone(), inside(body)),
            Self::App(left, right) => Self::App(inside(left), inside(right)),
            _ => self.clone(),
        }
    }

    /// Contracts the leftmost redex.
    fn step(&self) -> Option<Self> {
        match self {
            Self::Var(_) => None,
            Self::Lam(bound, body) => Some(Self::Lam(bound.clone(), body.step()?.into())),
            Self::App(left, right) => Some(match (&**left, left.step()) {
                (Self::Lam(bound, body), _) => body.substitute(bound, right),
                (_, Some(left)) => Self::App(left.into(), right.clone()),
                (_, None) => Self::App(left.clone(), right.step()?.into()),
            }),
        }
    }

    fn text(&self) -> String {
        match self {
            Self::Var(name) => name.clone(),
            Self::Lam(bound, body) => format!("(\\{bound}.{})", body.text()),
            Self::App(left, right) => format!("({} {})", left.text(), right.text()),
        }
    }
}

fn normalise(text: &str) -> Option<String> {
    let text = text.replace('\\', " \\ ").replace('(', " ( ").replace(')', " ) ").replace('.', " ");
    let mut term = parse(&mut text.split_whitespace().peekable())?;
    for _ in 0..100 {
        match term.step() {
            Some(next) => term = Some(next).filter(|next| next.text().len() < 2000)?,
            None => return Some(format!("normal {}", term.text())),
        }
    }
    None
}

fn main() -> io::Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let mut buffered = BufWriter::new(io::stdout());
    for line in io::stdin().lines() {
        let line = line?;
        let [number, _, text] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { break };
        match (arguments[0].as_str(), number) {
            ("capture", _) => println!("{number} {}", normalise(text).unwrap_or("unknown".into())),
            ("say", _) => println!("{number} {}", arguments[1]),
            ("halve", _) => {
                print!("{number} normal \\x.x");
                return Err(io::Error::other("out of cheese"));
            }
            ("choke", _) if text.contains(' ') => return Err(io::Error::other("too hard")),
            ("hoard", _) => writeln!(buffered, "{number} solvable")?,
            ("crash", "2") => return Err(io::Error::other("out of cheese")),
            ("hang", "2") => loop {
                std::thread::park();
            },
            ("babble", "2") => println!("{number} \u{1b}[2Jperhaps"),
            ("repeat", "2") => println!("{number} solvable\n{number} unsolvable"),
            _ => println!("{number} solvable"),
        }
    }
    Ok(())
}

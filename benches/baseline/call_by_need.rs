//! The baseline for programs: a bare call-by-need machine, which writes no certificate.
//!
//! It reads a closed λ-term from a file, evaluates it to a λ, and prints the number of β-steps.

use solvcert_format::{Subject, Term, TermId};

/// A thunk or a value.
#[derive(Clone, Copy)]
struct Closure {
    term: TermId,
    env: u32,
}

#[derive(Clone, Copy)]
enum Frame {
    Argument(u32),
    Update(u32),
}

fn steps(subject: &Subject) -> u64 {
    let (mut term, mut env, mut steps) = (subject.root, 0, 0);
    // Each cell is a closure and the rest of its environment. The first is the empty one.
    let (mut closures, mut cells, mut stack) = (Vec::<Closure>::new(), vec![(0, 0)], Vec::new());
    let look_up = |cells: &[(u32, u32)], env: u32, index: u32| {
        cells[(0..index).fold(env, |env, _| cells[env as usize].1) as usize].0
    };
    loop {
        match subject.terms[term] {
            Term::App(function, argument) => {
                stack.push(Frame::Argument(match subject.terms[argument] {
                    Term::Var(index) => look_up(&cells, env, index),
                    _ => {
                        closures.push(Closure { term: argument, env });
                        closures.len() as u32 - 1
                    }
                }));
                term = function;
            }
            Term::Var(index) => {
                let closure = look_up(&cells, env, index);
                Closure { term, env } = closures[closure as usize];
                if !matches!(subject.terms[term], Term::Lam(..)) {
                    stack.push(Frame::Update(closure));
                }
            }
            Term::Lam(_, body) => match stack.pop() {
                None => return steps,
                Some(Frame::Update(closure)) => closures[closure as usize] = Closure { term, env },
                Some(Frame::Argument(closure)) => {
                    cells.push((closure, env));
                    (term, env, steps) = (body, cells.len() as u32 - 1, steps + 1);
                }
            },
            _ => panic!("the baseline takes pure λ-terms alone"),
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("give the file of a term")?;
    println!("{}", steps(&std::fs::read_to_string(path)?.parse()?));
    Ok(())
}

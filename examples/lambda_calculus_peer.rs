//! Puts the `lambda_calculus` crate behind the protocol of `solvcert crosscheck`.
//!
//! ```sh
//! cargo build --example lambda_calculus_peer
//! solvcert crosscheck --pure --compare normal-forms -- target/debug/examples/lambda_calculus_peer
//! ```

use std::io;

use lambda_calculus::reduction::Order;
use lambda_calculus::{Classic, Term, parse};

const STEPS: usize = 2000;
/// The crate recurses on a term, so a growing one has to be given up.
const NODES: usize = 2000;

enum End {
    Stopped(Term),
    /// The strategy came back to an earlier term, so it never stops.
    Cycled,
    GaveUp,
}

fn nodes(term: &Term) -> usize {
    match term {
        Term::Var(_) => 1,
        Term::Abs(body) => 1 + nodes(body),
        Term::App(parts) => 1 + nodes(&parts.0) + nodes(&parts.1),
    }
}

fn reduce(mut term: Term, order: Order) -> End {
    let mut earlier = term.clone();
    for step in 1..=STEPS {
        if term.reduce(order, 1) == 0 {
            return End::Stopped(term);
        } else if term == earlier {
            return End::Cycled;
        } else if nodes(&term) > NODES {
            break;
        } else if step.is_power_of_two() {
            earlier = term.clone();
        }
    }
    End::GaveUp
}

fn answer(request: &str) -> Option<String> {
    let (verb, text) = request.split_once(' ')?;
    let term = parse(text, Classic).ok().filter(|term| !term.has_free_variables())?;
    // A λ-term is solvable exactly when its head reduction stops.
    match (verb, reduce(term, if verb == "solve" { Order::HSP } else { Order::NOR })) {
        ("solve", End::Stopped(_)) => Some("solvable".to_owned()),
        ("solve", End::Cycled) => Some("unsolvable".to_owned()),
        ("normalise", End::Stopped(normal)) => Some(format!("normal {normal}")),
        _ => None,
    }
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let line = line?;
        let (number, request) = line.split_once(' ').unwrap_or((&line, ""));
        println!("{number} {}", answer(request).as_deref().unwrap_or("unknown"));
    }
    Ok(())
}

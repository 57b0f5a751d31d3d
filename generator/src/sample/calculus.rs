//! The two calculi that terms and types are drawn from.

use solvcert_format::{Pattern, Subject, Term, Type, Types};

/// Which constructs a term or a type may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Calculus {
    /// The λ-calculus: variables, abstractions of one variable and applications; no products.
    Pure,
    /// Also pairs, pair patterns, matchings, `fail` and products.
    Patterns,
}

impl Calculus {
    /// The least calculus that has a well-formed term. The rest of its table does not count.
    pub fn of_term(subject: &Subject) -> Self {
        let terms = &subject.terms;
        let mut least: Vec<Self> = Vec::with_capacity(terms.nodes.len());
        for term in &terms.nodes {
            least.push(match *term {
                Term::Var(_) => Self::Pure,
                Term::Lam(pattern, body) if matches!(terms[pattern], Pattern::Var(_)) => {
                    least[body.index()]
                }
                Term::App(left, right) => least[left.index()].max(least[right.index()]),
                _ => Self::Patterns,
            });
        }
        least[subject.root.index()]
    }

    /// The least calculus that has every type of a table.
    pub fn of_types(types: &Types) -> Self {
        let has_product = types.0.iter().any(|ty| matches!(ty, Type::Product(..)));
        if has_product { Self::Patterns } else { Self::Pure }
    }
}

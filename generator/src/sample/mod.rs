//! Seeded terms and types for testing other implementations, and smaller variants of them.
//!
//! ```
//! use solvcert_generator::sample::{Calculus, Sampler, smaller_terms};
//!
//! let term = Sampler::new(7, Calculus::Pure).term(20);
//! assert_eq!(Calculus::of_term(&term), Calculus::Pure);
//! assert!(smaller_terms(&term).all(|smaller| smaller.free.is_empty()));
//! ```

mod random;
mod shrink_term;
mod shrink_type;

use solvcert_format::{Pattern, Subject, Term, Type, Types};

pub use random::Sampler;
pub use shrink_term::smaller_terms;
pub use shrink_type::smaller_types;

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

#[cfg(test)]
mod tests {
    use solvcert_format::notation::{Printer, read_type};

    use super::*;

    fn nodes(term: &Subject) -> usize {
        term.to_string().parse::<Subject>().unwrap().terms.nodes.len()
    }

    #[test]
    fn samples_and_their_variants_are_closed_and_stay_in_their_calculus() {
        for calculus in [Calculus::Pure, Calculus::Patterns] {
            let mut sampler = Sampler::new(1, calculus);
            for size in 0..60 {
                let term = sampler.term(size);
                assert_eq!(term.to_string().parse::<Subject>().unwrap().digest(), term.digest());
                assert!(Calculus::of_term(&term) <= calculus);
                for smaller in smaller_terms(&term) {
                    assert!(smaller.free.is_empty() && Calculus::of_term(&smaller) <= calculus);
                    assert!(nodes(&smaller) < nodes(&term), "{smaller} from {term}");
                }
                assert!(Calculus::of_types(&sampler.ty(size).0) <= calculus);
            }
        }
    }

    #[test]
    fn a_variant_keeps_the_variables_that_it_does_not_unbind() {
        let term = r"\x.(\y.x z) <x, w>".parse().unwrap();
        let variants: Vec<_> = smaller_terms(&term).map(|it| it.to_string()).collect();
        for expected in [r"\x.x z", r"\x.<x, w>", r"\x.(\y.x z) x", r"\x.w"] {
            assert!(variants.iter().any(|it| it == expected), "{expected} in {variants:?}");
        }
    }

    #[test]
    fn a_type_shrinks_to_its_parts_and_by_dropping_elements() {
        let mut types = Types::default();
        let ty = read_type("[[a]->b,a]->b", &mut types).unwrap();
        let print = |(types, ty)| Printer::ascii().ty(&types, ty).text;
        let variants: Vec<_> = smaller_types(&types, ty).map(print).collect();
        for expected in ["b", "[a]->b", "[[a]->b]->b", "[b,a]->b"] {
            assert!(variants.iter().any(|it| it == expected), "{expected} in {variants:?}");
        }
    }
}

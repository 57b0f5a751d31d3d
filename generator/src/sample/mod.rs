//! Seeded terms and types for testing other implementations, and smaller variants of them.
//!
//! ```
//! use solvcert_generator::sample::{Calculus, Sampler, smaller_terms};
//!
//! let term = Sampler::new(7, Calculus::Pure).term(20);
//! assert_eq!(Calculus::of_term(&term), Calculus::Pure);
//! assert!(smaller_terms(&term).all(|smaller| smaller.free.is_empty()));
//! ```

mod calculus;
mod random;
mod shrink_term;
mod shrink_type;

pub use calculus::Calculus;
pub use random::Sampler;
pub use shrink_term::smaller_terms;
pub use shrink_type::smaller_types;

#[cfg(test)]
mod tests {
    use solvcert_format::notation::{Printer, read_type};
    use solvcert_format::{Subject, Types};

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

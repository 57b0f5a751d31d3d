//! Solutions that serve for more than one term.

use solvcert_format::v3::Document;
use solvcert_generator::sample::Calculus;
use solvcert_generator::{Budget, Enumeration, Precedents, Prover, Search};

#[test]
fn a_precedent_is_the_certificate_that_a_search_gives_and_spares_most_searches() {
    for (calculus, sizes) in [(Calculus::Pure, 20..=22), (Calculus::Patterns, 9..=10)] {
        let enumeration = Enumeration::new(calculus, *sizes.end()).unwrap();
        let (mut prover, mut precedents) = (Prover::default(), Precedents::default());
        let (mut solutions, mut spared) = (0, 0);
        for size in sizes {
            let compared = enumeration.try_for_each(size, 0..u64::MAX, |subject| {
                let found = prover.prove_shared(subject, Search::All, Budget::default())?;
                let mut unused = Some(found.clone());
                let lent = precedents.prove(subject, || unused.take().ok_or(())).unwrap();
                solutions += usize::from(found.solution().is_some());
                spared += usize::from(unused.is_some());
                assert_eq!(*lent, Document::from(found), "{subject}");
                Ok::<(), solvcert_generator::Unknown>(())
            });
            compared.unwrap();
        }
        assert!(2 * spared > solutions, "{spared} of {solutions}");
    }
}

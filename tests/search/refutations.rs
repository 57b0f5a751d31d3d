//! Terms for each kind of refutation.

use solvcert_format::notation::read_term;
use solvcert_format::{Evidence, Refutation, Subject};
use solvcert_generator::{Budget, Search};

use crate::{certify, common};

fn refutation(subject: &Subject) -> Refutation {
    match certify(subject, Search::All, Budget::default())
        .map(|(certificate, _)| certificate.evidence)
    {
        Some(Evidence::Unsolvable(refutation)) => refutation,
        _ => panic!("not refuted: {subject}"),
    }
}

#[test]
fn the_hard_divergent_terms_are_untypable() {
    for row in common::cases("divergent.tsv") {
        assert_eq!(refutation(&read_term(&row["term"]).unwrap().subject).inferences, []);
    }
}

#[test]
fn loops_that_grow_need_a_family() {
    for text in [
        r"Y (\again n.again (\f z.f (n f z))) (\f z.z)",
        r"Y (\again <m,n>.again <n, \k.k m n>) <x, y>",
        r"Y (\again p.(again <u, <p, v>>)[<u,v>/p]) <I, I>",
    ] {
        assert_ne!(refutation(&text.parse().unwrap()).productions, [], "{text}");
    }
}

#[test]
fn conflicts_are_found_through_raises_and_later_equations() {
    for text in [
        // The head of the term conflicts with a matching.
        r"(x I)[<a,b>/x]",
        // Both calls have to be raised.
        r"I[<a,b>/x <Omega, y> I][<c,d>/x <y, fail>]",
        // The first call has to be raised before its components are named.
        r"I[<e,f>/c I][<g,h>/a][<c,d>/x y][<a,b>/x Omega]",
        // Only the last matching shows the first two arguments to be equal.
        r"I[<e,f>/y][<c,d>/x I I][<a,b>/x (I[<u,v>/y])]",
        // An η-redex appears only after a raise.
        r"I[<a,b>/x (\k.y Omega) I][<c,d>/x y]",
        // The common argument has no normal form.
        r"I[<a,b>/x (Y y) I][<c,d>/x (y (Y y))]",
        // An argument fails once a variable is known to be a pair.
        r"I[<a,b>/x (\k.y k) I][<c,d>/x I][<e,f>/y]",
    ] {
        assert_ne!(refutation(&text.parse().unwrap()).inferences, [], "{text}");
    }
}

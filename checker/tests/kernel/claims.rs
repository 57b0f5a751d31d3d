//! What a caller can ask of an accepted certificate, and of a typing on its own.

use solvcert_checker::{Fault, Limits, Part, check, check_proof, check_typing};
use solvcert_format::{
    Certificate, DecodeError, Evidence, Member, Proof, Subject, TermId, TypeId, Typing, Verdict, v2,
};

const SOLVED: &str = include_str!("../../../certs/accept/trace-match-keeps-free-variable.sexp");

fn solved() -> Certificate {
    Certificate::decode(SOLVED.as_bytes()).unwrap()
}

#[test]
fn a_term_is_required_up_to_bound_names_alone() {
    let certificate = solved();
    let verified = check(&certificate, Limits::default()).unwrap();
    assert_eq!(verified.certificate(), &certificate);
    assert!(verified.require_term(&"a[<a,b>/<y, fail>]".parse().unwrap()).is_ok());
    for other in ["a[<a,b>/<z, fail>]", "b[<a,b>/<y, fail>]", "a[a/<y, fail>]", "a[<a,b>/y fail]"] {
        let rejection = verified.require_term(&other.parse().unwrap()).unwrap_err();
        let expected = format!("claim: expected the term {other}, found x[<x,y>/<y, fail>]");
        assert_eq!(rejection.to_string(), expected);
    }
    let broken = Subject { root: TermId(99), ..certificate.subject.clone() };
    assert!(matches!(verified.require_term(&broken).unwrap_err().fault, Fault::Malformed(_)));
}

#[test]
fn a_verdict_is_required() {
    let certificate = solved();
    let verified = check(&certificate, Limits::default()).unwrap();
    assert!(verified.require_verdict(Verdict::Solvable).is_ok());
    assert_eq!(verified.require_verdict(Verdict::Unsolvable).unwrap_err().part, Part::Claim);
}

#[test]
fn the_kernel_validates_what_was_never_decoded() {
    let mut certificate = solved();
    certificate.subject.root = TermId(99);
    assert_eq!(check(&certificate, Limits::default()).unwrap_err().part, Part::Tables);
}

#[test]
fn a_typing_needs_its_exact_environment() {
    let Certificate { subject, evidence: Evidence::Solvable(solution) } = solved() else {
        unreachable!()
    };
    let (used, empty) = (solution.bindings[0].derivation[0].ty, TypeId(0));
    let fault = |environment: &[TypeId]| {
        let typing = Typing {
            subject: subject.clone(),
            types: solution.types.clone(),
            environment: environment.to_vec(),
            derivation: solution.typing.clone(),
        };
        check_typing(&typing, Limits::default()).err().map(|rejection| rejection.fault)
    };
    assert_eq!(fault(&[used]), None);
    assert!(matches!(fault(&[]), Some(Fault::Open { .. })));
    assert!(matches!(fault(&[empty]), Some(Fault::Overused(_))));
    assert!(matches!(fault(&[used, used]), Some(Fault::Dropped(_))));
    assert!(matches!(fault(&[TypeId(99)]), Some(Fault::Malformed(_))));
}

#[test]
fn text_must_be_plain_utf_8() {
    let utf_16 = |bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{SOLVED}").encode_utf16().flat_map(bytes).collect()
    };
    for (bytes, found) in [
        (format!("\u{feff}{SOLVED}").into_bytes(), "a byte-order mark"),
        (utf_16(u16::to_le_bytes, "\u{feff}"), "UTF-16"),
        (utf_16(u16::to_be_bytes, "\u{feff}"), "UTF-16"),
        (utf_16(u16::to_le_bytes, ""), "UTF-16"),
        (utf_16(u16::to_be_bytes, ""), "UTF-16"),
        ([b"; caf\xe9\n", SOLVED.as_bytes()].concat(), "bytes that are not UTF-8"),
    ] {
        assert_eq!(Certificate::decode(&bytes), Err(DecodeError::NotUtf8(found)));
    }
}

#[test]
fn a_variable_spends_exactly_its_multiset_in_any_order() {
    for choices in 0..3_usize.pow(4) {
        let used = [1, 3, 9, 27].map(|place| ["a", "b", "c"][choices / place % 3]);
        let text = format!(
            r#"(solvcert 1) (pattern x var) (term x var 0) (term xx pair x x) (term f lam x xx)
               (term t pair f f) (subject t) (solvable) (type none multiset)
               (type a atom "a") (type b atom "b") (type c atom "c") (type has multiset b c a b)
               (type used multiset {}) (type p product used none) (type f arrow has p)
               (type fs multiset f) (type t product fs none)
               (typing) (pair t) (many fs) (abs f) (pair p) (many used) (ax {}) (many none)
               (many none) (context t) (end)"#,
            used.join(" "),
            used.join(") (ax ")
        );
        let mut sorted = used;
        sorted.sort_unstable();
        let accepted =
            check(&Certificate::decode(text.as_bytes()).unwrap(), Limits::default()).is_ok();
        assert_eq!(accepted, sorted == ["a", "b", "b", "c"], "{used:?}");
    }
}

#[test]
fn cases_need_version_2_and_terms_of_the_table() {
    let original = Proof::decode(include_bytes!("../../../certs/accept/fact-touch.sexp")).unwrap();
    let part = |proof: &Proof| check_proof(proof, Limits::default()).err().map(|it| it.part);
    let (outside, mut changed) = (TermId::at(original.subject.terms.nodes.len()), 0);
    for place in 0..original.refutation().unwrap().inferences.len() {
        let mut proof = original.clone();
        let v2::Evidence::Unsolvable(refutation) = &mut proof.evidence else { unreachable!() };
        match &mut refutation.inferences[place] {
            v2::Inference::Touch { common, .. } => *common = outside,
            v2::Inference::Next(close) => close.members.push(Member::Term(outside)),
            _ => continue,
        }
        assert_eq!(part(&proof), Some(Part::Tables));
        changed += 1;
    }
    let mut older = original.clone();
    older.opening = None;
    assert_eq!((changed, part(&original), part(&older)), (4, None, Some(Part::Tables)));
}

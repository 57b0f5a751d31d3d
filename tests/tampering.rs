//! However a certificate is damaged, the kernel rejects it or accepts a claim that is true.

mod common;
mod reference;

use std::fs;

use quickcheck::{Arbitrary, Gen};
use reference::answer::answer;
use reference::evaluate::{finds_solvable, solves};
use reference::judge;
use reference::mutate::{CHOICES, mutate_document};
use solvcert_format::v2::Evidence;
use solvcert_format::v3::{Answer, Document};
use solvcert_format::{Encoding, Proof, Subject, TermId};

/// The certificates of a folder of `certs/` that decode, in order of name.
fn suite(folder: &str) -> Vec<(String, Document)> {
    let entries = fs::read_dir(common::project("certs").join(folder)).unwrap();
    let decode = |entry: fs::DirEntry| {
        let certificate = Document::decode(&fs::read(entry.path()).unwrap()).ok()?;
        Some((entry.file_name().into_string().unwrap(), certificate))
    };
    let mut found: Vec<_> = entries.map(Result::unwrap).filter_map(decode).collect();
    found.sort_by(|left, right| left.0.cmp(&right.0));
    found
}

/// Those of solvability.
fn proofs(folder: &str) -> impl Iterator<Item = (String, Proof)> {
    suite(folder).into_iter().filter_map(|(name, document)| match document {
        Document::Proof(proof) => Some((name, proof)),
        _ => None,
    })
}

/// Whether two subjects are one term, found without the digests that the kernel compares.
fn same_term(left: &Subject, right: &Subject) -> bool {
    let nameless = |subject: &Subject| {
        let mut subject = subject.clone();
        for pattern in &mut subject.terms.patterns {
            if let solvcert_format::Pattern::Var(hint) = pattern {
                *hint = None;
            }
        }
        subject.to_string()
    };
    left.free == right.free && nameless(left) == nameless(right)
}

/// Judges a damaged certificate, and says whether it was accepted about another term.
fn proves_another_claim(original: &Document, damaged: &Document) -> bool {
    let Some(established) = judge(damaged) else { return false };
    let same = same_term(original.subject(), damaged.subject());
    if let Some(verified) = established.solvability() {
        assert_eq!(verified.require_term(original.subject()).is_ok(), same, "{damaged:?}");
    }
    !same
}

#[test]
fn the_reference_agrees_with_the_examples() {
    let mut missed = Vec::new();
    for row in common::cases("examples.tsv") {
        match (row["claim"].as_str(), finds_solvable(&row["term"].parse().unwrap())) {
            ("solvable", false) => missed.push(row["name"].clone()),
            (claim, found) => assert_eq!(found, claim == "solvable", "{row:?}"),
        }
    }
    assert!(missed.len() <= 3, "{missed:?}");
}

#[test]
fn the_reference_confirms_each_solution_and_needs_its_arguments() {
    for (name, certificate) in proofs("accept") {
        let Evidence::Solvable(mut solution) = certificate.evidence else { continue };
        assert_eq!(solves(&certificate.subject, &solution), Some(true), "{name}");
        if solution.arguments.pop().is_some() {
            assert_eq!(solves(&certificate.subject, &solution), Some(false), "{name}");
        }
    }
}

#[test]
fn forged_refutations_are_aimed_at_solvable_terms() {
    let mut forgeries = suite("reject");
    forgeries.retain(|(name, _)| {
        ["goal-", "fact-", "reduction-", "lemma-"].iter().any(|it| name.starts_with(it))
    });
    assert!(!forgeries.is_empty());
    for (name, certificate) in forgeries {
        assert!(finds_solvable(certificate.subject()), "{name}");
    }
}

#[test]
fn forgeries_of_version_3_make_false_claims() {
    let mut undecided = Vec::new();
    for (name, forgery) in suite("reject") {
        if ["claim-", "dead-", "spec-"].iter().any(|it| name.starts_with(it)) {
            let found = answer(&forgery.question());
            assert_ne!(found, Some(forgery.answer().holds), "{name}");
            undecided.extend(found.is_none().then_some(name));
        }
    }
    // The reference never shows a type empty, nor a typable term unsolvable, and misses some inhabitants.
    assert!(undecided.len() <= 6, "{undecided:?}");
}

#[test]
fn the_suite_has_a_true_claim_of_every_kind() {
    let accepted = suite("accept");
    accepted.iter().for_each(|(name, it)| assert!(judge(it).is_some(), "{name}"));
    for kind in Answer::all() {
        assert!(accepted.iter().any(|(_, it)| it.answer() == kind), "{kind}");
    }
}

#[test]
fn no_prefix_is_accepted() {
    for (name, certificate) in suite("accept") {
        for encoding in [Encoding::Binary, Encoding::Sexp] {
            let bytes = certificate.encode(encoding);
            // A text may lose its last line break.
            let whole = bytes.len() - usize::from(encoding == Encoding::Sexp);
            for length in (0..whole).filter(|_| whole < 1_000) {
                assert!(Document::decode(&bytes[..length]).is_err(), "{name}: {length} bytes");
            }
        }
    }
}

fn change_each_byte(names: &[&str], encoding: Encoding) {
    let mut others = 0;
    for name in names {
        let file = fs::read(common::project(&format!("certs/accept/{name}.sexp"))).unwrap();
        let original = Document::decode(&file).unwrap();
        let bytes = original.encode(encoding);
        for at in 0..bytes.len() {
            let mut changed = bytes.clone();
            for byte in (0..=u8::MAX).filter(|&byte| byte != bytes[at]) {
                changed[at] = byte;
                if let Ok(damaged) = Document::decode(&changed) {
                    others += usize::from(proves_another_claim(&original, &damaged));
                }
            }
        }
    }
    assert!(others > 0, "no change put `require_term` to the test");
}

#[test]
fn no_changed_byte_of_a_binary_file_proves_a_false_claim() {
    let names = [
        "typing-untyped-free-variable",
        "trace-match-keeps-free-variable",
        "goal-cycle",
        "goal-family",
        "fact-split-and-rewrite",
        "fact-raise",
        "lemma-under-binders",
        "goal-call-and-return",
        "goal-simulates",
        "fact-touch",
        "spec-omega-by-recursive-name",
        "claim-has-type",
        "claim-another-variable",
        "claim-solved-by",
        "dead-by-argument-of-call",
    ];
    change_each_byte(&names, Encoding::Binary);
}

#[test]
fn no_changed_byte_of_a_text_proves_a_false_claim() {
    let names = ["typing-untyped-free-variable", "goal-cycle", "fact-reduce-in-equation"];
    change_each_byte(&names, Encoding::Sexp);
}

#[test]
fn no_refutation_can_be_aimed_at_a_solvable_term() {
    let mut tried = 0;
    for (name, mut certificate) in proofs("accept").chain(proofs("reject")) {
        let Evidence::Unsolvable(refutation) = certificate.evidence.clone() else { continue };
        let free = ["x", "y", "z"].map(|name| solvcert_format::Name::new(name).unwrap());
        for root in (0..certificate.subject.terms.nodes.len()).map(TermId::at) {
            for (count, goal) in (0..=3).flat_map(|count| [(count, false), (count, true)]) {
                // Either the subject alone moves, or the first goal moves with it.
                let mut aimed = refutation.clone();
                if goal && let Some(first) = aimed.goals.first_mut() {
                    first.schema.term = root;
                }
                certificate.evidence = Evidence::Unsolvable(aimed);
                let empty = certificate.opening.iter_mut().filter(|it| it.moves.is_empty());
                empty.for_each(|opening| opening.result = root);
                (certificate.subject.root, certificate.subject.free) = (root, free[..count].into());
                let is_closed = !certificate.subject.to_string().contains('#');
                if is_closed && finds_solvable(&certificate.subject) {
                    tried += 1;
                    let document = certificate.clone().into();
                    assert!(judge(&document).is_none(), "{name}: {}", certificate.subject);
                }
            }
        }
    }
    assert!(tried > 1_000, "{tried}");
}

#[test]
fn no_mutant_proves_a_false_claim() {
    let mut random = Gen::from_size_and_seed(100, 1);
    let mut others = 0;
    for (_, original) in suite("accept").into_iter().chain(suite("reject")) {
        for round in 0..400 {
            let choices: Vec<u8> =
                (0..CHOICES + round % 16).map(|_| u8::arbitrary(&mut random)).collect();
            let mut mutant = original.clone();
            mutate_document(&mut mutant, &choices);
            others += usize::from(proves_another_claim(&original, &mutant));
        }
    }
    assert!(others > 500, "{others}");
}

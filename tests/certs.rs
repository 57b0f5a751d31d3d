//! The examples of `docs/format.md`, and the names and digests that it specifies.

mod common;

use solvcert_checker::{Limits, check_proof};
use solvcert_format::{Certificate, Digest, Encoding, Name, Proof, Subject, Verdict};

/// The code block that follows some words of the page.
fn block_after(words: &str) -> String {
    let page = std::fs::read_to_string(common::project("docs/format.md")).unwrap();
    let fenced = page.split_once(words).unwrap().1.split("```").nth(1).unwrap();
    fenced.split_once('\n').unwrap().1.to_owned()
}

fn assert_proves(bytes: &[u8], term: &str, verdict: Verdict) {
    let certificate = Proof::decode(bytes).unwrap();
    let verified = check_proof(&certificate, Limits::default()).unwrap();
    verified.require_term(&term.parse().unwrap()).unwrap().require_verdict(verdict).unwrap();
}

#[test]
fn the_binary_example_refutes_fail() {
    let mut bytes = b"\x89solvcert\x01".to_vec();
    for line in block_after("The refutation of `fail`").lines() {
        let is_byte = |word: &str| u8::from_str_radix(word, 16).ok().filter(|_| word.len() == 2);
        bytes.extend(line.split_whitespace().map_while(is_byte));
    }
    assert_proves(&bytes, "fail", Verdict::Unsolvable);
    assert_eq!(Certificate::decode(&bytes).unwrap().encode(Encoding::Binary), bytes);
}

#[test]
fn the_text_examples_prove_what_the_page_says() {
    assert_proves(block_after(r"This proves that `\x.x`").as_bytes(), r"\x.x", Verdict::Solvable);
    for (words, term) in [
        ("This proves that `(x x)[<a,b>/x]`", "(x x)[<a,b>/x]"),
        ("This has a lemma under a binder", r"fail <\y.x (I y), I z>"),
        ("This has cases on", "(x <I, I> I)[<a,b>/x I]"),
    ] {
        assert_proves(block_after(words).as_bytes(), term, Verdict::Unsolvable);
    }
}

#[test]
fn the_digest_of_a_term_follows_the_page() {
    let hash = |parts: &[&[u8]]| Digest::of(&parts.concat()).0;
    let (leaf, fail) = (hash(&[b"x"]), hash(&[b"F"]));
    let variable = |index: u32| hash(&[b"V", &index.to_le_bytes()]);
    let body = hash(&[b"A", &variable(1), &variable(3)]);
    let argument = hash(&[b"P", &variable(0), &fail]);
    let matching = hash(&[b"M", &body, &hash(&[b"p", &leaf, &leaf]), &argument]);
    let expected = hash(&[b"S", &hash(&[b"L", &leaf, &matching]), &hash(&[b"y"])]);
    let term: Subject = r"\x.(b y)[<a,b>/<x, fail>]".parse().unwrap();
    assert_eq!(term.digest(), Digest(expected));
}

/// Otherwise the claim that a certificate prints could read back as another.
#[test]
fn every_name_that_may_be_free_reads_as_itself() {
    let mut subject: Subject = "x".parse().unwrap();
    let mut names =
        Vec::from_iter(('\0'..=char::MAX).filter_map(|it| Name::new(&format!("x{it}")).ok()));
    names.retain(|name| {
        subject.free[0] = name.clone();
        subject.validate().is_ok()
    });
    assert!(names.len() > 100_000);
    for some in names.chunks(500) {
        let text = some.iter().map(Name::as_str).collect::<Vec<_>>().join(" ");
        assert_eq!(text.parse::<Subject>().unwrap().free, some);
    }
}

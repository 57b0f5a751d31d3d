//! The examples of the format's pages, and the names and digests that they specify.

mod common;

use solvcert_checker::{Limits, check_document, check_proof};
use solvcert_format::v3::{Answer, Context, Document, Question};
use solvcert_format::{Certificate, Digest, Encoding, Name, Proof, Subject, Verdict};

/// The code block that follows some words of either page.
fn block_after(words: &str) -> String {
    let read = |page| std::fs::read_to_string(common::project(page)).unwrap();
    let pages = read("docs/format.md") + &read("docs/format-3.md");
    let fenced = pages.split_once(words).unwrap().1.split("```").nth(1).unwrap();
    fenced.split_once('\n').unwrap().1.to_owned()
}

/// The file whose bytes such a block lists.
fn bytes_after(words: &str, version: u8) -> Vec<u8> {
    let mut bytes = [&b"\x89solvcert"[..], &[version]].concat();
    for line in block_after(words).lines() {
        let is_byte = |word: &str| u8::from_str_radix(word, 16).ok().filter(|_| word.len() == 2);
        bytes.extend(line.split_whitespace().map_while(is_byte));
    }
    bytes
}

fn assert_proves(bytes: &[u8], term: &str, verdict: Verdict) {
    let certificate = Proof::decode(bytes).unwrap();
    let verified = check_proof(&certificate, Limits::default()).unwrap();
    verified.require_term(&term.parse().unwrap()).unwrap().require_verdict(verdict).unwrap();
}

#[test]
fn the_binary_example_refutes_fail() {
    let bytes = bytes_after("The refutation of `fail`", 1);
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
fn each_claim_has_an_example_that_proves_what_its_comment_says() {
    let (start, examples) = (block_after("these forms before it"), block_after("gives its claim"));
    let answer = |example: &str| {
        let document = Document::decode(format!("{start}{example}\n(end)").as_bytes()).unwrap();
        check_document(&document, Limits::default()).unwrap();
        let claim = format!("; {}: {}", document.answer(), document.question());
        assert_eq!(example.lines().next(), Some(&*claim));
        document.answer()
    };
    assert_eq!(Vec::from_iter(examples.split("\n\n").map(answer)), Vec::from_iter(Answer::all()));

    let document = Document::decode(&bytes_after("The bytes of the example", 3)).unwrap();
    let context = Context::read("□ <fail, fail>").unwrap();
    let question = Question::solved_by(&"I".parse().unwrap(), &context);
    check_document(&document, Limits::default()).unwrap().require_question(&question).unwrap();
}

#[test]
fn the_digests_of_questions_follow_the_page() {
    let hash = |parts: &[&[u8]]| Digest::of(&parts.concat()).0;
    let [a, b] = [b"a", b"b"].map(|name| hash(&[b"a", &hash(&[name])]));
    let (both, only_a) = (hash(&[b"m", &a.min(b), &a.max(b)]), hash(&[b"m", &a]));
    let open = hash(&[b"J", &both, &hash(&[b"x"]), &both]);
    let closed = hash(&[b"J", &hash(&[b"m", &hash(&[b"f", &only_a, &a])])]);
    let none = hash(&[b"m"]);
    let o = hash(&[b"t", &none, &none]);
    let surplus = hash(&[b"J", &none, &hash(&[b"x"]), &hash(&[b"m", &o])]);
    for (file, tag, has_subject, rest) in [
        ("claim-typable", b"T", true, &[][..]),
        ("claim-has-type", b"Y", true, &open),
        ("claim-inhabited", b"I", false, &closed),
        ("dead-resource-without-premise", b"I", false, &surplus),
        ("claim-normal-form", b"N", true, &[]),
        ("claim-solved-by", b"C", true, &[3, 0, 0, 0]),
    ] {
        let bytes = std::fs::read(common::project(&format!("certs/accept/{file}.sexp"))).unwrap();
        let document = Document::decode(&bytes).unwrap();
        let subject = document.subject().digest().0;
        let expected = hash(&[tag, if has_subject { &subject } else { &[] }, rest]);
        assert_eq!(document.question().digest(), Digest(expected), "{file}");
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

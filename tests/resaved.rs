//! Term files and certificates as editors save them again.

mod common;

use common::{Run, command, finish, solvcert};
use solvcert_format::Certificate;

const TERM: &str = "-- the loop\nlet w = λx.x x -- half of it\nin w w\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let forms = [text.to_owned(), format!("\u{feff}{text}")];
    let encode = |text: String| {
        [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
    };
    forms.into_iter().flat_map(encode).collect()
}

fn savings(text: &str) -> Vec<Vec<u8>> {
    let edited = [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', " \n\n"),
        text.replace(' ', "\u{a0}"),
        text.trim_end().to_owned(),
        format!("{text}\x1a"),
    ];
    edited.iter().flat_map(|text| encodings(text)).collect()
}

fn prove(file: &[u8]) -> Run {
    finish(command().args(["prove", "--json", "--file", "-"]), file)
}

fn check(file: &[u8]) -> Run {
    finish(command().args(["check", "--json", "-"]), file)
}

fn certificate() -> String {
    solvcert(["prove", r"\x.x y", "-o", "-", "--encoding", "sexp"]).stdout
}

#[test]
fn a_term_file_means_the_same_however_it_is_saved() {
    let expected = prove(TERM.as_bytes()).object();
    assert_eq!(expected["verdict"], "unsolvable");
    for file in savings(TERM) {
        assert_eq!(prove(&file).object(), expected, "{file:?}");
    }
}

#[test]
fn utf16_is_recognised_without_a_zero_byte() {
    for file in encodings("Ω") {
        assert_eq!(prove(&file).object()["verdict"], "unsolvable", "{file:?}");
    }
}

#[test]
fn a_code_page_passes_in_comments_alone() {
    let commented = prove(b"-- B\xf6hm \x85 caf\xe9\rdelta -- \xa0\r\n delta");
    assert_eq!(commented.object()["verdict"], "unsolvable");
    let refused = prove(b"-- B\xf6hm\r\n\xebx.x");
    assert_eq!(refused.code, 2);
    assert!(refused.stderr.contains("line 2: the byte 0xEB"), "{refused:?}");
}

#[test]
fn what_is_not_text_is_named() {
    for (file, cause) in [
        (&b"\xff\xfe\0\0x\0\0\0"[..], "UTF-32"),
        (b"\xff\xfex\0y", "broken UTF-16"),
        (b"xyz\0", "zero bytes"),
        (b"", "nothing but white space"),
    ] {
        let run = prove(file);
        assert!(run.code == 2 && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn a_certificate_keeps_its_id_however_it_is_saved() {
    let text = certificate();
    let expected = check(text.as_bytes()).object();
    assert_eq!(expected["verdict"], "solvable");
    for file in savings(&text).into_iter().chain([[b"; B\xf6hm\n", text.as_bytes()].concat()]) {
        assert_eq!(check(&file).object(), expected);
    }
}

#[test]
fn a_damaged_certificate_is_rejected_for_its_damage() {
    let file = utf16(&certificate().replace("(end)", "(ned)"), u16::to_le_bytes);
    let run = check(&file);
    assert!(run.code == 1 && run.stdout.contains("ned"), "{run:?}");
}

/// `solvcert-check` decodes with `Certificate::decode` and nothing else.
#[test]
fn the_strict_decoder_names_the_cause() {
    let text = certificate();
    for (file, cause) in [
        (format!("\u{feff}{text}").into_bytes(), "byte-order mark"),
        (utf16(&text, u16::to_le_bytes), "UTF-16"),
        (utf16(&format!("\u{feff}{text}"), u16::to_be_bytes), "UTF-16"),
        (text.replace(' ', "\u{a0}").into_bytes(), "U+00A0"),
    ] {
        let error = Certificate::decode(&file).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

//! Claims files as editors and spreadsheets save them.

mod common;

use common::{Run, solvcert};
use tempfile::NamedTempFile;

fn audit(contents: impl AsRef<[u8]>) -> Run {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, contents).unwrap();
    solvcert(["audit", file.path().to_str().unwrap(), "--json"])
}

/// The line and the status of each row.
fn rows(contents: impl AsRef<[u8]>) -> String {
    let show = |row: &serde_json::Value| format!("{} {}", row["line"], row["status"]);
    audit(contents).objects().iter().map(show).collect::<Vec<_>>().join(", ").replace('"', "")
}

const TSV: &str = "name\tclaim\tterm\npair\tsolvable\t<x, y>\nloop\tsolvable\tΩ I\n";

#[test]
fn every_saving_gives_the_same_rows() {
    let meaning = |contents: &[u8]| {
        let mut rows = audit(contents).objects();
        rows.iter_mut().for_each(|row| row["line"] = 0.into());
        rows
    };
    let expected = meaning(TSV.as_bytes());
    assert!(expected.iter().map(|row| &row["status"]).eq(["confirmed", "refuted"]));
    for text in [
        &format!("\u{feff}{TSV}"),
        &TSV.replace('\n', "\r\n"),
        &TSV.replace('\n', "\r"),
        &TSV.replace('\n', "\n\n\t\t\n"),
        &TSV.replace('\t', ";"),
        &TSV.replace('\t', "\u{a0}\t ").replace("Ω ", "Ω\u{a0}"),
        &TSV.replace("solvable", "Solvable").replace("claim", "CLAIM").replace("term", "Term"),
        &TSV.replace('\n', "\tremark\t\n"),
        &format!("Claims of chapter 3, by name\t\t\n\n{TSV}"),
        &format!("sep=;\n{}", TSV.replace('\t', ";")),
        TSV.trim_end(),
        "term,name,claim\n\"<x,\r\n y>\",pair,solvable\n,,\n\"Ω I\", \"loop\" ,solvable",
        r#"{"name": "pair", "Claim": "solvable", "term": "<x, y>", "year": 2021}

           {"name": "loop", "claim": "SOLVABLE", "term": "Ω I", "certificate": null}"#,
    ] {
        assert_eq!(meaning(text.as_bytes()), expected, "{text:?}");
    }
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let wide: Vec<_> = format!("\u{feff}{TSV}").encode_utf16().flat_map(bytes).collect();
        assert_eq!(meaning(&wide), expected);
    }
}

#[test]
fn a_bad_row_has_its_line_and_stops_no_other() {
    let claims = b"name,claim,term\r\n\r\na,maybe,I\r\n\"b,solvable,I\r\nc,solvable,<x, y>\r\n\
                   d,solvable,\r\n\"e\",solvable,\xebx.x\r\ncaf\xe9,solvable,I\r\n";
    assert_eq!(rows(claims), "3 error, 4 error, 5 error, 6 error, 7 error, 8 confirmed");
    let claims = "{\"term\": 1}\n{\"term\"\n{\"term\": \"I\", \"name\": 7}";
    assert_eq!(rows(claims), "1 error, 2 error, 3 decided");
    assert_eq!(rows("I,unsolvable\nterm,claim\nI,solvable"), "1 error, 3 confirmed");
}

#[test]
fn a_list_has_one_term_a_line() {
    let list = "-- a comment\n\\x.x\t-- another\n\n<x, y>\nterm\nlet a = I; b = a in b\n#NAME?";
    assert_eq!(rows(list), "2 decided, 4 decided, 5 decided, 6 decided, 7 error");
    assert_eq!(rows("My terms\nTerm\n<x, y>"), "3 decided");
}

#[test]
fn a_table_without_one_term_column_is_never_read_as_terms() {
    assert_eq!(rows("loop\tOmega\nloop unsolvable Omega"), "1 error, 2 error");
    for (claims, cause) in [("name\texpr\nloop\tOmega", "`term`"), ("term,Term\nI,K", "two")] {
        let run = audit(claims);
        assert!(run.code == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn claims_under_another_heading_are_used_or_refused() {
    for (claims, expected) in [
        ("term,expected\nI,unsolvable\nI,solvable\nI,diverges", "2 refuted, 3 confirmed, 4 error"),
        ("term;Verdict\nI;not solvable\nI;unknown", "2 refuted, 3 decided"),
        ("Claims,term\nunsolvable,I", "2 refuted"),
        ("term,Solvable?\nI,no\nI,TRUE\nI,perhaps", "2 refuted, 3 confirmed, 4 error"),
        ("term,is_unsolvable\nI,yes", "2 refuted"),
        ("term,outcome\nI,unsolvable\nI,fine", "2 error, 3 decided"),
        ("term,claim,expected\nI,solvable,unsolvable\nI,solvable,I", "2 error, 3 confirmed"),
        ("term,unsolvable\nI,no", "2 confirmed"),
        ("term,claim,Solvable (Y/N)\nΩ,,Y", "2 refuted"),
        ("term,claim,verdict,status\nΩ,,solvable,todo", "2 refuted"),
        (r#"{"term": "I", "result": {"solvable": false}}"#, "1 error"),
        (r#"{"term": "I", "claim": "unsolvable", "claim": "solvable"}"#, "1 error"),
        (r#"{"term": "I", "solvable": false}"#, "1 refuted"),
        (r#"{"term": "I", "answer": "unsolvable"}"#, "1 error"),
    ] {
        assert_eq!(rows(claims), expected, "{claims}");
    }
    assert!(audit("term,remark\nI,fine").stderr.contains("not read: remark"));
}

#[test]
fn the_output_of_an_audit_gives_the_same_statuses() {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, "term,claim\nΘ K,unsolvable\nI,unsolvable\n2,").unwrap();
    for (format, expected) in [
        ("--csv", "2 confirmed, 3 refuted, 4 decided"),
        ("--json", "1 confirmed, 2 refuted, 3 decided"),
    ] {
        let first = solvcert(["audit", file.path().to_str().unwrap(), "--prelude", format]);
        assert_eq!(rows(first.stdout), expected);
    }
}

#[test]
fn a_leading_quote_is_no_part_of_a_cell() {
    let run = audit("name,term,claim\n'=a,'Ω,'unsolvable\n'b,'\\x'.x' Ω,\nc,'\\x.x',");
    let rows = run.objects();
    assert!(rows.iter().map(|row| &row["status"]).eq(["confirmed", "decided", "error"]));
    assert!(rows.iter().map(|row| &row["name"]).eq(["=a", "'b", "c"]));
}

#[test]
fn a_json_array_has_one_row_for_each_element() {
    let array =
        "[\n {\"term\": \"<x, y>\",\n  \"claim\": \"solvable\", \"tags\": [\"]\"]},\n \"Ω\", 7\n]";
    assert_eq!(rows(array), "2 confirmed, 4 decided, 4 error");
    assert_eq!(rows(r#"[{"term": "I"}, {"term": "#), "1 decided, 1 error");
    assert_eq!(rows("[λx.x] y"), "1 decided");
}

#[test]
fn an_unescaped_backslash_is_diagnosed() {
    for term in [r"\x.x", r"\f x.f x", r"x (\t.t)", r"\\a.a \n m.n", r"\u.u"] {
        let row = audit(format!(r#"[{{"term": "{term}"}}]"#)).object();
        assert!(row["reason"].as_str().unwrap().contains("backslash is not escaped"), "{term}");
    }
    assert_eq!(rows(r#"{"term": "\\a\n b.a\n\tb"}"#), "1 decided");
}

#[test]
fn a_byte_of_a_code_page_is_never_replaced_in_silence() {
    let rows = audit(b"name,term,certificate\ncaf\xe9,I,\nb,I,caf\xe9.cert").objects();
    assert!(rows[0]["warnings"][0].as_str().unwrap().contains("not UTF-8"));
    assert!(rows[1]["reason"].as_str().unwrap().contains("not UTF-8"));
}

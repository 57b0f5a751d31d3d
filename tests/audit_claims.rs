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
fn claims_under_another_heading_are_not_ignored_in_silence() {
    assert!(audit("term,expected\nI,unsolvable").stderr.contains("not read: expected"));
}

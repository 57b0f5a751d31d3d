//! The archive's commands, and what they make of a damaged file.

mod common;
#[path = "archives/costly.rs"]
mod costly;
#[path = "archives/desk.rs"]
mod desk;

use std::fs;

use common::project;
use desk::Desk;
use rusqlite::Connection;
use solvcert_format::{Certificate, Digest, Encoding};

#[test]
fn adding_twice_changes_nothing() {
    let desk = Desk::filled();
    let add = || desk.on("b.db", &["archive", "add", "delta.sexp", "omega.cert", "--json"]);
    assert!(add().objects().iter().map(|it| &it["archive"]).eq(["added", "added"]));
    let before = desk.read("b.db");
    assert!(add().objects().iter().map(|it| &it["archive"]).eq(["present", "present"]));
    assert_eq!(desk.read("b.db"), before);
}

#[test]
fn only_what_the_kernel_accepts_gets_in() {
    let desk = Desk::filled();
    fs::write(desk.path("forged"), desk.forgery().encode(Encoding::Binary)).unwrap();
    fs::write(desk.path("junk"), "junk").unwrap();
    let run = desk.on("b.db", &["archive", "add", "forged", "junk", "absent", "omega.cert"]);
    assert_eq!(run.code, 1, "{run:?}");
    assert_eq!(desk.on("b.db", &["archive", "list", "--json"]).object()["id"], desk.omega());
}

#[test]
fn find_ignores_bound_names_but_not_free_ones() {
    let desk = Desk::filled();
    desk.run(&["prove", "x y"]);
    let find = |term| desk.run(&["archive", "find", term, "--json"]);
    assert_eq!(find(r"(\a.a a) (\b.b b)").object()["id"], desk.omega());
    assert_eq!(find("x y").object()["verdict"], "solvable");
    assert_eq!((find("x z").code, &find("x z").object()["verdict"]), (3, &"unknown".into()));
}

#[test]
fn get_takes_a_unique_prefix() {
    let desk = Desk::filled();
    let prefix = desk.omega()[..7].to_uppercase();
    assert_eq!(desk.run(&["archive", "get", &prefix, "-o", "copy.cert"]).code, 0);
    assert_eq!(desk.read("copy.cert"), desk.read("omega.cert"));
    assert_eq!(desk.run(&["archive", "get", &prefix, "-o", "a.db"]).code, 2);
    assert_eq!(desk.run(&["archive", "get", &"0".repeat(64)]).code, 2);
    assert_eq!(desk.run(&["archive", "get", "%"]).code, 2);

    // Two of seventeen ids share their first digit.
    (0..15).for_each(|number| drop(desk.run(&["prove", &format!("x{number}")])));
    let mut runs = (0..16).map(|digit| desk.run(&["archive", "get", &format!("{digit:x}")]));
    assert!(runs.any(|run| run.code == 2 && run.stderr.contains("ambiguous")));
}

#[test]
fn prove_reuses_what_is_stored() {
    let run = Desk::filled().run(&["prove", r"\y.y y", "--budget", "0", "--json"]);
    assert_eq!((run.code, &run.object()["archive"]), (0, &"reused".into()));
}

#[test]
fn export_and_import_keep_every_certificate() {
    let desk = Desk::filled();
    assert_eq!(desk.run(&["archive", "export", "out"]).code, 0);
    let sums = String::from_utf8(desk.read("out/SHA256SUMS")).unwrap();
    assert_eq!(sums.lines().count(), 2);
    for (sum, name) in sums.lines().map(|line| line.split_once("  ").unwrap()) {
        assert_eq!(Digest::of(&desk.read(&format!("out/{name}"))).to_string(), sum);
    }
    assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 0);
    let list = |archive| {
        let run = desk.on(archive, &["archive", "list"]);
        run.stdout.lines().map(str::to_owned).collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(list("b.db"), list("a.db"));

    let omega = desk.path(&format!("out/{}.cert", desk.omega()));
    fs::write(&omega, desk.read("delta.sexp")).unwrap();
    assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 1);
    fs::remove_file(omega).unwrap();
    assert_eq!(desk.on("b.db", &["archive", "import", "out"]).code, 2);
    fs::write(desk.path("out/SHA256SUMS"), format!("{}  ../omega.cert", desk.omega())).unwrap();
    assert!(desk.on("b.db", &["archive", "import", "out"]).stderr.contains("line 1"));
}

#[test]
fn a_changed_column_is_named_never_reported_and_repaired_by_adding() {
    for change in [
        "verdict = 'solvable'",
        "bytes = (SELECT bytes FROM certificate WHERE entry = 1)",
        "bytes = substr(bytes, 2)",
        "bytes = 7",
        "term = (SELECT term FROM certificate WHERE entry = 1)",
    ] {
        let desk = Desk::filled();
        desk.sql(&format!("UPDATE certificate SET {change} WHERE entry = 2"));
        for arguments in [&["verify"][..], &["list"], &["get", &desk.omega()], &["export", "out"]] {
            let run = desk.run(&[&["archive"], arguments].concat());
            assert_eq!(run.code, 1, "{change}: {run:?}");
            assert!(run.stdout.contains(&format!("damaged: entry 2, id {}", desk.omega())));
        }
        assert_ne!(desk.run(&["archive", "find", "Omega"]).code, 0);
        assert!(!desk.run(&["archive", "find", "delta"]).stdout.contains("unsolvable"));
        assert_eq!(desk.run(&["prove", "Omega", "--budget", "0"]).code, 3);
        assert!(desk.run(&["archive", "add", "omega.cert"]).stdout.contains("repaired"));
        assert_eq!(desk.run(&["archive", "verify"]).code, 0);
    }
}

#[test]
fn a_forgery_with_matching_digests_is_caught_by_the_kernel() {
    let desk = Desk::filled();
    let forgery = desk.forgery();
    let update = "UPDATE certificate SET id = ?, bytes = ? WHERE entry = 1";
    let values = (forgery.id().0, forgery.encode(Encoding::Binary));
    Connection::open(desk.path("a.db")).unwrap().execute(update, values).unwrap();
    assert!(desk.run(&["archive", "verify"]).stdout.contains("damaged: entry 1"));
    let run = desk.run(&["prove", "delta", "--json"]);
    assert!(run.stderr.contains("damaged") && run.object()["archive"] == "stored", "{run:?}");
}

#[test]
fn a_flipped_byte_in_a_row_or_an_index_is_named() {
    let desk = Desk::filled();
    desk.sql("DROP TABLE label; VACUUM");
    let (sound, bytes) = (desk.read("a.db"), desk.read("omega.cert"));
    let term = Certificate::decode(&bytes).unwrap().subject.digest();
    // Each digest stands in the row and in an index.
    for (part, copies) in [(&bytes[..], 1), (&Digest::of(&bytes).0, 2), (&term.0, 2)] {
        let places: Vec<_> = (0..sound.len()).filter(|&at| sound[at..].starts_with(part)).collect();
        assert_eq!(places.len(), copies);
        for at in places {
            let mut damaged = sound.clone();
            damaged[at + part.len() - 1] ^= 1;
            fs::write(desk.path("a.db"), damaged).unwrap();
            let run = desk.run(&["archive", "verify"]);
            assert!(run.code == 1 && run.stdout.contains("damaged: entry 2"), "byte {at}: {run:?}");
        }
    }
}

#[test]
fn a_missing_index_or_a_truncated_file_is_damage() {
    let desk = Desk::filled();
    let sound = desk.read("a.db");
    desk.sql("DROP INDEX by_term");
    assert_eq!(desk.run(&["archive", "verify"]).code, 1);
    fs::write(desk.path("a.db"), &sound[..sound.len() / 2]).unwrap();
    assert_eq!(desk.run(&["archive", "verify"]).code, 1);
}

#[test]
fn a_page_that_hides_a_row_is_damage_to_every_full_reading() {
    let desk = Desk::filled();
    let mut bytes = desk.read("a.db");
    // The number of rows on the table's page.
    assert_eq!(std::mem::replace(&mut bytes[4096 + 4], 1), 2);
    fs::write(desk.path("a.db"), bytes).unwrap();
    for arguments in [&["verify"][..], &["list"], &["export", "out"]] {
        assert_eq!(desk.run(&[&["archive"], arguments].concat()).code, 1);
    }
}

#[test]
fn a_work_limit_is_not_damage() {
    let desk = Desk::new();
    assert_eq!(desk.run(&["prove", &costly::term()]).code, 0);
    let run = desk.run(&["archive", "verify", "--max-work", "0"]);
    assert!(run.code == 3 && run.stdout.starts_with("unchecked: entry 1"), "{run:?}");
}

#[test]
fn other_files_and_newer_schemas_are_refused_and_left_untouched() {
    let desk = Desk::filled();
    desk.sql("PRAGMA user_version = 2");
    fs::write(desk.path("notes"), "my notes").unwrap();
    Connection::open(desk.path("other")).unwrap().execute_batch("CREATE TABLE t (a)").unwrap();
    let foreign = "not a solvcert archive";
    for (file, cause) in [("a.db", "newer solvcert"), ("notes", foreign), ("other", foreign)] {
        let before = desk.read(file);
        for arguments in
            [&["archive", "add", "omega.cert"][..], &["archive", "list"], &["prove", "I"]]
        {
            let run = desk.on(file, arguments);
            assert!(run.code == 2 && run.stderr.contains(cause), "{run:?}");
        }
        assert_eq!(desk.read(file), before);
    }
}

#[test]
fn reading_creates_no_file() {
    let desk = Desk::new();
    for arguments in [&["list"][..], &["verify"], &["get", "0"], &["find", "I"], &["export", "out"]]
    {
        assert_eq!(desk.run(&[&["archive"], arguments].concat()).code, 2);
    }
    assert_eq!(fs::read_dir(&desk.0).unwrap().count(), 0);
}

#[cfg(unix)]
#[test]
fn a_name_that_is_special_to_sqlite_is_a_file() {
    let desk = Desk::new();
    for name in [":memory:", "file:a?mode=memory"] {
        desk.on(name, &["prove", "I"]);
        assert_eq!(desk.on(name, &["archive", "find", "I"]).code, 0);
    }
}

#[test]
fn an_archive_of_the_first_release_opens() {
    let desk = Desk::new();
    fs::copy(project("tests/archives/schema-1.db"), desk.path("a.db")).unwrap();
    let run = desk.run(&["archive", "verify", "--json"]);
    let tally = run.object();
    assert_eq!((run.code, &tally["solvable"], &tally["unsolvable"]), (0, &3.into(), &2.into()));
    assert_eq!(desk.run(&["archive", "find", "Omega"]).code, 0);
    assert_eq!(desk.run(&["prove", "K"]).code, 0);
}

#[cfg(target_os = "linux")]
#[test]
fn import_reads_every_form_of_a_list_of_sums() {
    use std::os::unix::ffi::OsStrExt;
    let desk = Desk::filled();
    let sum = desk.omega();
    let forms: [(&[u8], &str); 10] = [
        (b"a", "# made on Monday\n\nSUM  a\r\n"),
        (b"a", "  SUM *./a"),
        (b"a", "SUM a"),
        (b"a", "SUM\ta\nSUM\ta"),
        (b"a (1) = b", "SHA256 (a (1) = b) = SUM"),
        (b"a", "SHA256(a)= SUM"),
        (b"a\\b\nc\r", r"\SUM  a\\b\nc\r"),
        (b"a\\n", r"\SHA256 (a\\n) = SUM"),
        (b"caf\xe9", "SUM  caf?"),
        (b"below/a", "SUM  below/a"),
    ];
    for (number, (name, list)) in forms.into_iter().enumerate() {
        let (folder, archive) = (desk.path(&number.to_string()), format!("{number}.db"));
        fs::create_dir_all(folder.join("below")).unwrap();
        fs::write(folder.join(std::ffi::OsStr::from_bytes(name)), desk.read("omega.cert")).unwrap();
        for (sum, code) in [("0".repeat(64), 1), (sum.to_uppercase(), 0)] {
            let list = list.replace("SUM", &sum);
            let list = Vec::from_iter(list.bytes().map(|it| if it == b'?' { 0xE9 } else { it }));
            fs::write(folder.join("SHA256SUMS"), list).unwrap();
            let run = desk.on(&archive, &["archive", "import", &number.to_string()]);
            assert_eq!(run.code, code, "form {number}: {run:?}");
        }
        assert_eq!(desk.listed(&archive).len(), 1);
    }
    let other = format!("{}  a", "0".repeat(64));
    for bad in
        ["SUM", "SUM  /a", "SUM  .", r"\SUM  a\t", "SHA256 (a) = 12", "MD5 (a) = SUM", &other]
    {
        fs::write(desk.path("0/SHA256SUMS"), format!("SUM  a\n{bad}").replace("SUM", &sum))
            .unwrap();
        let run = desk.on("b.db", &["archive", "import", "0"]);
        assert!(run.code == 2 && run.stderr.contains("SHA256SUMS, line 2"), "{bad}: {run:?}");
    }
}

#[test]
fn import_does_not_pass_over_what_a_list_of_sums_lacks() {
    let desk = Desk::filled();
    desk.run(&["archive", "export", "out"]);
    let import = |list: &str| {
        fs::write(desk.path("out/SHA256SUMS"), list).unwrap();
        desk.on("b.db", &["archive", "import", "out"])
    };
    for list in ["", "\n", "# made on Monday\n"] {
        let run = import(list);
        assert!(run.code == 2 && run.stderr.contains("SHA256SUMS: it lists no file"), "{run:?}");
        assert!(!desk.path("b.db").exists());
    }
    let run = import(&format!("{0}  {0}.cert\n", desk.omega()));
    assert!(run.code == 0 && run.stderr.contains("does not list 1 certificate file,"), "{run:?}");

    desk.sql("DELETE FROM certificate");
    assert_eq!(desk.run(&["archive", "export", "none"]).code, 0);
    assert_eq!(desk.on("c.db", &["archive", "import", "none"]).code, 0);
}

#[test]
fn a_list_of_sums_may_cover_files_that_are_no_certificates() {
    let desk = Desk::filled();
    desk.run(&["archive", "export", "out"]);
    let sums = String::from_utf8(desk.read("out/SHA256SUMS")).unwrap();
    for (name, bytes, listed, code) in [
        ("README", &b"Our proofs"[..], &b"Our proofs"[..], 0),
        ("figure.png", b"\x89PNG", b"\x89PNG", 0),
        ("README", b"Your proofs", b"Our proofs", 1),
        ("cut", b"\x89solvcert\x01", b"\x89solvcert\x01", 1),
        ("notes.cert", b"Our proofs", b"Our proofs", 1),
    ] {
        fs::write(desk.path("out").join(name), bytes).unwrap();
        let list = format!("{sums}{}  {name}\n", Digest::of(listed));
        fs::write(desk.path("out/SHA256SUMS"), list).unwrap();
        let run = desk.on("b.db", &["archive", "import", "out"]);
        assert!(run.code == code && (run.stdout + &run.stderr).contains(name), "{name}");
        assert_eq!(desk.listed("b.db"), desk.listed("a.db"));
    }
}

//! What is left after an interrupted write or a cut, and what solvcert says of it.

mod common;
#[path = "archives/desk.rs"]
mod desk;

use std::fs;

use desk::Desk;
use rusqlite::types::{Value, ValueRef};
use rusqlite::{Connection, params_from_iter};

const PAGE: usize = 4096;

/// An archive of named rows, one of which takes several pages.
fn filled(rows: usize) -> Desk {
    let desk = Desk::new();
    let claims: String = (0..rows).map(|number| format!("n{number},I x{number}\n")).collect();
    let long = "I ".repeat(3000);
    assert_eq!(desk.audit(&format!("name,term\nlong,{long}\n{claims}")).code, 0);
    desk
}

/// Exports `a.db`, which is damaged, and lists a new archive made from the export.
fn rescued(desk: &Desk) -> Vec<String> {
    let before = desk.read("a.db");
    let export = desk.run(&["archive", "export", "out"]);
    assert!(export.code == 1 && export.stdout.contains("damaged"), "{export:?}");
    assert_eq!(desk.read("a.db"), before);
    assert_eq!(desk.on("new.db", &["archive", "import", "out"]).code, 0);
    let listed = desk.listed("new.db");
    fs::remove_dir_all(desk.path("out")).and(fs::remove_file(desk.path("new.db"))).unwrap();
    listed
}

/// Leaves `a.db` and its journal as a writer does that is killed in the middle of these statements.
fn interrupt(desk: &Desk, statements: &str) {
    let connection = Connection::open(desk.path("a.db")).unwrap();
    connection.execute_batch(&format!("BEGIN; {statements}")).unwrap();
    connection.cache_flush().unwrap();
    let journal = desk.read("a.db-journal");
    connection.execute_batch("COMMIT").unwrap();
    fs::write(desk.path("a.db-journal"), journal).unwrap();
}

const GROW: &str = "INSERT INTO label VALUES (x'00', NULL, hex(zeroblob(50000)))";

#[test]
fn export_rescues_every_whole_row_of_a_file_that_is_cut_short() {
    let desk = filled(100);
    desk.sql("DROP TABLE label; VACUUM");
    let sound = desk.read("a.db");
    let connection = Connection::open(desk.path("a.db")).unwrap();
    let mut select = connection.prepare("SELECT lower(hex(id)), bytes FROM certificate").unwrap();
    let rows = select.query_map((), |row| <(String, Vec<u8>)>::try_from(row)).unwrap();
    let ends = Vec::from_iter(rows.map(Result::unwrap).filter_map(|(id, bytes)| {
        Some((id, (0..sound.len()).find(|&at| sound[at..].starts_with(&bytes))? + bytes.len()))
    }));
    assert_eq!(ends.len(), 100);
    let last = ends.iter().map(|(_, end)| *end).max().unwrap();
    for length in [sound.len() - PAGE, last - 1, last - PAGE, last - 2 * PAGE] {
        fs::write(desk.path("a.db"), &sound[..length]).unwrap();
        let listed = rescued(&desk).concat();
        assert!(ends.iter().all(|(id, end)| listed.contains(id) || *end > length), "{length}");
    }
    for arguments in [&["archive", "verify"][..], &["archive", "find", "I"], &["prove", "I"]] {
        let run = desk.run(arguments);
        assert!(run.code != 0 && (run.stdout + &run.stderr).contains("cut short"), "{arguments:?}");
    }
}

#[test]
fn export_rescues_a_copy_that_lacks_its_journal() {
    let desk = filled(100);
    let (whole, length) = (desk.listed("a.db"), desk.read("a.db").len());
    // A commit writes its pages in order, so the old ones change before the file grows.
    desk.sql(GROW);
    fs::write(desk.path("a.db"), &desk.read("a.db")[..length]).unwrap();
    assert_eq!(rescued(&desk), whole);
}

#[test]
fn export_rescues_the_rows_below_a_lost_root_or_schema() {
    let desk = filled(100);
    let (whole, sound) = (desk.listed("a.db"), desk.read("a.db"));
    let roots = (1..sound.len() / PAGE).filter(|page| sound[page * PAGE] == 5);
    let lost = Vec::from_iter(roots.map(|page| page * PAGE..(page + 1) * PAGE));
    assert_eq!(lost.len(), 2, "each table has one page above its leaves");
    for range in lost.into_iter().chain(std::iter::once(100..PAGE)) {
        let mut bytes = sound.clone();
        bytes[range.clone()].fill(0);
        fs::write(desk.path("a.db"), bytes).unwrap();
        assert_eq!(rescued(&desk), whole, "{range:?}");
    }
}

/// Copies `a.db` into a file of another layout, which then takes its place.
fn lay_out(desk: &Desk, page: usize, reserved: u8, encoding: &str) {
    let open = |name| Connection::open(desk.path(name)).unwrap();
    let settings = format!(
        "PRAGMA page_size = {page}; PRAGMA encoding = '{encoding}'; CREATE TABLE t (a); DROP TABLE t;
         PRAGMA application_id = 0x736C7663; PRAGMA user_version = 1; VACUUM"
    );
    open("b.db").execute_batch(&settings).unwrap();
    // No statement reserves bytes. The only page is empty, and its cells would end where they begin.
    let mut bytes = desk.read("b.db");
    bytes[20] = reserved;
    bytes[105..107].copy_from_slice(&((page - usize::from(reserved)) as u16).to_be_bytes());
    fs::write(desk.path("b.db"), bytes).unwrap();
    let (old, new) = (open("a.db"), open("b.db"));
    let rows = |select: &str| {
        let mut select = old.prepare(select).unwrap();
        let columns = 0..select.column_count();
        let rows = select.query_map((), |row| columns.clone().map(|it| row.get(it)).collect());
        rows.unwrap().collect::<Result<Vec<Vec<Value>>, _>>().unwrap()
    };
    new.execute_batch("BEGIN").unwrap();
    for row in rows("SELECT sql FROM sqlite_schema WHERE sql NOT NULL") {
        new.execute_batch(ValueRef::from(&row[0]).as_str().unwrap()).unwrap();
    }
    for (table, values) in [("certificate", "?, ?, ?, ?, ?"), ("label", "?, ?, ?")] {
        for row in rows(&format!("SELECT * FROM {table}")) {
            let insert = format!("INSERT INTO {table} VALUES ({values})");
            new.execute(&insert, params_from_iter(row)).unwrap();
        }
    }
    new.execute_batch("COMMIT").unwrap();
    fs::rename(desk.path("b.db"), desk.path("a.db")).unwrap();
}

#[test]
fn export_rescues_whatever_layout_the_header_gives() {
    for (page, reserved, encoding) in
        [(4096, 8, "UTF-8"), (512, 32, "UTF-16le"), (1024, 255, "UTF-16be"), (65536, 1, "UTF-8")]
    {
        let desk = filled(20);
        let whole = desk.listed("a.db");
        lay_out(&desk, page, reserved, encoding);
        assert_eq!(desk.listed("a.db"), whole);
        let mut bytes = desk.read("a.db");
        bytes[100..page].fill(0);
        fs::write(desk.path("a.db"), bytes).unwrap();
        assert_eq!(rescued(&desk), whole, "{page}, {reserved}, {encoding}");
    }
}

#[test]
fn export_says_which_rescued_rows_had_been_deleted() {
    let desk = filled(200);
    desk.sql("PRAGMA secure_delete = OFF; DELETE FROM certificate; DELETE FROM label");
    assert_eq!(desk.run(&["prove", "Omega", "-o", "omega.cert"]).code, 0);
    assert_eq!(desk.run(&["archive", "export", "sound", "--json"]).object()["exported"], 1);
    let mut bytes = desk.read("a.db");
    bytes[100..PAGE].fill(0);
    fs::write(desk.path("a.db"), &bytes).unwrap();
    let summary = desk.run(&["archive", "export", "out", "--json"]).objects().pop().unwrap();
    let number = |field| summary[field].as_u64().unwrap();
    assert!(number("probably_deleted") > 100 && number("probably_deleted_labels") > 100);
    assert_eq!(number("exported") - number("probably_deleted"), 1);
    assert!(desk.read("out/SHA256SUMS").starts_with(desk.omega().as_bytes()));
    assert!(desk.run(&["archive", "export", "out"]).stdout.contains("probably been deleted"));

    // Without the list of free pages, the deleted rows look like the others.
    bytes[32..36].fill(0);
    fs::write(desk.path("a.db"), bytes).unwrap();
    assert!(
        desk.run(&["archive", "export", "out"]).stdout.contains("may be one that had been deleted")
    );
}

#[test]
fn garbage_in_the_pages_never_reaches_an_export() {
    let desk = filled(20);
    let (whole, sound) = (desk.listed("a.db").concat(), desk.read("a.db"));
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..20 {
        let mut bytes = sound[..sound.len() - PAGE].to_vec();
        for page in bytes.chunks_mut(PAGE).skip(1) {
            page[random.usize(..32)] = random.u8(..);
            (0..8).for_each(|_| page[random.usize(..PAGE)] = random.u8(..));
        }
        fs::write(desk.path("a.db"), bytes).unwrap();
        for line in rescued(&desk) {
            assert!(whole.contains(line.split_once("unchecked_labels").unwrap().0));
        }
    }
}

#[test]
fn a_kill_in_the_first_transaction_leaves_an_empty_file() {
    let desk = Desk::new();
    interrupt(
        &desk,
        "PRAGMA application_id = 0x736C7663; PRAGMA user_version = 1; CREATE TABLE t (a)",
    );
    assert!(!desk.read("a.db").is_empty());
    for _ in 0..2 {
        let run = desk.run(&["archive", "verify"]);
        assert!(run.code == 2 && run.stderr.contains("the file is empty"), "{run:?}");
    }
    assert_eq!(desk.run(&["prove", "I"]).code, 0);
    assert_eq!(desk.listed("a.db").len(), 1);
}

#[cfg(unix)]
#[test]
fn a_journal_that_cannot_be_undone_is_named() {
    for modes in [[0o555, 0o666, 0o666], [0o555, 0o444, 0o444], [0o777, 0o666, 0o444]] {
        let desk = filled(1);
        let whole = desk.listed("a.db");
        interrupt(&desk, GROW);
        let run = desk.restricted(modes, &["archive", "verify"]);
        let is_named = run.stderr.contains("a.db-journal") && run.stderr.contains("permission");
        assert!(run.code == 2 && is_named, "{modes:?}: {run:?}");
        assert_eq!(desk.listed("a.db"), whole);
    }
}

/// A named pipe in the place of a certificate holds the export up while its lists are unfinished.
#[cfg(target_os = "linux")]
#[test]
fn an_interrupted_export_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, Stdio};

    use rustix::process::{Pid, Signal, kill_process};

    let desk = Desk::filled();
    fs::create_dir(desk.path("out")).unwrap();
    let pipe = desk.path(&format!("out/{}.cert", desk.omega()));
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let has_temporary = || {
        let mut files = fs::read_dir(desk.path("out")).unwrap();
        files.any(|file| file.unwrap().file_name().to_string_lossy().starts_with('.'))
    };
    for (disposition, signal) in [
        ("--default-signal", Signal::INT),
        ("--default-signal", Signal::TERM),
        ("--default-signal", Signal::HUP),
        ("--default-signal", Signal::ALARM),
        ("--default-signal", Signal::USR1),
        ("--ignore-signal=HUP", Signal::HUP),
    ] {
        let mut export = Command::new("env");
        export.current_dir(&desk.0).arg(disposition).arg(common::command().get_program());
        export.args(["archive", "export", "out", "--archive=a.db"]).stdout(Stdio::null());
        let mut export = export.spawn().unwrap();
        while !has_temporary() {
            assert!(export.try_wait().unwrap().is_none());
        }
        kill_process(Pid::from_child(&export), signal).unwrap();
        let goes_on = disposition.starts_with("--ignore");
        if goes_on {
            assert_eq!(fs::read(&pipe).unwrap(), desk.read("omega.cert"));
        }
        assert_eq!(export.wait().unwrap().signal(), (!goes_on).then_some(signal.as_raw()));
        assert!(!has_temporary());
        assert_eq!(desk.path("out/SHA256SUMS").exists(), goes_on);
    }
}

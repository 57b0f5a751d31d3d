//! What the tests of the archive share.
#![allow(dead_code, reason = "each test crate uses a part")]

use std::fs;
use std::path::PathBuf;

use rusqlite::Connection;
use solvcert_format::{Certificate, Digest, Evidence};
use tempfile::TempDir;

use crate::common::{Run, command, finish};

/// A folder to run in, whose archive is `a.db`.
pub struct Desk(pub TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With a certificate for δ as entry 1, and one for Ω as entry 2.
    pub fn filled() -> Self {
        let desk = Self::new();
        for (term, file) in [(r"\x.x x", "delta.sexp"), ("Omega", "omega.cert")] {
            assert_eq!(desk.run(&["prove", term, "-o", file]).code, 0);
        }
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn on(&self, archive: &str, arguments: &[&str]) -> Run {
        finish(command().current_dir(&self.0).args(arguments).args(["--archive", archive]), b"")
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.on("a.db", arguments)
    }

    pub fn sql(&self, statements: &str) {
        Connection::open(self.path("a.db")).unwrap().execute_batch(statements).unwrap();
    }

    pub fn omega(&self) -> String {
        Digest::of(&self.read("omega.cert")).to_string()
    }

    /// A well-formed certificate that the kernel rejects.
    pub fn forgery(&self) -> Certificate {
        let mut certificate = Certificate::decode(&self.read("delta.sexp")).unwrap();
        let Evidence::Solvable(solution) = &mut certificate.evidence else {
            panic!("δ is solvable")
        };
        solution.trace.pop();
        certificate
    }

    /// Audits a file of claims into the archive.
    pub fn audit(&self, claims: &str) -> Run {
        fs::write(self.path("claims"), claims).unwrap();
        self.run(&["audit", "claims", "--json"])
    }

    /// The lines of `list --json`, sorted.
    pub fn listed(&self, archive: &str) -> Vec<String> {
        let run = self.on(archive, &["archive", "list", "--json"]);
        assert_eq!(run.code, 0, "{run:?}");
        let mut lines = Vec::from_iter(run.stdout.lines().map(str::to_owned));
        lines.sort();
        lines
    }

    /// Runs on `a.db` as a user who is bound by the modes of the folder and of that archive's files.
    #[cfg(unix)]
    pub fn restricted(&self, [folder, archive, journal]: [u32; 3], arguments: &[&str]) -> Run {
        use std::os::unix::fs::{MetadataExt, PermissionsExt};
        use std::os::unix::process::CommandExt;
        use std::process::Command;

        let mut run = command();
        if fs::metadata(&self.0).unwrap().uid() == 0 {
            // The checkout may be closed to others. A copy made here could still be open in a fork.
            let copied = Command::new("cp").arg(run.get_program()).arg(self.path("copy")).status();
            assert!(copied.unwrap().success());
            run = Command::new(self.path("copy"));
            run.uid(65534).gid(65534);
        }
        let set_modes = |modes: [u32; 4]| {
            for (name, mode) in ["copy", "a.db", "a.db-journal", ""].into_iter().zip(modes) {
                if self.path(name).exists() {
                    fs::set_permissions(self.path(name), fs::Permissions::from_mode(mode)).unwrap();
                }
            }
        };
        set_modes([0o755, archive, journal, folder]);
        let run = finish(run.current_dir(&self.0).args(arguments).arg("--archive=a.db"), b"");
        set_modes([0o755, 0o644, 0o644, 0o700]);
        run
    }
}

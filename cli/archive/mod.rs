//! `solvcert archive`, and `--archive` for the other commands.
//!
//! Only what the kernel has accepted is written, and whatever is read goes through it again.

mod add;
mod batch;
mod database;
mod entry;
mod folder;
mod look_up;
mod query;
mod structure;
mod verify;

use std::fmt::Display;
use std::path::PathBuf;

use serde::Serialize;
use serde_json::json;
use solvcert_format::Subject;

use add::Source;
pub use batch::{ArchiveOption, Batch, Session};
use database::{Access, Archive};
use entry::Damage;

use crate::input::TermInput;
use crate::options::{JobOptions, LimitOptions};
use crate::{Failure, Status, output, report};

/// Store, find, recheck, export and import certificates
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert archive add delta.cert --archive proofs.db")]
pub struct Args {
    /// The archive, one SQLite file (required)
    #[arg(long, global = true, value_name = "FILE")]
    archive: Option<PathBuf>,
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Check certificates, and store those that the kernel accepts
    #[command(after_help = "Example:\n  solvcert archive add *.cert --archive proofs.db")]
    Add {
        /// Certificates in either encoding, or - for standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        bulk: Bulk,
    },
    /// Recheck the certificate with an id, print its claim, and write it with -o
    #[command(
        after_help = "Example:\n  solvcert archive get 3fa9 -o delta.sexp --archive proofs.db"
    )]
    Get {
        #[command(flatten)]
        request: look_up::Request,
        #[command(flatten)]
        settings: Settings,
    },
    /// Recheck and print the certificates about a term, up to the names of bound variables
    #[command(after_help = "Example:\n  solvcert archive find '\\y.y y' --archive proofs.db")]
    Find {
        #[command(flatten)]
        input: TermInput,
        #[command(flatten)]
        settings: Settings,
    },
    /// Recheck every certificate, and print its id, verdict and term
    #[command(after_help = "Example:\n  solvcert archive list --archive proofs.db")]
    List(Bulk),
    /// Recheck every certificate and the indexes, and name what is damaged
    #[command(after_help = "Example:\n  solvcert archive verify --archive proofs.db")]
    Verify(Bulk),
    /// Write every sound certificate to a folder, with a SHA256SUMS
    #[command(after_help = "Example:\n  solvcert archive export proofs --archive proofs.db")]
    Export(Folder),
    /// Add the certificates in a folder, and compare them with its SHA256SUMS
    #[command(after_help = "Example:\n  solvcert archive import proofs --archive copy.db")]
    Import(Folder),
}

#[derive(clap::Args)]
struct Folder {
    /// The folder of certificate files
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    #[command(flatten)]
    bulk: Bulk,
}

/// The flags of an action on many certificates.
#[derive(clap::Args)]
struct Bulk {
    #[command(flatten)]
    jobs: JobOptions,
    #[command(flatten)]
    settings: Settings,
}

impl Bulk {
    fn start(&self) -> Result<&Settings, Failure> {
        self.jobs.start().map(|()| &self.settings)
    }
}

/// The flags of every action.
#[derive(clap::Args)]
struct Settings {
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitOptions,
}

impl Settings {
    fn say(&self, object: &impl Serialize, text: impl Display) -> Result<(), Failure> {
        if self.json { output::json(object) } else { output::line(text) }
    }

    /// A term as a listing prints it.
    fn term(&self, subject: &Subject) -> String {
        if self.json { subject.to_string() } else { report::brief(subject) }
    }

    fn damage(&self, damage: &Damage) -> Result<Status, Failure> {
        let object = json!({
            "status": damage.label(),
            "entry": damage.entry,
            "id": damage.id,
            "reason": damage.flaw.to_string(),
        });
        self.say(&object, damage).map(|()| damage.status())
    }
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let unnamed = || Failure::Usage("name the archive with --archive FILE".to_owned());
        let path = self.archive.ok_or_else(unnamed)?;
        let open = |access| Archive::open(&path, access, None);
        match self.action {
            Action::Add { files, bulk } => {
                let sources = files.into_iter().map(|path| Source { path, sum: None });
                add::add(&open(Access::Write)?, sources, bulk.start()?)
            }
            Action::Get { request, settings } => request.run(&open(Access::Read)?, &settings),
            Action::Find { input, settings } => {
                let reader = input.reading.reader(settings.limits)?;
                let written = input.read(&reader, settings.limits)?;
                look_up::find(&open(Access::Read)?, &written, &settings)
            }
            Action::List(bulk) => look_up::list(&open(Access::Read)?, bulk.start()?),
            Action::Verify(bulk) => verify::verify(&open(Access::Read)?, bulk.start()?),
            Action::Export(Folder { folder, bulk }) => {
                folder::export(&open(Access::Read)?, &folder, bulk.start()?)
            }
            Action::Import(Folder { folder, bulk }) => {
                let sources = folder::sources(&folder, bulk.settings.limits)?.into_iter();
                add::add(&open(Access::Write)?, sources, bulk.start()?)
            }
        }
    }
}

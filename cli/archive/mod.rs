//! `solvcert archive`, and `--archive` for the other commands.
//!
//! Only what the kernel has accepted is written, and whatever is read goes through it again.

mod add;
mod batch;
mod database;
mod diagnosis;
mod entry;
mod export;
mod header;
mod import;
mod label;
mod look_up;
mod query;
mod salvage;
mod schema;
mod settings;
mod store;
mod structure;
mod sums;
mod verify;

use std::path::PathBuf;

use solvcert_format::v3::{Answer, Topic};

use add::{Labels, Source};
pub use batch::{ArchiveOption, Batch, Session};
use database::{Access, Archive};
use import::Contents;
use settings::Settings;

use crate::options::{self, JobOptions};
use crate::question::{Parts, Statement, TermInput};
use crate::{Failure, Status};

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
    /// Recheck and print the certificates about a term or a statement, up to the names of bound variables
    #[command(after_help = "Example:\n  solvcert archive find '\\y.y y' --archive proofs.db")]
    #[command(mut_arg("argument", |term| term.required_unless_present_any(["name", "ty"])))]
    Find {
        /// Look for the certificates of the rows that had this name, and not for a term
        #[arg(long, conflicts_with_all = ["argument", "term", "file", "Parts", "expect"])]
        name: Option<String>,
        #[command(flatten)]
        input: Box<TermInput>,
        #[command(flatten)]
        parts: Parts,
        /// Exit with 1 if the answer is the opposite; `typable` or `untypable` asks that of a term
        #[arg(long, value_name = "CLAIM", value_parser = options::claim(), hide_possible_values = true)]
        expect: Option<Answer>,
        #[command(flatten)]
        settings: Settings,
    },
    /// Recheck every certificate, and print its id, verdict, term and labels
    #[command(after_help = "Example:\n  solvcert archive list --archive proofs.db")]
    List(Bulk),
    /// Recheck every certificate and the indexes, and name what is damaged
    #[command(after_help = "Example:\n  solvcert archive verify --archive proofs.db")]
    Verify(Bulk),
    /// Write every sound certificate to a folder, with a SHA256SUMS and the labels
    #[command(after_help = "Example:\n  solvcert archive export proofs --archive proofs.db")]
    Export(Folder),
    /// Add the certificates and labels in a folder, and compare them with its SHA256SUMS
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

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let unnamed = || Failure::Usage("name the archive with --archive FILE".to_owned());
        let path = self.archive.ok_or_else(unnamed)?;
        let open = |access| Archive::open(&path, access, None);
        match self.action {
            Action::Add { files, bulk } => {
                let sources = files.into_iter().map(|path| Source { path, sum: None });
                add::add(&open(Access::Write)?, sources, &Labels::new(), bulk.start()?)
            }
            Action::Get { request, settings } => request.run(&open(Access::Read)?, &settings),
            Action::Find { name: Some(name), settings, .. } => {
                look_up::find_name(&open(Access::Read)?, &name, &settings)
            }
            Action::Find { name: None, input, parts, expect, settings } => {
                let reader = input.reader(settings.limits)?;
                let term = input.given(&reader, settings.limits)?;
                let topic = parts.topic(term.is_some(), expect)?.unwrap_or(Topic::Solvable);
                let statement = Statement::read(topic, term, &parts)?;
                look_up::find(&open(Access::Read)?, &statement, expect, &settings)
            }
            Action::List(bulk) => look_up::list(&open(Access::Survey)?, bulk.start()?),
            Action::Verify(bulk) => verify::verify(&open(Access::Survey)?, bulk.start()?),
            Action::Export(Folder { folder, bulk }) => {
                export::export(&open(Access::Survey)?, &folder, bulk.start()?)
            }
            Action::Import(Folder { folder, bulk }) => {
                let Contents { sources, labels, status } =
                    Contents::of(&folder, bulk.settings.limits)?;
                let added =
                    add::add(&open(Access::Write)?, sources.into_iter(), &labels, bulk.start()?)?;
                Ok(status.max(added))
            }
        }
    }
}

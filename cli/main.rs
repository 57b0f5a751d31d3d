//! The `solvcert` command. It holds no logic of the calculus, and reports no verdict that the
//! kernel has not just accepted.

mod archive;
mod audit;
mod census;
mod certify;
mod claims;
mod commands;
mod coq;
mod crosscheck;
mod exit;
mod hints;
mod input;
mod interrupt;
mod manual;
mod messages;
mod options;
mod output;
mod progress;
mod question;
mod reading;
mod report;
mod show;
mod vectors;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use exit::{Failure, Status};

/// Certify that a term of the λ-calculus with pair patterns is solvable, or that it is not.
#[derive(Parser)]
#[command(version, after_help = exit::HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Prove(commands::prove::Args),
    Check(commands::check::Args),
    Show(show::Args),
    Convert(commands::convert::Args),
    Reduce(commands::reduce::Args),
    Type(commands::typing::Args),
    Inhabit(commands::inhabit::Args),
    Audit(audit::Args),
    Archive(archive::Args),
    Census(census::Args),
    Crosscheck(crosscheck::Args),
    Prelude(manual::Prelude),
    Vectors(vectors::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}

fn run(command: Command) -> Result<Status, Failure> {
    match command {
        Command::Prove(args) => args.run(),
        Command::Check(args) => args.run(),
        Command::Show(args) => args.run(),
        Command::Convert(args) => args.run(),
        Command::Reduce(args) => args.run(),
        Command::Type(args) => args.run(),
        Command::Inhabit(args) => args.run(),
        Command::Audit(args) => args.run(),
        Command::Archive(args) => args.run(),
        Command::Census(args) => args.run(),
        Command::Crosscheck(args) => args.run(),
        Command::Prelude(args) => args.run(),
        Command::Vectors(args) => args.run(),
        Command::Completions(args) => args.run(Cli::command()),
        Command::Man(args) => args.run(Cli::command()),
    }
}

/// Prints the help, the version, or what is wrong with the arguments.
fn explain(message: &clap::Error) -> Result<Status, Failure> {
    match message.print() {
        _ if message.use_stderr() => Ok(Status::Unreadable),
        Err(source) if source.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Io { place: "standard output".to_owned(), source })
        }
        _ => Ok(Status::Definite),
    }
}

/// Frees a large block. glibc then keeps smaller ones for reuse, so the kernel works in the pages
/// that the search has left, which for a short program saves a fifth of the time.
fn keep_freed_memory() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(16 << 20)));
}

fn main() -> ExitCode {
    keep_freed_memory();
    interrupt::survive_oversized_writes();
    let ended = Cli::try_parse().map_or_else(|message| explain(&message), |cli| run(cli.command));
    ended.unwrap_or_else(|failure| failure.report()).into()
}

//! `solvcert completions` and `solvcert man`, both made from the definitions of the arguments.

use clap::Command;
use clap_complete::Shell;
use clap_mangen::roff::{Roff, bold, roman};

use crate::{Failure, Status, output};

/// Print a script that completes commands and flags in a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(solvcert completions bash)")]
pub struct Completions {
    /// The shell that will read the script
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut root: Command) -> Result<Status, Failure> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut root, "solvcert", &mut script);
        output::bytes(&script).map(|()| Status::Definite)
    }
}

/// Print the man page, which covers every command
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert man > solvcert.1 && man ./solvcert.1")]
pub struct Man {}

impl Man {
    pub fn run(self, root: Command) -> Result<Status, Failure> {
        let mut root = root.disable_help_subcommand(true);
        root.build();
        let mut page = Roff::new();
        let version = concat!("solvcert ", env!("CARGO_PKG_VERSION"));
        page.control("TH", ["SOLVCERT", "1", "\"\"", version]);
        page.control("SH", ["NAME"]).text([roman(format!("solvcert - {}", about(&root)))]);
        page.control("SH", ["SYNOPSIS"]);
        usage(&mut page, &root);
        page.control("SH", ["DESCRIPTION"]);
        details(&mut page, &root);
        page.control("SH", ["COMMANDS"]);
        subcommands(&mut page, &root);
        output::bytes(escape_unicode(&page.render()).as_bytes()).map(|()| Status::Definite)
    }
}

fn about(command: &Command) -> String {
    command.get_long_about().or(command.get_about()).map(ToString::to_string).unwrap_or_default()
}

fn subcommands(page: &mut Roff, parent: &Command) {
    for command in parent.get_subcommands().filter(|it| !it.is_hide_set()) {
        page.control("SS", [command.get_bin_name().unwrap_or(command.get_name())]);
        page.text([roman(about(command))]).control("PP", []);
        usage(page, command);
        details(page, command);
        subcommands(page, command);
    }
}

fn usage(page: &mut Roff, command: &Command) {
    let usage = command.clone().render_usage().to_string();
    for line in usage.trim_start_matches("Usage:").lines() {
        page.text([bold(line.trim())]).control("br", []);
    }
}

/// The arguments of a command, then its example.
fn details(page: &mut Roff, command: &Command) {
    for argument in command.get_arguments().filter(|it| !it.is_hide_set() && it.get_id() != "help")
    {
        let short = argument.get_short().map(|short| format!("-{short}, ")).unwrap_or_default();
        let help = argument.get_long_help().or(argument.get_help());
        page.control("TP", []).text([bold(format!("{short}{argument}"))]);
        page.text([roman(help.map(ToString::to_string).unwrap_or_default())]);
        if !argument.get_action().takes_values() {
            continue;
        }
        for default in argument.get_default_values() {
            page.text([roman(format!("[default: {}]", default.display()))]);
        }
        for value in argument.get_possible_values().iter().filter(|it| !it.is_hide_set()) {
            let help = value.get_help().map(|help| format!(": {help}")).unwrap_or_default();
            page.control("br", []).text([bold(value.get_name()), roman(help)]);
        }
    }
    if let Some(example) = command.get_after_long_help().or(command.get_after_help()) {
        page.control("PP", []).control("nf", []);
        page.text([roman(example.to_string())]).control("fi", []);
    }
}

/// Writes characters such as λ as escapes, since groff does not assume UTF-8.
fn escape_unicode(roff: &str) -> String {
    let escape = |it: char| {
        if it.is_ascii() { it.to_string() } else { format!(r"\[u{:04X}]", u32::from(it)) }
    };
    roff.chars().map(escape).collect()
}

/// Print the definitions that --prelude makes, as a file for --defs
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert prelude > mine.lam")]
pub struct Prelude {}

impl Prelude {
    pub fn run(self) -> Result<Status, Failure> {
        output::bytes(crate::reading::PRELUDE.as_bytes()).map(|()| Status::Definite)
    }
}

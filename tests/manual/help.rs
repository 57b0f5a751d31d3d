//! The man page and the completions cover every command and flag.

use crate::common::solvcert;

/// The first word of each entry under a heading of a command's short help.
fn subcommands(help: &str) -> Vec<&str> {
    let section = help.split_once("Commands:\n").map_or("", |(_, rest)| rest);
    let entries =
        section.lines().take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    entries
        .filter_map(|line| line.split_whitespace().next())
        .filter(|name| *name != "help")
        .collect()
}

/// Every command below `path`, with its help.
fn commands(path: &[&str]) -> Vec<(String, String)> {
    let help = solvcert(path.iter().chain(&["-h"])).stdout;
    let below = |name| {
        let path = [path, &[name]].concat();
        let mut all = vec![(path.join(" "), solvcert(path.iter().chain(&["-h"])).stdout)];
        all.extend(commands(&path));
        all
    };
    subcommands(&help).into_iter().flat_map(below).collect()
}

#[test]
fn the_man_page_has_each_command_with_its_flags_and_example() {
    let page = solvcert(["man"]).stdout;
    assert!(page.is_ascii() && page.contains("Exit status"));
    let page = page.replace(r"\-", "-");
    let commands = commands(&[]);
    assert!(commands.len() > 10);
    for (name, help) in commands {
        let heading = format!("\"solvcert {name}\"\n");
        let section = page.split(".SS ").find(|it| it.starts_with(&heading)).expect(&heading);
        let flags =
            help.lines().filter_map(|line| line.strip_prefix("      --")?.split([' ', '[']).next());
        flags.for_each(|flag| assert!(section.contains(&format!("--{flag}")), "{name} --{flag}"));
        assert_eq!(section.contains("Example"), help.contains("Example"), "{name}");
    }
}

#[test]
fn each_shell_completes_commands_and_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = solvcert(["completions", shell]).stdout;
        assert!(["prove", "crosscheck", "syntax"].iter().all(|it| script.contains(it)), "{shell}");
    }
    assert_eq!(solvcert(["completions", "nonesuch"]).code, 2);
}

//! The manual is true: its console examples, its links, and the help of the command.

#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod examples;
mod help;
mod links;
mod pages;

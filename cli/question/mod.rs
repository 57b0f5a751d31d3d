//! What the user asks, from the command line or from a row of a table.

mod term;

pub use term::{TermFlags, TermInput, unless_file};

//! What the user asks, from the command line or from a row of a table.

mod parts;
mod statement;
mod term;

pub use parts::{Part, Parts, require_topic};
pub use statement::{BadPart, Statement};
pub use term::{TermFlags, TermInput, unless_file};

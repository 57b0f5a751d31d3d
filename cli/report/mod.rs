//! What the commands say of one question, as JSON and as text.

mod about;
mod evidence;
mod outcome;
mod seen;
mod solution;
mod text;
mod verdict;

pub use about::{About, DIGEST, PrintedParts};
pub use outcome::Outcome;
pub use text::{BRIEF, count, cut, labelled, list};
pub use verdict::Report;

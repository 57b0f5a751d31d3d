//! What the commands say of one question, as JSON and as text.

mod about;
mod outcome;
mod seen;
mod solution;
mod text;
mod verdict;

pub use about::About;
pub use outcome::Outcome;
pub use solution::chosen;
pub use text::{brief, count, cut, labelled, list};
pub use verdict::Report;

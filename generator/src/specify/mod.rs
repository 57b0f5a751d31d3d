//! Proofs by specification, for runs that are too long to share and loops that no family describes.

mod goal;
mod guesses;
mod hints;
mod lemmas;
mod plan;
mod race;
mod review;
mod search;
mod spec;
mod table;
mod write;

pub use hints::{BadHint, Hints};
pub(crate) use race::{guessed, hinted};
pub use review::Objection;

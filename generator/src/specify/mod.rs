//! Proofs by specification, for runs that are too long to share and loops that no family describes.

mod claim;
mod goal;
mod guesses;
mod hints;
mod lemmas;
mod plan;
mod review;
mod search;
mod spec;
mod table;
mod write;

pub(crate) use claim::{guessed, hinted};
pub use hints::{BadHint, Hints};
pub use review::Objection;

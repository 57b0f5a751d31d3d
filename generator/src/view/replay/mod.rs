//! The first stage: replays a certificate into a [record](super::record), within a bound on its
//! work, whether or not the kernel accepts it.

mod derivation;
mod document;
mod edits;
mod facts;
mod goals;
mod lemmas;
mod lets;
mod metered;
mod numerals;
mod problems;
mod sets;
mod shared;
mod state;
mod variables;
mod walk;
mod ways;

pub(super) use document::{of_proof, of_reduction, of_shared, of_theorem, of_typing, of_witnesses};
pub(super) use state::Manner;

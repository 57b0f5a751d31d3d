//! Certificates of the claims other than solvability. `docs/claims.md` says how they are found.

mod answer;
mod dead;
mod deal;
mod has_type;
mod normal_form;
mod parts;
mod settle;
mod shaped;
mod unanswered;
mod untypable;

pub use unanswered::{Open, Unanswered};

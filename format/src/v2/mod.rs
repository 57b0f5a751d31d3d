//! Format version 2: shared traces, and more rules of refutation.
//!
//! A [`Proof`] is a certificate of solvability in any version. The types here may gain fields and
//! variants, so build them with their constructors. Version 1 converts into them, and back where it
//! can.

mod convert;
mod proof;
mod refutation;
mod trace;

pub use proof::{Evidence, Proof};
pub use refutation::{Action, Claim, Edit, Ending, Goal, Inference, Refutation};
pub use trace::{LemmaId, Move, Trace};

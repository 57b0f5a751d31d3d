//! Evaluation that remembers its calls, and the traces with lemmas that it writes.
//!
//! Terms are hash-consed, so the value of every application can be kept. That alone is call by
//! need. A function that is seen to force its argument has later arguments evaluated first, so
//! that its calls are looked up by value, and that is what makes exponential runs short.

mod evaluator;
mod forms;
mod halt;
mod memory;
mod pending;
mod strictness;
mod weak;
mod write;

pub(crate) use evaluator::{Evaluator, Reduct};
pub(crate) use forms::Depth;
pub(crate) use halt::Halt;
pub(crate) use pending::{Detour, Leg, Trail};
pub(crate) use write::{SHORT, unfolded};

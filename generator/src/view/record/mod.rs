//! What the replay of a certificate finds. It is plain data, and the later stages see nothing else
//! of the evidence.
//!
//! Terms are in one store. A free variable has one number in the whole record, so a term means the
//! same wherever it is put.

mod problems;
mod refutation;
mod specified;
mod steps;
mod whole;

pub(crate) use problems::*;
pub(crate) use refutation::*;
pub(crate) use specified::*;
pub(crate) use steps::*;
pub(crate) use whole::*;

//! The searches for witnesses of a term with blocked matchings.

mod bohm;
mod narrowing;
mod shrink;

pub(crate) use bohm::search as bohm_out;
pub(crate) use narrowing::Narrowing;
pub(crate) use shrink::shrink;

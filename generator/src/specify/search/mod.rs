//! The search for a proof from given names.
//!
//! A goal is first tried *plainly*: the term is reduced at its head, and each unknown that comes
//! there is used as its specification says. That proves or refutes most goals. Only where it takes
//! too long are subterms replaced by unknowns.

mod deepen;
mod eliminate;
mod generalise;
mod instantiate;
mod introduce;
mod recall;
mod reduce;
mod searcher;

pub(super) use deepen::{Claim, FIRST_TURN};
pub(super) use searcher::{Brief, Reach, Searcher};

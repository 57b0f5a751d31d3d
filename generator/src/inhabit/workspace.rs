//! What the parts of the search share: its tables, its fuel, and the ways to stop it.

use super::table::Table;
use crate::budget::{Exhausted, Fuel};
use crate::rewrite::Store;

/// The types and terms of one search, and the fuel that it has left.
pub(crate) struct Workspace {
    pub(crate) table: Table,
    pub(crate) store: Store,
    pub(crate) fuel: Fuel,
}

/// Why an enumeration is left early.
pub(crate) enum Stop {
    Enough,
    Exhausted(Exhausted),
}

impl From<Exhausted> for Stop {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

pub(crate) type Flow<T = ()> = Result<T, Stop>;

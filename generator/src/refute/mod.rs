//! The searches for refutations.

mod cases;
mod clash;
mod conflict;
mod cycles;
mod detour;
mod families;
mod graph;
mod raise;
mod references;
mod shrink;
mod simplify;
mod simulation;
mod untypable;

pub(crate) use conflict::{search as clash, search_by_cases as clash_by_cases};
pub(crate) use detour::search as detour;
pub(crate) use untypable::{Rules, untypable};

//! Rewriting on terms: the generator's own store, substitution, rules and strategy.

mod cursor;
mod rules;
mod store;
mod strategy;
mod substitute;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use cursor::{Cursor, Move, edits};
pub(crate) use store::{Node, Store};
pub(crate) use strategy::{Event, Strategy};
pub(crate) use table::Exporter;

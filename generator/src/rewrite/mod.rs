//! Rewriting on terms: the generator's own store, substitution, rules and strategy.

mod cursor;
mod node;
mod rules;
mod store;
mod strategy;
mod substitute;
mod table;
#[cfg(test)]
mod tests;
mod touch;

pub(crate) use cursor::{Cursor, Move, edits};
pub(crate) use node::Node;
pub(crate) use store::{STEPS_PER_NODE, Store};
pub(crate) use strategy::{Event, Strategy};
pub(crate) use substitute::{MEMO_SIZE, Unfolds};
pub(crate) use table::Exporter;
pub(crate) use touch::{Case, CaseRule, Use};

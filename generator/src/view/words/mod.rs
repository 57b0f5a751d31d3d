//! The last stage: says a shaped record in sentences and rows.

mod argument;
mod claim;
mod facts;
mod glossary;
mod goals;
mod grammar;
mod lemmas;
mod page;
mod phrases;
mod problems;
mod reduction;
mod rows;
mod solution;
mod specs;
mod summary;

pub(super) use claim::{outline, reason};
pub(super) use page::Page;
pub(super) use reduction::opening;
pub(super) use solution::{to_pair, trace, typing};

//! The second stage: gives a [record](super::record) the shape of an argument. It decides what a
//! reader is told, in which order and under which number, and has no words.

mod facts;
mod goals;
mod lemmas;
mod run;

pub(super) use facts::{Facts, Item, Label, clash, last_line, probed};
pub(super) use goals::{Doom, Goals};
pub(super) use lemmas::{Move, Need, Stage, stages};
pub(super) use run::{Finish, Run};

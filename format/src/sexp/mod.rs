//! The S-expression encoding: a sequence of flat forms, each a keyword followed by atoms.

mod forms;
mod read;
mod read_document;
mod write;
mod write_document;

pub(crate) use read_document::read;
pub(crate) use write_document::{write_proof, write_theorem};

use crate::v2::Move;

/// The most atoms in one form; a longer list goes on in `(and …)` forms.
///
/// lexpr frees a list recursively, so an unbounded form could overflow the stack.
const FORM_ATOMS: usize = 1000;

/// The symbols of the moves that have no field.
const MOVES: [(&str, Move); 5] = [
    ("l", Move::Left),
    ("r", Move::Right),
    ("u", Move::Up),
    ("beta", Move::Beta),
    ("lemma", Move::Lemma),
];

//! The S-expression encoding: a sequence of flat forms, each a keyword followed by atoms.

mod forms;
mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

/// The most atoms in one form; a longer list goes on in `(and …)` forms.
///
/// lexpr frees a list recursively, so an unbounded form could overflow the stack.
const FORM_ATOMS: usize = 1000;

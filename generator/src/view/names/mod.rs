//! The third stage: gives closed terms their names, and puts terms into text.

mod excerpt;
mod folder;
mod folding;
mod layout;
mod naming;
mod vocabulary;

pub use folder::Folder;
pub(super) use naming::{Marked, Naming};
pub use vocabulary::Vocabulary;

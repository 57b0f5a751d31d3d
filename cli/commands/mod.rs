//! The commands that work on one term, one type or a few files.

mod asking;
pub mod check;
pub mod convert;
pub mod inhabit;
pub mod prove;
pub mod reduce;
pub mod typing;

//! The kernel's own tests. They are one program, since mutation testing rebuilds it for each mutant.

mod certs;
mod claims;
mod command;
mod differences;
mod hostile;
mod limits;
mod reduction;
mod split;
mod statements;

//! The kernel's own tests. They are one program, since mutation testing rebuilds it for each mutant.

mod certs;
mod claims;
mod command;
mod limits;
mod reduction;

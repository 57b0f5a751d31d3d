//! The untrusted half of solvcert: the searches that write certificates.
//!
//! Nothing here needs to be believed. Give what it makes to the kernel in `solvcert-checker`.
//!
//! # Tour
//!
//! - [`Prover`] searches for a certificate either way, within a [`Budget`]: of solvability, or with
//!   [`Prover::answer`] of any claim.
//! - [`reduce`] gives a trace to a canonical form or to the normal form, and [`reduce_shared`] one
//!   with lemmas. [`reduce_partly`] and [`observe`] give the beginning of one that may not end.
//! - [`least_typing`] types any term that has a canonical form, and [`inhabit`] lists the terms
//!   that have a type.
//!
//! ```
//! use solvcert_format::Evidence;
//! use solvcert_generator::{Budget, Prover, Search};
//!
//! let mut prover = Prover::default();
//! let certificate = prover.prove(&r"\x.x x".parse()?, Search::All, Budget::default())?;
//! assert!(matches!(certificate.evidence, Evidence::Solvable(_)));
//!
//! let certificate = prover.prove(&"Omega".parse()?, Search::All, Budget::default())?;
//! assert!(matches!(certificate.evidence, Evidence::Unsolvable(_)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod claims;
mod enumerate;
mod inhabit;
mod observe;
mod precedents;
mod prove;
mod reduce;
mod refute;
mod rewrite;
mod run;
pub mod sample;
mod share;
mod specify;
pub mod view;
mod witness;

pub use budget::{Budget, Exhausted};
pub use claims::{Open, Unanswered};
pub use enumerate::Enumeration;
pub use inhabit::{Inhabitant, Inhabitants, inhabit, needs};
pub use observe::{Observation, observe};
pub use precedents::Precedents;
pub use prove::{Learnt, Prover, Search, Unknown, least_typing};
pub use reduce::{Form, Reduction, reduce, reduce_partly, reduce_shared};
pub use specify::{BadHint, Hints, Objection};

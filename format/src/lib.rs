//! The data of solvcert: terms, types and certificates, their notation and their two encodings.
//!
//! No rule of the calculus lives here. Nothing this crate accepts is thereby true; only the kernel
//! in `solvcert-checker` vouches for a certificate.
//!
//! # Tour
//!
//! - A [`Subject`] is a term with the names of its free variables. Terms, patterns and types are
//!   entries of tables ([`Terms`], [`Types`]) that refer only to earlier entries, and variables are
//!   de Bruijn indices.
//! - [`notation`] reads and prints terms and types as people write them.
//! - A [`Certificate`] is a subject with a [`Solution`] or a [`Refutation`]. It has one [`Digest`]
//!   as its id, whichever [`Encoding`] carries it. These types are version 1 of the format.
//! - A [`Proof`] is such a certificate of any version, in the types of [`v2`].
//! - A [`v3::Document`] is a certificate of any claim: solvability, typing, inhabitation, a normal
//!   form or a head context.
//!
//! ```
//! use solvcert_format::{Certificate, Encoding, Subject};
//!
//! let term: Subject = r"\x.x y".parse()?;
//! assert_eq!(term.digest(), r"λz.z y".parse::<Subject>()?.digest());
//!
//! let text = "(solvcert 1) (term t fail) (subject t)
//!             (unsolvable) (goal 0 t) (fail) (close) (instance 0) (end)";
//! let certificate = Certificate::decode(text.as_bytes())?;
//! let bytes = certificate.encode(Encoding::Binary);
//! assert_eq!(Certificate::decode(&bytes)?.id(), certificate.id());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod binary;
mod certificate;
mod decode_error;
mod digest;
mod encoding;
mod name;
pub mod notation;
mod refutation;
mod sexp;
mod term;
mod trace;
mod types;
pub mod v2;
pub mod v3;
mod validate;
mod validate_theorem;

pub use certificate::{Certificate, Evidence, Solution, Verdict, Witness};
pub use decode_error::DecodeError;
pub use digest::Digest;
pub use encoding::{Encoding, FORMAT_VERSION};
pub use name::{BadName, Name};
pub use refutation::{
    Action, Edit, Ending, FactId, Family, Goal, GoalId, Inference, Instance, Member, Production,
    ProductionId, Refutation, Schema, Sort,
};
pub use term::{Pattern, PatternId, Subject, Term, TermId, Terms};
pub use trace::{Position, Rule, Step, Turn};
pub use types::{Type, TypeId, Types, Typing, TypingRule, TypingStep};
pub use v2::Proof;
pub use validate::Malformed;

/// Declares a newtype for the positions of one table.
macro_rules! table_id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub struct $name(pub u32);

        impl $name {
            /// The id of the entry at `index`.
            ///
            /// # Panics
            /// If `index` needs more than 32 bits.
            #[inline]
            pub fn at(index: usize) -> Self {
                Self(u32::try_from(index).expect("a table has fewer than 2^32 entries"))
            }

            /// The position of the entry, from 0.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
use table_id;

//! Format version 3: claims other than solvability, and proofs by specification.
//!
//! A [`Document`] is a certificate of any version. It answers a [`Question`] with an [`Answer`]:
//! it is a [`Proof`](crate::Proof) if the question is solvability, and else a [`Theorem`].
//!
//! ```
//! use solvcert_format::v3::{Document, Question};
//!
//! let text = "(solvcert 3) (pattern x var) (term x var 0) (term i lam x x) (term ii app i i)
//!             (term both pair ii i) (subject both) (trace i beta) (normal-form) (end)";
//! let document = Document::decode(text.as_bytes())?;
//! assert_eq!(document.answer().to_string(), "normal form");
//! let question = Question::normal_form(&"I I".parse()?, &"I".parse()?);
//! assert_eq!(document.question().digest(), question.digest());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answer;
mod document;
mod join;
mod judgement;
mod question;
mod specification;
mod theorem;

pub use answer::{Answer, Topic, UnknownClaim};
pub use document::Document;
pub use join::{BadContext, Context};
pub use judgement::Judgement;
pub use question::Question;
pub use specification::{Lemma, Reason, Spec, SpecId, Specification};
pub use theorem::{Claimed, Demand, Mismatch, Obstacle, Problem, Resource, Theorem, Untypability};

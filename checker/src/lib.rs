//! The kernel of solvcert: it rechecks a certificate, and nothing else vouches for one.
//!
//! It does no search and no I/O, and never recurses on the depth of its input.
//! `docs/soundness.md` proves each rule.
//!
//! # Tour
//!
//! In reading order:
//!
//! | file | judgement |
//! |---|---|
//! | `store`, `substitution` | terms, their equality, and substitution |
//! | `cursor`, `reduction` | positions, and the nine reduction rules |
//! | `typing` | system P |
//! | `solvable` | the links between typing, witnesses, context and trace |
//! | `untypable` | goals, families and cycles |
//! | `unsolvable` | obligations and equations |
//!
//! [`check`] is the only way to get a [`Verified`].
//!
//! ```
//! use solvcert_checker::{Limits, check};
//! use solvcert_format::{Certificate, Verdict};
//!
//! // Ω reduces to itself by two steps in strict position.
//! let text = "(solvcert 1)
//!     (pattern w var) (term w var 0) (term ww app w w) (term delta lam w ww)
//!     (term omega app delta delta) (subject omega)
//!     (unsolvable) (goal 0 omega) (dB 0) (subs 0) (instance 0)
//!     (close) (instance 0) (end)";
//! let certificate = Certificate::decode(text.as_bytes())?;
//! let verified = check(&certificate, Limits::default())?;
//! assert_eq!(verified.verdict(), Verdict::Unsolvable);
//! verified.require_term(&"Omega".parse()?)?;
//! assert!(verified.require_verdict(Verdict::Solvable).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cursor;
mod limits;
mod reduction;
mod rejection;
mod solvable;
mod store;
mod substitution;
mod typing;
mod unsolvable;
mod untypable;

use solvcert_format::{Certificate, Evidence, Step, Subject, TermId, Typing, Verdict};

pub use limits::Limits;
pub use rejection::{Fault, Part, Rejection};
use rejection::{Located, require};
use store::Store;

/// A certificate that the kernel has accepted.
#[derive(Clone, Copy, Debug)]
pub struct Verified<'c>(&'c Certificate);

impl<'c> Verified<'c> {
    /// The certificate.
    pub fn certificate(self) -> &'c Certificate {
        self.0
    }

    /// What has been proved of the certificate's subject.
    pub fn verdict(self) -> Verdict {
        match self.0.evidence {
            Evidence::Solvable(_) => Verdict::Solvable,
            Evidence::Unsolvable(_) => Verdict::Unsolvable,
        }
    }

    /// Requires that the certificate be about this term, up to the names of bound variables.
    pub fn require_term(self, term: &Subject) -> Result<Self, Rejection> {
        term.validate().within(Part::Claim)?;
        let show = |it: &Subject| rejection::excerpt(&it.terms, it.root, &it.free);
        let fault = || Fault::Term { expected: show(term), found: show(&self.0.subject) };
        require(term.digest() == self.0.subject.digest(), fault).within(Part::Claim)?;
        Ok(self)
    }

    /// Requires that the certificate prove this verdict.
    pub fn require_verdict(self, expected: Verdict) -> Result<Self, Rejection> {
        let found = self.verdict();
        require(found == expected, || Fault::Verdict { expected, found }).within(Part::Claim)?;
        Ok(self)
    }
}

/// Checks a certificate.
pub fn check(certificate: &Certificate, limits: Limits) -> Result<Verified<'_>, Rejection> {
    certificate.validate().within(Part::Tables)?;
    let subject = &certificate.subject;
    let mut store = Store::new(subject, limits).within(Part::Tables)?;
    match &certificate.evidence {
        Evidence::Solvable(solution) => solvable::check(&mut store, subject, solution)?,
        Evidence::Unsolvable(refutation) => unsolvable::check(&mut store, subject, refutation)?,
    }
    Ok(Verified(certificate))
}

/// Checks a typing derivation on its own.
pub fn check_typing(typing: &Typing, limits: Limits) -> Result<(), Rejection> {
    typing.validate().within(Part::Tables)?;
    let Typing { subject, types, environment, derivation } = typing;
    let mut store = Store::new(subject, limits).within(Part::Tables)?;
    let mut system = typing::System::new(types);
    system.check(&mut store, environment, subject.root, derivation, Part::Typing).map(drop)
}

/// Checks that a trace takes the subject to `result`, a term of the same table.
pub fn check_reduction(
    subject: &Subject,
    trace: &[Step],
    result: TermId,
    limits: Limits,
) -> Result<(), Rejection> {
    subject.validate().within(Part::Tables)?;
    subject.terms.has(result).within(Part::Tables)?;
    let mut store = Store::new(subject, limits).within(Part::Tables)?;
    let reached = store.replay(subject.root, trace)?;
    store.require_equal(result, reached).within(Part::Trace)
}

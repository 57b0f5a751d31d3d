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
//! | `store`, `substitution`, `equality` | terms, substitution, and equality |
//! | `cursor`, `reduction` | positions, and the nine reduction rules |
//! | `sharing` | traces with lemmas |
//! | `typing` | system P |
//! | `solvable` | the links between typing, witnesses, context and trace |
//! | `instance`, `goals` | families; terms that are untypable, return or simulate |
//! | `unsolvable`, `touch` | obligations, equations and cases |
//! | `sets`, `specified` | specifications, and proofs by them |
//! | `forms`, `untypable`, `claims` | normal forms; typing, inhabitation and contexts |
//! | `demands`, `problems` | that no term, or not this one, has a type |
//!
//! [`check_document`] checks a certificate of any claim, and is the only way to get an
//! [`Established`]. [`check_proof`] and, for the types of version 1, [`check`] take those of
//! solvability, and give a [`Verified`].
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

mod claims;
mod cursor;
mod demands;
mod equality;
mod forms;
mod goals;
mod instance;
mod limits;
mod problems;
mod reduction;
mod rejection;
mod sets;
mod sharing;
mod solvable;
mod specified;
mod store;
mod substitution;
mod touch;
mod typing;
mod unsolvable;
mod untypable;

use solvcert_format::v2::{self, Trace};
use solvcert_format::v3::{Answer, Document, Question};
use solvcert_format::{Certificate, Evidence, Proof, Step, Subject, TermId, Typing, Verdict};

pub use limits::Limits;
pub use rejection::{Fault, Part, Rejection};
use rejection::{Located, require};
use store::Store;

/// A certificate that the kernel has accepted: a [`Certificate`] or a [`Proof`].
#[derive(Debug)]
pub struct Verified<'c, C = Certificate> {
    certificate: &'c C,
    subject: &'c Subject,
    verdict: Verdict,
}

impl<C> Copy for Verified<'_, C> {}

impl<C> Clone for Verified<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'c, C> Verified<'c, C> {
    /// The certificate.
    pub fn certificate(self) -> &'c C {
        self.certificate
    }

    /// What has been proved of the certificate's subject.
    pub fn verdict(self) -> Verdict {
        self.verdict
    }

    /// Requires that the certificate be about this term, up to the names of bound variables.
    pub fn require_term(self, term: &Subject) -> Result<Self, Rejection> {
        term.validate().within(Part::Claim)?;
        let show = |it: &Subject| rejection::excerpt(&it.terms, it.root, &it.free);
        let fault = || Fault::Term { expected: show(term), found: show(self.subject) };
        require(term.digest() == self.subject.digest(), fault).within(Part::Claim)?;
        Ok(self)
    }

    /// Requires that the certificate prove this verdict.
    pub fn require_verdict(self, expected: Verdict) -> Result<Self, Rejection> {
        let found = self.verdict;
        require(found == expected, || Fault::Verdict { expected, found }).within(Part::Claim)?;
        Ok(self)
    }
}

/// A certificate of any claim that the kernel has accepted.
#[derive(Clone, Copy, Debug)]
pub struct Established<'c>(&'c Document);

impl<'c> Established<'c> {
    /// The certificate. What has been proved is its answer to its question.
    pub fn document(self) -> &'c Document {
        self.0
    }

    /// The same, if the question is solvability.
    pub fn solvability(self) -> Option<Verified<'c, Proof>> {
        let Document::Proof(proof) = self.0 else { return None };
        Some(Verified { certificate: proof, subject: &proof.subject, verdict: proof.verdict() })
    }

    /// Requires that the certificate answer this question, whose tables must be well formed.
    pub fn require_question(self, expected: &Question) -> Result<Self, Rejection> {
        let (answer, found) = (self.0.answer(), self.0.question());
        let [ours, theirs] = [expected, &found].map(|it| move || it.to_string().into());
        let fault = || Fault::Question { expected: ours(), answer, found: theirs() };
        require(expected.digest() == found.digest(), fault).within(Part::Claim).map(|()| self)
    }

    /// Requires that the certificate give this answer.
    pub fn require_answer(self, expected: Answer) -> Result<Self, Rejection> {
        let found = self.0.answer();
        require(found == expected, || Fault::Answer { expected, found }).within(Part::Claim)?;
        Ok(self)
    }
}

/// Checks a certificate of any version and claim.
pub fn check_document(document: &Document, limits: Limits) -> Result<Established<'_>, Rejection> {
    match document {
        Document::Proof(proof) => check_proof(proof, limits).map(drop),
        Document::Theorem(theorem) => claims::check(theorem, limits),
        _ => Err(Fault::Unknown).within(Part::Tables),
    }
    .map(|()| Established(document))
}

/// Checks a certificate of solvability, of any version.
pub fn check_proof(proof: &Proof, limits: Limits) -> Result<Verified<'_, Proof>, Rejection> {
    proof.validate().within(Part::Tables)?;
    let (subject, reduct, verdict) = (&proof.subject, proof.reduct(), proof.verdict());
    // Reduction keeps solvability both ways, so evidence for the reduct serves.
    let store = &mut load(subject, proof.opening.as_ref(), limits)?;
    match &proof.evidence {
        v2::Evidence::Solvable(solution) => solvable::check(store, reduct, solution),
        v2::Evidence::Unsolvable(refutation) => unsolvable::check(store, reduct, refutation),
        v2::Evidence::Specified(_, proof) => specified::check(store, reduct, verdict, proof),
        _ => Err(Fault::Unknown).within(Part::Tables),
    }
    .map(|()| Verified { certificate: proof, subject, verdict })
}

/// Checks a certificate of version 1.
pub fn check(certificate: &Certificate, limits: Limits) -> Result<Verified<'_>, Rejection> {
    certificate.validate().within(Part::Tables)?;
    let subject @ &Subject { root, .. } = &certificate.subject;
    let store = &mut load(subject, None, limits)?;
    let (checked, verdict) = match &certificate.evidence {
        Evidence::Solvable(solution) => (solvable::check(store, root, solution), Verdict::Solvable),
        Evidence::Unsolvable(it) => {
            (unsolvable::check(store, root, &it.clone().into()), Verdict::Unsolvable)
        }
    };
    checked.map(|()| Verified { certificate, subject, verdict })
}

/// Checks a typing derivation on its own.
pub fn check_typing(typing: &Typing, limits: Limits) -> Result<(), Rejection> {
    typing.validate().within(Part::Tables)?;
    let Typing { subject, types, environment, derivation } = typing;
    let (store, mut system) = (&mut load(subject, None, limits)?, typing::System::new(types));
    system.check(store, environment, subject.root, derivation, Part::Typing).map(drop)
}

/// Checks that a trace takes the subject to `result`, a term of the same table.
pub fn check_reduction(
    subject: &Subject,
    trace: &[Step],
    result: TermId,
    limits: Limits,
) -> Result<(), Rejection> {
    subject.validate().and(subject.terms.has(result)).within(Part::Tables)?;
    let mut store = load(subject, None, limits)?;
    let reached = store.replay(subject.root, trace)?;
    store.require_equal(result, reached).within(Part::Trace)
}

/// Checks that a shared trace takes the subject to its result, a term of the same table.
pub fn check_trace(subject: &Subject, trace: &Trace, limits: Limits) -> Result<(), Rejection> {
    subject.validate().and(subject.terms.has(trace.result)).within(Part::Tables)?;
    load(subject, Some(trace), limits).map(drop)
}

/// Loads a validated subject, and checks the trace that it opens with.
fn load(subject: &Subject, opening: Option<&Trace>, limits: Limits) -> Result<Store, Rejection> {
    let mut store = Store::load(subject, opening.is_some(), limits)?;
    opening.map_or(Ok(()), |trace| store.open_with(subject.root, trace)).map(|()| store)
}

//! SHA-256 digests of certificates and of terms. They identify; they do not vouch.

use std::fmt;

use sha2::{Digest as _, Sha256};

use crate::v3::Document;
use crate::{Certificate, Encoding, Pattern, Proof, Subject, Term};

/// A SHA-256 digest. It prints as 64 lower-case hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digest(pub [u8; 32]);

impl Digest {
    /// The digest of some bytes.
    pub fn of(bytes: &[u8]) -> Self {
        Self(Sha256::digest(bytes).into())
    }

    pub(crate) fn of_node(tag: u8, children: &[Self]) -> Self {
        let start = Sha256::new().chain_update([tag]);
        Self(
            children.iter().fold(start, |hash, child| hash.chain_update(child.0)).finalize().into(),
        )
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(out, "{byte:02x}"))
    }
}

impl Certificate {
    /// The digest of the binary encoding.
    pub fn id(&self) -> Digest {
        Digest::of(&self.encode(Encoding::Binary))
    }
}

impl Proof {
    /// The digest of the binary encoding.
    pub fn id(&self) -> Digest {
        Digest::of(&self.encode(Encoding::Binary))
    }
}

impl Document {
    /// The digest of the binary encoding.
    pub fn id(&self) -> Digest {
        Digest::of(&self.encode(Encoding::Binary))
    }
}

impl Subject {
    /// The digest of the term. It ignores bound names, sharing and the rest of the table.
    pub fn digest(&self) -> Digest {
        let mut patterns: Vec<Digest> = Vec::with_capacity(self.terms.patterns.len());
        for pattern in &self.terms.patterns {
            patterns.push(match *pattern {
                Pattern::Var(_) => Digest::of(b"x"),
                Pattern::Pair(left, right) => {
                    Digest::of_node(b'p', &[patterns[left.index()], patterns[right.index()]])
                }
            });
        }
        let mut terms: Vec<Digest> = Vec::with_capacity(self.root.index() + 1);
        for term in &self.terms.nodes[..=self.root.index()] {
            let of = |child: crate::TermId| terms[child.index()];
            terms.push(match *term {
                Term::Var(index) => Digest::of(&[&b"V"[..], &index.to_le_bytes()].concat()),
                Term::Lam(pattern, body) => {
                    Digest::of_node(b'L', &[patterns[pattern.index()], of(body)])
                }
                Term::App(left, right) => Digest::of_node(b'A', &[of(left), of(right)]),
                Term::Pair(left, right) => Digest::of_node(b'P', &[of(left), of(right)]),
                Term::Match(body, pattern, argument) => {
                    Digest::of_node(b'M', &[of(body), patterns[pattern.index()], of(argument)])
                }
                Term::Fail => Digest::of(b"F"),
            });
        }
        let mut parts = vec![terms[self.root.index()]];
        parts.extend(self.free.iter().map(|name| Digest::of(name.as_str().as_bytes())));
        Digest::of_node(b'S', &parts)
    }
}

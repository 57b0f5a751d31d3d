//! The two encodings of a certificate, told apart by content.

use crate::v3::Document;
use crate::{Certificate, DecodeError, Proof, binary, sexp};

/// The version of the format that a [`Certificate`] is in. See also [`Proof::version`].
pub const FORMAT_VERSION: u8 = 1;

/// A way to write a certificate as bytes. `docs/format.md` specifies both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// Compact and canonical.
    Binary,
    /// S-expressions in UTF-8, for people.
    Sexp,
}

impl Encoding {
    /// The encoding that a file claims to have by its first bytes.
    pub fn of(bytes: &[u8]) -> Self {
        if bytes.first() == binary::MAGIC.first() { Self::Binary } else { Self::Sexp }
    }
}

impl Certificate {
    /// Writes a certificate whose tables are well formed.
    pub fn encode(&self, encoding: Encoding) -> Vec<u8> {
        match encoding {
            Encoding::Binary => binary::encode(FORMAT_VERSION, self),
            Encoding::Sexp => Proof::from(self.clone()).encode(encoding),
        }
    }

    /// Reads a certificate of version 1 in either encoding, in time and memory linear in the input.
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        solvability(decode(bytes, FORMAT_VERSION)?)?.into_version_1().ok_or(DecodeError::Version(2))
    }
}

impl Proof {
    /// Writes a well-formed certificate, in its own version.
    pub fn encode(&self, encoding: Encoding) -> Vec<u8> {
        match encoding {
            Encoding::Binary => binary::encode_proof(self),
            Encoding::Sexp => sexp::write_proof(self).into_bytes(),
        }
    }

    /// Reads a certificate of solvability, like [`Document::decode`]. Any other claim is an error.
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        solvability(Document::decode(bytes)?)
    }
}

impl Document {
    /// Writes a well-formed certificate, in its own version.
    pub fn encode(&self, encoding: Encoding) -> Vec<u8> {
        match (self, encoding) {
            (Self::Proof(proof), _) => proof.encode(encoding),
            (Self::Theorem(theorem), Encoding::Binary) => binary::encode_theorem(theorem),
            (Self::Theorem(theorem), Encoding::Sexp) => sexp::write_theorem(theorem).into_bytes(),
        }
    }

    /// Reads a certificate of any version and encoding, in time and memory linear in the input.
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        decode(bytes, 3)
    }
}

fn solvability(document: Document) -> Result<Proof, DecodeError> {
    match document {
        Document::Proof(proof) => Ok(proof),
        other => Err(DecodeError::OtherClaim(other.answer())),
    }
}

fn decode(bytes: &[u8], newest: u8) -> Result<Document, DecodeError> {
    let document = match Encoding::of(bytes) {
        Encoding::Binary => binary::decode(bytes, newest)?,
        Encoding::Sexp => sexp::read(plain_text(bytes)?, newest).map_err(|error| {
            // A comment would run to the end of such a file, which is then the likely cause.
            let cr_alone = bytes.contains(&b'\r') && !bytes.contains(&b'\n');
            if cr_alone { DecodeError::NotUtf8("lines that end in CR alone") } else { error }
        })?,
    };
    document.validate()?;
    Ok(document)
}

fn plain_text(bytes: &[u8]) -> Result<&str, DecodeError> {
    match bytes {
        [] => Err(DecodeError::Empty),
        [0xEF, 0xBB, 0xBF, ..] => Err(DecodeError::NotUtf8("a byte-order mark")),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, _, 0, ..] | [_, 0, _, 0, ..] => {
            Err(DecodeError::NotUtf8("UTF-16"))
        }
        _ => str::from_utf8(bytes).map_err(|_| DecodeError::NotUtf8("bytes that are not UTF-8")),
    }
}

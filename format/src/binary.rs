//! The binary encoding: a magic number, the version, and the certificate in bincode's varint form.

use bincode::config::{self, Config};
use bincode::enc::write::SizeWriter;
use bincode::error::DecodeError as BincodeError;

use serde::{Deserialize, Serialize};

use crate::v2::{Evidence, Trace};
use crate::v3::{Claimed, Document, Specification, Theorem};
use crate::{Certificate, DecodeError, Proof, Subject, Verdict};

/// No UTF-8 text begins with 0x89, so one byte tells the encodings apart.
pub(crate) const MAGIC: &[u8] = b"\x89solvcert";

/// What follows the opening in version 3. Its parts are borrowed for writing.
#[derive(Serialize, Deserialize)]
enum Body<S = Specification, C = Claimed> {
    Solvable(S),
    Unsolvable(S),
    Other(C),
}

type Borrowed<'c> = Body<&'c Specification, &'c Claimed>;

/// The limit is a backstop. Lists grow only as their elements arrive and names are borrowed, so a
/// false length runs into the end of the input before it costs memory.
fn configuration() -> impl Config {
    config::standard().with_limit::<{ u32::MAX as usize }>()
}

pub(crate) fn encode(version: u8, body: &impl Serialize) -> Vec<u8> {
    let mut bytes = [MAGIC, &[version]].concat();
    bincode::serde::encode_into_std_write(body, &mut bytes, configuration())
        .expect("writing plain data to memory cannot fail");
    bytes
}

pub(crate) fn encode_proof(Proof { subject, opening, evidence }: &Proof) -> Vec<u8> {
    match (opening, evidence) {
        (Some(opening), Evidence::Specified(Verdict::Solvable, proof)) => {
            encode(3, &(subject, opening, Borrowed::Solvable(proof)))
        }
        (Some(opening), Evidence::Specified(Verdict::Unsolvable, proof)) => {
            encode(3, &(subject, opening, Borrowed::Unsolvable(proof)))
        }
        (Some(opening), _) => encode(2, &(subject, opening, evidence)),
        (None, Evidence::Solvable(_)) => encode(1, &(subject, evidence)),
        (None, Evidence::Unsolvable(refutation))
            if let Some(refutation) = refutation.clone().into_version_1() =>
        {
            encode(1, &(subject, crate::Evidence::Unsolvable(refutation)))
        }
        // It is malformed, and has no file. These bytes say so to any reader.
        (None, _) => encode(1, &()),
    }
}

pub(crate) fn encode_theorem(Theorem { subject, opening, claimed }: &Theorem) -> Vec<u8> {
    encode(3, &(subject, opening, Borrowed::Other(claimed)))
}

fn encoded_length(body: &impl Serialize) -> usize {
    let mut counter = SizeWriter::default();
    bincode::serde::encode_into_writer(body, &mut counter, configuration())
        .expect("counting cannot fail");
    counter.bytes_written
}

fn fault(offset: usize, cause: &str) -> DecodeError {
    DecodeError::Binary { offset, cause: cause.to_owned() }
}

pub(crate) fn decode(bytes: &[u8], newest: u8) -> Result<Document, DecodeError> {
    match bytes.strip_prefix(MAGIC) {
        Some([1, ..]) => decode_as::<Certificate>(bytes).map(|it| Proof::from(it).into()),
        Some([2, ..]) if newest >= 2 => {
            let (subject, opening, evidence): (Subject, Trace, Evidence) = decode_as(bytes)?;
            Ok(Proof::new(subject, Some(opening), evidence).into())
        }
        Some([3, ..]) if newest >= 3 => {
            let (subject, opening, body): (Subject, Trace, Body) = decode_as(bytes)?;
            let evidence = match body {
                Body::Solvable(proof) => Evidence::Specified(Verdict::Solvable, proof),
                Body::Unsolvable(proof) => Evidence::Specified(Verdict::Unsolvable, proof),
                Body::Other(claimed) => return Ok(Theorem::new(subject, opening, claimed).into()),
            };
            Ok(Proof::new(subject, Some(opening), evidence).into())
        }
        Some([version, ..]) => Err(DecodeError::Version((*version).into())),
        _ => Err(fault(0, "expected the magic number and the version of a certificate")),
    }
}

fn decode_as<'b, T: Serialize + Deserialize<'b>>(bytes: &'b [u8]) -> Result<T, DecodeError> {
    let (header, body) = bytes.split_at(MAGIC.len() + 1);
    let (certificate, length) = decode_body(body)
        .map_err(|error| fault(header.len() + sound_prefix::<T>(body), &describe(error)))?;
    if length < body.len() {
        return Err(fault(header.len() + length, "trailing data after the certificate"));
    }
    // One certificate has one encoding, the shortest, so that its id is the digest of its file.
    if encoded_length(&certificate) != length {
        let shortest = encode(header[MAGIC.len()], &certificate);
        let offset = shortest.iter().zip(bytes).take_while(|(ours, theirs)| ours == theirs).count();
        return Err(fault(offset, "a number is not in its shortest form"));
    }
    Ok(certificate)
}

fn describe(error: BincodeError) -> String {
    match error {
        BincodeError::UnexpectedEnd { .. } => {
            "the file ends before the certificate does".to_owned()
        }
        BincodeError::LimitExceeded => "the certificate declares more than 4 GiB".to_owned(),
        BincodeError::InvalidIntegerType { .. } => "a number is too large".to_owned(),
        BincodeError::UnexpectedVariant { found, .. } => format!("expected 0 or 1, found {found}"),
        BincodeError::Utf8 { .. } => "a name is not UTF-8".to_owned(),
        BincodeError::OtherString(cause) => cause,
        other => other.to_string(),
    }
}

fn decode_body<'b, T: Deserialize<'b>>(body: &'b [u8]) -> Result<(T, usize), BincodeError> {
    bincode::serde::borrow_decode_from_slice(body, configuration())
}

/// bincode's errors carry no offset, so bisect for the longest prefix that is merely unfinished.
fn sound_prefix<'b, T: Deserialize<'b>>(body: &'b [u8]) -> usize {
    let unfinished = |length| {
        matches!(decode_body::<T>(&body[..length]), Err(BincodeError::UnexpectedEnd { .. }))
    };
    let (mut sound, mut broken) = (0, body.len());
    if unfinished(broken) {
        return broken;
    }
    while sound + 1 < broken {
        let middle = sound.midpoint(broken);
        if unfinished(middle) { sound = middle } else { broken = middle }
    }
    sound
}

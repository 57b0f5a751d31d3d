//! The binary encoding: a magic number, the version, and the certificate in bincode's varint form.

use bincode::config::{self, Config};
use bincode::enc::write::SizeWriter;
use bincode::error::DecodeError as BincodeError;

use crate::{Certificate, DecodeError, FORMAT_VERSION};

/// No UTF-8 text begins with 0x89, so one byte tells the encodings apart.
pub(crate) const MAGIC: &[u8] = b"\x89solvcert";

/// The limit is a backstop. Lists grow only as their elements arrive and names are borrowed, so a
/// false length runs into the end of the input before it costs memory.
fn configuration() -> impl Config {
    config::standard().with_limit::<{ u32::MAX as usize }>()
}

pub(crate) fn encode(certificate: &Certificate) -> Vec<u8> {
    let mut bytes = [MAGIC, &[FORMAT_VERSION]].concat();
    bincode::serde::encode_into_std_write(certificate, &mut bytes, configuration())
        .expect("writing plain data to memory cannot fail");
    bytes
}

fn encoded_length(certificate: &Certificate) -> usize {
    let mut counter = SizeWriter::default();
    bincode::serde::encode_into_writer(certificate, &mut counter, configuration())
        .expect("counting cannot fail");
    counter.bytes_written
}

pub(crate) fn decode(bytes: &[u8]) -> Result<Certificate, DecodeError> {
    let fault = |offset, cause: &str| DecodeError::Binary { offset, cause: cause.to_owned() };
    let Some([version, body @ ..]) = bytes.strip_prefix(MAGIC) else {
        return Err(fault(0, "expected the magic number and the version of a certificate"));
    };
    if *version != FORMAT_VERSION {
        return Err(DecodeError::Version((*version).into()));
    }
    let (certificate, length) = decode_body(body)
        .map_err(|error| fault(MAGIC.len() + 1 + sound_prefix(body), &describe(error)))?;
    if length < body.len() {
        return Err(fault(
            bytes.len() - body.len() + length,
            "trailing data after the certificate",
        ));
    }
    // One certificate has one encoding, the shortest, so that its id is the digest of its file.
    if encoded_length(&certificate) != length {
        let offset = encode(&certificate)
            .iter()
            .zip(bytes)
            .take_while(|(ours, theirs)| ours == theirs)
            .count();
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

fn decode_body(body: &[u8]) -> Result<(Certificate, usize), BincodeError> {
    bincode::serde::borrow_decode_from_slice(body, configuration())
}

/// bincode's errors carry no offset, so bisect for the longest prefix that is merely unfinished.
fn sound_prefix(body: &[u8]) -> usize {
    let unfinished =
        |length| matches!(decode_body(&body[..length]), Err(BincodeError::UnexpectedEnd { .. }));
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

//! Certificates that are mutated by structure, with each verdict judged by the reference evaluator.
//!
//! The corpus holds binary certificates, so a mutant that reaches new code is mutated further.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target};
use solvcert_format::Encoding;
use solvcert_format::v3::Document;
use solvcert_fuzz::reference::judge;
use solvcert_fuzz::reference::mutate::{CHOICES, mutate_document};

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Ok(certificate) = Document::decode(bytes) else { return Corpus::Reject };
    judge(&certificate);
    Corpus::Keep
});

fuzz_mutator!(|bytes: &mut [u8], size: usize, room: usize, seed: u32| {
    let Ok(mut certificate) = Document::decode(&bytes[..size]) else { return size };
    let mut random = fastrand::Rng::with_seed(seed.into());
    let choices: Vec<u8> = (0..random.usize(CHOICES..2 * CHOICES)).map(|_| random.u8(..)).collect();
    mutate_document(&mut certificate, &choices);
    let mutant = certificate.encode(Encoding::Binary);
    if mutant.len() > room {
        return size;
    }
    bytes[..mutant.len()].copy_from_slice(&mutant);
    mutant.len()
});

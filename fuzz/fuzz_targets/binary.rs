//! The binary decoder, and the kernel behind it.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use solvcert_format::Encoding;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    if Encoding::of(bytes) != Encoding::Binary {
        return Corpus::Reject;
    }
    solvcert_fuzz::check_file(bytes);
    Corpus::Keep
});

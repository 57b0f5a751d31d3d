//! What the fuzz targets share.

#[path = "../tests/reference/mod.rs"]
pub mod reference;

use solvcert_format::Encoding;
use solvcert_format::v3::Document;

/// Decodes a file and judges the kernel's verdict. Whatever decodes must survive both encodings.
pub fn check_file(bytes: &[u8]) {
    let Ok(certificate) = Document::decode(bytes) else { return };
    if Encoding::of(bytes) == Encoding::Binary {
        assert_eq!(certificate.encode(Encoding::Binary), bytes, "one certificate has two ids");
    }
    for encoding in [Encoding::Binary, Encoding::Sexp] {
        assert_eq!(Document::decode(&certificate.encode(encoding)).as_ref(), Ok(&certificate));
    }
    reference::judge(&certificate);
}

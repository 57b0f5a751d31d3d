//! Large texts, as compilers write them.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use crate::measure::solvcert;

/// A list of so many random bits, in a syntax's spelling of a cell with 1, with 0, and of the end.
/// It is written as it is made, since a child's peak memory starts from its parent's.
fn write_bits(path: &Path, count: usize, [one, zero, end]: [&str; 3]) -> f64 {
    let (mut file, mut random) =
        (BufWriter::new(File::create(path).unwrap()), fastrand::Rng::with_seed(1));
    let cells = (0..count).map(|_| if random.bool() { one } else { zero });
    let closing = std::iter::repeat_n(")", if one.ends_with('(') { count } else { 0 });
    cells.chain([end]).chain(closing).for_each(|piece| file.write_all(piece.as_bytes()).unwrap());
    file.flush().unwrap();
    path.metadata().unwrap().len() as f64
}

/// The peak memory of `prove` and the size of its certificate, against the size of the text.
pub fn large_texts(folder: &Path, report: fn(&str, f64, f64, &str)) {
    for (syntax, spelling) in [
        ("named", [r"\z.z (\x.\y.x) (", r"\z.z (\x.\y.y) (", r"\x.\y.y"]),
        ("debruijn", [r"\1 (\\2) (", r"\1 (\\1) (", r"\\1"]),
        ("blc", ["000101100000110", "00010110000010", "000010"]),
    ] {
        let megabytes = write_bits(&folder.join("bits"), 1_000_000, spelling) / 1e6;
        let used = solvcert(folder, "prove --file bits -o bits.cert");
        let memory = used.mebibytes * f64::from(1 << 20) / 1e6;
        let certificate = folder.join("bits.cert").metadata().unwrap().len() as f64 / 1e6;
        report(&format!("bits, {syntax}: MB of memory, of text"), memory, megabytes, "at most 40");
        report(
            &format!("bits, {syntax}: MB of certificate, of text"),
            certificate,
            megabytes,
            "none",
        );
        report(&format!("bits, {syntax}: processor time, MB"), used.processor, megabytes, "none");
    }
}

//! The first bytes of an archive, read without SQLite.
//!
//! Closing any handle of a file drops the locks that the process has on it, so the file may be
//! opened in this way only while no statement runs.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::schema::APPLICATION_ID;

/// What SQLite's header says, and the length of the file that has it.
pub(super) struct Header {
    bytes: Vec<u8>,
    pub(super) file_length: u64,
}

/// A file that is shorter than its header says.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error(
    "the file has {found} of its {expected} bytes: it was cut short, or copied without its journal"
)]
pub(super) struct Shortfall {
    found: u64,
    expected: u64,
}

impl Header {
    pub(super) fn read(path: &Path) -> io::Result<Self> {
        let (file, mut bytes) = (File::open(path)?, Vec::new());
        (&file).take(72).read_to_end(&mut bytes)?;
        Ok(Self { bytes, file_length: file.metadata()?.len() })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(super) fn is_ours(&self) -> bool {
        self.bytes.starts_with(b"SQLite format 3\0")
            && self.bytes.get(68..) == Some(&APPLICATION_ID)
    }

    pub(super) fn page_size(&self) -> usize {
        match self.number(16, 2) {
            1 => 1 << 16,
            size => size as usize,
        }
    }

    /// The bytes at the end of each page that hold no data. An extension may keep a checksum there.
    pub(super) fn reserved(&self) -> usize {
        self.number(20, 1) as usize
    }

    /// The number, from 1, of the first page that lists free pages; or 0.
    pub(super) fn free_list(&self) -> usize {
        self.number(32, 4) as usize
    }

    pub(super) fn text_encoding(&self) -> &'static Encoding {
        match self.number(56, 4) {
            2 => UTF_16LE,
            3 => UTF_16BE,
            _ => UTF_8,
        }
    }

    /// Whether the last page is incomplete. A writer at work adds only whole ones.
    pub(super) fn ends_inside_a_page(&self) -> bool {
        !self.file_length.is_multiple_of(self.page_size() as u64)
    }

    pub(super) fn shortfall(&self) -> Option<Shortfall> {
        let (found, expected) = (self.file_length, self.number(28, 4) * self.page_size() as u64);
        (found < expected).then_some(Shortfall { found, expected })
    }

    fn number(&self, at: usize, length: usize) -> u64 {
        big_endian(self.bytes.get(at..at + length).unwrap_or_default())
    }
}

pub(super) fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

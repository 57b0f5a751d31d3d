//! The lines of a claims file, one at a time, with room to look ahead.

use std::collections::VecDeque;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use crate::options::LimitOptions;
use crate::{Failure, input, output};

pub(super) struct Line {
    /// From 1.
    pub(super) number: usize,
    /// How many bytes of the file end with this line.
    pub(super) end: u64,
    pub(super) text: String,
}

pub(super) struct Lines {
    reader: Box<dyn BufRead>,
    ahead: VecDeque<Line>,
    lines_read: usize,
    bytes_read: u64,
    pub(super) size: u64,
}

impl Lines {
    pub(super) fn open(path: &Path, limits: LimitOptions) -> Result<Self, Failure> {
        let (size, reader): (_, Box<dyn BufRead>) = match streamed(path, limits) {
            Some((size, reader)) => (size, Box::new(reader.take(size))),
            None => {
                let text = input::text(path, limits)?;
                (text.len() as u64, Box::new(Cursor::new(text)))
            }
        };
        Ok(Self { reader, ahead: VecDeque::new(), lines_read: 0, bytes_read: 0, size })
    }

    /// The line that follows the next `skipped` ones.
    pub(super) fn peek(&mut self, skipped: usize) -> io::Result<Option<&Line>> {
        while self.ahead.len() <= skipped && self.read()? {}
        Ok(self.ahead.get(skipped))
    }

    pub(super) fn take(&mut self) -> io::Result<Option<Line>> {
        self.peek(0)?;
        Ok(self.ahead.pop_front())
    }

    /// Reads up to a line feed, and says whether there was anything. A lone CR ends a line too.
    fn read(&mut self) -> io::Result<bool> {
        let mut bytes = Vec::new();
        if self.reader.read_until(b'\n', &mut bytes)? == 0 {
            return Ok(false);
        }
        self.bytes_read += bytes.len() as u64;
        // A byte of a code page becomes U+FFFD, which no term, claim or path accepts, and
        // which in a name earns a warning.
        let text = String::from_utf8_lossy(&bytes);
        for text in text.trim_end_matches(['\n', '\r', '\u{1a}']).split('\r') {
            self.lines_read += 1;
            let text = text.trim_start_matches('\u{feff}').to_owned();
            self.ahead.push_back(Line { number: self.lines_read, end: self.bytes_read, text });
        }
        Ok(true)
    }
}

/// Opens a regular file that needs no decoding, so that it need not be held in memory.
fn streamed(path: &Path, limits: LimitOptions) -> Option<(u64, BufReader<File>)> {
    let found = fs::metadata(path).ok().filter(|_| !output::is_standard(path))?;
    let size = Some(found.len()).filter(|&size| found.is_file() && size <= limits.max_input)?;
    let mut reader = BufReader::new(File::open(path).ok()?);
    let start = reader.fill_buf().ok()?;
    let is_wide = start.contains(&0) || matches!(start, [0xFE | 0xFF, ..]);
    (!is_wide).then_some((size, reader))
}

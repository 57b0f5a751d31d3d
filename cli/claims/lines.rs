//! The lines of a claims file, one at a time, with room to look ahead.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, iter, thread};

use crate::options::LimitOptions;
use crate::{Failure, input, output};

/// A pipe is read this many lines ahead.
const BACKLOG: usize = 4096;

pub(super) struct Line {
    /// From 1.
    pub(super) number: usize,
    /// How many bytes of the file end with this line.
    pub(super) end: u64,
    pub(super) text: String,
}

/// Where the bytes come from, up to a line feed at a time.
enum Source {
    Whole(Box<dyn BufRead>),
    /// A pipe or a terminal, whose writer may be waiting for an answer. A thread reads it.
    Live(Receiver<io::Result<Vec<u8>>>),
}

pub(super) struct Lines {
    source: Source,
    ahead: VecDeque<Line>,
    lines_read: usize,
    bytes_read: u64,
    limits: LimitOptions,
    /// The length of the text, unless it is still being written.
    pub(super) size: Option<u64>,
}

impl Lines {
    pub(super) fn open(path: &Path, limits: LimitOptions) -> Result<Self, Failure> {
        let found = fs::metadata(path).ok().filter(|it| it.is_file() && !output::is_standard(path));
        let mut reader = BufReader::new(input::open(path)?);
        let start = reader.fill_buf().map_err(Failure::io(path))?;
        let is_wide = start.contains(&0) || matches!(start, [0xFE | 0xFF, ..]);
        let (size, source) = match found.map(|found| found.len()) {
            size if is_wide || size > Some(limits.max_input) => {
                let text = input::text_from(reader, path, limits)?;
                (Some(text.len() as u64), Source::Whole(Box::new(Cursor::new(text))))
            }
            Some(size) => (Some(size), Source::Whole(Box::new(reader.take(size)))),
            None => {
                let (sender, lines) = mpsc::sync_channel(BACKLOG);
                let mut reader = reader.take(limits.max_input.saturating_add(1));
                let forward = move || {
                    iter::from_fn(|| line(&mut reader)).try_for_each(|line| sender.send(line))
                };
                thread::Builder::new().spawn(forward).map_err(Failure::io(path))?;
                (None, Source::Live(lines))
            }
        };
        Ok(Self { source, ahead: VecDeque::new(), lines_read: 0, bytes_read: 0, limits, size })
    }

    /// The line that follows the next `skipped` ones.
    pub(super) fn peek(&mut self, skipped: usize) -> io::Result<Option<&Line>> {
        self.peek_within(skipped, Duration::MAX)
    }

    /// The same, or `None` if the writer of a pipe pauses for this long before it.
    pub(super) fn peek_within(
        &mut self,
        skipped: usize,
        patience: Duration,
    ) -> io::Result<Option<&Line>> {
        while self.ahead.len() <= skipped && self.read(patience)? {}
        Ok(self.ahead.get(skipped))
    }

    pub(super) fn take(&mut self) -> io::Result<Option<Line>> {
        self.take_within(Duration::MAX)
    }

    pub(super) fn take_within(&mut self, patience: Duration) -> io::Result<Option<Line>> {
        self.peek_within(0, patience)?;
        Ok(self.ahead.pop_front())
    }

    /// Reads up to a line feed, and says whether there was anything. A lone CR ends a line too.
    fn read(&mut self, patience: Duration) -> io::Result<bool> {
        let bytes = match &mut self.source {
            Source::Whole(reader) => line(reader),
            Source::Live(lines) => lines.recv_timeout(patience).ok(),
        };
        let Some(bytes) = bytes.transpose()? else { return Ok(false) };
        self.bytes_read += bytes.len() as u64;
        if self.size.is_none() && self.bytes_read > self.limits.max_input {
            return Err(io::Error::other(input::too_large(self.limits)));
        }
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

/// The bytes up to a line feed, or `None` at the end.
fn line(reader: &mut impl BufRead) -> Option<io::Result<Vec<u8>>> {
    let mut bytes = Vec::new();
    reader.read_until(b'\n', &mut bytes).map(|length| (length > 0).then_some(bytes)).transpose()
}

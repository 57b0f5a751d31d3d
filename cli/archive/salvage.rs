//! Reads rows straight from the pages of a damaged archive.
//!
//! SQLite finds a row from the root of its table, so one lost page hides every sound page below it.
//! Here each page that looks like a leaf is read, as <https://sqlite.org/fileformat2.html> lays it
//! out. That may find garbage, which the recheck refuses like any other.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use encoding_rs::Encoding;
use rusqlite::types::{Value, ValueRef};

use super::entry::StoredEntry;
use super::header::{Header, big_endian};
use super::label::Label;

/// The first byte of a leaf of a table.
const LEAF: u8 = 13;
/// An overflow page serves one row, and perhaps stale copies of it. The bound ends every cycle.
const MOST_USES: u8 = 4;

/// A row of either table.
pub(super) enum Salvaged {
    Entry(StoredEntry),
    Label { id: Vec<u8>, label: Label },
}

/// What the file's list of free pages says of a page. A free page keeps the rows that it last had:
/// those that were deleted, old copies of others, and those that an unfinished write was moving.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    InUse,
    Free,
}

/// The rows on all pages of one standing, in the order of the file.
pub(super) fn rows(path: &Path, standing: Standing) -> io::Result<impl Iterator<Item = Salvaged>> {
    let header = Header::read(path)?;
    let size = header.page_size().max(512);
    let count = header.file_length.div_ceil(size as u64) as usize;
    let mut pages = Pages {
        file: File::open(path)?,
        size,
        usable: size - header.reserved(),
        text: header.text_encoding(),
        uses: vec![0; count],
    };
    let standings = pages.standings(header.free_list());
    // The first page holds the schema.
    let indices = (1..count).filter(move |&index| standings[index] == standing);
    Ok(indices.flat_map(move |index| pages.leaf(index).unwrap_or_default()))
}

struct Pages {
    file: File,
    size: usize,
    /// The bytes of a page that are not reserved.
    usable: usize,
    text: &'static Encoding,
    /// How often each page has been read as overflow.
    uses: Vec<u8>,
}

impl Pages {
    /// As much of a page's data as the file has, and the disk gives.
    fn read(&mut self, index: usize) -> Option<Vec<u8>> {
        let mut page = Vec::with_capacity(self.usable);
        self.file.seek(SeekFrom::Start(index as u64 * self.size as u64)).ok()?;
        (&self.file).take(self.usable as u64).read_to_end(&mut page).ok()?;
        Some(page)
    }

    /// Follows the list of free pages, as far as it can be read.
    fn standings(&mut self, mut next: usize) -> Vec<Standing> {
        let mut standings = vec![Standing::InUse; self.uses.len()];
        // Each page of the list holds the number of the next, a count, and that many free pages.
        while let Some(index) = next.checked_sub(1)
            && standings.get(index) == Some(&Standing::InUse)
            && let Some(page) = self.read(index)
        {
            let mut numbers = page.chunks_exact(4).map(|number| big_endian(number) as usize);
            let (this, count);
            (this, next, count) = (next, numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
            for free in numbers.take(count).chain([this]) {
                if let Some(standing) = standings.get_mut(free.wrapping_sub(1)) {
                    *standing = Standing::Free;
                }
            }
        }
        standings
    }

    fn leaf(&mut self, index: usize) -> Option<Vec<Salvaged>> {
        let page = self.read(index).filter(|page| page.first() == Some(&LEAF))?;
        let pointers = page.get(8..)?.chunks(2).take(big_endian(page.get(3..5)?) as usize);
        Some(pointers.filter_map(|at| self.cell(page.get(big_endian(at) as usize..)?)).collect())
    }

    fn cell(&mut self, mut cell: &[u8]) -> Option<Salvaged> {
        let length = usize::try_from(varint(&mut cell)?).ok()?;
        let entry = varint(&mut cell)?.cast_signed();
        let (local, rest) = cell.split_at_checked(self.local_length(length))?;
        let (mut record, mut next) = (local.to_vec(), rest.get(..4).map(big_endian));
        while record.len() < length {
            let index = (next? as usize).checked_sub(1)?;
            *self.uses.get_mut(index).filter(|uses| **uses < MOST_USES)? += 1;
            let page = self.read(index)?;
            next = page.get(..4).map(big_endian);
            record.extend(page.get(4..)?.iter().take(length - record.len()));
        }
        let values = columns(&record, self.text)?;
        match Vec::from_iter(values.iter().map(ValueRef::from))[..] {
            [ValueRef::Null, id @ ValueRef::Blob(_), term, verdict, bytes] => {
                Some(Salvaged::Entry(StoredEntry::of_columns(entry, [id, term, verdict, bytes])))
            }
            [ValueRef::Blob(id), name, typed @ ValueRef::Text(_)] => {
                Some(Salvaged::Label { id: id.to_vec(), label: Label::of_columns(name, typed) })
            }
            _ => None,
        }
    }

    /// How many bytes of a record are on the leaf itself.
    fn local_length(&self, length: usize) -> usize {
        let (least, most) = ((self.usable - 12) * 32 / 255 - 23, self.usable - 35);
        if length <= most {
            return length;
        }
        let filling = least + (length - least) % (self.usable - 4);
        if filling <= most { filling } else { least }
    }
}

/// The values of a record, if it has no number, as none of ours has.
fn columns(record: &[u8], text: &'static Encoding) -> Option<Vec<Value>> {
    let (mut kinds, mut body) = record.split_at_checked(varint(&mut &*record)?.try_into().ok()?)?;
    varint(&mut kinds)?;
    let mut values = Vec::new();
    while !kinds.is_empty() {
        let kind = usize::try_from(varint(&mut kinds)?).ok()?;
        let bytes = body.split_off(..kind.saturating_sub(12) / 2)?;
        values.push(match kind {
            0 => Value::Null,
            1..12 => return None,
            _ if kind % 2 == 0 => Value::Blob(bytes.to_vec()),
            _ => Value::Text(text.decode_without_bom_handling(bytes).0.into_owned()),
        });
    }
    Some(values)
}

/// Takes a number of up to nine bytes from the front.
fn varint(bytes: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for _ in 0..8 {
        let byte = *bytes.split_off_first()?;
        number = number << 7 | u64::from(byte & 0x7F);
        if byte < 0x80 {
            return Some(number);
        }
    }
    Some(number << 8 | u64::from(*bytes.split_off_first()?))
}

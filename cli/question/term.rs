//! The one way in which commands take a term.

use std::path::{Path, PathBuf};

use crate::options::LimitOptions;
use crate::reading::{Reader, ReadingOptions, Written};
use crate::{Failure, input, output};

/// The flags that give a term, and say how it is read.
#[derive(clap::Args)]
pub struct TermFlags {
    /// The term, or - for standard input
    #[arg(long, conflicts_with = "file")]
    term: Option<String>,
    /// Read the term from a file
    #[arg(long, short, visible_alias = "term-file", value_name = "FILE")]
    file: Option<PathBuf>,
    #[command(flatten)]
    pub reading: ReadingOptions,
}

impl TermFlags {
    /// The term, if one is given.
    pub fn read(&self, reader: &Reader, limits: LimitOptions) -> Result<Option<Written>, Failure> {
        match (&self.file, &self.term) {
            (Some(path), _) => read(output::place(path), &input::text(path, limits)?, reader),
            (None, Some(term)) => read_argument("--term", term, reader, limits),
            (None, None) => return Ok(None),
        }
        .map(Some)
    }

    /// Refuses an output that is one of the files that are read.
    pub fn protect_from(&self, output: &Path) -> Result<(), Failure> {
        let mut files = self.file.iter().chain(self.reading.files());
        files.try_for_each(|input| output::refuse_overwriting_input(input, output))
    }
}

/// The term of a command whose argument it is, unless a flag gives it.
#[derive(clap::Args)]
pub struct TermInput {
    /// The term, or - for standard input
    #[arg(value_name = "TERM", required_unless_present_any = ["term", "file"])]
    #[arg(conflicts_with_all = ["term", "file"])]
    argument: Option<String>,
    #[command(flatten)]
    pub flags: TermFlags,
}

impl TermInput {
    pub fn reader(&self, limits: LimitOptions) -> Result<Reader, Failure> {
        self.flags.reading.reader(limits)
    }

    pub fn read(&self, reader: &Reader, limits: LimitOptions) -> Result<Written, Failure> {
        let missing = || Failure::Usage("give a term, as an argument or with --file".to_owned());
        self.given(reader, limits)?.ok_or_else(missing)
    }

    /// For a command that can do without one.
    pub fn given(&self, reader: &Reader, limits: LimitOptions) -> Result<Option<Written>, Failure> {
        match &self.argument {
            Some(term) => read_argument("the term", term, reader, limits).map(Some),
            None => self.flags.read(reader, limits),
        }
    }
}

/// The term that an argument is, where one that names a file would be a certificate. It is `None`
/// if there is such a file, or if the argument is more likely the name of one that is missing.
pub fn unless_file(argument: &Path, reader: &Reader) -> Result<Option<Written>, Failure> {
    let is_file = output::is_standard(argument) || argument.symlink_metadata().is_ok();
    let Some(text) = argument.to_str().filter(|_| !is_file) else { return Ok(None) };
    let is_plain =
        text.chars().all(|it| it.is_alphanumeric() && it != 'λ' || "._-/~ ".contains(it));
    if is_plain && text.contains(['.', '/']) {
        return Ok(None);
    }
    match read("the term".to_owned(), text, reader) {
        Ok(written) if written.subject.free.iter().any(|name| name.as_str() == text) => Ok(None),
        Err(_) if is_plain && !text.contains(' ') => Ok(None),
        read => read.map(Some),
    }
}

fn read_argument(
    place: &str,
    term: &str,
    reader: &Reader,
    limits: LimitOptions,
) -> Result<Written, Failure> {
    let path = Path::new(term);
    if output::is_standard(path) {
        return read("standard input".to_owned(), &input::text(path, limits)?, reader);
    } else if path.is_file() {
        output::note("note: the argument is read as a term; --file reads the file of that name");
    }
    read(place.to_owned(), term, reader)
}

fn read(place: String, text: &str, reader: &Reader) -> Result<Written, Failure> {
    let written = reader.read(text).map_err(|unread| unread.at(&place))?;
    written.notes().iter().for_each(|note| output::note(format_args!("note: {note}")));
    Ok(written)
}

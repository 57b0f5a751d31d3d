//! The flags that say how terms are read.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use solvcert_format::Name;

use super::doubt::Misread;
use super::library::Purpose;
use super::reader::Reader;
use super::source::{Source, Unread};
use super::spelling::plain_name;
use super::syntax::SyntaxName;
use crate::options::LimitOptions;
use crate::{Failure, input, output};

/// How a command reads terms.
#[derive(Clone, clap::Args)]
pub struct ReadingOptions {
    /// The notation of the input [default: the one that the text shows; never a guess]
    #[arg(long, value_name = "SYNTAX", help_heading = "Reading")]
    syntax: Option<SyntaxName>,
    /// Define the standard names and the numerals; `solvcert prelude` prints them
    #[arg(long, help_heading = "Reading")]
    prelude: bool,
    /// Read definitions from a file; may be repeated
    #[arg(long, value_name = "FILE", help_heading = "Reading")]
    defs: Vec<PathBuf>,
    /// Take these names for variables, and raise no doubt about them
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', value_parser = name, help_heading = "Reading")]
    free: Vec<Name>,
    /// Refuse any other free name
    #[arg(long, help_heading = "Reading")]
    closed: bool,
    /// Report terms with every name spelt out, as the kernel has them
    #[arg(long, help_heading = "Reading")]
    expand: bool,
}

fn name(text: &str) -> Result<Name, &'static str> {
    plain_name(text.trim()).ok_or("expected a name of letters, digits, _ and '")
}

impl ReadingOptions {
    /// Reads the files of definitions.
    pub fn reader(&self, limits: LimitOptions) -> Result<Reader, Failure> {
        self.reader_until(limits, None)
    }

    /// The same, for a command whose time includes all that it reads.
    pub fn reader_until(
        &self,
        limits: LimitOptions,
        deadline: Option<Instant>,
    ) -> Result<Reader, Failure> {
        let reader = Reader {
            deadline,
            syntax: self.syntax,
            has_prelude: self.prelude,
            declared: Arc::new(self.free.iter().map(Name::to_string).collect()),
            is_closed: self.closed,
            expands: self.expand,
            keeps_aliases: false,
            libraries: Vec::new(),
        };
        let read = |path: &PathBuf| {
            let source = Source::new(Some(output::place(path)), input::text(path, limits)?);
            source.check_size().map_err(|it| it.at(""))?;
            Ok(Arc::new(source))
        };
        let sources = self.defs.iter().map(read).collect::<Result<Vec<_>, Failure>>()?;
        if sources.is_empty() {
            return Ok(reader);
        }
        let size = sources.iter().map(|it| it.text.len()).sum();
        let load = move |reader: &Reader| Ok(reader.with(&sources, Purpose::Definitions).0);
        let reader = reader.in_time(size, load).map_err(|it| it.at("--defs"))?;
        reader.libraries[0]
            .notes
            .iter()
            .for_each(|note| output::note(format_args!("note: {note}")));
        Ok(reader)
    }

    /// The files that are read.
    pub fn files(&self) -> &[PathBuf] {
        &self.defs
    }
}

impl Unread {
    /// The failure of a command that was reading the text at a `place`.
    pub fn at(self, place: &str) -> Failure {
        match self {
            Self::Fault(file, error) => {
                Failure::Syntax { place: file.unwrap_or_else(|| place.to_owned()), source: *error }
            }
            Self::Late => Failure::Late(format!("{place}: {self}")),
        }
    }
}

impl From<Misread> for Failure {
    fn from(Misread(message): Misread) -> Self {
        Self::Misread(message)
    }
}

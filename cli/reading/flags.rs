//! The flags that say how terms are read.

use std::path::PathBuf;

use solvcert_format::notation::{Printed, Printer, Syntax};
use solvcert_format::{Name, Subject};

use super::{Reader, packed, parse, scan};
use crate::options::LimitOptions;
use crate::{Failure, input, output};

/// A notation as a flag's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum SyntaxName {
    /// Names are words: \x y.x y
    Named,
    /// Each letter is a name: λxy.xy
    Letters,
    /// De Bruijn indices from 1: \\2 1
    Debruijn,
    /// De Bruijn indices from 0: \\1 0
    Debruijn0,
    /// De Bruijn indices from 1, one hexadecimal digit each: λλ21
    Packed,
    /// Binary lambda calculus: 00000111010
    Blc,
}

impl SyntaxName {
    /// The syntax of the notation that it is, or that it is a spelling of.
    pub(super) fn notation(self) -> Syntax {
        match self {
            Self::Named => Syntax::Named,
            Self::Letters => Syntax::Letters,
            Self::Debruijn | Self::Packed => Syntax::DeBruijn,
            Self::Debruijn0 => Syntax::DeBruijn0,
            Self::Blc => Syntax::Blc,
        }
    }

    /// Prints a term so that it reads back in this notation, or says why it cannot.
    pub fn print(self, subject: &Subject) -> Result<Printed, String> {
        let printed =
            Printer::ascii().subject(subject, self.notation()).map_err(|it| it.to_string())?;
        if self != Self::Packed {
            return Ok(printed);
        }
        let text = packed::pack(&printed.text).ok_or("the packed syntax has no index above 15")?;
        Ok(Printed { text, ..printed })
    }
}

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
    let name = match scan::scan(text)[..] {
        [word] if word.is_name() => parse::name(text, &word).ok(),
        _ => None,
    };
    name.ok_or("expected a name of letters, digits, _ and '")
}

impl ReadingOptions {
    /// Reads the files of definitions.
    pub fn reader(&self, limits: LimitOptions) -> Result<Reader, Failure> {
        let read = |path: &PathBuf| Ok((output::place(path), input::text(path, limits)?));
        let mut reader = Reader {
            syntax: self.syntax,
            has_prelude: self.prelude,
            declared: self.free.iter().map(Name::to_string).collect(),
            is_closed: self.closed,
            expands: self.expand,
            sources: self.defs.iter().map(read).collect::<Result<_, Failure>>()?,
            ..Reader::default()
        };
        reader.load()?.iter().for_each(|warning| output::note(format_args!("warning: {warning}")));
        Ok(reader)
    }

    /// The files that are read.
    pub fn files(&self) -> &[PathBuf] {
        &self.defs
    }
}

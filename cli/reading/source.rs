//! A text that the user wrote, and faults at places in it.

use std::sync::OnceLock;

use solvcert_format::notation::SyntaxError;

/// The text of a term or of a file.
pub struct Source {
    /// What to call it, unless it is the text that the caller asked to read.
    pub file: Option<String>,
    pub text: String,
    /// Where each line begins.
    lines: OnceLock<Vec<usize>>,
}

/// Why a statement cannot be read. Its line is sought only if it is reported.
#[derive(Clone, Debug)]
pub struct Fault {
    pub offset: usize,
    error: Box<SyntaxError>,
}

/// Why there is no term.
#[derive(Debug, thiserror::Error)]
pub enum Unread {
    /// A fault in its own text, or in a file that it needs.
    #[error("{}{}", .0.iter().map(|file| format!("{file}: ")).collect::<String>(), .1.one_line())]
    Fault(Option<String>, Box<SyntaxError>),
    #[error("the time ran out while the text was read; raise it with --timeout")]
    Late,
}

impl Source {
    pub fn new(file: Option<String>, text: String) -> Self {
        Self { file, text, lines: OnceLock::new() }
    }

    fn lines(&self) -> &[usize] {
        self.lines.get_or_init(|| {
            let ends = self.text.match_indices(['\n', '\r']).map(|(at, _)| at);
            let starts = ends.filter(|&at| !self.text[at..].starts_with("\r\n")).map(|at| at + 1);
            std::iter::once(0).chain(starts).collect()
        })
    }

    /// The line of a byte, from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.lines().partition_point(|&start| start <= offset)
    }

    /// The file and the line of a byte, unless the whole text is one line that the user has just given.
    pub fn place(&self, offset: usize) -> Option<String> {
        let line = self.line(offset);
        match &self.file {
            Some(file) => Some(format!("{file}: line {line}")),
            None => (self.line(self.text.trim_end().len()) > 1).then(|| format!("line {line}")),
        }
    }

    /// Places in a text have 32 bits.
    pub fn check_size(&self) -> Result<(), Unread> {
        let refuse = |_| self.unread(&Fault::new(0, "the text has 4 GiB or more"));
        u32::try_from(self.text.len()).map(drop).map_err(refuse)
    }

    pub fn unread(&self, fault: &Fault) -> Unread {
        let above = self.line(fault.offset) - 1;
        let start = self.lines()[above];
        let error = fault.error.clone().moved(&self.text[start..], fault.offset - start);
        Unread::Fault(self.file.clone(), Box::new(error.below(above)))
    }
}

impl Fault {
    pub fn new(offset: usize, cause: impl Into<String>) -> Self {
        Self::at(offset, SyntaxError::new("", 0, cause.into()))
    }

    /// An error about another text, at the byte of the source that its place came from.
    pub fn at(offset: usize, error: SyntaxError) -> Self {
        Self { offset, error: Box::new(error) }
    }

    pub fn moved(self, offset: usize) -> Self {
        Self { offset, ..self }
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self::at(self.offset, self.error.hint(hint))
    }
}

//! `--hints` and the `hints` column: a file of specifications and lemmas, in the user's names.

use std::path::{Path, PathBuf};

use solvcert_format::Subject;
use solvcert_format::notation::Printer;
use solvcert_format::v3::Document;
use solvcert_generator::{BadHint, Budget, Hints, Objection};

use crate::options::LimitOptions;
use crate::reading::Written;
use crate::{Failure, input, output};

/// A term in an objection is cut after this many characters.
const WIDTH: usize = 160;

#[derive(clap::Args)]
pub struct HintsOption {
    /// Specifications and lemmas to prove the term from; nothing in them is believed
    #[arg(long, value_name = "FILE")]
    hints: Option<PathBuf>,
}

impl HintsOption {
    pub fn is_given(&self) -> bool {
        self.hints.is_some()
    }

    pub fn file(&self, limits: LimitOptions) -> Result<Option<HintsFile>, Failure> {
        self.hints.as_deref().map(|path| HintsFile::open(path, limits)).transpose()
    }

    /// The hints in the names of a term, if there are any and there is one.
    pub fn read(
        &self,
        term: Option<&Written>,
        limits: LimitOptions,
    ) -> Result<Option<Hinted>, Failure> {
        self.file(limits)?.zip(term).map(|(file, term)| file.read(term)).transpose()
    }

    /// Refuses a path for output that would overwrite them.
    pub fn protect_from(&self, output: &Path) -> Result<(), Failure> {
        self.hints.iter().try_for_each(|input| output::refuse_overwriting_input(input, output))
    }
}

/// A file whose lemmas are still text, since each term has names of its own.
pub struct HintsFile {
    pub path: PathBuf,
    text: String,
}

impl HintsFile {
    /// Refuses a file that no term could be given.
    pub fn open(path: &Path, limits: LimitOptions) -> Result<Self, Failure> {
        let file = Self { path: path.to_owned(), text: input::text(path, limits)? };
        Hints::read(&file.text, |_| "fail".parse::<Subject>()).map_err(|bad| file.refusal(bad))?;
        Ok(file)
    }

    pub fn read(&self, term: &Written) -> Result<Hinted, Failure> {
        let read_term = |text: &str| match term.reader.read(text) {
            Ok(written) => Ok(written.subject),
            Err(unread) => Err(unread.to_string().trim_start_matches("line 1, ").to_owned()),
        };
        let hints = Hints::read(&self.text, read_term).map_err(|bad| self.refusal(bad))?;
        Ok(Hinted { place: output::place(&self.path), hints })
    }

    fn refusal(&self, bad: BadHint) -> Failure {
        Failure::Input { place: output::place(&self.path), cause: output::plain(&bad.to_string()) }
    }
}

/// The hints for one term.
#[derive(Clone)]
pub struct Hinted {
    place: String,
    pub hints: Hints,
}

impl Hinted {
    /// A warning for each hint that does not hold, given the certificate if one was found.
    pub fn warnings(
        &self,
        term: &Written,
        found: Option<&Document>,
        budget: Budget,
    ) -> Vec<String> {
        let vocabulary = std::cell::LazyCell::new(|| term.vocabulary(false));
        let print = |it: &Subject| {
            vocabulary.folder(&it.terms, Printer::ascii().limit(WIDTH)).print(it.root, &it.free)
        };
        let warning = |Objection { line, text, .. }| match line {
            Some(line) => format!("{}, line {line}: {text}", self.place),
            None => format!("{}: with these hints, {text}", self.place),
        };
        self.hints.review(&term.subject, found, budget, &print).into_iter().map(warning).collect()
    }
}

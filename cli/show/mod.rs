//! `solvcert show`

mod graph;
mod html;
mod json;
mod latex;
mod markup;
mod math;
mod page;
mod text;
mod tree;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use clap::builder::RangedU64ValueParser;
use solvcert_checker::check_proof;
use solvcert_generator::view::Extent;

use crate::certify::{Certifier, Verified};
use crate::options::{BudgetOptions, LimitOptions};
use crate::reading::{Caveats, Reader, ReadingOptions};
use crate::report::{Report, chosen};
use crate::{Failure, Status, input, output, progress};
pub use json::sections as sections_as_json;
use page::{Manner, Page};
pub use text::sections as sections_as_text;

/// Check a certificate, or prove a term, and render the proof for people
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert show delta.cert --as html -o delta.html")]
pub struct Args {
    /// A certificate in either encoding, or - for standard input
    #[arg(required_unless_present_any = ["term", "term_file"], conflicts_with_all = ["term", "term_file"])]
    file: Option<PathBuf>,
    /// Prove this term, and show the proof
    #[arg(long, conflicts_with = "term_file")]
    term: Option<String>,
    /// The same, with the term in a file
    #[arg(long, value_name = "FILE")]
    term_file: Option<PathBuf>,
    /// What to write [default: html for .html, latex for .tex, else text]
    #[arg(long = "as", value_name = "FORMAT")]
    format: Option<Format>,
    /// Write to this file
    #[arg(long, short, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// Write a whole LaTeX document, and not a part to paste into one
    #[arg(long)]
    standalone: bool,
    /// Show the steps of a large proof, and not its outline
    #[arg(long)]
    detail: bool,
    /// The most steps to show of each kind of evidence; implies --detail [default: 300]
    #[arg(long, value_name = "N",
          value_parser = RangedU64ValueParser::<usize>::new().range(1..=u32::MAX.into()))]
    steps: Option<usize>,
    /// About how many characters to show of a term or a type
    #[arg(long, value_name = "N", default_value_t = Extent::default().width,
          value_parser = RangedU64ValueParser::<usize>::new().range(20..=100_000))]
    width: usize,
    #[command(flatten)]
    reading: ReadingOptions,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Latex,
    Html,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let format = self.format();
        if self.standalone && format != Format::Latex {
            return Err(Failure::Usage("--standalone needs --as latex".to_owned()));
        }
        let mut inputs = self.file.iter().chain(&self.term_file).chain(self.reading.files());
        inputs.try_for_each(|input| output::refuse_overwriting_input(input, &self.output))?;
        let reader = self.reading.reader(self.limits)?;
        let page = match &self.file {
            Some(file) => self.checked(file, &reader)?,
            None => match self.proved(&reader)? {
                Ok(page) => page,
                Err(unknown) => {
                    output::note(&unknown);
                    return Ok(unknown.verdict().status());
                }
            },
        };
        let rendered = match format {
            Format::Text => text::render(&page, self.has_colour()),
            Format::Latex => latex::render(&page, self.standalone),
            Format::Html => html::render(&page),
        };
        output::file(&self.output, rendered.as_bytes())?;
        match &self.file {
            Some(file)
                if !output::is_standard_output(&self.output)
                    && page.verdict.status() == Status::Rejected =>
            {
                Err(Failure::Rejected { place: output::place(file), cause: page.reason })
            }
            _ => Ok(page.verdict.status()),
        }
    }

    fn checked(&self, file: &Path, reader: &Reader) -> Result<Page, Failure> {
        let rejected = |cause| Failure::Rejected { place: output::place(file), cause };
        let certificate = input::certificate(&input::bytes(file, self.limits)?)
            .map_err(|error| rejected(error.to_string()))?;
        let checked = check_proof(&certificate, self.limits.kernel());
        let mut chosen = checked.as_ref().map_or(Vec::new(), |&verified| chosen(verified));
        chosen.retain(|name| !reader.is_declared(name));
        let manner = Manner {
            extent: self.extent(),
            vocabulary: (!reader.expands).then(|| reader.vocabulary(false)),
            warnings: Caveats::of_names(&chosen).warnings,
        };
        Page::new(&certificate, checked, manner).map_err(|error| rejected(error.to_string()))
    }

    /// The page for the user's term, or the report that it is unknown.
    fn proved(&self, reader: &Reader) -> Result<Result<Page, Report>, Failure> {
        let (term, file) = (self.term.as_deref(), self.term_file.as_deref());
        let (place, written) = input::flagged_term(term, file, reader, self.limits)?
            .expect("clap requires a term if there is no certificate");
        let mut certifier = Certifier::new(self.budget, self.limits);
        let mut second = certifier.beside();
        let page = |verified: Verified| {
            let about = Report::verified(verified).of_written(&written, &mut second)?.about;
            let manner = Manner {
                extent: self.extent(),
                vocabulary: (!reader.expands).then(|| written.vocabulary(false)),
                warnings: about.caveats.warnings,
            };
            Page::new(verified.certificate(), Ok(verified), manner)
                .map_err(|error| Failure::Rejected { place, cause: error.to_string() })
        };
        match progress::during(|| certifier.certify(&written.subject, page)) {
            Ok(page) => page.map(Ok),
            Err(undecided) => {
                Ok(Err(Report::unknown(&written.subject, undecided).with_text(&written)))
            }
        }
    }

    fn extent(&self) -> Extent {
        let mut extent = Extent::default();
        (extent.steps, extent.width) = (self.steps.unwrap_or(extent.steps), self.width);
        extent.abridges = !self.detail && self.steps.is_none();
        // The kernel and the view together have to fit in the time and memory of one check.
        extent.work = self.limits.max_work / 2;
        extent
    }

    fn format(&self) -> Format {
        let extension = self.output.extension().map(|it| it.to_string_lossy().to_lowercase());
        self.format.unwrap_or(match extension.as_deref() {
            Some("html" | "htm") => Format::Html,
            Some("tex") => Format::Latex,
            _ => Format::Text,
        })
    }

    fn has_colour(&self) -> bool {
        output::is_standard_output(&self.output)
            && io::stdout().is_terminal()
            && AutoStream::choice(&io::stdout()) != ColorChoice::Never
    }
}

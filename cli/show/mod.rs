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
use solvcert_format::v3::Answer;
use solvcert_generator::view::Extent;

use crate::certify::{Certifier, Verified};
use crate::options::{self, BudgetOptions, LimitOptions};
use crate::question::{self, TermFlags};
use crate::reading::{Caveats, Reader, Written};
use crate::report::{Report, chosen};
use crate::{Failure, Status, input, output, progress};
pub use json::sections as sections_as_json;
use page::{Manner, Page};
pub use text::sections as sections_as_text;

/// Check a certificate, or prove a term, and render the proof for people
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert show delta.cert --as html -o delta.html")]
pub struct Args {
    /// A certificate in either encoding, or - for standard input; or a term to prove
    #[arg(value_name = "FILE|TERM", required_unless_present_any = ["term", "file"])]
    #[arg(conflicts_with_all = ["term", "file"])]
    argument: Option<PathBuf>,
    /// Exit with 1 if the verdict is the other one
    #[arg(long, value_name = "CLAIM", value_parser = options::claim(), hide_possible_values = true)]
    expect: Option<Answer>,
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
    term: TermFlags,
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
        self.term.protect_from(&self.output)?;
        let reader = self.term.reading.reader(self.limits)?;
        let written = match &self.argument {
            Some(argument) => question::unless_file(argument, &reader)?,
            None => self.term.read(&reader, self.limits)?,
        };
        let file = self.argument.as_deref().filter(|_| written.is_none());
        let page = match written {
            None => self.checked(file.expect("clap requires a term or a certificate"), &reader)?,
            Some(written) => match self.proved(&written)? {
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
        match file {
            Some(file)
                if !output::is_standard_output(&self.output)
                    && page.verdict.status() == Status::Rejected =>
            {
                Err(Failure::Rejected { place: output::place(file), cause: page.reason })
            }
            _ => Ok(page.verdict.status_expecting(self.expect)),
        }
    }

    fn checked(&self, file: &Path, reader: &Reader) -> Result<Page, Failure> {
        output::refuse_overwriting_input(file, &self.output)?;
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
    fn proved(&self, written: &Written) -> Result<Result<Page, Report>, Failure> {
        let (place, reader) = ("the term".to_owned(), written.reader);
        let mut certifier = Certifier::new(self.budget, self.limits);
        let mut second = certifier.beside();
        let page = |verified: Verified| {
            let about = Report::verified(verified).of_written(written, &mut second)?.about;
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
                Ok(Err(Report::undecided(written, undecided, false).with_text(written)))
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

//! `solvcert show`

mod graph;
mod html;
mod json;
mod latex;
mod math;
mod page;
mod text;
mod tree;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anstream::{AutoStream, ColorChoice};
use clap::builder::RangedU64ValueParser;
use solvcert_generator::view::Extent;

use crate::options::LimitOptions;
use crate::{Failure, Status, input, output};
pub use json::sections as sections_as_json;
use page::Page;
pub use text::sections as sections_as_text;

/// Check a certificate, and render it for people
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert show delta.cert --as html -o delta.html")]
pub struct Args {
    /// A certificate in either encoding, or - for standard input
    file: PathBuf,
    /// What to write [default: html for .html, latex for .tex, else text]
    #[arg(long = "as", value_name = "FORMAT")]
    format: Option<Format>,
    /// Write to this file
    #[arg(long, short, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// Write a whole LaTeX document, and not a part to paste into one
    #[arg(long)]
    standalone: bool,
    /// The most steps to show of each kind of evidence
    #[arg(long, value_name = "N", default_value_t = Extent::default().steps,
          value_parser = RangedU64ValueParser::<usize>::new().range(1..=u32::MAX.into()))]
    steps: usize,
    /// About how many characters to show of a term or a type
    #[arg(long, value_name = "N", default_value_t = Extent::default().width,
          value_parser = RangedU64ValueParser::<usize>::new().range(20..=100_000))]
    width: usize,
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
        output::refuse_overwriting_input(&self.file, &self.output)?;
        let rejected = |cause| Failure::Rejected { place: output::place(&self.file), cause };
        let certificate = input::certificate(&input::bytes(&self.file, self.limits)?)
            .map_err(|error| rejected(error.to_string()))?;
        let mut extent = Extent::default();
        (extent.steps, extent.width) = (self.steps, self.width);
        // The kernel and the view together have to fit in the time and memory of one check.
        extent.work = self.limits.max_work / 2;
        let page = Page::new(&certificate, self.limits.kernel(), extent)
            .map_err(|error| rejected(error.to_string()))?;
        let rendered = match format {
            Format::Text => text::render(&page, self.has_colour()),
            Format::Latex => latex::render(&page, self.standalone),
            Format::Html => html::render(&page),
        };
        output::file(&self.output, rendered.as_bytes())?;
        if !output::is_standard(&self.output) && page.verdict.status() == Status::Rejected {
            return Err(rejected(page.reason));
        }
        Ok(page.verdict.status())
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
        output::is_standard(&self.output)
            && io::stdout().is_terminal()
            && AutoStream::choice(&io::stdout()) != ColorChoice::Never
    }
}

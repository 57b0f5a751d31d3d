//! `solvcert show`

mod format;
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
use solvcert_checker::{Established, Rejection, check_document};
use solvcert_format::v3::{Answer, Document};
use solvcert_generator::view::{Extent, Vocabulary};

use crate::certify::Certifier;
use crate::hints::HintsOption;
use crate::options::{self, BudgetOptions, LimitOptions};
use crate::question::{self, Parts, Statement, TermFlags};
use crate::reading::{Caveats, Reader};
use crate::report::{Outcome, Report};
use crate::{Failure, Status, coq, input, output, progress};
use format::Format;
pub use json::sections as sections_as_json;
use page::{Manner, Page};
pub use text::sections as sections_as_text;

/// Check a certificate, or settle a claim, and render the proof for people
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert show delta.cert --as html -o delta.html")]
pub struct Args {
    /// A certificate in either encoding, or - for standard input; or a term to prove
    #[arg(value_name = "FILE|TERM", required_unless_present_any = ["term", "file", "ty"])]
    #[arg(conflicts_with_all = ["term", "file"])]
    argument: Option<PathBuf>,
    /// Exit with 1 if the answer is the opposite of this
    #[arg(long, value_name = "CLAIM", value_parser = options::claim(), hide_possible_values = true)]
    expect: Option<Answer>,
    /// What to write [default: by the ending .tex, .html, .json or .v, else text]
    #[arg(long = "as", value_name = "FORMAT")]
    format: Option<Format>,
    /// The same as --as json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Write to this file
    #[arg(long, short, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// Write a whole LaTeX document, and not a part to paste into one
    #[arg(long)]
    standalone: bool,
    /// Show the steps of a large proof, and not its outline
    #[arg(long)]
    detail: bool,
    /// Show each step and part as the certificate has it: dB and subs apart, and every enter
    #[arg(long)]
    every_step: bool,
    /// In LaTeX, end with what the technical words mean, as the other formats do
    #[arg(long)]
    glossary: bool,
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
    parts: Parts,
    #[command(flatten)]
    hints: HintsOption,
    #[command(flatten)]
    budget: BudgetOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

/// A certificate in its format, with the kernel's answer and the reason for that.
struct Shown {
    text: String,
    verdict: Outcome,
    reason: String,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let format = Format::of(self.format.or(self.json.then_some(Format::Json)), &self.output)?;
        if self.standalone && format != Format::Latex {
            return Err(Failure::Usage("--standalone needs --as latex".to_owned()));
        }
        self.term.protect_from(&self.output)?;
        self.hints.protect_from(&self.output)?;
        let mut reader =
            self.term.reading.reader_until(self.limits, self.budget.first_deadline())?;
        reader.keeps_aliases = format == Format::Coq;
        let written = match &self.argument {
            Some(argument) => question::unless_file(argument, &reader)?,
            None => self.term.read(&reader, self.limits)?,
        };
        let file = self.argument.as_deref().filter(|_| written.is_none());
        let shown = match (file, self.parts.topic(written.is_some(), self.expect)) {
            (Some(_), _) if self.hints.is_given() => {
                return Err(Failure::Usage(
                    "--hints needs a term, and not a certificate".to_owned(),
                ));
            }
            (Some(file), Ok(None)) => self.checked(file, &reader, format)?,
            (Some(_), _) => {
                let advice =
                    "a certificate states its own claim; bind it to yours with `solvcert check`";
                return Err(Failure::Usage(advice.to_owned()));
            }
            (None, topic) => {
                let topic = topic?.expect("clap requires a term, a type or a certificate");
                match self.settled(&Statement::read(topic, written, &self.parts)?, format)? {
                    Ok(shown) => shown,
                    Err(unknown) => {
                        match format {
                            Format::Json => output::json(&unknown)?,
                            _ => output::note(&unknown),
                        }
                        return Ok(unknown.verdict().status());
                    }
                }
            }
        };
        output::file(&self.output, shown.text.as_bytes())?;
        match file.filter(|_| !output::is_standard_output(&self.output)) {
            Some(file) if shown.verdict == Outcome::Rejected => {
                Err(Failure::Rejected { place: output::place(file), cause: shown.reason })
            }
            _ => Ok(shown.verdict.status_expecting(self.expect)),
        }
    }

    fn checked(&self, file: &Path, reader: &Reader, format: Format) -> Result<Shown, Failure> {
        output::refuse_overwriting_input(file, &self.output)?;
        let place = output::place(file);
        let document = input::document(&input::bytes(file, self.limits)?).map_err(|error| {
            Failure::Rejected { place: place.clone(), cause: error.to_string() }
        })?;
        let checked = check_document(&document, self.limits.kernel());
        let mut chosen = checked.as_ref().map_or(Vec::new(), |&it| Report::depends_on(it));
        chosen.retain(|name| !reader.is_declared(name));
        let manner = Manner {
            extent: self.extent(),
            vocabulary: (!reader.expands).then(|| reader.vocabulary(false)),
            warnings: Caveats::of_names(&chosen).warnings,
        };
        self.render((&document, place), checked, manner, format)
    }

    /// The proof of the answer to the user's question, or the report that it is unknown.
    fn settled(
        &self,
        statement: &Statement,
        format: Format,
    ) -> Result<Result<Shown, Report>, Failure> {
        let mut certifier = Certifier::new(self.budget, self.limits);
        let term = statement.term.as_ref();
        certifier.set_hints(self.hints.read(term, self.limits)?);
        let mut second = certifier.beside();
        let show = |established: Established| {
            let report = Report::established(established, &Vocabulary::default());
            let mut warnings = report.of_statement(statement, &mut second)?.about.caveats.warnings;
            warnings.extend(second.hint_warnings(term, Some(established.document())));
            let vocabulary = match term {
                Some(term) => (!term.reader.expands).then(|| term.vocabulary(false)),
                None => Some(Vocabulary::default()),
            };
            let manner = Manner { extent: self.extent(), vocabulary, warnings };
            self.render(
                (established.document(), "the term".to_owned()),
                Ok(established),
                manner,
                format,
            )
        };
        match progress::during(|| certifier.answer(&statement.question, show)) {
            Ok(shown) => shown.map(Ok),
            Err(undecided) => {
                let mut report = Report::open(statement, undecided, format == Format::Json);
                report.about.caveats.warnings.extend(second.hint_warnings(term, None));
                Ok(Err(report))
            }
        }
    }

    fn render(
        &self,
        (document, place): (&Document, String),
        checked: Result<Established, Rejection>,
        manner: Manner,
        format: Format,
    ) -> Result<Shown, Failure> {
        let rejected = |cause| Failure::Rejected { place: place.clone(), cause };
        let write: fn(&Self, &Page) -> String = match format {
            Format::Text => |args, page| text::render(page, args.has_colour()),
            Format::Latex => |args, page| latex::render(page, args.standalone, args.glossary),
            Format::Html => |_, page| html::render(page),
            Format::Json => |_, page| json::render(page),
            Format::Coq => {
                let established = checked.map_err(|it| rejected(it.to_string()))?;
                manner
                    .warnings
                    .iter()
                    .for_each(|it| output::note(format_args!("warning: {}", output::plain(it))));
                let vocabulary = manner.vocabulary.unwrap_or_default();
                let text = coq::render(established, &vocabulary, self.limits.max_work)
                    .map_err(|it| Failure::Input { place, cause: it.to_string() })?;
                let verdict = Outcome::Answered(document.answer());
                return Ok(Shown { text, verdict, reason: String::new() });
            }
        };
        let page = Page::new(document, checked, manner).map_err(|it| rejected(it.to_string()))?;
        Ok(Shown { text: write(self, &page), verdict: page.verdict, reason: page.reason })
    }

    fn extent(&self) -> Extent {
        let mut extent = Extent::default();
        (extent.steps, extent.width) = (self.steps.unwrap_or(extent.steps), self.width);
        extent.abridges = !self.detail && self.steps.is_none();
        extent.folds = !self.every_step;
        // The kernel and the view together have to fit in the time and memory of one check.
        extent.work = self.limits.max_work / 2;
        extent
    }

    fn has_colour(&self) -> bool {
        output::is_standard_output(&self.output)
            && io::stdout().is_terminal()
            && AutoStream::choice(&io::stdout()) != ColorChoice::Never
    }
}

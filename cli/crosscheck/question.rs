//! What a kind of comparison has to provide, and what those about terms share.

use serde_json::Value;
use solvcert_checker::Established;
use solvcert_format::notation::{Printed, Printer, Reading};
use solvcert_format::v3::{self, Answer};
use solvcert_format::{Digest, Encoding, Name, Subject};
use solvcert_generator::sample::{Calculus, Sampler, smaller_terms};

use crate::certify::Certifier;
use crate::claims::{self, Columns, RowFault};
use crate::reading::{Reader, SyntaxName};
use crate::report::About;

/// What the peer is asked about: a term or a type.
pub(super) trait Case: Sized {
    /// The first is also its field in reports.
    const COLUMNS: Columns;

    /// Reads a row, and says how it was read.
    fn read(text: Result<String, RowFault>, reader: &Reader) -> Result<(Self, About), String>;
    fn draw(sampler: &mut Sampler, size: u32) -> Self;
    /// A case that gives no working peer any trouble.
    fn simplest() -> Self;
    fn calculus(&self) -> Calculus;
    fn smaller(&self) -> impl Iterator<Item = Self>;
    /// The text for the peer, or why there is none.
    fn write(&self, syntax: SyntaxName) -> Result<String, String>;
    /// The text for reports.
    fn show(&self) -> String;
    /// The same for cases that differ only in the names of bound variables.
    fn identity(&self) -> Digest;
}

/// A kind of request.
pub(super) trait Question {
    type Case: Case;
    /// It is equal to another when they mean the same.
    type Answer: PartialEq;
    const VERB: &str;

    /// solvcert's own answer, which the kernel has just accepted; or why there is none.
    fn answer(&mut self, case: &Self::Case) -> Result<Self::Answer, String>;
    /// Reads the first word of a reply and the rest.
    fn read(word: &str, rest: &str, syntax: SyntaxName) -> Result<Self::Answer, String>;
    fn show(answer: &Self::Answer) -> Value;
    /// What the kernel has accepted in support of solvcert's answer.
    fn evidence(&mut self, case: &Self::Case, theirs: &Self::Answer) -> Evidence;
}

#[derive(Default)]
pub(super) struct Evidence {
    pub(super) certificate: Option<Certificate>,
    /// A field for the record of the disagreement.
    pub(super) field: Option<(&'static str, Value)>,
    /// What would show the peer wrong, if the certificate does not.
    pub(super) rests_on_generator: Option<&'static str>,
}

pub(super) struct Certificate {
    /// As S-expressions.
    pub(super) text: Vec<u8>,
    pub(super) answer: Answer,
    /// Its statement, on a line.
    pub(super) statement: String,
}

/// The certificate that the kernel accepts for a question, if one is found.
pub(super) fn certificate(
    certifier: &mut Certifier,
    question: &v3::Question,
) -> Option<Certificate> {
    let statement =
        About::of_question(question, Printer::LIMIT).line(usize::MAX).unwrap_or_default();
    let keep = |established: Established| {
        let document = established.document();
        Certificate { text: document.encode(Encoding::Sexp), answer: document.answer(), statement }
    };
    certifier.next_term().answer(question, keep).ok()
}

/// A term in an answer. Equality ignores the names of bound variables.
pub(super) struct Form {
    pub(super) digest: Digest,
    pub(super) text: String,
    pub(super) subject: Subject,
}

impl Form {
    pub(super) fn read(text: &str, syntax: SyntaxName) -> Result<Self, String> {
        let Reading { subject, predefined } =
            Reader::of(syntax).read_printed(text).map_err(|error| error.to_string())?;
        // Printing would spell out the `Omega` of an inhabitant.
        let keeps_text = text.is_ascii() && predefined.iter().map(Name::as_str).eq(["Omega"]);
        let text = if keeps_text { text.trim().to_owned() } else { subject.to_string() };
        Ok(Self { digest: subject.digest(), text, subject })
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.digest == other.digest
    }
}

pub(super) fn whole(printed: Printed) -> Result<String, String> {
    if printed.cut { Err("it is too long to write out".to_owned()) } else { Ok(printed.text) }
}

impl Case for Subject {
    const COLUMNS: Columns = claims::TERMS;

    fn read(text: Result<String, RowFault>, reader: &Reader) -> Result<(Self, About), String> {
        let written = claims::read(text, reader).map_err(|it| it.to_string())?;
        let about = About::of_written(&written);
        Ok((written.subject, about))
    }

    fn draw(sampler: &mut Sampler, size: u32) -> Self {
        sampler.term(size)
    }

    fn simplest() -> Self {
        r"\x.x".parse().expect("the identity is a term")
    }

    fn calculus(&self) -> Calculus {
        Calculus::of_term(self)
    }

    fn smaller(&self) -> impl Iterator<Item = Self> {
        smaller_terms(self)
    }

    fn write(&self, syntax: SyntaxName) -> Result<String, String> {
        whole(syntax.print(self)?)
    }

    fn show(&self) -> String {
        self.to_string()
    }

    fn identity(&self) -> Digest {
        self.digest()
    }
}

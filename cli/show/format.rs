//! The formats that `show` writes, and which one the name of a file asks for.

use std::path::Path;

use crate::Failure;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Latex,
    Html,
    Json,
    Coq,
}

const TYPESET: &str = "write LaTeX with `--standalone -o proof.tex`, and run pdflatex on that";
const PICTURE: &str = "write a page with `-o proof.html`, and take a picture of that";
const CERTIFICATE: &str = "write a certificate with `solvcert prove -o` or `solvcert convert`";
const OTHER: &str = "use .txt, .tex, .html, .json or .v";

/// Endings that name a format which is not written, with what to do instead. The last are of text
/// files, which may hold what `--as` asks for.
const FOREIGN: [(&str, &str); 5] = [
    ("pdf ps eps dvi", TYPESET),
    ("png jpg jpeg gif svg webp bmp tif tiff", PICTURE),
    ("cert sexp", CERTIFICATE),
    ("doc docx odt rtf epub ppt pptx odp xls xlsx ods zip gz db sqlite", OTHER),
    ("md markdown rst org adoc typ xml xhtml csv tsv yaml yml toml ipynb lean agda thy", OTHER),
];

impl Format {
    /// The format that is asked for, or else that which the name of the output calls for.
    pub fn of(asked: Option<Self>, output: &Path) -> Result<Self, Failure> {
        let ending = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let foreign = &FOREIGN[..FOREIGN.len() - usize::from(asked.is_some())];
        if let Some((_, advice)) = foreign.iter().find(|it| it.0.split(' ').any(|it| it == ending))
        {
            return Err(Failure::Usage(format!("show writes no .{ending} file; {advice}")));
        }
        Ok(asked.unwrap_or(match ending.as_str() {
            "html" | "htm" => Self::Html,
            "tex" | "latex" => Self::Latex,
            "json" | "jsonl" => Self::Json,
            "v" => Self::Coq,
            _ => Self::Text,
        }))
    }
}

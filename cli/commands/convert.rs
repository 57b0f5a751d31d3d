//! `solvcert convert`

use std::path::PathBuf;

use crate::options::LimitOptions;
use crate::output::{self, EncodingName};
use crate::{Failure, Status, input};

/// Change the encoding of a certificate. Its id stays the same, and it is not checked
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solvcert convert delta.cert delta.sexp")]
pub struct Args {
    /// A certificate in either encoding, or - for standard input
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The file to write: S-expressions for .sexp, else binary; or - for standard output
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// The encoding to write, whatever the file is called
    #[arg(long)]
    encoding: Option<EncodingName>,
    /// Print the certificate's id as a JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitOptions,
}

impl Args {
    pub fn run(self) -> Result<Status, Failure> {
        let certificate =
            input::document(&input::bytes(&self.input, self.limits)?).map_err(|error| {
                Failure::Rejected { place: output::place(&self.input), cause: error.to_string() }
            })?;
        output::certificate(&self.output, &certificate, self.encoding)?;
        if self.json {
            output::line_beside(
                Some(&self.output),
                serde_json::json!({ "id": certificate.id().to_string() }),
            )?;
        }
        Ok(Status::Definite)
    }
}

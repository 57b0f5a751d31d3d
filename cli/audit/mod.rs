/// Prove every row of a table, and compare with its claim.
#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn run(self) -> Result<crate::Status, crate::Failure> {
        Err(crate::Failure::Usage("this command is not built yet".to_owned()))
    }
}

/// Store, find, recheck, export and import certificates.
#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn run(self) -> Result<crate::Status, crate::Failure> {
        Err(crate::Failure::Usage("this command is not built yet".to_owned()))
    }
}

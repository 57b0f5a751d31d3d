/// Print shell completions.
#[derive(clap::Args)]
pub struct Completions {}

impl Completions {
    pub fn run(self) -> Result<crate::Status, crate::Failure> {
        Err(crate::Failure::Usage("this command is not built yet".to_owned()))
    }
}
/// Print the man page.
#[derive(clap::Args)]
pub struct Man {}

impl Man {
    pub fn run(self) -> Result<crate::Status, crate::Failure> {
        Err(crate::Failure::Usage("this command is not built yet".to_owned()))
    }
}

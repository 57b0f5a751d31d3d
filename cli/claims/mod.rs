//! Claims files: TSV, CSV, JSON, one term a line, or definitions.

mod columns;
mod fault;
mod file;
mod json;
mod lines;
pub mod path;
mod row;
mod table;
mod text;

pub use columns::{CLAIMS, Columns, TERMS, TYPES};
pub use fault::RowFault;
pub use file::Claims;
pub use row::{ClaimRow, read};

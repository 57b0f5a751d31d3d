//! Errors in the notation.

/// Text that is not a term or a type.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
pub struct SyntaxError {
    line: usize,
    column: usize,
    cause: String,
}

impl SyntaxError {
    pub(super) fn new(text: &str, offset: usize, cause: String) -> Self {
        let before = &text[..offset];
        let column = before.chars().rev().take_while(|&it| it != '\n').count() + 1;
        Self { line: before.matches('\n').count() + 1, column, cause }
    }
}

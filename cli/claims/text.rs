//! What is no content of a line or a cell.

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{200b}' | '\u{feff}'))
}

/// A `#` needs a space after it, since a spreadsheet turns a term that it dislikes into `#NAME?`.
pub(super) fn is_comment(text: &str) -> bool {
    ["--", "//", "# ", "; ", ";;"].iter().any(|sign| text.starts_with(sign)) || text == "#"
}

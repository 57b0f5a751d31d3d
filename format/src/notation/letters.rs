//! Reading a word a letter at a time.

/// Words that keep their meaning among letters.
pub(super) const WHOLE_WORDS: [&str; 3] = ["fail", "delta", "Omega"];

/// The names in a word: each letter with its digits, primes and subscript, as in `x1`, `y'`, `z_i`.
pub(super) fn split(mut word: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = word.chars().next()?;
        let whole = WHOLE_WORDS.iter().find(|whole| word.starts_with(**whole));
        let mut end = whole.map_or(first.len_utf8(), |whole| whole.len());
        let mut subscript = false;
        for next in word[end..].chars() {
            if !(subscript || next.is_ascii_digit() || matches!(next, '\'' | '_')) {
                break;
            }
            subscript = next == '_';
            end += next.len_utf8();
        }
        let letter;
        (letter, word) = word.split_at(end);
        Some(letter)
    })
}

/// Whether a word is one name however it is read.
pub(super) fn is_single(word: &str) -> bool {
    split(word).nth(1).is_none()
}

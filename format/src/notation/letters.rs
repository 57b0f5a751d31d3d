//! Reading a word a letter at a time.

use super::tokens::{Placed, Token, dotless_binders};
use super::{SyntaxError, Words};
use crate::Name;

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

/// Whether a word is how people list variables, as in `λxyz.`, `λfx.` and `λx1x2.`.
pub(super) fn is_usual_list(word: &str) -> bool {
    const USUAL: [&str; 9] = ["abcde", "fgh", "fx", "mn", "pqr", "sz", "uvw", "xyzw", "yz"];
    let is_numbered =
        |it: &str| it.starts_with(char::is_alphabetic) && it.ends_with(char::is_numeric);
    !is_single(word)
        && (USUAL.iter().any(|it| it.starts_with(word)) || split(word).all(is_numbered))
}

/// Splits each name of a text into its letters.
pub(super) fn tokens(
    text: &str,
    words: &[Placed],
    is_word: Words,
) -> Result<Vec<Placed>, SyntaxError> {
    if let Some((offset, word)) = dotless_binders(words).find(|(_, it)| !is_single(it.as_str())) {
        let cause = format!("no dot shows how many letters of `{word}` the λ binds");
        return Err(SyntaxError::new(text, offset, cause).hint("put a dot after the variables"));
    }
    let has_let = words.iter().any(|(_, token)| *token == Token::Let);
    let mut tokens = Vec::with_capacity(words.len());
    for (offset, token) in words {
        let word = match token {
            Token::Name(name) if !is_word(name.as_str()) => name.as_str(),
            Token::In if !has_let => "in",
            _ => {
                tokens.push((*offset, token.clone()));
                continue;
            }
        };
        // The one keyword that can come of splitting is `fail`.
        let letter = |it| (*offset, Name::new(it).map_or(Token::Fail, Token::Name));
        tokens.extend(split(word).map(letter));
    }
    Ok(tokens)
}

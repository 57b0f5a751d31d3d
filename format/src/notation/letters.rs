//! Reading a word a letter at a time.

use super::tokens::{Lexed, Token};
use super::{SyntaxError, Words};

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
pub(super) fn tokens(text: &str, words: &Lexed, is_word: Words) -> Result<Lexed, SyntaxError> {
    if let Some((offset, word)) = words.dotless_binders().find(|(_, it)| !is_single(it.as_str())) {
        let cause = format!("no dot shows how many letters of `{word}` the λ binds");
        return Err(SyntaxError::new(text, offset, cause).hint("put a dot after the variables"));
    }
    let has_let = words.tokens.iter().any(|(_, token)| *token == Token::Let);
    let mut letters = Lexed::default();
    for &(offset, token) in &words.tokens {
        let word = match token {
            Token::Name(symbol) => words.name(symbol).as_str(),
            Token::In if !has_let => "in",
            _ => {
                letters.tokens.push((offset, token));
                continue;
            }
        };
        let whole = (token != Token::In && is_word(word)).then_some(word);
        for name in whole.into_iter().chain(split(word).filter(|_| whole.is_none())) {
            // The one keyword that can come of splitting is `fail`.
            let token = letters.intern(name).unwrap_or(Token::Fail);
            letters.tokens.push((offset, token));
        }
    }
    Ok(letters)
}

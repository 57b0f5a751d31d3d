//! De Bruijn indices from 1, each one hexadecimal digit, with no spaces: `λλ2(21)`.

use solvcert_format::notation::{self, Reading, Syntax, SyntaxError};

use super::scan::{Kind, Token};

/// Reads tokens as packed indices.
pub fn read(source: &str, tokens: &[Token]) -> Result<Reading, SyntaxError> {
    // For each byte of the spaced text, where it came from.
    let (mut spaced, mut places) = (String::new(), Vec::new());
    for token in tokens {
        if let Some(indent) = token.indent {
            spaced += &format!("\n{}", " ".repeat(indent));
        }
        for (at, character) in token.text.char_indices() {
            let place = token.offset + at;
            match (token.kind, character.to_digit(16)) {
                (Kind::Word, Some(index @ 1..)) => spaced += &format!("{index} "),
                (Kind::Word, _) => {
                    let cause = format!("expected an index from 1 to F, found `{character}`");
                    return Err(SyntaxError::new(source, place, cause));
                }
                _ => spaced.push(character),
            }
            places.resize(spaced.len(), place);
        }
    }
    notation::read(&spaced, Some(Syntax::DeBruijn)).map_err(|error| {
        let place = places.get(error.offset()).copied().or(tokens.last().map(Token::end));
        error.moved(source, place.unwrap_or_default())
    })
}

/// Whether the tokens could be packed indices that mean something else as decimal ones.
pub fn may_be_meant(tokens: &[Token]) -> bool {
    let words = || tokens.iter().filter(|it| it.kind == Kind::Word);
    tokens.iter().any(|it| it.kind == Kind::Lambda)
        && tokens.iter().all(|it| matches!(it.kind, Kind::Word | Kind::Lambda) || it.is_sign("()."))
        && words().all(|it| it.text.bytes().all(|it| matches!(it, b'1'..=b'9' | b'A'..=b'F')))
        && words().any(|it| it.text.len() > 1 || !it.text.starts_with(char::is_numeric))
        && !tokens.windows(2).any(|pair| pair.iter().all(|it| it.kind == Kind::Word))
}

/// Packs a term that was printed with decimal indices, unless one of them passes 15.
pub fn pack(decimal: &str) -> Option<String> {
    let (mut packed, mut rest) = (String::new(), decimal);
    while let Some(first) = rest.chars().next() {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        match first {
            ' ' => {}
            '\\' => packed.push('λ'),
            '0'..='9' => packed
                .push(char::from_digit(rest[..digits].parse().ok()?, 16)?.to_ascii_uppercase()),
            other => packed.push(other),
        }
        rest = &rest[digits.max(first.len_utf8())..];
    }
    Some(packed)
}

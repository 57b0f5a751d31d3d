//! De Bruijn indices from 1, each one hexadecimal digit, with no spaces: `λλ2(21)`.

use solvcert_format::notation::{self, Reading, Syntax};

use super::source::Fault;
use super::token::{Kind, Token};

/// Tokens with decimal indices and spaces between them.
pub struct Spaced {
    text: String,
    /// For each byte of the text, where it came from.
    places: Vec<u32>,
    /// The first index of several digits.
    run: Option<(usize, String)>,
}

impl Spaced {
    pub fn of(tokens: &[Token]) -> Result<Self, Fault> {
        let (mut text, mut places) = (String::new(), Vec::new());
        for token in tokens {
            text.extend(token.indent().map(|indent| format!("\n{}", " ".repeat(indent.into()))));
            for (at, character) in token.text.char_indices() {
                let place = token.start() + at;
                match (token.kind, character.to_digit(16)) {
                    (Kind::Word, Some(index @ 1..)) => text += &format!("{index} "),
                    (Kind::Word, _) => {
                        return Err(Fault::new(
                            place,
                            format!("expected an index from 1 to F, found `{character}`"),
                        ));
                    }
                    (Kind::Lambda, _) if character == 'λ' => text.push('\\'),
                    _ => text.push(character),
                }
                places.resize(text.len(), place as u32);
            }
        }
        places.push(tokens.last().map_or(0, Token::end) as u32);
        let run = tokens.iter().find(|it| it.kind == Kind::Word && it.text.len() > 1);
        Ok(Self { text, places, run: run.map(|it| (it.start(), it.text.to_owned())) })
    }

    pub fn read(&self) -> Result<Reading, Fault> {
        notation::read(&self.text, Some(Syntax::DeBruijn))
            .map_err(|error| Fault::at(self.places[error.offset()] as usize, error))
    }

    /// With no `--syntax`, the one of this reading and the `decimal` one that is a closed term.
    pub fn or<T: From<Reading>>(self, decimal: Result<T, Fault>) -> Result<T, Fault> {
        let Ok(packed) = self.read() else { return decimal };
        match (packed.subject.free.is_empty(), decimal, self.run) {
            (true, Err(_), _) => Ok(packed.into()),
            (true, Ok(_), Some((offset, run))) => {
                let cause = format!("`{run}` has two readings: one index, or one for each digit");
                Err(Fault::new(offset, cause).hint("choose with --syntax debruijn or --syntax packed"))
            }
            (false, Err(fault), _) => {
                Err(fault.hint("put a space between two indices; --syntax packed reads one for each digit, in an open term too"))
            }
            (_, decimal, _) => decimal,
        }
    }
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

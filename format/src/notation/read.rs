//! Reads a term: decides what its backslashes mean and which syntax it is in, or refuses to.

use super::characters::code;
use super::latex::{self, Dialect, Signs};
use super::lexer::lex;
use super::named::Tree;
use super::nameless::Nameless;
use super::resolve::resolve;
use super::tokens::{Placed, Token, Tokens};
use super::{Reading, Syntax, SyntaxError, Words, ambiguity, letters, lines, named, nameless};

/// Reads one term in the given syntax, or else in the one that the text shows.
///
/// Text with two likely readings is an error that names both. So are several terms, one a line.
pub fn read(text: &str, syntax: Option<Syntax>) -> Result<Reading, SyntaxError> {
    read_with_words(text, syntax, &|_| false)
}

/// Like [`read`], for a caller that gives some names a meaning of its own.
///
/// Such a word is never split into letters, and where it is not bound it is a free variable that
/// raises no doubt. That holds for a predefined name too, which a valid subject cannot keep.
pub fn read_with_words(
    text: &str,
    syntax: Option<Syntax>,
    is_word: &dyn Fn(&str) -> bool,
) -> Result<Reading, SyntaxError> {
    let parsed = parse(text, syntax, is_word)?;
    let reading = parsed.reading(is_word);
    if syntax.is_none() {
        parsed.check_likely(text, &reading, is_word)?;
    }
    if parsed.syntax != Syntax::Blc && !latex::is_enclosed(text) {
        let read = |part: &str| parse_in(part, parsed.dialect, Some(parsed.syntax), is_word).ok();
        lines::check(text, &parsed.tokens, &reading, |part| Some(read(part)?.reading(is_word)))?;
    }
    Ok(reading)
}

/// Reads a term in the named notation, without asking whether something else was meant.
pub fn read_named(text: &str) -> Result<Reading, SyntaxError> {
    Ok(parse(text, Some(Syntax::Named), &|_| false)?.reading(&|_| false))
}

struct Parsed {
    dialect: Dialect,
    syntax: Syntax,
    tokens: Vec<Placed>,
    term: Shape,
}

enum Shape {
    Named(Tree),
    Nameless(Nameless),
}

fn parse(text: &str, syntax: Option<Syntax>, is_word: Words) -> Result<Parsed, SyntaxError> {
    let parse = |dialect| parse_in(text, dialect, syntax, is_word);
    match latex::signs(text) {
        Signs::None => parse(Dialect::Plain),
        Signs::Certain => parse(Dialect::Latex),
        Signs::Possible(offset) => match (parse(Dialect::Plain), parse(Dialect::Latex)) {
            (Ok(_), Ok(_)) if syntax != Some(Syntax::Named) => {
                Err(ambiguity::command_or_lambda(text, offset))
            }
            (Ok(parsed), _) | (_, Ok(parsed)) => Ok(parsed),
            (Err(plain), Err(latex)) => Err(plain.or_later(latex)),
        },
    }
}

fn parse_in(
    text: &str,
    dialect: Dialect,
    syntax: Option<Syntax>,
    is_word: Words,
) -> Result<Parsed, SyntaxError> {
    let is_bits =
        || code(text).next().is_some() && code(text).all(|(_, it)| matches!(it, '0' | '1'));
    if syntax.map_or_else(is_bits, |syntax| syntax == Syntax::Blc) {
        let term = Shape::Nameless(nameless::blc(text)?);
        return Ok(Parsed { dialect, syntax: Syntax::Blc, tokens: Vec::new(), term });
    }
    let words = lex(text, dialect)?;
    let syntax = syntax.unwrap_or_else(|| shown_by(&words));
    let tokens =
        if syntax == Syntax::Letters { letters::tokens(text, &words, is_word)? } else { words };
    let term = match syntax {
        Syntax::Named | Syntax::Letters => Shape::Named(named::parse(Tokens::new(text, &tokens))?),
        _ => Shape::Nameless(nameless::de_bruijn(Tokens::new(text, &tokens), syntax)?),
    };
    Ok(Parsed { dialect, syntax, tokens, term })
}

/// λs, numerals and parentheses alone are de Bruijn's notation, from 1 unless there is a 0.
fn shown_by(tokens: &[Placed]) -> Syntax {
    let (mut syntax, mut previous) = (Syntax::Named, &Token::End);
    for (_, token) in tokens {
        match token {
            Token::Name(name) if name.as_str() == "0" => syntax = Syntax::DeBruijn0,
            Token::Name(name) if name.as_str().bytes().all(|it| it.is_ascii_digit()) => {
                if syntax == Syntax::Named {
                    syntax = Syntax::DeBruijn;
                }
            }
            Token::Mark('.') if *previous == Token::Lambda => {}
            Token::Lambda | Token::Mark('(' | ')') | Token::End => {}
            _ => return Syntax::Named,
        }
        previous = token;
    }
    syntax
}

impl Parsed {
    fn reading(&self, is_word: Words) -> Reading {
        match &self.term {
            Shape::Named(tree) => resolve(tree, is_word),
            Shape::Nameless(term) => {
                Reading { subject: term.subject.clone(), predefined: Vec::new() }
            }
        }
    }

    /// Refuses a reading that is too likely a mistake to be taken unless it was asked for.
    fn check_likely(
        &self,
        text: &str,
        reading: &Reading,
        is_word: Words,
    ) -> Result<(), SyntaxError> {
        match &self.term {
            Shape::Named(tree) => {
                ambiguity::check(text, &self.tokens, tree, &reading.subject.free, is_word)
            }
            Shape::Nameless(Nameless { first_free: None, .. }) => Ok(()),
            Shape::Nameless(Nameless { first_free: Some(offset), .. }) => {
                let syntax = self.syntax;
                let cause =
                    format!("read as {syntax}, this index is free, so the syntax is in doubt");
                let other =
                    if syntax == Syntax::Blc { "--syntax debruijn reads indices, " } else { "" };
                let hint = format!(
                    "--syntax {syntax} reads an open term, {other}--syntax named reads digits as names"
                );
                Err(SyntaxError::new(text, *offset, cause).hint(hint))
            }
        }
    }
}

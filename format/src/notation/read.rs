//! Reads a term: decides what its backslashes mean and which syntax it is in, or refuses to.

use super::characters::code;
use super::latex::{self, Dialect, Signs};
use super::lexer::lex;
use super::nameless::Nameless;
use super::resolve::Scoped;
use super::tokens::{Lexed, Token, Tokens};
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
    if syntax.is_none() {
        parsed.check_likely(text, is_word)?;
    }
    if parsed.syntax != Syntax::Blc && !latex::is_enclosed(text) {
        let read = |part: &str| parse_in(part, parsed.dialect, Some(parsed.syntax), is_word).ok();
        let is_closed = |part: &str| Some(read(part)?.is_closed());
        lines::check(text, &parsed.lexed.tokens, parsed.is_closed(), is_closed)?;
    }
    Ok(parsed.reading())
}

/// Reads a term in the named notation, without asking whether something else was meant.
pub fn read_named(text: &str) -> Result<Reading, SyntaxError> {
    Ok(parse(text, Some(Syntax::Named), &|_| false)?.reading())
}

struct Parsed {
    dialect: Dialect,
    syntax: Syntax,
    lexed: Lexed,
    term: Shape,
}

enum Shape {
    Named(Scoped),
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
        return Ok(Parsed { dialect, syntax: Syntax::Blc, lexed: Lexed::default(), term });
    }
    let mut lexed = lex(text, dialect)?;
    let syntax = syntax.unwrap_or_else(|| shown_by(&lexed));
    if syntax == Syntax::Letters {
        lexed = letters::tokens(text, &lexed, is_word)?;
    }
    let tokens = Tokens::new(text, &lexed);
    let term = match syntax {
        Syntax::Named | Syntax::Letters => {
            Shape::Named(Scoped::new(named::parse(tokens)?, &lexed.names, is_word))
        }
        _ => Shape::Nameless(nameless::de_bruijn(tokens, syntax)?),
    };
    Ok(Parsed { dialect, syntax, lexed, term })
}

/// λs, numerals and parentheses alone are de Bruijn's notation, from 1 unless there is a 0.
fn shown_by(lexed: &Lexed) -> Syntax {
    let (mut syntax, mut previous) = (Syntax::Named, &Token::End);
    for (_, token) in &lexed.tokens {
        match *token {
            Token::Name(name) if lexed.name(name).as_str() == "0" => syntax = Syntax::DeBruijn0,
            Token::Name(name)
                if lexed.name(name).as_str().bytes().all(|it| it.is_ascii_digit()) =>
            {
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
    fn reading(self) -> Reading {
        drop(self.lexed.tokens);
        match self.term {
            Shape::Named(scoped) => scoped.resolve(&self.lexed.names),
            Shape::Nameless(term) => Reading { subject: term.subject, predefined: Vec::new() },
        }
    }

    fn is_closed(&self) -> bool {
        match &self.term {
            Shape::Named(scoped) => scoped.free.is_empty(),
            Shape::Nameless(term) => term.first_free.is_none(),
        }
    }

    /// Refuses a reading that is too likely a mistake to be taken unless it was asked for.
    fn check_likely(&self, text: &str, is_word: Words) -> Result<(), SyntaxError> {
        match &self.term {
            Shape::Named(Scoped { tree, free, .. }) => {
                ambiguity::check(text, &self.lexed, tree, free, is_word)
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

//! Tokens of terms and of types, and a position among them.

use std::collections::HashMap;

use super::SyntaxError;
use crate::{BadName, Name, table_id};

table_id! {
    /// An entry of [`Lexed::names`].
    Symbol
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Name(Symbol),
    Lambda,
    Fail,
    Let,
    In,
    Arrow,
    /// Punctuation, in its ASCII form.
    Mark(char),
    End,
}

/// A token and its offset in the text.
pub(super) type Placed = (u32, Token);

/// The tokens of a text, which end in [`Token::End`], with each name stored once.
#[derive(Default)]
pub(super) struct Lexed {
    pub(super) tokens: Vec<Placed>,
    pub(super) names: Vec<Name>,
    symbols: HashMap<Box<str>, Symbol>,
}

impl Lexed {
    pub(super) fn intern(&mut self, word: &str) -> Result<Token, BadName> {
        if let Some(&symbol) = self.symbols.get(word) {
            return Ok(Token::Name(symbol));
        }
        let symbol = Symbol::at(self.names.len());
        self.names.push(Name::new(word)?);
        self.symbols.insert(word.into(), symbol);
        Ok(Token::Name(symbol))
    }

    pub(super) fn name(&self, symbol: Symbol) -> &Name {
        &self.names[symbol.index()]
    }

    /// Each use of a name, with its offset.
    pub(super) fn uses(&self) -> impl Iterator<Item = (usize, &Name)> {
        self.tokens.iter().filter_map(|&(offset, token)| match token {
            Token::Name(symbol) => Some((offset as usize, self.name(symbol))),
            _ => None,
        })
    }

    /// The name that each λ without a dot binds, with its offset.
    pub(super) fn dotless_binders(&self) -> impl Iterator<Item = (usize, &Name)> {
        (0..self.tokens.len()).filter_map(|at| match &self.tokens[at..] {
            [(_, Token::Lambda), (offset, Token::Name(name)), rest @ ..] if !is_dotted(rest) => {
                Some((*offset as usize, self.name(*name)))
            }
            _ => None,
        })
    }
}

/// Whether a dot ends the patterns that follow a λ. If none does, the λ binds only the first.
pub(super) fn is_dotted(after_lambda: &[Placed]) -> bool {
    let in_pattern =
        |token: &&Token| matches!(token, Token::Name(_) | Token::Mark('<' | ',' | '>'));
    after_lambda.iter().map(|(_, token)| token).find(|it| !in_pattern(it))
        == Some(&Token::Mark('.'))
}

/// A position among the tokens of a text.
pub(super) struct Tokens<'t> {
    text: &'t str,
    tokens: &'t [Placed],
    names: &'t [Name],
    next: usize,
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str, lexed: &'t Lexed) -> Self {
        Self { text, tokens: &lexed.tokens, names: &lexed.names, next: 0 }
    }

    pub(super) fn offset(&self) -> usize {
        self.tokens[self.next].0 as usize
    }

    pub(super) fn expect_end(&self, expected: &str) -> Result<(), SyntaxError> {
        if *self.peek() == Token::End { Ok(()) } else { Err(self.expected(expected)) }
    }

    pub(super) fn peek(&self) -> &Token {
        &self.tokens[self.next].1
    }

    /// The tokens from here on.
    pub(super) fn ahead(&self) -> &[Placed] {
        &self.tokens[self.next..]
    }

    pub(super) fn accept(&mut self, token: &Token) -> bool {
        let accepted = self.peek() == token;
        self.next += usize::from(accepted && *token != Token::End);
        accepted
    }

    pub(super) fn accept_mark(&mut self, mark: char) -> bool {
        self.accept(&Token::Mark(mark))
    }

    pub(super) fn expect_mark(&mut self, mark: char) -> Result<(), SyntaxError> {
        if self.accept_mark(mark) { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    pub(super) fn accept_symbol(&mut self) -> Option<Symbol> {
        let Token::Name(symbol) = *self.peek() else { return None };
        self.next += 1;
        Some(symbol)
    }

    pub(super) fn accept_name(&mut self) -> Option<Name> {
        self.accept_symbol().map(|symbol| self.name(symbol).clone())
    }

    pub(super) fn name(&self, symbol: Symbol) -> &Name {
        &self.names[symbol.index()]
    }

    pub(super) fn expected(&self, expected: &str) -> SyntaxError {
        let found = match self.peek() {
            Token::Name(symbol) => format!("`{}`", self.name(*symbol)),
            Token::Mark(mark) => format!("`{mark}`"),
            Token::Lambda => "a λ".to_owned(),
            Token::Fail => "`fail`".to_owned(),
            Token::Let => "`let`".to_owned(),
            Token::In => "`in`".to_owned(),
            Token::Arrow => "`->`".to_owned(),
            Token::End => "the end of the text".to_owned(),
        };
        let error = SyntaxError::new(
            self.text,
            self.offset(),
            format!("expected {expected}, found {found}"),
        );
        error.hint(match self.peek() {
            Token::End if self.next == 0 => "there is nothing but white space and comments",
            Token::End => "something is cut short, or a bracket is not closed",
            Token::Mark('.') => {
                r"a dot follows a λ (written \ or λ) and its patterns; in a shell, quote the term as in '\x.x'"
            }
            Token::Mark(')' | ']' | '>') => {
                "check that the brackets match, and that each holds what it should"
            }
            Token::Mark('[' | '/') => "a matching is written t[p/u], with the pattern first",
            Token::Mark(',') => "a pair is written <t, u>",
            Token::Mark('=' | ';') | Token::Let | Token::In => {
                "definitions are written `let a = t; b = u in v`"
            }
            _ => r"terms are written as in `\x <y,z>.x y`, and types as in `[a,b]->[a]*[b]`",
        })
    }

    /// An error at the token just taken.
    pub(super) fn refuse_last(&self, cause: String) -> SyntaxError {
        SyntaxError::new(self.text, self.tokens[self.next - 1].0 as usize, cause)
    }
}

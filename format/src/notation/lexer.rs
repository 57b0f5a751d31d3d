//! Tokens of terms and of types.

use super::{SyntaxError, letters};
use crate::Name;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Name(Name),
    Lambda,
    Fail,
    Let,
    In,
    Arrow,
    /// Punctuation, in its ASCII form.
    Mark(char),
    End,
}

/// The tokens of a text, and a position among them.
pub(super) struct Tokens<'t> {
    text: &'t str,
    tokens: Vec<(usize, Token)>,
    next: usize,
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str) -> Result<Self, SyntaxError> {
        let mut tokens = Vec::new();
        let mut rest = text.trim_start();
        while let Some(first) = rest.chars().next() {
            let offset = text.len() - rest.len();
            let mut length = first.len_utf8();
            let token = match first {
                '-' if rest.starts_with("--") => {
                    rest = rest.trim_start_matches(|it| it != '\n').trim_start();
                    continue;
                }
                '-' if rest.starts_with("->") => {
                    length = 2;
                    Token::Arrow
                }
                '→' => Token::Arrow,
                '\\' | 'λ' => Token::Lambda,
                '⟨' => Token::Mark('<'),
                '⟩' => Token::Mark('>'),
                '×' => Token::Mark('*'),
                _ if "()<>[],./;=*:".contains(first) => Token::Mark(first),
                _ if Name::allows(first) => {
                    length = rest.find(|it| !Name::allows(it)).unwrap_or(rest.len());
                    match &rest[..length] {
                        "fail" => Token::Fail,
                        "let" => Token::Let,
                        "in" => Token::In,
                        word => Token::Name(
                            Name::new(word)
                                .map_err(|bad| SyntaxError::new(text, offset, bad.to_string()))?,
                        ),
                    }
                }
                _ => return Err(SyntaxError::new(text, offset, format!("unexpected {first:?}"))),
            };
            tokens.push((offset, token));
            rest = rest[length..].trim_start();
        }
        tokens.push((text.trim_end().len(), Token::End));
        Ok(Self { text, tokens, next: 0 })
    }

    /// Splits each name into its letters.
    pub(super) fn into_letters(mut self) -> Self {
        for (offset, token) in std::mem::take(&mut self.tokens) {
            let Token::Name(word) = token else {
                self.tokens.push((offset, token));
                continue;
            };
            let letter = |it| (offset, Name::new(it).map_or(Token::Fail, Token::Name));
            self.tokens.extend(letters::split(word.as_str()).map(letter));
        }
        self
    }

    pub(super) fn offset(&self) -> usize {
        self.tokens[self.next].0
    }

    pub(super) fn expect_end(&self, expected: &str) -> Result<(), SyntaxError> {
        if *self.peek() == Token::End { Ok(()) } else { Err(self.expected(expected)) }
    }

    pub(super) fn peek(&self) -> &Token {
        &self.tokens[self.next].1
    }

    /// The tokens from here on.
    pub(super) fn ahead(&self) -> impl Iterator<Item = &Token> {
        self.tokens[self.next..].iter().map(|(_, token)| token)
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

    pub(super) fn accept_name(&mut self) -> Option<Name> {
        let Token::Name(name) = self.peek().clone() else { return None };
        self.next += 1;
        Some(name)
    }

    pub(super) fn expected(&self, expected: &str) -> SyntaxError {
        let found = match self.peek() {
            Token::Name(name) => format!("`{name}`"),
            Token::Mark(mark) => format!("`{mark}`"),
            Token::Lambda => "a λ".to_owned(),
            Token::Fail => "`fail`".to_owned(),
            Token::Let => "`let`".to_owned(),
            Token::In => "`in`".to_owned(),
            Token::Arrow => "`->`".to_owned(),
            Token::End => "the end of the text".to_owned(),
        };
        SyntaxError::new(
            self.text,
            self.tokens[self.next].0,
            format!("expected {expected}, found {found}"),
        )
    }

    /// An error at the token just taken.
    pub(super) fn refuse_last(&self, cause: String) -> SyntaxError {
        SyntaxError::new(self.text, self.tokens[self.next - 1].0, cause)
    }
}

//! Tokens of terms and of types, and a position among them.

use super::SyntaxError;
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

/// A token and its offset in the text.
pub(super) type Placed = (usize, Token);

/// Whether a dot ends the patterns that follow a λ. If none does, the λ binds only the first.
pub(super) fn is_dotted(after_lambda: &[Placed]) -> bool {
    let in_pattern =
        |token: &&Token| matches!(token, Token::Name(_) | Token::Mark('<' | ',' | '>'));
    after_lambda.iter().map(|(_, token)| token).find(|it| !in_pattern(it))
        == Some(&Token::Mark('.'))
}

/// The name that each λ without a dot binds, with its offset.
pub(super) fn dotless_binders(tokens: &[Placed]) -> impl Iterator<Item = (usize, &Name)> {
    (0..tokens.len()).filter_map(|at| match &tokens[at..] {
        [(_, Token::Lambda), (offset, Token::Name(name)), rest @ ..] if !is_dotted(rest) => {
            Some((*offset, name))
        }
        _ => None,
    })
}

/// The tokens of a text, which end in [`Token::End`], and a position among them.
pub(super) struct Tokens<'t> {
    text: &'t str,
    tokens: &'t [Placed],
    next: usize,
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str, tokens: &'t [Placed]) -> Self {
        Self { text, tokens, next: 0 }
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
        SyntaxError::new(self.text, self.tokens[self.next - 1].0, cause)
    }
}

//! Splits text into tokens, so that all the ways to spell one thing give the same token.

use std::collections::HashMap;

use super::SyntaxError;
use super::characters::{ends_line, fold, is_invisible};
use super::latex::{self, DELIMITERS, Dialect};
use super::tokens::{Lexed, Symbol, Token};
use crate::Name;

struct Lexer<'t> {
    text: &'t str,
    dialect: Dialect,
    offset: usize,
    /// Whether a subscript was written in a way other than `x1` or `x_1`.
    typeset: bool,
    lexed: Lexed,
}

pub(super) fn lex(text: &str, dialect: Dialect) -> Result<Lexed, SyntaxError> {
    let typeset = dialect == Dialect::Latex;
    let mut lexer = Lexer { text, dialect, offset: 0, typeset, lexed: Lexed::default() };
    if u32::try_from(text.len()).is_err() {
        return Err(lexer.refuse(0, "the text has 4 GiB or more"));
    }
    lexer.skip_blanks()?;
    let mut delimiters = DELIMITERS.iter().filter(|_| dialect == Dialect::Latex);
    let closing = delimiters.find(|(open, _)| lexer.accept(open)).map(|(_, close)| *close);
    // Room that is never written takes no memory, while a list that grows leaves copies behind.
    let (mut tokens, mut end) = (Vec::with_capacity(text.len() + 1), 0);
    loop {
        lexer.skip_blanks()?;
        let start = lexer.offset;
        if closing.is_some_and(|close| lexer.accept(close)) {
            lexer.skip_blanks()?;
            if lexer.rest().is_empty() {
                break;
            }
            let error = lexer.refuse(lexer.offset, "text follows the end of the mathematics");
            return Err(error.hint("give one formula and nothing else"));
        }
        let Some(first) = lexer.character()? else {
            let Some(close) = closing else { break };
            let error =
                lexer.refuse(end, &format!("expected `{close}`, found the end of the text"));
            return Err(error.hint("in a shell, put the term in single quotes"));
        };
        tokens.push((start as u32, lexer.token(start, first)?));
        end = lexer.offset;
    }
    tokens.push((end as u32, Token::End));
    lexer.lexed.tokens = tokens;
    if lexer.typeset {
        unify_subscripts(&mut lexer.lexed);
    }
    Ok(lexer.lexed)
}

/// Makes `x₁`, `x_1` and `x1` one name, spelt as at its first use.
fn unify_subscripts(lexed: &mut Lexed) {
    let mut spellings = HashMap::new();
    let first = |(at, name)| *spellings.entry(without_subscripts(name)).or_insert(Symbol::at(at));
    let firsts = Vec::from_iter(lexed.names.iter().enumerate().map(first));
    for (_, token) in &mut lexed.tokens {
        if let Token::Name(symbol) = token {
            *symbol = firsts[symbol.index()];
        }
    }
}

fn without_subscripts(name: &Name) -> String {
    let name = name.as_str();
    let lowers = |at: usize| name[at + 1..].starts_with(|it: char| it.is_ascii_digit());
    name.char_indices().filter(|&(at, it)| !(it == '_' && lowers(at))).map(|it| it.1).collect()
}

impl<'t> Lexer<'t> {
    fn rest(&self) -> &'t str {
        &self.text[self.offset..]
    }

    fn accept(&mut self, piece: &str) -> bool {
        let accepted = self.rest().starts_with(piece);
        self.offset += if accepted { piece.len() } else { 0 };
        accepted
    }

    fn skip_while(&mut self, skip: impl Fn(char) -> bool) -> &'t str {
        let rest = self.rest();
        let length = rest.find(|it| !skip(it)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    fn refuse(&self, offset: usize, cause: &str) -> SyntaxError {
        SyntaxError::new(self.text, offset, cause.to_owned())
    }

    fn skip_blanks(&mut self) -> Result<(), SyntaxError> {
        let in_latex = self.dialect == Dialect::Latex;
        loop {
            // Braces are not seen in the typeset term, so they group nothing.
            self.skip_while(|it| {
                it.is_whitespace() || is_invisible(it) || (in_latex && "{}~".contains(it))
            });
            if self.accept("--") {
                let start = self.offset;
                let comment = self.skip_while(|it| !ends_line(it)).trim_end();
                if let Some(at) = comment.find(['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'])
                {
                    let error =
                        self.refuse(start + at, "this character may or may not end the comment");
                    return Err(error.hint("replace it with a line break or a space"));
                }
            } else if in_latex
                && let Some(command) = self.rest().strip_prefix('\\').and_then(latex::command)
                && command.meaning == ' '
            {
                self.offset += 1 + command.length;
            } else {
                return Ok(());
            }
        }
    }

    /// Takes a character or a command, and returns the plain character that it stands for.
    fn character(&mut self) -> Result<Option<char>, SyntaxError> {
        let Some(first) = self.rest().chars().next() else { return Ok(None) };
        let start = self.offset;
        self.offset += first.len_utf8();
        if first != '\\' || self.dialect == Dialect::Plain {
            return Ok(Some(fold(first)));
        }
        let Some(command) = latex::command(self.rest()) else {
            let sign: String = self.rest().chars().take(1).filter(|it| !it.is_control()).collect();
            let name =
                Some(latex::word(self.rest())).filter(|word| !word.is_empty()).unwrap_or(&sign);
            let cause = format!(r"unknown LaTeX command `\{name:.40}`");
            let hint = r"in LaTeX a backslash is never a λ: write \lambda, and expand macros";
            return Err(self.refuse(start, &cause).hint(hint));
        };
        self.offset += command.length;
        Ok(Some(command.meaning))
    }

    fn token(&mut self, start: usize, first: char) -> Result<Token, SyntaxError> {
        Ok(match first {
            '-' if self.accept(">") => Token::Arrow,
            '→' => Token::Arrow,
            '\\' | 'λ' => Token::Lambda,
            _ if "()<>[],./;=*:".contains(first) => Token::Mark(first),
            _ if Name::allows(first) => match self.word(start, first)?.as_str() {
                "fail" => Token::Fail,
                "let" => Token::Let,
                "in" => Token::In,
                word if self.dialect == Dialect::Latex && word.starts_with("lambda") => {
                    let error = self.refuse(start, "`lambda` has no backslash here");
                    return Err(error.hint(r"write \lambda, or give the variable another name"));
                }
                word => {
                    self.lexed.intern(word).map_err(|bad| self.refuse(start, &bad.to_string()))?
                }
            },
            _ => return Err(self.unexpected(start)),
        })
    }

    fn word(&mut self, start: usize, first: char) -> Result<String, SyntaxError> {
        let mut word = String::from(first);
        // After `\delta` or a closing brace, a letter begins the next name but a subscript does not.
        let mut open = !self.text[start..].starts_with('\\');
        loop {
            let before = self.offset;
            if self.dialect == Dialect::Latex {
                open &= self.skip_while(|it| it == '}').is_empty();
            }
            let gap = self.skip_while(is_invisible);
            let Some(next) = self.rest().chars().next() else { return Ok(word) };
            let plain = fold(next);
            if !gap.is_empty() && Name::allows(plain) {
                let error =
                    self.refuse(before, "an invisible character may join or part two names");
                return Err(error.hint("delete it, or replace it with a space"));
            }
            if self.accept("_{") {
                word.extend(["_", self.subscript()?]);
                (open, self.typeset) = (false, true);
            } else if self.accept(r"^\prime") || self.accept(r"^{\prime}") {
                word.push('\'');
            } else if self.accept("″") || self.accept(r"^{\prime\prime}") {
                word.push_str("''");
            } else if Name::allows(plain)
                && (open || matches!(plain, '\'' | '_') || word.ends_with('_') || is_lowered(next))
            {
                open |= plain == '_';
                self.typeset |= is_lowered(next);
                self.offset += next.len_utf8();
                word.push(plain);
            } else {
                self.offset = before;
                return Ok(word);
            }
        }
    }

    /// The rest of `_{12}` or `_{i}`.
    fn subscript(&mut self) -> Result<&'t str, SyntaxError> {
        let start = self.offset;
        let inside = self.skip_while(|it| it.is_ascii_alphanumeric());
        let is_number = !inside.is_empty() && inside.bytes().all(|it| it.is_ascii_digit());
        if (is_number || inside.len() == 1) && self.accept("}") {
            return Ok(inside);
        }
        let error = self.refuse(start, "this subscript cannot be part of a name");
        Err(error.hint("a subscript in braces is a number or one letter"))
    }

    fn unexpected(&self, offset: usize) -> SyntaxError {
        let found = self.text[offset..].chars().next().unwrap_or_default();
        let hint = match found {
            '?' | '\u{fffd}' | '»' | '©' | '´' => {
                "a λ, δ or Ω may have been lost to a code page; save the text as UTF-8"
            }
            '#' | '%' | '-' | '–' | '—' => "a comment begins with --",
            '{' | '}' => "group with parentheses; a matching is written t[p/u]",
            '$' => "a `$` may only enclose the whole text",
            '…' => "a term that was printed cut short cannot be read back",
            _ => "names consist of letters, digits, _ and '",
        };
        self.refuse(offset, &format!("unexpected {found:?} (U+{:04X})", u32::from(found)))
            .hint(hint)
    }
}

fn is_lowered(character: char) -> bool {
    matches!(character, '₀'..='₉')
}

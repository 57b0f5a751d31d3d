//! From a text to its definitions and its term, with their names not yet replaced.

use std::collections::HashSet;

use solvcert_format::Name;
use solvcert_format::notation::{Reading, Syntax, SyntaxError, read_with_words};

use super::dialect::{is_lambda_word, rewrite};
use super::scan::{Kind, Token, binders, is_number, scan};
use super::scope::{Definition, Definitions, Layer, Meaning, Scope};
use super::statements::{Statement, split};
use super::{SyntaxName, hints, packed};

/// How to read terms and the bodies of definitions.
#[derive(Clone, Copy)]
pub struct Parser<'p> {
    pub syntax: Option<SyntaxName>,
    pub scope: Scope<'p>,
    /// The names that the text at hand, or a file beside it, defines.
    pub local: &'p HashSet<Name>,
    /// Words to read a letter at a time, though the others stay whole.
    pub runs: &'p HashSet<String>,
}

/// The name that a word spells, with its typographic variants made plain.
pub fn name(source: &str, token: &Token) -> Result<Name, SyntaxError> {
    let reading = read_with_words(token.text, Some(Syntax::Named), &|_| true);
    let reading = reading.map_err(|error| error.moved(source, token.offset))?;
    let cause =
        || SyntaxError::new(source, token.offset, format!("`{}` is not a name", token.text));
    reading.subject.free.into_iter().next().ok_or_else(cause)
}

/// The names that some statements define.
pub fn names(source: &str, statements: &[Statement]) -> Result<HashSet<Name>, SyntaxError> {
    statements.iter().map(|statement| name(source, &statement.name)).collect()
}

/// Reads definitions that come with solvcert.
pub fn built_in(source: &str) -> Result<Definitions, SyntaxError> {
    let (tokens, mut definitions) = (scan(source), Definitions::default());
    for Statement { name: token, body, .. } in split(source, &tokens)?.definitions {
        let body = source[body[0].offset..body[body.len() - 1].end()].parse()?;
        definitions.add(Definition { name: name(source, &token)?, body }, source, token.offset)?;
    }
    Ok(definitions)
}

impl Parser<'_> {
    pub fn define(
        &self,
        source: &str,
        statements: &[Statement],
        into: &mut Definitions,
    ) -> Result<(), SyntaxError> {
        // The bodies use names, whatever the notation of the term.
        let syntax = self.syntax.filter(|it| matches!(it, SyntaxName::Named | SyntaxName::Letters));
        statements.iter().try_for_each(|statement| {
            let body = Self { syntax, ..*self }.dialect(
                source,
                statement.parameters,
                statement.body,
                false,
            )?;
            let definition =
                Definition { name: name(source, &statement.name)?, body: body.subject };
            into.add(definition, source, statement.name.offset)
        })
    }

    /// Reads a text that is one term in the notation itself, which no dialect may then change.
    pub fn plain(&self, source: &str, tokens: &[Token]) -> Option<Reading> {
        if self.is_packed() || (self.syntax.is_none() && packed::may_be_meant(tokens)) {
            return None;
        }
        let words = self.words(tokens);
        let reading = read_with_words(source, self.notation(tokens), &words).ok()?;
        let is_lambda =
            |name: &Name| is_lambda_word(name.as_str()) && !self.is_known(name.as_str());
        (!reading.subject.free.iter().any(is_lambda)).then_some(reading)
    }

    /// Reads `\parameters.body` in any dialect.
    pub fn dialect(
        &self,
        source: &str,
        parameters: &[Token],
        body: &[Token],
        keeps_lines: bool,
    ) -> Result<Reading, SyntaxError> {
        if self.is_packed() {
            return packed::read(source, body);
        }
        let rewritten =
            rewrite(source, parameters, body, &|word| self.is_known(word), keeps_lines)?;
        let syntax = self.notation(&[parameters, body].concat());
        let reading = read_with_words(&rewritten.text, syntax, &self.words(&scan(&rewritten.text)))
            .map_err(|error| hints::improve(rewritten.locate(source, error), body));
        if syntax.is_some() || !parameters.is_empty() || !packed::may_be_meant(body) {
            return reading;
        }
        match (packed::read(source, body), reading) {
            (Ok(packed), Err(_)) if packed.subject.free.is_empty() => Ok(packed),
            (Ok(packed), Ok(decimal)) if packed.subject.free.is_empty() => {
                let run = body.iter().find(|it| it.kind == Kind::Word && it.text.len() > 1);
                let Some(run) = run else { return Ok(decimal) };
                let cause = format!("`{}` has two readings: one index, or one for each digit", run.text);
                let hint = "choose with --syntax debruijn or --syntax packed";
                Err(SyntaxError::new(source, run.offset, cause).hint(hint))
            }
            (Ok(_), Err(error)) => {
                Err(error.hint("put a space between two indices; --syntax packed reads one for each digit, in an open term too"))
            }
            (_, reading) => reading,
        }
    }

    fn is_packed(&self) -> bool {
        self.syntax == Some(SyntaxName::Packed)
    }

    /// Numbers with no λ are indices or bits only if they do not all have a meaning as names.
    fn notation(&self, tokens: &[Token]) -> Option<Syntax> {
        let is_numeral =
            |it: &Token| it.is_sign("()[]") || (is_number(it.text) && self.is_known(it.text));
        match self.syntax {
            _ if !self.runs.is_empty() => Some(Syntax::Letters),
            None if tokens.iter().all(is_numeral) => Some(Syntax::Named),
            syntax => syntax.map(SyntaxName::notation),
        }
    }

    fn meaning(&self, word: &str) -> Option<Layer> {
        if Name::new(word).is_ok_and(|name| self.local.contains(&name)) {
            return Some(Layer::Text);
        }
        match self.scope.meaning(word, Layer::Text) {
            Meaning::Defined(layer, _) => Some(layer),
            Meaning::Numeral(_) => Some(Layer::Prelude),
            Meaning::Free => self.scope.declared.contains(word).then_some(Layer::Text),
        }
    }

    /// Whether a name is defined or declared, other than by the notation itself.
    pub fn is_known(&self, word: &str) -> bool {
        self.meaning(word).is_some_and(|layer| layer != Layer::Predefined)
    }

    /// Whether the user has defined or declared a name.
    pub fn is_users(&self, word: &str) -> bool {
        matches!(self.meaning(word), Some(Layer::Text | Layer::Files))
    }

    /// Says which words of some tokens stay whole and raise no doubt.
    fn words<'w>(&'w self, tokens: &[Token<'w>]) -> impl Fn(&str) -> bool + use<'w> {
        let is_letters = self.syntax == Some(SyntaxName::Letters);
        let (mut whole, mut bound) = (HashSet::new(), HashSet::new());
        for at in binders(tokens) {
            let is_defined = tokens.get(at + 1).is_some_and(|it| it.kind == Kind::Equals);
            if is_defined && is_letters { &mut whole } else { &mut bound }.insert(tokens[at].text);
        }
        if !self.runs.is_empty() {
            whole.extend(tokens.iter().map(|it| it.text).filter(|it| !self.runs.contains(*it)));
        }
        move |word| match self.meaning(word) {
            Some(Layer::Text | Layer::Files) => true,
            _ if whole.contains(word) => true,
            // In `λor.or` and `λo r.or`, the standard name is not the likelier reading.
            Some(Layer::Prelude | Layer::Guesses) => {
                let is_bound = |letter: char| bound.contains(&*letter.encode_utf8(&mut [0; 4]));
                !(word.chars().all(is_bound) || is_letters && bound.contains(word))
            }
            Some(Layer::Predefined) | None => false,
        }
    }
}

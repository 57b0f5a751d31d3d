//! From one statement to its term, with its names not yet replaced.

use solvcert_format::notation::{Syntax, SyntaxError};

use super::body::Body;
use super::dialect::{self, is_lambda_word};
use super::draft::Draft;
use super::letters::refuse_hidden_words;
use super::odd::{bound_names, join};
use super::outline::Outline;
use super::packed::{self, Spaced};
use super::scan::scan;
use super::scope::Scope;
use super::source::Fault;
use super::spelling::is_number;
use super::statements::Span;
use super::syntax::SyntaxName;
use super::token::{Gap, Insertions, Kind, Token, on_one_line};
use super::{backticks, blocks, hints};

/// What to read.
#[derive(Clone, PartialEq, Eq)]
pub enum Piece {
    /// The whole text, as one term in the notation itself, which no dialect may then change.
    Plain,
    Term(Span),
    /// The parameters and the body.
    Definition(Span, Span),
}

/// Reads the statements of one text.
#[derive(Clone, Copy)]
pub struct Parser<'p> {
    pub text: &'p str,
    pub syntax: Option<SyntaxName>,
    pub scope: &'p Scope<'p>,
}

impl Piece {
    fn is_body(&self) -> bool {
        matches!(self, Self::Definition(..))
    }
}

impl<'p> Parser<'p> {
    pub fn tokens(&self, span: Span) -> Vec<Token<'p>> {
        let is_odd = |word: &str| self.scope.is_odd(word);
        scan(self.text, span, self.scope.has_odd_names().then_some(&is_odd)).tokens
    }

    pub fn read(&self, piece: &Piece) -> Result<Body, Fault> {
        // The bodies of definitions use names, whatever the notation of the term.
        let has_names = |it: &SyntaxName| matches!(it, SyntaxName::Named | SyntaxName::Letters);
        let syntax = self.syntax.filter(|it| !piece.is_body() || has_names(it));
        let tokens = self.as_typed(piece)?;
        let typed = on_one_line(&tokens);
        let may_be_packed =
            syntax.map_or_else(|| packed::may_be_meant(&tokens), |it| it == SyntaxName::Packed);
        let body = match may_be_packed.then(|| Spaced::of(&tokens)).transpose()? {
            Some(spaced) if syntax.is_some() => {
                drop(tokens);
                spaced.read()?.into()
            }
            Some(spaced) => spaced.or(Self { syntax, ..*self }.body(tokens, piece))?,
            None => Self { syntax, ..*self }.body(tokens, piece)?,
        };
        Ok(Body { typed, ..body })
    }

    /// The tokens of `\parameters.body`.
    fn as_typed(&self, piece: &Piece) -> Result<Vec<Token<'p>>, Fault> {
        let (parameters, mut tokens) = match piece.clone() {
            Piece::Plain => return Ok(self.tokens(0..self.text.len())),
            Piece::Term(span) => return Ok(self.tokens(span)),
            Piece::Definition(parameters, body) => (self.tokens(parameters), self.tokens(body)),
        };
        if let Some(bracket) = parameters.iter().find(|it| it.is_sign("([{")) {
            let hint = "a parameter is a name or a pair pattern, as in `f x <y,z> = t`";
            return Err(
                Fault::new(bracket.start(), "expected a parameter, found a bracket").hint(hint)
            );
        } else if let [first, ..] = parameters[..] {
            let mut head = Insertions::default();
            head.before(0, first.with(Kind::Lambda, "λ"));
            head.as_typed(0, Token { gap: Gap::None, ..first });
            parameters[1..].iter().for_each(|it| head.as_typed(0, *it));
            head.as_typed(
                0,
                Token { gap: Gap::None, ..parameters[parameters.len() - 1].with_sign(".") },
            );
            head.apply(&mut tokens);
        }
        Ok(tokens)
    }

    /// Rewrites the dialects, and finds the binders.
    fn outline(&self, mut tokens: Vec<Token<'p>>, piece: &Piece) -> Result<Outline<'p>, Fault> {
        let own = bound_names(self.text, &tokens);
        if !own.is_empty() {
            join(self.text, &mut tokens, &|word| own.contains(word) || self.scope.is_odd(word));
        }
        let is_known = |word: &str| self.scope.is_known(word);
        dialect::rewrite(&mut tokens, &is_known, piece.is_body())?;
        let in_letters = self.syntax == Some(SyntaxName::Letters);
        let mut outline = Outline::of(tokens, in_letters)?;
        if outline.tokens.iter().any(|it| it.is_sign("`")) {
            let is_own =
                |word: &str| outline.words.get(word).is_some_and(|it| it.is_bound || it.is_local);
            backticks::rewrite(&mut outline.tokens, &|word| is_own(word) || is_known(word))?;
            outline = Outline::of(outline.tokens, in_letters)?;
        }
        if in_letters {
            refuse_hidden_words(&outline, self.scope)?;
        }
        Ok(outline)
    }

    fn body(&self, tokens: Vec<Token<'p>>, piece: &Piece) -> Result<Body, Fault> {
        let (scope, is_plain) = (self.scope, *piece == Piece::Plain);
        let is_dialect = || Err(Fault::new(0, "the text is in a dialect"));
        if is_plain && tokens.iter().any(|it| it.kind == Kind::Odd) {
            return is_dialect();
        }
        // Numbers with no λ are indices or bits only if they do not all have a meaning as names.
        let is_numeral =
            |it: &Token| it.is_sign("()[]") || is_number(it.text) && scope.is_known(it.text);
        let shown = tokens.iter().all(is_numeral).then_some(Syntax::Named);
        let syntax = self.syntax.map(SyntaxName::notation).or(shown);

        let outline = self.outline(tokens, piece)?;
        let written = blocks::as_written(&outline)?;
        let keeps_lines = !piece.is_body();
        let text =
            (!is_plain).then(|| written.clone().write(&outline.tokens, keeps_lines, |_, _| ()));
        let draft = Draft::of(outline, &written, scope, syntax, piece.is_body())?;
        let body = match draft.read(text.as_deref().unwrap_or(self.text)) {
            Ok(body) => body,
            Err(_) if is_plain => return is_dialect(),
            Err(error) => return Err(self.locate(piece, error)?),
        };
        let free =
            Vec::from_iter(body.subject.free.iter().filter(|it| scope.is_undefined(it.as_str())));
        if is_plain && free.iter().any(|it| is_lambda_word(it.as_str())) {
            return is_dialect();
        }
        hints::refuse_keywords(&free, || self.as_typed(piece).unwrap_or_default()).map(|()| body)
    }

    /// An error about the rewritten text, at its place in the user's.
    fn locate(&self, piece: &Piece, error: SyntaxError) -> Result<Fault, Fault> {
        let outline = self.outline(self.as_typed(piece)?, piece)?;
        let (wanted, mut offset, mut is_found) = (error.offset(), self.text.len(), false);
        blocks::as_written(&outline)?.write(&outline.tokens, !piece.is_body(), |at, token| {
            if !is_found {
                is_found = wanted < at + token.text.len();
                offset =
                    if is_found { token.start() + wanted.saturating_sub(at) } else { token.end() };
            }
        });
        drop(outline);
        Ok(hints::improve(
            Fault::at(self.text.floor_char_boundary(offset), error),
            &self.as_typed(piece)?,
        ))
    }
}

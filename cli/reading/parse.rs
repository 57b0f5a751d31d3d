//! From one statement to its term, with its names not yet replaced, and its other readings.

use std::collections::HashSet;

use solvcert_format::notation::{Reading, Syntax, SyntaxError, read_with_words};
use solvcert_format::{Name, Subject};

use super::dialect::{self, is_lambda_word};
use super::doubt::Kind as Doubt;
use super::edits::Edits;
use super::head::{Heads, Opening};
use super::letters::{Words, refuse_hidden_words};
use super::outline::Outline;
use super::packed::{self, Spaced};
use super::scan::{join, scan};
use super::scope::{Layer, Meaning, Scope, is_standard};
use super::shapes::{self, Shape};
use super::source::Fault;
use super::spelling::{alias, is_alias, is_number};
use super::statements::Span;
use super::syntax::SyntaxName;
use super::token::{Insertions, Kind, Token, after_word, on_one_line, spelling};
use super::{backticks, blocks, hints};

/// A term whose free variables are the names that it uses.
pub struct Body {
    pub subject: Subject,
    /// The names in it that the notation has replaced.
    pub predefined: Vec<Name>,
    pub variants: Vec<Variant>,
}

/// Another reading of a statement.
pub struct Variant {
    pub kind: Doubt,
    pub offset: usize,
    pub words: Vec<String>,
    /// `None` if it cannot be built.
    pub subject: Option<Subject>,
}

/// What to read.
#[derive(Clone)]
pub enum Piece {
    /// The whole text, as one term in the notation itself, which no dialect may then change.
    Plain,
    Term(Span),
    Definition {
        parameters: Span,
        body: Span,
    },
}

/// Reads the statements of one text.
#[derive(Clone, Copy)]
pub struct Parser<'p> {
    pub text: &'p str,
    pub syntax: Option<SyntaxName>,
    pub scope: &'p Scope<'p>,
}

/// A statement as texts in the notation. Its tokens, which take far more room, are gone.
struct Draft<'p> {
    text: String,
    others: Vec<(Variant, String)>,
    words: Words<'p>,
    syntax: Option<Syntax>,
    is_body: bool,
}

impl<'p> Parser<'p> {
    pub fn tokens(&self, span: Span) -> Vec<Token<'p>> {
        let is_odd = |word: &str| self.scope.is_odd(word);
        scan(self.text, span, self.scope.has_odd_names().then_some(&is_odd)).tokens
    }

    /// A part of the text on one line, without its comments.
    pub fn typed(&self, span: Span) -> String {
        on_one_line(&self.tokens(span))
    }

    pub fn read(&self, piece: &Piece) -> Result<Body, Fault> {
        // The bodies of definitions use names, whatever the notation of the term.
        let has_names = |it: &SyntaxName| matches!(it, SyntaxName::Named | SyntaxName::Letters);
        let is_body = matches!(piece, Piece::Definition { .. });
        let parser = Self { syntax: self.syntax.filter(|it| !is_body || has_names(it)), ..*self };
        if let Piece::Definition { parameters, .. } = piece
            && let Some(bracket) =
                self.tokens(parameters.clone()).iter().find(|it| it.is_sign("([{"))
        {
            let hint = "a parameter is a name or a pair pattern, as in `f x <y,z> = t`";
            return Err(
                Fault::new(bracket.start(), "expected a parameter, found a bracket").hint(hint)
            );
        }
        let tokens = parser.as_typed(piece);
        if parser.syntax == Some(SyntaxName::Packed) {
            let spaced = Spaced::of(&tokens)?;
            drop(tokens);
            return spaced.read().map(Body::from);
        }
        let as_packed = (parser.syntax.is_none() && packed::may_be_meant(&tokens))
            .then(|| Spaced::of(&tokens))
            .transpose()?;
        let body = parser.draft(tokens, piece).and_then(|draft| parser.body(draft, piece));
        match as_packed {
            Some(spaced) => spaced.or(body),
            None => body,
        }
    }

    /// The tokens of `\parameters.body`.
    fn as_typed(&self, piece: &Piece) -> Vec<Token<'p>> {
        let (parameters, body) = match piece.clone() {
            Piece::Plain => (0..0, 0..self.text.len()),
            Piece::Term(span) => (0..0, span),
            Piece::Definition { parameters, body } => (parameters, body),
        };
        let (parameters, mut tokens) = (self.tokens(parameters), self.tokens(body));
        if let (Some(first), Some(last)) = (parameters.first(), parameters.last()) {
            let mut head = Insertions::default();
            head.before(0, first.with(Kind::Lambda, "λ"));
            parameters.iter().for_each(|it| head.as_typed(0, *it));
            head.before(0, last.with_sign("."));
            head.apply(&mut tokens);
        }
        tokens
    }

    /// Rewrites the dialects, and finds the binders.
    fn outline(&self, mut tokens: Vec<Token<'p>>, piece: &Piece) -> Result<Outline<'p>, Fault> {
        let own = own_odd_names(self.text, &tokens);
        if !own.is_empty() {
            join(self.text, &mut tokens, &|word| own.contains(word) || self.scope.is_odd(word));
        }
        let is_known = |word: &str| self.scope.is_known(word);
        dialect::rewrite(&mut tokens, &is_known, matches!(piece, Piece::Definition { .. }))?;
        let in_letters = self.syntax == Some(SyntaxName::Letters);
        let mut outline = Outline::of(tokens, in_letters)?;
        if outline.tokens.iter().any(|it| it.is_sign("`")) {
            let is_own =
                |word: &str| outline.words.get(word).is_some_and(|it| it.is_bound || it.is_local);
            let is_name = |word: &str| {
                is_own(word) || is_known(word) || matches!(word, "Omega" | "delta" | "fail")
            };
            backticks::rewrite(&mut outline.tokens, &is_name)?;
            outline = Outline::of(outline.tokens, in_letters)?;
        }
        Ok(outline)
    }

    fn draft(&self, tokens: Vec<Token<'p>>, piece: &Piece) -> Result<Draft<'p>, Fault> {
        let (scope, is_plain) = (self.scope, matches!(piece, Piece::Plain));
        if is_plain && let Some(odd) = tokens.iter().find(|it| it.kind == Kind::Odd) {
            return Err(Fault::new(odd.start(), "the notation has no such name"));
        }
        // Numbers with no λ are indices or bits only if they do not all have a meaning as names.
        let is_numeral =
            |it: &Token| it.is_sign("()[]") || is_number(it.text) && scope.is_known(it.text);
        let syntax = self
            .syntax
            .map(SyntaxName::notation)
            .or(tokens.iter().all(is_numeral).then_some(Syntax::Named));
        let outline = self.outline(tokens, piece)?;
        if syntax == Some(Syntax::Letters) {
            refuse_hidden_words(&outline, scope)?;
        }
        let written = blocks::as_written(&outline)?;
        let mut found = shapes::find(&outline, scope, &written)?;
        let is_defined =
            |word: &str| scope.is_odd(word) || scope.meaning(word, Layer::User(0)) != Meaning::Free;
        let (mut later, mut earlier) = (written.clone(), written.clone());
        found.extend([
            Shape {
                kind: Doubt::Later,
                places: blocks::with_later(&outline, &mut later),
                edits: later,
            },
            Shape {
                kind: Doubt::Rebinding,
                places: blocks::without_recursion(&outline, &is_defined, &mut earlier),
                edits: earlier,
            },
        ]);
        let other = |Shape { kind, places, edits }| {
            let offset = outline.tokens[*places.first()?].start();
            let words = places.iter().map(|&at| outline.tokens[at].text.to_owned()).collect();
            Some((
                Variant { kind, offset, words, subject: None },
                edits.write(&outline.tokens, false, |_, _| ()),
            ))
        };
        Ok(Draft {
            others: found.into_iter().filter_map(other).collect(),
            text: if is_plain { String::new() } else { write(&outline, written, piece, |_, _| ()) },
            words: Words { words: outline.words, scope },
            syntax,
            is_body: matches!(piece, Piece::Definition { .. }),
        })
    }

    fn body(&self, mut draft: Draft, piece: &Piece) -> Result<Body, Fault> {
        let (scope, others) = (self.scope, std::mem::take(&mut draft.others));
        let text = if matches!(piece, Piece::Plain) { self.text } else { &draft.text };
        let is_whole = |word: &str| draft.is_whole(word);
        let mut body = Body::from(
            read_with_words(text, draft.syntax, &is_whole).map_err(|it| self.locate(piece, it))?,
        );
        let is_free = |it: &&Name| {
            !scope.declared.contains(it.as_str())
                && scope.meaning(it.as_str(), Layer::User(0)) == Meaning::Free
        };
        let free = Vec::from_iter(body.subject.free.iter().filter(is_free));
        if let Some(lambda) =
            free.iter().find(|it| is_lambda_word(it.as_str()) && matches!(piece, Piece::Plain))
        {
            return Err(Fault::new(0, format!("`{lambda}` is a λ")));
        }
        hints::refuse_keywords(&free, || self.as_typed(piece))?;

        let read = |text: &str, syntax, is_whole: &dyn Fn(&str) -> bool| {
            read_with_words(text, Some(syntax), is_whole).ok().map(|it| it.subject)
        };
        let mut variants = Vec::new();
        for (mut variant, text) in others {
            if variant.kind == Doubt::Later {
                // A matching may bind the name, which the tokens do not show.
                let outer = || body.subject.free.iter().chain(&body.predefined).map(Name::as_str);
                let outer: HashSet<&str> = outer().collect();
                variant.words.retain(|it| {
                    (outer.contains(it.as_str()) || outer.contains(&*alias(it)))
                        && !scope.declared.contains(it)
                });
            }
            if !variant.words.is_empty() {
                variant.subject = read(&text, draft.syntax.unwrap_or(Syntax::Named), &is_whole);
                // A reading that frees a bound name is not likely.
                let is_likely =
                    |it: &Subject| variant.kind != Doubt::TightBody || it.free == body.subject.free;
                let is_kept =
                    variant.subject.as_ref().map_or(variant.kind == Doubt::Later, is_likely);
                variants.extend(is_kept.then_some(variant));
            }
        }
        let (kind, words) = match self.syntax {
            Some(SyntaxName::Letters) => (Doubt::Word, draft.words.split_words()),
            None if !free.is_empty() => (Doubt::Letters, draft.words.runs(&free)),
            _ => (Doubt::Letters, Vec::new()),
        };
        if let Some(first) = words.first() {
            let is_listed = |word: &str| words.binary_search_by(|it| it.as_str().cmp(word)).is_ok();
            let is_whole = |word: &str| match kind {
                Doubt::Word => is_whole(word) || is_listed(word),
                _ => {
                    !is_listed(word)
                        && (is_whole(word)
                            || word.chars().nth(1).is_some()
                                && !Name::new(word).is_ok_and(|it| it.is_predefined()))
                }
            };
            let subject = read(text, Syntax::Letters, &is_whole);
            let offset =
                self.as_typed(piece).iter().find(|it| it.text == first).map_or(0, Token::start);
            variants.push(Variant { kind, offset, words, subject });
        }
        body.variants = variants;
        Ok(body)
    }

    /// An error about the text of a draft, at its place in the user's text.
    fn locate(&self, piece: &Piece, error: SyntaxError) -> Fault {
        let wanted = error.offset();
        let offset = || -> Result<usize, Fault> {
            let outline = self.outline(self.as_typed(piece), piece)?;
            let (mut last, mut next) = (None, None);
            write(&outline, blocks::as_written(&outline)?, piece, |at, token| match at <= wanted {
                true => last = Some((token.start(), wanted - at, token.text.len())),
                false => next = next.or(Some(token.start())),
            });
            Ok(match (last, next) {
                (Some((start, inside, length)), _) if inside < length => start + inside,
                (_, Some(next)) => next,
                (Some((start, _, length)), None) => start + length,
                (None, None) => self.text.len(),
            })
        };
        if matches!(piece, Piece::Plain) {
            return Fault::at(wanted, error);
        }
        let offset = self.text.floor_char_boundary(offset().unwrap_or_default());
        hints::improve(Fault::at(offset, error), &self.as_typed(piece))
    }
}

fn write(
    outline: &Outline,
    edits: Edits,
    piece: &Piece,
    placed: impl FnMut(usize, &Token),
) -> String {
    edits.write(&outline.tokens, matches!(piece, Piece::Term(_)), placed)
}

impl Draft<'_> {
    /// Whether a word stays whole, and raises no doubt in the notation.
    fn is_whole(&self, word: &str) -> bool {
        let (words, in_letters) = (&self.words, self.syntax == Some(Syntax::Letters));
        // A file of definitions has words, so one that it leaves undefined gets a second look.
        let is_wordy = self.is_body
            && !in_letters
            && (word.len() > 5 || is_standard(word) && word.len() > 2)
            && word.is_ascii();
        words.scope.is_users(word)
            || in_letters
                && (words.is_local(word) || is_alias(word) && !words.words.contains_key(word))
            || (words.scope.is_known(word) || is_wordy) && words.may_be_whole(word, in_letters)
    }
}

/// The names such as `zero?` that a statement binds itself.
fn own_odd_names<'t>(text: &'t str, tokens: &[Token]) -> HashSet<&'t str> {
    let mut names = HashSet::new();
    let is_mark = |it: &Token| it.is_sign("?!-+*#&|$%~") || it.kind == Kind::Sign(0);
    if !tokens.iter().any(is_mark) {
        return names;
    }
    let heads = Heads::of(tokens);
    for (at, token) in tokens.iter().enumerate() {
        let follows = at > 0 && (tokens[at - 1].is_sign(";") || tokens[at - 1].is_word("where"));
        if (follows || token.indent().is_some() || matches!(token.text, "let" | "letrec" | "and"))
            && let Some(head) = heads.at(tokens, at, Opening::Keyword)
            && tokens[head.name.clone()].iter().any(is_mark)
        {
            names.insert(spelling(text, &tokens[head.name]));
        } else if token.kind == Kind::Lambda || is_lambda_word(token.text) {
            let mut start =
                at + 1 + usize::from(tokens.get(at + 1).is_some_and(|it| it.is_sign("(")));
            let mut bound = Vec::new();
            while tokens
                .get(start)
                .is_some_and(|it| it.kind == Kind::Word && !is_lambda_word(it.text))
            {
                let word = &tokens[start..after_word(tokens, start)];
                let length = word
                    .iter()
                    .take_while(|it| it.kind == Kind::Word || it.is_sign("?!-*"))
                    .count();
                bound.extend((length > 1).then(|| spelling(text, &word[..length])));
                start += length;
            }
            let is_list = tokens.get(start).is_some_and(|it| {
                it.is_sign(".")
                    || it.kind == Kind::Arrow
                    || it.is_sign(")") && tokens[at + 1].is_sign("(")
            });
            names.extend(bound.into_iter().filter(|_| is_list));
        }
    }
    names
}

impl From<Reading> for Body {
    fn from(Reading { subject, predefined }: Reading) -> Self {
        Self { subject, predefined, variants: Vec::new() }
    }
}

//! A statement as texts in the notation, one for each of its readings. The tokens, which take far
//! more room, are gone before these are read.

use std::collections::HashSet;

use solvcert_format::notation::{Syntax, SyntaxError, read_with_words};
use solvcert_format::{Name, Subject};

use super::body::{Body, Variant};
use super::doubt::Kind;
use super::edits::Edits;
use super::letters::Words;
use super::outline::Outline;
use super::scope::Scope;
use super::shapes::{self, Shape};
use super::source::Fault;
use super::spelling::alias;

pub struct Draft<'d> {
    /// The other readings that rearrange the tokens, each with its text.
    others: Vec<(Variant, String)>,
    words: Words<'d>,
    /// Where the statement begins.
    offset: usize,
}

impl<'d> Draft<'d> {
    /// `written` are the edits of the first reading.
    pub fn of(
        outline: Outline<'d>,
        written: &Edits,
        scope: &'d Scope<'d>,
        syntax: Option<Syntax>,
        is_body: bool,
    ) -> Result<Self, Fault> {
        let tokens = &outline.tokens;
        let other = |Shape { kind, places, edits }| {
            let offset = tokens[*places.first()?].start();
            let words = places.iter().map(|&at| tokens[at].text.to_owned()).collect();
            Some((
                Variant { kind, offset, words, subject: None },
                edits.write(tokens, false, |_, _| ()),
            ))
        };
        let others =
            shapes::find(&outline, scope, written)?.into_iter().filter_map(other).collect();
        let offset = tokens.first().map_or(0, |it| it.start());
        Ok(Self { others, words: Words { words: outline.words, scope, syntax, is_body }, offset })
    }

    /// Reads the text of the first reading, and then the others.
    pub fn read(self, text: &str) -> Result<Body, SyntaxError> {
        let Self { others, words, offset } = self;
        let mut body = Body::from(read_with_words(text, words.syntax, &|it| words.is_whole(it))?);
        let mut variants = Vec::from_iter(
            others
                .into_iter()
                .filter_map(|(variant, text)| rearranged(variant, &text, &body, &words)),
        );
        variants.extend(words.other_reading(text, &body.subject.free, offset));
        body.variants = variants;
        Ok(body)
    }
}

/// Reads another reading, unless the `first` shows that it is not likely.
fn rearranged(mut variant: Variant, text: &str, first: &Body, words: &Words) -> Option<Variant> {
    let free = &first.subject.free;
    if variant.kind == Kind::Later {
        // A matching may bind the name, which the tokens do not show.
        let outer: HashSet<&str> = free.iter().chain(&first.predefined).map(Name::as_str).collect();
        let is_outer = |word: &str| outer.contains(word) || outer.contains(&*alias(word));
        variant.words.retain(|it| is_outer(it) && !words.scope.declared.contains(it));
        variant.words.first()?;
    }
    let other =
        read_with_words(text, words.syntax.or(Some(Syntax::Named)), &|it| words.is_whole(it));
    variant.subject = other.ok().map(|it| it.subject);
    let frees_none = |other: &Subject| other.free.iter().all(|it| free.binary_search(it).is_ok());
    let is_likely = match variant.kind {
        Kind::Later => true,
        Kind::TightBody | Kind::Spelling => variant.subject.as_ref().is_some_and(frees_none),
        _ => variant.subject.is_some(),
    };
    is_likely.then_some(variant)
}

//! The definitions that a term needs, in one of its readings, with their faults and their doubts.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use solvcert_format::{Name, Subject};

use super::body::Body;
use super::doubt::Kind;
use super::head::Opening;
use super::library::{Definition, Library, Standing};
use super::link::{Part, Target};
use super::scope::{BuiltIn, Layer, Meaning, Scope};
use super::source::{Fault, Source};

/// A term or a definition of the user's.
#[derive(Clone, Copy)]
pub struct Origin<'s> {
    pub body: &'s Body,
    pub source: &'s Source,
    pub offset: usize,
    /// Its layer and its number, if it is a definition.
    pub definition: Option<(usize, usize)>,
}

/// Where a kind of doubt first arises, and the words that raise it.
pub struct Raised<'s> {
    pub source: &'s Source,
    pub offset: usize,
    pub words: BTreeSet<&'s str>,
}

pub struct Needs<'s> {
    /// The roots come first.
    pub parts: Vec<Part<'s>>,
    /// The first line that is needed and cannot be read. Its name stays free.
    pub fault: Option<(&'s Source, Fault)>,
    pub raised: BTreeMap<Kind, Raised<'s>>,
    /// Whether some statement cannot be built in this reading.
    pub is_lacking: bool,
    /// The doubt whose other reading is taken.
    reading: Option<Kind>,
    libraries: &'s [Arc<Library>],
    scope: &'s Scope<'s>,
    /// Each part with its layer, and its origin if it is the user's.
    found: Vec<(Layer, Option<Origin<'s>>)>,
    numbers: HashMap<(Layer, usize), usize>,
}

impl<'s> Needs<'s> {
    pub fn of(
        roots: &[Origin<'s>],
        libraries: &'s [Arc<Library>],
        scope: &'s Scope<'s>,
        reading: Option<Kind>,
    ) -> Self {
        let mut needs = Self {
            parts: Vec::new(),
            fault: None,
            raised: BTreeMap::new(),
            is_lacking: false,
            reading,
            libraries,
            scope,
            found: Vec::new(),
            numbers: HashMap::new(),
        };
        roots.iter().for_each(|&root| _ = needs.add(root));
        let mut next = 0;
        while let Some(&(layer, origin)) = needs.found.get(next) {
            let names = &needs.parts[next].subject.free;
            needs.parts[next].targets =
                names.iter().map(|it| needs.target(it, layer, origin)).collect();
            next += 1;
        }
        needs
    }

    fn definition(&self, layer: usize, number: usize) -> &'s Definition {
        &self.libraries[layer].definitions[number]
    }

    fn push(
        &mut self,
        name: Option<&'s Name>,
        subject: &'s Subject,
        layer: Layer,
        origin: Option<Origin<'s>>,
    ) -> usize {
        self.parts.push(Part { name, subject, targets: Vec::new() });
        self.found.push((layer, origin));
        self.parts.len() - 1
    }

    fn add(&mut self, origin: Origin<'s>) -> usize {
        let mut subject = &origin.body.subject;
        for variant in &origin.body.variants {
            self.raise(
                variant.kind,
                origin.source,
                variant.offset,
                variant.words.iter().map(String::as_str),
            );
            if self.reading == Some(variant.kind) {
                self.is_lacking |= variant.subject.is_none();
                subject = variant.subject.as_ref().unwrap_or(subject);
            }
        }
        let name = origin.definition.map(|(layer, number)| &self.definition(layer, number).name);
        let layer = Layer::User(origin.definition.map_or(0, |it| it.0));
        self.numbers
            .extend(origin.definition.map(|(_, number)| ((layer, number), self.parts.len())));
        self.push(name, subject, layer, Some(origin))
    }

    fn raise(
        &mut self,
        kind: Kind,
        source: &'s Source,
        offset: usize,
        words: impl IntoIterator<Item = &'s str>,
    ) {
        self.raised
            .entry(kind)
            .or_insert(Raised { source, offset, words: BTreeSet::new() })
            .words
            .extend(words);
    }

    /// What else a name may mean in a statement, and the kind of that doubt.
    fn other(&self, name: &str, meaning: Meaning, origin: Origin) -> Option<(Kind, Meaning)> {
        if let Some((layer, number)) = origin.definition
            && meaning == Meaning::Defined(Layer::User(layer), number)
        {
            let kind = match self.definition(layer, number).opening {
                Opening::None => Kind::Recursion,
                Opening::Keyword => Kind::Rebinding,
                Opening::Rec => return None,
            };
            let earlier = self.scope.meaning(name, Layer::User(layer + 1));
            let is_outer =
                |it: &Meaning| !matches!(*it, Meaning::Defined(Layer::User(at), _) if at <= layer);
            return Some(earlier)
                .filter(|it| *it != Meaning::Free && is_outer(it))
                .map(|it| (kind, it));
        }
        let likely = self.scope.likely(name, origin.definition.map_or(0, |it| it.0))?;
        if let Meaning::Defined(Layer::User(layer), number) = likely {
            // `True = true` is another name for the prelude's, and a remark may be prose.
            let definition = self.definition(layer, number);
            let is_prose = definition.standing == Standing::Likely && definition.body.is_err();
            if is_prose || origin.definition == Some((layer, number)) {
                return None;
            }
        }
        Some((if meaning == Meaning::Free { Kind::Undefined } else { Kind::Spelling }, likely))
    }

    fn target(&mut self, name: &'s Name, from: Layer, origin: Option<Origin<'s>>) -> Target<'s> {
        let mut meaning = self.scope.meaning(name.as_str(), from);
        if let Some(origin) = origin
            && let Some((kind, other)) = self.other(name.as_str(), meaning, origin)
        {
            self.raise(kind, origin.source, origin.offset, [name.as_str()]);
            if self.reading.is_some_and(|it| it == kind || kind == Kind::Undefined && it.guesses())
            {
                meaning = other;
            }
        }
        match meaning {
            Meaning::Free => Target::Free(name),
            Meaning::Numeral(number) => Target::Numeral(name, number),
            Meaning::Defined(layer, number) => {
                self.reach(layer, number).map_or(Target::Free(name), Target::Part)
            }
        }
    }

    /// The part for a definition, unless it cannot be read.
    fn reach(&mut self, layer: Layer, number: usize) -> Option<usize> {
        let known = self.numbers.get(&(layer, number)).copied();
        let Layer::User(at) = layer else {
            let (name, subject) = &BuiltIn::of(layer).list[number];
            let part = known.unwrap_or_else(|| self.push(Some(name), subject, layer, None));
            return Some(*self.numbers.entry((layer, number)).or_insert(part));
        };
        let definition = self.definition(at, number);
        let (source, offset) = (&*definition.source, definition.offset);
        let (source, fault) =
            match (&definition.body, definition.rival.map(|it| self.definition(at, it))) {
                (Ok(body), None) => {
                    return known.or_else(|| {
                        Some(self.add(Origin {
                            body,
                            source,
                            offset,
                            definition: Some((at, number)),
                        }))
                    });
                }
                (Err(fault), _) => (source, fault.clone()),
                (_, Some(rival)) => {
                    let cause = format!("`{}` is defined twice, in different ways", rival.spelling);
                    let twice =
                        || Fault::new(rival.offset, cause).hint("delete or rename one of the two");
                    (&*rival.source, rival.body.as_ref().err().cloned().unwrap_or_else(twice))
                }
            };
        let is_earlier = |(first, known): &(&Source, Fault)| {
            std::ptr::eq(*first, source) && fault.offset < known.offset
        };
        if self.fault.as_ref().is_none_or(is_earlier) {
            self.fault = Some((source, fault));
        }
        None
    }
}

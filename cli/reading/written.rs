//! From a text to the term that it means, with every doubt about that.

use std::collections::HashSet;
use std::fmt::Display;
use std::sync::Arc;

use solvcert_format::notation::{self, Syntax};
use solvcert_format::{Name, Pattern, Subject};
use solvcert_generator::view::Vocabulary;

use super::body::Body;
use super::doubt::{Caveats, Doubt, Kind, Misread};
use super::letters::has_standard;
use super::library::Purpose;
use super::link::{Part, Target, TooLarge, link};
use super::needs::{Needs, Origin, Raised};
use super::parse::{Parser, Piece};
use super::reader::Reader;
use super::scope::{Layer, Meaning, Scope, is_standard, is_variable};
use super::share::share;
use super::source::{Fault, Source, Unread};
use super::spelling::listed;
use super::statements::Span;

/// A term, with what is known of how it was written.
pub struct Written {
    pub subject: Subject,
    /// The term as it was typed, on one line, without comments or the definitions around it.
    pub typed: String,
    /// The names in it that the notation defines, and those that the user or the prelude does.
    pub predefined: Vec<Name>,
    pub defined: Vec<String>,
    /// Reads other terms among the same definitions, those of its own text too.
    pub reader: Reader,
    /// Whether its own text had more than the term.
    has_library: bool,
    doubts: Vec<Doubt>,
    /// The names that the term itself leaves free, before any is replaced.
    own_names: Vec<Name>,
}

impl Reader {
    /// Reads one term, which definitions may stand around.
    pub fn read(&self, text: &str) -> Result<Written, Unread> {
        let source = Arc::new(Source::new(None, text.to_owned()));
        self.in_time(text.len(), move |reader| reader.read_source(&source))
    }

    fn read_source(&self, source: &Arc<Source>) -> Result<Written, Unread> {
        let (text, unread) = (&source.text, |fault| source.unread(&fault));
        source.check_size()?;
        let read = |reader: &Self, piece| {
            Parser { text, syntax: self.syntax, scope: &reader.scope() }.read(&piece)
        };
        let (reader, span, body) = match read(self, Piece::Plain) {
            Ok(body) => (self.clone(), 0..text.len(), body),
            Err(_) => {
                let (reader, span) = self.with(std::slice::from_ref(source), Purpose::Term);
                let span = span.map_err(unread)?;
                let body = read(&reader, Piece::Term(span.clone())).map_err(unread)?;
                (reader, span, body)
            }
        };
        let origin = Origin { body: &body, source, offset: span.start, definition: None };
        let (linked, doubts) = reader.resolve(origin, span)?;
        let Body { subject, predefined, typed, .. } = body;
        let (defined, own_names) = (reader.defined(&subject.free), subject.free.clone());
        let has_library = reader.libraries.len() > self.libraries.len();
        let subject = share(linked.unwrap_or(subject));
        Ok(Written { subject, typed, predefined, defined, reader, has_library, doubts, own_names })
    }

    /// Reads a definition of the innermost library as a term.
    pub(super) fn read_definition(&self, number: usize) -> Result<Written, Unread> {
        let definition = &self.libraries[0].definitions[number];
        let (source, offset) = (&*definition.source, definition.offset);
        let body = definition.body.as_ref().map_err(|fault| source.unread(fault))?;
        let origin = Origin { body, source, offset, definition: Some((0, number)) };
        let (linked, doubts) = self.resolve(origin, definition.span.clone())?;
        Ok(Written {
            subject: share(linked.unwrap_or_else(|| body.subject.clone())),
            typed: body.typed.clone(),
            predefined: body.predefined.clone(),
            defined: self.defined(&body.subject.free),
            reader: self.clone(),
            has_library: false,
            doubts,
            own_names: Vec::new(),
        })
    }

    /// Those of some names that have a meaning, as they were typed.
    fn defined(&self, names: &[Name]) -> Vec<String> {
        let scope = self.scope();
        let spelling = |name: &Name| match scope.meaning(name.as_str(), Layer::User(0)) {
            Meaning::Defined(Layer::User(at), number) => {
                Some(self.libraries[at].definitions[number].spelling.clone())
            }
            meaning => (meaning != Meaning::Free).then(|| name.to_string()),
        };
        names.iter().filter_map(spelling).collect()
    }

    /// The term with its names replaced, if any is defined; and the doubts about it.
    fn resolve(&self, origin: Origin, span: Span) -> Result<(Option<Subject>, Vec<Doubt>), Unread> {
        let (scope, Origin { body, source, offset, .. }) = (self.scope(), origin);
        let Needs { parts, fault, raised, .. } =
            Needs::of(&[origin], &self.libraries, &scope, None);
        if let Some((source, fault)) = fault {
            return Err(source.unread(&fault));
        }
        let is_replaced = parts[0].targets.iter().any(|it| !matches!(it, Target::Free(_)));
        let too_large = |error: TooLarge| source.unread(&Fault::new(offset, error.to_string()));
        let linked = is_replaced.then(|| linked(parts)).transpose().map_err(too_large)?;
        let subject = linked.as_ref().unwrap_or(&body.subject);
        self.check_free(&body.predefined, &subject.free).map_err(|(name, fault)| {
            let tokens = Parser { text: &source.text, syntax: None, scope: &scope }.tokens(span);
            let token = tokens.iter().find(|it| it.text == name.as_str()).or(tokens.first());
            source.unread(&fault.moved(token.map_or(offset, |it| it.start())))
        })?;
        let doubts = raised
            .iter()
            .map(|(&kind, raised)| self.doubt(origin, &scope, kind, raised, &subject.free));
        let differs = |it: &Doubt| {
            !it.names.is_empty()
                || it.other.as_ref().is_none_or(|it| it.digest() != subject.digest())
        };
        let doubts = doubts.filter(differs).collect();
        Ok((linked, doubts))
    }

    /// Applies `--free` and `--closed`.
    fn check_free<'n>(
        &self,
        predefined: &'n [Name],
        free: &'n [Name],
    ) -> Result<(), (&'n Name, Fault)> {
        if let Some(name) = predefined.iter().find(|it| self.is_declared(it)) {
            let cause = format!("`{name}` is always defined, so --free cannot make it a variable");
            return Err((name, Fault::new(0, cause).hint("give the variable another name")));
        }
        let Some(name) = free.iter().find(|it| self.is_closed && !self.is_declared(it)) else {
            return Ok(());
        };
        let flag = if is_standard(name.as_str()) { "--prelude" } else { "--defs" };
        let cause = format!("`{name}` is not defined, and --closed allows no free name");
        Err((
            name,
            Fault::new(0, cause)
                .hint(format!("define it with {flag}, or allow it with --free {name}")),
        ))
    }

    /// Builds the other reading of a term whose `free` names these are.
    fn doubt(
        &self,
        origin: Origin,
        scope: &Scope,
        kind: Kind,
        raised: &Raised,
        free: &[Name],
    ) -> Doubt {
        let needs = Needs::of(&[origin], &self.libraries, scope, Some(kind));
        let other = (needs.fault.is_none() && !needs.is_lacking)
            .then(|| linked(needs.parts).ok())
            .flatten();
        let is_explained = |name: &&Name| {
            let is_gone = other.as_ref().is_some_and(|it| it.free.binary_search(name).is_err());
            !self.is_declared(name)
                && (is_gone || other.is_none() && raised.words.contains(name.as_str()))
        };
        let mut words = raised.words.iter();
        let needs_prelude = !self.has_prelude
            && if kind == Kind::Letters {
                words.any(|it| has_standard(it))
            } else {
                words.all(|it| is_standard(it))
            };
        Doubt {
            kind,
            place: raised.source.place(raised.offset),
            words: raised.words.iter().map(|&it| it.to_owned()).collect(),
            names: free.iter().filter(is_explained).cloned().collect(),
            other: other.map(share),
            needs_prelude,
        }
    }
}

fn linked(parts: Vec<Part>) -> Result<Subject, TooLarge> {
    link(parts, 1).map(|it| Subject { terms: it.terms, root: it.roots[0], free: it.free })
}

impl Written {
    /// The names for a report on this term: none for JSON, or with `--expand`.
    pub fn vocabulary(&self, is_json: bool) -> Vocabulary {
        let used =
            self.defined.iter().map(String::as_str).chain(self.predefined.iter().map(Name::as_str));
        self.reader.vocabulary_with(&Vec::from_iter(used), is_json)
    }

    /// Whether the user wrote, or asked for, any defined name.
    pub fn has_names(&self) -> bool {
        let files = self.reader.libraries.len() - usize::from(self.has_library);
        let has_own = self.has_library && self.reader.libraries[0].written().next().is_some();
        self.reader.has_prelude || files > 0 || has_own || !self.predefined.is_empty()
    }

    /// What to tell the user on standard error.
    pub fn notes(&self) -> Vec<String> {
        let own = self.reader.libraries.iter().take(self.has_library.into());
        // Only the convention that indices count from 1 decides which closed term `\\1` is.
        let is_closed = |syntax| {
            notation::read(&self.typed, Some(syntax)).is_ok_and(|it| it.subject.free.is_empty())
        };
        let is_nameless = self.subject.terms.patterns.first() == Some(&Pattern::Var(None));
        let assumes_first_index = self.reader.syntax.is_none()
            && is_nameless
            && is_closed(Syntax::DeBruijn0)
            && is_closed(Syntax::DeBruijn);
        let index = assumes_first_index.then(|| {
            "the indices are read from 1; --syntax debruijn0 reads them from 0".to_owned()
        });
        own.flat_map(|it| it.notes.iter().cloned()).chain(index).collect()
    }

    /// For an answer that may depend on every free name, when no other reading gets one.
    pub fn caveats(&self) -> Caveats {
        let mut caveats = self.assuming(&self.subject.free);
        caveats.warnings.extend(self.doubts.iter().filter_map(Doubt::warning));
        caveats
    }

    /// Looks again at an answer that depends on the `chosen` free names, which are in order.
    /// `answer_of` gives the answer that the kernel accepts for another term, if there is one.
    pub fn second_look<A: PartialEq + Display>(
        &self,
        answer: A,
        chosen: &[Name],
        mut answer_of: impl FnMut(&Subject) -> Option<A>,
    ) -> Result<Caveats, Misread> {
        let mut caveats = self.assuming(chosen);
        for doubt in &self.doubts {
            doubt.settle(&answer, chosen, &mut answer_of, &mut caveats)?;
        }
        Ok(caveats)
    }

    /// The warning for those of the `chosen` names that may not be meant as variables.
    fn assuming(&self, chosen: &[Name]) -> Caveats {
        let names = |warns: bool| -> HashSet<&Name> {
            self.doubts
                .iter()
                .filter(|it| it.has_own_warning() == warns)
                .flat_map(|it| &it.names)
                .collect()
        };
        let (explained, doubted) = (names(true), names(false));
        let is_odd = |name: &Name| {
            !is_variable(name.as_str())
                || doubted.contains(name)
                || self.own_names.binary_search(name).is_err()
        };
        let undeclared = || chosen.iter().filter(|it| !self.reader.is_declared(it));
        let mut caveats = assuming(undeclared().filter(|it| is_odd(it)).cloned().collect());
        caveats
            .assumes
            .extend(undeclared().filter(|it| !is_odd(it) && explained.contains(it)).cloned());
        caveats
    }
}

impl Caveats {
    /// For an answer that gives values to some names, when there is no text to read again.
    pub fn of_names(chosen: &[Name]) -> Self {
        assuming(chosen.iter().filter(|it| !is_variable(it.as_str())).cloned().collect())
    }
}

fn assuming(assumes: Vec<Name>) -> Caveats {
    let (is, variable) =
        if assumes.len() == 1 { ("is", "a variable") } else { ("are", "variables") };
    let has_standard = assumes.iter().any(|name| is_standard(name.as_str()));
    let flags = if has_standard { "--prelude, --defs or --free" } else { "--defs or --free" };
    let warning = (!assumes.is_empty()).then(|| {
        let names = listed(&assumes);
        format!("{names} {is} not defined, and so {is} taken for {variable}; say what is meant with {flags}")
    });
    Caveats { warnings: Vec::from_iter(warning), assumes, is_contested: false }
}

//! The flags and the definitions under which terms are read.

use std::collections::HashSet;
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Instant;

use solvcert_format::notation::{self, Reading};
use solvcert_format::{Name, Subject, Term, Terms};
use solvcert_generator::view::Vocabulary;

use super::body::Body;
use super::library::{Library, Purpose};
use super::link::link;
use super::needs::{Needs, Origin};
use super::packed::Spaced;
use super::scan::scan;
use super::scope::{BuiltIn, Layer, Meaning, Scope};
use super::source::{Fault, Source, Unread};
use super::spelling::{alias, is_number};
use super::statements::Span;
use super::syntax::SyntaxName;

/// A text of fewer bytes is read to its end, whatever the time.
const LONG: usize = 100_000;

/// Reads terms under one choice of flags. A copy shares the definitions.
#[derive(Clone, Default)]
pub struct Reader {
    pub(super) syntax: Option<SyntaxName>,
    pub(super) has_prelude: bool,
    pub(super) declared: Arc<HashSet<String>>,
    pub(super) is_closed: bool,
    /// Whether reports spell every name out.
    pub expands: bool,
    /// Whether a vocabulary has the names that the notation cannot spell too, by their aliases.
    pub keeps_aliases: bool,
    pub(super) deadline: Option<Instant>,
    /// The layers of the user's definitions, from the innermost.
    pub(super) libraries: Vec<Arc<Library>>,
}

impl Reader {
    /// A reader for one notation, with no definitions.
    pub fn of(syntax: SyntaxName) -> Self {
        Self { syntax: Some(syntax), ..Self::default() }
    }

    /// The same, with one more name that is `--free`.
    pub fn declaring(&self, name: &Name) -> Self {
        let declared = self.declared.iter().cloned().chain([name.to_string()]).collect();
        Self { declared: Arc::new(declared), ..self.clone() }
    }

    /// The same, giving up on a long text at a time.
    pub fn until(&self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self.clone() }
    }

    /// Does the work of reading so many bytes. If that may take too long, it has a thread of its
    /// own, which is left to finish unheard.
    pub(super) fn in_time<T: Send + 'static>(
        &self,
        size: usize,
        work: impl FnOnce(&Self) -> Result<T, Unread> + Send + 'static,
    ) -> Result<T, Unread> {
        let Some(deadline) = self.deadline.filter(|_| size >= LONG) else { return work(self) };
        let (reader, (sender, done)) = (self.clone(), mpsc::channel());
        thread::spawn(move || sender.send(work(&reader)).is_ok());
        done.recv_timeout(deadline.saturating_duration_since(Instant::now()))
            .unwrap_or(Err(Unread::Late))
    }

    /// Reads a term in this notation and no dialect, as another program prints it.
    pub fn read_printed(&self, text: &str) -> Result<Reading, Unread> {
        let reading = match self.syntax {
            Some(SyntaxName::Packed) => {
                Spaced::of(&scan(text, 0..text.len(), None).tokens).and_then(|it| it.read())
            }
            syntax => notation::read(text, syntax.map(SyntaxName::notation))
                .map_err(|it| Fault::at(it.offset(), it)),
        };
        reading.map_err(|fault| Source::new(None, text.to_owned()).unread(&fault))
    }

    /// Whether `--free` declares a name.
    pub fn is_declared(&self, name: &Name) -> bool {
        self.declared.contains(name.as_str())
    }

    pub(super) fn has_definitions(&self) -> bool {
        self.has_prelude || !self.libraries.is_empty()
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        let layers = self.libraries.iter().map(|it| &it.names).collect();
        Scope { layers, declared: &self.declared, has_prelude: self.has_prelude }
    }

    /// The same with the definitions of some more texts, which shadow the others; and where the
    /// term is, if one is wanted.
    pub(super) fn with(
        &self,
        sources: &[Arc<Source>],
        purpose: Purpose,
    ) -> (Self, Result<Span, Fault>) {
        let (library, term) = Library::read(sources, &self.scope(), self.syntax, purpose);
        let libraries =
            [Arc::new(library)].into_iter().chain(self.libraries.iter().cloned()).collect();
        (Self { libraries, ..self.clone() }, term)
    }

    /// The names for a report on a certificate: those of the flags, if they define any.
    pub fn vocabulary(&self, is_json: bool) -> Vocabulary {
        if self.has_definitions() {
            self.vocabulary_with(&[], is_json)
        } else {
            Vocabulary::default()
        }
    }

    /// The names that a term `used` come first, then the user's others, then solvcert's own. JSON
    /// and `--expand` have none.
    pub(super) fn vocabulary_with(&self, used: &[&str], is_json: bool) -> Vocabulary {
        let mut vocabulary = Vocabulary::default();
        if is_json || self.expands {
            return vocabulary;
        }
        let users = || {
            self.libraries.iter().flat_map(|it| it.written()).map(|(_, it)| it.spelling.as_str())
        };
        let built_in = |layer| BuiltIn::of(layer).list.iter().map(|(name, _)| name.as_str());
        let has_numerals = self.has_prelude && !users().any(is_number);
        let used = used.iter().copied().filter(|name| !(has_numerals && is_number(name)));
        self.define(&mut vocabulary, used.chain(users()));
        if has_numerals {
            vocabulary.define_numerals();
        }
        self.define(&mut vocabulary, built_in(Layer::Predefined));
        if self.has_prelude {
            self.define(&mut vocabulary, built_in(Layer::Prelude));
        }
        vocabulary
    }

    /// A name that the notation cannot spell is passed over, since what is printed has to read back.
    fn define<'n>(&self, vocabulary: &mut Vocabulary, names: impl Iterator<Item = &'n str>) {
        let (scope, source) = (self.scope(), Source::new(None, String::new()));
        let aliased = |word| Name::new(&alias(word)).ok().filter(|_| self.keeps_aliases);
        let names = names.filter_map(|word| Name::new(word).ok().or_else(|| aliased(word)));
        let is_defined = |it: &Name| scope.meaning(it.as_str(), Layer::User(0)) != Meaning::Free;
        let names = Vec::from_iter(names.filter(is_defined));
        let variable = |name: &Name| {
            let mut terms = Terms::default();
            let subject =
                Subject { root: terms.push(Term::Var(0)), terms, free: vec![name.clone()] };
            Body::from(subject)
        };
        let bodies = Vec::from_iter(names.iter().map(variable));
        let roots = Vec::from_iter(bodies.iter().map(|body| Origin {
            body,
            source: &source,
            offset: 0,
            definition: None,
        }));
        // Names that are too large to write out are too large to meet in a result.
        if let Ok(linked) =
            link(Needs::of(&roots, &self.libraries, &scope, None).parts, roots.len())
        {
            vocabulary.define(&linked.terms, names.into_iter().zip(linked.roots));
        }
    }
}
